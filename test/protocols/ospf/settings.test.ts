// Settings that differ between routers, and between the two ends of a link.
import { describe, expect, test } from 'vitest';
import type { OspfMessage } from '../../../src-main/protocols/ospf/messages.ts';
import type { OspfRouter } from '../../../src-main/protocols/ospf/router.ts';
import { sketch } from '../../support/cases.ts';
import { expectClose } from '../../support/close.ts';
import { commit, configured, onInterface, onPort, onRouter } from '../configure.ts';
import { cut, repair, ringOf, watch } from '../watch.ts';

/** By default a triangle, whose link A-B is eth0 at both ends. */
function run(configs: Record<string, object>, events: object[] = [], links: any[] = ringOf('ABC')) {
  const scenario = sketch(links, [['A', 'B', 1e6]], { duration: 200, events });
  const watched = watch<OspfRouter, OspfMessage>(configured(scenario, configs), 'ospf');
  const states = () => [...'AB'].map((id) => watched.router(id).adjacencies[0].state);
  const hellos = (from: string, to: string) =>
    watched.sent.filter(
      (each) => each.from === from && each.to === to && each.message.type === 'hello',
    );
  return { ...watched, states, hellos };
}

const eth0 = (settings: object) => onInterface(0, 'ospf', settings);

// FRR 8.4 does as these expect: it ignores the hellos, logs both values, drops the neighbour when
// the last good hello runs out, and takes it back as soon as the two ends agree.
describe.each([
  ['hello', { helloInterval: 5 }, '5 s', '10 s'],
  ['dead', { deadInterval: 60 }, '60 s', '40 s'],
])('a %s interval that differs at one end', (timer, settings, atA, atB) => {
  test('keeps the adjacency down, and both ends say why, once', () => {
    const { simulation, states, nextHops, log, router } = run({ A: eth0(settings) });
    expect(simulation.run().totals.deliveredBits).toBeCloseTo(200e6, 0);
    expect([states(), nextHops('A', 'B')]).toEqual([['Down', 'Down'], 'C']);
    expect(log.filter((line) => line.includes('no adjacency')).sort()).toEqual([
      `A can have no adjacency with B: the ${timer} interval is ${atA} at A and ${atB} at B.`,
      `B can have no adjacency with A: the ${timer} interval is ${atB} at B and ${atA} at A.`,
    ]);
    expect(router('A').inspect()[0].table!.rows[0][1]).toBe(
      `Down (${timer} interval ${atA} here, ${atB} there)`,
    );
  });

  test('ends a full adjacency when the last good hello runs out, until the other end follows', () => {
    const { simulation, states, hellos, nextHops } = run({});
    simulation.advanceTo(25);
    const deadAt = hellos('B', 'A').at(-1)!.arrivesAt + 40;
    simulation.act(commit('A', eth0(settings)));
    simulation.advanceTo(deadAt - 1e-6);
    expect(states()[0]).toBe('Full');
    simulation.advanceTo(deadAt + 1e-6);
    expect(states()[0]).toBe('Down');
    simulation.advanceTo(100);
    expect([states(), nextHops('A', 'B')]).toEqual([['Down', 'Down'], 'C']);
    simulation.act(commit('B', eth0(settings)));
    simulation.advanceTo(101);
    expect([states(), nextHops('A', 'B')]).toEqual([['Full', 'Full'], 'B']);
  });
});

test('each interface sends hellos at its own interval', () => {
  const fast = eth0({ helloInterval: 1, deadInterval: 4 });
  const { simulation, hellos, log } = run({ A: fast, B: fast });
  simulation.run();
  expect([hellos('A', 'B').length, hellos('A', 'C').length, log]).toEqual([200, 20, []]);
});

test('shorter timers, set at one end and then the other, take effect with no outage', () => {
  const fast = eth0({ helloInterval: 1, deadInterval: 4, fastDetection: false });
  const { simulation, states } = run({}, [cut(30, 'A-B')]);
  simulation.advanceTo(20);
  simulation.act(commit('A', fast));
  simulation.advanceTo(26);
  simulation.act(commit('B', fast));
  simulation.advanceTo(30);
  expect(simulation.result().totals.deliveredBits).toBeCloseTo(30e6, 0);
  simulation.advanceTo(34);
  expect(states()).toEqual(['Down', 'Down']);
});

test("a change to the router's timers leaves alone an interface that has its own", () => {
  const own = eth0({ helloInterval: 10, deadInterval: 40 });
  const { simulation, states, hellos, router } = run({ A: own });
  simulation.advanceTo(50);
  simulation.act(commit('A', onRouter('ospf', { helloInterval: 2 })));
  simulation.run();
  expect([states(), hellos('A', 'B').length]).toEqual([['Full', 'Full'], 20]);
  expect(router('A').adjacencies[1].state).toBe('Down');
});

test("an end without fast detection sends into a cut until the other end's LSA moves it", () => {
  const { simulation, states } = run({ A: eth0({ fastDetection: false }) }, [cut(25, 'A-B')]);
  simulation.advanceTo(26);
  expect(states()).toEqual(['Full', 'Down']);
  // Detection, B's LSA delay, A's SPF delay, and 50 to 150 ms for its FIB.
  const seconds = simulation.run().totals.lostBits.deadLink / 1e6;
  expect(seconds).toBeGreaterThan(0.15 + 0.05 + 0.05 + 0.05);
  expect(seconds).toBeLessThan(0.15 + 0.05 + 0.05 + 0.15 + 0.005);
});

test('dampening at one end keeps the link out of use, by the half-life of that interface', () => {
  const flaps = [10, 12, 14].flatMap((at) => [cut(at, 'A-B'), repair(at + 1, 'A-B')]);
  const dampened = eth0({ dampening: true, dampeningHalfLife: 20 });
  const { simulation, states, log } = run({ B: dampened }, flaps);
  const penalty = 1000 * (1 + 2 ** -0.1 + 2 ** -0.2);
  const reuseAt = 14.15 + 20 * Math.log2(penalty / 1000);
  simulation.advanceTo(reuseAt - 0.01);
  expect(states()).toEqual(['Down', 'Down']);
  simulation.advanceTo(reuseAt + 0.1);
  expect(states()).toEqual(['Full', 'Full']);
  expect(log.filter((line) => line.includes('suppress')).map((line) => line[0])).toEqual([
    'B',
    'B',
  ]);
});

test('a slow router has its routes by time 0, and alone is slow after a cut', () => {
  const slow = onRouter('ospf', { spfDelay: 45, spfMaxHold: 60, fibUpdateTime: 0 });
  const { simulation, nextHops } = run({ A: slow }, [cut(10, 'A-B')]);
  expect(nextHops('A', 'B')).toBe('B');
  simulation.advanceTo(11);
  expect([nextHops('A', 'B'), nextHops('B', 'A')]).toEqual(['', 'C']);
  // SPF is asked for when A issues its LSA, 50 ms after detection.
  expectClose(simulation.run().totals.lostBits.noRoute, 45.05e6, 1e-9);
});

test('multipath and alternates are each router’s own choice', () => {
  const square = run({ A: onRouter('ospf', { ecmp: false }) }, [], ringOf('ACBD'));
  expect([square.nextHops('A', 'B'), square.nextHops('B', 'A')]).toEqual(['C', 'CD']);

  const protectedA = { A: onRouter('ospf', { loopFreeAlternates: true }) };
  const { simulation, nextHops } = run(protectedA, [cut(10, 'A-B')]);
  simulation.advanceTo(10.16);
  expect([nextHops('A', 'B'), nextHops('B', 'A')]).toEqual(['C', '']);
});

test('a shutdown at the far end is a failure like any other to the near one', () => {
  const { simulation, states } = run({ A: eth0({ fastDetection: false }) });
  simulation.act(commit('B', onPort(0, { shutdown: true })));
  simulation.advanceTo(1);
  expect(states()).toEqual(['Full', 'Down']);
  simulation.advanceTo(41);
  expect(states()).toEqual(['Down', 'Down']);
});

test('the metric through a drained router is the one that FRR shows', () => {
  const chain = ['A-B', 'B-C'].map((id) => ({ id, metric: 10 }));
  const { router } = run({ B: { drained: true } }, [], chain);
  const metrics = [router('A').metricTo(1), router('A').metricTo(2), router('B').metricTo(2)];
  expect(metrics).toEqual([10, 65545, 65535]);
});
