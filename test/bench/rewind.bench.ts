// How long the routing tables of a past moment take to appear. Times are wall-clock time.
import { execFileSync } from 'node:child_process';
import path from 'node:path';
import { STRATEGIES } from '../../src-main/protocols/strategies.ts';
import type { LookBack } from './look-back.ts';
import { report } from './measure.ts';

const CASES = [
  { network: 'Geant2012', maxSeconds: 0.3, strategies: STRATEGIES.map(({ id }) => id) },
  {
    network: 'rf1239',
    maxSeconds: 2,
    strategies: ['ospf', 'distance-vector', 'balanced', 'optimal'],
  },
  // Under the others, snapshots are too far apart, and the next hops come ahead of the rest.
  {
    network: 'rf1239',
    maxSeconds: 2,
    strategies: ['second-derivative'],
    only: 'next-hops',
  },
];

for (const { network, maxSeconds, strategies, only = '' } of CASES) {
  for (const strategy of strategies) {
    const words = [path.join(import.meta.dirname, 'look-back.ts'), network, strategy, only];
    const run: LookBack = JSON.parse(execFileSync(process.execPath, words, { encoding: 'utf8' }));
    for (const kind of ['live', 'stored'] as const) {
      const { medianSeconds, worstSeconds } = run[kind];
      report(
        `${only ? 'The next hops at a' : 'A'} past moment of ${network}, ${strategy}, ${kind}`,
        `${medianSeconds.toFixed(2)} s, at worst ${worstSeconds.toFixed(2)} s`,
        { text: `${maxSeconds} s`, met: worstSeconds <= maxSeconds },
      );
    }
    report(
      '  Preparing the stored run; branching; peak memory',
      `${run.stored.readySeconds.toFixed(1)} s; ${run.branchSeconds.toFixed(2)} s; ${run.peakMegabytes.toFixed(0)} MB`,
    );
  }
}
