import { reverseOf, type Dir } from '../../graph/direction.ts';
import { linkCurvature, linkMarginal } from '../../graph/link-cost.ts';
import { NodeHeap } from '../../graph/node-heap.ts';
import type { LinkReport } from './messages.ts';

/** By router: its links, as an origin last heard of them. */
export type Table = readonly (readonly LinkReport[] | undefined)[];

export interface LengthFunction {
  /** Turns a link's marginal cost into its length. The fastest link's is 1 when it is idle. */
  linkLength(marginal: number, link: LinkReport): number;
}

/**
 * The network as one origin's table shows it, with the shortest paths from there. It is working
 * space, filled in afresh for each use, so all the routers of a run share one.
 */
export class Topology {
  /** By direction: the first-derivative length d_ij, the second derivative, and the reported load. */
  readonly length: Float64Array;
  readonly curvature: Float64Array;
  readonly loadBps: Float64Array;
  /** By direction: the second derivative one standard error above that load. */
  readonly maxCurvature: Float64Array;
  readonly capacityBps: Float64Array;
  /** By direction, for a rule to work in. It is all zero between uses. */
  readonly scratch: Float64Array;

  private readonly up: Uint8Array;
  private readonly drained: Uint8Array;
  private readonly tail: Int32Array;
  private readonly head: Int32Array;
  /** By node: the last direction of the shortest path there, or -1. */
  private readonly via: Int32Array;
  private readonly drainsTo: Int32Array;
  private readonly distance: Float64Array;
  private readonly heap: NodeHeap;

  constructor(nodeCount: number, dirCount: number) {
    this.length = new Float64Array(dirCount);
    this.curvature = new Float64Array(dirCount);
    this.maxCurvature = new Float64Array(dirCount);
    this.capacityBps = new Float64Array(dirCount);
    this.loadBps = new Float64Array(dirCount);
    this.scratch = new Float64Array(dirCount);
    this.up = new Uint8Array(dirCount);
    this.drained = new Uint8Array(dirCount);
    this.tail = new Int32Array(dirCount);
    this.head = new Int32Array(dirCount);
    this.via = new Int32Array(nodeCount);
    this.drainsTo = new Int32Array(nodeCount);
    this.distance = new Float64Array(nodeCount);
    this.heap = new NodeHeap(nodeCount);
  }

  build(table: Table, origin: number, lengths: LengthFunction): this {
    let referenceBps = 0;
    for (const links of table) {
      for (const link of links ?? []) referenceBps = Math.max(referenceBps, link.capacityBps);
    }
    let totalLength = 0;
    this.up.fill(0);
    table.forEach((links, node) => {
      for (const link of links ?? []) {
        const { dir, neighbor, up, drained, loadBps, capacityBps, propagationCost } = link;
        const marginal = referenceBps * (linkMarginal(loadBps, capacityBps) + propagationCost);
        totalLength += this.length[dir] = lengths.linkLength(marginal, link);
        this.curvature[dir] = referenceBps * linkCurvature(loadBps, capacityBps);
        this.maxCurvature[dir] = referenceBps * linkCurvature(loadBps + link.errorBps, capacityBps);
        this.loadBps[dir] = loadBps;
        this.capacityBps[dir] = capacityBps;
        this.up[dir] = Number(up);
        this.drained[dir] = Number(drained);
        this.tail[dir] = node;
        this.head[dir] = neighbor;
      }
    });
    this.growTree(table, origin, totalLength);
    return this;
  }

  reaches(destination: number): boolean {
    return this.via[destination] >= 0;
  }

  shortestPath(destination: number): number[] {
    const dirs: Dir[] = [];
    for (let dir = this.via[destination]; dir >= 0; dir = this.via[this.tail[dir]]) dirs.push(dir);
    return dirs.reverse();
  }

  isShortest(dirs: readonly Dir[]): boolean {
    for (const dir of dirs) if (this.via[this.head[dir]] !== dir) return false;
    return true;
  }

  /** False if a link of the path is down, or if it takes more drained links than it has to. */
  allows(dirs: readonly Dir[], destination: number): boolean {
    let drains = 0;
    for (const dir of dirs) {
      if (!this.usable(dir)) return false;
      drains += this.drained[dir];
    }
    return drains <= this.drainsTo[destination];
  }

  /** d_p. */
  lengthOf(dirs: readonly Dir[]): number {
    let length = 0;
    for (const dir of dirs) length += this.length[dir];
    return length;
  }

  /** A dead router's last report stays in the table, so a link counts only if both ends say it is up. */
  private usable(dir: Dir): boolean {
    return this.up[dir] === 1 && this.up[reverseOf(dir)] === 1;
  }

  /** Dijkstra's algorithm. A drained link costs more than any path without one. */
  private growTree(table: Table, origin: number, lastResort: number): void {
    const { via, distance, drainsTo, heap } = this;
    via.fill(-1);
    distance.fill(Infinity);
    distance[origin] = drainsTo[origin] = 0;
    heap.offer(origin, 0);
    while (heap.size > 0) {
      const node = heap.take();
      for (const { dir, neighbor } of table[node] ?? []) {
        const further = distance[node] + this.length[dir] + this.drained[dir] * lastResort;
        if (further >= distance[neighbor] || !this.usable(dir)) continue;
        distance[neighbor] = further;
        via[neighbor] = dir;
        drainsTo[neighbor] = drainsTo[node] + this.drained[dir];
        heap.offer(neighbor, further);
      }
    }
  }
}
