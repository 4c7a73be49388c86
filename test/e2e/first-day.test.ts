// The whole product in one story, from a first launch with nothing prepared.
import { expect } from 'vitest';
import { goTo, tab } from './support/build-screen.ts';
import { lane, ranking, verdict } from './support/compare.ts';
import {
  actOn,
  figure,
  latestEvent,
  pause,
  playhead,
  press,
  stepUntil,
  timeline,
  waitForState,
} from './support/operate.ts';
import { story } from './support/story.ts';

story(
  'a link of Abilene is cut, strategies are compared on it, and it replays after a restart',
  async (session) => {
    const { page } = session;
    const shows = (name: string, text: string | RegExp) => figure(page, name).getByText(text);

    await page.getByRole('button', { name: 'Abilene' }).waitFor();
    await waitForState(page, 'Live');
    await shows('Delivered', '100.0%').waitFor();
    await expect.poll(() => playhead(page)).toBeGreaterThan(0);
    await pause(page);

    await actOn(page, 'link', 'SNV-DEN', 'Cut link');
    await shows('Lost', /dead link/i).waitFor();
    const cutAt = await playhead(page);
    // Once OSPF has converged, Los Angeles–Houston is offered 11.6 Gb/s each way: 3.2 of 49.44 are lost.
    await stepUntil(page, shows('Delivered', '93.5%'));
    await shows('Lost', 'overflow').waitFor();
    expect((await playhead(page)) - cutAt).toBeLessThanOrEqual(2);
    await stepUntil(page, latestEvent(page).getByText('Routing settled'));
    const stoppedAt = await playhead(page);

    await goTo(page, 'Compare');
    await page.getByText('Sunnyvale–Denver is cut').waitFor();
    await press(page, 'Run the comparison');
    await verdict(page).getByText('Second derivative did best').waitFor({ timeout: 120_000 });
    const [best, ospf] = await ranking(page);
    expect(parseFloat(best['Above optimum'])).toBeLessThan(1);
    expect(parseFloat(best.Lost)).toBeLessThan(0.1);
    expect(ospf).toMatchObject({ name: 'OSPF', 'Final load': '116%' });
    await lane(page, 'OSPF').getByText('93.5%').waitFor();
    await lane(page, 'Second derivative').getByText('100.0%').waitFor();
    await page.getByText('Optimum', { exact: true }).waitFor();

    await session.restart();
    await waitForState(page, 'Live');
    await goTo(page, 'Library');
    await tab(page, 'Runs').click();
    await page.getByRole('row').filter({ hasText: 'Abilene · Second derivative' }).dblclick();
    await waitForState(page, 'Replay');
    await timeline(page).press('End');
    await waitForState(page, 'Ended');
    await shows('Peak utilization', best['Final load']).waitFor();

    // The run in which the link was cut is the oldest.
    await goTo(page, 'Library');
    await page.getByRole('row').filter({ hasText: 'Abilene · OSPF' }).last().dblclick();
    await page.getByRole('combobox', { name: 'Strategy' }).getByText('OSPF').waitFor();
    await timeline(page).press('End');
    await shows('Delivered', '93.5%').waitFor();
    expect(await playhead(page)).toBe(stoppedAt);
    await timeline(page).press('Home');
    await shows('Delivered', '100.0%').waitFor();
  },
);
