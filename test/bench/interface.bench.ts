// How quickly Operate answers, in headless Chromium with no graphics card. Each time runs from the
// input event to the end of the first frame that shows its result. The page's own processor time is
// given too, since it holds up better than the wall clock on a busy machine.
import type { Locator, Page } from 'playwright-core';
import { generateTopology } from '../../src-main/generators/topology.ts';
import { generateTraffic } from '../../src-main/generators/traffic.ts';
import type { Scenario } from '../../src-main/model/scenario.ts';
import { parseScenario } from '../../src-main/model/validate.ts';
import { look } from '../e2e/support/look.ts';
import { clickOnMap, mapOf, mapPoint } from '../e2e/support/map.ts';
import { opening, playbackState, showTab, waitForState } from '../e2e/support/operate.ts';
import { hasCorpus } from '../support/corpus.ts';
import { loadRepetita } from '../support/repetita.ts';
import { report } from './measure.ts';

const TARGET_MS = 100;
const TARGET_FRAMES_A_SECOND = 30;
const PAN_FRAMES = 150;
const LONG_TABLE_TARGET_MS = 250;

async function processorClock(page: Page) {
  const devtools = await page.context().newCDPSession(page);
  await devtools.send('Performance.enable');
  return async () => {
    const { metrics } = await devtools.send('Performance.getMetrics');
    return 1000 * metrics.find(({ name }) => name === 'ThreadTime')!.value;
  };
}

interface Turn {
  event: string;
  act: () => Promise<unknown>;
  /** What to wait for, if it takes more than a frame. */
  until?: { selector: string; text: string };
}

/** Gives a promise of the time from the next `event` until a frame has been painted as wanted. */
const watchPaint = (page: Page, { event, until }: Turn) =>
  page.evaluateHandle(
    ({ event, until }) => ({
      done: new Promise<number>((resolve) => {
        const check = (start: number) => {
          if (until && !document.querySelector(until.selector)?.textContent?.includes(until.text)) {
            return void requestAnimationFrame(() => check(start));
          }
          // A message posted during a frame arrives once the frame is painted.
          const { port1, port2 } = new MessageChannel();
          port1.onmessage = () => resolve(performance.now() - start);
          port2.postMessage(0);
        };
        const begin = ({ timeStamp }: Event) => requestAnimationFrame(() => check(timeStamp));
        addEventListener(event, begin, { once: true, capture: true });
      }),
    }),
    { event, until },
  );

/** Finds the place first, since Playwright's searching runs in the page too. */
async function clicking(target: Locator): Promise<Turn> {
  const { x, y, width, height } = (await target.boundingBox())!;
  return { event: 'click', act: () => target.page().mouse.click(x + width / 2, y + height / 2) };
}

const pressing = (page: Page, key: string): Turn => ({
  event: 'keydown',
  act: () => page.keyboard.press(key),
});

async function repeat(
  page: Page,
  work: string,
  count: number,
  prepare: (turn: number) => Turn | Promise<Turn>,
  targetMs = TARGET_MS,
) {
  const clock = await processorClock(page);
  const times: number[] = [];
  const cpuTimes: number[] = [];
  for (let index = 0; index < count; index++) {
    const turn = await prepare(index);
    const watch = await watchPaint(page, turn);
    const before = await clock();
    await turn.act();
    times.push(await watch.evaluate(({ done }) => done));
    cpuTimes.push((await clock()) - before);
  }
  const [ms, cpuMs] = [times, cpuTimes].map((each) => each.sort((a, b) => a - b)[count >> 1]);
  const figure = `${ms.toFixed(0)} ms, worst ${times.at(-1)!.toFixed(0)}, CPU ${cpuMs.toFixed(0)}`;
  report(work, figure, { text: `${targetMs} ms`, met: ms < targetMs });
}

async function scrub(page: Page, name: string, recordedShare: number) {
  const box = (await page.getByRole('slider', { name: 'Timeline' }).boundingBox())!;
  const to = (turn: number) =>
    page.mouse.move(box.x + 2 + box.width * recordedShare * ((turn * 0.37) % 1), box.y + 10);
  await to(0);
  await page.mouse.down();
  await repeat(page, `${name}: scrub to another moment`, 21, (turn) => ({
    event: 'pointermove',
    act: () => to(turn + 1),
  }));
  await page.mouse.up();
}

/** Drags the map in a circle, one step a frame. */
async function pan(page: Page, name: string, router: string) {
  const clock = await processorClock(page);
  const box = (await mapOf(page).boundingBox())!;
  const centre = { x: box.x + 60, y: box.y + 80 };
  await page.mouse.move(centre.x, centre.y);
  await page.mouse.down();
  const rest = await mapPoint(mapOf(page), 'node', router);
  const before = await clock();
  const seconds = await mapOf(page).evaluate(
    async (map, { x, y, frames }) => {
      const start = performance.now();
      for (let frame = 0; frame < frames; frame++) {
        const at = { clientX: x + 50 * Math.sin(frame / 8), clientY: y + 50 * Math.cos(frame / 8) };
        map.dispatchEvent(new MouseEvent('mousemove', { ...at, buttons: 1, bubbles: true }));
        await new Promise(requestAnimationFrame);
      }
      return (performance.now() - start) / 1000;
    },
    { ...centre, frames: PAN_FRAMES },
  );
  const cpuMs = ((await clock()) - before) / PAN_FRAMES;
  const moved = await mapPoint(mapOf(page), 'node', router);
  await page.mouse.up();
  if (moved.x === rest.x) throw new Error('The map did not pan.');
  if ((await playbackState(page).innerText()) !== 'Live')
    throw new Error('The run was not playing.');
  const rate = PAN_FRAMES / seconds;
  report(`${name}: pan while playing`, `${rate.toFixed(0)} frames/s, CPU ${cpuMs.toFixed(0)} ms`, {
    text: `${TARGET_FRAMES_A_SECOND} frames/s`,
    met: rate >= TARGET_FRAMES_A_SECOND,
  });
}

/** A link fails every few seconds, so that the map has something new to show all along. */
function eventful(scenario: Scenario, everySeconds: number): Scenario {
  const events = Array.from({ length: 12 }, (_, turn) => ({
    at: everySeconds * (turn + 1),
    type: turn % 2 ? ('link-up' as const) : ('link-down' as const),
    link: scenario.links[7 * (turn >> 1)].id,
  }));
  return { ...scenario, events };
}

async function fiftyRouters() {
  const { nodes, links } = generateTopology(
    { kind: 'backbone', routers: 50, degree: 3.5, seed: 1 },
    1e10,
  );
  const bare = parseScenario({ version: 1, name: 'Fifty', nodes, links });
  const demands = generateTraffic(bare, {
    pattern: { kind: 'gravity' },
    peakUtilization: 0.7,
    seed: 1,
  });
  await look(
    async ({ page }) => {
      await waitForState(page, 'Live');
      await repeat(page, '50 routers: click a router, see its table', 11, async (turn) => {
        const { id, label = id } = nodes[turn];
        const { x, y } = await mapPoint(mapOf(page), 'node', id);
        const selector = `[aria-label=Details]:has([aria-label="Routing table"][aria-rowcount="50"]) h2`;
        return {
          event: 'mouseup',
          act: () => page.mouse.click(x, y),
          until: { selector, text: label },
        };
      });
      await clickOnMap(page, 'link', links[3].id);
      await repeat(page, '50 routers: click to cut or restore, see it done', 11, async (turn) => {
        const [name, text] = turn % 2 ? ['Restore link', 'Cut link'] : ['Cut link', 'Restore link'];
        const until = { selector: 'section[aria-label=Details]', text };
        return { ...(await clicking(page.getByRole('button', { name }))), until };
      });
      await page.getByTitle(/^08:00/).click();
      await page.getByRole('timer').getByText('08:0').waitFor();
      await scrub(page, '50 routers', 0.8);
    },
    opening(eventful({ ...bare, demands }, 40)),
  );
}

async function rocketfuel() {
  const scenario = eventful(loadRepetita('rf1239'), 5);
  await look(
    async ({ page }) => {
      page.setDefaultTimeout(180_000);
      await page
        .getByRole('timer')
        .getByText(/^00:0[4-9]/)
        .waitFor();
      await pan(page, 'rf1239', scenario.nodes[0].id);
      await showTab(page, 'Demands');
      const table = page.getByRole('grid', { name: 'Demands' });
      await table.getByRole('row').nth(1).click();
      await repeat(page, 'rf1239: page through 97,000 demands', 11, () =>
        pressing(page, 'PageDown'),
      );
      const sorting = (turn: number) =>
        clicking(table.getByRole('button', { name: turn % 2 ? 'To' : 'Offered', exact: true }));
      await repeat(page, 'rf1239: sort them', 5, sorting, LONG_TABLE_TARGET_MS);
      await page.getByRole('searchbox').focus();
      const typing = (turn: number) => pressing(page, 'Chicago'[turn]);
      await repeat(page, 'rf1239: filter them', 5, typing, LONG_TABLE_TARGET_MS);
      await page.keyboard.press('Escape');
      await showTab(page, 'Charts');
      await scrub(page, 'rf1239', 0.02);
    },
    opening(scenario, { 'operate.slowMotion': false }),
  );
}

await fiftyRouters();
if (hasCorpus) await rocketfuel();
else console.log('rf1239 is left out: the corpus is not there.');
