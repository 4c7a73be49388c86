import type { Prefix } from '../../model/address.ts';

export type Origin = 'igp' | 'egp' | 'incomplete';

/** What a route map can change. */
export interface RouteAttributes {
  /** For BGP, the MED. */
  readonly metric?: number;
  readonly metricType?: 1 | 2;
  readonly tag?: number;
  readonly nextHop?: number;
  /** True once a map has set the next hop. */
  readonly nextHopIsSet?: boolean;
  /** Only BGP gives one. As in FRR, other protocols pass over the clauses that are about BGP. */
  readonly asPath?: readonly number[];
  /** The unordered end of an aggregate's path. */
  readonly asSet?: readonly number[];
  /** In rising order. */
  readonly communities?: readonly number[];
  readonly localPreference?: number;
  readonly weight?: number;
  readonly origin?: Origin;
}

/** A route as policy sees it. */
export interface PolicyRoute extends RouteAttributes {
  readonly prefix: Prefix;
  /** `connected`, `static` or a protocol's id. */
  readonly source?: string;
  /** The name of the interface by which it leaves. */
  readonly interface?: string;
}

/** Such as "64500 64510 {64511,64512}", which is also what an AS path list matches. */
export function formatAsPath({ asPath = [], asSet = [] }: RouteAttributes): string {
  return [...asPath, ...(asSet.length > 0 ? [`{${asSet.join(',')}}`] : [])].join(' ');
}
