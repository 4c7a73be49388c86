// The forms in which a protocol offers a route, and in which the table holds one.
import type { Dir } from '../graph/direction.ts';
import type { Prefix } from '../model/address.ts';
import type { Interface } from './interface.ts';
import type { PrefixId } from './prefixes.ts';

/** The split for packets that still have sideways hops to spend. Both arrays are by port. */
export interface Detour {
  weights: ArrayLike<number>;
  /** Non-zero where taking the port spends one. */
  spends: ArrayLike<number>;
}

interface PinnedPath {
  readonly dirs: readonly Dir[];
  /** The traffic on this path, as a multiple of the demand's rate. */
  readonly weight: number;
}

/** The weights need not add up to 1: a demand made of circuits is above or below its mean. */
export interface PinnedRoute {
  readonly paths: readonly PinnedPath[];
  /** The traffic that has no path. */
  readonly unrouted: number;
  /** True if traffic that was already flowing has been moved, as after a failure. */
  readonly rerouted?: boolean;
}

export const UNROUTED: PinnedRoute = Object.freeze({ paths: [], unrouted: 1 });

/**
 * A protocol's route to one prefix. With no ports, gateways or routers, it discards. It must be frozen,
 * and may be offered for any number of prefixes.
 */
export interface PrefixRoute {
  /** The administrative distance. */
  readonly preference: number;
  readonly metric: number;
  /** The next hops, which share the traffic evenly. */
  readonly ports?: readonly number[];
  /** Or else the addresses of next hops, which the table resolves through its other routes. */
  readonly gateways?: readonly number[];
  /** Or else one of the router's own interfaces, by index, on which its traffic arrives. */
  readonly interface?: number;
  /** Or else routers that have the prefix, which the strategy's own routes lead to. */
  readonly routers?: readonly number[];
  readonly tag?: number;
  /** What an operator would call this sort of route, such as "inter-area" or "internal". */
  readonly kind?: string;
}

/** Some of a router's traffic for a class, which is carried to another router before it is looked up again. */
export interface Tunnel {
  readonly to: number;
  readonly share: number;
}

/** A route as the table has it, with its next hops resolved. */
export interface Route {
  /** `connected`, `static` or a protocol's id. */
  readonly source: string;
  /** That protocol's place among those that the routers run. */
  readonly protocol?: number;
  readonly id: PrefixId;
  readonly prefix: Prefix;
  readonly preference: number;
  readonly metric: number;
  /** By port. Empty for a route that delivers here or discards. */
  readonly weights: ArrayLike<number>;
  readonly detour?: Detour;
  readonly tunnels?: readonly Tunnel[];
  /** For a connected route, and for one whose next hop is on a stub network. */
  readonly interface?: Interface;
  /** True if its traffic has arrived: at the router itself, or at hosts behind it. */
  readonly delivers?: boolean;
  readonly tag?: number;
  /** What the protocol offered, if it routes by prefix… */
  readonly offer?: PrefixRoute;
  /** …and the router that has the prefix, if the route is to a router. */
  readonly toward?: number;
}

/** For redistribution. A strategy that takes the IGP's place counts as that IGP. */
export function comesFrom(route: Route, source: string): boolean {
  return (
    route.source === source ||
    (route.toward !== undefined && (source === 'ospf' || source === 'isis'))
  );
}
