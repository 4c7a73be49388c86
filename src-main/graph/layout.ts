// Positions for a network that has none, such that distance on the page follows distance in hops.
// This is stress minimization by stochastic gradient descent (Zheng, Pawar and Goodman). A large
// network uses only each router's near neighbours and a few far ones.
import { Random } from '../model/random.ts';

interface Point {
  x: number;
  y: number;
}

interface Graph {
  nodes: readonly { id: string }[];
  links: readonly { from: string; to: string }[];
}

const LINK_PIXELS = 120;
const ROUNDS = 30;
/** Up to this many routers, every pair counts. */
const MAX_EXACT = 330;
/** Beyond it, how many other routers each one keeps its distance to, near and far. */
const NEAR = 30;
const FAR = 30;
/** The least distance between two routers, in links. */
const MIN_GAP = 0.6;
const SEPARATION_ROUNDS = 20;
/** A drawing with more routers than this needs the screen's whole width, and is stretched. */
const MAX_UNSTRETCHED = 20;
const STRETCH = 1.35;

/** For each router, the indices of the routers that it has a link to. */
export function neighboursOf({ nodes, links }: Graph): number[][] {
  const index = new Map(nodes.map(({ id }, at) => [id, at]));
  const neighbours = nodes.map((): number[] => []);
  for (const { from, to } of links) {
    const [a, b] = [index.get(from) ?? 0, index.get(to) ?? 0];
    neighbours[a].push(b);
    neighbours[b].push(a);
  }
  return neighbours;
}

/** The routers in order of their distance from `root`, and that distance. */
function explore(neighbours: number[][], root: number, limit = Infinity): Map<number, number> {
  const hops = new Map([[root, 0]]);
  for (const [node, distance] of hops) {
    for (const next of neighbours[node]) {
      if (distance > 0 && hops.size > limit) return hops;
      if (!hops.has(next)) hops.set(next, distance + 1);
    }
  }
  return hops;
}

/** Threes of numbers, in random order: two routers and the hops between them. */
function termsOf(neighbours: number[][], part: number[], random: Random): Int32Array {
  const exact = part.length <= MAX_EXACT;
  const pivots = new Set(exact ? part : Array.from({ length: FAR }, () => random.pick(part)));
  const terms: number[] = [];
  for (const root of part) {
    explore(neighbours, root, pivots.has(root) ? Infinity : NEAR).forEach((hops, node) => {
      if (exact ? node > root : node !== root) terms.push(root, node, hops);
    });
  }
  const shuffled = new Int32Array(terms.length);
  for (let at = 0; at < terms.length; at += 3) {
    const other = 3 * random.below(at / 3 + 1);
    for (let field = 0; field < 3; field++) {
      shuffled[at + field] = shuffled[other + field];
      shuffled[other + field] = terms[at + field];
    }
  }
  return shuffled;
}

/** Takes two points this `share` of the way to being `distance` apart. */
function pull(a: Point, b: Point, distance: number, share: number): void {
  const dx = a.x - b.x;
  const dy = a.y - b.y;
  const apart = Math.sqrt(dx * dx + dy * dy) || 1;
  const move = (share * (apart - distance)) / (2 * apart);
  a.x -= move * dx;
  a.y -= move * dy;
  b.x += move * dx;
  b.y += move * dy;
}

function relax(points: Point[], terms: Int32Array, random: Random): void {
  let farthest = 1;
  for (let at = 2; at < terms.length; at += 3) farthest = Math.max(farthest, terms[at]);
  for (let round = 0; round < ROUNDS; round++) {
    const step = farthest ** 2 * (0.05 / farthest ** 2) ** (round / (ROUNDS - 1));
    let at = 3 * random.below(terms.length / 3);
    for (let left = terms.length; left > 0; left -= 3) {
      const hops = terms[at + 2];
      pull(points[terms[at]], points[terms[at + 1]], hops, Math.min(1, step / (hops * hops)));
      at = at === 0 ? terms.length - 3 : at - 3;
    }
  }
}

/** Stress alone lets routers with the same neighbours fall on one another. */
function separate(points: Point[]): void {
  for (let round = 0, moved = true; moved && round < SEPARATION_ROUNDS; round++) {
    moved = false;
    const sorted = points.toSorted((a, b) => a.x - b.x);
    sorted.forEach((a, at) => {
      for (let next = at + 1; next < sorted.length && sorted[next].x - a.x < MIN_GAP; next++) {
        const b = sorted[next];
        if ((a.x - b.x) ** 2 + (a.y - b.y) ** 2 >= MIN_GAP ** 2) continue;
        pull(a, b, 1.05 * MIN_GAP, 1);
        moved = true;
      }
    });
  }
}

/** Turns the points so that their longest extent lies across the page. */
function turnWide(points: Point[]): void {
  const mean = (of: (point: Point) => number): number =>
    points.reduce((sum, point) => sum + of(point), 0) / points.length;
  const [mx, my] = [mean(({ x }) => x), mean(({ y }) => y)];
  const covariance = mean(({ x, y }) => (x - mx) * (y - my));
  const angle =
    Math.atan2(
      2 * covariance,
      mean(({ x, y }) => (x - mx) ** 2 - (y - my) ** 2),
    ) / 2;
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  const stretch = points.length > MAX_UNSTRETCHED ? STRETCH : 1;
  for (const point of points)
    [point.x, point.y] = [stretch * (point.x * cos + point.y * sin), point.y * cos - point.x * sin];
}

/** One point for each router. Separate parts of the network are set side by side, in rows. */
export function layOut(graph: Graph): Point[] {
  const neighbours = neighboursOf(graph);
  const random = new Random(1, 'layout');
  const points = neighbours.map(() => ({ x: random.next(), y: random.next() }));
  const done = new Set<number>();
  const rowWidth = 1.5 * Math.sqrt(neighbours.length);
  let [left, top, bottom] = [0, 0, 0];
  for (let root = 0; root < neighbours.length; root++) {
    if (done.has(root)) continue;
    const part = [...explore(neighbours, root).keys()];
    for (const node of part) done.add(node);
    relax(points, termsOf(neighbours, part, random), random);
    const own = part.map((node) => points[node]);
    turnWide(own);
    separate(own);
    if (left > rowWidth) [left, top] = [0, bottom + 1];
    const [x0, y0] = [Math.min(...own.map(({ x }) => x)), Math.min(...own.map(({ y }) => y))];
    for (const point of own) [point.x, point.y] = [point.x - x0 + left, point.y - y0 + top];
    left = Math.max(...own.map(({ x }) => x)) + 1;
    bottom = Math.max(bottom, ...own.map(({ y }) => y));
  }
  return points.map(({ x, y }) => ({
    x: Math.round(x * LINK_PIXELS),
    y: Math.round(y * LINK_PIXELS),
  }));
}
