// Random networks with every kind of equipment at once.
import { expect, test } from 'vitest';
import { inspectLink } from '../../../src-main/analysis/inspect/link.ts';
import {
  demandGraph,
  demandsBetween,
  linkEffects,
  probe,
} from '../../../src-main/engine/forwarding/probe.ts';
import { copyGraph, sharedBy } from '../../../src-main/engine/snapshots/copy.ts';
import { totalLost } from '../../../src-main/model/loss.ts';
import { Random } from '../../../src-main/model/random.ts';
import { parseScenario } from '../../../src-main/model/validate.ts';
import { expectClose } from '../../support/close.ts';
import { randomNetwork } from '../../support/random-network.ts';
import { simulate } from '../../support/simulate.ts';
import { puppets } from '../puppets.ts';
import { MODES } from './support.ts';

function equippedNetwork(random: Random, load: number, minBps: number) {
  const plain = randomNetwork(random.below(1e6), {
    nodes: 6,
    extraLinks: 4,
    demands: 12,
    load,
    minBps,
  });
  return parseScenario({
    ...plain,
    version: 2,
    hashing: random.next() < 0.7,
    links: plain.links.map((link) => ({
      ...link,
      bundle: { members: 1 + random.below(3) },
      autoMetric: random.next() < 0.3,
    })),
    demands: plain.demands.map((demand) => ({
      ...demand,
      priority: random.below(3),
      flows: { count: 1 + random.below(6), large: random.pick([[], [0.5]]) },
    })),
    events: [1, 2, 3, 4].map((at) => ({
      at: at - 0.5,
      type: random.pick(['link-member-down', 'link-member-down', 'link-member-up']),
      link: random.pick(plain.links).id,
      member: 1,
    })),
  });
}

test('among many loops, each lane sends just what the higher ones leave it', () => {
  for (let seed = 1; seed <= 15; seed++) {
    const random = new Random(seed, 'tangle');
    const scenario = equippedNetwork(random, random.pick([0.02, 0.3, 10]), 1e9);
    const { simulation, route } = puppets(scenario, { duration: 10 });
    const node = () => random.pick(scenario.nodes).id;
    for (let change = 0; change < 60; change++) route(1, node(), node(), node(), node(), node());
    simulation.advanceTo(1);
    const { lanes, sample } = simulation.traffic;
    const links = linkEffects(simulation);
    const arrivingBps = new Float64Array(lanes.count);
    scenario.nodes.forEach((_, to) => {
      const graph = demandGraph(simulation, to, demandsBetween(simulation, undefined, to));
      probe(graph, links).edgeBps.forEach((bps, edge) => (arrivingBps[graph.lane[edge]] += bps));
    });
    lanes.capacityBps.forEach((capacityBps, wire) => {
      let roomBps = capacityBps;
      for (let level = lanes.levels - 1; level >= 0; level--) {
        const lane = lanes.laneOf(level, wire);
        const sentBps = Math.min(roomBps, arrivingBps[lane]);
        expectClose(arrivingBps[lane] * links.passFraction[lane], sentBps, 0, 1e-7 * capacityBps);
        roomBps -= sentBps;
      }
    });
    expectClose(sample.rates.delivered + totalLost(sample.rates.lost), sample.rates.offered, 1e-9);
  }
});

test.for(MODES)('a %s run goes on alike in a copy, and when it is looked at', (traffic) => {
  for (const [seed, strategy] of ['ospf', 'gallager', 'gradient-projection'].entries()) {
    const random = new Random(seed, 'copy');
    const scenario = equippedNetwork(random, 0.6, 1e5);
    const options = { traffic, duration: 8 };
    const expected = simulate(scenario, strategy, options).run();
    const original = simulate(scenario, strategy, options);
    original.advanceTo(random.between(1, 4));
    const copy = copyGraph(original, { shared: sharedBy(original), replaced: [] });
    for (; !original.finished; original.advanceTo(original.now + 0.37)) {
      original.result();
      inspectLink(original, 0);
    }
    expect([original.result(), copy.run()]).toEqual([expected, expected]);
  }
});
