// Turns the forwarding state for one destination into a flow graph.
import type { DemandState } from '../../graph/demand-state.ts';
import type { Forwarding } from '../forwarding.ts';
import type { FlowGraph } from './flow-graph.ts';

/** Working space for `layOutTables`, which runs too often to allocate its own. */
let byVertex = verticesSpace(0);
let byEdge = edgesSpace(0);

function verticesSpace(size: number): Record<'firstEdge' | 'pointers' | 'order', Int32Array> {
  const array = (): Int32Array => new Int32Array(size);
  return { firstEdge: array(), pointers: array(), order: array() };
}

function edgesSpace(size: number): { dirs: Int32Array; targets: Int32Array } {
  return { dirs: new Int32Array(size), targets: new Int32Array(size) };
}

/** Vertex `layer * nodeCount + node` holds the traffic with `layer` sideways hops left. */
export function layOutTables(graph: FlowGraph, forwarding: Forwarding, destination: number): void {
  const { nodeCount, dirCount, outStart, outDirs, head } = forwarding.network;
  const layers = forwarding.detourBudget + 1;
  const vertices = nodeCount * layers;
  if (byVertex.order.length <= vertices) byVertex = verticesSpace(vertices + 1);
  if (byEdge.dirs.length < dirCount * layers) byEdge = edgesSpace(dirCount * layers);
  const { firstEdge, pointers, order } = byVertex;
  const { dirs, targets } = byEdge;
  const straight = forwarding.shares[destination];
  const detours = layers > 1 ? forwarding.detourShares[destination] : straight;

  pointers.fill(0, 0, vertices);
  graph.sink = destination;
  graph.deadEnds = [];
  let edges = 0;
  for (let layerStart = 0; layerStart < vertices; layerStart += nodeCount) {
    const shares = layerStart > 0 ? detours : straight;
    for (let node = 0; node < nodeCount; node++) {
      const first = (firstEdge[layerStart + node] = edges);
      for (let at = outStart[node], end = outStart[node + 1]; at < end; at++) {
        const dir = outDirs[at];
        if (shares[dir] === 0) continue;
        const spent = layerStart > 0 ? forwarding.detourSpends[destination][dir] * nodeCount : 0;
        const target = head[dir] === destination ? destination : layerStart - spent + head[dir];
        dirs[edges] = dir;
        targets[edges++] = target;
        pointers[target]++;
      }
      if (edges === first && node !== destination) graph.deadEnds.push(layerStart + node);
    }
  }
  firstEdge[vertices] = edges;

  graph.cyclic = !sortVertices(vertices);
  let placed = 0;
  for (let at = 0; at < vertices; at++) {
    const vertex = graph.cyclic ? at : order[at];
    const shares = vertex < nodeCount ? straight : detours;
    for (let edge = firstEdge[vertex]; edge < firstEdge[vertex + 1]; edge++) {
      graph.setEdge(placed++, vertex, targets[edge], dirs[edge], shares[dirs[edge]]);
    }
  }
  graph.keepEdges(edges);
}

/** Puts each vertex after all that point at it. False if a cycle makes that impossible. */
function sortVertices(vertices: number): boolean {
  const { firstEdge, pointers, order } = byVertex;
  const { targets } = byEdge;
  let sorted = 0;
  for (let vertex = 0; vertex < vertices; vertex++) {
    if (pointers[vertex] === 0) order[sorted++] = vertex;
  }
  for (let at = 0; at < sorted; at++) {
    for (let edge = firstEdge[order[at]], end = firstEdge[order[at] + 1]; edge < end; edge++) {
      if (--pointers[targets[edge]] === 0) order[sorted++] = targets[edge];
    }
  }
  return sorted === vertices;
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
  graph.sink = SINK;
  graph.deadEnds = [NOWHERE];
  let vertex = FIRST_STEP;
  for (const demand of demands) {
    for (const { dirs } of forwarding.pinned[demand].paths) {
      for (let hop = 0; hop < dirs.length; hop++, vertex++) {
        const next = hop === dirs.length - 1 ? SINK : vertex + 1;
        graph.setEdge(vertex - FIRST_STEP, vertex, next, dirs[hop], 1);
      }
    }
  }
  graph.keepEdges(vertex - FIRST_STEP);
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
