// The expected metrics follow from RFC 2328 and RFC 3101, or are what FRR 8.4.4 shows.
import { describe, expect, test } from 'vitest';
import { commit } from '../configure.ts';
import { HOSTS, loopback, network, staticRoutes } from './support.ts';

const DEFAULT = '0.0.0.0/0';
const area1 = (given: object, rest = {}) => ({ ospf: { areas: { 1: given }, ...rest } });
const redistribute = (given = {}) => ({ redistribute: [{ source: 'static', ...given }] });
const boundary = (given = {}) => ({ staticRoutes, ospf: redistribute(given) });

describe('areas', () => {
  const chain = ['AB 0 10', 'BC 1 5', 'CD 1 2'];

  test('a path inside the area beats a cheaper one through the backbone', () => {
    const { route, explain } = network(['AB 0 1', 'AC 1 1', 'BD 1 1', 'CD 1 50']);
    expect(route('C', loopback('D'))).toBe('50 CD');
    expect(explain('C', loopback('B')).candidates.map(({ verdict }) => verdict)).toEqual([
      'best',
      'lost',
    ]);
    expect(explain('C', loopback('B')).candidates[1].reason).toBe('Its cost is 51, against 2.');
  });

  test('a router in two areas and not in the backbone joins nothing', () => {
    const { route } = network(['AB 1 1', 'BC 2 1']);
    expect([route('B', loopback('C')), route('A', loopback('C'))]).toEqual(['1 BC', undefined]);
  });

  test('a stub area gets a default route in place of externals, and then of summaries too', () => {
    const stub = area1({ type: 'stub' });
    const { route, after } = network(chain, { A: boundary(), B: stub, C: stub, D: stub });
    const seen = () => [DEFAULT, HOSTS, loopback('A')].map((prefix) => route('D', prefix));
    expect(seen()).toEqual(['8 CD', undefined, '17 CD']);
    after(commit('B', area1({ noSummary: true, defaultCost: 30 })));
    expect(seen()).toEqual(['37 CD', undefined, undefined]);
  });

  test('a range costs what its farthest part does, and its border router discards the gaps', () => {
    const prefix = '10.1.0.0/16';
    const { route, after } = network(chain, { B: area1({ ranges: [{ prefix }] }) });
    const seen = () => [route('A', prefix), route('A', '10.1.2.0/24'), route('B', prefix)];
    expect(seen()).toEqual(['17 AB', undefined, '0 discard']);
    after(commit('B', area1({ ranges: [{ prefix, hidden: true }] })));
    expect(seen()).toEqual([undefined, undefined, undefined]);
    after(commit('B', area1({ ranges: null })));
    expect(seen()).toEqual([undefined, '17 AB', undefined]);
  });

  test('filters keep summaries from entering or leaving', () => {
    const policy = {
      prefixLists: { LINKS: [{ action: 'permit', prefix: '10.0.0.0/15', le: 24 }] },
    };
    const { route } = network(chain, {
      B: { policy, ...area1({ filterIn: 'LINKS', filterOut: 'LINKS' }) },
    });
    expect([route('A', '10.1.2.0/24'), route('A', loopback('D'))]).toEqual(['17 AB', undefined]);
    expect([route('D', '10.0.0.0/24'), route('D', loopback('A'))]).toEqual(['17 CD', undefined]);
  });

  test('a drained router advertises 65,535 for transit, and its subnets as before', () => {
    const { route } = network(['AB 0 1', 'BC 0 3'], { B: { drained: true } });
    expect([loopback('B'), '10.0.1.0/24', loopback('C')].map((each) => route('A', each))).toEqual([
      '1 AB',
      '4 AB',
      '65536 AB',
    ]);
  });

  test('a second address of an interface can be left out', () => {
    const lo = {
      secondary: ['10.9.0.1/32', '10.9.0.2/32'],
      ospf: { addresses: { '10.9.0.2/32': 'none' } },
    };
    const { route } = network(['AB 0 1'], { B: { interfaces: { lo } } });
    expect([route('A', '10.9.0.1/32'), route('A', '10.9.0.2/32')]).toEqual(['1 AB', undefined]);
  });

  test('a loopback is advertised as one host, which its own router shows too', () => {
    const lo = { address: '10.9.0.1/24', ospf: { cost: 7 } };
    const { route } = network(['AB 0 1'], { B: { interfaces: { lo } } });
    expect([
      route('A', '10.9.0.0/24'),
      route('A', '10.9.0.1/32'),
      route('B', '10.9.0.1/32'),
    ]).toEqual([undefined, '8 AB', '7 lo']);
  });

  test('maximumPaths limits the next hops, and preference ranks the routes', () => {
    const { route, after } = network(['AB 0 1', 'AC 0 1', 'BD 0 1', 'CD 0 1'], {
      A: { staticRoutes: { [loopback('D')]: [{ discard: true, preference: 150 }] } },
    });
    expect(route('A', loopback('D'))).toBe('2 AB,AC');
    after(commit('A', { ospf: { maximumPaths: 1 } }));
    expect(route('A', loopback('D'))).toBe('2 AB');
    after(commit('A', { ospf: { preference: 200 } }));
    expect(route('A', loopback('D'))).toBe('0 discard');
  });
});

describe('externals', () => {
  test.each([
    [{}, {}, '20 AB', 'its exit is the nearest'],
    [{}, { metric: 19 }, '19 BC', 'its external metric is the lowest'],
    [{}, { metric: 90, metricType: 1 }, '95 BC', 'that type of path comes before'],
    [{ metricType: 1 }, { metric: 16, metricType: 1 }, '21 AB,BC', '2 next hops tie'],
  ])('%j at cost 1 against %j at cost 5', (near, far, expected, why) => {
    const { route, explain } = network(['AB 0 1', 'BC 0 5'], {
      A: boundary(near),
      C: boundary(far),
    });
    expect(route('B', HOSTS)).toBe(expected);
    expect(explain('B', HOSTS).decision).toContain(why);
  });

  test('cross areas by an ASBR summary, and are flushed and then forgotten when they go', () => {
    const { route, after, router, simulation } = network(['AB 1 1', 'BC 0 2', 'CD 2 4'], {
      A: boundary({ metricType: 1 }),
    });
    expect(route('D', HOSTS)).toBe('27 CD');
    after(commit('A', { staticRoutes: { [HOSTS]: null } }), 1);
    expect([route('D', HOSTS), router('D').externals.all().length]).toEqual([undefined, 1]);
    simulation.advanceTo(70);
    expect(router('D').externals.all()).toEqual([]);
  });

  test('of an earlier life are flushed after a restart', () => {
    const { route, after } = network(['AB 0 1'], { A: boundary() });
    after({ type: 'node-down', node: 'A' });
    after(commit('A', { staticRoutes: { [HOSTS]: null } }));
    after({ type: 'node-up', node: 'A' });
    expect([route('B', loopback('A')), route('B', HOSTS)]).toEqual(['1 AB', undefined]);
  });

  test("of a dead router run out, and a living one's do not", () => {
    const { after, router } = network(['AB 0 1', 'BC 0 1'], { A: boundary(), C: boundary() });
    after({ type: 'node-down', node: 'A' }, 5600);
    expect(
      router('B')
        .externals.all()
        .map(({ origin }) => router('B').index.nameOf(origin)),
    ).toEqual(['C']);
  });

  test('name a next hop on an OSPF subnet, so that others go straight to it', () => {
    const A = {
      staticRoutes: { [HOSTS]: [{ via: '10.0.1.2' }] },
      ospf: redistribute({ metricType: 1 }),
    };
    const { route } = network(['AB 0 1', 'AC 0 7', 'BC 0 1'], {
      A,
      C: { interfaces: { AC: { ospf: { passive: true } } } },
    });
    expect(route('B', HOSTS)).toBe('28 AB,BC');
  });

  test('pass through a route map, which the explanation quotes, and a summary address', () => {
    const policy = (action: string) => ({ routeMaps: { OUT: [{ action, set: { metric: 3 } }] } });
    const { route, after, explain } = network(['AB 0 1'], {
      A: { ...boundary({ routeMap: 'OUT' }), policy: policy('permit') },
    });
    expect(route('B', HOSTS)).toBe('3 AB');
    after(commit('A', { ospf: { summaryAddresses: [{ prefix: '192.0.0.0/16' }] } }));
    expect([route('B', HOSTS), route('B', '192.0.0.0/16')]).toEqual([undefined, '20 AB']);
    after(commit('A', { policy: policy('deny') }));
    expect(route('B', '192.0.0.0/16')).toBeUndefined();
    expect(explain('A', HOSTS).candidates[0].policy).toEqual([
      { line: 'route-map OUT deny 10', effect: 'denies it' },
    ]);
  });

  test('include a default route always, or while the router has one', () => {
    const { route, after } = network(['AB 0 1'], {
      A: { ospf: { defaultRoute: { originate: 'if-present' } } },
    });
    expect(route('B', DEFAULT)).toBeUndefined();
    after(commit('A', { staticRoutes: { [DEFAULT]: [{ discard: true }] } }));
    expect(route('B', DEFAULT)).toBe('10 AB');
    after(
      commit('A', {
        staticRoutes: { [DEFAULT]: null },
        ospf: { defaultRoute: { originate: 'always' } },
      }),
    );
    expect(route('B', DEFAULT)).toBe('1 AB');
  });

  test.each([
    [false, '20 AB'],
    [true, undefined],
  ])(
    'of the other border router of a stub area, with boundaryByAnyArea %s',
    (boundaryByAnyArea, expected) => {
      const stub = { type: 'stub' };
      const { route } = network(['AB 0 1', 'AC 1 1', 'BC 1 1'], {
        A: area1(stub, { boundaryByAnyArea }),
        B: { staticRoutes, ...area1(stub, redistribute()) },
        C: area1(stub),
      });
      expect(route('A', HOSTS)).toBe(expected);
    },
  );
});

describe('an NSSA', () => {
  const nssa = (ofB = {}, ofC = {}, rest = {}) =>
    network(['AB 0 1', 'AC 0 10', 'BD 1 2', 'CD 1 2'], {
      B: area1({ type: 'nssa', ...ofB }, rest),
      C: area1({ type: 'nssa', ...ofC }),
      D: { staticRoutes, ...area1({ type: 'nssa' }, redistribute({ metric: 50, metricType: 1 })) },
    });
  const translators = ({ explain }: ReturnType<typeof nssa>) =>
    explain('A', HOSTS).candidates.flatMap(({ title, verdict }) =>
      verdict === 'dropped' ? [] : title.at(-1),
    );

  test('is translated by the highest id, and traffic still takes the nearest way in', () => {
    const run = nssa();
    expect([translators(run), run.route('A', HOSTS)]).toEqual([['C'], '53 AB']);
    run.after({ type: 'node-down', node: 'C' });
    expect([translators(run), run.route('A', HOSTS)]).toEqual([['B'], '53 AB']);
  });

  test('or by the one that is told to', () => {
    expect(translators(nssa({ translator: 'always' }))).toEqual(['B']);
  });

  test("can be translated with another metric, which the NSSA's own border routers do not use", () => {
    const { route } = nssa({}, { translatedMetric: 20 });
    expect([route('A', HOSTS), route('B', HOSTS)]).toEqual(['23 AB', '52 BD']);
  });

  test('with staleNssa goes untranslated once its translator is dead', () => {
    const { after, route } = nssa({}, {}, { staleNssa: true });
    after({ type: 'node-down', node: 'C' });
    expect(route('A', HOSTS)).toBeUndefined();
  });
});

test.each([
  [{ areas: { 0: { type: 'stub' } } }, 'the backbone cannot be a stub area or an NSSA'],
  [{ areas: { 1: { noSummary: true } } }, 'is only for a stub area or an NSSA'],
  [{ areas: { 1: { type: 'stub', translator: 'always' } } }, 'is only for an NSSA'],
  [{ areas: { 1: { filterIn: 'X' } } }, 'the prefix list "X" is not defined'],
  [{ redistribute: [{ source: 'ospf' }] }, 'cannot take in its own routes'],
  [{ forwardingInterfaces: ['eth9'] }, 'eth9'],
])('%j is refused', (ospf, message) => {
  expect(() => network(['AB 0 1'], { A: { ospf } })).toThrow(message);
});
