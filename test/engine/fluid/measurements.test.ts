import { describe, expect, test } from 'vitest';
import { sketch } from '../../support/cases.ts';
import { expectClose } from '../../support/close.ts';
import { at } from '../../support/simulate.ts';
import { puppets } from '../puppets.ts';

const oneLink = (bps: number, rest = {}, options = {}, link = {}) =>
  puppets(sketch([{ id: 'A-B', ...link }], [['A', 'B', bps]], { duration: 20, ...rest }), options)
    .simulation;

describe('delay', () => {
  test('is M/M/1 plus propagation at each hop, weighted by delivered traffic', () => {
    const links = [
      { id: 'A-B', capacity: 1e6, delay: 0.01 },
      { id: 'B-C', capacity: 2e6, delay: 0.03 },
    ];
    const demands: any = [
      ['A', 'C', 2e5],
      ['B', 'C', 8e5],
    ];
    const { final, totals } = puppets(sketch(links, demands, { duration: 5 })).simulation.run();
    const [first, second] = [0.01 + 8000 / 8e5, 0.03 + 8000 / 1e6];
    expectClose(final.meanDelay, 0.2 * first + second, 1e-12);
    expectClose(totals.meanDelay, final.meanDelay, 1e-12);
    expectClose(final.cost, 2 / 8 + 1, 1e-12);
  });

  test.each(['congestion', 'delay'])("obeys Little's law under the %s objective", (objective) => {
    const { cost, meanDelay } = oneLink(7e8, { objective }).run().final;
    const counted = objective === 'delay' ? meanDelay : meanDelay - 0.001;
    expectClose(cost, (7e8 / 8000) * counted, 1e-9);
  });

  test('of an overloaded link is that of a full buffer', () => {
    const { final } = oneLink(3e9, {}, {}, { buffer: 50 }).run();
    expectClose(final.meanDelay, 0.001 + (50 * 8000) / 1e9, 1e-12);
  });

  test('is zero, not a division by zero, when nothing arrives', () => {
    const { final, totals } = oneLink(0).run();
    expect([final.meanDelay, totals.meanDelay, totals.meanCost]).toEqual([0, 0, 0]);
  });
});

describe('totals', () => {
  const events = [
    { at: 4, type: 'link-loss', link: 'A-B', fraction: 0.5 },
    { at: 8, type: 'link-loss', link: 'A-B', fraction: 0 },
    { at: 10, type: 'demand-scale', factor: 3 },
  ];

  test.each([0, 6.5, 10, 15])('run from a measuring start of %d s to the end', (measureFrom) => {
    const { totals, digest } = oneLink(2.5e8, { events }, { measureFrom }).run();
    const within = (from: number, to: number) => Math.max(0, to - Math.max(from, measureFrom));
    const [light, heavy] = [within(0, 10), within(10, 20)];
    expectClose(totals.offeredBits, 2.5e8 * light + 7.5e8 * heavy, 1e-12);
    expectClose(totals.lostBits.linkLoss, 1.25e8 * within(4, 8), 1e-12);
    expectClose(totals.meanCost, (light / 3 + 3 * heavy) / (light + heavy), 1e-12);
    expect(digest).toBe(oneLink(2.5e8, { events }).run().digest);
  });

  test('leave out the loops and messages from before the start', () => {
    const scenario = sketch(['A-B', 'B-C'], [], { duration: 10 });
    const { simulation, router, route } = puppets(scenario, { measureFrom: 4 });
    for (const time of [1, 5]) at(simulation, time, () => router('A').send(0, 'hello', 30));
    route(1, 'B', 'C', 'A');
    const expected = { loopSeconds: 6, controlMessages: 1, controlBytes: 30 };
    expect(simulation.run().totals).toMatchObject(expected);
  });

  test('cannot start at the end', () => {
    expect(() => oneLink(1, {}, { measureFrom: 20 })).toThrow('must be before the end of the run');
  });

  test.each([0.3, 7, 12.5])('count the exact bits of a ramp over %d s', (over) => {
    const ramp = { at: 2, type: 'demand-scale', factor: 5, over };
    const { totals, final } = oneLink(1e8, { events: [ramp] }).run();
    expectClose(totals.offeredBits, 1e8 * (2 + 3 * over + 5 * (18 - over)), 1e-12);
    expect(final.offered).toBe(5e8);
  });

  test('count a flap as down for half of each period, and up at its end', () => {
    const flap = { at: 1, type: 'link-flap', link: 'A-B', period: 0.4, until: 3.1 };
    const { totals, final } = oneLink(1e8, { events: [flap] }).run();
    expectClose(totals.lostBits.deadLink, 1e8 * (5 * 0.2 + 0.1), 1e-9);
    expect(final.delivered).toBe(1e8);
  });
});

test('a router measures the loads of the routes as they are at that very moment', () => {
  const scenario = sketch(
    ['A-B', 'A-C', 'B-T', 'C-T'],
    [
      ['A', 'T', 4e8],
      ['B', 'T', 1e8],
    ],
  );
  const { simulation, router, route } = puppets(scenario, { duration: 2 });
  const sink = simulation.network.node('T');
  let measured: number[] = [];
  route(1, 'A', 'T', 'B', 'C');
  at(simulation, 1, () => {
    measured = [router('B').trafficBps(sink), router('B').originBps(sink), router('C').loadBps(1)];
  });
  simulation.run();
  expect(measured).toEqual([3e8, 1e8, 2e8]);
});
