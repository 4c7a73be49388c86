// The shortest-path tree over routers and shared segments (RFC 2328, section 16.1; ISO 10589, annex C).
import { NodeHeap, sameDistance } from '../../graph/node-heap.ts';

export const NO_PORTS: readonly number[] = Object.freeze([]);

export interface Edge {
  /** The vertex that it leads to. */
  readonly neighbor: number;
  /** The key that must be among that vertex's `links`: an edge counts only if both ends advertise it. */
  readonly back: number;
  readonly metric: number;
  /** A last resort, whatever the metrics. */
  readonly maxMetric: boolean;
}

/** A router or a segment, as it advertises itself. */
export interface Vertex<Link extends Edge = Edge> {
  readonly links: ReadonlyMap<number, Link>;
  /** A transit network or pseudonode. Its edges lead to routers, and cost nothing. */
  readonly segment?: boolean;
  /** For a segment: a root that is on it leaves out the other ways there that only tie, as ospfd does. */
  readonly directOnly?: boolean;
  /** Paths may end here, but not pass through. */
  readonly overloaded?: boolean;
}

/**
 * A scenario's metrics have no ceiling, so no number can serve as the maximum metric. Paths compare
 * first by how many max-metric links they cross, and then by cost. All fields are by vertex.
 */
export interface Tree {
  /** Infinity where there is no path. */
  readonly maxMetricLinks: Float64Array;
  readonly cost: Float64Array;
  /** The part of the cost that lies on max-metric links; absent if no path crosses one. */
  readonly maxMetricCost: Float64Array | undefined;
  /** The root's ports that begin a best path, in order. None for a segment that it is on. */
  readonly nextHops: (readonly number[])[];
}

/**
 * `firstHops` gives the root's ports, in order, that lead to a router over one of its own edges, which
 * ends at that router or at a segment that both are on. With none, the router is not reached that way.
 */
export function shortestPaths<Link extends Edge>(
  vertices: readonly (Vertex<Link> | undefined)[],
  root: number,
  firstHops: (link: Link, router: number) => readonly number[],
): Tree {
  const count = Math.max(vertices.length, root + 1);
  const maxMetricLinks = new Float64Array(count).fill(Infinity);
  const cost = new Float64Array(count).fill(Infinity);
  const nextHops = new Array<readonly number[]>(count).fill(NO_PORTS);
  let maxMetricCost: Float64Array | undefined;
  const settled = new Uint8Array(count);
  const metricOf: number[] = [];
  // The candidates that cross as many max-metric links as the router in hand, and those with one more.
  let [near, far] = [new NodeHeap(count), new NodeHeap(count)];

  /** Offers `edge.neighbor` the path that leaves `node` by `link`. `edge` is that, or a segment's. */
  function relax(node: number, link: Link, edge: Edge): void {
    const { neighbor } = edge;
    const { metric, maxMetric } = link;
    const crossed = maxMetricLinks[node] + Number(maxMetric);
    if (neighbor >= count || settled[neighbor] || crossed > maxMetricLinks[neighbor]) return;
    const through = cost[node] + metric;
    const level = crossed === maxMetricLinks[neighbor];
    const tied = level && sameDistance(through, cost[neighbor]);
    if (level && !tied && through > cost[neighbor]) return;
    const vertex = vertices[neighbor];
    if (!vertex?.links.has(edge.back)) return;
    if (tied && vertex.directOnly && nextHops[neighbor].length === 0) return;
    let ports = nextHops[node];
    if (node === root && !vertex.segment) {
      ports = firstHops(link, neighbor);
      if (ports.length === 0) return;
      for (const port of ports) metricOf[port] = metric;
    }
    if (tied) {
      // A first hop whose metric vanishes in the rounding gets no nearer, and could come back.
      const nearer = ports.filter((each) => !sameDistance(through, through + metricOf[each] / 2));
      nextHops[neighbor] = union(nextHops[neighbor], nearer);
    } else {
      maxMetricLinks[neighbor] = crossed;
      cost[neighbor] = through;
      nextHops[neighbor] = ports;
      if (maxMetric) maxMetricCost ??= new Float64Array(count);
      if (maxMetricCost) maxMetricCost[neighbor] = maxMetricCost[node] + (maxMetric ? metric : 0);
      if (!vertex.segment) (maxMetric ? far : near).offer(neighbor, through);
    }
    // A segment is crossed at once, so that no router on it is settled before all its paths are known.
    if (vertex.segment && edge === link) {
      for (const onward of vertex.links.values()) relax(node, link, onward);
    }
  }

  maxMetricLinks[root] = cost[root] = 0;
  near.offer(root, 0);
  while (near.size > 0 || far.size > 0) {
    if (near.size === 0) [near, far] = [far, near];
    const node = near.take();
    const vertex = vertices[node];
    if (settled[node] || !vertex) continue;
    settled[node] = 1;
    if (vertex.overloaded && node !== root) continue;
    for (const link of vertex.links.values()) relax(node, link, link);
  }
  return { maxMetricLinks, cost, maxMetricCost, nextHops };
}

/** Of two ordered lists of ports. It is `a` itself if `b` adds nothing. */
export function union(a: readonly number[], b: readonly number[]): readonly number[] {
  if (a === b) return a;
  const added = b.filter((port) => !a.includes(port));
  return added.length === 0 ? a : [...a, ...added].sort((x, y) => x - y);
}
