// Turns the forwarding state for one destination into a flow graph.
import type { DemandState } from '../../model/demand-state.ts';
import type { Forwarding } from '../forwarding.ts';
import type { FlowGraph } from './flow-graph.ts';

/** Vertex `layer * nodeCount + node` holds the traffic with `layer` sideways hops left. */
export function layOutTables(graph: FlowGraph, forwarding: Forwarding, destination: number): void {
  const { nodeCount, outStart, outDirs, head } = forwarding.network;
  const vertices = nodeCount * (forwarding.detourBudget + 1);
  const spends = forwarding.detourSpends[destination];
  const sharesAt = (vertex: number): Float64Array =>
    (vertex < nodeCount ? forwarding.shares : forwarding.detourShares)[destination];

  const firstEdge = new Int32Array(vertices + 1);
  const pointers = new Int32Array(vertices);
  const dirs: number[] = [];
  const targets: number[] = [];
  graph.clearEdges();
  graph.sink = destination;
  for (let vertex = 0; vertex < vertices; vertex++) {
    const node = vertex % nodeCount;
    const shares = sharesAt(vertex);
    for (let at = outStart[node]; at < outStart[node + 1]; at++) {
      const dir = outDirs[at];
      if (shares[dir] === 0) continue;
      const layerStart = vertex - node - (vertex >= nodeCount && spends[dir] ? nodeCount : 0);
      const target = head[dir] === destination ? destination : layerStart + head[dir];
      dirs.push(dir);
      targets.push(target);
      pointers[target]++;
    }
    firstEdge[vertex + 1] = dirs.length;
    if (firstEdge[vertex] === dirs.length && node !== destination) graph.deadEnds.push(vertex);
  }

  const order: number[] = [];
  for (let vertex = 0; vertex < vertices; vertex++) if (pointers[vertex] === 0) order.push(vertex);
  for (const vertex of order) {
    for (let edge = firstEdge[vertex]; edge < firstEdge[vertex + 1]; edge++) {
      if (--pointers[targets[edge]] === 0) order.push(targets[edge]);
    }
  }
  graph.cyclic = order.length < vertices;
  for (const vertex of graph.cyclic ? pointers.keys() : order) {
    for (let edge = firstEdge[vertex]; edge < firstEdge[vertex + 1]; edge++) {
      graph.addEdge(vertex, targets[edge], dirs[edge], sharesAt(vertex)[dirs[edge]]);
    }
  }
}

/** Copies in new splits among the same next hops. */
export function refreshShares(graph: FlowGraph, forwarding: Forwarding, destination: number): void {
  const { from, dir, share } = graph;
  const { nodeCount } = forwarding.network;
  const shares = forwarding.shares[destination];
  // A change to a detour always lays the graph out again.
  for (let edge = 0; edge < from.length; edge++) {
    if (from[edge] < nodeCount) share[edge] = shares[dir[edge]];
  }
}

export type DemandRates = Pick<DemandState, 'offeredBps' | 'admittedBps'>;

/** Lets some demands into a graph of tables. */
export function feedTables(
  graph: FlowGraph,
  forwarding: Forwarding,
  demands: readonly number[],
  { offeredBps, admittedBps }: DemandRates,
): void {
  const { nodeCount, demandFrom } = forwarding.network;
  const topLayer = nodeCount * forwarding.detourBudget;
  graph.sourceBps = new Array<number>(topLayer + nodeCount).fill(0);
  graph.policedBps = 0;
  for (const demand of demands) {
    graph.sourceBps[topLayer + demandFrom[demand]] += admittedBps[demand];
    graph.policedBps += offeredBps[demand] - admittedBps[demand];
  }
}

const [SINK, NOWHERE, FIRST_STEP] = [0, 1, 2];

/** Gives each pinned path of some demands a chain of its own. */
export function layOutPaths(
  graph: FlowGraph,
  forwarding: Forwarding,
  demands: readonly number[],
): void {
  graph.clearEdges();
  graph.sink = SINK;
  graph.deadEnds.push(NOWHERE);
  let vertex = FIRST_STEP;
  for (const demand of demands) {
    for (const { dirs } of forwarding.pinned[demand].paths) {
      for (let hop = 0; hop < dirs.length; hop++, vertex++) {
        graph.addEdge(vertex, hop === dirs.length - 1 ? SINK : vertex + 1, dirs[hop], 1);
      }
    }
  }
  graph.sourceBps = new Array<number>(vertex).fill(0);
}

/** Lets the traffic into the chains of `layOutPaths`. */
export function feedPaths(
  graph: FlowGraph,
  forwarding: Forwarding,
  demands: readonly number[],
  { offeredBps, admittedBps }: DemandRates,
): void {
  const { sourceBps } = graph;
  graph.policedBps = sourceBps[NOWHERE] = 0;
  let vertex = FIRST_STEP;
  for (const demand of demands) {
    const { paths, unrouted } = forwarding.pinned[demand];
    let activity = unrouted;
    sourceBps[NOWHERE] += unrouted * admittedBps[demand];
    for (const { dirs, weight } of paths) {
      activity += weight;
      sourceBps[vertex] = weight * admittedBps[demand];
      vertex += dirs.length;
    }
    graph.policedBps += activity * (offeredBps[demand] - admittedBps[demand]);
  }
}
