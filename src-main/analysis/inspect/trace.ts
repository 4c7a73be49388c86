import type { ClassGraph } from '../../engine/forwarding/class-graph.ts';
import type { FlowGraph, LinkEffects, Outcome } from '../../engine/forwarding/flow-graph.ts';
import {
  demandGraph,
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

/** One demand, the traffic between two routers, or all the traffic for a router's addresses. */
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

/** The traced traffic for one class of addresses. Static routes can part a router's into several. */
interface Traced extends Probe {
  addressClass: number;
  graph: ClassGraph;
}

export function traceTraffic(simulation: Simulation, query: TraceQuery): Trace {
  const { network, forwarding } = simulation;
  const from = 'demand' in query ? network.demandFrom[query.demand] : query.from;
  const to = 'demand' in query ? network.demandTo[query.demand] : query.to;
  const links = linkEffects(simulation);
  const follow = (addressClass: number, graph: ClassGraph): Traced => ({
    ...probe(graph, links),
    addressClass,
    graph,
  });
  const byClass = forwarding.classes.demandsByClass();
  const groups: [number, number[]][] =
    'demand' in query
      ? [[forwarding.classes.ofDemand(query.demand), [query.demand]]]
      : forwarding.classes.ownedBy[to].map((each) => [
          each,
          byClass[each].filter(
            (demand) => from === undefined || network.demandFrom[demand] === from,
          ),
        ]);
  const [first] = groups.find(([, demands]) => demands.length > 0) ?? groups[0];
  let traced = groups
    .filter(([each, demands]) => each === first || demands.length > 0)
    .map(([each, demands]) => follow(each, demandGraph(simulation, each, demands)));
  const total = (of: (outcome: Outcome) => number): number =>
    traced.reduce((sum, { outcome }) => sum + of(outcome), 0);
  const offeredBps = total(({ offered }) => offered);
  if (offeredBps === 0 && from !== undefined) {
    traced = [follow(first, testGraph(simulation, from, first))];
  }

  const tracedBps = total(({ offered }) => offered);
  const deliveredBps = total(({ delivered }) => delivered);
  const part = (bps: number): number => (tracedBps > 0 ? bps / tracedBps : 0);
  const hops = hopsOf(simulation, traced, links, part).filter(
    (hop) => hop.fraction > 0 || from === undefined,
  );
  const visited = new Set(hops.map(({ dir }) => network.tail[dir]));
  const inLoop = traced.flatMap(({ addressClass }) =>
    forwarding.looping.has(addressClass) ? forwarding.routersInLoops(addressClass) : [],
  );
  return {
    from,
    to,
    offeredBps,
    delivered: part(deliveredBps),
    lost: byCause((cause) => part(total(({ lost }) => lost[cause]))),
    meanDelay: deliveredBps > 0 ? total(({ delayBits }) => delayBits) / deliveredBps : 0,
    hops,
    paths: from === undefined ? [] : pathsOf(traced, links),
    blackHoles: [...new Set(traced.flatMap(({ graph, vertexBps }) => graph.blackHoles(vertexBps)))],
    inLoop: [...new Set(inLoop)].filter((node) => visited.has(node)),
  };
}

function hopsOf(
  { network }: Simulation,
  traced: readonly Probe[],
  links: LinkEffects,
  part: (bps: number) => number,
): TracedHop[] {
  const leavingBps = new Float64Array(network.nodeCount);
  const byDir = new Map<number, { bps: number; share: number }>();
  for (const { graph, vertexBps } of traced) {
    graph.dir.forEach((dir, edge) => {
      const bps = vertexBps[graph.from[edge]] * graph.share[edge];
      leavingBps[network.tail[dir]] += bps;
      byDir.set(dir, { bps: bps + (byDir.get(dir)?.bps ?? 0), share: graph.share[edge] });
    });
  }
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

/** The busiest paths of all the classes, those that they share taken together. */
function pathsOf(traced: readonly Probe[], links: LinkEffects): TracedPath[] {
  const totalBps = traced
    .flatMap(({ graph }) => graph.sourceBps)
    .reduce((sum, bps) => sum + bps, 0);
  const paths = traced.flatMap(({ graph }) => busiestPaths(graph, links, totalBps));
  if (traced.length === 1) return paths;
  const alike = Map.groupBy(paths, ({ dirs, fate }) => `${fate} ${dirs}`).values();
  return Array.from(alike, (group) => ({
    ...group[0],
    fraction: group.reduce((sum, { fraction }) => sum + fraction, 0),
  }))
    .sort((a, b) => b.fraction - a.fraction)
    .slice(0, MAX_PATHS);
}

/** A best-first walk, since the number of paths can be exponential in their length. */
function busiestPaths(graph: FlowGraph, links: LinkEffects, totalBps: number): TracedPath[] {
  const edgesFrom = edgesByVertex(graph);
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
    else if (graph.sinks.includes(vertex)) fate = 'delivered';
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
