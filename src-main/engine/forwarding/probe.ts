// Follows some traffic through the forwarding state as it stands, without altering the run.
import { linkOf, type Dir } from '../../graph/direction.ts';
import type { Traffic, TrafficSetup } from '../traffic.ts';
import { ClassGraph } from './class-graph.ts';
import { emptyOutcome, type FlowGraph, type LinkEffects, type Outcome } from './flow-graph.ts';

type Subject = Pick<TrafficSetup, 'state' | 'forwarding'> & { traffic: Traffic };

export interface Probe {
  graph: FlowGraph;
  outcome: Outcome;
  /** By edge and by vertex of the graph. */
  edgeBps: Float64Array;
  vertexBps: Float64Array;
}

/** What each direction is doing to traffic now. */
export function linkEffects({ state, traffic }: Subject): LinkEffects {
  const { passFraction, hopSeconds } = traffic.sample;
  return {
    up: new Uint8Array(hopSeconds.length).map((_, dir) => Number(state.linkUp(linkOf(dir)))),
    lossFraction: hopSeconds.map((_, dir) => state.lossFraction[linkOf(dir)]),
    passFraction,
    hopSeconds,
  };
}

/** The demands for a class of addresses: all, or those of one router. Class `n` is router `n`'s. */
export function demandsBetween(
  { forwarding }: Subject,
  from: number | undefined,
  addressClass: number,
): number[] {
  const { network, classes } = forwarding;
  const demands: number[] = [];
  network.demandFrom.forEach((origin, demand) => {
    if (classes.ofDemand(demand) === addressClass && (from ?? origin) === origin)
      demands.push(demand);
  });
  return demands;
}

/** The ways that some demands, all for one class, take. With none, the ways of the tables. */
export function demandGraph(
  { forwarding, state }: Subject,
  addressClass: number,
  demands: readonly number[],
): ClassGraph {
  const graph = new ClassGraph(forwarding, addressClass, demands);
  graph.layOut();
  graph.feed(state.demands);
  return graph;
}

/**
 * The ways that one bit/s of test traffic takes. It rides the paths of the router's own demands, if
 * they have any: see `ClassGraph.hasPaths`.
 */
export function testGraph(subject: Subject, from: number, addressClass: number): ClassGraph {
  const riding = demandGraph(subject, addressClass, demandsBetween(subject, from, addressClass));
  const totalBps = riding.sourceBps.reduce((sum, bps) => sum + bps, 0);
  const graph = totalBps > 0 ? riding : demandGraph(subject, addressClass, []);
  graph.policedBps = 0;
  if (totalBps > 0) graph.sourceBps = graph.sourceBps.map((bps) => bps / totalBps);
  else graph.sourceBps[graph.entranceAt(from)] = 1;
  return graph;
}

/**
 * By demand: the sum, over the ways that it takes, of a figure that `byVertex` gives for the graph of
 * its class, weighted by the multiple of its rate that takes each.
 */
export function sumByDemand(
  subject: Subject,
  byVertex: (graph: FlowGraph) => Float64Array | undefined,
): Float64Array {
  const { classes, network } = subject.forwarding;
  const sums = new Float64Array(network.demandCount);
  classes.demandsByClass().forEach((demands, addressClass) => {
    if (demands.length === 0) return;
    const graph = demandGraph(subject, addressClass, demands);
    const figures = byVertex(graph);
    if (!figures) return;
    for (const [demand, entrances] of graph.entrances()) {
      for (const { vertex, weight } of entrances) sums[demand] += weight * figures[vertex];
    }
  });
  return sums;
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
  const fresh = (): Float64Array => {
    const figures = new Float64Array(graph.sourceBps.length);
    for (const vertex of graph.sinks) figures[vertex] = atSink;
    return figures;
  };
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
