import { describe, expect, it } from 'vitest';
import { deliveryOf } from '../../../src-main/analysis/inspect/demands.ts';
import { traceTraffic } from '../../../src-main/analysis/inspect/trace.ts';
import { expectClose } from '../../support/close.ts';
import { simulate } from '../../support/simulate.ts';
import { withFixedRoutes } from '../packet/fixed-routes.ts';
import { equipped, MODES } from './support.ts';

const CAPACITY = 8e6;
const SERVICE = 0.001;

/** One link, and a demand for each load, the highest priority first. */
const shared = (loads: number[], rest = {}, link = {}) =>
  equipped(
    [{ id: 'A-B', capacity: CAPACITY, delay: 0, ...link }],
    loads.map((load, at) => ({ rate: load * CAPACITY, priority: loads.length - 1 - at })),
    rest,
  );

describe.each(MODES)('with %s traffic', (traffic) => {
  const within = (noise: number) => (traffic === 'fluid' ? 1e-9 : noise);

  it('each level has the delay of M/M/1 with non-preemptive priority', () => {
    const scenario = shared([0.2, 0.3, 0.2], { duration: 500 }, { buffer: 10_000 });
    const simulation = withFixedRoutes(scenario, { traffic });
    const { totals } = simulation.run();
    // Cobham: ρ / ((1 − σ above)(1 − σ with its own)), in service times.
    const waits = [0.7 / 0.8, 0.7 / (0.8 * 0.5), 0.7 / (0.5 * 0.3)];
    waits.forEach((wait, demand) => {
      expectClose(totals.priorities![demand].meanDelay, SERVICE * (1 + wait), within(0.05));
      expectClose(
        traceTraffic(simulation, { demand }).meanDelay,
        SERVICE * (1 + wait),
        within(0.3),
      );
    });
    expect(totals.priorities!.map(({ priority }) => priority)).toEqual([2, 1, 0]);
    // The order of service leaves the mean as it was.
    expectClose(totals.meanDelay, SERVICE / 0.3, within(0.04));
  });

  it.each([
    [
      [0.4, 1.2],
      [1, 0.5],
    ],
    [
      [0.5, 1, 0.5],
      [1, 0.5, 0],
    ],
    [
      [2, 0.5],
      [0.5, 0],
    ],
  ])('loads of %j deliver %j', (loads, delivered) => {
    const simulation = withFixedRoutes(shared(loads, { duration: 100 }), { traffic });
    const { totals } = simulation.run();
    delivered.forEach((part, demand) => {
      const { deliveredBits, offeredBits } = totals.priorities![demand];
      expectClose(deliveredBits / offeredBits, part, 0, within(0.015));
      expectClose(deliveryOf(simulation)(demand), part, 0, within(0.05));
    });
    expectClose(totals.deliveredBits, 100 * CAPACITY, within(0.01));
  });

  it('priority traffic passes a full buffer, which the rest leaves by what is spare', () => {
    const scenario = shared([0.5, 1], { duration: 100 }, { bufferTime: 0.2 });
    const [high, low] = withFixedRoutes(scenario, { traffic, measureFrom: 5 }).run().totals
      .priorities!;
    expectClose(high.meanDelay, SERVICE * (1 + 1 / 0.5), within(0.05));
    expectClose(low.meanDelay, 0.2 / 0.5, within(0.04));
  });

  it('what one link drops leaves room on the next', () => {
    const scenario = equipped(
      [
        { id: 'A-B', capacity: 4e6 },
        { id: 'B-C', capacity: 8e6 },
      ],
      [
        { to: 'C', rate: 10e6, priority: 'high' },
        { from: 'B', to: 'C', rate: 6e6 },
      ],
      { duration: 100 },
    );
    const { priorities } = simulate(scenario, 'ospf', { traffic }).run().totals;
    for (const { deliveredBits } of priorities!) expectClose(deliveredBits, 4e8, 0.02);
  });

  it('version 1 serves all alike', () => {
    const simulation = withFixedRoutes({ ...shared([1, 1]), version: 1 }, { traffic });
    expect(simulation.run().totals.priorities).toBeUndefined();
    expectClose(deliveryOf(simulation)(0), 0.5, within(0.1));
  });
});

it('more than eight priorities share eight queues, in their order', () => {
  const { totals } = withFixedRoutes(shared(Array(16).fill(0.05)), { traffic: 'fluid' }).run();
  expect(totals.priorities!.map(({ priority }) => priority)).toEqual([14, 12, 10, 8, 6, 4, 2, 0]);
});
