import { legKey } from '../../graph/handover.ts';
import type { Network } from '../../graph/network.ts';
import type { Prefix } from '../../model/address.ts';
import type { Detour, PinnedRoute, Tunnel } from '../../router/routes.ts';
import { AddressClasses } from './address-classes.ts';

export interface RouteChange {
  addressClass: number;
  node: number;
  /** The demand whose pinned paths changed, if that is what did. */
  demand?: number;
  /** The set of next hops or paths may have changed, and not only the split among them. */
  reshaped: boolean;
  /** A route appeared or vanished, or a loop is involved. */
  critical: boolean;
}

export interface RouteListener {
  routeChanged(change: Readonly<RouteChange>): void;
  /** Some demands have moved to new classes, which for now are forwarded as their old ones are. */
  classesSplit?(): void;
  /** An entry has become a static route's, or ceased to be. Its next hops may stay the same. */
  sourceChanged?(entry: Pick<RouteChange, 'node' | 'addressClass'>): void;
}

/**
 * What every router does with traffic, for each class of addresses. An entry forwards by next hops,
 * through tunnels or, for a demand at its origin, by pinned paths. Fluid and packet traffic both read it.
 */
export class Forwarding {
  readonly network: Network;
  readonly classes: AddressClasses;
  readonly detourBudget: number;
  /** A packet's TTL: the usual 64, unless a loop-free path could be longer. */
  readonly hopLimit: number;

  /** By class, then direction: the fraction of its tail's traffic that takes it. */
  readonly shares: Float64Array[];
  /** The same for packets with sideways hops left. Empty when the budget is 0. */
  readonly detourShares: Float64Array[];
  readonly detourSpends: Uint8Array[];
  /** By class, then node: 1 where its traffic is delivered. */
  readonly sinks: Uint8Array[];
  /**
   * By class, then node: the routers to which it carries the traffic, each by the shares of that
   * router's own class. `shares` then only says where the first hops are.
   */
  readonly tunnels = new Map<number, Map<number, readonly Tunnel[]>>();
  /** By router: the classes that have had a tunnel to it. */
  readonly tunnelledTo = new Map<number, Set<number>>();
  /** By demand; undefined for one that follows the tables. */
  readonly pinned: (PinnedRoute | undefined)[];
  pinnedCount = 0;
  /** True once some protocol routes hop by hop, so that every router should come to have routes. */
  hopByHop = false;
  changes = 0;
  /** The changes among those that only moved a tunnel's traffic between paths. */
  pathChanges = 0;

  /** The entries that static routes have made. One with no next hop discards on purpose. */
  private readonly statics = new Set<number>();
  /** By `legKey`: the paths of the tunnels that do not follow the next hops. */
  private readonly pinnedTunnels = new Map<number, PinnedRoute>();
  /** On a configured network, undefined until it is first asked for: a cold start is full of brief loops. */
  private loops: Set<number> | undefined;
  /** By class: a router that was last seen on one of its loops. */
  private readonly onLoop = new Map<number, number>();
  private readonly listeners: RouteListener[] = [];
  private readonly visitedIn: Float64Array;
  private searches = 0;

  constructor(network: Network, detourBudget = 0) {
    const { nodeCount, dirCount } = network;
    const classes = (this.classes = new AddressClasses(network));
    const planes = <T>(wanted: boolean, make: () => T): T[] =>
      Array.from({ length: wanted ? classes.count : 0 }, make);
    this.network = network;
    this.detourBudget = detourBudget;
    this.hopLimit = Math.max(64, nodeCount + detourBudget);
    this.shares = planes(true, () => new Float64Array(dirCount));
    this.detourShares = planes(detourBudget > 0, () => new Float64Array(dirCount));
    this.detourSpends = planes(detourBudget > 0, () => new Uint8Array(dirCount));
    this.sinks = planes(true, () => new Uint8Array(nodeCount));
    this.sinks.forEach((sinks, addressClass) => {
      const { owner, behindStatic } = classes.sample(addressClass);
      sinks[owner] = Number(!behindStatic);
    });
    this.pinned = new Array<PinnedRoute | undefined>(network.demandCount).fill(undefined);
    this.visitedIn = new Float64Array(nodeCount);
    this.loops = network.domains.configured ? undefined : new Set();
  }

  /** The classes whose next hops form a cycle. */
  get looping(): ReadonlySet<number> {
    return (this.loops ??= new Set(
      [...this.shares.keys()].filter((each) => this.routersInLoops(each).length > 0),
    ));
  }

  listen(listener: RouteListener): void {
    this.listeners.push(listener);
  }

  hasRoute(node: number, addressClass: number): boolean {
    const { outStart, outDirs } = this.network;
    const shares = this.shares[addressClass];
    for (let at = outStart[node]; at < outStart[node + 1]; at++) {
      if (shares[outDirs[at]] > 0) return true;
    }
    return false;
  }

  /** True if a router forwards a class's traffic, delivers it, or discards it on purpose. */
  hasEntry(node: number, addressClass: number): boolean {
    return (
      this.sinks[addressClass][node] === 1 ||
      this.hasRoute(node, addressClass) ||
      this.isStatic(node, addressClass)
    );
  }

  isStatic(node: number, addressClass: number): boolean {
    return this.statics.has(this.cellOf(node, addressClass));
  }

  get hasStatics(): boolean {
    return this.statics.size > 0;
  }

  setRoute(node: number, addressClass: number, weights: ArrayLike<number>, detour?: Detour): void {
    if (this.sinks[addressClass][node]) return;
    const hadRoute = this.hasRoute(node, addressClass);
    const change = this.write(this.shares[addressClass], node, weights);
    const detourChange =
      this.detourBudget > 0 &&
      this.writeDetour(node, addressClass, detour ?? { weights, spends: [] });
    if (change === 0 && !detourChange) return;

    const looped = this.followLoops(node, addressClass, change);
    const reshaped = detourChange || (change & (ADDED | REMOVED)) !== 0;
    const critical = looped || hadRoute !== this.hasRoute(node, addressClass);
    this.announce({ addressClass, node, reshaped, critical });
    if (this.tunnelledTo.size === 0) return;
    for (const carried of this.tunnelledTo.get(addressClass) ?? []) {
      this.announce({ addressClass: carried, node, reshaped, critical });
    }
  }

  setTunnels(node: number, addressClass: number, tunnels: readonly Tunnel[] | undefined): void {
    const byNode = this.tunnels.get(addressClass);
    const before = byNode?.get(node);
    const same =
      before?.length === tunnels?.length &&
      (before ?? []).every(
        ({ to, share }, at) => tunnels?.[at].to === to && tunnels[at].share === share,
      );
    if (same) return;
    if (!tunnels) byNode?.delete(node);
    else this.tunnels.set(addressClass, (byNode ?? new Map()).set(node, tunnels));
    for (const { to } of tunnels ?? []) {
      this.tunnelledTo.set(to, (this.tunnelledTo.get(to) ?? new Set<number>()).add(addressClass));
    }
    this.followLoops(node, addressClass, ADDED | REMOVED);
    this.announce({ addressClass, node, reshaped: true, critical: true });
  }

  /** The paths that a router's tunnel to another is pinned to, if any. Their weights add up to 1. */
  tunnelPaths(node: number, to: number): PinnedRoute | undefined {
    if (this.pinnedTunnels.size === 0) return undefined;
    return this.pinnedTunnels.get(legKey(node, to, this.network.nodeCount));
  }

  /** Traffic is shared in proportion to the weights. With none, the tunnel follows the next hops. */
  setTunnelPaths(node: number, to: number, { paths, rerouted = false }: PinnedRoute): void {
    const key = legKey(node, to, this.network.nodeCount);
    const total = paths.reduce((sum, { weight }) => sum + weight, 0);
    const wasPinned = this.pinnedTunnels.delete(key);
    if (total > 0) {
      const used = paths.filter(({ weight }) => weight > 0);
      const shared = used.map(({ dirs, weight }) => ({ dirs, weight: weight / total }));
      this.pinnedTunnels.set(key, { paths: shared, unrouted: 0 });
    } else if (!wasPinned) return;
    const critical = rerouted || wasPinned !== total > 0;
    for (const addressClass of this.tunnelledTo.get(to) ?? []) {
      if (
        !this.tunnels
          .get(addressClass)
          ?.get(node)
          ?.some((each) => each.to === to)
      )
        continue;
      this.pathChanges++;
      this.announce({ addressClass, node, reshaped: true, critical });
    }
  }

  /** With no route, the demand follows the tables. */
  setPaths(demand: number, route: PinnedRoute | undefined): void {
    const before = this.pinned[demand];
    this.pinned[demand] = route;
    if (!before && !route) return;
    this.pinnedCount += Number(!before) - Number(!route);
    this.announce({
      addressClass: this.classes.ofDemand(demand),
      node: this.network.demandFrom[demand],
      demand,
      reshaped:
        !before ||
        before.paths.length !== route?.paths.length ||
        before.paths.some(({ dirs }, index) => dirs !== route.paths[index].dirs),
      critical: !before || !route || route.rerouted || before.unrouted > 0 !== route.unrouted > 0,
    });
  }

  /** Says whether a router takes a class's traffic in. */
  setDelivery(node: number, addressClass: number, delivered: boolean): void {
    if (this.sinks[addressClass][node] === Number(delivered)) return;
    if (delivered) this.setRoute(node, addressClass, []);
    this.sinks[addressClass][node] = Number(delivered);
    this.announce({ addressClass, node, reshaped: true, critical: true });
  }

  setStatic(node: number, addressClass: number, isStatic: boolean): void {
    if (isStatic === this.isStatic(node, addressClass)) return;
    if (isStatic) this.statics.add(this.cellOf(node, addressClass));
    else this.statics.delete(this.cellOf(node, addressClass));
    for (const listener of this.listeners) listener.sourceChanged?.({ node, addressClass });
  }

  /** Makes room for routes to these prefixes. A new class starts with the entries of its old one. */
  splitClasses(prefixes: readonly Prefix[]): void {
    const origins = prefixes.flatMap((prefix) => this.classes.split(prefix));
    for (const origin of origins) {
      const added = this.sinks.push(this.sinks[origin].slice()) - 1;
      this.shares.push(this.shares[origin].slice());
      if (this.detourBudget > 0) {
        this.detourShares.push(this.detourShares[origin].slice());
        this.detourSpends.push(this.detourSpends[origin].slice());
      }
      if (this.loops?.has(origin)) this.loops.add(added);
      for (let node = 0; node < this.network.nodeCount; node++) {
        if (this.isStatic(node, origin)) this.setStatic(node, added, true);
      }
    }
    if (origins.length > 0) for (const listener of this.listeners) listener.classesSplit?.();
  }

  /** A demand's traffic as a multiple of its rate, which circuits make wander. */
  activityOf(demand: number): number {
    const route = this.pinned[demand];
    return route ? route.paths.reduce((sum, { weight }) => sum + weight, route.unrouted) : 1;
  }

  /** The routers that lie on a cycle of next hops. */
  routersInLoops(addressClass: number): number[] {
    const { nodeCount, head, outStart, outDirs } = this.network;
    const shares = this.shares[addressClass];
    if (this.tunnels.has(addressClass)) {
      return [...this.visitedIn.keys()].filter((node) => this.returnsTo(node, addressClass));
    }
    // Peeling off routers that nothing points at leaves the cycles and what lies downstream.
    const pointers = new Int32Array(nodeCount);
    for (let dir = 0; dir < shares.length; dir++) if (shares[dir] > 0) pointers[head[dir]]++;
    const peeled: number[] = [];
    for (let node = 0; node < nodeCount; node++) if (pointers[node] === 0) peeled.push(node);
    for (const node of peeled) {
      for (let at = outStart[node]; at < outStart[node + 1]; at++) {
        const dir = outDirs[at];
        if (shares[dir] > 0 && --pointers[head[dir]] === 0) peeled.push(head[dir]);
      }
    }
    const routers: number[] = [];
    for (let node = 0; node < nodeCount; node++) {
      if (pointers[node] > 0 && this.returnsTo(node, addressClass)) routers.push(node);
    }
    return routers;
  }

  /** A loop that was there before is most often there still, which is quick to see. */
  private stillLoops(addressClass: number): boolean {
    const known = this.onLoop.get(addressClass);
    if (known !== undefined && this.returnsTo(known, addressClass)) return true;
    const found = this.routersInLoops(addressClass).at(0);
    if (found !== undefined) this.onLoop.set(addressClass, found);
    return found !== undefined;
  }

  private cellOf(node: number, addressClass: number): number {
    return addressClass * this.network.nodeCount + node;
  }

  /** After a change to one router's entry. True if the class had a loop before it, or has one now. */
  private followLoops(node: number, addressClass: number, change: number): boolean {
    const { loops } = this;
    if (!loops) return false;
    const wasLooping = loops.has(addressClass);
    if (wasLooping && change & REMOVED) {
      if (!this.stillLoops(addressClass)) loops.delete(addressClass);
    } else if (change & ADDED && this.returnsTo(node, addressClass)) loops.add(addressClass);
    return wasLooping || loops.has(addressClass);
  }

  private returnsTo(origin: number, addressClass: number): boolean {
    const { outStart, outDirs, head } = this.network;
    const shares = this.shares[addressClass];
    const search = ++this.searches;
    const reached = [origin];
    const tunnels = this.tunnels.size > 0 ? this.tunnels.get(addressClass) : undefined;
    for (const node of reached) {
      const ends = tunnels?.get(node);
      if (ends) {
        for (const { to } of ends) {
          if (to === origin) return true;
          if (this.visitedIn[to] !== search) reached.push(to);
          this.visitedIn[to] = search;
        }
        continue;
      }
      for (let at = outStart[node]; at < outStart[node + 1]; at++) {
        if (shares[outDirs[at]] === 0) continue;
        const next = head[outDirs[at]];
        if (next === origin) return true;
        if (this.visitedIn[next] !== search) reached.push(next);
        this.visitedIn[next] = search;
      }
    }
    return false;
  }

  /** Stores weights as fractions, and says how they differ from those before. */
  private write(shares: Float64Array, node: number, weights: ArrayLike<number>): number {
    const { outStart, outDirs } = this.network;
    const first = outStart[node];
    const ports = outStart[node + 1] - first;
    let total = 0;
    for (let port = 0; port < weights.length; port++) {
      if (!(weights[port] >= 0 && weights[port] < Infinity && port < ports)) {
        throw new Error(
          `${this.network.nodeName(node)} gave port ${port} weight ${weights[port]}.`,
        );
      }
      total += weights[port];
    }
    let change = 0;
    for (let port = 0; port < ports; port++) {
      const dir = outDirs[first + port];
      const share = port < weights.length && total > 0 ? weights[port] / total : 0;
      if (share === shares[dir]) continue;
      change |= share === 0 ? REMOVED : shares[dir] === 0 ? ADDED : SHIFTED;
      shares[dir] = share;
    }
    return change;
  }

  private writeDetour(node: number, addressClass: number, detour: Detour): boolean {
    let changed = this.write(this.detourShares[addressClass], node, detour.weights) !== 0;
    const spends = this.detourSpends[addressClass];
    this.network.dirsFrom(node).forEach((dir, port) => {
      changed ||= spends[dir] !== Number(detour.spends[port] > 0);
      spends[dir] = Number(detour.spends[port] > 0);
    });
    return changed;
  }

  private announce(change: RouteChange): void {
    this.changes++;
    for (const listener of this.listeners) listener.routeChanged(change);
  }
}

const SHIFTED = 1;
const ADDED = 2;
const REMOVED = 4;
