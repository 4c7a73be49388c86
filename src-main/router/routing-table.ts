// One router's routing table. Its sources offer routes, and it chooses: the longest prefix, then the
// lowest preference.
import { contains, type Prefix } from '../model/address.ts';
import type { Destination, Gateway } from '../model/destinations.ts';
import type { Interface } from './interface.ts';
import type { Offers } from './offers.ts';
import type { PrefixId, PrefixIndex } from './prefixes.ts';
import type { Port, TableView } from './protocol.ts';
import type { PinnedRoute, PrefixRoute, Route } from './routes.ts';
import { StaticRoutes, type StaticRoute } from './static-routes.ts';

/** The place of the strategy's own protocol among those that offer routes. */
export const STRATEGY = 0;

const CONNECTED_PREFERENCE = 0;
/** How many routes with distant next hops may lie between an address and the route that leads out. */
const MAX_RECURSION = 3;

/** What is done with traffic, once next hops are resolved. */
type Way = Pick<Route, 'weights' | 'delivers' | 'interface' | 'tunnels'>;
/** The routes whose next hops are being resolved, the innermost last. */
type Resolving = readonly { readonly prefix: Prefix }[];

const UNRESOLVING: Resolving = Object.freeze([]);
const NO_STATICS: readonly StaticRoute[] = [];
const DISCARD: Way = Object.freeze({ weights: [] });
const HOSTS: Way = Object.freeze({ weights: [], delivers: true });

/** What all the tables of a run have in common. */
export interface TableSetup {
  readonly prefixes: PrefixIndex;
  /** By prefix, on a drawn network: the router that has it. */
  readonly owners: readonly (number | undefined)[];
}

export class RoutingTable implements TableView {
  readonly prefixes: PrefixIndex;
  readonly interfaces: readonly Interface[];
  /** By protocol. */
  readonly offers: readonly Offers[];
  statics = StaticRoutes.NONE;
  /** The names of the interfaces that are shut down. */
  shut: ReadonlySet<string> = new Set();

  private readonly owners: TableSetup['owners'];
  private readonly ports: readonly Port[];
  private readonly bySubnet: ReadonlyMap<PrefixId, Interface>;
  /** Only during `lookUpAll`. */
  private resolved: Map<PrefixRoute, Way | undefined> | undefined;

  constructor(
    { prefixes, owners }: TableSetup,
    interfaces: readonly Interface[],
    ports: readonly Port[],
    offers: readonly Offers[],
  ) {
    this.prefixes = prefixes;
    this.owners = owners;
    this.interfaces = interfaces;
    this.ports = ports;
    this.offers = offers;
    this.bySubnet = Object.freeze(new Map(interfaces.map((each) => [each.subnet, each])));
  }

  /** True if there is nothing to choose between, so that whatever is offered is used. */
  get uncontested(): boolean {
    return this.offers.length === 1 && this.statics.all.length === 0;
  }

  isUp({ name, kind, ports, secondary }: Interface): boolean {
    // A segment is a switch, which keeps an interface up whoever else leaves.
    if (kind === 'link' && ports.length === 1) return this.ports[ports[0]].up;
    const primary = secondary && this.interfaces.find((each) => each.name === name);
    return primary ? this.isUp(primary) : !this.shut.has(name);
  }

  hasAddress(address: number): boolean {
    for (let at = 0; at < this.interfaces.length; at++) {
      const own = this.interfaces[at];
      if (own.address.address === address && this.isUp(own)) return true;
    }
    return false;
  }

  lookUp(address: number): Route | undefined {
    return this.match(address, UNRESOLVING);
  }

  /** The same for many addresses. The next hops that their routes share are resolved once. */
  lookUpAll(addresses: readonly number[]): (Route | undefined)[] {
    this.resolved = new Map();
    const routes = addresses.map((address) => this.lookUp(address));
    this.resolved = undefined;
    return routes;
  }

  resolve(address: number): Route | undefined {
    return this.match(address, UNRESOLVING, false);
  }

  selected(id: PrefixId): Route | undefined {
    return this.candidates(id).at(0);
  }

  /** Every route to one prefix that could be used hop by hop. The first is. */
  candidates(id: PrefixId, resolving: Resolving = []): Route[] {
    const routes: Route[] = [];
    const own = this.bySubnet.get(id);
    if (own && this.isUp(own)) routes.push(this.connected(own));
    for (const each of this.statics.to(id) ?? NO_STATICS) {
      const route = this.staticRoute(each, resolving);
      if (route) routes.push(route);
    }
    for (let protocol = 0; protocol < this.offers.length; protocol++) {
      const offer = this.offers[protocol].toPrefix(id);
      const route = offer
        ? this.prefixRoute(protocol, id, offer, resolving)
        : !own && id < this.owners.length && this.routerRoute(protocol, id);
      if (route) routes.push(route);
    }
    return routes.length > 1 ? routes.sort((a, b) => a.preference - b.preference) : routes;
  }

  /** The paths that a demand is pinned to, unless it follows the route of `lookUp`. */
  pathsOf(demand: number, { address, prefixLength }: Destination): PinnedRoute | undefined {
    const offered = this.offers
      .filter(({ paths }) => paths.has(demand))
      .sort((a, b) => a.preference - b.preference);
    const usable = offered.find(({ paths }) => paths.get(demand)?.paths.length);
    const hopByHop = this.lookUp(address);
    if (!hopByHop) return (usable ?? offered.at(0))?.paths.get(demand);
    if (!usable) return undefined;
    const order = hopByHop.prefix.length - prefixLength || usable.preference - hopByHop.preference;
    return order < 0 ? usable.paths.get(demand) : undefined;
  }

  private match(
    address: number,
    resolving: Resolving,
    // As on real routers, a next hop is not resolved through the default route.
    throughDefault = resolving.length === 0,
  ): Route | undefined {
    for (const id of this.prefixes.covering(address)) {
      if (!throughDefault && this.prefixes.at(id).length === 0) break;
      const route = this.candidates(id, resolving).at(0);
      if (!route) continue;
      const own = route.source === 'connected' ? route.interface : undefined;
      return own?.kind === 'link' ? { ...route, ...this.wayOnLink(own, address) } : route;
    }
    return undefined;
  }

  /** Traffic for an address that nobody on the link has goes nowhere. */
  private wayOnLink(own: Interface, address: number): Way {
    if (address === own.address.address) return HOSTS;
    const port = own.ports[own.neighbors.indexOf(address)];
    return this.ports[port]?.up ? { weights: this.weightsOn([port]) } : DISCARD;
  }

  private connected(own: Interface): Route {
    return {
      source: 'connected',
      id: own.subnet,
      prefix: this.prefixes.at(own.subnet),
      preference: CONNECTED_PREFERENCE,
      metric: 0,
      interface: own,
      ...(own.kind === 'link' ? { weights: this.weightsOn(own.ports) } : HOSTS),
    };
  }

  /** Undefined while none of its next hops can be used. */
  private staticRoute(route: StaticRoute, resolving: Resolving): Route | undefined {
    if (resolving.length >= MAX_RECURSION || resolving.includes(route)) return undefined;
    const { id, prefix, preference, gateways, tag } = route;
    const within = [...resolving, route];
    const way = this.merge(gateways.map((gateway) => this.wayTo(gateway, within)));
    return way && { source: 'static', id, prefix, preference, metric: 0, tag, ...way };
  }

  private prefixRoute(
    protocol: number,
    id: PrefixId,
    offer: PrefixRoute,
    resolving: Resolving,
  ): Route | undefined {
    if (offer.routers) return this.routeThrough(offer.routers, id, offer);
    const { preference, metric, tag, ports, gateways } = offer;
    const prefix = this.prefixes.at(id);
    let way: Way | undefined = ports?.length ? { weights: this.weightsOn(ports) } : DISCARD;
    if (offer.interface !== undefined)
      way = { ...HOSTS, interface: this.interfaces[offer.interface] };
    if (gateways?.length) way = this.wayThrough(gateways, offer, prefix, resolving);
    if (!way) return undefined;
    const { source } = this.offers[protocol];
    const { weights, tunnels, delivers, interface: own } = way;
    const route = {
      source,
      protocol,
      id,
      prefix,
      preference,
      metric,
      tag,
      offer,
      weights,
      tunnels,
    };
    return delivers ? { ...route, delivers, interface: own } : route;
  }

  private wayThrough(
    gateways: readonly number[],
    offer: PrefixRoute,
    prefix: Prefix,
    resolving: Resolving,
  ): Way | undefined {
    if (resolving.length >= MAX_RECURSION) return undefined;
    // The prefix bears on the way only if one of the next hops is within it.
    const shared = resolving.length === 0 && !gateways.some((address) => contains(prefix, address));
    const known = shared ? this.resolved : undefined;
    if (known?.has(offer)) return known.get(offer);
    const within = [...resolving, { prefix }];
    const way = this.merge(gateways.map((address) => this.wayTo({ address }, within)));
    known?.set(offer, way);
    return way;
  }

  /** On a drawn network, a route to a router is a route to all its prefixes. */
  private routerRoute(protocol: number, id: PrefixId): Route | undefined {
    const toward = this.owners[id];
    const offers = this.offers[protocol];
    const offer = toward === undefined ? undefined : offers.get(toward);
    if (!offer) return undefined;
    const { source, preference } = offers;
    const prefix = this.prefixes.at(id);
    return { source, protocol, id, prefix, preference, metric: 0, toward, ...offer };
  }

  /** It counts as the strategy's route, since that is what finds the way. */
  private routeThrough(
    routers: readonly number[],
    id: PrefixId,
    offer: PrefixRoute,
  ): Route | undefined {
    const offers = this.offers[STRATEGY];
    const ways = routers.map((to): Way | undefined => {
      const own = offers.get(to);
      return own && { ...own, tunnels: offers.tunnelling ? [{ to, share: 1 }] : undefined };
    });
    const way = this.merge(ways);
    if (!way) return undefined;
    const { preference, metric, tag } = offer;
    const [prefix, toward] = [this.prefixes.at(id), routers[ways.findIndex(Boolean)]];
    const { source } = offers;
    return {
      source,
      protocol: STRATEGY,
      id,
      prefix,
      preference,
      metric,
      tag,
      offer,
      toward,
      ...way,
    };
  }

  /** The last of `resolving` is the route whose next hop it is. */
  private wayTo(gateway: Gateway, resolving: Resolving): Way | undefined {
    if (gateway === 'discard') return DISCARD;
    if (gateway === 'hosts') return HOSTS;
    if ('dir' in gateway) {
      const port = this.ports.find(({ dir }) => dir === gateway.dir);
      return port?.up ? { weights: this.weightsOn([port.index]) } : undefined;
    }
    if ('stub' in gateway) {
      const own = this.interfaces.find(({ name }) => name === gateway.stub);
      return own && this.isUp(own) ? { ...HOSTS, interface: own } : undefined;
    }
    const { prefix } = resolving[resolving.length - 1];
    const route = this.match(gateway.address, resolving);
    if (!route) return undefined;
    const { weights, delivers, tunnels, source } = route;
    // A route that would become the best match for its own next hop is never installed.
    const circular = contains(prefix, gateway.address) && route.prefix.length <= prefix.length;
    if (source === 'connected' ? weights.length === 0 && !delivers : circular) return undefined;
    // A discard route that stands for hosts has no router among them to pass traffic on.
    if (delivers && !route.interface) return DISCARD;
    return delivers ? { weights, delivers, interface: route.interface } : { weights, tunnels };
  }

  /** One next hop keeps the split that resolves it. Several become one list of ports, used evenly. */
  private merge(ways: readonly (Way | undefined)[]): Way | undefined {
    const usable = ways.filter((way) => way !== undefined);
    if (usable.length <= 1) return usable.at(0);
    const ending = usable.filter(({ weights }) => weights.length === 0);
    if (ending.length > 0) return ending.find(({ delivers }) => !delivers) ?? ending[0];
    const weights = this.ports.map((_, port) =>
      Number(usable.some((way) => way.weights[port] > 0)),
    );
    if (!usable.every(({ tunnels }) => tunnels)) return { weights };
    const ends = new Set(usable.flatMap(({ tunnels = [] }) => tunnels.map(({ to }) => to)));
    return { weights, tunnels: Array.from(ends, (to) => ({ to, share: 1 / ends.size })) };
  }

  private weightsOn(ports: readonly number[]): number[] {
    return this.ports.map((_, port) => Number(ports.includes(port)));
  }
}
