// The Build screen on a large network: the page's processor time from an action to its repaint.
import { generateTopology } from '../../src-main/generators/topology.ts';
import { generateTraffic } from '../../src-main/generators/traffic.ts';
import { parseScenario } from '../../src-main/model/validate.ts';
import { button, field, goTo, tab } from '../e2e/support/build-screen.ts';
import { look } from '../e2e/support/look.ts';
import { hasCorpus } from '../support/corpus.ts';
import { loadRepetita } from '../support/repetita.ts';
import { report } from './measure.ts';

const REPEATS = 5;

function generated() {
  const { nodes, links } = generateTopology(
    { kind: 'backbone', routers: 315, degree: 5, seed: 1 },
    1e10,
  );
  const empty = parseScenario({ version: 1, name: 'Generated', nodes, links });
  return {
    ...empty,
    demands: generateTraffic(empty, {
      pattern: { kind: 'gravity' },
      peakUtilization: 0.6,
      seed: 1,
    }),
  };
}

const scenario = hasCorpus ? loadRepetita('rf1239') : generated();
console.log(
  `${scenario.name}: ${scenario.nodes.length} routers, ${scenario.links.length} links, ${scenario.demands.length} demands`,
);

await look(
  async ({ page }) => {
    page.setDefaultTimeout(180_000);
    const devtools = await page.context().newCDPSession(page);
    await devtools.send('Performance.enable', { timeDomain: 'threadTicks' });
    async function busyMs() {
      await page.evaluate('new Promise((done) => requestAnimationFrame(() => setTimeout(done)))');
      const { metrics } = await devtools.send('Performance.getMetrics');
      return metrics.find(({ name }) => name === 'TaskDuration')!.value * 1000;
    }
    /** The median of a few goes. `prepare` is not timed. */
    async function time(
      work: string,
      maxMs: number,
      action: () => Promise<unknown>,
      prepare?: (go: number) => Promise<unknown>,
    ) {
      const taken: number[] = [];
      for (let go = 0; go < REPEATS; go++) {
        await prepare?.(go);
        await page.locator('[data-save=saved]').waitFor();
        const before = await busyMs();
        await action();
        taken.push((await busyMs()) - before);
      }
      const ms = taken.sort((a, b) => a - b)[REPEATS >> 1];
      report(work, `${ms.toFixed(0)} ms`, { text: `under ${maxMs} ms`, met: ms < maxMs });
    }
    const press = (key: string) => () => page.keyboard.press(key);
    const grid = page.getByRole('grid');

    await goTo(page, 'Build');
    await grid.focus();
    await time('Page through the links, selecting one', 100, press('PageDown'));
    await time('Change a metric, and route everything afresh', 250, press('Enter'), (go) =>
      field(page, 'Metric')
        .first()
        .fill(String(go + 11)),
    );
    await tab(page, 'Traffic').click();
    await grid.focus();
    await time('Page through the demands, selecting one', 100, press('PageDown'));
    await time('Sort the demands by rate', 250, press('Enter'), () => button(page, 'Rate').focus());
    await time('Filter the demands', 250, press('1'), () => page.getByRole('searchbox').fill(''));
    await page.getByRole('radio', { name: 'Matrix' }).click();
    await grid.focus();
    await time('Page through the matrix', 100, press('PageDown'));
    await time('Change a cell of the matrix', 250, press('Enter'), (go) =>
      page.keyboard.type(String(go + 1)),
    );
    await time('Undo', 250, press('ControlOrMeta+z'));
  },
  {
    async prepare(app) {
      const { id } = await app.call('scenarios.create', { scenario });
      await app.call('settings.set', { key: 'scenario', value: id });
    },
  },
);
