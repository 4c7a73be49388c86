// A library of 1,000 runs, and one ten-minute run of 50 routers in it. Times include encoding the
// answer and decoding it again, as the page would.
import { mkdtempSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { App } from '../../src-main/app/app.ts';
import { generateTraffic } from '../../src-main/generators/traffic.ts';
import { decodeValue, encodeValue } from '../../src-main/wire/codec.ts';
import { sketch } from '../support/cases.ts';
import { measure, report } from './measure.ts';

const folder = mkdtempSync(path.join(tmpdir(), 'backhoe-bench-'));
const libraryBytes = () => statSync(path.join(folder, 'library.sqlite')).size;

/** A ring with chords: 50 routers, 100 links, and traffic between all pairs. */
function fiftyRouters() {
  const links = [1, 7].flatMap((hop) =>
    Array.from({ length: 50 }, (_, from) => `R${from}-R${(from + hop) % 50}`),
  );
  const events = [0, 20, 70].flatMap((link, turn) => [
    { at: 60 + 180 * turn, type: 'link-down', link: links[link] },
    { at: 150 + 180 * turn, type: 'link-up', link: links[link] },
  ]);
  const scenario = sketch(links, [], { events });
  const traffic = { pattern: { kind: 'gravity' }, peakUtilization: 0.8, seed: 1 } as const;
  return { ...scenario, demands: generateTraffic(scenario, traffic) };
}

/** Does `work` on the library as a new start would find it. */
async function withApp<T>(work: (app: App) => Promise<T>) {
  const app = new App(folder);
  try {
    return await work(app);
  } finally {
    await app.close();
  }
}

async function play(app: App, inputs: object) {
  const { summary } = await app.call('live.start', { ...inputs, startAt: 600 });
  await app.call('live.stop', { id: summary.id });
  return summary.id;
}

async function time(work: string, maxMs: number, ask: (app: App) => Promise<unknown>) {
  const { seconds, cpuSeconds } = await withApp((app) =>
    measure(async () => decodeValue(encodeValue(await ask(app)))),
  );
  const ms = seconds * 1000;
  report(work, `${ms.toFixed(0)} ms (processor ${(cpuSeconds * 1000).toFixed(0)} ms)`, {
    text: `${maxMs} ms`,
    met: ms < maxMs,
  });
}

try {
  await withApp(async () => {});
  for (const strategy of ['ospf', 'second-derivative', 'gradient-projection']) {
    const before = libraryBytes();
    const id = await withApp((app) => play(app, { scenario: fiftyRouters(), strategy }));
    const megabytes = (libraryBytes() - before) / 1e6;
    const size = { text: '2 MB', met: megabytes < 2 };
    report(`Ten minutes of 50 routers, ${strategy}: size`, `${megabytes.toFixed(2)} MB`, size);
    await time(`The same run: opening`, 200, (app) => app.call('runs.get', { id }));
  }

  await withApp(async (app) => {
    const { runs, sql } = app.context.library;
    const id = await play(app, { scenarioId: 'abilene' });
    const [run, chunks] = [runs.get(id), runs.chunks(id)];
    sql.transaction(() => {
      for (let count = runs.list().length; count < 1000; count++)
        runs.create(run, { ...run, chunks });
    });
  });
  await time('A library of 1,000 runs: listing', 100, (app) => app.call('runs.list'));
  const { seconds } = await measure(() => withApp(async () => {}));
  const figure = `${(seconds * 1000).toFixed(0)} ms for ${(libraryBytes() / 1e6).toFixed(0)} MB`;
  report('The same library: opening and closing', figure);
} finally {
  rmSync(folder, { recursive: true });
}
