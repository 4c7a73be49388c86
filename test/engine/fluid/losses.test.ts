import { describe, expect, test } from 'vitest';
import {
  demandGraph,
  demandsBetween,
  linkEffects,
  probe,
} from '../../../src-main/engine/forwarding/probe.ts';
import { LOSS_CAUSES, type ByCause } from '../../../src-main/model/loss.ts';
import { Random } from '../../../src-main/model/random.ts';
import { conservationFault } from '../../protocols/conformance/checkers.ts';
import { sketch } from '../../support/cases.ts';
import { expectClose } from '../../support/close.ts';
import { randomNetwork } from '../../support/random-network.ts';
import { puppets } from '../puppets.ts';

const chain = (bps: number, events: object[] = [], links: unknown[] = ['A-B', 'B-C', 'C-T']) =>
  puppets(sketch(links, [['A', 'T', bps]], { duration: 10, events }));

function expectLost(actual: ByCause, expected: Partial<ByCause>, relative = 1e-9) {
  for (const cause of LOSS_CAUSES) expectClose(actual[cause], expected[cause] ?? 0, relative);
}

describe('each cause of loss', () => {
  test.each([
    ['deadLink', { type: 'link-down', link: 'B-C' }, 1e8],
    ['noRoute', { type: 'node-down', node: 'A' }, 1e8],
    ['linkLoss', { type: 'link-loss', link: 'B-C', fraction: 0.25 }, 2.5e7],
    ['policed', { type: 'demand-limit', rate: 6e7 }, 4e7],
    ['overflow', { type: 'link-capacity', link: 'B-C', capacity: 7e7 }, 3e7],
  ])('%s counts from the moment of its event', (cause, event, bps) => {
    const { final, totals } = chain(1e8, [{ at: 2.5, ...event }]).simulation.run();
    expectLost(final.lost, { [cause]: bps });
    expectLost(totals.lostBits, { [cause]: 7.5 * bps });
    expectClose(totals.offeredBits, 1e9, 1e-12);
    expectClose(totals.deliveredBits, 1e9 - 7.5 * bps, 1e-12);
  });

  test('a black hole of one millisecond loses one millisecond of traffic', () => {
    const { simulation, route } = chain(1e8);
    route(2.4, 'C', 'T');
    route(2.401, 'C', 'T', 'T');
    expectLost(simulation.run().totals.lostBits, { noRoute: 1e5 });
  });

  test('a loop carries its traffic until the hop limit of 64, and is timed exactly', () => {
    const { simulation, route } = chain(1e6);
    route(2.25, 'C', 'T', 'B');
    route(4.75, 'C', 'T', 'T');
    route(7.1, 'C', 'T', 'B');
    const { final, totals } = simulation.run();
    expect(final.links).toEqual({ 'A-B': [1e6, 0], 'B-C': [32e6, 31e6], 'C-T': [0, 0] });
    expectClose(totals.loopSeconds, 5.4, 1e-12);
    expectLost(totals.lostBits, { loop: 5.4e6 });
  });

  test('a loop with a way out loses only what stays in it for 31 turns', () => {
    const { simulation, route } = chain(1e6);
    route(1, 'C', 'T', 'B', 'T');
    expectLost(simulation.run().final.lost, { loop: 1e6 / 2 ** 31 });
  });

  test('loops for two destinations count once, and count though they carry nothing', () => {
    const { simulation, route } = chain(0);
    route(0, 'C', 'A', 'B');
    route(1, 'C', 'T', 'B');
    route(2, 'B', 'A', 'C');
    route(3, 'C', 'T', 'T');
    route(5, 'B', 'A', 'A');
    expect(simulation.run().totals.loopSeconds).toBe(4);
  });
});

describe('overflow', () => {
  test('thins what reaches the next link, while loads stay as routed', () => {
    const links = ['A-B', { id: 'B-C', capacity: 1.5e9 }, { id: 'C-T', capacity: 8e8 }];
    const { final } = chain(2e9, [], links).simulation.run();
    expect(final.links).toEqual({ 'A-B': [2e9, 0], 'B-C': [2e9, 0], 'C-T': [2e9, 0] });
    expect(final.maxUtilization).toBe(2.5);
    expectLost(final.lost, { overflow: 1.2e9 });
  });

  test('is shared in proportion to what arrives', () => {
    // B-C gets 1G of A's 4G and B's own 1G, and passes half of each. C-D loses A's alone.
    const events = [{ at: 1, type: 'link-loss', link: 'C-D', fraction: 1 }];
    const demands: any = [
      ['A', 'D', 4e9],
      ['B', 'C', 1e9],
    ];
    const scenario = sketch(['A-B', 'B-C', 'C-D'], demands, { duration: 2, events });
    expectLost(puppets(scenario).simulation.run().final.lost, { overflow: 4e9, linkLoss: 5e8 });
  });

  test('finds the fixed point of a ring whose links thin each other', () => {
    // Each link gets 1G of fresh traffic and the part p of another's: p (1 + p) = 1.
    const demands: any = ['AC', 'BA', 'CB'].map((pair) => [...pair, 1e9]);
    const { simulation, route } = puppets(sketch(['A-B', 'B-C', 'C-A'], demands, { duration: 2 }));
    for (const [node, next] of ['AB', 'BC', 'CA']) for (const to of 'ABC') route(1, node, to, next);
    expectClose(simulation.run().final.delivered, 3e9 * ((Math.sqrt(5) - 1) / 2) ** 2, 1e-9);
  });

  test.each([4e7, 1e8, 9e8, 1e11])('takes its part of %d b/s that loop', (bps) => {
    // B→C is crossed 32 times, and passes the part p with bps (p + p² + … + p³²) = 1G.
    const sent = (p: number) => (bps * p * (1 - p ** 32)) / (1 - p);
    let [low, high] = [0, 1];
    for (let step = 0; step < 100; step++) {
      const p = (low + high) / 2;
      [low, high] = sent(p) > 1e9 ? [low, p] : [p, high];
    }
    const { simulation, route } = chain(bps, [], [{ id: 'A-B', capacity: 1e12 }, 'B-C', 'C-T']);
    route(1, 'C', 'T', 'B');
    const loop = bps * low ** 32;
    expectLost(simulation.run().final.lost, { loop, overflow: bps - loop }, 1e-7);
  });

  test('leaves every overloaded link exactly full, among many loops at any load', () => {
    for (let seed = 1; seed <= 40; seed++) {
      const random = new Random(seed, 'tangle');
      const load = random.pick([0.02, 0.3, 10]);
      const scenario = randomNetwork(seed, { nodes: 8, extraLinks: 6, demands: 16, load });
      const { simulation, route } = puppets(scenario, { duration: 10 });
      const node = () => random.pick(scenario.nodes).id;
      for (let change = 0; change < 100; change++) route(1, node(), node(), node(), node(), node());
      simulation.advanceTo(1);
      const links = linkEffects(simulation);
      const arrivingBps = new Float64Array(links.up.length);
      scenario.nodes.forEach((_, to) => {
        const graph = demandGraph(simulation, to, demandsBetween(simulation, undefined, to));
        probe(graph, links).edgeBps.forEach((bps, edge) => (arrivingBps[graph.dir[edge]] += bps));
      });
      simulation.state.capacityBps.forEach((capacity, dir) => {
        expectClose(links.passFraction[dir], Math.min(1, capacity / arrivingBps[dir]), 1e-7);
      });
    }
  });
});

test('offered = delivered + lost at every moment, whatever the routers do', () => {
  const seen = new Set<string>();
  for (let seed = 1; seed <= 6; seed++) {
    const random = new Random(seed, 'havoc');
    const scenario = randomNetwork(seed, { nodes: 6, extraLinks: 5, demands: 12, load: 0.3 });
    const { simulation, route } = puppets(scenario, { duration: 3 });
    const node = () => random.pick(scenario.nodes).id;
    const link = () => random.pick(scenario.links).id;
    for (let change = 0; change < 100; change++) {
      route(3 * random.next(), node(), node(), node(), node(), node());
    }
    simulation.act({ type: 'link-loss', link: link(), fraction: 0.1 });
    simulation.act({ type: 'link-flap', link: link(), period: 0.7, until: 3 });
    simulation.act({ type: 'demand-limit', rate: 5e8 });
    while (!simulation.finished) {
      simulation.step();
      const { final, totals } = simulation.result();
      const { offeredBits: offered, deliveredBits: delivered, lostBits: lost } = totals;
      expect(conservationFault(final)).toBeUndefined();
      expect(conservationFault({ ...final, offered, delivered, lost })).toBeUndefined();
      for (const [cause, bps] of Object.entries(final.lost)) if (bps > 0) seen.add(cause);
    }
  }
  expect(seen.size).toBe(6);
});
