import type { Network } from '../graph/network.ts';
import { UNROUTED, type Detour, type PinnedRoute } from '../router/routes.ts';

export interface RouteChange {
  destination: number;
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
}

/** What every router does with traffic. Fluid and packet traffic both read it. */
export class Forwarding {
  readonly network: Network;
  readonly pinsPaths: boolean;
  readonly detourBudget: number;
  /** A packet's TTL: the usual 64, unless a loop-free path could be longer. */
  readonly hopLimit: number;

  /** By destination, then direction: the fraction of its tail's traffic that takes it. */
  readonly shares: Float64Array[];
  /** The same for packets with sideways hops left. Empty when the budget is 0. */
  readonly detourShares: Float64Array[];
  readonly detourSpends: Uint8Array[];
  /** By demand. */
  readonly pinned: PinnedRoute[];
  /** The destinations whose next hops form a cycle. */
  readonly looping = new Set<number>();
  changes = 0;

  private readonly listeners: RouteListener[] = [];
  private readonly visitedIn: Float64Array;
  private searches = 0;

  constructor(network: Network, pinsPaths = false, detourBudget = 0) {
    const { nodeCount, dirCount } = network;
    const planes = <T>(wanted: boolean, make: () => T): T[] =>
      Array.from({ length: wanted ? nodeCount : 0 }, make);
    this.network = network;
    this.pinsPaths = pinsPaths;
    this.detourBudget = detourBudget;
    this.hopLimit = Math.max(64, nodeCount + detourBudget);
    this.shares = planes(true, () => new Float64Array(dirCount));
    this.detourShares = planes(detourBudget > 0, () => new Float64Array(dirCount));
    this.detourSpends = planes(detourBudget > 0, () => new Uint8Array(dirCount));
    this.pinned = new Array<PinnedRoute>(pinsPaths ? network.demandCount : 0).fill(UNROUTED);
    this.visitedIn = new Float64Array(nodeCount);
  }

  listen(listener: RouteListener): void {
    this.listeners.push(listener);
  }

  hasRoute(node: number, destination: number): boolean {
    const { outStart, outDirs } = this.network;
    const shares = this.shares[destination];
    for (let at = outStart[node]; at < outStart[node + 1]; at++) {
      if (shares[outDirs[at]] > 0) return true;
    }
    return false;
  }

  setRoute(node: number, destination: number, weights: ArrayLike<number>, detour?: Detour): void {
    if (node === destination) return;
    const hadRoute = this.hasRoute(node, destination);
    const change = this.write(this.shares[destination], node, weights);
    const detourChange =
      this.detourBudget > 0 &&
      this.writeDetour(node, destination, detour ?? { weights, spends: [] });
    if (change === 0 && !detourChange) return;

    const wasLooping = this.looping.has(destination);
    if (wasLooping && change & REMOVED) {
      if (this.routersInLoops(destination).length === 0) this.looping.delete(destination);
    } else if (change & ADDED && this.returnsTo(node, destination)) this.looping.add(destination);
    this.announce({
      destination,
      node,
      reshaped: detourChange || (change & (ADDED | REMOVED)) !== 0,
      critical:
        wasLooping ||
        this.looping.has(destination) ||
        hadRoute !== this.hasRoute(node, destination),
    });
  }

  setPaths(demand: number, route: PinnedRoute): void {
    const before = this.pinned[demand];
    this.pinned[demand] = route;
    this.announce({
      destination: this.network.demandTo[demand],
      node: this.network.demandFrom[demand],
      demand,
      reshaped:
        before.paths.length !== route.paths.length ||
        before.paths.some(({ dirs }, index) => dirs !== route.paths[index].dirs),
      critical: route.rerouted || before.unrouted > 0 !== route.unrouted > 0,
    });
  }

  /** Forgets all that a router had installed. */
  clearRouter(node: number): void {
    this.shares.forEach((_, destination) => this.setRoute(node, destination, []));
    this.pinned.forEach((_, demand) => {
      if (this.network.demandFrom[demand] === node) this.setPaths(demand, UNROUTED);
    });
  }

  /** The routers that lie on a cycle of next hops. */
  routersInLoops(destination: number): number[] {
    const { nodeCount, head } = this.network;
    const shares = this.shares[destination];
    // Peeling off routers that nothing points at leaves the cycles and what lies downstream.
    const pointers = new Int32Array(nodeCount);
    shares.forEach((share, dir) => (pointers[head[dir]] += Number(share > 0)));
    const nodes = Array.from(pointers.keys());
    const peeled = nodes.filter((node) => pointers[node] === 0);
    for (const node of peeled) {
      for (const dir of this.network.dirsFrom(node)) {
        if (shares[dir] > 0 && --pointers[head[dir]] === 0) peeled.push(head[dir]);
      }
    }
    return nodes.filter((node) => pointers[node] > 0 && this.returnsTo(node, destination));
  }

  private returnsTo(origin: number, destination: number): boolean {
    const { outStart, outDirs, head } = this.network;
    const shares = this.shares[destination];
    const search = ++this.searches;
    const reached = [origin];
    for (const node of reached) {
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

  private writeDetour(node: number, destination: number, detour: Detour): boolean {
    let changed = this.write(this.detourShares[destination], node, detour.weights) !== 0;
    const spends = this.detourSpends[destination];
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
