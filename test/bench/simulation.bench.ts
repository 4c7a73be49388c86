// Whole runs in fluid mode, warm-up included. Times are processor time, over all threads.
import { execFileSync } from 'node:child_process';
import path from 'node:path';
import { STRATEGIES } from '../../src-main/protocols/strategies.ts';
import type { CutRun } from './cut-run.ts';
import { report } from './measure.ts';

const SECONDS = 600;
/** The two protocols that have targets of their own, as multiples of real time. */
const PACE = {
  Geant2012: { ospf: 100, 'second-derivative': 100 } as Record<string, number>,
  rf1239: { ospf: 20, 'second-derivative': 1 },
};
const USUAL_PACE = 50;

function cutRun(network: string, strategy: string, seconds: number): CutRun {
  const script = path.join(import.meta.dirname, 'cut-run.ts');
  const words = ['--expose-gc', script, network, strategy, String(seconds)];
  return JSON.parse(execFileSync(process.execPath, words, { encoding: 'utf8' }));
}

function race(network: string, strategy: string, minPace: number, maxMegabytes: number) {
  const run = cutRun(network, strategy, SECONDS);
  const pace = SECONDS / run.cpuSeconds;
  report(
    `${SECONDS} s of ${network} with a cut, ${strategy}`,
    `${run.cpuSeconds.toFixed(2)} s, ${pace.toFixed(pace < 10 ? 1 : 0)}×, ${run.peakMegabytes.toFixed(0)} MB`,
    {
      text: `${minPace}× real time, ${maxMegabytes} MB`,
      met: pace >= minPace && run.peakMegabytes < maxMegabytes,
    },
  );
  return run;
}

const short = new Map(
  STRATEGIES.map(({ id }) => [id, race('Geant2012', id, PACE.Geant2012[id] ?? USUAL_PACE, 300)]),
);

for (const id of Object.keys(PACE.Geant2012)) {
  const [once, tenfold] = [short.get(id)!, cutRun('Geant2012', id, 10 * SECONDS)];
  const growth = tenfold.cpuSeconds / once.cpuSeconds;
  report(`Ten times the duration, ${id}: time`, `${growth.toFixed(1)} times as long`, {
    text: '10 times',
    met: growth <= 10,
  });
  report(
    `Ten times the duration, ${id}: working memory`,
    `from ${once.workingMegabytes.toFixed(1)} to ${tenfold.workingMegabytes.toFixed(1)} MB`,
    { text: 'within 10%', met: tenfold.workingMegabytes <= 1.1 * once.workingMegabytes },
  );
}

for (const [id, pace] of Object.entries(PACE.rf1239)) race('rf1239', id, pace, 1000);
