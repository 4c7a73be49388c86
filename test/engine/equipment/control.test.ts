import { describe, expect, it } from 'vitest';
import type { Transmission } from '../../../src-main/engine/channels.ts';
import { ControlQueue } from '../../../src-main/engine/equipment/control-queue.ts';
import type { RouterContext } from '../../../src-main/router/protocol.ts';
import { bgpScenario } from '../../protocols/bgp/support.ts';
import { expectClose } from '../../support/close.ts';
import { simulate } from '../../support/simulate.ts';
import { lastPort, withFixedRoutes } from '../packet/fixed-routes.ts';
import { equipped, MODES } from './support.ts';

const link = { id: 'A-B', capacity: 8e6, delay: 0.01 };

/** From time 1, A sends so many messages of 1,000 bytes, which take 1 ms each, in each period. */
const sending = (messages: number, period: number) => (context: RouterContext<unknown>) => {
  lastPort(context);
  if (context.node === 0) context.after(2, 'send');
  return () => {
    for (let count = 0; count < messages; count++) context.send(0, count, 1000);
    context.after(period, 'send');
  };
};

describe.each(MODES)('with %s traffic', (traffic) => {
  it('messages take their time, behind each other and ahead of priority traffic', () => {
    const arrivals: number[] = [];
    const scenario = equipped([link], [{ rate: 12e6, priority: 5 }]);
    const hear = (now: number) => arrivals.push(now);
    const { totals } = withFixedRoutes(scenario, { traffic }, sending(3000, 100), hear).run();
    const allowed = traffic === 'fluid' ? 1e-9 : 0.01;
    expectClose(arrivals[0], 1.011, 0, allowed);
    expectClose(arrivals[2999], 4.01, 0, allowed);
    expectClose(totals.deliveredBits, 17 * 8e6, traffic === 'fluid' ? 1e-3 : 0.01);
  });

  it('a steady stream of them takes its part of the capacity', () => {
    const scenario = equipped([link], [{ rate: 12e6 }], { duration: 40 });
    const { totals } = withFixedRoutes(
      scenario,
      { traffic, measureFrom: 5 },
      sending(2, 0.01),
    ).run();
    expectClose(totals.deliveredBits, 0.8 * 8e6 * 35, 0.01);
  });

  it('a BGP table takes its bytes over the capacity, and BFD stays up meanwhile', () => {
    const has = Array.from({ length: 2000 }, (_, at) => `100.${at >> 8}.${at & 255}.0/24`);
    const interfaces = { eth0: { bfd: { enabled: true } } };
    const { scenario } = bgpScenario(
      [{ id: 'A-B', capacity: 32_000, standby: true }],
      { A: { as: 1, has, interfaces }, B: { as: 2, interfaces } },
      [],
      { duration: 200, events: [{ at: 1, type: 'link-activate', link: 'A-B' }] },
    );
    const sent: Transmission[] = [];
    const messages = { sent: (each: Transmission) => sent.push(each), closed() {} };
    const simulation = simulate(scenario, 'configured', { traffic, messages });
    simulation.run();
    const tables = sent.filter(({ bytes, dir }) => dir === 0 && bytes > 1000);
    // Four bytes for each prefix, sent once.
    expectClose(tables.at(-1)!.arrivesAt - tables[0].sentAt, (2000 * 4 * 8) / 32_000, 0.1);
  });

  it('a link that is cut forgets its queue', () => {
    const arrivals: number[] = [];
    const events = [
      { at: 2, type: 'link-down', link: 'A-B' },
      { at: 3, type: 'link-up', link: 'A-B' },
    ];
    const scenario = equipped([link], [], { events, duration: 7 });
    withFixedRoutes(scenario, { traffic }, sending(20_000, 5), (now) => arrivals.push(now)).run();
    expectClose(
      arrivals.find((at) => at > 2)!,
      6.011,
      1e-9,
    );
  });
});

it('hellos on a fast link leave fluid traffic as it was', () => {
  const rates = new Set<unknown>();
  const simulation = simulate(equipped(['A-B'], [{ rate: '2G' }], { duration: 300 }), 'ospf');
  while (!simulation.finished) {
    rates.add(simulation.traffic.sample.rates);
    simulation.step();
  }
  expect(simulation.result().totals.controlMessages).toBeGreaterThan(50);
  expect(rates.size).toBe(1);
});

it('a hello waits for one packet of a table, and the rest of the table for the hello', () => {
  const queue = new ControlQueue();
  expect(queue.send(0, 1e7, 1e6, true)).toBe(10);
  expectClose(queue.send(1, 1000, 1e6, false), 1.013, 1e-12);
  expectClose(queue.send(1, 1000, 1e6, false), 1.014, 1e-12);
  expectClose(queue.send(2, 1000, 1e6, true), 10.003, 1e-12);
});
