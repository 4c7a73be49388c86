// `node look-back.ts NETWORK STRATEGY [next-hops]`: looks into a ten-minute run through the API, while it is
// live and again after a restart, in a process of its own. Prints JSON.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { App } from '../../src-main/app/app.ts';
import { Random } from '../../src-main/model/random.ts';
import { CUT_AT, withBusiestLinkCut } from './cut-scenario.ts';
import { measure, peakMegabytes } from './measure.ts';

const SECONDS = 600;
const RANDOM_MOMENTS = 30;
/** Much of a run's work comes at its start and just after the cut, where chance would seldom look. */
const BUSY_MOMENTS = [1, 5, 15, ...[0, 0.2, 0.25, 0.3, 0.5, 1, 3, 10].map((s) => CUT_AT + s)];

interface Looks {
  /** Until the whole run has been simulated, with its snapshots. */
  readySeconds: number;
  medianSeconds: number;
  worstSeconds: number;
}

export interface LookBack {
  live: Looks;
  stored: Looks;
  branchSeconds: number;
  peakMegabytes: number;
}

const [name, strategy, only] = process.argv.slice(2);
const scenario = withBusiestLinkCut(name);
const random = new Random(1, 'moments');

/** True if it gave the routes of that moment. */
async function look(app: App, query: { id: string; at: number; router: number }) {
  if (only === 'next-hops') return Boolean((await app.call('runs.routes', query))?.length);
  const { at, faithful } = await app.call('runs.inspect', query);
  return at === query.at && faithful;
}

async function lookInto(app: App, id: string, readySeconds: number): Promise<Looks> {
  const moments = Array.from({ length: RANDOM_MOMENTS }, () => random.between(0, SECONDS));
  moments.push(...BUSY_MOMENTS);
  const times: number[] = [];
  while (moments.length > 0) {
    const [at] = moments.splice(random.below(moments.length), 1);
    const router = random.below(scenario.nodes.length);
    const { result, seconds } = await measure(() => look(app, { id, at, router }));
    if (!result) throw new Error(`The look at ${at} s went wrong.`);
    times.push(seconds);
  }
  times.sort((a, b) => a - b);
  return { readySeconds, medianSeconds: times[times.length >> 1], worstSeconds: times.at(-1)! };
}

const folder = mkdtempSync(path.join(tmpdir(), 'backhoe-bench-'));
let app = new App(folder);
try {
  const settings = { duration: SECONDS };
  const { id } = (await app.call('live.start', { scenario, strategy, settings })).summary;
  const played = await measure(() => app.call('live.skip', { id, to: SECONDS }));
  const live = await lookInto(app, id, played.seconds);
  const peak = peakMegabytes();
  await app.close();

  app = new App(folder);
  await app.call('runs.get', { id });
  const prepared = await measure(() => app.call('runs.inspect', { id }));
  const stored = await lookInto(app, id, prepared.seconds);
  const branched = await measure(() => app.call('live.branch', { id, at: SECONDS / 2 }));
  const figures: LookBack = { live, stored, branchSeconds: branched.seconds, peakMegabytes: peak };
  console.log(JSON.stringify(figures));
} finally {
  await app.close();
  rmSync(folder, { recursive: true });
}
