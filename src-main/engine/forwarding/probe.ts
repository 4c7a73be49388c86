// Follows some traffic through the forwarding state as it stands, without altering the run.
import type { Dir } from '../../graph/direction.ts';
import type { Traffic, TrafficSetup } from '../traffic.ts';
import { ClassGraph } from './class-graph.ts';
import { emptyOutcome, type FlowGraph, type LinkEffects, type Outcome } from './flow-graph.ts';
import { LaneGraph } from './lane-graph.ts';

/** The ways of some traffic. */
export type TrafficGraph = ClassGraph | LaneGraph;

type Subject = Pick<TrafficSetup, 'state' | 'forwarding'> & { traffic: Traffic };

export interface Probe {
  graph: FlowGraph;
  outcome: Outcome;
  /** By edge and by vertex of the graph. */
  edgeBps: Float64Array;
  vertexBps: Float64Array;
}

/** What each lane is doing to traffic now. */
export function linkEffects({ traffic: { lanes, sample } }: Subject): LinkEffects {
  const { passFraction, hopSeconds } = sample.byLane;
  return { ...lanes.faults(), passFraction, hopSeconds };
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
  subject: Subject,
  addressClass: number,
  demands: readonly number[],
): TrafficGraph {
  const { forwarding, state, traffic } = subject;
  const tables = classGraph(subject, addressClass, demands);
  if (traffic.lanes.plain) return tables;
  const graph = new LaneGraph(tables, traffic.lanes, forwarding);
  graph.follow(state.demands);
  return graph;
}

/** The same, split evenly and with no regard to priority. */
export function classGraph(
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
 * The ways that one bit/s of ordinary test traffic takes, split evenly. It rides the paths of the router's own demands, if
 * they have any: see `ClassGraph.hasPaths`.
 */
export function testGraph(subject: Subject, from: number, addressClass: number): ClassGraph {
  const riding = classGraph(subject, addressClass, demandsBetween(subject, from, addressClass));
  const totalBps = riding.sourceBps.reduce((sum, bps) => sum + bps, 0);
  const graph = totalBps > 0 ? riding : classGraph(subject, addressClass, []);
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

/** By vertex: the chance that a packet from there is delivered. */
export function deliveryChances(
  graph: FlowGraph,
  links: LinkEffects,
  hopLimit: number,
): Float64Array {
  return expectation(graph, hopLimit, 1, (_, onward, lane) => survivalIn(links, lane) * onward);
}

/** The chance that a packet in a lane reaches the far end. */
export function survivalIn({ up, passFraction, lossFraction }: LinkEffects, lane: number): number {
  return up[lane] * passFraction[lane] * (1 - lossFraction[lane]);
}

/**
 * By vertex: the mean, over the ways onward from there, of a figure that is `atSink` on arrival and
 * that `before` carries back over each hop.
 */
export function expectation(
  graph: FlowGraph,
  hopLimit: number,
  atSink: number,
  before: (dir: Dir, onward: number, lane: number) => number,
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
        graph.share[edge] * before(graph.dir[edge], onward[graph.to[edge]], graph.lane[edge]);
    }
  }
  return expected;
}
