import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { ecmpLoads } from '../../src-main/graph/ecmp.ts';
import { expectClose } from '../support/close.ts';
import { corpusFile, hasCorpus } from '../support/corpus.ts';
import { loadRepetita } from '../support/repetita.ts';
import { simulate } from '../support/simulate.ts';

describe.runIf(hasCorpus)('OSPF, message by message, on REPETITA', () => {
  test.each(['Abilene', 'AttMpls', 'Geant2012', 'rf1755', 'rf1239'])(
    '%s has the known cost from time 0, and the central loads after a cut',
    (name) => {
      const answers = JSON.parse(readFileSync(corpusFile('repetita', 'expected.json'), 'utf8'));
      const scenario = loadRepetita(name);
      const simulation = simulate(scenario, 'ospf', { duration: 5 });
      const { state, traffic } = simulation;
      const expectCentralLoads = () =>
        ecmpLoads(state).forEach((bps, dir) => expectClose(traffic.sample.loadBps[dir], bps, 1e-9));
      const { cost, maxUtilization } = simulation.result().final;
      expectClose(cost, answers[name].ospfCost, 1e-9);
      expectClose(maxUtilization, answers[name].ospfMaxUtilization, 1e-9);
      expectCentralLoads();

      simulation.act({ type: 'link-down', link: scenario.links[0].id });
      expect(simulation.run().incidents[0].convergenceTime).toBeLessThan(1);
      expectCentralLoads();
    },
  );
});
