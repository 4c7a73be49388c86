import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { expect } from 'vitest';
import { sketch } from '../support/cases.ts';
import { button, enter, field, goTo, menuItem, tab } from './support/build-screen.ts';
import { clickOnMap } from './support/map.ts';
import {
  actOn,
  details,
  figure,
  latestEvent,
  NEARLY_STILL,
  opening,
  pause,
  playhead,
  press,
  scrubTo,
  showTab,
  timeline,
  waitForState,
} from './support/operate.ts';
import { story } from './support/story.ts';

/** After the cut, a quarter of the traffic does not fit the way round. */
const triangle = sketch([{ id: 'A-B', capacity: 3e8 }, 'B-C', 'A-C'], [['A', 'C', 4e8]], {
  duration: 100,
  events: [
    { at: 20, type: 'link-down', link: 'A-C' },
    { at: 80, type: 'link-up', link: 'A-C' },
  ],
});

story(
  'a run is scrubbed, labelled, branched, and sent on as a file',
  async (session) => {
    const { page } = session;
    const delivers = (share: string) => figure(page, 'Delivered').getByText(share).waitFor();
    const routeToC = page.getByRole('grid', { name: 'Routing table' }).getByRole('row').nth(2);
    const nextHop = () => routeToC.getByRole('gridcell').nth(1).innerText();
    await pause(page);
    // However short, the run that is open can be replayed from the Library, and stays live.
    await goTo(page, 'Library');
    await tab(page, 'Runs').click();
    await page.getByRole('row').filter({ hasText: /Live/ }).dblclick();
    await waitForState(page, 'Live');
    await pause(page);
    await press(page, 'Skip to just before 01:20');
    await delivers('75.0%');

    await clickOnMap(page, 'node', 'A');
    await scrubTo(page, 0.1);
    await waitForState(page, 'Replay');
    await delivers('100.0%');
    await expect.poll(nextHop).toBe('C');
    await press(page, 'Step to the next event');
    await figure(page, 'Lost').getByText('dead link').waitFor();
    expect(await playhead(page)).toBe(20);
    await scrubTo(page, 0.5);
    await expect.poll(nextHop).toBe('B');
    await timeline(page).press('ArrowLeft');
    const marked = await playhead(page);
    expect(Math.abs(marked - 50)).toBeLessThanOrEqual(1);

    await showTab(page, 'Run');
    await enter(page, 'Name', ' ');
    await details(page).getByRole('alert').getByText('Must not be empty').waitFor();
    await enter(page, 'Name', '<b>Left alone</b>');
    await field(page, 'Notes').fill('=SUM(A1) overflowed');
    await press(page, 'Bookmark this moment…');
    await enter(page.getByRole('dialog'), 'What happens here', 'Congested');
    await button(page, 'Congested').waitFor();
    expect(await session.accessibilityFaults()).toEqual([]);
    await press(page, 'More for this run');
    const file = await session.download(() => menuItem(page, 'Export the run…').click());

    await actOn(page, 'link', 'A-C', 'Restore link');
    await press(page, 'Branch and do it');
    await waitForState(page, 'Live');
    await showTab(page, 'Run');
    await button(page, 'Compare with its parent').waitFor();
    expect(await field(page, 'Name').inputValue()).toMatch(/^<b>Left alone<\/b>, from 00:/);
    await press(page, 'its parent');
    await waitForState(page, 'Replay');
    expect(await playhead(page)).toBe(marked);
    await delivers('75.0%');

    await goTo(page, 'Library');
    await session.upload(() => press(page, 'Import…'), file);
    await tab(page, 'Runs 3').click();
    await page.getByRole('grid').getByRole('row').nth(1).dblclick();
    await showTab(page, 'Run');
    expect(await field(page, 'Notes').inputValue()).toBe('=SUM(A1) overflowed');
    await pause(page);
    await press(page, 'Congested');
    await expect.poll(() => playhead(page)).toBe(marked);
  },
  opening(triangle, NEARLY_STILL),
);

story(
  'when its worker dies, a run is kept up to its last frame and can be carried on',
  async ({ page, dataFolder }) => {
    await pause(page);
    await press(page, 'Skip to just before 01:20');
    await expect.poll(() => playhead(page)).toBe(77);
    writeFileSync(path.join(dataFolder, 'kill-workers'), '');
    await page.getByRole('alert').getByText('is kept up to its last frame').waitFor();
    await waitForState(page, 'Ended');

    await goTo(page, 'Library');
    await tab(page, 'Runs').click();
    await page.getByRole('row').filter({ hasText: 'Interrupted' }).dblclick();
    await waitForState(page, 'Replay');
    await timeline(page).press('End');
    await expect.poll(() => playhead(page)).toBe(77);
    await figure(page, 'Delivered').getByText('75.0%').waitFor();
    await press(page, 'Keep going');
    await pause(page);
    await press(page, 'Step to the next event');
    await latestEvent(page).getByText('A–C is restored').waitFor();
  },
  {
    ...opening(triangle, NEARLY_STILL),
    preload: new URL('support/worker-killer.ts', import.meta.url),
  },
);
