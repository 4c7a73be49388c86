import { describe, expect, test } from 'vitest';
import { traceTraffic } from '../../../src-main/analysis/inspect/trace.ts';
import { routesOf } from '../../../src-main/analysis/routes.ts';
import type { Simulation } from '../../../src-main/engine/simulation.ts';
import { copyGraph, sharedBy } from '../../../src-main/engine/snapshots/copy.ts';
import { commit } from '../../router/support.ts';
import { simulate } from '../../support/simulate.ts';
import { SWAPPED, wan } from './support.ts';

const BOTH_WAYS = [
  ['branch', '203.0.113.9', 8e8],
  ['isp', '192.0.2.9', 4e8],
];

function linksAt(simulation: Simulation, at: number) {
  simulation.advanceTo(at);
  return simulation.result().final;
}

describe.each(SWAPPED)('$id in the place of OSPF', ({ id }) => {
  test('takes the nearest exit by metric, and the other when that loses its default route', () => {
    const events = [{ at: 30, type: 'link-down', link: 'west-isp' }];
    const simulation = simulate(wan(BOTH_WAYS, { events }), id);
    for (const at of [0, 29]) {
      const { links, delivered } = linksAt(simulation, at);
      expect(links['west-isp'][0]).toBeCloseTo(8e8, 0);
      expect(links['west-isp'][1]).toBeCloseTo(4e8, 0);
      expect(links['east-isp']).toEqual([0, 0]);
      expect(links['a-west'][0] + links['b-west'][0]).toBeCloseTo(8e8, 0);
      expect(delivered).toBeCloseTo(12e8, 0);
    }
    expect(routesOf(simulation).branch['0.0.0.0/0'].protocol).toBe(id);
    const trace = traceTraffic(simulation, { demand: 0 });
    expect(trace.delivered).toBeCloseTo(1, 9);
    expect(trace.paths.map(({ fate }) => fate)).toEqual(trace.paths.map(() => 'delivered'));

    const copy = copyGraph(simulation, { shared: sharedBy(simulation) });
    const { final, incidents, digest, totals } = simulation.run();
    expect(final.links['east-isp'][0]).toBeCloseTo(8e8, 0);
    expect(final.links['branch-east'][1]).toBeCloseTo(4e8, 0);
    expect(final.delivered).toBeCloseTo(12e8, 0);
    expect(incidents[0].convergenceTime).toBeLessThan(5);
    expect(totals.loopSeconds).toBe(0);
    expect(copy.run().digest).toBe(digest);
  });

  test('carries packets the same way', () => {
    const events = [{ at: 30, type: 'link-down', link: 'a-west' }];
    const options = { traffic: 'packet' as const, scale: 500 };
    const { final, totals } = simulate(wan(BOTH_WAYS, { events }), id, options).run();
    expect(final.links['b-west'][0] / 8e8).toBeCloseTo(1, 1);
    expect(final.links['west-isp'][1] / 4e8).toBeCloseTo(1, 1);
    expect(final.links['east-isp']).toEqual([0, 0]);
    expect(totals.deliveredBits / totals.offeredBits).toBeGreaterThan(0.98);
  });

  test('follows a change of metric to another exit', () => {
    const simulation = simulate(wan(BOTH_WAYS), id);
    simulation.act({ type: 'link-metric', link: 'branch-east', metric: 1 });
    const { links } = linksAt(simulation, 20);
    expect(links['east-isp'][0]).toBeCloseTo(8e8, 0);
    expect(links['west-isp'][0]).toBe(0);
  });
});

// Two equal paths share a load evenly at the optimum.
test.each([
  'second-derivative',
  'gallager',
  'newton-bound',
  'segall',
  'gradient-projection',
  'optimal',
])('%s shares the traffic for an exit, and that which enters there', (id) => {
  const parameters: any = id === 'gradient-projection' ? { circuits: 'fluid' } : {};
  const { links } = simulate(wan(BOTH_WAYS, { duration: 300 }), id, { parameters }).run().final;
  expect(links['a-west'][0] / 4e8).toBeCloseTo(1, 1);
  expect(links['a-west'][1] / 2e8).toBeCloseTo(1, 1);
});

test.each(['second-derivative', 'gradient-projection'])('%s balances packets too', (id) => {
  const options = { traffic: 'packet' as const, scale: 500 };
  const { links } = simulate(wan(BOTH_WAYS, { duration: 200 }), id, options).run().final;
  expect(Math.abs(links['a-west'][0] / 4e8 - 1)).toBeLessThan(0.25);
});

describe('what the configured IGP would advertise', () => {
  const statics = {
    '198.51.100.0/25': [{ discard: true, hosts: true }],
    '198.51.100.128/25': [{ discard: true, hosts: true, tag: 7 }],
  };
  const redistributing = (rule = {}) => ({
    ospf: { area: 0, redistribute: [{ source: 'static', ...rule }] },
    staticRoutes: statics,
    policy: { routeMaps: { TAGGED: [{ action: 'permit', match: { tag: 7 } }] } },
  });
  const routeAtBranch = (configs: any, prefix: string) =>
    routesOf(simulate(wan([], {}, configs), 'distance-vector')).branch[prefix]?.via;

  test('leaves out what a route map denies, and what is not redistributed', () => {
    const configs = { a: redistributing({ routeMap: 'TAGGED' }) };
    expect(routeAtBranch(configs, '198.51.100.128/25')).toEqual(['eth0']);
    expect(routeAtBranch(configs, '198.51.100.0/25')).toBeUndefined();
    const unsaid = { a: { ospf: { area: 0 }, staticRoutes: statics } };
    expect(routeAtBranch(unsaid, '198.51.100.0/25')).toBeUndefined();
  });

  // RFC 2328, section 16.4. From the branch, a is 1 away by eth0, and b is 2 away by eth1.
  test.each([
    [{}, {}, ['eth0']],
    [{ metric: 21 }, {}, ['eth1']],
    [{ metric: 1 }, { metric: 500, metricType: 1 }, ['eth1']],
    [{ metric: 6, metricType: 1 }, { metric: 5, metricType: 1 }, ['eth0', 'eth1']],
  ])('chooses between externals %j and %j', (atA, atB, via) => {
    const configs = { a: redistributing(atA), b: redistributing(atB) };
    expect(routeAtBranch(configs, '198.51.100.0/25')).toEqual(via);
  });

  test('is withdrawn with its interface', () => {
    const simulation = simulate(wan([]), 'second-derivative');
    expect(routesOf(simulation).west['192.0.2.0/24'].protocol).toBe('second-derivative');
    simulation.act(commit('branch', { interfaces: { lan0: { shutdown: true } } }));
    simulation.advanceTo(1);
    expect(routesOf(simulation).west['192.0.2.0/24']).toBeUndefined();
  });

  test('includes the default route of a stub area', () => {
    const stub = { areas: { 1: { type: 'stub' } } };
    const plain = { ospf: { area: 0 } };
    const configs = {
      branch: { ospf: { area: 1, ...stub } },
      b: { ospf: { area: 0, ...stub }, interfaces: { eth0: { ospf: { area: 1 } } } },
      west: plain,
      east: plain,
    };
    const routes = routesOf(simulate(wan([], {}, configs), 'distance-vector'));
    expect(routes.branch['0.0.0.0/0'].via).toEqual(['eth1']);
    expect(routes.west['0.0.0.0/0']).toBeUndefined();
  });
});

test('a loop between two tunnels is a loop, and all its traffic is accounted for', () => {
  const always = { ospf: { area: 0, defaultRoute: { originate: 'always' } } };
  const scenario = wan([BOTH_WAYS[0].with(2, 1e6)], {}, { west: always, east: always });
  const simulation = simulate(scenario, 'second-derivative');
  const { final, totals } = simulation.run();
  expect(final.lost.loop).toBeCloseTo(1e6, 3);
  expect(totals.loopSeconds).toBe(60);
  expect(traceTraffic(simulation, { demand: 0 }).inLoop).toHaveLength(2);
});
