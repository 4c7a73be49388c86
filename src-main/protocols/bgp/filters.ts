// A neighbour's filters in one direction: a prefix list, an AS path list and a route map, in that order.
import type { Prefix } from '../../model/address.ts';
import type { PolicyConfig } from '../../model/config/policy.ts';
import type { PolicyLine } from '../../router/labelled.ts';
import { asPathListPermits, prefixListPermits } from '../../router/policy/lists.ts';
import { applyRouteMap, prefixListsOf } from '../../router/policy/route-map.ts';
import type { PrefixId, PrefixIndex } from '../../router/prefixes.ts';
import { SELF, type Attributes } from './attributes.ts';
import type { Neighbor, Speaker } from './speaker.ts';

type Filters = Neighbor['import'];

/** The attributes that pass, or why none do, as a sentence. */
export type Outcome = Attributes | string;

function hasFilters(filters: Filters): boolean {
  return Boolean(filters?.prefixList ?? filters?.asPathList ?? filters?.routeMap);
}

export function lacksPolicy({ config }: Speaker, { kind }: Neighbor, filters: Filters): boolean {
  return Boolean(config.requirePolicy) && kind === 'external' && !hasFilters(filters);
}

/** Why the two lists keep a route out, if they do. */
export function listsRefusal(
  policy: PolicyConfig | undefined,
  filters: Filters,
  prefix: Prefix,
  attributes: Attributes,
  lines?: PolicyLine[],
): string | undefined {
  const { prefixList, asPathList } = filters ?? {};
  if (prefixList && !prefixListPermits(policy, prefixList, prefix, lines)) {
    return `The prefix list ${prefixList} denies it.`;
  }
  if (asPathList && !asPathListPermits(policy, asPathList, attributes, lines)) {
    return `The AS path list ${asPathList} denies it.`;
  }
  return undefined;
}

/** The result is not frozen, and has more in it than attributes: see `attributesOf`. */
export function throughRouteMap(
  policy: PolicyConfig | undefined,
  name: string | undefined,
  prefix: Prefix,
  attributes: Attributes & { readonly interface?: string },
  lines?: PolicyLine[],
): Outcome {
  if (name === undefined) return attributes;
  const route = applyRouteMap(policy, name, { ...attributes, prefix, nextHopIsSet: false }, lines);
  return route ?? `The route map ${name} denies it.`;
}

/** Splits prefixes into sets that the filters cannot tell apart, so that each set is filtered once. */
export function alikeUnder(
  policy: PolicyConfig | undefined,
  filters: Filters,
  prefixes: PrefixIndex,
  ids: readonly PrefixId[],
): (readonly PrefixId[])[] {
  let sets = ids.length > 0 ? [ids] : [];
  if (!filters || ids.length === 1) return sets;
  const names = new Set(prefixListsOf(policy, filters.routeMap));
  if (filters.prefixList) names.add(filters.prefixList);
  for (const name of names) {
    sets = sets.flatMap((set) => [
      ...Map.groupBy(set, (id) => prefixListPermits(policy, name, prefixes.at(id))).values(),
    ]);
  }
  return sets;
}

export function isOwnAddress({ interfaces }: Speaker, address: number): boolean {
  return address === SELF || interfaces.some((own) => own.address.address === address);
}
