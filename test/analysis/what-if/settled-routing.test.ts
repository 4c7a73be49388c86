import { expect, test } from 'vitest';
import { SettledRouting } from '../../../src-main/analysis/what-if/settled-routing.ts';
import { ecmpLoads } from '../../../src-main/graph/ecmp.ts';
import { stateAt } from '../../../src-main/graph/network-state.ts';
import { Network } from '../../../src-main/graph/network.ts';
import { Random } from '../../../src-main/model/random.ts';
import { randomNetwork } from '../../support/random-network.ts';

test.each([
  ['whole', [1, 2, 3, 5]],
  ['decimal', [0.1, 0.2, 0.3, 0.7]],
])('any run of %s metric changes gives the loads of routing from nothing', (_, values) => {
  for (let seed = 0; seed < 30; seed++) {
    const random = new Random(seed, 'changes');
    const network = new Network(
      randomNetwork(seed, { nodes: 12, extraLinks: 14, demands: 40, load: 1 }),
    );
    const state = stateAt(network, 0);
    const routing = new SettledRouting(state);
    for (let step = 0; step < 80; step++) {
      const update = new Map<number, number>();
      for (let count = random.below(4); count >= 0; count--) {
        update.set(
          random.below(network.dirCount),
          random.next() < 0.1 ? Infinity : random.pick(values),
        );
      }
      const before = routing.loadBps.slice();
      routing.update(update);
      if (random.next() < 0.3) {
        routing.journal.rollBack(0);
        expect(routing.loadBps).toEqual(before);
        continue;
      }
      routing.journal.commit();
      for (const [dir, metric] of update) state.metric[dir] = metric;
      const errors = ecmpLoads(state).map((bps, dir) => Math.abs(bps - routing.loadBps[dir]));
      expect(Math.max(...errors)).toBeLessThan(1e-3);
    }
  }
});
