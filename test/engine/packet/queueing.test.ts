// One link against queueing theory. Each tolerance is about four standard errors of its run.
import { describe, expect, it } from 'vitest';
import type { RouterContext } from '../../../src-main/router/protocol.ts';
import { sketch } from '../../support/cases.ts';
import { expectClose } from '../../support/close.ts';
import { lastPort, withFixedRoutes } from './fixed-routes.ts';

const SERVICE_SECONDS = 0.001;

const oneLink = (utilization: number, link = {}, rest = {}) =>
  sketch([{ id: 'A-B', capacity: 8e6, delay: 0, ...link }], [['A', 'B', utilization * 8e6]], {
    duration: 1000,
    ...rest,
  });

describe('one link', () => {
  it.each([
    [0.3, 0.012],
    [0.7, 0.03],
  ])('has the delay of M/M/1 at utilization %s', (utilization, tolerance) => {
    const { totals, final } = withFixedRoutes(oneLink(utilization)).run();
    const mean = SERVICE_SECONDS / (1 - utilization);
    expectClose(totals.meanDelay, mean, tolerance);
    // The time in an M/M/1 queue is exponential.
    expectClose(totals.delayPercentiles!.p50, mean * Math.LN2, tolerance);
    expectClose(totals.delayPercentiles!.p90, mean * Math.log(10), 1.5 * tolerance);
    expectClose(totals.delayPercentiles!.p99, mean * Math.log(100), 2.5 * tolerance);
    expectClose(final.cost, utilization / (1 - utilization), tolerance);
    expectClose(final.links['A-B'][0], utilization * 8e6, 0.01);
    expectClose(totals.packetHops!, (utilization * 1000) / SERVICE_SECONDS, 0.01);
  });

  it('has the delay of M/D/1 with fixed sizes', () => {
    const { totals } = withFixedRoutes(oneLink(0.7, {}, { packetSizes: 'fixed' })).run();
    expectClose(totals.meanDelay, SERVICE_SECONDS * (1 + 0.7 / (2 * 0.3)), 0.015);
  });

  it('has the delay of D/M/1 with even arrivals', () => {
    let root = 0.5;
    for (let round = 0; round < 200; round++) root = Math.exp(-(1 - root) / 0.7);
    const { totals } = withFixedRoutes(oneLink(0.7, {}, { arrivals: 'even' })).run();
    expectClose(totals.meanDelay, SERVICE_SECONDS / (1 - root), 0.02);
  });

  it('keeps no packet waiting when arrivals are even and sizes fixed', () => {
    const rest = { arrivals: 'even', packetSizes: 'fixed', duration: 10 };
    const { totals } = withFixedRoutes(oneLink(0.99, { delay: 0.02 }, rest)).run();
    for (const seconds of Object.values(totals.delayPercentiles!))
      expectClose(seconds, 0.021, 1e-9);
  });

  it.each([
    [0.5, 1],
    [0.9, 5],
    [1.5, 20],
  ])('loses what M/M/1/K does at utilization %s with room for %s', (load, buffer) => {
    const simulation = withFixedRoutes(oneLink(load, { buffer, delay: 0.05 }, { duration: 500 }));
    const { totals, final } = simulation.run();
    const blocked = ((1 - load) * load ** buffer) / (1 - load ** (buffer + 1));
    expectClose(totals.lostBits.overflow / totals.offeredBits, blocked, 0.03);
    expectClose(final.maxUtilization, load, 0.015);
    expectClose(simulation.traffic.sample.passFraction[0], 1 - blocked, 0.06);
  });

  it('gives the cost of a busy link without the bias of noisy loads', () => {
    const slow = sketch([{ id: 'A-B', capacity: 8e5 }], [['A', 'B', 7.2e5]], { duration: 5000 });
    const costs: number[] = [];
    const onFrame = ({ cost }: { cost: number }) => costs.push(cost);
    const { final, totals } = withFixedRoutes(slow, { onFrame }).run();
    expectClose(final.cost, 9, 0.08);
    for (const cost of [totals.meanCost, ...costs]) expectClose(cost, 9, 1e-9);
  });

  it('reports a scaled run in the units of the scenario, with the delay of full size', () => {
    const scenario = sketch([{ id: 'A-B', capacity: '80G', delay: 1e-7 }], [['A', 'B', '56G']]);
    const { totals, final, packets } = withFixedRoutes(scenario, { scale: 1e4 }).run();
    expectClose(final.links['A-B'][0], 56e9, 0.01);
    expectClose(totals.offeredBits, 600 * 56e9, 0.01);
    expectClose(totals.meanDelay, 1e-7 + 8000 / 24e9, 0.04);
    expect(packets).toMatchObject({ scale: 1e4, note: expect.stringContaining('10,000 times') });
  });

  it('counts the totals from the moment asked for', () => {
    const events = [{ at: 200, type: 'demand-scale', factor: 0.25 }];
    const scenario = oneLink(0.8, {}, { events, duration: 1000 });
    const { totals } = withFixedRoutes(scenario, { measureFrom: 201 }).run();
    expectClose(totals.packetHops!, 200 * 799, 0.01);
    expectClose(totals.meanCost, 0.25, 0.02);
    expectClose(totals.delayPercentiles!.p99, (SERVICE_SECONDS / 0.8) * Math.log(100), 0.03);
  });
});

describe('control packets', () => {
  /** A sends a probe of `bytes` every 10 ms. Gives the run's totals and each probe's delay. */
  function probe(scenario: ReturnType<typeof oneLink>, bytes: number, scale = 1) {
    const delays: number[] = [];
    const boot = (context: RouterContext<unknown>) => {
      const send = () => {
        if (context.now > 1) context.send(0, context.now, bytes);
        context.after(0.01, 'send');
      };
      lastPort(context);
      if (context.node === 0) send();
      return send;
    };
    const hear = (now: number, sentAt: number) => delays.push(now - sentAt);
    const { totals } = withFixedRoutes(scenario, { scale }, boot, hear).run();
    return { totals, delays, meanDelay: delays.reduce((a, b) => a + b) / delays.length };
  }
  const jammed = () => oneLink(2, { buffer: 100 }, { packetSizes: 'fixed', duration: 50 });

  it('wait only for the packet being sent, and take their share of the link', () => {
    const { totals, delays } = probe(jammed(), 2500);
    expect(Math.min(...delays)).toBeGreaterThanOrEqual(0.0025 - 1e-9);
    expect(Math.max(...delays)).toBeLessThanOrEqual(0.0025 + SERVICE_SECONDS + 1e-9);
    expectClose(totals.deliveredBits, 8e6 * (1 + 49 * 0.75), 0.001);
  });

  it('are as quick in a scaled run, and take the same share', () => {
    const { totals, delays } = probe(jammed(), 2500, 20);
    expect(Math.max(...delays)).toBeLessThanOrEqual(0.0025 + 2 * SERVICE_SECONDS);
    expectClose(totals.deliveredBits, 8e6 * (1 + 49 * 0.75), 0.02);
  });

  it('wait the mean residual service time of a priority queue', () => {
    const { meanDelay } = probe(oneLink(0.6, {}, { duration: 300 }), 1);
    expectClose(meanDelay, 0.6 * SERVICE_SECONDS, 0.04);
  });

  it('shrink with the data packets of a scale model', () => {
    const model = oneLink(0, { capacity: 1000 }, { packetSize: 9.6, duration: 2 });
    expectClose(probe(model, 22).meanDelay, 1.76 / 1000, 1e-6);
  });
});
