import { describe, expect, test } from 'vitest';
import type { Frame } from '../../../src-main/engine/frame.ts';
import { byCause } from '../../../src-main/model/loss.ts';
import { stateAt } from '../../../src-main/graph/network-state.ts';
import { Network } from '../../../src-main/graph/network.ts';
import { Flights } from '../../../src-renderer/workbench/run/flights.ts';
import {
  converging,
  lastBefore,
  latestBy,
  nextAfter,
  StateCache,
  withFrame,
  zoomedAround,
} from '../../../src-renderer/workbench/run/moments.ts';
import {
  chartEnd,
  formatDelivered,
  gapText,
  causesText,
  lossStretches,
  runSeries,
} from '../../../src-renderer/workbench/run/series.ts';
import { sketch } from '../../support/cases.ts';

const frame = (at: number, lost: Record<string, number> = {}, rest = {}) =>
  ({
    at,
    offered: 100,
    delivered: 100 - Object.values(lost).reduce((sum, bps) => sum + bps, 0),
    lost: byCause((cause) => lost[cause] ?? 0),
    loops: 0,
    ...rest,
  }) as Frame;

describe('moments of a recording', () => {
  test('what happens at a moment has happened by then, and stepping passes over it', () => {
    const log = [1, 2, 2, 5].map((at, index) => ({ at, index }));
    const found = [latestBy, nextAfter, lastBefore].map((find) => find(log, 2)?.index);
    expect(found).toEqual([2, 3, 0]);
    expect([latestBy(log, 0.5), nextAfter(log, 5)]).toEqual([undefined, undefined]);
  });

  test('the cached condition is the true one, scrubbing either way over flaps and ramps', () => {
    const events = [
      { at: 10, type: 'link-flap', link: 'A-B', period: 4, until: 30 },
      { at: 40, type: 'demand-scale', factor: 3, over: 20 },
    ];
    const network = new Network(sketch(['A-B', 'B-C'], [['A', 'C', 1e6]], { events }));
    const actions = [{ at: 35, type: 'link-down', link: 'B-C' } as const];
    const cache = new StateCache(network);
    for (let turn = 0; turn < 400; turn++) {
      const at = Math.abs(((turn * (turn % 3 ? 0.5 : 7.25)) % 150) - 75);
      const [cached, fresh] = [cache.at(at, actions), stateAt(network, at, actions)];
      expect(cached.downCauses).toEqual(fresh.downCauses);
      // A ramp is followed in steps, here of a tenth of the normal rate.
      const lag = fresh.demands.factor[0] - cached.demands.factor[0];
      expect(Math.abs(lag)).toBeLessThanOrEqual(at >= 40 && at < 60 ? 0.1 : 0);
    }
    expect(cache.at(70, actions)).toBe(cache.at(90, actions));
  });

  test('slow motion lasts while routing loses traffic, for a second at most', () => {
    const frames = [frame(0), frame(5, { deadLink: 9 }), frame(5.4, { overflow: 9 })];
    const slow = (at: number, all = frames) => converging(all, [{ at: 5 }], at);
    expect([4.9, 5, 5.3, 5.4].map((at) => slow(at))).toEqual([false, true, true, false]);
    expect(slow(6, frames.slice(0, 2))).toBe(false);
  });

  test('a frame from between two others takes its place once', () => {
    const frames = [frame(0), frame(1)];
    expect(withFrame(frames, frame(0.5)).map(({ at }) => at)).toEqual([0, 0.5, 1]);
    expect(withFrame(frames, frame(1))).toBe(frames);
  });

  test('zooming keeps the moment under the pointer, and stays inside the run', () => {
    expect(zoomedAround([0, 600], 150, 0.5, 600)).toEqual([75, 375]);
    expect(zoomedAround([500, 600], 500, 2, 600)).toEqual([400, 600]);
    expect(zoomedAround([100, 500], 300, 2, 600)).toBeUndefined();
  });
});

describe('figures and charts', () => {
  test('a loss is never rounded away', () => {
    expect([1, 0.99999, 0.971].map(formatDelivered)).toEqual(['100.0%', '>99.9%', '97.1%']);
  });

  test('the gap to the optimum is given only when both carry the same traffic', () => {
    const optimum = { at: 0, cost: 10, maxUtilization: 0.5, unroutable: 0 } as any;
    const gap = (cost: number, lost = {}, best = optimum) =>
      gapText(frame(0, lost, { cost }), best);
    expect([10, 11, 30].map((cost) => gap(cost))).toEqual([
      'at the optimum',
      '10.0% over optimum',
      '3× optimum',
    ]);
    expect(gap(11, { deadLink: 5 })).toBe('optimum 10');
    expect(gap(11, { noRoute: 5 }, { ...optimum, unroutable: 5 })).toBe('10.0% over optimum');
  });

  test('there is no ratio to the optimum under overload', () => {
    const optimum = { at: 0, cost: 40, maxUtilization: 0.7, unroutable: 0 } as any;
    expect(gapText(frame(0, {}, { cost: 61_445, maxUtilization: 1.2 }), optimum)).toBe(
      'overloaded',
    );
  });

  test('a loss names each of its causes', () => {
    expect(causesText(frame(0, { noRoute: 2, overflow: 6 }))).toBe('75% overflow, 25% no route');
    expect(causesText(frame(0, { overflow: 6, loop: 1e-12 }))).toBe('overflow');
  });

  test('stretches of loss join up, and delay has a gap where nothing is delivered', () => {
    const losses = [{}, { deadLink: 100 }, { loop: 1 }, {}, { overflow: 5 }];
    const frames = losses.map((lost, at) => frame(at, lost, { meanDelay: 7 }));
    expect(lossStretches(frames)).toEqual([
      { from: 1, to: 3 },
      { from: 4, to: 4 },
    ]);
    const { delay, cost } = runSeries(frames, [{ at: 2, cost: 8 } as any]);
    expect(delay[0].values).toEqual([7, NaN, 7, 7, 7]);
    expect(cost[1].values).toEqual([NaN, NaN, 8, 8, 8]);
  });

  test('the time axis grows in steps, up to the length of the run', () => {
    expect([0, 60, 61, 95].map((end) => chartEnd(end, 100))).toEqual([60, 60, 90, 100]);
  });
});

describe('messages on the map', () => {
  function sent(...dirs: number[]) {
    const flights = new Flights();
    const rest = { sentAt: 1, arrivesAt: 1.5, kind: 'Update', lost: false };
    flights.add(
      dirs.map((dir, serial) => ({ serial, dir, ...rest })),
      0,
    );
    return flights;
  }
  const up = () => true;

  test('one stands where it truly is while the clock is slow', () => {
    expect(sent(0).positions(1.25, 5000, up)).toMatchObject({
      messages: [{ dir: 0, progress: 0.5 }],
      catchingUp: false,
    });
  });

  test('those that arrived too quickly to see still cross, one for each direction', () => {
    const flights = sent(0, 0, 1);
    const { messages, catchingUp } = flights.positions(2, 100, up);
    expect([messages.map(({ dir }) => dir), catchingUp]).toEqual([[0, 1], true]);
    expect(flights.positions(2, 1000, up).messages).toEqual([]);
  });

  test('one vanishes with its link, or when the playhead goes back before it', () => {
    expect(sent(0, 2).positions(1.25, 5000, (link) => link === 1).messages).toMatchObject([
      { dir: 2 },
    ]);
    expect(sent(0).positions(0.9, 5000, up).messages).toEqual([]);
  });
});
