// Where the traffic for one address leaves the network.
import { edgesByVertex, type FlowGraph } from '../../engine/forwarding/flow-graph.ts';
import {
  classGraph,
  demandGraph,
  demandsBetween,
  linkEffects,
  probe,
  testGraph,
} from '../../engine/forwarding/probe.ts';
import type { Simulation } from '../../engine/simulation.ts';
import type { Dir } from '../../graph/direction.ts';
import { neighbouringRouters } from '../../graph/neighbours.ts';
import type { Network } from '../../graph/network.ts';
import { contains, formatAddress, formatPrefix, parsePrefix } from '../../model/address.ts';
import type { Prefix } from '../../model/address.ts';
import { viewOfAddress } from './address-view.ts';
import { addressOf } from './addressee.ts';

interface Exit {
  /** From 0. A link to another network keeps its number, whatever the address and the routes. */
  number: number;
  node: number;
  /** Absent where the router delivers the traffic itself. */
  dir?: Dir;
  /** What the demands for `Exits.prefix` send by it. */
  bps: number;
}

export interface Exits {
  address: string;
  /** The one that was asked for, or else the longest for the address that some router has a route to. */
  prefix?: string;
  /** Those in use. */
  exits: Exit[];
  /** By router: the numbers of the exits that its traffic takes. A neighbouring network has none. */
  byRouter: number[][];
  /** The next hops inside the network, each with the first exit that it leads to. */
  hops: { dir: Dir; exit: number }[];
  /** The routers that are up, and whose traffic reaches no exit. */
  stranded: number[];
}

/** Numbers the links that lead out, and then each router at which traffic is found to be delivered. */
class ExitList {
  readonly all: Exit[];
  readonly outside: ReadonlySet<number>;
  private readonly byDir: ReadonlyMap<Dir, Exit>;

  constructor({ scenario, domains, tail, head }: Network) {
    const outside = (this.outside = new Set(neighbouringRouters(scenario)));
    this.all = [...tail.keys()]
      .filter((dir) => !outside.has(tail[dir]) && (domains.external[dir] || outside.has(head[dir])))
      .map((dir, number) => ({ number, node: tail[dir], dir, bps: 0 }));
    this.byDir = new Map(this.all.map((exit) => [exit.dir ?? -1, exit]));
  }

  on(dir: Dir): Exit | undefined {
    return this.byDir.get(dir);
  }

  at(node: number): Exit {
    const known = this.all.find((exit) => exit.node === node && exit.dir === undefined);
    if (!known) this.all.push({ number: this.all.length, node, bps: 0 });
    return known ?? this.all[this.all.length - 1];
  }
}

/** Gives the exits that traffic reaches from a vertex, which is at a router, and notes the hops on the way. */
function follower(
  graph: FlowGraph,
  { head }: Network,
  list: ExitList,
  hops: Map<Dir, number>,
): (vertex: number, node: number) => number[] {
  const edges = edgesByVertex(graph);
  const known = new Map<number, number[]>();
  return function follow(vertex, node): number[] {
    if (graph.sinks.includes(vertex)) return [list.at(node).number];
    const found = known.get(vertex);
    if (found) return found;
    // A loop comes back to a vertex that has no exit yet.
    known.set(vertex, []);
    const reached = edges[vertex].flatMap((edge) => {
      const dir = graph.dir[edge];
      const exit = list.on(dir);
      if (exit) return exit.number;
      const onward = follow(graph.to[edge], head[dir]);
      if (onward.length > 0) hops.set(dir, onward[0]);
      return onward;
    });
    const numbers = [...new Set(reached)].sort((a, b) => a - b);
    known.set(vertex, numbers);
    return numbers;
  };
}

function routedPrefix({ control }: Simulation, address: number): Prefix | undefined {
  const { prefixes, tables } = control.routing;
  const id = prefixes
    .covering(address)
    .find((each) => tables.some((table) => table.selected(each)));
  return id === undefined ? undefined : prefixes.at(id);
}

/** Adds up what the demands for a prefix send by each exit. */
function measure(simulation: Simulation, prefix: Prefix, list: ExitList): void {
  const { network, forwarding } = simulation;
  const { destinations, destinationOf } = forwarding.classes;
  const links = linkEffects(simulation);
  forwarding.classes.demandsByClass().forEach((all, addressClass) => {
    const demands = all.filter((each) =>
      contains(prefix, destinations[destinationOf[each]].address),
    );
    if (demands.length === 0) return;
    const graph = demandGraph(simulation, addressClass, demands);
    const { vertexBps } = probe(graph, links);
    graph.dir.forEach((dir, edge) => {
      const bps = vertexBps[graph.from[edge]] * graph.share[edge] * links.up[dir];
      const arrives = graph.sinks.includes(graph.to[edge]) && !list.outside.has(network.head[dir]);
      const exit = list.on(dir) ?? (arrives && bps > 0 ? list.at(network.head[dir]) : undefined);
      if (exit) exit.bps += bps;
    });
  });
}

/** `to` is an address, a prefix or a router. */
export function exitsFor(simulation: Simulation, to: string): Exits {
  const { network, state, forwarding } = simulation;
  const address = addressOf(simulation, to);
  const view = viewOfAddress(simulation, address);
  const list = new ExitList(network);
  const hops = new Map<Dir, number>();
  const tables = classGraph(view, view.addressClass, []);
  const followTables = follower(tables, network, list, hops);
  const pinning = new Set(
    demandsBetween(view, undefined, view.addressClass)
      .filter((demand) => forwarding.pinned[demand])
      .map((demand) => network.demandFrom[demand]),
  );
  const ours = (node: number): boolean => state.nodeUp[node] === 1 && !list.outside.has(node);
  const byRouter = network.scenario.nodes.map((_, node) => {
    if (!ours(node)) return [];
    if (!pinning.has(node)) return followTables(tables.entranceAt(node), node);
    const graph = testGraph(view, node, view.addressClass);
    const follow = follower(graph, network, list, hops);
    return [
      ...new Set(graph.sourceBps.flatMap((bps, vertex) => (bps > 0 ? follow(vertex, node) : []))),
    ];
  });

  const prefix = parsePrefix(to.trim()) ?? routedPrefix(simulation, address);
  if (prefix) measure(simulation, prefix, list);
  const used = new Set(byRouter.flat());
  return {
    address: formatAddress(address),
    prefix: prefix && formatPrefix(prefix),
    exits: list.all.filter(({ number, bps }) => used.has(number) || bps > 0),
    byRouter,
    hops: Array.from(hops, ([dir, exit]) => ({ dir, exit })),
    stranded: [...byRouter.keys()].filter((node) => ours(node) && byRouter[node].length === 0),
  };
}
