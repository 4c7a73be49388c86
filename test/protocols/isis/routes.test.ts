// Every link has metric 1 unless it says otherwise, and a loopback adds 10.
import { describe, expect, test } from 'vitest';
import { expectedFor, loadCase } from '../../support/cases.ts';
import { expectClose } from '../../support/close.ts';
import { simulate } from '../../support/simulate.ts';
import { commit, onPort } from '../configure.ts';
import { ringOf } from '../watch.ts';
import { isisRun } from './support.ts';

const DEFAULT = '0.0.0.0/0';

test('on a drawn network the loads are those of equal-cost shortest paths', () => {
  const { links } = simulate(loadCase('fork'), 'isis').run().final;
  for (const [link, both] of Object.entries<number[]>(expectedFor('fork').ospf.loads)) {
    both.forEach((bps, way) => expectClose(links[link][way], bps, 1e-9));
  }
});

test('only the best of parallel links are used, each way by its own metric', () => {
  const { route } = isisRun(['A-B', 'A-B#2', { id: 'A-B#3', metric: 2, reverse: { metric: 1 } }]);
  expect([route('A', 'B'), route('B', 'A')]).toEqual(['11 eth0,eth1', '11 eth0,eth1,eth2']);
});

test('an overloaded router is reached, but never crossed, even as a last resort', () => {
  const { route, explain } = isisRun(['A-B', 'B-C'], { B: { drained: true } });
  expect([route('A', 'B'), route('A', 'C'), route('B', 'C')]).toEqual([
    '11 eth0',
    undefined,
    '11 eth1',
  ]);
  expect(explain('A', 'C').candidates[0].reason).toContain('avoids overloaded routers');
});

test('a drained interface has the highest usable metric, and a passive one only its subnet', () => {
  const { route } = isisRun(['A-B', 'B-C'], {
    A: onPort(0, { drained: true }),
    B: onPort(1, { isis: { passive: true, metric: 7 } }),
  });
  expect([route('A', 'B'), route('A', '10.0.0.2/31'), route('A', 'C')]).toEqual([
    `${2 ** 24 - 2 + 10} eth0`,
    `${2 ** 24 - 2 + 7} eth0`,
    undefined,
  ]);
});

describe('two levels', () => {
  // A is inside area 1, whose ways out are N and F. Z is in the backbone, much nearer to F.
  const links = ['A-N', { id: 'A-F', metric: 2 }, { id: 'N-Z', metric: 20 }, 'F-Z'];
  const area = (border: object = {}, inside: object = {}, rest = {}) => {
    const both = { isis: { level: 'level-1-2', ...border }, ...rest };
    return isisRun(links, {
      A: { isis: { level: 'level-1', ...inside } },
      N: both,
      F: both,
      Z: { isis: { area: '49.0002' } },
    });
  };
  const policy = {
    prefixLists: { Z: [{ action: 'permit', prefix: '10.255.0.4/32' }] },
    routeMaps: { LEAK: [{ action: 'permit', match: { prefixList: 'Z' } }] },
  };

  test('level 1 leaves by the nearest attached router, and level 2 knows the whole area', () => {
    const { route } = area();
    expect([route('A', DEFAULT), route('A', 'Z'), route('Z', 'A')]).toEqual([
      '1 eth0',
      undefined,
      '13 eth1',
    ]);
    expect([route('N', DEFAULT), route('Z', DEFAULT)]).toEqual([undefined, undefined]);
  });

  test('a leaked route finds the best way out, loses to level 2, and is not carried back up', () => {
    const { simulation, route, explain } = area({ leakRouteMap: 'LEAK' }, {}, { policy });
    expect([route('A', 'Z'), route('N', 'Z')]).toEqual(['13 eth1', '30 eth1']);
    expect(explain('N', 'Z').decision).toBe(
      'Whatever the metrics, a level 2 route is preferred to a route leaked from level 2.',
    );
    simulation.act({ type: 'node-down', node: 'Z' });
    simulation.advanceTo(5);
    expect(['A', 'N', 'F'].map((id) => route(id, 'Z') ?? route(id, DEFAULT))).toEqual([
      undefined,
      undefined,
      undefined,
    ]);
  });

  test('a level 1 route wins over a shorter one of level 2', () => {
    const both = { isis: { level: 'level-1-2' }, ...onPort(1, { isis: { level: 'level-2' } }) };
    const { route } = isisRun(['A-B', 'C-B', 'A-C'], {
      A: both,
      B: { isis: { level: 'level-1' } },
      C: both,
    });
    expect(route('A', 'C')).toBe('12 eth0');
  });

  test('an overloaded router is no way out', () => {
    const { simulation, route } = area();
    simulation.act({ type: 'node-drain', node: 'N' });
    simulation.run();
    expect(route('A', DEFAULT)).toBe('2 eth1');
  });

  test('the attached bit can be withheld or ignored, and an advertised default comes first', () => {
    expect(area({ noAttachedBit: true }).route('A', DEFAULT)).toBeUndefined();
    expect(area({}, { ignoreAttachedBit: true }).route('A', DEFAULT)).toBeUndefined();
    const { simulation, route } = area();
    simulation.act(
      commit('F', { isis: { defaultRoutes: [{ level: 'level-1', always: true, metric: 50 }] } }),
    );
    simulation.run();
    expect(route('A', DEFAULT)).toBe('52 eth1');
  });

  test('each level can have its own metric', () => {
    const both = { isis: { level: 'level-1-2' } };
    const { router } = isisRun(['A-B'], {
      A: { ...both, ...onPort(0, { isis: { level1Metric: 5 } }) },
      B: both,
    });
    expect(router('A').decision.topologies.map(({ cost }) => cost[1])).toEqual([5, 1]);
  });
});

describe('redistribution', () => {
  const [LOW, HIGH] = ['192.0.2.0/25', '192.0.2.128/25'];
  const discard = [{ discard: true }];

  test('follows the table and the route map, and leaves out the default route', () => {
    const routeMaps = (action: string) => ({
      OUT: [{ action, match: { prefixList: 'LOW' }, set: { metric: 70 } }, { action: 'permit' }],
    });
    const { simulation, route, explain } = isisRun(['A-B'], {
      B: {
        staticRoutes: { [LOW]: discard, [HIGH]: discard, [DEFAULT]: discard },
        policy: {
          prefixLists: { LOW: [{ action: 'permit', prefix: LOW }] },
          routeMaps: routeMaps('permit'),
        },
        isis: {
          redistribute: [{ source: 'static', level: 'level-2', metric: 5, routeMap: 'OUT' }],
        },
      },
    });
    const routes = () => [LOW, HIGH, DEFAULT].map((prefix) => route('A', prefix));
    expect(routes()).toEqual(['71 eth0', '6 eth0', undefined]);
    simulation.act(commit('B', { policy: { routeMaps: routeMaps('deny') } }));
    simulation.advanceTo(10);
    expect(routes()).toEqual([undefined, '6 eth0', undefined]);
    expect(explain('B', LOW).candidates[0].policy!.at(-1)!.line).toBe('route-map OUT deny 10');
    simulation.act(commit('B', { staticRoutes: { [HIGH]: null } }));
    simulation.run();
    expect(routes()).toEqual([undefined, undefined, undefined]);
  });

  test('originates a default only while it has one, and equal offers share the traffic', () => {
    const isis = { defaultRoutes: [{ level: 'level-2' }] };
    const { simulation, route, explain } = isisRun(ringOf('ABCD'), {
      B: { isis, staticRoutes: { [DEFAULT]: discard } },
      D: { isis },
    });
    expect(route('A', DEFAULT)).toBe('1 eth0');
    simulation.act(commit('D', { staticRoutes: { [DEFAULT]: discard } }));
    simulation.run();
    expect(route('A', DEFAULT)).toBe('1 eth0,eth1');
    expect(explain('A', DEFAULT).candidates.map(({ verdict }) => verdict)).toEqual([
      'best',
      'shared',
    ]);
  });

  test.each([
    [{ redistribute: [{ source: 'isis', level: 'level-1' }] }, 'use leakRouteMap'],
    [{ leakRouteMap: 'NONE' }, '"NONE" is not defined'],
  ])('refuses %j', (isis, message) => {
    expect(() => isisRun(['A-B'], { A: { isis } })).toThrow(message);
  });
});
