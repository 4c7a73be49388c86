import type { NetworkState } from '../../graph/network-state.ts';
import type { Forwarding } from '../forwarding.ts';
import { emptyOutcome, FlowGraph, type LinkEffects, type Outcome } from './flow-graph.ts';
import { feedPaths, feedTables, layOutPaths, layOutTables, refreshShares } from './lay-out.ts';

/** All the fluid traffic for one destination. */
export class DestinationFlow {
  readonly outcome: Outcome = emptyOutcome();
  /** What has changed since `route` last ran. */
  stale = false;
  reshaped = true;
  fed = false;
  /** True if traffic could be lost for want of a route, so that every change counts at once. */
  troubled = true;
  /** False while `outcome` is older than the routes. */
  carried = false;

  private readonly graph: FlowGraph;
  private readonly forwarding: Forwarding;
  private readonly destination: number;
  private readonly demands: readonly number[];
  /** As routed, with no overflow taken off. */
  private edgeBps = new Float64Array(0);
  private throughBps = new Float64Array(0);
  private thinnedBps = new Float64Array(0);

  constructor(forwarding: Forwarding, destination: number, demands: readonly number[]) {
    this.graph = new FlowGraph(forwarding.hopLimit);
    this.forwarding = forwarding;
    this.destination = destination;
    this.demands = demands;
  }

  /** Follows the present routes, and moves this destination's part of `loadBps` to match. */
  route(state: NetworkState, unlimited: LinkEffects, loadBps: Float64Array): void {
    const { graph, forwarding, destination } = this;
    this.removeLoads(loadBps);
    if (forwarding.pinsPaths) {
      if (this.reshaped) layOutPaths(graph, forwarding, this.demands);
      feedPaths(graph, forwarding, this.demands, state.demands);
    } else {
      if (this.reshaped) layOutTables(graph, forwarding, destination);
      else refreshShares(graph, forwarding, destination);
      if (!this.fed) feedTables(graph, forwarding, this.demands, state.demands);
    }
    if (this.reshaped || !this.fed) {
      const { nodeCount } = state.network;
      this.troubled =
        graph.dir.some((dir) => !unlimited.up[dir]) ||
        (!forwarding.pinsPaths && graph.deadEnds.some((end) => state.nodeUp[end % nodeCount]));
    }
    this.stale = this.reshaped = this.carried = false;
    this.fed = true;

    if (this.edgeBps.length < graph.dir.length) {
      this.edgeBps = new Float64Array(Math.ceil(1.25 * graph.dir.length));
      this.thinnedBps = new Float64Array(this.edgeBps.length);
    }
    const throughBps = graph.spread(unlimited, this.edgeBps);
    if (!forwarding.pinsPaths) {
      const vertices = graph.sourceBps.length;
      if (this.throughBps.length !== vertices) this.throughBps = new Float64Array(vertices);
      for (let vertex = 0; vertex < vertices; vertex++)
        this.throughBps[vertex] = throughBps[vertex];
    }
    this.addLoads(loadBps);
  }

  addLoads(loadBps: Float64Array): void {
    this.addTo(loadBps, this.edgeBps);
  }

  /**
   * Adds what reaches each direction when overflow is taken off on the way. If there is a loop, also
   * adds that rate times its mean delay so far.
   */
  addArrivals(links: LinkEffects, arrivingBps: Float64Array, delayBits: Float64Array): void {
    const { graph } = this;
    graph.spread(links, this.thinnedBps);
    this.addTo(arrivingBps, this.thinnedBps);
    if (!graph.cyclic) return;
    graph.dir.forEach((dir, edge) => {
      delayBits[dir] += graph.throughDelayBits[graph.from[edge]] * graph.share[edge];
    });
  }

  /** Finds the outcome. */
  carry(links: LinkEffects): void {
    this.graph.propagate(links, this.outcome, this.thinnedBps);
    this.carried = true;
  }

  /** Zero under pinned paths, where a router does not tell passing traffic apart by destination. */
  trafficBps(node: number): number {
    const { throughBps } = this;
    const { nodeCount } = this.forwarding.network;
    let bps = 0;
    for (let vertex = node; vertex < throughBps.length; vertex += nodeCount) {
      bps += throughBps[vertex];
    }
    return bps;
  }

  originBps(node: number): number {
    const { pinsPaths, detourBudget, network } = this.forwarding;
    return pinsPaths ? 0 : this.graph.sourceBps[detourBudget * network.nodeCount + node];
  }

  private addTo(byDir: Float64Array, byEdge: Float64Array): void {
    const { dir } = this.graph;
    for (let edge = 0; edge < dir.length; edge++) byDir[dir[edge]] += byEdge[edge];
  }

  /** Rounding could otherwise leave an emptied direction just below zero. */
  private removeLoads(loadBps: Float64Array): void {
    const { dir } = this.graph;
    for (let edge = 0; edge < dir.length; edge++) {
      const left = loadBps[dir[edge]] - this.edgeBps[edge];
      loadBps[dir[edge]] = left > 0 ? left : 0;
    }
  }
}
