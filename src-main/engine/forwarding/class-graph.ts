// Turns the forwarding state for one class of addresses into a flow graph.
import type { DemandState } from '../../graph/demand-state.ts';
import type { Dir } from '../../graph/direction.ts';
import { FlowGraph } from './flow-graph.ts';
import type { Forwarding } from './forwarding.ts';

export type DemandRates = Pick<DemandState, 'offeredBps' | 'admittedBps'>;

/** Where some of a demand enters the graph, as a multiple of its rate. */
export interface Entrance {
  vertex: number;
  weight: number;
}

/** One path of a pinned tunnel. It has a vertex for each router between its ends, from `first` on. */
interface Chain {
  path: readonly Dir[];
  /** Its part of the traffic at the router where it starts. */
  share: number;
  first: number;
}

interface Chains {
  readonly byNode: ReadonlyMap<number, Chain[]>;
  /** By vertex, from the first after the planes. */
  readonly byVertex: readonly Chain[];
  readonly hops: number;
}

const NO_CHAINS: Chains = { byNode: new Map(), byVertex: [], hops: 0 };

/** Working space for `layOutTables`, which runs too often to allocate its own. */
let byVertex = verticesSpace(0);
let byEdge = edgesSpace(0);

function verticesSpace(
  size: number,
): Record<'firstEdge' | 'endEdge' | 'pointers' | 'listed' | 'isListed' | 'order', Int32Array> {
  const array = (): Int32Array => new Int32Array(size);
  return {
    firstEdge: array(),
    endEdge: array(),
    pointers: array(),
    listed: array(),
    isListed: array(),
    order: array(),
  };
}

function edgesSpace(size: number): {
  dirs: Int32Array;
  targets: Int32Array;
  fractions: Float64Array;
} {
  return {
    dirs: new Int32Array(size),
    targets: new Int32Array(size),
    fractions: new Float64Array(size),
  };
}

/**
 * The ways that some demands, all for one class, take. Vertex `layer * nodeCount + node` holds the
 * traffic that follows the tables with `layer` sideways hops left. Those are one plane, and each tunnel
 * has another. A tunnel that is pinned has a chain for each of its paths. After them come a vertex that
 * nothing reaches unless paths end there, one for what has no path, and a chain for each demand's path.
 */
export class ClassGraph extends FlowGraph {
  /** Zero if all the demands are pinned. */
  tableVertices = 0;
  /** True if some of them are. */
  hasPaths = false;
  /** The vertices of one plane. */
  readonly planeSize: number;
  /** For each plane after the first: the router at which its tunnel ends. */
  tunnelEnds: number[] = [];

  private readonly forwarding: Forwarding;
  private readonly addressClass: number;
  private readonly demands: readonly number[];
  private readonly reachedOnly: boolean;
  private tableEdges = 0;
  private vertices = 0;

  /** With `reachedOnly`, routers that the demands cannot come to are left with no edges. */
  constructor(
    forwarding: Forwarding,
    addressClass: number,
    demands: readonly number[],
    reachedOnly = false,
  ) {
    super(forwarding.hopLimit);
    this.reachedOnly = reachedOnly;
    this.forwarding = forwarding;
    this.addressClass = addressClass;
    this.demands = demands;
    this.planeSize = forwarding.network.nodeCount * (forwarding.detourBudget + 1);
  }

  /** Follows the next hops and paths as they are now. False if it must then be fed again. */
  layOut(): boolean {
    const { forwarding, demands, hasPaths: hadPaths, vertices: before } = this;
    const { pinned } = forwarding;
    const tunnels = forwarding.tunnels.get(this.addressClass);
    if (tunnels) this.tunnelEnds = [...new Set([...tunnels.values()].flat().map(({ to }) => to))];
    this.hasPaths = forwarding.pinnedCount > 0 && demands.some((demand) => pinned[demand]);
    const hasTables = !this.hasPaths || demands.some((demand) => !pinned[demand]);
    this.tableVertices = 0;
    this.sinks = hasTables ? [] : [0];
    this.deadEnds = [];
    this.cyclic = false;
    this.tableEdges = hasTables ? this.layOutTables() : 0;
    this.vertices = this.tableVertices;
    if (this.hasPaths) this.layOutPaths();
    else this.keepEdges(this.tableEdges);
    return !hadPaths && !this.hasPaths && this.vertices === before;
  }

  /** Copies in new splits among the same next hops. False if it must then be fed again. */
  refreshShares(): boolean {
    if (this.tunnelEnds.length > 0) return this.layOut();
    const { from, dir, share, tableEdges, forwarding } = this;
    const { nodeCount } = forwarding.network;
    const shares = forwarding.shares[this.addressClass];
    // A change to a detour always lays the graph out again.
    for (let edge = 0; edge < tableEdges; edge++) {
      if (from[edge] < nodeCount) share[edge] = shares[dir[edge]];
    }
    return !this.hasPaths;
  }

  /** Lets the demands in. */
  feed({ offeredBps, admittedBps }: DemandRates): void {
    const { pinned, network } = this.forwarding;
    const { sourceBps, nowhere, demands } = this;
    sourceBps.length = this.vertices;
    sourceBps.fill(0);
    let policedBps = 0;
    let vertex = nowhere + 1;
    for (let at = 0; at < demands.length; at++) {
      const demand = demands[at];
      const route = pinned[demand];
      const bps = admittedBps[demand];
      if (!route) {
        sourceBps[this.entranceAt(network.demandFrom[demand])] += bps;
        policedBps += offeredBps[demand] - bps;
        continue;
      }
      const { paths, unrouted } = route;
      let activity = unrouted;
      sourceBps[nowhere] += unrouted * bps;
      for (let path = 0; path < paths.length; path++) {
        activity += paths[path].weight;
        sourceBps[vertex] = paths[path].weight * bps;
        vertex += paths[path].dirs.length;
      }
      policedBps += activity * (offeredBps[demand] - bps);
    }
    this.policedBps = policedBps;
  }

  /** The vertex of the traffic that starts at a router and follows the tables. */
  entranceAt(node: number): number {
    return this.planeSize - this.forwarding.network.nodeCount + node;
  }

  /** By demand. */
  entrances(): Map<number, Entrance[]> {
    const { pinned, network } = this.forwarding;
    let next = this.nowhere + 1;
    const of = (demand: number): Entrance[] => {
      const route = pinned[demand];
      if (!route) return [{ vertex: this.entranceAt(network.demandFrom[demand]), weight: 1 }];
      const chains = route.paths.map(({ dirs, weight }) => {
        next += dirs.length;
        return { vertex: next - dirs.length, weight };
      });
      return [{ vertex: this.nowhere, weight: route.unrouted }, ...chains];
    };
    return new Map(this.demands.map((demand) => [demand, of(demand)]));
  }

  /** The routers at which traffic ends for want of a route, given the rate through each vertex. */
  blackHoles(vertexBps: ArrayLike<number>): number[] {
    const { pinned, network } = this.forwarding;
    const origins = this.demands
      .filter((demand) => pinned[demand]?.unrouted)
      .map((demand) => network.demandFrom[demand]);
    const onTheWay = this.deadEnds
      .filter((vertex) => vertex < this.tableVertices && vertexBps[vertex] > 0)
      .map((vertex) => vertex % network.nodeCount);
    return [...new Set([...origins, ...onTheWay])];
  }

  private get nowhere(): number {
    return this.tableVertices + 1;
  }

  /** Sets `tableVertices`, and returns the number of edges. */
  private layOutTables(): number {
    const { forwarding, addressClass, tunnelEnds, planeSize } = this;
    const { nodeCount, dirCount, outStart, outDirs, head, demandFrom } = forwarding.network;
    const layers = forwarding.detourBudget + 1;
    const tunnels = tunnelEnds.length > 0 ? forwarding.tunnels.get(addressClass) : undefined;
    const chains = this.tunnelChains();
    const vertices = (this.tableVertices =
      planeSize * (1 + tunnelEnds.length) + chains.byVertex.length);
    const mostEdges = dirCount * layers * (1 + 2 * tunnelEnds.length) + layers * chains.hops;
    if (byVertex.order.length <= vertices) byVertex = verticesSpace(vertices + 1);
    if (byEdge.dirs.length < mostEdges) byEdge = edgesSpace(mostEdges);
    const { firstEdge, endEdge, pointers, listed, isListed, order } = byVertex;
    const { dirs, targets, fractions } = byEdge;
    const sinks = forwarding.sinks[addressClass];

    pointers.fill(0, 0, vertices);
    let edges = 0;
    let count = 0;
    const list = (vertex: number): void => {
      if (!isListed[vertex]) listed[count++] = vertex;
      isListed[vertex] = 1;
    };
    const whole = !this.reachedOnly || this.hasPaths;
    isListed.fill(Number(whole), 0, vertices);
    if (whole) for (; count < vertices; count++) listed[count] = count;
    else for (const demand of this.demands) list(this.entranceAt(demandFrom[demand]));
    const addEdge = (dir: Dir, fraction: number, target: number): void => {
      dirs[edges] = dir;
      fractions[edges] = fraction;
      targets[edges++] = target;
      pointers[target]++;
      if (!whole) list(target);
    };
    /** Where one hop of a chain leads. */
    const along = ({ path, first }: Chain, hop: number): number => {
      if (hop < path.length - 1) return first + hop;
      const end = head[path[hop]];
      return sinks[end] ? end : this.entranceAt(end);
    };
    /** Adds a router's next hops in the tables, which are plane 0, or in a tunnel. */
    const addHops = (plane: number, layer: number, node: number, part: number): void => {
      const followed = plane === 0 ? addressClass : tunnelEnds[plane - 1];
      const shares = (layer > 0 ? forwarding.detourShares : forwarding.shares)[followed];
      for (let at = outStart[node], end = outStart[node + 1]; at < end; at++) {
        const dir = outDirs[at];
        if (shares[dir] === 0) continue;
        const next = head[dir];
        const left = layer > 0 ? layer - forwarding.detourSpends[followed][dir] : 0;
        let target = plane * planeSize + left * nodeCount + next;
        if (plane === 0 || next === followed) {
          if (sinks[next]) target = next;
          else if (plane > 0) target = this.entranceAt(next);
        }
        addEdge(dir, part * shares[dir], target);
      }
    };
    for (let at = 0; at < count; at++) {
      const vertex = listed[at];
      firstEdge[vertex] = edges;
      const plane = (vertex / planeSize) | 0;
      const layer = ((vertex % planeSize) / nodeCount) | 0;
      const node = vertex % nodeCount;
      const entered = plane === 0 ? tunnels?.get(node) : undefined;
      const delivers = plane === 0 && sinks[node];
      if (delivers) this.sinks.push(vertex);
      else if (plane > tunnelEnds.length) {
        const chain = chains.byVertex[vertex - planeSize * (1 + tunnelEnds.length)];
        const hop = vertex - chain.first + 1;
        addEdge(chain.path[hop], 1, along(chain, hop));
      } else if (!entered) addHops(plane, layer, node, 1);
      else {
        for (const { to, share } of entered) {
          if (!forwarding.tunnelPaths(node, to))
            addHops(1 + tunnelEnds.indexOf(to), layer, node, share);
        }
        for (const chain of chains.byNode.get(node) ?? [])
          addEdge(chain.path[0], chain.share, along(chain, 0));
      }
      endEdge[vertex] = edges;
      if (!delivers && edges === firstEdge[vertex]) this.deadEnds.push(vertex);
    }

    this.cyclic = !sortVertices(count);
    let placed = 0;
    for (let at = 0; at < count; at++) {
      const vertex = this.cyclic ? listed[at] : order[at];
      for (let edge = firstEdge[vertex]; edge < endEdge[vertex]; edge++) {
        this.setEdge(placed++, vertex, targets[edge], dirs[edge], fractions[edge]);
      }
    }
    return edges;
  }

  /** Numbers the chains of the pinned tunnels, which come after the planes. */
  private tunnelChains(): Chains {
    const { forwarding, tunnelEnds } = this;
    if (tunnelEnds.length === 0) return NO_CHAINS;
    const afterPlanes = this.planeSize * (1 + tunnelEnds.length);
    const chainAt: Chain[] = [];
    const byNode = new Map<number, Chain[]>();
    let hops = 0;
    for (const [node, entered] of forwarding.tunnels.get(this.addressClass) ?? []) {
      if (forwarding.sinks[this.addressClass][node]) continue;
      for (const { to, share } of entered) {
        for (const { dirs, weight } of forwarding.tunnelPaths(node, to)?.paths ?? []) {
          const chain = { path: dirs, share: share * weight, first: afterPlanes + chainAt.length };
          byNode.set(node, [...(byNode.get(node) ?? []), chain]);
          for (let hop = 1; hop < dirs.length; hop++) chainAt.push(chain);
          hops += dirs.length;
        }
      }
    }
    return { byNode, byVertex: chainAt, hops };
  }

  private layOutPaths(): void {
    const { nowhere, forwarding } = this;
    const sinks = forwarding.sinks[this.addressClass];
    this.deadEnds.push(nowhere);
    let edge = this.tableEdges;
    let vertex = nowhere + 1;
    for (const demand of this.demands) {
      for (const { dirs } of forwarding.pinned[demand]?.paths ?? []) {
        const last = forwarding.network.head[dirs[dirs.length - 1]];
        const end = !sinks[last] ? nowhere : this.tableVertices > 0 ? last : 0;
        for (let hop = 0; hop < dirs.length; hop++, vertex++) {
          this.setEdge(edge++, vertex, hop === dirs.length - 1 ? end : vertex + 1, dirs[hop], 1);
        }
      }
    }
    this.keepEdges(edge);
    this.vertices = vertex;
  }
}

/** Puts each listed vertex after all that point at it. False if a cycle makes that impossible. */
function sortVertices(count: number): boolean {
  const { firstEdge, endEdge, pointers, listed, order } = byVertex;
  const { targets } = byEdge;
  let sorted = 0;
  for (let at = 0; at < count; at++) {
    if (pointers[listed[at]] === 0) order[sorted++] = listed[at];
  }
  for (let at = 0; at < sorted; at++) {
    for (let edge = firstEdge[order[at]], end = endEdge[order[at]]; edge < end; edge++) {
      if (--pointers[targets[edge]] === 0) order[sorted++] = targets[edge];
    }
  }
  return sorted === count;
}
