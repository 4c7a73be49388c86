// The shortest paths inside one area, with the loop-free alternates of RFC 5286.
import { sameDistance } from '../../graph/node-heap.ts';
import { MAX_OSPF_METRIC } from '../../wording/ospf-metric.ts';
import { NO_PORTS, shortestPaths, type Tree } from '../link-state/spf.ts';
import type { Area, Topology } from './database.ts';
import type { LsaLink } from './lsa.ts';
import type { RouterState } from './state.ts';

export interface Alternate {
  readonly port: number;
  /** True if its path also avoids the router that is the primary next hop. */
  readonly protectsNode: boolean;
  readonly cost: number;
}

export interface AreaPaths extends Tree {
  readonly area: number;
  /** By vertex: where traffic goes when its last primary next hop fails. */
  readonly alternates: readonly (Alternate | undefined)[];
  /** What the alternates were found from, if they were looked for. */
  readonly protection?: Protection;
}

/** The way from the root to a neighbour. */
interface FirstHop extends Omit<LsaLink, 'back'> {
  /** The transit network that it crosses, if any. */
  readonly segment?: number;
}

interface Protection {
  readonly root: number;
  readonly topology: Topology;
  /** By port: those that work both ways. */
  readonly hops: readonly FirstHop[];
  /** By vertex: the shortest paths of each neighbour. */
  readonly trees: readonly Tree[];
}

export function areaPaths(router: RouterState, { plan, database }: Area): AreaPaths {
  const { vertices } = database;
  const root = router.plan.vertex;
  const tree = shortestPaths(vertices, root, (link, to) => firstHops(router, link, to));
  const { nextHops } = tree;
  for (let vertex = 0; vertex < nextHops.length; vertex++) {
    nextHops[vertex] = limitPaths(router, nextHops[vertex]);
  }
  if (!router.context.settings.loopFreeAlternates)
    return { ...tree, area: plan.id, alternates: [] };
  const protection = protectionOf(router, vertices.slice());
  const alternates = findAlternates(protection, tree, router.index.configured);
  return { ...tree, area: plan.id, alternates, protection };
}

/** As many of these next hops as the router may use. FRR keeps those with the lowest addresses. */
export function limitPaths(router: RouterState, ports: readonly number[]): readonly number[] {
  if (ports.length <= 1) return ports;
  if (!router.context.settings.ecmp) return ports.slice(0, 1);
  const { maximumPaths } = router.plan;
  if (ports.length <= maximumPaths) return ports;
  const addressAt = (port: number): number =>
    router.adjacencies[port].hello?.sender.address?.address ?? 0;
  const kept = ports.toSorted((a, b) => addressAt(a) - addressAt(b)).slice(0, maximumPaths);
  return kept.sort((a, b) => a - b);
}

/** Inequality 1: by these paths, the neighbour on a port would not send the traffic back. */
export function isLoopFree(paths: AreaPaths, port: number, destination: number): boolean {
  if (!paths.protection?.hops[port]) return false;
  const { root, hops, trees } = paths.protection;
  return avoids(trees[hops[port].neighbor], root, paths, destination);
}

/** Section 16.1.1. A link that is not the router's own comes from another that has the same id. */
function firstHops(router: RouterState, link: LsaLink, to: number): readonly number[] {
  if (!router.index.configured) return [link.port];
  const own = router.adjacencies.at(link.port)?.interface;
  if (!own) return NO_PORTS;
  return (link.neighbor === to ? [link.port] : own.plan.ports).filter((port) => {
    const { usable, hello } = router.adjacencies[port];
    return usable && hello?.sender.vertex === to;
  });
}

function protectionOf(router: RouterState, topology: Topology): Protection {
  const root = router.plan.vertex;
  const hops: FirstHop[] = [];
  const trees: Tree[] = [];
  for (const link of topology[root]?.links.values() ?? []) {
    const far = topology[link.neighbor];
    if (!far?.links.has(link.back)) continue;
    const segment = far.type === 'network' ? link.neighbor : undefined;
    for (const { neighbor, back } of segment === undefined ? [link] : far.links.values()) {
      if (!topology[neighbor]?.links.has(back)) continue;
      for (const port of firstHops(router, link, neighbor)) {
        hops[port] = { ...link, neighbor, port, segment };
        trees[neighbor] ??= shortestPaths(topology, neighbor, (each) => [each.port]);
      }
    }
  }
  return { root, topology, hops, trees };
}

function findAlternates(
  { root, hops, trees }: Protection,
  own: Tree,
  configured: boolean,
): (Alternate | undefined)[] {
  return own.nextHops.map((primaries, destination) => {
    if (primaries.length === 0) return undefined;
    const primary = hops[primaries[0]];
    let best: Alternate | undefined;
    hops.forEach(({ port, neighbor, metric, maxMetric, segment }) => {
      const tree = trees[neighbor];
      const cost = metric + tree.cost[destination];
      // Section 3.5: a repair does not send traffic onto what has been drained.
      const drained = configured
        ? Math.floor(cost / MAX_OSPF_METRIC) > Math.floor(own.cost[destination] / MAX_OSPF_METRIC)
        : maxMetric || tree.maxMetricLinks[destination] > own.maxMetricLinks[destination];
      if (drained || primaries.includes(port) || !avoids(tree, root, own, destination)) return;
      if (primary.segment !== undefined) {
        // Inequality 4: neither the alternate nor its path may use the primary's segment.
        const across = tree.cost[primary.segment] + own.cost[destination] - primary.metric;
        if (segment === primary.segment || !isLess(tree.cost[destination], across)) return;
      }
      const protectsNode = avoids(tree, primary.neighbor, trees[primary.neighbor], destination);
      if (!best || (protectsNode === best.protectsNode ? cost < best.cost : protectsNode)) {
        best = { port, protectsNode, cost };
      }
    });
    return best;
  });
}

/** Inequalities 1 and 3: true if no best path of `tree` to the destination passes through `via`. */
function avoids(tree: Tree, via: number, viaTree: Tree, destination: number): boolean {
  const maxMetricLinks = tree.maxMetricLinks[via] + viaTree.maxMetricLinks[destination];
  if (tree.maxMetricLinks[destination] !== maxMetricLinks)
    return tree.maxMetricLinks[destination] < maxMetricLinks;
  return isLess(tree.cost[destination], tree.cost[via] + viaTree.cost[destination]);
}

function isLess(a: number, b: number): boolean {
  return a < b && !sameDistance(a, b);
}
