import { describe, expect, test } from 'vitest';
import { Relation, type BalancedRouter } from '../../../src-main/protocols/balanced/router.ts';
import { findStrategy } from '../../../src-main/protocols/strategies.ts';
import { caseNames, expectedFor, loadCase, sketch } from '../../support/cases.ts';
import { expectClose } from '../../support/close.ts';
import { randomNetwork } from '../../support/random-network.ts';
import { expectSettledAs } from '../../support/settled.ts';
import { simulate } from '../../support/simulate.ts';
import { deliveryFault } from '../conformance/checkers.ts';
import { runStorm } from '../conformance/run-storm.ts';
import { corrupt, expectTrueDistances, hopsTo } from '../vectors.ts';
import { ringOf, watch } from '../watch.ts';

describe.each([0, 2])('with k = %d', (k) => {
  test.each(caseNames)("%s ends with a separate solver's loads", (name) => {
    const result = simulate(loadCase(name), 'balanced', { parameters: { k } }).run();
    expectSettledAs(result, expectedFor(name)[`balanced${k}`]);
  });
});

test('is even at each hop, which across a 3 by 3 mesh is not even over paths', () => {
  const links = ['ABC', 'DEF', 'GHI', 'ADG', 'BEH', 'CFI'].flatMap((row) =>
    ringOf(row).slice(0, 2),
  );
  const scenario = sketch(links, [['A', 'I', 8]], { duration: 1 });
  const { final } = simulate(scenario, 'balanced').run();
  // The two outer paths get a quarter each. The four through E share a half, two to a link.
  expect(['B-C', 'D-G', 'B-E', 'E-F'].map((link) => final.links[link][0])).toEqual([2, 2, 2, 2]);
});

test.each(['off', 'simple', 'poison'])(
  'stabilizes from corrupted state, with split horizon %s (theorem 2)',
  (splitHorizon) => {
    for (let seed = 1; seed <= 10; seed++) {
      const scenario = randomNetwork(seed, { nodes: 9, extraLinks: seed, demands: 9, load: 0.001 });
      const parameters = { k: 2, splitHorizon, updatePeriod: 2 };
      const simulation = simulate(scenario, 'balanced', { parameters, duration: 30 });
      const { links } = simulation.result().final;
      corrupt(simulation, seed, ({ relation }: BalancedRouter, random) => {
        for (const row of relation) row.set(row.map(() => random.below(3)));
      });
      expect(deliveryFault(simulation)).toBeDefined();
      expect(simulation.run().final.links).toEqual(links);
      expectTrueDistances(simulation);
      scenario.nodes.forEach((_, to) => {
        const hops = hopsTo(simulation, to);
        for (const { relation, context } of simulation.control.routers as BalancedRouter[]) {
          const nearer = context.ports.map(({ neighbor }) => hops[context.node] - hops[neighbor]);
          expect(relation.map((row) => row[to])).toEqual(
            nearer.map((by) => [Relation.neither, Relation.sibling, Relation.parent][by + 1]),
          );
        }
      });
    }
  },
);

describe.each([0, 1, 3])('a packet with a count of %d', (k) => {
  // Two rungs of siblings: A and B are 2 from T, and C and D are 1. A hop takes one second.
  const links = ['A-B', 'A-C', 'B-D', 'C-D', 'C-T', 'D-T'].map((id) => ({ id, delay: 1 }));
  const ladder = sketch(links, [['A', 'T', 2e6]], { duration: 40 });
  // At each rung it steps aside again with chance 1/2, so j steps in all have chance (j + 1) / 2^(j+2).
  let meanHops = 2 + k;
  for (let steps = 0; steps < k; steps++)
    meanHops -= ((k - steps) * (steps + 1)) / 2 ** (steps + 2);

  test('takes the mean number of hops that theory gives, as fluid, and makes no loop', () => {
    const { final, totals } = simulate(ladder, 'balanced', { parameters: { k } }).run();
    const carried = Object.values(final.links).reduce((sum, [out, back]) => sum + out + back, 0);
    expectClose(carried / 2e6, meanHops, 1e-12);
    expect(totals.loopSeconds).toBe(0);
  });

  test('arrives within d + k hops, and some need them all', () => {
    const { totals } = simulate(ladder, 'balanced', { parameters: { k }, traffic: 'packet' }).run();
    expectClose(totals.delayPercentiles!.max, 2 + k, 0.01);
    expectClose(totals.meanDelay, meanHops, 0.03);
    expect(Object.values(totals.lostBits)).toEqual([0, 0, 0, 0, 0, 0]);
  });

  test('can find no way longer than d + k hops, on random networks', () => {
    for (let seed = 1; seed <= 10; seed++) {
      const scenario = randomNetwork(seed, { nodes: 10, extraLinks: 12, demands: 0, load: 0 });
      const simulation = simulate(scenario, 'balanced', { parameters: { k } });
      const { network, forwarding } = simulation;
      const to = seed % 10;
      const longest = (node: number, count: number): number => {
        if (node === to) return 0;
        const shares = (count > 0 ? forwarding.detourShares : forwarding.shares)[to];
        const spent = (dir: number) => (count > 0 ? forwarding.detourSpends[to][dir] : 0);
        const ways = [...network.dirsFrom(node)].filter((dir) => shares[dir] > 0);
        expect(ways).not.toHaveLength(0);
        return 1 + Math.max(...ways.map((dir) => longest(network.head[dir], count - spent(dir))));
      };
      hopsTo(simulation, to).forEach((d, node) => {
        expect(longest(node, k)).toBeLessThanOrEqual(d + k);
      });
    }
  });
});

describe('congestion awareness', () => {
  // A reaches T through B or C, each of which has traffic of its own to send.
  function diamond(parameters: object, ownBps: [number, number], events: object[] = []) {
    const demands: any = [
      ['A', 'T', 2e8],
      ['B', 'T', ownBps[0]],
      ['C', 'T', ownBps[1]],
    ];
    const scenario = sketch(ringOf('ABTC'), demands, { duration: 90, events });
    const watched = watch(scenario, 'balanced', { parameters: { ...parameters } });
    watched.simulation.advanceTo(30);
    return watched;
  }
  const aware = { congestionAware: true };

  test.each<[string, object, [number, number], string]>([
    ['is off by default', {}, [8e8, 0], 'BC'],
    ['avoids a congested parent', aware, [8e8, 0], 'C'],
    ['uses all when all are congested', aware, [8e8, 8e8], 'BC'],
    [
      'lets be what is under the threshold',
      { ...aware, congestionThreshold: 0.95 },
      [8e8, 0],
      'BC',
    ],
  ])('%s', (_, parameters, ownBps, expected) => {
    expect(diamond(parameters, ownBps).nextHops('A', 'T')).toBe(expected);
  });

  test.each([
    { type: 'demand-scale', from: 'B', factor: 0.5 },
    { type: 'strategy-set', key: 'congestionAware', value: false },
  ])('comes back to the parent after %j', (event) => {
    const { simulation, nextHops } = diamond(aware, [8e8, 0], [{ at: 40, ...event }]);
    expect(simulation.run().incidents[0].convergenceTime).toBeLessThan(10);
    expect(nextHops('A', 'T')).toBe('BC');
  });

  test.each([
    [0, 2e8],
    [1, 0],
  ])('with k = %d, sends %d b/s to a congested only parent', (k, bps) => {
    const demands: any = [
      ['A', 'T', 2e8],
      ['B', 'T', 8.5e8],
    ];
    const scenario = sketch(ringOf('ABTCD'), demands, { duration: 30 });
    const { final } = simulate(scenario, 'balanced', { parameters: { ...aware, k } }).run();
    expect(final.links['A-B'][0]).toBe(bps);
  });
});

test('a drained link is no way to a sibling either', () => {
  const events = [{ at: 1, type: 'link-drain', link: 'A-B' }];
  const scenario = sketch(ringOf('ABT'), [['A', 'T', 1e8]], { duration: 10, events });
  const simulation = simulate(scenario, 'balanced');
  expect(simulation.result().final.links['A-B']).toEqual([5e7, 0]);
  expect(simulation.run().final.links['A-B']).toEqual([0, 0]);
});

test.each([{ k: 4, splitHorizon: 'poison' }, { congestionAware: true }])(
  'recovers from storms with %j',
  (parameters: any) => {
    for (let seed = 101; seed <= 104; seed++) {
      const { recoverySeconds } = runStorm(findStrategy('balanced'), seed, { parameters });
      expect(recoverySeconds).toBeLessThan(40);
    }
  },
);

test.each([
  [{ k: -1 }, 'k: must be a whole number from 0 to 16'],
  [{ congestionThreshold: 80 }, 'congestionThreshold: must be a number from 0.05 to 1'],
])('refuses %j', (parameters: any, message) => {
  expect(() => simulate(sketch(['A-B']), 'balanced', { parameters })).toThrow(message);
});
