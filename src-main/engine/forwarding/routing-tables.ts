import type { Network } from '../../graph/network.ts';
import { reverseOf } from '../../graph/direction.ts';
import type { RouterConfig } from '../../model/router-config.ts';
import type { Interface } from '../../router/interface.ts';
import { Offers, type Offeror } from '../../router/offers.ts';
import { PrefixIndex, type PrefixId } from '../../router/prefixes.ts';
import type { Port } from '../../router/protocol.ts';
import {
  UNROUTED,
  type Detour,
  type PinnedRoute,
  type PrefixRoute,
  type Route,
} from '../../router/routes.ts';
import { RoutingTable, STRATEGY } from '../../router/routing-table.ts';
import { StaticRoutes } from '../../router/static-routes.ts';
import type { Forwarding } from './forwarding.ts';

export interface TableListener {
  tableChanged(node: number, ids: readonly PrefixId[]): void;
}

/** Every router's routing table. Forwarding follows a change by the end of the event that made it. */
export class RoutingTables {
  /** By node. */
  readonly tables: readonly RoutingTable[];
  readonly prefixes = new PrefixIndex();

  private readonly network: Network;
  private readonly forwarding: Forwarding;
  /** By node, on a drawn network: the prefixes that a route to it is a route to. */
  private readonly advertised: readonly (readonly PrefixId[])[];
  /** The same on a configured one, by node and then router, as far as each node has ever been told. */
  private readonly behind: Map<number, Set<PrefixId>>[];
  /** By node: the distant next hops that its routes have had since it started, each with the way to it. */
  private readonly gateways: Map<number, string | undefined>[];
  /** By node: the prefixes whose routes have changed since `flush`. */
  private readonly changed = new Map<number, Set<PrefixId>>();
  /** True while nothing reads forwarding, which then need not follow every turn of a cold start. */
  private deferred: boolean;

  /** `ports` are by direction, and `offerors` by protocol. */
  constructor(forwarding: Forwarding, ports: readonly Port[], offerors: readonly Offeror[]) {
    const network = (this.network = forwarding.network);
    const { prefixes } = this;
    const { nodes } = network.scenario;
    this.forwarding = forwarding;
    this.gateways = nodes.map(() => new Map());
    this.behind = nodes.map(() => new Map());
    const { configured } = network.domains;
    this.deferred = configured;
    this.advertised = Object.freeze(
      network.addresses.byNode.map((own) =>
        own.flatMap(({ kind, address }) =>
          configured || kind === 'link' ? [] : prefixes.idOf(address),
        ),
      ),
    );
    const owners: number[] = [];
    this.advertised.forEach((ids, node) => ids.forEach((id) => (owners[id] = node)));
    const setup = { prefixes, owners: Object.freeze(owners) };
    this.tables = nodes.map((_, node) => {
      const own = Array.from(network.dirsFrom(node), (dir) => ports[dir]);
      const offers = offerors.map((each) => new Offers(each, network.nodeCount, own.length));
      return new RoutingTable(setup, this.interfacesOf(node), own, offers);
    });
  }

  offerRoute(
    node: number,
    protocol: number,
    destination: number,
    weights: ArrayLike<number>,
    detour?: Detour,
  ): void {
    const { forwarding } = this;
    const table = this.tables[node];
    this.stopDeferring();
    forwarding.hopByHop = true;
    if (node === destination) return;
    const offers = table.offers[protocol];
    const nextHops = this.network.domains.configured ? offers.nextHopsTo(destination) : undefined;
    if (!offers.set(destination, weights, detour)) return;
    if (nextHops !== undefined) {
      this.installRoute(node, destination);
      // Tunnels follow a new split among the same next hops by themselves.
      if (nextHops === offers.nextHopsTo(destination)) return;
      return this.noteChanges(node, this.behind[node].get(destination) ?? []);
    }
    const classes = forwarding.classes.ownedBy[destination];
    if (table.uncontested) {
      for (let at = 0; at < classes.length; at++)
        forwarding.setRoute(node, classes[at], weights, detour);
      return;
    }
    // A protocol that follows load may measure it straight after, so these do not wait.
    for (const addressClass of classes) this.installRoute(node, addressClass);
    this.noteChanges(node, this.advertised[destination]);
  }

  offerTunnelPaths(node: number, destination: number, route: PinnedRoute): void {
    const { forwarding } = this;
    this.stopDeferring();
    const wasPinned = forwarding.tunnelPaths(node, destination) !== undefined;
    forwarding.setTunnelPaths(node, destination, route);
    const isPinned = forwarding.tunnelPaths(node, destination) !== undefined;
    if (isPinned !== wasPinned) this.installRoute(node, destination);
  }

  offerPrefix(node: number, protocol: number, id: PrefixId, route: PrefixRoute | undefined): void {
    this.forwarding.hopByHop = true;
    if (!this.tables[node].offers[protocol].setPrefix(id, route)) return;
    for (const address of route?.gateways ?? []) this.addGateway(node, address);
    for (const router of route?.routers ?? []) {
      const behind = this.behind[node];
      behind.set(router, (behind.get(router) ?? new Set<PrefixId>()).add(id));
    }
    this.changesAt(node).add(id);
  }

  offerPaths(protocol: number, demand: number, route: PinnedRoute): void {
    const table = this.tables[this.network.demandFrom[demand]];
    this.stopDeferring();
    table.offers[protocol].paths.set(demand, route);
    this.forwarding.setPaths(demand, table.uncontested ? route : this.chosenPaths(demand));
  }

  /** Takes up a router's static routes, and which of its interfaces are shut down. */
  configure(node: number, config: RouterConfig): void {
    const table = this.tables[node];
    const { statics, shut } = table;
    table.statics = statics.after(this.network.addresses, this.prefixes, node, config);
    table.shut = new Set(
      Object.keys(config.interfaces).filter((name) => config.interfaces[name].shutdown),
    );
    const ids = table.statics.changedFrom(statics);
    this.forwarding.splitClasses(ids.map((id) => this.prefixes.at(id)));
    for (const { gateways } of ids.flatMap((id) => table.statics.to(id) ?? [])) {
      for (const gateway of gateways) {
        if (typeof gateway === 'object' && 'address' in gateway)
          this.addGateway(node, gateway.address);
      }
    }
    this.noteChanges(node, ids);
    for (const { name } of table.interfaces) {
      if (shut.has(name) !== table.shut.has(name)) this.interfaceChanged(node, name);
    }
  }

  /** A router that starts has its connected routes. */
  boot(node: number, config: RouterConfig): void {
    this.configure(node, config);
    this.noteChanges(
      node,
      this.tables[node].interfaces.map(({ subnet }) => subnet),
    );
  }

  /** A connected or static route is in use only while its interface is up. */
  interfaceChanged(node: number, name: string): void {
    const table = this.tables[node];
    const subnets = table.interfaces.flatMap((each) => (each.name === name ? each.subnet : []));
    this.noteChanges(node, [...subnets, ...table.statics.dependent]);
  }

  /** A router that goes down forgets all its routes. */
  clear(node: number): void {
    const table = this.tables[node];
    table.statics = StaticRoutes.NONE;
    for (const offers of table.offers) offers.withdrawAll();
    this.gateways[node].clear();
    this.behind[node].clear();
    this.tables.forEach((_, to) => this.forwarding.setTunnelPaths(node, to, UNROUTED));
    this.changed.delete(node);
    this.install(node, this.allClasses());
  }

  /** Called when traffic starts, and when a strategy, which may look at forwarding, offers a route. */
  stopDeferring(): void {
    if (!this.deferred) return;
    this.deferred = false;
    const classes = this.allClasses();
    this.tables.forEach((_, node) => this.install(node, classes));
  }

  /** Brings forwarding into line, and tells the protocols, which may change the tables further. */
  flush(listener: TableListener): void {
    if (this.changed.size === 0) return;
    for (const [node, ids] of this.changed) {
      this.changed.delete(node);
      const { bearsOn, moves } = this.checkGateways(node, ids);
      if (bearsOn) for (const id of this.tables[node].statics.dependent) ids.add(id);
      if (!this.deferred) this.install(node, moves ? this.allClasses() : this.classesUnder(ids));
      listener.tableChanged(node, [...ids]);
    }
  }

  private interfacesOf(node: number): readonly Interface[] {
    const { addresses, domains, portOf } = this.network;
    const interfaces = addresses.byNode[node].map((each, index): Interface => {
      const { name, kind, address, secondary, dirs } = each;
      return Object.freeze({
        index,
        name,
        kind,
        secondary,
        address,
        subnet: this.prefixes.idOf(address),
        ports: dirs.map((dir) => portOf[dir]),
        neighbors: dirs.map((dir) => addresses.linkEnds[reverseOf(dir)].address.address),
        external: domains.leadsOut(each),
      });
    });
    return Object.freeze(interfaces);
  }

  private changesAt(node: number): Set<PrefixId> {
    let ids = this.changed.get(node);
    if (!ids) this.changed.set(node, (ids = new Set()));
    return ids;
  }

  private noteChanges(node: number, changed: Iterable<PrefixId>): void {
    for (const id of changed) this.changesAt(node).add(id);
  }

  /** Whether changes to these prefixes bear on a distant next hop, and whether they move the way to one. */
  private checkGateways(
    node: number,
    ids: ReadonlySet<PrefixId>,
  ): { bearsOn: boolean; moves: boolean } {
    const found = { bearsOn: false, moves: false };
    const gateways = this.gateways[node];
    for (const [address, before] of gateways) {
      if (!this.prefixes.covering(address).some((id) => ids.has(id))) continue;
      // A route that has distant next hops of its own is always taken to have moved.
      const route = this.tables[node].resolve(address);
      const way = route?.offer?.ports && `${route.id} ${route.offer.ports.join()}`;
      gateways.set(address, way);
      found.bearsOn = true;
      found.moves ||= way === undefined || way !== before;
    }
    return found;
  }

  private addGateway(node: number, address: number): void {
    if (!this.gateways[node].has(address)) this.gateways[node].set(address, undefined);
  }

  private allClasses(): number[] {
    return Array.from({ length: this.forwarding.classes.count }, (_, each) => each);
  }

  private classesUnder(ids: Iterable<PrefixId>): number[] {
    const classes: number[] = [];
    for (const id of ids) this.forwarding.classes.addUnder(this.prefixes.at(id), classes);
    return classes;
  }

  private install(node: number, classes: readonly number[]): void {
    const addresses = classes.map((each) => this.forwarding.classes.sample(each).address);
    const routes = this.tables[node].lookUpAll(addresses);
    classes.forEach((each, at) => this.installFound(node, each, routes[at]));
    this.installPaths(node);
  }

  private installRoute(node: number, addressClass: number): void {
    const { address } = this.forwarding.classes.sample(addressClass);
    this.installFound(node, addressClass, this.tables[node].lookUp(address));
  }

  private installFound(node: number, addressClass: number, route: Route | undefined): void {
    const { forwarding } = this;
    const isLocal = route?.source === 'static' || route?.delivers;
    const way = (isLocal ? undefined : this.wayToRouter(node, addressClass)) ?? route;
    forwarding.setDelivery(node, addressClass, route?.delivers ?? false);
    forwarding.setStatic(node, addressClass, route?.source === 'static');
    forwarding.setTunnels(node, addressClass, way?.tunnels);
    forwarding.setRoute(node, addressClass, way?.weights ?? [], way?.detour);
  }

  /** A router's own class is what the tunnels to it are made of, whether its address is advertised or not. */
  private wayToRouter(
    node: number,
    to: number,
  ): Pick<Route, 'weights' | 'detour' | 'tunnels'> | undefined {
    const offers = this.tables[node].offers[STRATEGY];
    const way = offers.tunnelling && to < this.network.nodeCount ? offers.get(to) : undefined;
    return way && this.forwarding.tunnelPaths(node, to)
      ? { ...way, tunnels: [{ to, share: 1 }] }
      : way;
  }

  private installPaths(node: number): void {
    const { forwarding } = this;
    const demands = new Set(this.tables[node].offers.flatMap(({ paths }) => [...paths.keys()]));
    for (const demand of [...demands].sort((a, b) => a - b)) {
      const route = this.chosenPaths(demand);
      if (route !== forwarding.pinned[demand]) forwarding.setPaths(demand, route);
    }
  }

  private chosenPaths(demand: number): PinnedRoute | undefined {
    const { destinations, destinationOf } = this.forwarding.classes;
    const table = this.tables[this.network.demandFrom[demand]];
    return table.pathsOf(demand, destinations[destinationOf[demand]]);
  }
}
