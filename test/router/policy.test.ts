import { describe, expect, it } from 'vitest';
import { parseAddress, parsePrefix } from '../../src-main/model/address.ts';
import { formatCommunities } from '../../src-main/model/config/communities.ts';
import type { PolicyLine } from '../../src-main/router/labelled.ts';
import {
  asPathListPermits,
  communitiesOf,
  communityListPermits,
  prefixListPermits,
} from '../../src-main/router/policy/lists.ts';
import { applyRouteMap } from '../../src-main/router/policy/route-map.ts';
import { configured } from './support.ts';

const permit = (rest: any = {}) => ({ action: 'permit', ...rest });
const deny = (rest: any = {}) => ({ action: 'deny', ...rest });
const prefix = parsePrefix('10.1.0.0/16')!;

describe('lists', () => {
  it.each([
    [{}, [8]],
    [{ le: 16 }, [8, 16]],
    [{ ge: 16 }, [16, 24, 32]],
    [{ ge: 16, le: 24 }, [16, 24]],
  ])('10.0.0.0/8 with %j takes the lengths %j', (range, lengths) => {
    const policy = { prefixLists: { P: [permit({ prefix: '10.0.0.0/8', ...range })] } };
    const taken = [7, 8, 16, 24, 32].filter((length) =>
      prefixListPermits(policy, 'P', parsePrefix(`10.0.0.0/${length}`)!),
    );
    expect(taken).toEqual(lengths);
  });

  it.each([
    ['^$', [], [], true],
    ['_650_', [1, 6500], [], false],
    ['_650_', [650], [], true],
    ['^1_', [1, 2], [], true],
    ['_2$', [2, 1], [], false],
    ['_3_', [1], [2, 3], true],
    ['^[0-9_]+$', [1], [], true],
    ['^(1+)+2$', Array(60).fill(1111111111), [], false],
  ])('%s on a path', (regex, asPath, asSet, expected) => {
    const policy = { asPathLists: { A: [permit({ regex })] } };
    expect(asPathListPermits(policy, 'A', { asPath, asSet })).toBe(expected);
  });

  it('needs all of the communities of an entry, and no others if exact', () => {
    const policy = { communityLists: { C: [permit({ communities: ['1:1', '1:2'] })] } };
    const permits = (written: string[], exact: boolean) =>
      communityListPermits(policy, 'C', communitiesOf(written), exact);
    expect(permits(['1:1'], false)).toBe(false);
    expect(permits(['1:2', '1:1', '1:3'], false)).toBe(true);
    expect(permits(['1:2', '1:1', '1:3'], true)).toBe(false);
  });
});

describe('a route map', () => {
  const lists = {
    prefixLists: { TEN: [permit({ prefix: '10.0.0.0/8', le: 24 })] },
    communityLists: { OURS: [permit({ regex: '^1:' })] },
  };
  const apply = (entries: any[], route: any, lines?: PolicyLine[]) =>
    applyRouteMap({ ...lists, routeMaps: { M: entries } }, 'M', { prefix, ...route }, lines);

  it('stops at the first match, and names the lines', () => {
    const lines: PolicyLine[] = [];
    const entries = [
      deny({ match: { tag: 7 } }),
      permit({ match: { prefixList: 'TEN' }, set: { localPreference: 200 } }),
      deny(),
    ];
    expect(apply(entries, { asPath: [] }, lines).localPreference).toBe(200);
    expect(lines).toEqual([
      { line: 'ip prefix-list TEN seq 5 permit 10.0.0.0/8 le 24', effect: 'matches it' },
      { line: 'route-map M permit 20', effect: 'sets local preference to 200' },
    ]);
    expect(apply(entries, { tag: 7 })).toBeUndefined();
  });

  it('goes on with the route as changed, and denies if what follows does not match', () => {
    const first = permit({ set: { metric: 5 }, continue: 30 });
    const third = (metric: number) => permit({ match: { metric }, set: { addMetric: -9 } });
    expect(apply([first, deny(), third(5)], {}).metric).toBe(0);
    expect(apply([first, deny(), third(6)], {})).toBeUndefined();
    expect(apply([first, deny()], {}).metric).toBe(5);
  });

  it('deletes communities and then adds its own', () => {
    const set = {
      deleteCommunities: 'OURS',
      communities: ['no-export', '1:9'],
      additive: true,
      prepend: [7, 7],
      nextHop: '192.0.2.1',
    };
    const route = apply([permit({ set })], {
      asPath: [2],
      communities: communitiesOf(['1:1', '2:1']),
    });
    expect(formatCommunities(route.communities)).toBe('1:9 2:1 no-export');
    expect(route).toMatchObject({ asPath: [7, 7, 2], nextHop: parseAddress('192.0.2.1') });
  });
});

it.each([
  [
    { asPathLists: { A: [permit({ regex: '(1' })] } },
    /asPathLists\.A\[0\]\.regex.*missing closing/,
  ],
  [{ prefixLists: { P: [permit({ prefix: '10.0.0.0/8', ge: 7 })] } }, /\.ge.*at least 8/],
  [{ prefixLists: { P: [permit({ prefix: '10.0.0.0/8', ge: 20, le: 9 })] } }, /\.le.*at least 20/],
  [{ communityLists: { C: [permit({ communities: ['70000:1'] })] } }, /at most 65535/],
  [{ communityLists: { C: [permit()] } }, /either communities or regex/],
  [{ routeMaps: { M: [permit({ seq: 20 }), permit({ seq: 10 })] } }, /\[1\]\.seq.*above 20/],
  [{ routeMaps: { M: [permit({ continue: 10 })] } }, /only goes forward/],
])('refuses %j', (policy, message) => {
  expect(() => configured(['A-B'], [], { A: { policy } })).toThrow(message);
});
