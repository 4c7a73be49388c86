import { describe, expect, it } from 'vitest';
import type { Transmission } from '../../../src-main/engine/channels.ts';
import type { Report } from '../../../src-main/protocols/virtual-circuits/messages.ts';
import { loadCase, sketch } from '../../support/cases.ts';
import { expectClose } from '../../support/close.ts';
import { simulate } from '../../support/simulate.ts';
import { loadsAt, routerOf } from './support.ts';

function watch(scenario: ReturnType<typeof sketch>, parameters: object) {
  const sent: Transmission[] = [];
  const simulation = simulate(scenario, 'gradient-projection', {
    parameters: { circuits: 'fluid', ...parameters },
    messages: { sent: (transmission) => sent.push(transmission), closed() {} },
  });
  return { simulation, sent };
}

/** A's reports from 100 s to 300 s, when the load of its one link goes from `bps` to `laterBps` at 100 s. */
function reportsOfA(bps: number, laterBps: number, parameters: object, events: object[] = []) {
  const scenario = sketch(['A-B'], [['A', 'B', bps]], {
    duration: 300,
    events: [{ at: 100, type: 'demand-scale', factor: laterBps / bps }, ...events],
  });
  const { simulation, sent } = watch(scenario, parameters);
  simulation.run();
  return sent
    .map(({ message }) => message as Report)
    .filter(({ router, madeAt }) => router === 0 && madeAt >= 100)
    .map(({ madeAt, reason, links }) => ({ madeAt, reason, loadBps: links[0].loadBps }));
}

function expectEvery(seconds: number, reports: { madeAt: number }[]) {
  expect(reports.length).toBeGreaterThan(1);
  reports
    .slice(1)
    .forEach(({ madeAt }, at) => expectClose(madeAt - reports[at].madeAt, seconds, 1e-9));
}

describe('a reported load', () => {
  it('is the moving average over the measurement period', () => {
    const reports = reportsOfA(1e8, 5e8, { updateInterval: 1, measurementPeriod: 20 });
    reports.slice(0, 25).forEach(({ loadBps }, at) => {
      expectClose(loadBps, 1e8 + 4e8 * Math.min(1, (at + 1) / 20), 1e-9);
    });
  });

  it('is counted from the packets in packet mode', () => {
    const scenario = sketch([{ id: 'A-B', capacity: 8e6 }], [['A', 'B', 4e6]], { duration: 21 });
    const parameters = { circuits: 'fluid' };
    const simulation = simulate(scenario, 'vc-shortest-path', { traffic: 'packet', parameters });
    simulation.run();
    const { loadBps } = routerOf(simulation, 'B').reports[0]!.links[0];
    expectClose(loadBps, 4e6, 0.08);
    expect(Math.abs(loadBps - 4e6)).toBeGreaterThan(1);
  });
});

describe('a synchronous router', () => {
  it('reports once an interval, however its load moves', () => {
    const reports = reportsOfA(1e8, 9.5e8, { updateInterval: 25 });
    expectEvery(25, reports);
    expect(reports).toHaveLength(8);
  });

  it('updates with all the others, on the reports of that very round', () => {
    const { simulation } = watch(loadCase('net8'), {});
    simulation.advanceTo(25);
    const routers = simulation.network.scenario.nodes.map(({ id }) => routerOf(simulation, id));
    const [updatedAt] = routers.map(({ origin }) => origin.updatedAt!);
    expectClose(updatedAt, 20.5, 0, 0.5);
    const again = watch(loadCase('net8'), {}).simulation;
    again.advanceTo(updatedAt - 1e-6);
    for (const [node, { origin }] of routers.entries()) {
      expect(origin.updatedAt).toBe(updatedAt);
      const { reports } = routerOf(again, String(node + 1));
      expect(reports.map((report) => Math.floor(report!.madeAt))).toEqual(Array(8).fill(20));
    }
  });
});

describe('an asynchronous router', () => {
  const async = { updates: 'async', measurementPeriod: 0, reportInterval: 100, threshold: 0.1 };

  it('with a steady load reports only as its threshold runs out', () => {
    const reports = reportsOfA(5e8, 5e8, async);
    expectEvery(100, reports);
    expect(reports.map(({ reason }) => reason)).toEqual(['interval', 'interval']);
  });

  it('reports a move sooner the larger it is, as its threshold shrinks', () => {
    // A change of capacity makes it report just before the load moves.
    const events = [{ at: 99.9, type: 'link-capacity', link: 'A-B', capacity: 2e9 }];
    for (const [moved, wait] of [
      [0.2, 2],
      [0.07, 30],
      [0.02, 80],
    ]) {
      const [first] = reportsOfA(5e8, 5e8 + moved * 2e9, async, events);
      expect(first.reason).toBe('threshold');
      expectClose(first.madeAt - 99.9, wait + 0.5, 0, 0.5);
    }
  });

  it('reports an overloaded link as often as the minimum gap allows', () => {
    const reports = reportsOfA(9e8, 9e8, { ...async, minimumGap: 7 });
    expectEvery(7, reports);
    expect(new Set(reports.map(({ reason }) => reason))).toEqual(new Set(['overload']));
    expectEvery(100, reportsOfA(9e8, 9e8, { ...async, overloadTrigger: 0.91 }));
  });

  it('does not let the minimum gap hold up news of a link', () => {
    const events = [{ at: 150, type: 'link-capacity', link: 'A-B', capacity: 6e8 }];
    const reports = reportsOfA(5e8, 5e8, { ...async, minimumGap: 1000 }, events);
    expect(reports).toMatchObject([{ reason: 'change', madeAt: expect.closeTo(150, 2) }]);
  });

  it('updates when a report reaches it, and not before', () => {
    const scenario = sketch(
      [{ id: 'A-B', delay: 3 }, 'B-C'],
      [
        ['A', 'C', 1e6],
        ['B', 'C', 1e8],
      ],
      {
        events: [{ at: 40, type: 'demand-scale', from: 'B', factor: 5 }],
      },
    );
    const { simulation } = watch(scenario, { ...async, updateInterval: 100 });
    const [a, b] = ['A', 'B'].map((id) => routerOf(simulation, id));
    simulation.advanceTo(42);
    expect(b.origin.updatedAt).toBeGreaterThan(40);
    expect(a.origin.updatedAt).toBeLessThan(40);
    expectClose(a.topology().loadBps[2], 1.01e8, 1e-9);
    simulation.advanceTo(45);
    expectClose(a.origin.updatedAt! - b.origin.updatedAt!, 3, 1e-9);
    expectClose(a.topology().loadBps[2], 5.01e8, 1e-9);
  });
});

describe('a flood', () => {
  it('reaches every router, each of which passes it on once', () => {
    const { simulation, sent } = watch(loadCase('net8'), {});
    simulation.advanceTo(5);
    sent.length = 0;
    simulation.advanceTo(15);
    // A report goes out of every port, but for the one on which each other router first heard it.
    expect(sent).toHaveLength(8 * (2 * 11 - 7));
  });

  it('leaves an origin to act on stale loads between reports', () => {
    const scenario = sketch(['A-B', 'B-C', 'B-C#2'], [['A', 'C', 5e8]]);
    const parameters = { start: 'empty', holdingTime: 1, updateInterval: 1, reportInterval: 50 };
    const { simulation } = watch(scenario, parameters);
    expect(loadsAt(simulation, 49)['B-C#2']).toBe(0);
    expectClose(loadsAt(simulation, 99)['B-C#2'], 5e8, 1e-3);
  });
});

it('reports rerouted circuits at once, though its count of packets lags (section 7.5.2)', () => {
  const links = ['A-B', 'A-C', 'C-D', 'D-B'].map((id) => ({ id, capacity: 8e5 }));
  const events = [{ at: 28, type: 'link-down', link: 'A-B' }];
  const scenario = sketch(links, [['A', 'B', 2e5]], { duration: 31, events });
  const parameters = { circuits: 'fluid' };
  const simulation = simulate(scenario, 'vc-shortest-path', { traffic: 'packet', parameters });
  simulation.run();
  expect(simulation.traffic.loadBps(2)).toBeLessThan(1e5);
  expectClose(routerOf(simulation, 'B').reports[0]!.links[1].loadBps, 2e5, 1e-9);
});
