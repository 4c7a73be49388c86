import type { LinkEffects, Outcome } from '../../engine/forwarding/flow-graph.ts';
import { busiestPaths, type TracedPath } from '../../engine/forwarding/paths.ts';
import {
  demandGraph,
  demandsBetween,
  linkEffects,
  probe,
  testGraph,
  type Probe,
  type TrafficGraph,
} from '../../engine/forwarding/probe.ts';
import type { Simulation } from '../../engine/simulation.ts';
import type { Dir } from '../../graph/direction.ts';
import { byCause, type ByCause } from '../../model/loss.ts';
import { viewOfAddress, type AddressView } from './address-view.ts';
import { addressOf } from './addressee.ts';

export type { TracedPath };

const MAX_PATHS = 12;

/**
 * One demand; the traffic between two routers, or all that is for a router's addresses; or what one
 * router sends to an address, a prefix or a router's name.
 */
export type TraceQuery =
  | {
      demand: number;
      /** With the other parts of the site's demand that it is a part of. */ whole?: boolean;
    }
  | { to: number; from?: number }
  | { address: string; from: number };

interface TracedHop {
  dir: Dir;
  /** The part of the traced traffic at its tail that takes it. */
  split: number;
  /** The part of all the traced traffic that takes it. A loop can take this past 1. */
  fraction: number;
  /** The link is down, and its router has not yet stopped using it. */
  dead: boolean;
}

export interface Trace {
  from: number | undefined;
  /** The routers at which it starts, unless it is all the traffic for a router. */
  sources: number[];
  /** The router that has the address, or the first of several. With none, the one that it starts at. */
  to: number;
  /** Where routing really delivers it, the largest part first. */
  deliveredAt: { node: number; fraction: number }[];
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
  graph: TrafficGraph;
}

/** What a query asks for. `groups` are the classes of addresses, each with its demands. */
interface Subject {
  view: Omit<AddressView, 'addressClass'>;
  sources: number[];
  to: number;
  groups: [addressClass: number, demands: number[]][];
}

function subjectOf(simulation: Simulation, query: TraceQuery): Subject {
  const { network, forwarding } = simulation;
  const { classes } = forwarding;
  if ('demand' in query) {
    const { demand } = query;
    const shared = query.whole && network.sharedDemands.find(({ parts }) => parts.includes(demand));
    const demands = shared ? shared.parts : [demand];
    return {
      view: simulation,
      sources: [...new Set(demands.map((each) => network.demandFrom[each]))],
      to: network.demandTo[demand],
      groups: [...Map.groupBy(demands, (each) => classes.ofDemand(each))],
    };
  }
  const { from } = query;
  const sources = from === undefined ? [] : [from];
  if ('address' in query) {
    const address = addressOf(simulation, query.address);
    const view = viewOfAddress(simulation, address);
    const holder = network.addresses.holderOf(address) ?? network.addresses.hostsAt(address);
    const demands = demandsBetween(view, from, view.addressClass);
    return {
      view,
      sources,
      to: holder?.node ?? query.from,
      groups: [[view.addressClass, demands]],
    };
  }
  const groups = classes.demandsByClass().flatMap((demands, each): Subject['groups'] => {
    if (classes.sample(each).owner !== query.to) return [];
    return [
      [each, demands.filter((demand) => from === undefined || network.demandFrom[demand] === from)],
    ];
  });
  return { view: simulation, sources, to: query.to, groups };
}

export function traceTraffic(simulation: Simulation, query: TraceQuery): Trace {
  const { network } = simulation;
  const { view, sources, to, groups } = subjectOf(simulation, query);
  const from = sources.at(0);
  const links = linkEffects(simulation);
  const follow = (addressClass: number, graph: TrafficGraph): Traced => ({
    ...probe(graph, links),
    addressClass,
    graph,
  });
  const [first] = groups.find(([, demands]) => demands.length > 0) ?? groups[0];
  let traced = groups
    .filter(([each, demands]) => each === first || demands.length > 0)
    .map(([each, demands]) => follow(each, demandGraph(view, each, demands)));
  const total = (of: (outcome: Outcome) => number): number =>
    traced.reduce((sum, { outcome }) => sum + of(outcome), 0);
  const offeredBps = total(({ offered }) => offered);
  if (offeredBps === 0 && from !== undefined) {
    traced = [follow(first, testGraph(view, from, first))];
  }

  const tracedBps = total(({ offered }) => offered);
  const deliveredBps = total(({ delivered }) => delivered);
  const part = (bps: number): number => (tracedBps > 0 ? bps / tracedBps : 0);
  const hops = hopsOf(simulation, traced, links, part).filter(
    (hop) => hop.fraction > 0 || from === undefined,
  );
  const visited = new Set(hops.map(({ dir }) => network.tail[dir]));
  const inLoop = traced.flatMap(({ addressClass }) => view.forwarding.routersInLoops(addressClass));
  return {
    from,
    sources,
    to,
    deliveredAt: arrivals(simulation, traced).map(([node, bps]) => ({ node, fraction: part(bps) })),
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

/** The bit/s that are delivered at each router, the most first. */
function arrivals({ network }: Simulation, traced: readonly Traced[]): [number, number][] {
  const byNode = new Map<number, number>();
  const add = (node: number, bps: number): void => {
    if (bps > 0) byNode.set(node, (byNode.get(node) ?? 0) + bps);
  };
  for (const { graph, vertexBps } of traced) {
    for (const sink of graph.sinks) {
      add(sink % network.nodeCount, graph.sourceBps[sink]);
      // Pinned paths may share one last vertex, whichever routers they end at.
      const edges = [...graph.to.keys()].filter((edge) => graph.to[edge] === sink);
      const sent = edges.map((edge) => vertexBps[graph.from[edge]] * graph.share[edge]);
      const survival =
        (vertexBps[sink] - graph.sourceBps[sink]) / sent.reduce((sum, bps) => sum + bps, 0);
      edges.forEach((edge, place) => add(network.head[graph.dir[edge]], sent[place] * survival));
    }
  }
  return [...byNode].sort(([, a], [, b]) => b - a);
}

function hopsOf(
  { network, traffic }: Simulation,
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
      // A direction's last edge is the even share of one of its wires.
      const wires = graph.lane[edge] === dir ? 1 : traffic.lanes.wiresOf[dir].length;
      byDir.set(dir, { bps: bps + (byDir.get(dir)?.bps ?? 0), share: wires * graph.share[edge] });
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
  const paths = traced.flatMap(({ graph }) => busiestPaths(graph, links, totalBps, MAX_PATHS));
  if (traced.length === 1) return paths;
  const alike = Map.groupBy(paths, ({ dirs, fate }) => `${fate} ${dirs}`).values();
  return Array.from(alike, (group) => ({
    ...group[0],
    fraction: group.reduce((sum, { fraction }) => sum + fraction, 0),
  }))
    .sort((a, b) => b.fraction - a.fraction)
    .slice(0, MAX_PATHS);
}
