// One router's routing table. Its sources offer routes, and it chooses: the longest prefix, then the
// lowest preference.
import type { Network } from '../graph/network.ts';
import { contains, subnetOf, type Prefix } from '../model/address.ts';
import { destinationIn, prefixOf, type Destination, type Gateway } from '../model/destinations.ts';
import { Offers } from './offers.ts';
import type { Port } from './protocol.ts';
import type { Detour, PinnedRoute } from './routes.ts';
import { StaticRoutes, type StaticRoute } from './static-routes.ts';

const CONNECTED_PREFERENCE = 0;
/** How many static routes may lie between an address and the route that leads out. */
const MAX_RECURSION = 3;

export interface Route {
  /** A protocol goes by its place among those that the routers run. */
  readonly source: 'connected' | 'static' | number;
  readonly prefix: Prefix;
  readonly preference: number;
  /** By port. Empty for a route that delivers here or discards. */
  readonly weights: ArrayLike<number>;
  readonly detour?: Detour;
}

/** Negative if `a` is the one to use. */
function compareRoutes(a: Route, b: Route): number {
  return b.prefix.length - a.prefix.length || a.preference - b.preference;
}

export class RoutingTable {
  /** By protocol. A route to a router is one to its loopbacks and its stub networks. */
  readonly offers: readonly Offers[];
  statics = StaticRoutes.NONE;

  private readonly network: Network;
  private readonly node: number;
  private readonly ports: readonly Port[];

  constructor(network: Network, node: number, ports: readonly Port[], preferences: number[]) {
    this.network = network;
    this.node = node;
    this.ports = ports;
    this.offers = preferences.map((each) => new Offers(each, network.nodeCount, ports.length));
  }

  /** True if there is nothing to choose between, so that whatever is offered is used. */
  get uncontested(): boolean {
    return this.offers.length === 1 && this.statics.all.length === 0;
  }

  /** The route that traffic for an address takes, hop by hop. */
  lookUp(destination: Destination, resolving: readonly StaticRoute[] = []): Route | undefined {
    const best = this.dynamicRoutes(destination).sort(compareRoutes).at(0);
    if (resolving.length >= MAX_RECURSION) return best;
    for (const each of this.statics.matching(destination.address)) {
      if (resolving.includes(each)) continue;
      // As on real routers, a next hop is not resolved through the default route.
      if (resolving.length > 0 && each.prefix.length === 0) continue;
      const route = this.resolve(each, resolving);
      if (route) return best && compareRoutes(best, route) < 0 ? best : route;
    }
    return best;
  }

  /** The paths that a demand is pinned to, unless it follows the route of `lookUp`. */
  pathsOf(
    demand: number,
    destination: Destination,
  ): { source: number; route: PinnedRoute } | undefined {
    const offered = this.offers
      .flatMap(({ paths, preference }, source) => {
        const route = paths.get(demand);
        return route
          ? { source, route, preference, prefix: prefixOf(destination), weights: [] }
          : [];
      })
      .sort(compareRoutes);
    const usable = offered.find(({ route }) => route.paths.length > 0);
    const hopByHop = this.lookUp(destination);
    if (!hopByHop) return usable ?? offered.at(0);
    return usable && compareRoutes(usable, hopByHop) < 0 ? usable : undefined;
  }

  /** Every route that could be used hop by hop. Of those to one prefix, the first is. */
  routes(): Route[] {
    const { addresses } = this.network;
    const connected = addresses.byNode[this.node].flatMap(({ address, dir }): Route | [] => {
      const weights = dir === undefined ? [] : this.weightsOf({ dir }, []);
      const prefix = subnetOf(address);
      return weights
        ? { source: 'connected', prefix, preference: CONNECTED_PREFERENCE, weights }
        : [];
    });
    const learned = addresses.byNode
      .flat()
      .filter(({ node, kind }) => node !== this.node && kind !== 'link')
      .flatMap((each) => this.dynamicRoutes(destinationIn(each)));
    const statics = this.statics.all.flatMap((each) => this.resolve(each, []) ?? []);
    return [...connected, ...statics, ...learned].sort((a, b) => a.preference - b.preference);
  }

  private dynamicRoutes(destination: Destination): Route[] {
    const prefix = prefixOf(destination);
    if (destination.owner === this.node) {
      return [{ source: 'connected', prefix, preference: CONNECTED_PREFERENCE, weights: [] }];
    }
    return this.offers.flatMap((offers, source) => {
      const offer = offers.get(destination.owner);
      return offer ? { source, prefix, preference: offers.preference, ...offer } : [];
    });
  }

  /** Undefined while none of its next hops can be used. */
  private resolve(route: StaticRoute, resolving: readonly StaticRoute[]): Route | undefined {
    const { prefix, preference, gateways } = route;
    const source = 'static';
    const usable = gateways
      .map((gateway) => this.weightsOf(gateway, [...resolving, route]))
      .filter((each) => each !== undefined);
    if (usable.length === 0) return undefined;
    if (usable.some((each) => each.length === 0))
      return { source, prefix, preference, weights: [] };
    // One next hop keeps the split that resolves it. Several become one list of ports, used evenly.
    const weights =
      usable.length === 1
        ? usable[0]
        : this.ports.map((_, port) => Number(usable.some((each) => each[port] > 0)));
    return { source, prefix, preference, weights };
  }

  /** Empty for a next hop that discards, or that a discard route resolves. The last of `resolving` is its route. */
  private weightsOf(
    gateway: Gateway,
    resolving: readonly StaticRoute[],
  ): ArrayLike<number> | undefined {
    if (gateway === 'discard') return [];
    if ('toward' in gateway) {
      const { prefix } = resolving[resolving.length - 1];
      const route = this.lookUp(gateway.toward, resolving);
      // A route that would become the best match for its own next hop is never installed.
      const circular = contains(prefix, gateway.toward.address);
      return route && circular && route.prefix.length <= prefix.length ? undefined : route?.weights;
    }
    const port = this.ports[this.network.portOf[gateway.dir]];
    return port.up ? this.ports.map((each) => Number(each === port)) : undefined;
  }
}
