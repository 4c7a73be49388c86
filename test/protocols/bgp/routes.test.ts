import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { routesOf } from '../../../src-main/analysis/routes.ts';
import { formatPrefix } from '../../../src-main/model/address.ts';
import { comparable, fromFrr } from '../../formats/configs/support.ts';
import { simulate } from '../../support/simulate.ts';
import { bgpLab, deny, onSegment, P, permit, segment } from './support.ts';

const HALF = '198.51.100.128/25';

/** P goes from X to A, on to B in the same AS, and out to Y. */
const line = (a: any = {}, x: any = {}) =>
  bgpLab(['X-A', 'A-B', 'B-Y'], {
    X: { as: 2, has: [P, HALF], ...x },
    A: { as: 1, ...a, peers: { B: {}, ...a.peers } },
    B: { as: 1 },
    Y: { as: 3 },
  });
const holders = (lab: ReturnType<typeof line>, prefix = P) =>
  ['A', 'B', 'Y'].filter((id) => lab.route(id, prefix)).join('');
const sending = (set: any) => ({
  policy: { routeMaps: { OUT: [permit({ set })] } },
  peers: { A: { export: { routeMap: 'OUT' } } },
});

describe('policy', () => {
  const policy = {
    prefixLists: { LONG: [permit({ prefix: '0.0.0.0/0', ge: 25 })] },
    routeMaps: { IN: [deny({ match: { prefixList: 'LONG' } }), permit()] },
  };

  it('applies to what has been received as soon as it is committed, and names its line', () => {
    const lab = line({ policy });
    lab.setPeer('A', 'X', { import: { routeMap: 'IN' } });
    expect([holders(lab), holders(lab, HALF)]).toEqual(['ABY', '']);
    expect(lab.explain('A', HALF)?.candidates[0]).toMatchObject({
      verdict: 'dropped',
      policy: [{ line: expect.stringMatching(/LONG seq 5/) }, { line: 'route-map IN deny 10' }],
    });
    lab.set('A', { policy: { prefixLists: { LONG: [permit({ prefix: P })] } } });
    expect([holders(lab), holders(lab, HALF), lab.said()]).toEqual(['', 'ABY', []]);
  });

  it('withdraws what an export filter no longer permits', () => {
    const lab = line({ policy });
    lab.setPeer('A', 'B', { export: { prefixList: 'LONG' } });
    expect([holders(lab), holders(lab, HALF)]).toEqual(['A', 'ABY']);
    expect(lab.explain('A')?.advertised?.[1].reason).toBe('The prefix list LONG denies it.');
  });

  it('can be required of an external session (RFC 8212), though not for an originated default', () => {
    const lab = line({ policy, bgp: { requirePolicy: true } });
    expect(lab.explain('A')?.candidates[0].reason).toMatch(/no import policy/);
    lab.setPeer('A', 'X', { import: { routeMap: 'IN' }, defaultOriginate: true });
    expect([holders(lab), lab.session('X', 'A').accepted]).toEqual(['ABY', 1]);
    lab.setPeer('A', 'X', { defaultOriginate: null });
    expect(lab.route('X', '0.0.0.0/0')).toBeUndefined();
  });

  it('sends a MED into the next AS and no further', () => {
    const lab = line({}, sending({ metric: 7, localPreference: 9 }));
    expect(['B', 'Y'].map((id) => lab.fact(id, 'MED'))).toEqual(['7', undefined]);
    expect([lab.fact('B', 'Local preference'), lab.fact('Y', 'AS path')]).toEqual(['100', '1 2']);
  });
});

describe('communities', () => {
  it.each([
    ['1:1', 'ABY'],
    ['no-export', 'AB'],
    ['local-AS', 'AB'],
    ['blackhole', 'AB'],
    ['no-advertise', 'A'],
  ])('%s lets a route reach %s', (community, reached) => {
    expect(holders(line({}, sending({ communities: [community] })))).toBe(reached);
  });

  it('are left off for a neighbour that is not to have them', () => {
    const a = { peers: { B: { withoutCommunities: true } } };
    expect(holders(line(a, sending({ communities: ['no-export'] })))).toBe('ABY');
  });

  it('blackhole discards across the AS, with a route map and a discard route (RFC 7999)', () => {
    const lab = line(
      {
        policy: {
          communityLists: { HOLE: [permit({ communities: ['blackhole'] })] },
          routeMaps: {
            IN: [permit({ match: { communityList: 'HOLE' }, set: { nextHop: '192.0.2.1' } })],
          },
        },
        peers: { X: { import: { routeMap: 'IN' } } },
      },
      sending({ communities: ['blackhole'] }),
    );
    for (const id of 'AB') lab.set(id, { staticRoutes: { '192.0.2.1/32': [{ discard: true }] } });
    // As on FRR, the edge itself needs the connected check off.
    expect([lab.route('A'), lab.route('B').via]).toEqual([undefined, ['discard']]);
    lab.setPeer('A', 'X', { skipConnectedCheck: true });
    expect(lab.route('A').via).toEqual(['discard']);
  });

  it.each([{ bgp: { gracefulShutdown: true } }, { interfaces: { eth1: { drained: true } } }])(
    'graceful shutdown by %j empties a link both ways with no loss (RFC 8326)',
    (change) => {
      const own = '203.0.113.0/24';
      const lab = bgpLab(
        ['A-B', 'A-X', 'B-X'],
        {
          A: { as: 1, peers: { B: {} } },
          B: {
            as: 1,
            has: [own],
            policy: { routeMaps: { OUT: [permit({ set: { prepend: [1] } })] } },
            peers: { X: { export: { routeMap: 'OUT' } } },
          },
          X: { as: 2, has: [P] },
        },
        [
          ['A', P, 1e6],
          ['X', own, 1e6],
        ],
      );
      expect(lab.simulation.result().final.links['A-X']).toEqual([1e6, 1e6]);
      lab.set('A', change);
      const { final, incidents } = lab.simulation.result();
      expect([final.links['A-X'], incidents[0].lostBits]).toEqual([[0, 0], 0]);
    },
  );
});

describe('origination', () => {
  it('advertises a network only while the table has it', () => {
    const lab = line();
    lab.set('X', { staticRoutes: { [P]: null } });
    expect(holders(lab)).toBe('');
    expect(lab.explain('X')?.candidates.at(-1)?.reason).toMatch(/no route to just this prefix/);
    lab.set('X', { bgp: { skipImportCheck: true } });
    expect(holders(lab)).toBe('ABY');
  });

  it('has no use for a route to its own next hop, as FRR has none', () => {
    const lab = line();
    const prefix = `${lab.addressOf('A', 'B')}/32`;
    lab.set('A', { bgp: { networks: [{ prefix }] } });
    expect([lab.route('X', prefix).protocol, lab.route('Y', prefix)]).toEqual(['bgp', undefined]);
    expect(lab.explain('B', prefix)?.candidates[0].reason).toMatch(/its own next hop/);
  });

  it('redistributes through a route map', () => {
    const lab = line();
    lab.set('X', {
      staticRoutes: { [P]: [{ discard: true, tag: 7 }] },
      policy: { routeMaps: { TAGGED: [permit({ match: { tag: 7 } })] } },
      bgp: { networks: null, redistribute: [{ source: 'static', routeMap: 'TAGGED', metric: 4 }] },
    });
    expect([holders(lab, HALF), lab.fact('A', 'Origin'), lab.fact('A', 'MED')]).toEqual([
      '',
      'incomplete',
      '4',
    ]);
    lab.set('X', { bgp: { redistribute: null } });
    expect(holders(lab)).toBe('');
  });

  it('has an aggregate, and its discard route, for as long as it covers something', () => {
    const all = '198.51.0.0/16';
    const lab = line();
    lab.set('A', { bgp: { aggregates: [{ prefix: all, summaryOnly: true, asSet: true }] } });
    expect([holders(lab), holders(lab, all), lab.route('A', all).via]).toEqual([
      'A',
      'ABY',
      ['discard'],
    ]);
    expect(lab.fact('Y', 'AS path', all)).toBe('1 2');
    lab.act({ type: 'link-down', link: 'X-A' });
    expect(holders(lab, all)).toBe('');
    lab.act({ type: 'link-up', link: 'X-A' });
    lab.set('A', { bgp: { aggregates: null } });
    expect([holders(lab), holders(lab, all)]).toEqual(['ABY', '']);
  });
});

describe('on a segment', () => {
  const exchange = (client: any) =>
    bgpLab(segment('S', 'X', 'Y'), {
      S: { as: 1, ...onSegment(1), peers: { X: client, Y: client } },
      X: { as: 2, ...onSegment(2), has: [P], peers: { Y: { shutdown: true } } },
      Y: { as: 3, ...onSegment(3) },
    });
  const seen = (lab: ReturnType<typeof exchange>) =>
    ['Next hop', 'AS path', 'MED'].map((label) => lab.fact('Y', label));

  it('a third party stays the next hop', () => {
    expect(seen(exchange({}))).toEqual(['192.0.2.2', '1 2', undefined]);
  });

  it('a route server leaves no trace (RFC 7947)', () => {
    expect(seen(exchange({ routeServerClient: true }))).toEqual(['192.0.2.2', '2', '0']);
  });
});

it('has the best paths that FRR 8.4.4 had, with local-as, as-override, aggregates and more', () => {
  const real = JSON.parse(readFileSync(new URL('frr-options.json', import.meta.url), 'utf8'));
  const texts = Object.entries<string[]>(real.configs).map(([id, lines]) => [id, lines.join('\n')]);
  const simulation = simulate(fromFrr(Object.fromEntries(texts)).scenario, 'configured');
  const { control, network } = simulation;
  const { prefixes } = control.routing;
  expect(comparable(routesOf(simulation))).toEqual(comparable(real.routes));
  for (const [id, expected] of Object.entries(real.best)) {
    const bgp = control.runningOn(network.node(id)).find((router) => router.sessions)!;
    const best = Array.from({ length: prefixes.count }, (_, at) => {
      const { verdict, facts } = bgp.explain!(at)?.candidates[0] ?? {};
      const values = ['AS path', 'Origin', 'MED', 'Local preference'].map(
        (name) => facts?.find(({ label }) => label === name)?.value,
      );
      return verdict === 'best' ? [[formatPrefix(prefixes.at(at)), values.join('|')]] : [];
    });
    expect(Object.fromEntries(best.flat()), id).toEqual(expected);
  }
});

// As FRR 8.4.4 had it.
it.each([{ asPathList: 'FROM' }, { communityList: 'MARKED' }, { metric: 77 }])(
  'originates a default while a route matches %o, with nothing of that route',
  (match) => {
    const lab = bgpLab(['A-B', 'A-C'], {
      A: {
        as: 1,
        peers: { B: { defaultOriginate: true, defaultRouteMap: 'WHILE' } },
        policy: {
          asPathLists: { FROM: [permit({ regex: '^3$' })] },
          communityLists: { MARKED: [permit({ communities: ['3:3'] })] },
          routeMaps: { WHILE: [permit({ match, set: { communities: ['1:1'], additive: true } })] },
        },
      },
      B: { as: 2 },
      C: {
        as: 3,
        has: [P],
        peers: { A: { export: { routeMap: 'OUT' } } },
        policy: { routeMaps: { OUT: [permit({ set: { communities: ['3:3'], metric: 77 } })] } },
      },
    });
    const facts = ['AS path', 'MED', 'Communities'].map((each) => lab.fact('B', each, '0.0.0.0/0'));
    expect(facts).toEqual(['1', '0', '1:1']);
    lab.set('C', { bgp: { networks: null } });
    expect(lab.route('B', '0.0.0.0/0')).toBeUndefined();
  },
);
