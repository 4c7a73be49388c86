// Routing policy: the lists that match routes, and the route maps that filter and change them.
import * as z from 'zod';
import { parsePrefix } from '../address.ts';
import { quote, suggestion } from '../errors.ts';
import type { Path } from '../schema-check.ts';
import { COMMUNITY, communityFault } from './communities.ts';
import { expressionFault } from './expressions.ts';
import {
  address,
  checkedText,
  description,
  flag,
  interfaceName,
  policyName,
  prefix,
  record,
  routeSource,
  uint32,
  type Fail,
} from './fields.ts';

const action = z.enum(['permit', 'deny']);
const seq = z.int().min(0).optional().describe('Its number in the list. Entries apply in order.');
const origin = z.enum(['igp', 'egp', 'incomplete']);
const prefixLength = z.int().min(0).max(32);
const expression = z.string().max(500);

export const asNumber = z.int().min(1).max(0xffffffff);

const community = checkedText(
  communityFault,
  `^(\\d{1,5}:\\d{1,5}|${Object.keys(COMMUNITY).join('|')})$`,
);

const routeMapEntry = z.strictObject({
  seq,
  action,
  description: description.optional(),
  match: z
    .strictObject({
      prefixList: policyName.optional(),
      nextHopList: policyName.optional().describe('A prefix list that the next hop is in.'),
      communityList: policyName.optional(),
      exactCommunities: flag,
      asPathList: policyName.optional(),
      metric: uint32.optional(),
      localPreference: uint32.optional(),
      tag: uint32.optional(),
      origin: origin.optional(),
      source: routeSource.optional(),
      interface: interfaceName.optional(),
    })
    .optional()
    .describe('All of these must hold.'),
  set: z
    .strictObject({
      localPreference: uint32.optional(),
      addLocalPreference: z.int().optional(),
      weight: uint32.optional(),
      metric: uint32.optional().describe('For BGP, the MED.'),
      addMetric: z.int().optional(),
      metricType: z.literal([1, 2]).optional(),
      origin: origin.optional(),
      prepend: z.array(asNumber).max(64).optional(),
      prependLast: z.int().min(1).max(10).optional().describe('Repeats the latest AS of the path.'),
      excludeAs: z.array(asNumber).max(64).optional().describe('Takes these out of the path.'),
      communities: z.array(community).optional().describe('An empty list removes them all.'),
      additive: flag,
      deleteCommunities: policyName.optional().describe('A community list.'),
      nextHop: address.optional(),
      tag: uint32.optional(),
    })
    .optional(),
  continue: z
    .union([z.literal('next'), z.int().min(0)])
    .optional()
    .describe('After a match, go on at the next entry or at the one with this number.'),
});

export const policySchema = z.strictObject({
  prefixLists: record(
    policyName,
    z.array(
      z.strictObject({
        seq,
        action,
        prefix,
        ge: prefixLength.optional(),
        le: prefixLength.optional(),
      }),
    ),
  ).optional(),
  communityLists: record(
    policyName,
    z.array(
      z.strictObject({
        seq,
        action,
        communities: z.array(community).optional().describe('A route must have them all.'),
        regex: expression.optional(),
      }),
    ),
  ).optional(),
  asPathLists: record(
    policyName,
    z.array(z.strictObject({ seq, action, regex: expression })),
  ).optional(),
  routeMaps: record(policyName, z.array(routeMapEntry)).optional(),
});

export type PolicyConfig = z.output<typeof policySchema>;
export type PolicyEntry<Kind extends keyof PolicyConfig> = NonNullable<
  PolicyConfig[Kind]
>[string][number];

export const ROUTE_MAP_STEP = 10;

/** An entry with no number of its own comes `step` after the one before. */
export function entryNumbers(entries: readonly { seq?: number }[], step: number): number[] {
  let last = 0;
  return entries.map(({ seq }) => (last = seq ?? last + step));
}

const KINDS = {
  prefixLists: 'prefix list',
  communityLists: 'community list',
  asPathLists: 'AS path list',
  routeMaps: 'route map',
} as const satisfies Record<keyof PolicyConfig, string>;

/** Refuses a name that is used at `path`, and is not defined. */
export function needPolicy(
  policy: PolicyConfig | undefined,
  kind: keyof PolicyConfig,
  name: string | undefined,
  path: Path,
  fail: Fail,
): void {
  const defined = policy?.[kind] ?? {};
  if (name === undefined || Object.hasOwn(defined, name)) return;
  const hint = suggestion(name, Object.keys(defined));
  fail(path, `the ${KINDS[kind]} ${quote(name)} is not defined on this router.${hint}`);
}

export function checkPolicy(policy: PolicyConfig, fail: Fail): void {
  const checkEach = <Kind extends keyof PolicyConfig>(
    kind: Kind,
    check: (entry: PolicyEntry<Kind>, fail: Fail, number: number) => void,
  ): void => {
    for (const [name, entries] of Object.entries<PolicyEntry<Kind>[]>(policy[kind] ?? {})) {
      const numbers = entryNumbers(entries, ROUTE_MAP_STEP);
      let last = -1;
      entries.forEach((entry, index) => {
        const failHere: Fail = (path, reason) =>
          fail(['policy', kind, name, index, ...path], reason);
        if (entry.seq !== undefined && entry.seq <= last) {
          failHere(['seq'], `must be above ${last}, the number of an entry before it`);
        }
        last = entry.seq ?? last;
        check(entry, failHere, numbers[index]);
      });
    }
  };
  checkEach('prefixLists', checkLengths);
  checkEach('asPathLists', checkExpression);
  checkEach('communityLists', (entry, failHere) => {
    if (Boolean(entry.communities) === (entry.regex !== undefined)) {
      failHere([], 'give either communities or regex');
    }
    if (entry.communities?.length === 0) failHere(['communities'], 'must not be empty');
    checkExpression(entry, failHere);
  });
  checkEach('routeMaps', ({ match = {}, set = {}, continue: target }, failHere, number) => {
    const need = (kind: keyof PolicyConfig, used: string | undefined, ...path: Path): void =>
      needPolicy(policy, kind, used, path, failHere);
    need('prefixLists', match.prefixList, 'match', 'prefixList');
    need('prefixLists', match.nextHopList, 'match', 'nextHopList');
    need('communityLists', match.communityList, 'match', 'communityList');
    need('asPathLists', match.asPathList, 'match', 'asPathList');
    need('communityLists', set.deleteCommunities, 'set', 'deleteCommunities');
    if (typeof target === 'number' && target <= number) {
      failHere(['continue'], `must be above ${number}, since a route map only goes forward`);
    }
  });
}

function checkLengths({ prefix: text, ge, le }: PolicyEntry<'prefixLists'>, fail: Fail): void {
  const length = parsePrefix(text)?.length ?? 0;
  const tooShort = `must be at least ${length}, the length of ${text}`;
  if (ge !== undefined && ge < length) fail(['ge'], tooShort);
  if (le !== undefined && le < length) fail(['le'], tooShort);
  if (ge !== undefined && le !== undefined && le < ge) {
    fail(['le'], `must be at least ${ge}, which is ge`);
  }
}

function checkExpression({ regex }: { regex?: string }, fail: Fail): void {
  const fault = regex === undefined ? undefined : expressionFault(regex);
  if (fault) fail(['regex'], fault);
}

/** Which routes of the router's table a protocol takes in and advertises. */
export const redistribution = z.strictObject({
  source: routeSource,
  metric: uint32.optional(),
  routeMap: policyName.optional(),
});

/** For a list of those at `path`. */
export function checkRouteMapsOf(
  entries: readonly { routeMap?: string }[] | undefined,
  path: Path,
  policy: PolicyConfig | undefined,
  fail: Fail,
): void {
  entries?.forEach(({ routeMap }, index) =>
    needPolicy(policy, 'routeMaps', routeMap, [...path, index, 'routeMap'], fail),
  );
}
