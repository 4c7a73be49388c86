import { reverseOf, type Dir } from '../graph/direction.ts';
import { NodeHeap } from '../graph/node-heap.ts';
import type { Network } from '../graph/network.ts';
import type { Bush } from './bush.ts';

/** Changes which edges a bush has. It holds only scratch space, so one serves every bush. */
export class BushBuilder {
  private readonly network: Network;
  private readonly heap: NodeHeap;

  /** By node: the price of the cheapest and of the dearest path in the bush. */
  private readonly cheapest: Float64Array;
  private readonly dearest: Float64Array;
  private readonly bestDir: Int32Array;
  private readonly throughBps: Float64Array;
  private readonly queue: Int32Array;

  /** The edges of the next bush: a linked list for each tail, with weights to split traffic by. */
  private readonly firstEdge: Int32Array;
  private readonly nextEdge: Int32Array;
  private readonly weight: Float64Array;
  private readonly weightSum: Float64Array;
  private readonly entering: Int32Array;
  private edgeCount = 0;

  constructor(network: Network) {
    const { nodeCount, dirCount } = network;
    this.network = network;
    this.heap = new NodeHeap(nodeCount);
    this.cheapest = new Float64Array(nodeCount);
    this.dearest = new Float64Array(nodeCount);
    this.bestDir = new Int32Array(nodeCount);
    this.throughBps = new Float64Array(nodeCount);
    this.queue = new Int32Array(nodeCount);
    this.firstEdge = new Int32Array(nodeCount).fill(-1);
    this.nextEdge = new Int32Array(dirCount);
    this.weight = new Float64Array(dirCount);
    this.weightSum = new Float64Array(nodeCount);
    this.entering = new Int32Array(nodeCount);
  }

  /**
   * Fits a bush to its present demands and usable directions. Routers whose traffic still has a
   * way keep their splits, and the others join by a shortest path. An empty bush becomes a tree.
   */
  repair(bush: Bush, price: Float64Array): void {
    const { tail, head, nodeCount } = this.network;
    const { cheapest, bestDir, firstEdge, heap } = this;
    const { dirs, flowBps, usable, destination } = bush;
    cheapest.fill(Infinity)[destination] = 0;
    for (let slot = bush.size - 1; slot >= 0; slot--) {
      const dir = dirs[slot];
      const cost = cheapest[head[dir]] + price[dir];
      if (flowBps[slot] <= 0 || !usable[dir] || cost === Infinity) continue;
      cheapest[tail[dir]] = Math.min(cheapest[tail[dir]], cost);
      this.keep(dir, flowBps[slot]);
    }
    if (this.joined() < nodeCount - 1) {
      for (let node = 0; node < nodeCount; node++) {
        if (cheapest[node] < Infinity) this.offerTo(node, bush, price);
      }
      while (heap.size > 0) {
        const node = heap.take();
        if (firstEdge[node] < 0) this.keep(bestDir[node], 0);
        this.offerTo(node, bush, price);
      }
    }
    this.commit(bush);
  }

  /**
   * Drops idle edges and gives each router its best shortcut. A new edge must lead to a router whose
   * dearest path is cheaper, which rules out cycles. Returns what the bush's traffic would save, at
   * these prices, on the best paths seen.
   */
  improve(bush: Bush, price: Float64Array): number {
    const { tail, head, outStart, outDirs } = this.network;
    const { cheapest, dearest, bestDir, queue, firstEdge, nextEdge } = this;
    const { dirs, flowBps, demandBps, usable, destination } = bush;
    dearest.fill(Infinity)[destination] = cheapest[destination] = 0;
    let saving = 0;
    let count = 0;
    for (let slot = bush.size - 1; slot >= 0;) {
      const node = tail[dirs[slot]];
      let least = Infinity;
      let most = -1;
      for (; slot >= 0 && tail[dirs[slot]] === node; slot--) {
        const dir = dirs[slot];
        const cost = cheapest[head[dir]] + price[dir];
        if (cost < least) {
          least = cost;
          bestDir[node] = dir;
        }
        if (flowBps[slot] <= 0) continue;
        most = Math.max(most, dearest[head[dir]] + price[dir]);
        saving += flowBps[slot] * price[dir];
        this.keep(dir, flowBps[slot]);
      }
      if (most < 0) {
        most = dearest[head[bestDir[node]]] + price[bestDir[node]];
        this.keep(bestDir[node], 0);
      }
      cheapest[node] = least;
      dearest[node] = most;
      queue[count++] = node;
    }
    for (let index = 0; index < count; index++) {
      const node = queue[index];
      const limit = dearest[node];
      let least = Infinity;
      let best = -1;
      for (let port = outStart[node]; port < outStart[node + 1]; port++) {
        const dir = outDirs[port];
        const cost = cheapest[head[dir]] + price[dir];
        if (cost < least && dearest[head[dir]] < limit && usable[dir]) {
          least = cost;
          best = dir;
        }
      }
      if (least <= cheapest[node]) {
        cheapest[node] = least;
        let edge = firstEdge[node];
        while (edge >= 0 && edge !== best) edge = nextEdge[edge];
        if (edge < 0) this.keep(best, 0);
      }
      saving -= demandBps[node] * cheapest[node];
    }
    this.commit(bush);
    return saving;
  }

  private joined(): number {
    let count = 0;
    for (const edge of this.firstEdge) if (edge >= 0) count++;
    return count;
  }

  /** Offers a path through `node` to each neighbour that has not joined the bush. */
  private offerTo(node: number, bush: Bush, price: Float64Array): void {
    const { head, outStart, outDirs } = this.network;
    const { cheapest } = this;
    for (let port = outStart[node]; port < outStart[node + 1]; port++) {
      const neighbour = head[outDirs[port]];
      const dir = reverseOf(outDirs[port]);
      const cost = cheapest[node] + price[dir];
      if (cost >= cheapest[neighbour] || !bush.usable[dir] || this.firstEdge[neighbour] >= 0) {
        continue;
      }
      cheapest[neighbour] = cost;
      this.bestDir[neighbour] = dir;
      this.heap.offer(neighbour, cost);
    }
  }

  private keep(dir: Dir, weight: number): void {
    const node = this.network.tail[dir];
    this.nextEdge[dir] = this.firstEdge[node];
    this.firstEdge[node] = dir;
    this.weight[dir] = weight;
    this.weightSum[node] += weight;
    this.entering[this.network.head[dir]]++;
    this.edgeCount++;
  }

  /**
   * Writes the kept edges in order, and sends the demands down them anew, so that rounding errors
   * never add up. A router without weights uses the edge that it was given last.
   */
  private commit(bush: Bush): void {
    const { head, nodeCount } = this.network;
    const { firstEdge, nextEdge, weight, weightSum, entering, throughBps, queue } = this;
    bush.resize(this.edgeCount);
    const { dirs, flowBps } = bush;
    throughBps.set(bush.demandBps);
    let count = 0;
    for (let node = 0; node < nodeCount; node++) if (entering[node] === 0) queue[count++] = node;
    let slot = 0;
    for (let index = 0; index < count; index++) {
      const node = queue[index];
      const first = firstEdge[node];
      const sum = weightSum[node];
      for (let dir = first; dir >= 0; dir = nextEdge[dir]) {
        const share = sum > 0 ? weight[dir] / sum : Number(dir === first);
        const bps = throughBps[node] * share;
        dirs[slot] = dir;
        flowBps[slot++] = bps;
        throughBps[head[dir]] += bps;
        if (--entering[head[dir]] === 0) queue[count++] = head[dir];
      }
      firstEdge[node] = -1;
      weightSum[node] = 0;
    }
    this.edgeCount = 0;
  }
}
