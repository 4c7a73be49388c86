import { describe, expect, test } from 'vitest';
import type { SinglePathRouter } from '../../../src-main/protocols/distance-vector/router.ts';
import { findStrategy } from '../../../src-main/protocols/strategies.ts';
import { caseNames, expectedFor, loadCase, sketch } from '../../support/cases.ts';
import { expectClose } from '../../support/close.ts';
import { randomNetwork } from '../../support/random-network.ts';
import { simulate } from '../../support/simulate.ts';
import { runStorm } from '../conformance/run-storm.ts';
import { corrupt, expectTrueDistances, hopsTo } from '../vectors.ts';
import { cut, ringOf, watch } from '../watch.ts';

const ID = 'distance-vector';

function run(links: unknown[], events: object[], parameters = {}, duration = 60) {
  const scenario = sketch(links, [['A', 'T', 1e6]], { duration, events });
  return watch<SinglePathRouter>(scenario, ID, { parameters });
}

test.each(caseNames)('%s ends on a tree of fewest hops to each destination (theorem 1)', (name) => {
  const simulation = simulate(loadCase(name), ID);
  const { final } = simulation.run();
  const { network, forwarding } = simulation;
  expectTrueDistances(simulation);
  forwarding.shares.forEach((shares, destination) => {
    const hops = hopsTo(simulation, destination);
    shares.forEach((share, dir) => {
      if (share === 0) return;
      expect([share, hops[network.tail[dir]] - hops[network.head[dir]]]).toEqual([1, 1]);
    });
  });
  expectClose(final.lost.noRoute, expectedFor(name).ospf.unroutable, 1e-9);
});

test('stabilizes from corrupted state', () => {
  for (let seed = 1; seed <= 5; seed++) {
    const scenario = randomNetwork(seed, { nodes: 9, extraLinks: seed, demands: 9, load: 0.001 });
    const simulation = simulate(scenario, ID, { duration: 60 });
    corrupt(simulation, seed, (router: SinglePathRouter, random) =>
      router.parent.set(router.parent.map(() => random.below(router.heard.length))),
    );
    expect(simulation.run().final.lost).toMatchObject({ noRoute: 0, loop: 0 });
    expectTrueDistances(simulation);
  }
});

describe('after a partition', () => {
  const chain = ['A-B', 'B-T'];
  const triangle = [...ringOf('ABC'), 'B-T'];
  const partition = (links: string[], parameters: object) =>
    run(links, [cut(5, 'B-T')], { infinity: 16, ...parameters });

  test('two routers count to infinity, while the traffic loops between them', () => {
    const { simulation, router, log } = partition(chain, {});
    const counted = new Set<string | undefined>();
    while (!simulation.finished) {
      counted.add(router('B').distanceTo(2));
      simulation.step();
    }
    const rising = [3, 5, 7, 9, 11, 13, 15].map((hops) => `${hops} hops`);
    expect([...counted]).toEqual(['1 hop', ...rising, undefined]);
    const { totals, final } = simulation.result();
    expect(totals.loopSeconds).toBeGreaterThan(2);
    expectClose(totals.lostBits.loop, 1e6 * totals.loopSeconds, 1e-9);
    expect(final.lost.noRoute).toBe(1e6);
    expect(log).toContain('A counted to infinity (16 hops) and gave up on T.');
  });

  test('the count takes one trigger spacing for every two hops of infinity', () => {
    const seconds = (infinity: number) =>
      partition(chain, { infinity, updatePeriod: 600 }).simulation.run().totals.loopSeconds;
    expectClose(seconds(56) - seconds(16), 20 * 0.5, 1e-9);
  });

  test.each(['simple', 'poison'])('%s split horizon saves two routers, but not three', (mode) => {
    const loopSeconds = (links: string[]) =>
      partition(links, { splitHorizon: mode }).simulation.run().totals.loopSeconds;
    expect(loopSeconds(chain)).toBe(0);
    expect(loopSeconds(triangle)).toBeGreaterThan(0);
  });
});

test('a low infinity cuts off what is really that far', () => {
  const { nextHops } = run(['A-B', 'B-C', 'C-T'], [], { infinity: 3 });
  expect([nextHops('A', 'T'), nextHops('B', 'T')]).toEqual(['', 'C']);
});

test('metrics are ignored, and a parent is kept until another is strictly nearer', () => {
  const links = [{ id: 'A-B', metric: 100, standby: true }, 'B-T', 'T-C', 'C-A'];
  const { simulation, nextHops } = run(links, [
    { at: 1, type: 'link-activate', link: 'A-B' },
    cut(20, 'T-C'),
  ]);
  simulation.advanceTo(19);
  expect([nextHops('A', 'T'), nextHops('A', 'B')]).toEqual(['C', 'B']);
  simulation.run();
  expect(nextHops('A', 'T')).toBe('B');
});

test('without triggered updates a router speaks once a period, and news is slow', () => {
  const converge = (triggeredUpdates: boolean) => {
    const parameters = { triggeredUpdates, updatePeriod: 10 };
    const { simulation, sent } = run(ringOf('ABTCDEFG'), [cut(5, 'B-T')], parameters, 200);
    const [{ convergenceTime }] = simulation.run().incidents;
    return { convergenceTime, updates: sent.filter(({ from, to }) => from + to === 'AB').length };
  };
  const [slow, quick] = [converge(false), converge(true)];
  expect(slow.updates).toBe(20);
  expect(slow.convergenceTime).toBeGreaterThan(10);
  expect(quick.convergenceTime).toBeLessThan(3);
});

test('a drained router is avoided at any length, and is still reached itself', () => {
  const events = [{ at: 1, type: 'node-drain', node: 'B' }];
  const { simulation, nextHops } = run(ringOf('ABTCDEFG'), events);
  simulation.run();
  expect([nextHops('A', 'T'), nextHops('A', 'B')]).toEqual(['G', 'B']);
});

test.each([
  { splitHorizon: 'simple', updatePeriod: 0.5 },
  { splitHorizon: 'poison' },
  { triggeredUpdates: false, updatePeriod: 2 },
])('recovers from storms with %j', (parameters: any) => {
  for (let seed = 101; seed <= 104; seed++) {
    expect(runStorm(findStrategy(ID), seed, { parameters }).recoverySeconds).toBeLessThan(40);
  }
});

test.each([
  [{ infinity: 1 }, 'infinity: must be 2 or more, or 0 for the number of routers'],
  [{ infinity: 2.5 }, 'infinity: must be a whole number from 0 to 10000'],
  [{ splitHorizon: 'on' }, 'splitHorizon: must be one of off, simple, poison'],
])('refuses %j', (parameters: any, message) => {
  expect(() => simulate(sketch(['A-B']), ID, { parameters })).toThrow(message);
});
