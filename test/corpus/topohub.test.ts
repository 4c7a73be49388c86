import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { ecmpLoads } from '../../src-main/graph/ecmp.ts';
import { stateAt } from '../../src-main/graph/network-state.ts';
import { Network } from '../../src-main/graph/network.ts';
import { read } from '../formats/support/read.ts';
import { corpusFile, hasCorpus } from '../support/corpus.ts';

describe.runIf(hasCorpus)('TopoHub', () => {
  test.each(['topozoo-Abilene', 'gabriel-25-0', 'gabriel-100-0'])(
    '%s has the published ECMP loads',
    (name) => {
      const text = readFileSync(corpusFile('topohub', `${name}.json`), 'utf8');
      const { edges, links = edges } = JSON.parse(text);
      const imported = read(text).scenario;
      const ids = imported.nodes.map((node) => node.id);
      const demands = ids.flatMap((from) =>
        ids.filter((to) => to !== from).map((to) => ({ from, to, rate: 1 })),
      );
      const scenario = { ...imported, demands };
      const loadBps = ecmpLoads(stateAt(new Network(scenario), 0));
      const busiestBps = Math.max(...loadBps);
      // Published as a percentage of the busiest direction, with two decimals.
      (links as any[])
        .flatMap((edge) => [edge.ecmp_fwd.uni, edge.ecmp_bwd.uni])
        .forEach((percent, dir) => {
          expect(Math.abs((100 * loadBps[dir]) / busiestBps - percent)).toBeLessThan(0.005 + 1e-9);
        });
    },
  );
});
