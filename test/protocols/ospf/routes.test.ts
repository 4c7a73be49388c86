import { describe, expect, test } from 'vitest';
import { ecmpLoads } from '../../../src-main/graph/ecmp.ts';
import type { OspfRouter } from '../../../src-main/protocols/ospf/router.ts';
import { caseNames, expectedFor, loadCase, sketch } from '../../support/cases.ts';
import { expectClose } from '../../support/close.ts';
import { randomNetwork } from '../../support/random-network.ts';
import { expectSettledAs } from '../../support/settled.ts';
import { simulate } from '../../support/simulate.ts';
import { findLoop } from '../conformance/checkers.ts';
import { runStorm } from '../conformance/run-storm.ts';
import { findStrategy } from '../../../src-main/protocols/strategies.ts';
import { cut, ringOf, watch } from '../watch.ts';

const metrics = (byLink: Record<string, number>) =>
  Object.entries(byLink).map(([id, metric]) => ({ id, metric }));

test.each(caseNames)("%s ends with a separate solver's loads", (name) => {
  const result = simulate(loadCase(name), 'ospf').run();
  expectSettledAs(result, expectedFor(name).ospf);
  expect(result.incidents.at(-1)?.convergenceTime).not.toBeNull();
});

test.each([
  {},
  { fastDetection: false, helloInterval: 1, deadInterval: 4 },
  { loopFreeAlternates: true, dampening: true, dampeningHalfLife: 2 },
  { spfDelay: 0, spfHold: 0, spfMaxHold: 0, fibUpdateTime: 0 },
  { spfDelay: 1, fibUpdateTime: 5 },
])('after a storm, the loads under %j are those that a sweep works out centrally', (parameters) => {
  for (let seed = 101; seed <= 104; seed++) {
    const { state, traffic } = runStorm(findStrategy('ospf'), seed, { parameters }).simulation;
    ecmpLoads(state).forEach((bps, dir) => expectClose(traffic.sample.loadBps[dir], bps, 1e-9));
  }
});

test('decimal metrics tie as they do on paper', () => {
  const scenario = sketch(metrics({ 'A-B': 0.1, 'B-T': 0.2, 'A-T': 0.3 }));
  expect(watch(scenario, 'ospf').nextHops('A', 'T')).toBe('BT');
});

test('without ECMP one best next hop takes all', () => {
  const { simulation, nextHops } = watch(sketch(ringOf('ABTC')), 'ospf');
  expect(nextHops('A', 'T')).toBe('BC');
  simulation.act({ type: 'strategy-set', key: 'ecmp', value: false });
  simulation.advanceTo(1);
  expect(nextHops('A', 'T')).toBe('B');
});

describe('a cut on a ring', () => {
  const ring = sketch(ringOf('ABCDEFGH'), [['B', 'H', 1e6]], {
    duration: 30,
    events: [cut(5, 'H-A')],
  });
  const totals = (parameters: any) =>
    [1, 2, 3, 4, 5, 6].map((seed) => simulate(ring, 'ospf', { seed, parameters }).run().totals);

  test('loses traffic in microloops, for no longer than FIB updates can differ', () => {
    const runs = totals({});
    expect(runs.some(({ lostBits }) => lostBits.loop > 0)).toBe(true);
    for (const { loopSeconds } of runs) expect(loopSeconds).toBeLessThan(0.1 + 0.02);
  });

  test('loops for longer with slower hardware', () => {
    const sum = (fibUpdateTime: number) =>
      totals({ fibUpdateTime }).reduce((seconds, { loopSeconds }) => seconds + loopSeconds, 0);
    expect(sum(2)).toBeGreaterThan(10 * sum(0.1));
  });

  test('is mended after detection, the LSA delay and the SPF delay', () => {
    const direct = { ...ring, demands: [{ from: 'A', to: 'H', rate: 1e6 }] };
    const { lostBits } = simulate(direct, 'ospf', { parameters: { fibUpdateTime: 0 } }).run()
      .totals;
    expectClose(lostBits.deadLink, 0.15e6, 1e-9);
    expectClose(lostBits.noRoute, (0.05 + 0.05) * 1e6, 1e-9);
    // B and then C turn round, each a hop of 1 ms and 1 ms of processing later. D was already split.
    expectClose(lostBits.loop, 2 * 0.002e6, 1e-6);
  });
});

describe('loop-free alternates', () => {
  const parameters = { loopFreeAlternates: true };
  const afterDetection = (links: object[]) => {
    const scenario = sketch(links, [['S', 'D', 1e6]], { duration: 20, events: [cut(5, 'S-E')] });
    const run = watch(scenario, 'ospf', { parameters });
    run.simulation.advanceTo(5.15);
    return run;
  };

  test('take over the moment that the failure is detected', () => {
    const run = afterDetection(metrics({ 'S-E': 5, 'E-D': 4, 'S-N': 8, 'N-D': 3 }));
    expect(run.nextHops('S', 'D')).toBe('N');
    expectClose(run.simulation.run().incidents[0].lostBits, 0.15e6, 1e-9);
    expect(run.log).toContainEqual(expect.stringMatching(/^S switched .* alternate/));
  });

  test.each([
    [16, 'N'],
    [17, ''],
    [30, ''],
  ])('need a neighbour that is strictly nearer than 8 + 9: at %d, "%s"', (metric, expected) => {
    const run = afterDetection(metrics({ 'S-E': 5, 'E-D': 4, 'S-N': 8, 'N-D': metric }));
    expect(run.nextHops('S', 'D')).toBe(expected);
  });

  test('prefer one that avoids the next router to a cheaper one that does not', () => {
    const links = metrics({ 'S-E': 2, 'E-D': 2, 'S-M': 2, 'M-E': 1, 'S-N': 5, 'N-D': 5 });
    expect(afterDetection(links).nextHops('S', 'D')).toBe('N');
  });

  test('never loop after one cut, on random networks', () => {
    let repairs = 0;
    for (let seed = 1; seed <= 30; seed++) {
      const scenario = randomNetwork(seed, { nodes: 8, extraLinks: 7, demands: 0, load: 0 });
      const { simulation, log } = watch(scenario, 'ospf', { parameters });
      simulation.act({ type: 'link-down', link: scenario.links[seed % 14].id });
      simulation.advanceTo(0.15);
      scenario.nodes.forEach((_, node) => expect(findLoop(simulation, node)).toBeUndefined());
      repairs += log.length;
    }
    expect(repairs).toBeGreaterThan(10);
  });

  test('do not lead through a drained router', () => {
    const scenario = sketch(metrics({ 'S-E': 5, 'E-D': 4, 'S-N': 8, 'N-D': 3 }), [], {
      events: [{ at: 1, type: 'node-drain', node: 'N' }, cut(20, 'S-E')],
    });
    const { simulation, nextHops } = watch(scenario, 'ospf', { parameters });
    simulation.advanceTo(20.15);
    expect(nextHops('S', 'D')).toBe('');
    simulation.advanceTo(21);
    expect(nextHops('S', 'D')).toBe('N');
  });
});

describe('a drain', () => {
  const links = metrics({ 'A-B': 1, 'B-T': 1, 'A-C': 1e9, 'C-T': 1e9 });
  const demands: any = ['AT', 'AB', 'BT'].map((pair) => [...pair, 1e8]);

  test('of a router sheds its transit whatever the metrics, and keeps its own traffic', () => {
    const events = [{ at: 1, type: 'node-drain', node: 'B' }];
    const { simulation, router } = watch<OspfRouter>(sketch(links, demands, { events }), 'ospf');
    const { final, incidents } = simulation.run();
    expect(Object.values(final.links).map(([bps]) => bps)).toEqual([1e8, 1e8, 1e8, 1e8]);
    expect(incidents[0].lostBits).toBe(0);
    expect(router('B').distanceTo(simulation.network.node('T'))).toBe('max + 1');
  });

  test('of a link makes shutting it harmless, and undoing both restores the loads', () => {
    const steps = ['drain', 'shut', 'unshut', 'undrain'];
    const events = steps.map((step, at) => ({ at: 20 * at, type: `link-${step}`, link: 'A-B' }));
    const simulation = simulate(sketch(links, demands, { duration: 80, events }), 'ospf');
    const { final, incidents } = simulation.run();
    expect(incidents.slice(1, 3)).toMatchObject(Array(2).fill({ lostBits: 0, convergenceTime: 0 }));
    expect(Object.values(final.links).map(([bps]) => bps)).toEqual([2e8, 2e8, 0, 0]);
  });
});

test.each([
  [{ deadInterval: 10 }, 'deadInterval: must be longer than helloInterval (10 s), not 10 s'],
  [{ spfHold: '8s' }, 'spfMaxHold: must be at least spfHold (8 s), not 5 s'],
  [{ helloInterval: 0 }, 'helloInterval: must be a time from 0.05 to 600 s'],
  [{ ecmp: 'maybe' }, 'ecmp: must be true or false'],
  [{ helloIntervall: 1 }, 'Did you mean "helloInterval"?'],
])('refuses %j', (parameters: any, message) => {
  expect(() => simulate(sketch(['A-B']), 'ospf', { parameters })).toThrow(message);
});
