// How quickly Operate answers, in headless Chromium with no graphics card. Each time runs from the
// input event to the end of the first frame that shows its result. The page's own processor time is
// given too, since it holds up better than the wall clock on a busy machine.
import type { Page } from 'playwright-core';
import { generateTopology } from '../../src-main/model/generate/topology.ts';
import { generateTraffic } from '../../src-main/model/generate/traffic.ts';
import type { Scenario } from '../../src-main/model/scenario.ts';
import { parseScenario } from '../../src-main/model/validate.ts';
import { look } from '../e2e/support/look.ts';
import { clickOnMap, mapOf, mapPoint } from '../e2e/support/map.ts';
import { opening, playbackState, showTab } from '../e2e/support/operate.ts';
import { hasCorpus } from '../support/corpus.ts';
import { loadRepetita } from '../support/repetita.ts';
import { report } from './measure.ts';

const TARGET_MS = 100;
const TARGET_FRAMES_A_SECOND = 30;
const PAN_FRAMES = 150;

async function processorClock(page: Page) {
  const devtools = await page.context().newCDPSession(page);
  await devtools.send('Performance.enable');
  return async () => {
    const { metrics } = await devtools.send('Performance.getMetrics');
    return 1000 * metrics.find(({ name }) => name === 'ThreadTime')!.value;
  };
}

/** Milliseconds from the next `event` until a frame has been painted with `text` in `selector`. */
async function timeToPaint(
  page: Page,
  event: string,
  act: () => Promise<unknown>,
  selector = 'body',
  text = '',
) {
  const watch = await page.evaluateHandle(
    ([event, selector, text]) => ({
      done: new Promise<number>((resolve) => {
        const check = (start: number) => {
          if (!document.querySelector(selector)?.textContent?.includes(text)) {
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
    [event, selector, text],
  );
  await act();
  return watch.evaluate(({ done }) => done);
}

async function repeat(
  page: Page,
  work: string,
  count: number,
  once: (turn: number) => Promise<number>,
  target = true,
) {
  const clock = await processorClock(page);
  const before = await clock();
  const times: number[] = [];
  for (let turn = 0; turn < count; turn++) times.push(await once(turn));
  const cpuMs = ((await clock()) - before) / count;
  const median = times.sort((a, b) => a - b)[count >> 1];
  const figure = `${median.toFixed(0)} ms, worst ${times.at(-1)!.toFixed(0)}, CPU ${cpuMs.toFixed(0)}`;
  report(work, figure, target ? { text: `${TARGET_MS} ms`, met: median < TARGET_MS } : undefined);
}

async function scrub(page: Page, name: string, recordedShare: number) {
  const box = (await page.getByRole('slider', { name: 'Timeline' }).boundingBox())!;
  const to = (turn: number) =>
    page.mouse.move(box.x + 2 + box.width * recordedShare * ((turn * 0.37) % 1), box.y + 10);
  await to(0);
  await page.mouse.down();
  await repeat(page, `${name}: scrub to another moment`, 21, (turn) =>
    timeToPaint(page, 'pointermove', () => to(turn + 1)),
  );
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
      await playbackState(page).getByText('Live').waitFor();
      await repeat(page, '50 routers: click a router, see its table', 11, (turn) => {
        const click = () => clickOnMap(page, 'node', nodes[turn].id);
        const shown = `[aria-label=Details]:has([aria-label="Routing table"][aria-rowcount="50"]) h2`;
        return timeToPaint(page, 'mouseup', click, shown, nodes[turn].label ?? nodes[turn].id);
      });
      await clickOnMap(page, 'link', links[3].id);
      await repeat(page, '50 routers: click to cut or restore, see it done', 11, (turn) => {
        const [before, after] =
          turn % 2 ? ['Restore link', 'Cut link'] : ['Cut link', 'Restore link'];
        const click = () => page.getByRole('button', { name: before }).click();
        return timeToPaint(page, 'click', click, 'section[aria-label=Details]', after);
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
        timeToPaint(page, 'keydown', () => page.keyboard.press('PageDown')),
      );
      await repeat(
        page,
        'rf1239: sort them',
        5,
        (turn) => {
          const heading = table.getByRole('button', {
            name: turn % 2 ? 'To' : 'Offered',
            exact: true,
          });
          return timeToPaint(page, 'click', () => heading.click());
        },
        false,
      );
      await repeat(
        page,
        'rf1239: filter them',
        5,
        (turn) =>
          timeToPaint(page, 'input', () =>
            page.getByRole('searchbox').fill('Chicago'.slice(0, turn + 2)),
          ),
        false,
      );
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
