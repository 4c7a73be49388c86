// Route maps, as FRR evaluates them.
import { HOST_LENGTH, parseAddress } from '../../model/address.ts';
import { sortedCommunities } from '../../model/config/communities.ts';
import {
  entryNumbers,
  ROUTE_MAP_STEP,
  type PolicyConfig,
  type PolicyEntry,
} from '../../model/config/policy.ts';
import type { PolicyLine } from '../labelled.ts';
import {
  asPathListPermits,
  communitiesOf,
  communityListPermits,
  entriesOf,
  prefixListPermits,
  withoutListed,
} from './lists.ts';
import type { PolicyRoute, RouteAttributes } from './route.ts';

type Entry = PolicyEntry<'routeMaps'>;
type Match = NonNullable<Entry['match']>;
type Changes = NonNullable<Entry['set']>;

const MAX_VALUE = 0xffffffff;

/**
 * The route as the map leaves it, or undefined if it is denied. With no map, it passes unchanged.
 * `lines` is given the entries that matched, each after the lines of the lists that it matched by.
 * With `matched`, that route is the one to be matched, and `given` is only changed.
 */
export function applyRouteMap<Route extends PolicyRoute>(
  policy: PolicyConfig | undefined,
  name: string | undefined,
  given: Route,
  lines?: PolicyLine[],
  matched?: PolicyRoute,
): (Route & RouteAttributes) | undefined {
  if (name === undefined) return given;
  const entries = entriesOf(policy?.routeMaps, name);
  let route = given;
  let permitted = false;
  for (let index = 0; index < entries.length;) {
    const entry = entries[index];
    const listLines: PolicyLine[] | undefined = lines && [];
    // Even after an entry that permits and continues, the last one that is tried decides.
    permitted = !entry.match || matches(policy, entry.match, matched ?? route, listLines);
    if (!permitted) {
      index++;
      continue;
    }
    lines?.push(...(listLines ?? []), {
      line: `route-map ${name} ${entry.action} ${entryNumbers(entries, ROUTE_MAP_STEP)[index]}`,
      effect: effectOf(entry),
    });
    if (entry.action === 'deny') return undefined;
    if (entry.set) route = { ...route, ...changesTo(policy, entry.set, route) };
    index = indexAfter(entries, index);
  }
  if (permitted) return route;
  lines?.push({
    line: `route-map ${name}`,
    effect: 'denies it at its end, where no entry matches',
  });
  return undefined;
}

/** The lists through which alone a map's result depends on the prefix. */
export function prefixListsOf(
  policy: PolicyConfig | undefined,
  name: string | undefined,
): string[] {
  if (name === undefined) return [];
  return entriesOf(policy?.routeMaps, name).flatMap(({ match }) => match?.prefixList ?? []);
}

function indexAfter(entries: readonly Entry[], index: number): number {
  const target = entries[index].continue;
  if (target === undefined) return entries.length;
  if (target === 'next') return index + 1;
  const next = entryNumbers(entries, ROUTE_MAP_STEP).findIndex(
    (number, place) => place > index && number >= target,
  );
  return next < 0 ? entries.length : next;
}

function matches(
  policy: PolicyConfig | undefined,
  match: Match,
  route: PolicyRoute,
  lines: PolicyLine[] | undefined,
): boolean {
  const { prefixList, nextHopList, communityList, asPathList } = match;
  const differs = <Value>(wanted: Value | undefined, actual: Value): boolean =>
    wanted !== undefined && wanted !== actual;
  if (
    differs(match.metric, route.metric ?? 0) ||
    differs(match.tag, route.tag ?? 0) ||
    differs<string | undefined>(match.source, route.source) ||
    differs(match.interface, route.interface)
  ) {
    return false;
  }
  if (prefixList && !prefixListPermits(policy, prefixList, route.prefix, lines)) return false;
  if (nextHopList) {
    const nextHop = { address: route.nextHop ?? 0, length: HOST_LENGTH };
    if (!prefixListPermits(policy, nextHopList, nextHop, lines)) return false;
  }
  if (!route.asPath) return true;
  if (differs(match.localPreference, route.localPreference)) return false;
  if (differs(match.origin, route.origin)) return false;
  if (asPathList && !asPathListPermits(policy, asPathList, route, lines)) return false;
  const exact = match.exactCommunities ?? false;
  return (
    !communityList ||
    communityListPermits(policy, communityList, route.communities ?? [], exact, lines)
  );
}

function changesTo(
  policy: PolicyConfig | undefined,
  set: Changes,
  route: PolicyRoute,
): RouteAttributes {
  const changes: { -readonly [Key in keyof RouteAttributes]: RouteAttributes[Key] } = {};
  if (set.metric !== undefined || set.addMetric !== undefined) {
    changes.metric = added(set.metric ?? route.metric, set.addMetric);
  }
  if (set.metricType !== undefined) changes.metricType = set.metricType;
  if (set.tag !== undefined) changes.tag = set.tag;
  if (set.nextHop !== undefined) {
    changes.nextHop = parseAddress(set.nextHop);
    changes.nextHopIsSet = true;
  }
  if (!route.asPath) return changes;

  if (set.localPreference !== undefined || set.addLocalPreference !== undefined) {
    const from = set.localPreference ?? route.localPreference;
    changes.localPreference = added(from, set.addLocalPreference);
  }
  if (set.weight !== undefined) changes.weight = set.weight;
  if (set.origin !== undefined) changes.origin = set.origin;
  if (set.prepend || set.prependLast || set.excludeAs) {
    const kept = (as: number): boolean => !set.excludeAs?.includes(as);
    const path = route.asPath.filter(kept);
    const repeats = new Array<number>(path.length > 0 ? (set.prependLast ?? 0) : 0).fill(path[0]);
    changes.asPath = [...(set.prepend ?? []), ...repeats, ...path];
    changes.asSet = route.asSet?.filter(kept);
  }
  if (set.deleteCommunities !== undefined) {
    changes.communities = withoutListed(policy, set.deleteCommunities, route.communities ?? []);
  }
  if (set.communities) {
    const kept = set.additive ? (changes.communities ?? route.communities ?? []) : [];
    changes.communities = sortedCommunities([...kept, ...communitiesOf(set.communities)]);
  }
  return changes;
}

function added(value = 0, change = 0): number {
  return Math.min(Math.max(value + change, 0), MAX_VALUE);
}

function effectOf({ action, set = {}, continue: goesOn }: Entry): string {
  if (action === 'deny') return 'denies it';
  const sets = (what: string, value: number | string | undefined): string[] =>
    value === undefined ? [] : [`sets ${what} to ${value}`];
  const effects = [
    ...sets('weight', set.weight),
    ...sets('local preference', set.localPreference),
    ...sets('the metric', set.metric),
    ...sets('the metric type', set.metricType),
    ...sets('the origin', set.origin),
    ...sets('the next hop', set.nextHop),
    ...sets('the tag', set.tag),
  ];
  if (set.addMetric !== undefined) effects.push(`adds ${set.addMetric} to the metric`);
  if (set.addLocalPreference !== undefined) {
    effects.push(`adds ${set.addLocalPreference} to local preference`);
  }
  if (set.excludeAs?.length) effects.push(`takes ${set.excludeAs.join(' ')} out of the path`);
  if (set.prependLast) effects.push(`prepends ${set.prependLast} more of the latest AS`);
  if (set.prepend?.length) effects.push(`prepends ${set.prepend.join(' ')}`);
  if (set.deleteCommunities !== undefined) {
    effects.push(`removes the communities in ${set.deleteCommunities}`);
  }
  if (set.communities) {
    const listed = set.communities.join(' ') || 'none';
    effects.push(set.additive ? `adds community ${listed}` : `sets the communities to ${listed}`);
  }
  if (effects.length === 0) effects.push('permits it');
  if (goesOn !== undefined) effects.push('goes on');
  return effects.join(', ');
}
