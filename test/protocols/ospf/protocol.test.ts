import { describe, expect, test } from 'vitest';
import type { OspfMessage } from '../../../src-main/protocols/ospf/messages.ts';
import type { OspfRouter } from '../../../src-main/protocols/ospf/router.ts';
import { sketch } from '../../support/cases.ts';
import { expectClose } from '../../support/close.ts';
import { cut, repair, ringOf, watch } from '../watch.ts';

const databaseOf = (router: OspfRouter) => router.areas[0].database.vertices;

function run(links: unknown[], events: object[], parameters = {}, duration = 120) {
  const scenario = sketch(links, [['A', 'B', 1e6]], { duration, events });
  const watched = watch<OspfRouter, OspfMessage>(scenario, 'ospf', { parameters });
  const { simulation } = watched;
  /** Runs to the end, and gives each new value of something with its time. */
  const changesOf = <T>(read: () => T) => {
    const changes = [{ at: simulation.now, value: read() }];
    while (!simulation.finished) {
      simulation.step();
      if (read() !== changes.at(-1)!.value) changes.push({ at: simulation.now, value: read() });
    }
    return changes.slice(1);
  };
  const expectOneDatabase = () => {
    const [first, ...others] = simulation.control.routers as OspfRouter[];
    expect(databaseOf(first)).not.toContain(undefined);
    for (const other of others) {
      expect(databaseOf(other)).toEqual(databaseOf(first));
      for (const { flooding } of other.adjacencies) expect(flooding?.outstanding ?? 0).toBe(0);
    }
  };
  return { ...watched, changesOf, expectOneDatabase };
}

describe('hellos', () => {
  test('are all that a quiet network sends: 68 bytes each way, each interval', () => {
    const { simulation, sent } = run(ringOf('ABC'), []);
    expect(simulation.run().totals).toMatchObject({ controlMessages: 72, controlBytes: 72 * 68 });
    expect(sent.every(({ message }) => message.type === 'hello')).toBe(true);
  });

  test('reveal a cut one dead interval after the last, without fast detection', () => {
    const { simulation, sent, log } = run(ringOf('ABC'), [cut(25, 'A-B')], {
      fastDetection: false,
    });
    const { lostBits } = simulation.run().totals;
    const last = (from: string, to: string) =>
      sent.findLast((each) => each.from === from && each.to === to)!.arrivesAt;
    // A gives up by its own timer, or a moment after B has, when it hears B's new LSA.
    const first = Math.min(last('A', 'B'), last('B', 'A')) + 40 - 25;
    expect(lostBits.deadLink / 1e6).toBeGreaterThanOrEqual(first - 1e-9);
    expect(lostBits.deadLink / 1e6).toBeLessThan(first + 0.3);
    expect(log).toContain('A declared B dead after 40 s without a hello.');
  });

  test('let a short outage pass unnoticed, without fast detection', () => {
    const events = [cut(25, 'A-B'), repair(30, 'A-B')];
    const { simulation, sent } = run(ringOf('ABC'), events, { fastDetection: false });
    expectClose(simulation.run().totals.lostBits.deadLink, 5e6, 1e-9);
    expect(sent.every(({ message }) => message.type === 'hello')).toBe(true);
  });
});

describe('database exchange', () => {
  // While A-B is down, each side learns something that the other does not.
  const apart = [
    cut(5, 'A-B'),
    { at: 10, type: 'link-metric', link: 'X-A', from: 'X', metric: 7 },
    { at: 10, type: 'link-metric', link: 'B-Y', from: 'Y', metric: 9 },
    repair(40, 'A-B'),
  ];

  test('climbs through the states of an adjacency, and asks only for what is newer', () => {
    const watched = run(['A-B', 'X-A', 'B-Y'], apart);
    const { simulation, router, sent, changesOf } = watched;
    const states = changesOf(() => router('A').adjacencies[0].state).map(({ value }) => value);
    expect(states).toEqual(['Down', 'Init', 'ExStart', 'Exchange', 'Loading', 'Full']);
    const requests = sent.flatMap(({ from, message }) =>
      message.type === 'request'
        ? message.headers.map(({ origin }) => `${from} for ${simulation.network.nodeName(origin)}`)
        : [],
    );
    expect(requests.sort()).toEqual(['A for B', 'A for Y', 'B for A', 'B for X']);
    watched.expectOneDatabase();
    expect(router('Y').distanceTo(simulation.network.node('X'))).toBe('11');
  });

  test('lists a large database in packets that fit 1500 bytes', () => {
    const tree = Array.from({ length: 150 }, (_, at) => `n${at + 1}-n${at >> 2}`);
    const events = [cut(1, 'A-n0'), repair(2, 'A-n0')];
    const { simulation, sent, expectOneDatabase } = run(['A-B', 'A-n0', ...tree], events, {}, 10);
    simulation.run();
    const listed = sent.flatMap(({ from, message }) =>
      from === 'A' && message.type === 'description' ? [message.headers.length] : [],
    );
    expect(listed.filter(Boolean)).toEqual([72, 72, 9]);
    expect(Math.max(...sent.map(({ bytes }) => bytes))).toBeLessThanOrEqual(1500);
    expectOneDatabase();
  });

  test.each([true, false])('lets a restarted router outbid its old LSA (fast: %s)', (fast) => {
    const events = [
      ...[2, 3, 4].map((metric) => ({ at: 10 * metric, type: 'link-metric', link: 'C-A', metric })),
      { at: 60, type: 'node-down', node: 'C' },
      { at: 61, type: 'link-metric', link: 'C-A', metric: 5 },
      { at: 62, type: 'node-up', node: 'C' },
    ];
    const watched = run(ringOf('ABC'), events, { fastDetection: fast });
    const lsaOfC = () => databaseOf(watched.router('B'))[2]!;
    watched.simulation.advanceTo(60);
    const before = lsaOfC().sequence;
    watched.simulation.run();
    expect(lsaOfC().sequence).toBeGreaterThan(before);
    expect([...lsaOfC().links.values()].map(({ metric }) => metric)).toEqual([1, 5]);
    watched.expectOneDatabase();
  });
});

describe('flooding', () => {
  const metric = (at: number, value = 5) => ({
    at,
    type: 'link-metric',
    link: 'A-B',
    from: 'A',
    metric: value,
  });

  test('takes an LSA a hop at a time, and never back to where it came from', () => {
    const links = ['A-B', 'B-C', 'C-D'].map((id) => ({ id, delay: 0.1 }));
    const { simulation, sent } = run(links, [metric(5)]);
    simulation.run();
    const of = (type: string) => sent.filter(({ message }) => message.type === type);
    const updates = of('update').map((each) => each.from + each.to + each.arrivesAt.toFixed(3));
    expect(updates).toEqual(['AB5.151', 'BC5.252', 'CD5.353']);
    expect(of('acknowledgement').map(({ from, to }) => from + to)).toEqual(['BA', 'CB', 'DC']);
  });

  test('sends again every 5 s what was lost in an outage that no one noticed', () => {
    const events = [cut(4, 'A-B'), metric(5), repair(12, 'A-B')];
    const { simulation, sent, expectOneDatabase } = run(['A-B'], events, { fastDetection: false });
    simulation.run();
    const updates = sent.filter(({ message }) => message.type === 'update');
    expect(updates.map(({ sentAt }) => sentAt.toFixed(3))).toEqual(['15.051']);
    expectOneDatabase();
  });

  test('refreshes each LSA within half an hour, with no SPF run', () => {
    const { simulation, router } = run(ringOf('ABC'), [], {}, 1800);
    const state = () => [router('A').spf.runs, databaseOf(router('A')).map((lsa) => lsa!.sequence)];
    const [runs, sequences] = state() as [number, number[]];
    simulation.run();
    expect(state()).toEqual([runs, sequences.map((sequence) => sequence + 1)]);
  });

  test('makes SPF back off by doubling, up to its longest hold, until there is calm', () => {
    // Ten routers take turns to change, so that news comes faster than any one may issue it.
    const spokes = [...'BCDEFGHIJK'].map((name) => `A-${name}`);
    const events = Array.from({ length: 400 }, (_, turn) => ({
      ...metric(1 + turn / 10, 2 + turn),
      link: spokes[turn % 10],
      from: spokes[turn % 10][2],
    }));
    const parameters = { spfHold: 1, spfMaxHold: 6 };
    const { router, changesOf } = run(spokes, [...events, metric(100, 9)], parameters);
    const times = changesOf(() => router('A').spf.runs).map(({ at }) => at);
    const gaps = times.slice(1, 7).map((at, index) => Number((at - times[index]).toFixed(6)));
    expect(gaps).toEqual([1, 2, 4, 6, 6, 6]);
    expectClose(times.at(-1)!, 100 + 0.05 + 0.05, 1e-9);
  });
});

describe('dampening', () => {
  const flap = { at: 10, type: 'link-flap', link: 'A-B', period: 12, until: 130 };
  const flapping = (parameters: object) => run(ringOf('ABC'), [flap], parameters, 400);

  test('suppresses a link at its third failure, and so saves the loss of the other seven', () => {
    const lostSeconds = (dampening: boolean) =>
      flapping({ dampening }).simulation.run().totals.lostBits.deadLink / 1e6;
    expectClose(lostSeconds(false), 10 * 0.15, 1e-9);
    expectClose(lostSeconds(true), 3 * 0.15, 1e-9);
  });

  test('frees it when the penalty has decayed to 1000', () => {
    const { router, changesOf, nextHops } = flapping({ dampening: true });
    const [from, until] = changesOf(() => router('A').adjacencies[0].dampening.suppressed);
    const penalty = (1 - 2 ** (-120 / 60)) / (1 - 2 ** (-12 / 60));
    expectClose(from.at, 34.15, 1e-9);
    expectClose(until.at, 118.15 + 60 * Math.log2(penalty), 1e-9);
    expect(nextHops('A', 'B')).toBe('B');
  });

  test('frees it at once when it is switched off', () => {
    const { simulation, nextHops } = flapping({ dampening: true });
    simulation.advanceTo(150);
    expect(nextHops('A', 'B')).toBe('C');
    simulation.act({ type: 'strategy-set', key: 'dampening', value: false });
    simulation.advanceTo(151);
    expect(nextHops('A', 'B')).toBe('B');
  });
});
