// Follows some traffic through the forwarding state as it stands, without altering the run.
import { linkOf, type Dir } from '../graph/direction.ts';
import { emptyOutcome, FlowGraph, type LinkEffects, type Outcome } from './fluid/flow-graph.ts';
import { feedPaths, feedTables, layOutPaths, layOutTables } from './fluid/lay-out.ts';
import type { Simulation } from './simulation.ts';

export interface Probe {
  graph: FlowGraph;
  outcome: Outcome;
  /** By edge and by vertex of the graph. */
  edgeBps: Float64Array;
  vertexBps: Float64Array;
}

/** What each direction is doing to traffic now. */
export function linkEffects({ state, traffic }: Simulation): LinkEffects {
  const { passFraction, hopSeconds } = traffic.sample;
  return {
    up: new Uint8Array(hopSeconds.length).map((_, dir) => Number(state.linkUp(linkOf(dir)))),
    lossFraction: hopSeconds.map((_, dir) => state.lossFraction[linkOf(dir)]),
    passFraction,
    hopSeconds,
  };
}

export function demandsBetween(
  { network }: Simulation,
  from: number | undefined,
  to: number,
): number[] {
  const demands: number[] = [];
  network.demandTo.forEach((destination, demand) => {
    const origin = network.demandFrom[demand];
    if (destination === to && (from ?? origin) === origin) demands.push(demand);
  });
  return demands;
}

/** The ways that some demands, all for `destination`, take. */
export function demandGraph(
  simulation: Simulation,
  destination: number,
  demands: readonly number[],
): FlowGraph {
  const { forwarding, state } = simulation;
  const graph = new FlowGraph(forwarding.hopLimit);
  if (forwarding.pinsPaths) {
    layOutPaths(graph, forwarding, demands);
    feedPaths(graph, forwarding, demands, state.demands);
  } else {
    layOutTables(graph, forwarding, destination);
    feedTables(graph, forwarding, demands, state.demands);
  }
  return graph;
}

/** The ways that one bit/s of test traffic takes. Under pinned paths it rides the pair's demands. */
export function testGraph(simulation: Simulation, from: number, to: number): FlowGraph {
  const { forwarding, network } = simulation;
  const graph = demandGraph(
    simulation,
    to,
    forwarding.pinsPaths ? demandsBetween(simulation, from, to) : [],
  );
  const totalBps = graph.sourceBps.reduce((sum, bps) => sum + bps, 0);
  graph.policedBps = 0;
  if (totalBps > 0) graph.sourceBps = graph.sourceBps.map((bps) => bps / totalBps);
  else if (forwarding.pinsPaths) graph.sourceBps[graph.deadEnds[0]] = 1;
  else graph.sourceBps[forwarding.detourBudget * network.nodeCount + from] = 1;
  return graph;
}

export function probe(graph: FlowGraph, links: LinkEffects): Probe {
  const outcome = emptyOutcome();
  const edgeBps = new Float64Array(graph.dir.length);
  const vertexBps = graph.propagate(links, outcome, edgeBps).slice(0, graph.sourceBps.length);
  return { graph, outcome, edgeBps, vertexBps };
}

/** By vertex: the edges that leave it. */
export function edgesByVertex(graph: FlowGraph): number[][] {
  const edges = graph.sourceBps.map((): number[] => []);
  graph.from.forEach((vertex, edge) => edges[vertex].push(edge));
  return edges;
}

/** By vertex: the chance that a packet from there is delivered. */
export function deliveryChances(
  graph: FlowGraph,
  links: LinkEffects,
  hopLimit: number,
): Float64Array {
  const survival = (dir: Dir): number =>
    links.up[dir] * links.passFraction[dir] * (1 - links.lossFraction[dir]);
  return expectation(graph, hopLimit, 1, (dir, onward) => survival(dir) * onward);
}

/**
 * By vertex: the mean, over the ways onward from there, of a figure that is `atSink` on arrival and
 * that `before` carries back over each hop.
 */
export function expectation(
  graph: FlowGraph,
  hopLimit: number,
  atSink: number,
  before: (dir: Dir, onward: number) => number,
): Float64Array {
  const fresh = (): Float64Array =>
    new Float64Array(graph.sourceBps.length).fill(atSink, graph.sink, graph.sink + 1);
  let expected = fresh();
  for (let hops = graph.cyclic ? hopLimit : 1; hops > 0; hops--) {
    const onward = expected;
    if (graph.cyclic) expected = fresh();
    for (let edge = graph.dir.length - 1; edge >= 0; edge--) {
      expected[graph.from[edge]] +=
        graph.share[edge] * before(graph.dir[edge], onward[graph.to[edge]]);
    }
  }
  return expected;
}
