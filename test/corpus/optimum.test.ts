import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { ecmpLoads } from '../../src-main/graph/ecmp.ts';
import { maxUtilization, networkCost } from '../../src-main/graph/link-cost.ts';
import { stateAt } from '../../src-main/graph/network-state.ts';
import { Network } from '../../src-main/graph/network.ts';
import { OptimumSolver } from '../../src-main/optimum/solver.ts';
import { expectClose } from '../support/close.ts';
import { corpusFile, hasCorpus } from '../support/corpus.ts';
import { loadRepetita } from '../support/repetita.ts';

describe.runIf(hasCorpus)('REPETITA', () => {
  test.each(['Abilene', 'AttMpls', 'Geant2012', 'rf1755', 'rf1239'])(
    '%s has the known optimum and settled OSPF cost',
    (name) => {
      const expected = JSON.parse(readFileSync(corpusFile('repetita', 'expected.json'), 'utf8'))[
        name
      ];
      const state = stateAt(new Network(loadRepetita(name)), 0);
      const optimum = new OptimumSolver(state.network).solve(state);
      expect(optimum).toMatchObject({ converged: true, fits: true, unroutable: 0 });
      expectClose(optimum.cost, expected.optimalCost, 1e-6);
      expect(optimum.lowerBound).toBeLessThan(expected.optimalCost * (1 + 1e-7));
      const loadBps = ecmpLoads(state);
      expectClose(networkCost(state, loadBps), expected.ospfCost, 1e-9);
      expectClose(maxUtilization(state, loadBps), expected.ospfMaxUtilization, 1e-9);
    },
  );

  // The data set scales its demands so that the best possible peak utilization is 90%.
  test.each(['AttMpls', 'Geant2012', 'rf1755'])(
    '%s fits at 1.1 times its demand, and not at 1.12',
    (name) => {
      for (const factor of [1.1, 1.12]) {
        const state = stateAt(new Network(loadRepetita(name, factor)), 0);
        expect(new OptimumSolver(state.network).solve(state)).toMatchObject({
          converged: true,
          fits: factor * 0.9 < 1,
        });
      }
    },
  );
});
