import { reverseOf } from '../../graph/direction.ts';
import type { Network } from '../../graph/network.ts';
import { NodeHeap, sameDistance } from '../../graph/node-heap.ts';
import type { Journal } from './journal.ts';

/** Whether a direction lies on a shortest path, given the distances at its two ends. */
export function isNextHop(atTail: number, metric: number, atHead: number): boolean {
  return atHead < atTail && metric < Infinity && sameDistance(atHead + metric, atTail);
}

/**
 * Mends the distances to one destination after some metrics changed, visiting only the routers
 * whose distance moves (Ramalingam and Reps, "An incremental algorithm for a generalization of the
 * shortest-path problem").
 */
export class DistanceRepair {
  /** The routers whose distance may have moved in the last `update`: the first `movedCount`. */
  readonly moved: Int32Array;
  movedCount = 0;

  private readonly network: Network;
  private readonly metric: Float64Array;
  private readonly journal: Journal;
  private readonly heap: NodeHeap;
  private readonly hasMoved: Uint8Array;

  constructor(network: Network, metric: Float64Array, journal: Journal) {
    this.network = network;
    this.metric = metric;
    this.journal = journal;
    this.heap = new NodeHeap(network.nodeCount);
    this.moved = new Int32Array(network.nodeCount);
    this.hasMoved = new Uint8Array(network.nodeCount);
  }

  update(distance: Float64Array, changedDirs: readonly number[]): void {
    const { tail, head, outStart, outDirs } = this.network;
    const { metric, heap, moved, hasMoved } = this;
    this.movedCount = 0;

    // A router with no shortest path left loses its distance, and so may those behind it.
    for (const dir of changedDirs) this.dropIfStranded(distance, tail[dir]);
    for (let index = 0; index < this.movedCount; index++) {
      const node = moved[index];
      for (let port = outStart[node]; port < outStart[node + 1]; port++) {
        this.dropIfStranded(distance, head[outDirs[port]]);
      }
    }

    // Dijkstra's algorithm goes on from the routers that kept theirs.
    for (let index = this.movedCount - 1; index >= 0; index--) {
      const node = moved[index];
      for (let port = outStart[node]; port < outStart[node + 1]; port++) {
        const dir = outDirs[port];
        this.offer(distance, node, distance[head[dir]] + metric[dir]);
      }
    }
    for (const dir of changedDirs) {
      this.offer(distance, tail[dir], distance[head[dir]] + metric[dir]);
    }
    while (heap.size > 0) {
      const node = heap.take();
      for (let port = outStart[node]; port < outStart[node + 1]; port++) {
        const dir = outDirs[port];
        this.offer(distance, head[dir], distance[node] + metric[reverseOf(dir)]);
      }
    }
    for (let index = 0; index < this.movedCount; index++) hasMoved[moved[index]] = 0;
  }

  private dropIfStranded(distance: Float64Array, node: number): void {
    const { head, outStart, outDirs } = this.network;
    const own = distance[node];
    if (own === 0 || own === Infinity) return;
    for (let port = outStart[node]; port < outStart[node + 1]; port++) {
      const dir = outDirs[port];
      if (isNextHop(own, this.metric[dir], distance[head[dir]])) return;
    }
    this.move(distance, node, Infinity);
  }

  private offer(distance: Float64Array, node: number, through: number): void {
    if (through >= distance[node]) return;
    this.move(distance, node, through);
    this.heap.offer(node, through);
  }

  private move(distance: Float64Array, node: number, to: number): void {
    if (this.hasMoved[node]) {
      distance[node] = to;
      return;
    }
    this.journal.write(distance, node, to);
    this.hasMoved[node] = 1;
    this.moved[this.movedCount++] = node;
  }
}
