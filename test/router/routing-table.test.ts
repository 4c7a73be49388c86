import { describe, expect, test } from 'vitest';
import { lossesByDemand } from '../../src-main/analysis/inspect/demands.ts';
import { demandsOn } from '../../src-main/analysis/inspect/link.ts';
import { routingTableOf } from '../../src-main/analysis/inspect/routing-table.ts';
import { traceTraffic } from '../../src-main/analysis/inspect/trace.ts';
import { findStrategy, STRATEGIES } from '../../src-main/protocols/strategies.ts';
import { expectClose } from '../support/close.ts';
import { simulate } from '../support/simulate.ts';
import { commit, configured, routeOf } from './support.ts';

// A reaches C directly on eth0, or through B on eth1. Their loopbacks are 10.255.0.1, .3 and .2.
const TRIANGLE = ['A-C', 'A-B', 'B-C'];
const C = '10.255.0.2/32';
const LANS = {
  C: { interfaces: { lan0: { address: '192.0.2.1/24' }, lan1: { address: '198.51.100.1/24' } } },
};
const statics = (staticRoutes: object) => ({ staticRoutes });
const steady = { circuits: 'fluid' };
const parametersOf = (id: string) => (findStrategy(id).family === 'Virtual circuits' ? steady : {});

describe.each(STRATEGIES.map(({ id }) => id))('under %s', (id) => {
  test('traffic for a stub network arrives, in the class of its router', () => {
    const scenario = configured(
      TRIANGLE,
      [
        ['A', '192.0.2.0/24', 1e6],
        ['B', '198.51.100.7', 2e6],
      ],
      LANS,
    );
    const simulation = simulate(scenario, id, { parameters: parametersOf(id) });
    expectClose(simulation.run().final.delivered, 3e6, 1e-9);
    expect(simulation.forwarding.classes.count).toBe(3);
    const protocol = id === 'configured' ? 'ospf' : id;
    expect(routeOf(simulation, 'A', '192.0.2.0/24')).toMatch(new RegExp(`^${protocol} eth`));
  });

  test.each(['fluid', 'packet'] as const)(
    'a longer static route takes only its own %s traffic',
    (traffic) => {
      const demands = [
        ['A', '192.0.2.10', 1e6],
        ['A', '192.0.2.200', 2e6],
        ['A', 'C', 4e6],
      ];
      const scenario = configured(TRIANGLE, demands, LANS, {
        duration: 20,
        arrivals: 'even',
        packetSizes: 'fixed',
      });
      const simulation = simulate(scenario, id, { traffic, parameters: parametersOf(id) });
      // Evenly spaced packets are counted to within one in each second.
      const tolerance = traffic === 'packet' ? 0.01 : 1e-9;
      simulation.advanceTo(5);
      simulation.act(commit('A', statics({ '192.0.2.128/25': [{ discard: true }] })));
      simulation.advanceTo(10);
      expect(simulation.forwarding.classes.count).toBe(4);
      expectClose(simulation.currentFrame().lost.noRoute, 2e6, tolerance);
      expectClose(simulation.currentFrame().delivered, 5e6, tolerance);
      expect([...lossesByDemand(simulation)]).toEqual([0, 2e6, 0]);
      expect(traceTraffic(simulation, { demand: 1 }).blackHoles).toEqual([0]);

      simulation.act(commit('A', statics({ '192.0.2.128/25': null })));
      const { final, incidents } = simulation.run();
      expectClose(final.delivered, 7e6, tolerance);
      expect(final.lost.noRoute).toBe(0);
      if (traffic === 'fluid') expectClose(incidents[0].lostBits, 5 * 2e6, 1e-9);
    },
  );
});

test('a static route outranks a protocol, and gives way while its link is down', () => {
  const scenario = configured(TRIANGLE, [['A', 'C', 1e6]], {
    A: statics({ [C]: [{ interface: 'eth1' }] }),
  });
  const simulation = simulate(scenario, 'ospf');
  expect(simulation.result().final.links['A-B']).toEqual([1e6, 0]);
  const rows = routingTableOf(simulation, 0).filter(({ prefix }) => prefix === C);
  expect(rows).toMatchObject([
    { protocol: 'static', preference: 1, selected: true, nextHops: [{ address: '10.0.0.3' }] },
    { protocol: 'ospf', preference: 110, metric: 1, selected: false },
  ]);
  simulation.act({ type: 'link-down', link: 'A-B' });
  simulation.advanceTo(20);
  expect(routeOf(simulation, 'A', C)).toBe('ospf eth0');
  // The route is withdrawn when the cut is detected, with no wait for SPF.
  expectClose(simulation.result().totals.lostBits.deadLink, 0.15 * 1e6, 1e-9);
  simulation.act({ type: 'link-up', link: 'A-B' });
  expect(simulation.run().final.links['A-B']).toEqual([1e6, 0]);
});

test('a router keeps its configuration through a restart, and has no routes meanwhile', () => {
  const simulation = simulate(configured(TRIANGLE), 'ospf');
  simulation.act({ type: 'node-down', node: 'A' });
  simulation.act(commit('A', statics({ [C]: [{ interface: 'eth1' }] })));
  expect(routingTableOf(simulation, 0)).toEqual([]);
  expect(simulation.forwarding.hasRoute(0, 1)).toBe(false);
  simulation.act({ type: 'node-up', node: 'A' });
  simulation.run();
  expect(routeOf(simulation, 'A', C)).toBe('static eth1');
});

test('two static routes that point at each other are a loop, at once and for good', () => {
  const simulation = simulate(configured(TRIANGLE, [['A', 'C', 1e6]]), 'ospf');
  simulation.act({
    type: 'configure',
    changes: [
      { node: 'A', config: statics({ [C]: [{ via: '10.0.0.3' }] }) },
      { node: 'B', config: statics({ [C]: [{ via: '10.0.0.2' }] }) },
    ],
  });
  const { final, totals, incidents } = simulation.run();
  expect(final.lost.loop).toBe(1e6);
  // 64 hops, half of them each way.
  expect(final.links['A-B']).toEqual([32e6, 32e6]);
  expect(totals.loopSeconds).toBe(60);
  expect(incidents[0].convergenceTime).toBe(0);
});

test('a next hop that is not a neighbour follows the route to it', () => {
  const configs = { ...LANS, A: statics({ '192.0.2.0/25': [{ via: '10.255.0.3' }] }) };
  const simulation = simulate(configured(TRIANGLE, [['A', '192.0.2.9', 1e6]], configs), 'ospf');
  expect(routeOf(simulation, 'A', '192.0.2.0/25')).toBe('static eth1');
  simulation.act({ type: 'link-metric', link: 'A-B', metric: 5 });
  expect(simulation.run().final.links['A-C']).toEqual([1e6, 0]);
  expect(routeOf(simulation, 'A', '192.0.2.0/25')).toBe('static eth0');
});

test.each([
  ['ospf', 'fluid'],
  ['ospf', 'packet'],
  ['balanced', 'fluid'],
  ['vc-shortest-path', 'fluid'],
  ['vc-shortest-path', 'packet'],
] as const)('a router can black-hole a host on its own network (%s, %s)', (id, traffic) => {
  const configs = { C: { ...LANS.C, ...statics({ '192.0.2.66/32': [{ discard: true }] }) } };
  const demands = [
    ['A', '192.0.2.66', 3e6],
    ['A', '192.0.2.67', 1e6],
  ];
  const scenario = configured(['A-C'], demands, configs, {
    duration: 10,
    arrivals: 'even',
    packetSizes: 'fixed',
  });
  const { final } = simulate(scenario, id, { traffic, parameters: parametersOf(id) }).run();
  const tolerance = traffic === 'packet' ? 0.01 : 1e-9;
  expectClose(final.links['A-C'][0], 4e6, tolerance);
  expectClose(final.lost.noRoute, 3e6, tolerance);
  expectClose(final.delivered, 1e6, tolerance);
});

test('circuits and static routes carry traffic for one router side by side', () => {
  const configs = {
    A: statics({ [C]: [{ interface: 'eth1' }] }),
    B: statics({ '0.0.0.0/0': [{ interface: 'eth1' }] }),
  };
  const scenario = configured(
    TRIANGLE,
    [
      ['A', 'C', 1e6],
      ['B', 'C', 2e6],
    ],
    configs,
  );
  const simulation = simulate(scenario, 'vc-shortest-path', { parameters: steady });
  const { final } = simulation.run();
  expect(simulation.forwarding.pinned.map(Boolean)).toEqual([false, true]);
  expectClose(final.delivered, 3e6, 1e-9);
  expectClose(final.links['B-C'][0], 3e6, 1e-9);
  expect(demandsOn(simulation, 4).map(({ demand, bps }) => [demand, Math.round(bps)])).toEqual([
    [1, 2e6],
    [0, 1e6],
  ]);
});

describe('several protocols at once', () => {
  // OSPF goes round by B for the metric, and distance vector goes straight for the hop count.
  const scenario = configured(
    [{ id: 'A-C', metric: 9 }, 'A-B', 'B-C'],
    [['A', 'C', 1e6]],
    {},
    { duration: 200 },
  );
  const [ospf, vector, circuits] = ['ospf', 'distance-vector', 'vc-shortest-path'].map(
    findStrategy,
  );

  test.each([
    [ospf, [vector], 'ospf eth1'],
    [vector, [ospf], 'ospf eth1'],
    [ospf, [{ ...vector, preference: 90 }], 'distance-vector eth0'],
    [ospf, [vector, { ...circuits, preference: 7 }], 'vc-shortest-path eth0'],
    [ospf, [vector, { ...circuits, preference: 200 }], 'ospf eth1'],
  ])('the most preferred route carries the traffic (%#)', (first, alongside, route) => {
    const simulation = simulate(scenario, { ...first, alongside });
    const { links } = simulation.run().final;
    expect(routeOf(simulation, 'A', C)).toBe(route);
    expect(routingTableOf(simulation, 0).filter(({ prefix }) => prefix === C)).toHaveLength(
      1 + alongside.length,
    );
    expect([links['A-C'][0] > 0, links['A-B'][0] > 0]).toEqual([
      route.endsWith('0'),
      route.endsWith('1'),
    ]);
  });

  test('the next takes over when the first loses its routes, and hands them back', () => {
    const simulation = simulate(scenario, { ...ospf, alongside: [vector] });
    // Hellos that do not match end all of A's adjacencies, and no link goes down.
    simulation.act(commit('A', { protocols: { ospf: { helloInterval: 5 } } }));
    simulation.advanceTo(100);
    expect(routeOf(simulation, 'A', C)).toBe('distance-vector eth0');
    expect(simulation.currentFrame().delivered).toBe(1e6);
    simulation.act(commit('A', { protocols: { ospf: { helloInterval: null } } }));
    simulation.run();
    expect(routeOf(simulation, 'A', C)).toBe('ospf eth1');
  });
});
