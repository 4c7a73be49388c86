// A random wide-area network: sites spread over a region, joined to their neighbours by links that
// do not cross, and with no router or link whose loss would split it.
import type { Random } from '../model/random.ts';
import { weakPoints } from '../graph/weak-points.ts';

export interface Point {
  x: number;
  y: number;
}
export type Edge = readonly [number, number];

/** More candidates spread the sites more evenly (Mitchell's best-candidate sampling). */
const CANDIDATES_PER_SITE = 12;
const NEIGHBOURS_TRIED = 16;

export function distance(a: Point, b: Point): number {
  return Math.hypot(a.x - b.x, a.y - b.y);
}

export function scatterSites(
  count: number,
  width: number,
  height: number,
  random: Random,
): Point[] {
  const sites: Point[] = [];
  while (sites.length < count) {
    const candidates = Array.from({ length: CANDIDATES_PER_SITE }, () => {
      const point = { x: random.between(0, width), y: random.between(0, height) };
      const room = sites.reduce((least, site) => Math.min(least, distance(site, point)), Infinity);
      return { point, room };
    });
    sites.push(candidates.reduce((a, b) => (b.room > a.room ? b : a)).point);
  }
  return sites.sort((a, b) => a.x - b.x);
}

/** As close to `linkCount` links as a plane allows, and as surviving any one failure needs. */
export function joinSites(sites: readonly Point[], linkCount: number, random: Random): Edge[] {
  let edges = triangulate(sites);
  const minUseful = edges
    .map((edge) => ({ edge, order: redundancy(sites, edges, edge) * random.between(0.9, 1.1) }))
    .sort((a, b) => b.order - a.order);
  for (const { edge } of minUseful) {
    if (edges.length <= linkCount) break;
    const without = edges.filter((each) => each !== edge);
    if (weakPoints(sites.length, without).nodes.length === 0) edges = without;
  }
  return edges.sort((a, b) => a[0] - b[0] || a[1] - b[1]);
}

/** Near 1 when the way round by a neighbour is hardly longer, so the link would be drawn over it. */
function redundancy(sites: readonly Point[], edges: readonly Edge[], [a, b]: Edge): number {
  const detours = edges
    .flatMap((edge) => (edge.includes(a) && !edge.includes(b) ? [edge[0] + edge[1] - a] : []))
    .map((via) => distance(sites[a], sites[via]) + distance(sites[via], sites[b]));
  return distance(sites[a], sites[b]) / Math.min(...detours);
}

/** Takes links shortest first, leaving out each that would cross one already taken. */
function triangulate(sites: readonly Point[]): Edge[] {
  const length = ([a, b]: Edge): number => distance(sites[a], sites[b]);
  const candidates = new Map<number, Edge>();
  sites.forEach((_, a) => {
    const nearest = sites
      .map((_, b): Edge => [Math.min(a, b), Math.max(a, b)])
      .sort((first, second) => length(first) - length(second))
      .slice(1, NEIGHBOURS_TRIED + 1);
    for (const edge of nearest) candidates.set(edge[0] * sites.length + edge[1], edge);
  });
  const taken: Edge[] = [];
  for (const edge of [...candidates.values()].sort((a, b) => length(a) - length(b))) {
    if (!taken.some((other) => straddles(sites, edge, other) && straddles(sites, other, edge))) {
      taken.push(edge);
    }
  }
  return taken;
}

/** Whether the ends of one edge lie on opposite sides of the line through another. */
function straddles(sites: readonly Point[], ends: Edge, line: Edge): boolean {
  const [p, q] = [sites[line[0]], sites[line[1]]];
  const side = (r: Point): number => (q.x - p.x) * (r.y - p.y) - (q.y - p.y) * (r.x - p.x);
  return side(sites[ends[0]]) * side(sites[ends[1]]) < 0;
}
