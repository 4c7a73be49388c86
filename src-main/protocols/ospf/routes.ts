// From the link-state database to a routing table, with the loop-free alternates of RFC 5286.
import { sameDistance } from '../../graph/node-heap.ts';
import { MAX_OSPF_METRIC } from '../../wording/ospf-metric.ts';
import type { Database, LsaLink } from './messages.ts';
import type { OspfSettings } from './settings.ts';
import { shortestPaths, type Tree } from '../link-state/spf.ts';

interface Alternate {
  readonly port: number;
  /** True if its path also avoids the router that is the primary next hop. */
  readonly protectsNode: boolean;
  readonly cost: number;
}

export interface Routes extends Tree {
  /** By destination: where traffic goes when its last primary next hop fails. */
  readonly alternates: readonly (Alternate | undefined)[];
  /** What the alternates were found from, if they were looked for. */
  readonly protection?: Protection;
}

interface Protection {
  readonly root: number;
  readonly database: Database;
  /** By port: the root's links that work both ways. */
  readonly links: readonly LsaLink[];
  /** By node: the shortest paths of each neighbour. */
  readonly trees: readonly Tree[];
}

export function computeRoutes(database: Database, root: number, settings: OspfSettings): Routes {
  const tree = shortestPaths(database, root, ({ port }) => [port]);
  if (!settings.ecmp) {
    tree.nextHops.forEach((ports, node) => (tree.nextHops[node] = ports.slice(0, 1)));
  }
  if (!settings.loopFreeAlternates) return { ...tree, alternates: [] };
  const links: LsaLink[] = [];
  const trees: Tree[] = [];
  for (const link of database[root]?.links.values() ?? []) {
    if (!database[link.neighbor]?.links.has(link.subnet)) continue;
    links[link.port] = link;
    trees[link.neighbor] ??= shortestPaths(database, link.neighbor, ({ port }) => [port]);
  }
  const protection = { root, database: database.slice(), links, trees };
  return { ...tree, alternates: findAlternates(protection, tree), protection };
}

/** The cost as a real router adds it up, with 65,535 for each max-metric link. */
export function advertisedCost(tree: Tree, destination: number): number | undefined {
  if (tree.cost[destination] === Infinity) return undefined;
  const plainCost = tree.cost[destination] - (tree.maxMetricCost?.[destination] ?? 0);
  return plainCost + MAX_OSPF_METRIC * tree.maxMetricLinks[destination];
}

/** Inequality 1: by this table, the neighbour on a port would not send the traffic back. */
export function isLoopFree(routes: Routes, port: number, destination: number): boolean {
  if (!routes.protection?.links[port]) return false;
  const { root, links, trees } = routes.protection;
  return avoids(trees[links[port].neighbor], root, routes, destination);
}

function findAlternates({ root, links, trees }: Protection, own: Tree): (Alternate | undefined)[] {
  return own.nextHops.map((primaries, destination) => {
    if (primaries.length === 0) return undefined;
    const primary = links[primaries[0]].neighbor;
    let best: Alternate | undefined;
    links.forEach(({ port, neighbor, metric, maxMetric }) => {
      const tree = trees[neighbor];
      // Section 3.5: a repair does not send traffic onto what has been drained.
      const drained =
        maxMetric || tree.maxMetricLinks[destination] > own.maxMetricLinks[destination];
      if (drained || primaries.includes(port) || !avoids(tree, root, own, destination)) return;
      const protectsNode = avoids(tree, primary, trees[primary], destination);
      const cost = metric + tree.cost[destination];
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
  const cost = tree.cost[via] + viaTree.cost[destination];
  return tree.cost[destination] < cost && !sameDistance(tree.cost[destination], cost);
}
