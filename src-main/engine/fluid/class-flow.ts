import type { NetworkState } from '../../graph/network-state.ts';
import { ClassGraph } from '../forwarding/class-graph.ts';
import type { Forwarding } from '../forwarding/forwarding.ts';
import { emptyOutcome, type LinkEffects, type Outcome } from '../forwarding/flow-graph.ts';

/** All the fluid traffic for one class of addresses. */
export class ClassFlow {
  readonly outcome: Outcome = emptyOutcome();
  /** What has changed since `route` last ran. */
  stale = false;
  reshaped = true;
  fed = false;
  /** True if traffic could be lost for want of a route, so that every change counts at once. */
  troubled = true;
  /** False while `outcome` is older than the routes. */
  carried = false;

  private readonly graph: ClassGraph;
  private readonly nodeCount: number;
  /** As routed, with no overflow taken off. */
  private edgeBps = new Float64Array(0);
  private throughBps = new Float64Array(0);
  private thinnedBps = new Float64Array(0);

  constructor(forwarding: Forwarding, addressClass: number, demands: readonly number[]) {
    this.graph = new ClassGraph(forwarding, addressClass, demands);
    this.nodeCount = forwarding.network.nodeCount;
  }

  /** Follows the present routes, and moves this class's part of `loadBps` to match. */
  route(state: NetworkState, unlimited: LinkEffects, loadBps: Float64Array): void {
    const { graph, nodeCount } = this;
    this.removeLoads(loadBps);
    const stillFed = this.reshaped ? graph.layOut() : graph.refreshShares();
    if (!stillFed || !this.fed) graph.feed(state.demands);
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

    if (this.edgeBps.length < graph.dir.length) {
      this.edgeBps = new Float64Array(Math.ceil(1.25 * graph.dir.length));
      this.thinnedBps = new Float64Array(this.edgeBps.length);
    }
    const throughBps = graph.spread(unlimited, this.edgeBps);
    const vertices = graph.tableVertices;
    if (this.throughBps.length !== vertices) this.throughBps = new Float64Array(vertices);
    for (let vertex = 0; vertex < vertices; vertex++) this.throughBps[vertex] = throughBps[vertex];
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
