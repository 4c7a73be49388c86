import { reverseOf } from './direction.ts';
import { NodeHeap } from './node-heap.ts';
import type { Network } from './network.ts';

/** Dijkstra's algorithm toward one destination at a time. */
export class ShortestPaths {
  readonly distance: Float64Array;
  /** The `reached` nodes that have a path to the last destination, nearest first. */
  readonly order: Int32Array;
  reached = 0;

  private readonly network: Network;
  private readonly heap: NodeHeap;

  constructor(network: Network) {
    this.network = network;
    this.heap = new NodeHeap(network.nodeCount);
    this.distance = new Float64Array(network.nodeCount);
    this.order = new Int32Array(network.nodeCount);
  }

  /** Each node's distance, or Infinity. The next call overwrites the array. */
  to(destination: number, length: Float64Array, usable: Uint8Array): Float64Array {
    const { head, outStart, outDirs } = this.network;
    const { heap, distance, order } = this;
    this.reached = 0;
    distance.fill(Infinity)[destination] = 0;
    heap.offer(destination, 0);
    while (heap.size > 0) {
      const node = (order[this.reached++] = heap.take());
      for (let port = outStart[node]; port < outStart[node + 1]; port++) {
        const neighbour = head[outDirs[port]];
        const dir = reverseOf(outDirs[port]);
        const through = distance[node] + length[dir];
        if (through >= distance[neighbour] || !usable[dir]) continue;
        distance[neighbour] = through;
        heap.offer(neighbour, through);
      }
    }
    return distance;
  }
}
