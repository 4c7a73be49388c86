// The shortest-path tree of RFC 2328, section 16.1.
import { NodeHeap, sameDistance } from '../../graph/node-heap.ts';
import { MAX_OSPF_METRIC } from '../../wording/ospf-metric.ts';
import type { Database } from './messages.ts';

export const NO_PORTS: readonly number[] = [];

/**
 * A scenario's metrics have no 16-bit ceiling, so no number can serve as the maximum metric. Paths
 * compare first by how many max-metric links they cross, and then by cost. All fields are by node.
 */
export interface Tree {
  /** Infinity where there is no path. */
  readonly maxMetricLinks: Float64Array;
  readonly cost: Float64Array;
  /** The part of the cost that lies on max-metric links; absent if no path crosses one. */
  readonly maxMetricCost: Float64Array | undefined;
  /** The root's ports that begin a best path, in order. */
  readonly nextHops: (readonly number[])[];
}

export function shortestPaths(database: Database, root: number): Tree {
  const count = database.length;
  const maxMetricLinks = new Float64Array(count).fill(Infinity);
  const cost = new Float64Array(count).fill(Infinity);
  const nextHops = new Array<readonly number[]>(count).fill(NO_PORTS);
  let maxMetricCost: Float64Array | undefined;
  const settled = new Uint8Array(count);
  const metricOf: number[] = [];
  // The candidates that cross as many max-metric links as the node in hand, and those with one more.
  let [near, far] = [new NodeHeap(count), new NodeHeap(count)];
  maxMetricLinks[root] = cost[root] = 0;
  near.offer(root, 0);

  while (near.size > 0 || far.size > 0) {
    if (near.size === 0) [near, far] = [far, near];
    const node = near.take();
    const lsa = database[node];
    if (settled[node] || !lsa) continue;
    settled[node] = 1;
    for (const { neighbor, port, subnet, metric, maxMetric } of lsa.links.values()) {
      const crossed = maxMetricLinks[node] + Number(maxMetric);
      if (settled[neighbor] || crossed > maxMetricLinks[neighbor]) continue;
      const through = cost[node] + metric;
      const level = crossed === maxMetricLinks[neighbor];
      const tied = level && sameDistance(through, cost[neighbor]);
      if (level && !tied && through > cost[neighbor]) continue;
      // The two-way check: a link counts only if both ends advertise it.
      if (!database[neighbor]?.links.has(subnet)) continue;
      if (node === root) metricOf[port] = metric;
      const ports = node === root ? [port] : nextHops[node];
      if (tied) {
        // A first hop whose metric vanishes in the rounding gets no nearer, and could come back.
        const nearer = ports.filter((each) => !sameDistance(through, through + metricOf[each] / 2));
        nextHops[neighbor] = union(nextHops[neighbor], nearer);
        continue;
      }
      maxMetricLinks[neighbor] = crossed;
      cost[neighbor] = through;
      nextHops[neighbor] = ports;
      if (maxMetric) maxMetricCost ??= new Float64Array(count);
      if (maxMetricCost) maxMetricCost[neighbor] = maxMetricCost[node] + (maxMetric ? metric : 0);
      (maxMetric ? far : near).offer(neighbor, through);
    }
  }
  return { maxMetricLinks, cost, maxMetricCost, nextHops };
}

/** The cost as a real router adds it up, with 65,535 for each max-metric link. */
export function advertisedCost(tree: Tree, destination: number): number | undefined {
  if (tree.cost[destination] === Infinity) return undefined;
  const plainCost = tree.cost[destination] - (tree.maxMetricCost?.[destination] ?? 0);
  return plainCost + MAX_OSPF_METRIC * tree.maxMetricLinks[destination];
}

function union(a: readonly number[], b: readonly number[]): readonly number[] {
  const added = b.filter((port) => !a.includes(port));
  return added.length === 0 ? a : [...a, ...added].sort((x, y) => x - y);
}
