import type { Page } from 'playwright-core';
import { expect } from 'vitest';
import { wan } from '../protocols/swap/support.ts';
import { sketch } from '../support/cases.ts';
import { button, enter, goTo, menuItem, savedScenario, tab } from './support/build-screen.ts';
import { crampedControls, SMALL_WINDOWS } from './support/layout.ts';
import { clickOnMap } from './support/map.ts';
import { choose, figure, opening, press } from './support/operate.ts';
import { story } from './support/story.ts';

const row = (page: Page, text: string | RegExp) => page.getByRole('row').filter({ hasText: text });

/** From A to T: a thick link, and two ways round of 1 Gb/s, of which OSPF takes one. S hangs off T. */
const bypass = sketch(
  [{ id: 'A-T', capacity: 1e10 }, 'A-B', 'B-T', { id: 'A-C', metric: 2 }, 'C-T', 'T-S'],
  [
    ['A', 'T', 1.6e9],
    ['S', 'T', 1e8],
  ],
  { name: 'Bypass', events: [{ at: 300, type: 'demand-scale', factor: 2 }] },
);

story(
  'failures are ranked, blamed on routing or capacity, and opened in Operate',
  async (session) => {
    const { page } = session;
    await goTo(page, 'What if');
    await figure(page, 'Tried').getByText('11').waitFor();
    await page.getByText('It fits now, but not in every failure').waitFor();
    expect(await session.accessibilityFaults()).toEqual([]);

    await row(page, /Link\s*T–S/).click();
    await page.getByText('100 Mb/s has no path left').waitFor();
    await page.getByRole('heading', { name: 'Sites cut off' }).waitFor();

    await page.getByRole('checkbox', { name: 'Routers' }).uncheck();
    await page.getByRole('checkbox', { name: 'Pairs of links' }).check();
    await page.keyboard.press('Escape');
    await figure(page, 'Tried').getByText('21').waitFor();
    await page.getByRole('checkbox', { name: 'Pairs of links' }).uncheck();
    await figure(page, 'Tried').getByText('6').waitFor();
    await button(page, 'Export').click();
    const file = await session.download(() =>
      menuItem(page, 'Export the failures as CSV…').click(),
    );
    expect(file.name).toBe('Bypass-failures.csv');
    expect(file.text).toContain('\r\n2,link,A-T,A–T,0,1200000000,1.6,A → B,');

    await tab(page, 'Each link’s worst case').click();
    await row(page, /A → B\s*0%\s*160%\s*Link: A–T/).click();
    await page.getByText('Routing is at fault').waitFor();
    await row(page, /Peak utilization\s*160%\s*80%/).waitFor();
    await row(page, /Lost\s*35.3%\s*0%/).waitFor();
    await page.setViewportSize(SMALL_WINDOWS[0]);
    await expect.poll(() => crampedControls(page)).toEqual([]);
    await enter(page, 'Moment', '5:00');
    await page.getByText('Capacity is at fault').waitFor();
    await session.setTheme('dark');
    expect(await session.accessibilityFaults()).toEqual([]);

    await enter(page, 'Moment', '1:00');
    await page.getByText('Routing is at fault').waitFor();
    await press(page, 'Open in Operate');
    await figure(page, 'Peak utilization').getByText('160%').waitFor();
    await figure(page, 'Delivered').getByText('64.7%').waitFor();
  },
  opening(bypass),
);

story(
  'tuning can be cancelled, and is applied to a built-in scenario as one edit of a copy',
  async (session) => {
    const { page } = session;
    await goTo(page, 'What if');
    await page.getByText('It fits now, but not in every failure').waitFor();
    await clickOnMap(page, 'link', 'SNV-DEN');
    await page.getByRole('heading', { name: 'Sunnyvale–Denver' }).waitFor();

    await page.getByRole('radio', { name: 'Tuning' }).click();
    await choose(page, 'Effort', 'Thorough');
    await press(page, 'Find better metrics');
    await page.getByText('Best so far').waitFor();
    await press(page, 'Cancel');
    await page.getByText('No changes proposed yet').waitFor();

    await page.setViewportSize(SMALL_WINDOWS[0]);
    await enter(page, 'Most changes', '3');
    await choose(page, 'Effort', 'Quick');
    await choose(page, 'Lower', 'The cost');
    await press(page, 'Find better metrics');
    await page.getByText('These changes raise the peak from 76% to 77%').waitFor();
    await button(page, 'Apply 3 changes anyway').waitFor();
    expect(await session.accessibilityFaults()).toEqual([]);
    expect(await crampedControls(page)).toEqual([]);

    await enter(page, 'Most changes', '2');
    await choose(page, 'Lower', 'The peak');
    await page.getByRole('switch', { name: 'Change both ends of a link alike' }).click();
    await press(page, 'Find better metrics');
    await row(page, /Peak utilization\s*76%\s*72%/).waitFor();
    await press(page, 'Apply 2 changes');
    await page.getByText('kept as “Abilene copy”').waitFor();
    await button(page, 'Undo').waitFor();
    await page.keyboard.press('ControlOrMeta+Z');
    await press(page, 'Apply 2 changes');
    await page.getByRole('radio', { name: 'Failures' }).click();
    await page.getByRole('heading', { name: 'Sunnyvale–Denver' }).waitFor();
    await press(page, 'Back to all failures');
    await row(page, /Peak utilization\s*72%/).waitFor();

    // Undo outlasts another edit and a reload, and leaves that edit alone.
    await goTo(page, 'Build');
    await button(page, 'Undo: Apply tuned metrics').waitFor();
    await enter(page, 'Seed', '77');
    await expect.poll(async () => (await savedScenario(session)).seed).toBe(77);
    await page.reload();
    await goTo(page, 'What if');
    await page.getByRole('radio', { name: 'Tuning' }).click();
    await press(page, 'Undo');
    await button(page, 'Undo').waitFor({ state: 'detached' });
    await page.getByRole('radio', { name: 'Failures' }).click();
    await row(page, /Peak utilization\s*76%/).waitFor();
    await goTo(page, 'Build');
    expect((await savedScenario(session)).seed).toBe(77);
  },
);

story(
  'a configured network is swept and tuned by its real protocols',
  async ({ page }) => {
    await goTo(page, 'What if');
    await row(page, /Link\s*west–isp/).click();
    await page.getByRole('columnheader', { name: 'As configured' }).waitFor();
    await row(page, /Peak utilization\s*80%\s*80%/).waitFor();

    await page.getByRole('radio', { name: 'Tuning' }).click();
    await choose(page, 'Effort', 'Quick');
    await press(page, 'Find better metrics');
    await row(page, /Peak utilization\s*80%\s*40%\s*40%/).waitFor();

    await page.getByRole('radio', { name: 'Failures' }).click();
    await press(page, 'Open in Operate');
    await page.getByText('As configured').first().waitFor();
    await figure(page, 'Peak utilization').getByText('80%').waitFor();
  },
  opening(wan([['branch', '203.0.113.9', 8e8]])),
);
