import type { NetworkState } from '../../graph/network-state.ts';
import type { Lanes } from '../equipment/lanes.ts';
import { ClassGraph } from '../forwarding/class-graph.ts';
import type { Forwarding } from '../forwarding/forwarding.ts';
import { emptyOutcome, type LinkEffects, type Outcome } from '../forwarding/flow-graph.ts';
import { LaneGraph, type LevelOutcome } from '../forwarding/lane-graph.ts';

/** All the fluid traffic for one class of addresses. */
export class ClassFlow {
  readonly outcome: Outcome = emptyOutcome();
  /** The same by level of priority, where lanes are told apart. */
  byLevel: LevelOutcome[] = [];
  /** What has changed since `route` last ran. */
  stale = false;
  reshaped = true;
  fed = false;
  /** True if traffic could be lost for want of a route, so that every change counts at once. */
  troubled = true;
  /** False while `outcome` is older than the routes. */
  carried = false;

  private readonly graph: ClassGraph;
  /** What carries the traffic: the same, unless lanes are told apart. */
  private readonly ways: ClassGraph | LaneGraph;
  private readonly nodeCount: number;
  /** As routed, with no overflow taken off. */
  private edgeBps = new Float64Array(0);
  private throughBps = new Float64Array(0);
  private thinnedBps = new Float64Array(0);

  constructor(
    forwarding: Forwarding,
    addressClass: number,
    demands: readonly number[],
    lanes: Lanes,
  ) {
    // Of the many routers that have a route to a prefix, few carry its traffic.
    const reachedOnly = forwarding.network.domains.configured;
    this.graph = new ClassGraph(forwarding, addressClass, demands, reachedOnly);
    this.ways = lanes.plain ? this.graph : new LaneGraph(this.graph, lanes, forwarding);
    this.nodeCount = forwarding.network.nodeCount;
  }

  /** Follows the present routes, and moves this class's part of `loadBps` to match. */
  route(state: NetworkState, unlimited: LinkEffects, loadBps: Float64Array): void {
    const { graph, ways, nodeCount } = this;
    this.removeLoads(loadBps);
    const stillFed = this.reshaped ? graph.layOut() : graph.refreshShares();
    if (!stillFed || !this.fed) graph.feed(state.demands);
    if (ways instanceof LaneGraph) ways.follow(state.demands);
    if (this.reshaped || !this.fed) {
      this.troubled =
        graph.dir.some((dir) => !unlimited.up[dir]) ||
        graph.deadEnds.some(
          (end) =>
            end < Math.min(graph.planeSize, graph.tableVertices) && state.nodeUp[end % nodeCount],
        );
    }
    this.stale = this.reshaped = this.carried = false;
    this.fed = true;

    if (this.edgeBps.length < ways.dir.length) {
      this.edgeBps = new Float64Array(Math.ceil(1.25 * ways.dir.length));
      this.thinnedBps = new Float64Array(this.edgeBps.length);
    }
    const throughBps = ways.spread(unlimited, this.edgeBps);
    const vertices = graph.tableVertices;
    if (this.throughBps.length !== vertices) this.throughBps = new Float64Array(vertices);
    if (ways instanceof LaneGraph) ways.fold(throughBps, this.throughBps);
    else
      for (let vertex = 0; vertex < vertices; vertex++)
        this.throughBps[vertex] = throughBps[vertex];
    this.addLoads(loadBps);
  }

  addLoads(loadBps: Float64Array): void {
    addTo(loadBps, this.ways.dir, this.edgeBps);
  }

  addLaneLoads(loadBps: Float64Array): void {
    addTo(loadBps, this.ways.lane, this.edgeBps);
  }

  /**
   * Adds what reaches each lane when overflow is taken off on the way. If there is a loop, also
   * adds that rate times its mean delay so far.
   */
  addArrivals(links: LinkEffects, arrivingBps: Float64Array, delayBits: Float64Array): void {
    const { ways } = this;
    ways.spread(links, this.thinnedBps);
    addTo(arrivingBps, ways.lane, this.thinnedBps);
    if (!ways.cyclic) return;
    ways.lane.forEach((lane, edge) => {
      delayBits[lane] += ways.throughDelayBits[ways.from[edge]] * ways.share[edge];
    });
  }

  /** Finds the outcome. */
  carry(links: LinkEffects): void {
    const { ways } = this;
    ways.propagate(links, this.outcome, this.thinnedBps);
    if (ways instanceof LaneGraph) this.byLevel = ways.byLevel.map((level) => ({ ...level }));
    this.carried = true;
  }

  /** It leaves out what is on pinned paths, which a router does not tell apart by destination. */
  trafficBps(node: number): number {
    return this.inPlane(0, node);
  }

  /** What passes through a router in the tunnel that ends at another, having entered it elsewhere. */
  tunnelledBps(node: number, end: number): number {
    const index = this.graph.tunnelEnds.indexOf(end);
    // It leaves the tunnel's plane on its last hop.
    return index < 0 ? 0 : this.inPlane(node === end ? 0 : 1 + index, node);
  }

  /** True if it is known that none of it reaches a router, in a tunnel or out of one. */
  avoids(node: number): boolean {
    if (this.stale) return false;
    for (let plane = 0; plane <= this.graph.tunnelEnds.length; plane++) {
      if (this.inPlane(plane, node) > 0) return false;
    }
    return true;
  }

  originBps(node: number): number {
    const { graph } = this;
    return graph.tableVertices > 0 ? graph.sourceBps[graph.entranceAt(node)] : 0;
  }

  private inPlane(plane: number, node: number): number {
    const { throughBps, nodeCount, graph } = this;
    const end = Math.min(throughBps.length, (plane + 1) * graph.planeSize);
    let bps = 0;
    for (let vertex = plane * graph.planeSize + node; vertex < end; vertex += nodeCount) {
      bps += throughBps[vertex];
    }
    return bps;
  }

  /** Rounding could otherwise leave an emptied direction just below zero. */
  private removeLoads(loadBps: Float64Array): void {
    const { dir } = this.ways;
    for (let edge = 0; edge < dir.length; edge++) {
      const left = loadBps[dir[edge]] - this.edgeBps[edge];
      loadBps[dir[edge]] = left > 0 ? left : 0;
    }
  }
}

function addTo(sums: Float64Array, placeOf: readonly number[], byEdge: Float64Array): void {
  for (let edge = 0; edge < placeOf.length; edge++) sums[placeOf[edge]] += byEdge[edge];
}
