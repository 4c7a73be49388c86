import { describe, expect, it } from 'vitest';
import { demandsOn, inspectLink } from '../../../src-main/analysis/inspect/link.ts';
import { traceTraffic } from '../../../src-main/analysis/inspect/trace.ts';
import { totalLost } from '../../../src-main/model/loss.ts';
import { STRATEGIES } from '../../../src-main/protocols/strategies.ts';
import { expectClose } from '../../support/close.ts';
import { at, simulate } from '../../support/simulate.ts';
import { lastPort, withFixedRoutes } from '../packet/fixed-routes.ts';
import { equipped, MODES } from './support.ts';

const hashed = (links: any[], demands: object[], rest = {}) =>
  equipped(links, demands, { hashing: true, duration: 1, ...rest });
const seeds = (count: number) => Array.from({ length: count }, (_, index) => index + 1);
const DIAMOND = ['A-C', 'A-D', 'C-B', 'D-B'];

/** The part of a demand that takes the first of two equal paths. */
const firstShare = (flows: object, seed: number) =>
  simulate(hashed(DIAMOND, [{ rate: 1e8, flows }]), 'ospf', { seed }).traffic.sample.loadBps[0] /
  1e8;

it('a flow keeps to one path, which the seed decides', () => {
  expect(new Set(seeds(12).map((seed) => firstShare({ count: 1 }, seed)))).toEqual(new Set([0, 1]));
});

it.each([10, 1e6])('%s flows split with the mean and variance of so many coins', (count) => {
  const errors = seeds(100).map(
    (seed) => (firstShare({ count }, seed) - 0.5) * 2 * Math.sqrt(count),
  );
  const mean = (values: number[]) => values.reduce((sum, each) => sum + each) / values.length;
  expectClose(mean(errors), 0, 0, 0.4);
  expectClose(mean(errors.map((error) => error ** 2)), 1, 0.5);
});

it('a large flow unbalances equal paths by its own size', () => {
  expectClose(Math.abs(firstShare({ count: 1e9, large: [0.4] }, 1) - 0.5), 0.2, 1e-3);
});

it('each router has its own hash, so a second split is even too', () => {
  const links = ['A-C', 'A-D', 'C-B', 'C-B#2', 'D-B', 'D-B#2'];
  const { links: loads } = simulate(hashed(links, [{ rate: 1e8 }]), 'ospf').run().final;
  for (const id of links.slice(2)) expectClose(loads[id][0], 2.5e7, 0.22);
});

describe.each(MODES)('with %s traffic', (traffic) => {
  const bundle = { id: 'A-B', capacity: 4e7, bundle: { members: 4 } };
  const lossOf = (scenario: ReturnType<typeof hashed>) => {
    const { totals } = simulate(scenario, 'ospf', { traffic, duration: 20, measureFrom: 2 }).run();
    return totals.lostBits.overflow / totals.offeredBits;
  };

  it('a large flow overflows its member while the bundle has room', () => {
    const scenario = hashed([bundle], [{ rate: 2e7, flows: { large: [1] } }]);
    expectClose(lossOf(scenario), 0.5, 0.03);
    expect(lossOf({ ...scenario, hashing: false })).toBe(0);
  });

  it('the inspector shows which member is full', () => {
    const scenario = hashed([bundle], [{ rate: 2e7, flows: { large: [1] } }], { duration: 3 });
    const simulation = simulate(scenario, 'ospf', { traffic });
    simulation.run();
    const { members } = inspectLink(simulation, 0).directions[0];
    const [full, ...idle] = members.sort((a, b) => b.loadBps - a.loadBps);
    expectClose(full.passFraction, 0.5, 0.1);
    expectClose(full.hopSeconds, 0.051, 0.1);
    expect(idle.map(({ loadBps }) => loadBps)).toEqual([0, 0, 0]);
  });

  it('the peak and the cost count each member by its own load', () => {
    const scenario = hashed([bundle], [{ rate: 5e6, flows: { large: [1] } }], { duration: 20 });
    const { final } = simulate(scenario, 'ospf', { traffic }).run();
    expectClose(final.maxUtilization, 0.5, 0.04);
    expectClose(final.cost, 1 / 4, 0.08);
  });

  it('flows move to the members that are left', () => {
    const events = [1, 2, 4].map((member) => ({
      at: 1,
      type: 'link-member-down',
      link: 'A-B',
      member,
    }));
    expectClose(lossOf(hashed([bundle], [{ rate: 2e7 }], { events })), 0.5, 0.03);
  });

  it('flows go round a loop until their hop limit', () => {
    const scenario = hashed(['C-A', 'C-B', 'A-B'], [{ to: 'C', rate: 1e6, flows: { count: 3 } }], {
      duration: 4,
    });
    const { totals, final } = withFixedRoutes(scenario, { traffic }, lastPort).run();
    expectClose(totals.lostBits.loop / totals.offeredBits, 1, 0.04);
    expectClose(final.links['A-B'][0], 32e6, 0.25);
  });
});

it.each(['ospf', 'balanced'])('packets take the ways of fluid flows under %s', (strategy) => {
  const links = [...DIAMOND, 'C-D', 'C-B#2'].map((id) => ({
    id,
    capacity: 6e7,
    bundle: { members: 3 },
  }));
  const demands = [
    { rate: 6e6, flows: { count: 3, large: [0.5] } },
    { from: 'D', to: 'A', rate: 1e6, flows: { count: 2 }, priority: 1 },
  ];
  for (const seed of seeds(3)) {
    const [fluid, packet] = MODES.map((traffic) => {
      const simulation = simulate(hashed(links, demands, { duration: 10 }), strategy, {
        traffic,
        seed,
      });
      simulation.run();
      return simulation.traffic.sample.byLane.loadBps;
    });
    fluid.forEach((bps, lane) => expectClose(packet[lane], bps, 0.3));
  }
});

it('flows keep to one tunnel, one path within it and one of several exits', () => {
  const links = ['A-C', 'A-D', 'C-B', 'D-B', 'C-E', 'D-E', 'B-F', 'E-F'];
  const scenario = hashed(links, [{ to: 'F', rate: 8e6, flows: { count: 8 } }], { duration: 10 });
  const [fluid, packet] = MODES.map((traffic) => {
    const simulation = simulate(scenario, 'ospf', { traffic });
    const { forwarding, network } = simulation;
    const [sink, ...exits] = ['F', 'B', 'E'].map((id) => network.node(id));
    at(simulation, 1, () => {
      for (const exit of exits) forwarding.setDelivery(exit, sink, true);
      forwarding.setTunnels(
        0,
        sink,
        exits.map((to) => ({ to, share: 0.5 })),
      );
    });
    const { final } = simulation.run();
    expectClose(final.delivered, 8e6, 0.05);
    return links.map((id) => Math.round(final.links[id][0] / 1e6));
  });
  expect(packet).toEqual(fluid);
  expect(fluid.slice(2, 6).filter(Boolean).length).toBeGreaterThan(2);
  expect(fluid.slice(6)).toEqual([0, 0]);
});

it('the inspector sees the paths that the flows take', () => {
  const simulation = simulate(hashed(DIAMOND, [{ rate: 1e8, flows: { count: 5 } }]), 'ospf');
  const [bps] = simulation.traffic.sample.loadBps;
  expectClose(demandsOn(simulation, 0)[0].bps, bps, 1e-12);
  const { paths } = traceTraffic(simulation, { demand: 0 });
  expectClose(paths.find(({ dirs }) => dirs[0] === 0)!.fraction, bps / 1e8, 1e-12);
});

it.each(STRATEGIES.map(({ id }) => id))(
  '%s accounts for every bit through failures',
  (strategy) => {
    const links = [...DIAMOND, 'C-D'].map((id) => ({ id, capacity: 2e6, bundle: { members: 2 } }));
    const demands = [
      { rate: 3e6, flows: { count: 4, large: [0.3] } },
      { from: 'C', to: 'D', rate: 1e6, priority: 1, flows: { count: 20 } },
    ];
    const events = [
      { at: 3, type: 'link-member-down', link: 'C-B', member: 2 },
      { at: 5, type: 'link-down', link: 'D-B' },
      { at: 7, type: 'node-down', node: 'C' },
      { at: 9, type: 'node-up', node: 'C' },
      { at: 14, type: 'demand-scale', factor: 0 },
    ];
    for (const traffic of MODES) {
      const scenario = hashed(links, demands, { events, duration: 16 });
      const { totals } = simulate(scenario, strategy, { traffic }).run();
      expectClose(totals.deliveredBits + totalLost(totals.lostBits), totals.offeredBits, 1e-9);
      const [high, low] = totals.priorities!;
      expectClose(high.offeredBits + low.offeredBits, totals.offeredBits, 1e-9);
      expectClose(high.deliveredBits + low.deliveredBits, totals.deliveredBits, 1e-9);
    }
  },
);
