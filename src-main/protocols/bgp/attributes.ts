// A path's attributes. They are frozen, and shared by every prefix and router that has the same.
import { sortedCommunities } from '../../model/config/communities.ts';
import type { Origin } from '../../router/policy/route.ts';

export interface Attributes {
  readonly asPath: readonly number[];
  readonly asSet: readonly number[];
  readonly origin: Origin;
  /** The MED. */
  readonly metric: number | undefined;
  readonly localPreference: number | undefined;
  readonly communities: readonly number[];
  /** `SELF` on a route that starts here. */
  readonly nextHop: number;
  readonly originator: number | undefined;
  readonly clusters: readonly number[];
  /** How many routes each of its prefixes stands for. */
  readonly count: number;
  /** The rest never leave the router. */
  readonly weight: number;
  readonly tag: number | undefined;
  /** The protocol from which it came into BGP here. */
  readonly source: string;
  /** True if a route map gave it its next hop. */
  readonly nextHopIsSet: boolean;
}

export const SELF = 0;
export const NONE: readonly number[] = Object.freeze([]);
/** The most preferred first. */
export const ORIGINS: readonly Origin[] = ['igp', 'egp', 'incomplete'];

/** Takes the attributes out of anything that has some, and gives the rest their defaults. */
export function attributesOf(given: Partial<Attributes>): Attributes {
  return Object.freeze({
    asPath: given.asPath ?? NONE,
    asSet: given.asSet ?? NONE,
    origin: given.origin ?? 'igp',
    metric: given.metric,
    localPreference: given.localPreference,
    communities: given.communities ?? NONE,
    nextHop: given.nextHop ?? SELF,
    originator: given.originator,
    clusters: given.clusters ?? NONE,
    count: given.count ?? 1,
    weight: given.weight ?? 0,
    tag: given.tag,
    source: given.source ?? 'bgp',
    nextHopIsSet: given.nextHopIsSet ?? false,
  });
}

export function sameAttributes(a: Attributes | undefined, b: Attributes | undefined): boolean {
  if (a === b || !a || !b) return a === b;
  return (
    a.nextHop === b.nextHop &&
    a.metric === b.metric &&
    a.localPreference === b.localPreference &&
    a.origin === b.origin &&
    a.originator === b.originator &&
    a.count === b.count &&
    a.weight === b.weight &&
    a.tag === b.tag &&
    a.source === b.source &&
    a.nextHopIsSet === b.nextHopIsSet &&
    sameAsPath(a, b) &&
    sameNumbers(a.communities, b.communities) &&
    sameNumbers(a.clusters, b.clusters)
  );
}

export function sameAsPath(a: Attributes, b: Attributes): boolean {
  return sameNumbers(a.asPath, b.asPath) && sameNumbers(a.asSet, b.asSet);
}

/** A set counts as one, however large. */
export function pathLength({ asPath, asSet }: Attributes): number {
  return asPath.length + Math.min(asSet.length, 1);
}

export function withCommunity(attributes: Attributes, community: number): Attributes {
  const communities = sortedCommunities([...attributes.communities, community]);
  return { ...attributes, communities };
}

function sameNumbers(a: readonly number[], b: readonly number[]): boolean {
  return a === b || (a.length === b.length && a.every((each, index) => each === b[index]));
}
