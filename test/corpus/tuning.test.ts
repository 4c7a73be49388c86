import { describe, expect, test } from 'vitest';
import { tuneMetrics } from '../../src-main/analysis/what-if/tune.ts';
import { Network } from '../../src-main/graph/network.ts';
import { hasCorpus } from '../support/corpus.ts';
import { loadRepetita } from '../support/repetita.ts';

describe.runIf(hasCorpus)('tuning at 80% demand', () => {
  test.each(['AttMpls', 'Geant2012'])(
    '%s comes within 15 percent of the optimum, with a quarter of the usual work',
    (name) => {
      const { before, after, optimum } = tuneMetrics(new Network(loadRepetita(name, 0.8)), {
        effort: 0.25,
      });
      expect(before.maxUtilization).toBeGreaterThan(1.4);
      expect(after.cost).toBeLessThan(1.15 * optimum.cost);
    },
  );
});
