// Finds every router a place on the map, and every parallel link its own curve.
import { forwardDir } from '../../src-main/graph/direction.ts';
import { layOut } from '../../src-main/graph/layout.ts';
import type { Network } from '../../src-main/graph/network.ts';
import { MODEL_EXTENT, PLANE_SCALE, toModel, type Projection } from './projection.ts';
import { GOLDEN_ANGLE } from './spread.ts';
import type { Point } from './types.ts';

const PARALLEL_OPENING = 0.055;
const BESIDE_NEIGHBOUR = MODEL_EXTENT / 20;

function orbit(centre: Point, turn: number, radius: number): Point {
  const angle = turn * GOLDEN_ANGLE;
  return { x: centre.x + radius * Math.cos(angle), y: centre.y + radius * Math.sin(angle) };
}

export function middle(points: readonly Point[]): Point {
  return {
    x: points.reduce((sum, { x }) => sum + x, 0) / points.length,
    y: points.reduce((sum, { y }) => sum + y, 0) / points.length,
  };
}

function placeBesideNeighbours(network: Network, given: (Point | undefined)[]): Point[] {
  const points = [...given];
  const known = given.filter((point) => point !== undefined);
  const queue = given.flatMap((point, node) => (point ? node : []));
  const neighbours = (node: number): number[] =>
    Array.from(network.dirsFrom(node), (dir) => network.head[dir]);
  for (const node of queue) {
    for (const next of neighbours(node)) {
      if (points[next]) continue;
      const around = neighbours(next).flatMap((each) => points[each] ?? []);
      points[next] = orbit(middle(around), next, BESIDE_NEIGHBOUR);
      queue.push(next);
    }
  }
  return points.map((point, node) => point ?? orbit(middle(known), node, MODEL_EXTENT / 3));
}

/** Model positions by router. `shown` keeps unplaced routers where they were before an edit. */
export function placeRouters(
  network: Network,
  projection: Projection,
  shown: ReadonlyMap<string, Point> = new Map(),
): Point[] {
  const { scenario } = network;
  const given = scenario.nodes.map((node) => toModel(projection, node) ?? shown.get(node.id));
  const spots = new Set(given.flatMap((point) => (point ? `${point.x},${point.y}` : [])));
  // Files without a drawing often put every router at the origin.
  if (spots.size === 0 || (spots.size === 1 && given.length > 2)) {
    return layOut(scenario).map(({ x, y }) => ({ x: x * PLANE_SCALE, y: y * PLANE_SCALE }));
  }
  return placeBesideNeighbours(network, given);
}

/**
 * For each link, how far its curve's control point lies off the straight line, per unit length.
 * `placeOf` gives the routers of a folded site one number, so that their links count as parallel.
 */
export function linkBends(
  network: Network,
  points: readonly Point[],
  placeOf: readonly number[] = [...points.keys()],
): Float64Array {
  const { linkCount, nodeCount } = network;
  const [tail, head] = [network.tail, network.head].map((ends) =>
    ends.map((node) => placeOf[node]),
  );
  const bends = new Float64Array(linkCount);
  const parallels = Map.groupBy(bends.keys(), (link) => {
    const [from, to] = [tail[forwardDir(link)], head[forwardDir(link)]];
    return Math.min(from, to) * nodeCount + Math.max(from, to);
  });
  const range = (axis: 'x' | 'y'): number =>
    Math.max(...points.map((point) => point[axis])) -
    Math.min(...points.map((point) => point[axis]));
  const extent = Math.max(range('x'), 2 * range('y'));
  for (const links of parallels.values()) {
    // Short links bend more than long ones, so that every set of them opens about equally wide.
    const [a, b] = [points[tail[forwardDir(links[0])]], points[head[forwardDir(links[0])]]];
    if (a === b) continue;
    const wanted = (PARALLEL_OPENING * extent) / Math.hypot(b.x - a.x, b.y - a.y);
    const step = Math.min(Math.max(0.1, wanted || 0), 0.4, 1.2 / links.length);
    links.forEach((link, place) => {
      const side = tail[forwardDir(link)] < head[forwardDir(link)] ? 1 : -1;
      bends[link] = side * step * (place - (links.length - 1) / 2);
    });
  }
  return bends;
}
