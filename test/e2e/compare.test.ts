import Papa from 'papaparse';
import { expect } from 'vitest';
import { wan } from '../protocols/swap/support.ts';
import { sketch } from '../support/cases.ts';
import { button, enter, field, goTo, menuItem, tab } from './support/build-screen.ts';
import { exportAs, lane, ranking, verdict } from './support/compare.ts';
import { crampedControls, SMALL_WINDOWS } from './support/layout.ts';
import {
  actOn,
  choose,
  figure,
  NEARLY_STILL,
  opening,
  pause,
  playhead,
  press,
  scrubTo,
  timeline,
  waitForState,
} from './support/operate.ts';
import { story } from './support/story.ts';

const HTML_NAME = '<img src=x onerror=f()>';
const FORMULA = '=1+1';
const INCIDENT = `${FORMULA}–${HTML_NAME} is cut`;

/** 400 Mb/s go from A to C directly. The way round is by B. */
const triangle = sketch(['A-B', 'B-C', 'A-C'], [['A', 'C', 4e8]], {
  name: '</title><script>f()</script>',
  duration: 200,
});
triangle.nodes[0].label = FORMULA;
triangle.nodes[2].label = HTML_NAME;

story(
  'one strategy is set against itself, and the result is exported with every name as text',
  async (session) => {
    const { page } = session;
    const [quick, slow] = ['OSPF (fast detection on)', 'OSPF (fast detection off)'];
    await goTo(page, 'Compare');
    await page.getByText('compared at rest').waitFor();
    await actOn(page, 'link', 'A-C', 'Cut link');
    await page.getByText(INCIDENT, { exact: true }).waitFor();
    await page.getByRole('checkbox', { name: 'Second derivative' }).uncheck();
    await press(page, 'Settings of OSPF');
    await press(page, 'Add a variant');
    await page.getByRole('switch', { name: 'Fast detection' }).click();
    await page.getByRole('checkbox', { name: slow }).waitFor();
    await enter(page, 'Hello interval', '100');
    await page.getByText('Dead interval must be longer').waitFor();
    await field(page, 'Hello interval').press('Escape');
    await enter(page, 'Seeds', '0');
    await press(page, 'Run the comparison');
    await page.getByText('Must be at least 1.').waitFor();
    await enter(page, 'Seeds', '3');
    expect(await session.accessibilityFaults()).toEqual([]);

    // Far too long to end by itself.
    await enter(page, 'Length', '2000 h');
    await press(page, 'Run the comparison');
    await page.getByText('0 of 6 runs done').waitFor();
    await press(page, 'Cancel');
    await field(page, 'Length').fill('200');
    await page.keyboard.press('ControlOrMeta+Enter');

    await verdict(page).getByText(`${quick} did best`).waitFor();
    const rows = await ranking(page);
    expect(rows.map(({ name }) => name)).toEqual([quick, slow]);
    // The dead interval of 40 s, less the part of a hello interval that had passed.
    expect(rows[1].Convergence).toMatch(/^[34]\d\S* s\s+[34]\d\S*–[34]\d\S* s$/);
    await scrubTo(page, 0.2);
    await lane(page, slow).getByText('0.0%', { exact: true }).waitFor();
    await lane(page, quick).getByText('100.0%').waitFor();
    await tab(page, 'Incidents').click();
    await page.getByRole('gridcell', { name: INCIDENT }).click();
    expect(await playhead(page)).toBe(20);
    expect(await session.accessibilityFaults()).toEqual([]);
    await press(page, 'Play');
    await expect.poll(async () => page.getByRole('timer').innerText()).not.toBe('00:20.000');
    await pause(page);

    const cellsOf = async (table: string) => {
      const { text } = await session.download(() => exportAs(page, `${table} as CSV…`));
      return Papa.parse<string[]>(text.trim()).data;
    };
    const incidents = await cellsOf('Incidents');
    expect(incidents).toHaveLength(7);
    expect(incidents[1].slice(0, 4)).toEqual([quick, '1', '20', `'${INCIDENT}`]);
    expect((await cellsOf('Link loads'))[5].slice(2, 6)).toEqual([
      ...['A-C', `'${FORMULA}`, HTML_NAME, 'down'],
    ]);
    const picture = await session.download(() => exportAs(page, 'Maps as a picture…'));
    expect(picture.bytes.subarray(1, 4).toString()).toBe('PNG');

    const report = await session.download(() => exportAs(page, 'Report as a web page…'));
    const printed = await page.evaluateHandle(() => {
      const seen: string[] = [];
      new MutationObserver(() => {
        const frame = document.querySelector('iframe');
        if (frame) seen.push(frame.srcdoc);
      }).observe(document.body, { childList: true });
      return seen;
    });
    await exportAs(page, 'Report as PDF…');
    await expect.poll(() => printed.jsonValue()).toContain(report.text);

    const at = await playhead(page);
    await button(lane(page, slow), 'Open in Operate').click();
    await figure(page, 'Lost').getByText('400 Mb/s').waitFor();
    expect(await playhead(page)).toBe(at);
    await goTo(page, 'Compare');
    await verdict(page).waitFor();

    const requests: string[] = [];
    await page.goto('about:blank');
    page.on('request', (request) => requests.push(request.url()));
    await page.setContent(report.text);
    expect(await page.title()).toBe(`${triangle.name}: routing compared`);
    await page.getByRole('cell', { name: INCIDENT }).waitFor();
    const widths = (images: HTMLImageElement[]) => images.map((image) => image.naturalWidth > 0);
    expect(await page.locator('img').evaluateAll(widths)).toEqual([true, true]);
    expect(await page.getByRole('img', { name: 'over time' }).count()).toBe(4);
    expect(await page.locator('script').count()).toBe(0);
    expect(requests.filter((url) => !url.startsWith('data:'))).toEqual([]);
    expect(await session.accessibilityFaults()).toEqual([]);
  },
  opening(triangle, NEARLY_STILL),
);

story(
  'a branch is compared with its parent over the same time',
  async ({ page }) => {
    await goTo(page, 'Library');
    await tab(page, 'Runs').click();
    await page.getByRole('row').filter({ hasText: 'Left broken' }).dblclick();
    await waitForState(page, 'Replay');
    await pause(page);
    await scrubTo(page, 0.5);
    await actOn(page, 'link', 'A-C', 'Restore');
    await press(page, 'Branch and do it');
    await waitForState(page, 'Live');
    await press(page, 'More for this run');
    await menuItem(page, 'Compare with its parent').click();

    await verdict(page)
      .getByText(/^Left broken, from 0\d:\d\d did best/)
      .waitFor();
    await verdict(page).getByText('simulated on to 03:20').waitFor();
    await verdict(page).getByText('At the end of Left broken, no routing fits').waitFor();
    await timeline(page).press('End');
    await lane(page, 'Left broken').getByText('50.0%').waitFor();
    await lane(page, /^Left broken, from/)
      .getByText('100.0%')
      .waitFor();
    await tab(page, 'Incidents').click();
    await page.getByText(/is restored \(only in Left broken, from/).waitFor();
  },
  {
    settings: NEARLY_STILL,
    async prepare(app) {
      const scenario = sketch([{ id: 'A-B', capacity: 2e8 }, 'B-C', 'A-C'], [['A', 'C', 4e8]], {
        duration: 200,
      });
      const actions = [{ at: 20, type: 'link-down', link: 'A-C' } as const];
      const { id } = (await app.call('live.start', { scenario, actions, startAt: 200 })).summary;
      await app.call('runs.label', { id, name: 'Left broken' });
    },
  },
);

const slowTriangle = sketch(['A-B', 'B-C', 'A-C'], [['A', 'C', 4e8]], {
  duration: 100,
  strategy: { id: 'ospf', parameters: { fastDetection: 'off' } },
});

story(
  'a plan made from a run has its settings and its actions to come, and outlasts a reload',
  async (session) => {
    const { page } = session;
    const [slow, quick] = ['OSPF (fast detection off)', 'OSPF (fast detection on)'];
    await page.setViewportSize(SMALL_WINDOWS[0]);
    await goTo(page, 'Library');
    await tab(page, 'Runs').click();
    await page.getByRole('row').filter({ hasText: 'Not yet cut' }).click();
    await page
      .getByRole('main')
      .getByRole('button', { name: /^Compare/ })
      .click();
    await page.getByText('A–C is cut').waitFor();
    await page.getByRole('checkbox', { name: slow }).waitFor();
    await page.getByRole('checkbox', { name: 'Second derivative' }).uncheck();
    await press(page, /^Settings of OSPF/);
    await press(page, 'Add a variant');
    await page.getByRole('switch', { name: 'Fast detection' }).click();
    await page.getByRole('checkbox', { name: 'OSPF', exact: true }).waitFor();
    await field(page, 'Length').fill('200');
    await goTo(page, 'Build');
    await goTo(page, 'Compare');
    await expect.poll(() => field(page, 'Length').inputValue()).toBe('200 s');
    await press(page, 'Reset the plan');
    await expect.poll(() => field(page, 'Length').inputValue()).toBe('100 s');
    await press(page, 'Undo');
    await field(page, 'Measure from').fill('10');
    await page.reload();
    await goTo(page, 'Compare');
    await page.getByText('A–C is cut').waitFor();
    expect(await field(page, 'Length').inputValue()).toBe('200 s');
    expect(await field(page, 'Measure from').inputValue()).toBe('10 s');
    expect(await crampedControls(page)).toEqual([]);

    await press(page, 'Run the comparison');
    const rows = await ranking(page);
    expect(rows.map(({ name }) => name.split('\n')[0])).toEqual(['Optimal', quick, slow]);
    // All is lost for the 30 to 40 s of the dead interval, out of 190 s.
    expect(parseFloat(rows[2].Lost)).toSatisfy((percent) => percent > 15.7 && percent < 21.2);
    await verdict(page).getByText('Losses within 0.01% of the traffic are a tie').waitFor();
    expect(await crampedControls(page)).toEqual([]);
    await choose(page, 'What to show', 'Charts');
    const chart = await page.getByRole('figure', { name: 'Delay' }).boundingBox();
    expect(Math.min(chart?.height ?? 0, (chart?.width ?? 0) / 2)).toBeGreaterThan(200);
    expect(await session.accessibilityFaults()).toEqual([]);
  },
  {
    settings: NEARLY_STILL,
    async prepare(app) {
      const { id: scenarioId } = await app.call('scenarios.create', { scenario: slowTriangle });
      await app.call('settings.set', { key: 'scenario', value: scenarioId });
      const actions = [{ at: 20, type: 'link-down', link: 'A-C' } as const];
      const start = { scenarioId, strategy: 'optimal', actions, startAt: 17 };
      const { id } = (await app.call('live.start', start)).summary;
      await app.call('runs.label', { id, name: 'Not yet cut' });
    },
  },
);

story(
  'a configured network is set beside second derivative, and the optimum for the same exits',
  async ({ page }) => {
    await goTo(page, 'Compare');
    const ticked = page.getByRole('checkbox', { checked: true });
    await expect
      .poll(() => ticked.evaluateAll((boxes) => boxes.map((box) => box.ariaLabel)))
      .toEqual(['As configured', 'Second derivative']);
    await press(page, 'Run the comparison');
    await page.getByText('The optimum is for the same exits').waitFor();
    await page.getByText('Optimum, same exits').first().waitFor();
  },
  opening(wan([['branch', '203.0.113.9', 8e8]])),
);
