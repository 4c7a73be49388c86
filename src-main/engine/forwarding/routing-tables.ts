import type { Network } from '../../graph/network.ts';
import type { RouterConfig } from '../../model/router-config.ts';
import type { Port } from '../../router/protocol.ts';
import type { Detour, PinnedRoute } from '../../router/routes.ts';
import { RoutingTable } from '../../router/routing-table.ts';
import { StaticRoutes } from '../../router/static-routes.ts';
import type { Forwarding } from './forwarding.ts';

/** Every router's routing table. Whatever changes in one, forwarding follows at once. */
export class RoutingTables {
  /** By node. */
  readonly tables: readonly RoutingTable[];

  private readonly network: Network;
  private readonly forwarding: Forwarding;

  /** `ports` are by direction, and `preferences` by protocol. */
  constructor(forwarding: Forwarding, ports: readonly Port[], preferences: number[]) {
    const network = (this.network = forwarding.network);
    this.forwarding = forwarding;
    this.tables = network.scenario.nodes.map((_, node) => {
      const own = Array.from(network.dirsFrom(node), (dir) => ports[dir]);
      return new RoutingTable(network, node, own, preferences);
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
    forwarding.hopByHop = true;
    if (node === destination || !table.offers[protocol].set(destination, weights, detour)) return;
    const classes = forwarding.classes.ownedBy[destination];
    if (table.uncontested) {
      for (let at = 0; at < classes.length; at++)
        forwarding.setRoute(node, classes[at], weights, detour);
    } else if (table.statics.resolveThrough(destination)) this.installAll(node);
    else {
      for (const addressClass of classes) this.installRoute(node, addressClass);
      this.installPaths(node, destination);
    }
  }

  offerPaths(protocol: number, demand: number, route: PinnedRoute): void {
    const table = this.tables[this.network.demandFrom[demand]];
    table.offers[protocol].paths.set(demand, route);
    this.forwarding.setPaths(demand, table.uncontested ? route : this.chosenPaths(demand));
  }

  /** Takes up a router's static routes. */
  configure(node: number, config: RouterConfig): void {
    const table = this.tables[node];
    if (table.statics.all.length === 0 && !config.staticRoutes) return;
    table.statics = table.statics.after(this.network.addresses, node, config);
    this.forwarding.splitClasses(table.statics.all.map(({ prefix }) => prefix));
    this.installAll(node);
  }

  /** A static route is in use only while its interface is up. */
  portChanged(node: number): void {
    if (this.tables[node].statics.all.length > 0) this.installAll(node);
  }

  /** A router that goes down forgets all its routes. */
  clear(node: number): void {
    const table = this.tables[node];
    table.statics = StaticRoutes.NONE;
    for (const offers of table.offers) offers.withdrawAll();
    this.installAll(node);
  }

  private installAll(node: number): void {
    const { count } = this.forwarding.classes;
    for (let addressClass = 0; addressClass < count; addressClass++)
      this.installRoute(node, addressClass);
    this.installPaths(node);
  }

  private installRoute(node: number, addressClass: number): void {
    const { forwarding } = this;
    const destination = forwarding.classes.sample(addressClass);
    const route = this.tables[node].lookUp(destination);
    if (node === destination.owner)
      forwarding.setDelivery(addressClass, route?.source === 'connected');
    forwarding.setStatic(node, addressClass, route?.source === 'static');
    forwarding.setRoute(node, addressClass, route?.weights ?? [], route?.detour);
  }

  private installPaths(node: number, destination?: number): void {
    const { forwarding, network } = this;
    const demands = new Set(this.tables[node].offers.flatMap(({ paths }) => [...paths.keys()]));
    for (const demand of [...demands].sort((a, b) => a - b)) {
      if ((destination ?? network.demandTo[demand]) !== network.demandTo[demand]) continue;
      const route = this.chosenPaths(demand);
      if (route !== forwarding.pinned[demand]) forwarding.setPaths(demand, route);
    }
  }

  private chosenPaths(demand: number): PinnedRoute | undefined {
    const { destinations, destinationOf } = this.forwarding.classes;
    const table = this.tables[this.network.demandFrom[demand]];
    return table.pathsOf(demand, destinations[destinationOf[demand]])?.route;
  }
}
