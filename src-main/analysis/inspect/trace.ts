import type { FlowGraph, LinkEffects } from '../../engine/forwarding/flow-graph.ts';
import {
  demandGraph,
  demandsBetween,
  edgesByVertex,
  linkEffects,
  probe,
  testGraph,
  type Probe,
} from '../../engine/forwarding/probe.ts';
import type { Simulation } from '../../engine/simulation.ts';
import type { Dir } from '../../graph/direction.ts';
import { byCause, type ByCause } from '../../model/loss.ts';

const MAX_PATHS = 12;
const MAX_PATH_STEPS = 3000;

/** One demand, the traffic between two routers, or all the traffic for a router's loopback. */
export type TraceQuery = { demand: number } | { to: number; from?: number };

interface TracedHop {
  dir: Dir;
  /** The part of the traced traffic at its tail that takes it. */
  split: number;
  /** The part of all the traced traffic that takes it. A loop can take this past 1. */
  fraction: number;
  /** The link is down, and its router has not yet stopped using it. */
  dead: boolean;
}

export interface TracedPath {
  dirs: Dir[];
  fraction: number;
  delaySeconds: number;
  fate: 'delivered' | 'noRoute' | 'deadLink' | 'loop';
}

export interface Trace {
  from: number | undefined;
  to: number;
  /** Zero if no such traffic flows. The rest then says what would become of some. */
  offeredBps: number;
  /** As parts of the traced traffic. */
  delivered: number;
  lost: ByCause;
  meanDelay: number;
  /** For a whole destination, next hops that carry nothing are included. */
  hops: TracedHop[];
  /** The busiest ones, when there is a single source. */
  paths: TracedPath[];
  /** Routers. */
  blackHoles: number[];
  inLoop: number[];
}

export function traceTraffic(simulation: Simulation, query: TraceQuery): Trace {
  const { network, forwarding } = simulation;
  const from = 'demand' in query ? network.demandFrom[query.demand] : query.from;
  const to = 'demand' in query ? network.demandTo[query.demand] : query.to;
  const addressClass = 'demand' in query ? forwarding.classes.ofDemand(query.demand) : to;
  const demands =
    'demand' in query ? [query.demand] : demandsBetween(simulation, from, addressClass);
  const links = linkEffects(simulation);
  let graph = demandGraph(simulation, addressClass, demands);
  let found = probe(graph, links);
  const offeredBps = found.outcome.offered;
  if (offeredBps === 0 && from !== undefined) {
    graph = testGraph(simulation, from, addressClass);
    found = probe(graph, links);
  }

  const { outcome, vertexBps } = found;
  const part = (bps: number): number => (outcome.offered > 0 ? bps / outcome.offered : 0);
  const hops = hopsOf(simulation, found, links, part).filter(
    (hop) => hop.fraction > 0 || from === undefined,
  );
  const visited = new Set(hops.map(({ dir }) => network.tail[dir]));
  return {
    from,
    to,
    offeredBps,
    delivered: part(outcome.delivered),
    lost: byCause((cause) => part(outcome.lost[cause])),
    meanDelay: outcome.delivered > 0 ? outcome.delayBits / outcome.delivered : 0,
    hops,
    paths: from === undefined ? [] : busiestPaths(graph, links),
    blackHoles: graph.blackHoles(vertexBps),
    inLoop: forwarding.looping.has(addressClass)
      ? forwarding.routersInLoops(addressClass).filter((node) => visited.has(node))
      : [],
  };
}

function hopsOf(
  { network }: Simulation,
  { graph, vertexBps }: Probe,
  links: LinkEffects,
  part: (bps: number) => number,
): TracedHop[] {
  const leavingBps = new Float64Array(network.nodeCount);
  const byDir = new Map<number, { bps: number; share: number }>();
  graph.dir.forEach((dir, edge) => {
    const bps = vertexBps[graph.from[edge]] * graph.share[edge];
    leavingBps[network.tail[dir]] += bps;
    byDir.set(dir, { bps: bps + (byDir.get(dir)?.bps ?? 0), share: graph.share[edge] });
  });
  return Array.from(byDir, ([dir, { bps, share }]) => {
    const atTailBps = leavingBps[network.tail[dir]];
    return {
      dir,
      split: atTailBps > 0 ? bps / atTailBps : share,
      fraction: part(bps),
      dead: !links.up[dir],
    };
  });
}

/** A best-first walk, since the number of paths can be exponential in their length. */
function busiestPaths(graph: FlowGraph, links: LinkEffects): TracedPath[] {
  const edgesFrom = edgesByVertex(graph);
  const totalBps = graph.sourceBps.reduce((sum, bps) => sum + bps, 0);
  const open = graph.sourceBps.flatMap((bps, vertex) =>
    bps > 0 ? [{ vertices: [vertex], dirs: [] as number[], fraction: bps / totalBps }] : [],
  );
  const paths: TracedPath[] = [];
  for (let steps = 0; paths.length < MAX_PATHS && steps < MAX_PATH_STEPS; steps++) {
    const walk = open.sort((a, b) => a.fraction - b.fraction).pop();
    if (!walk) break;
    const { vertices, dirs, fraction } = walk;
    const vertex = vertices[vertices.length - 1];
    let fate: TracedPath['fate'] | undefined;
    if (dirs.some((dir) => !links.up[dir])) fate = 'deadLink';
    else if (vertex === graph.sink) fate = 'delivered';
    else if (vertices.indexOf(vertex) < vertices.length - 1) fate = 'loop';
    else if (edgesFrom[vertex].length === 0) fate = 'noRoute';
    if (fate) {
      const delaySeconds = dirs.reduce((sum, dir) => sum + links.hopSeconds[dir], 0);
      paths.push({ dirs, fraction, delaySeconds, fate });
      continue;
    }
    for (const edge of edgesFrom[vertex]) {
      open.push({
        vertices: [...vertices, graph.to[edge]],
        dirs: [...dirs, graph.dir[edge]],
        fraction: fraction * graph.share[edge],
      });
    }
  }
  return paths;
}
