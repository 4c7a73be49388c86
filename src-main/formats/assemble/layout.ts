// Positions for a network that has none, such that distance on the page follows distance in hops.
// This is stress minimization by stochastic gradient descent (Zheng, Pawar and Goodman), over each
// router's near neighbours and a few far ones.
import { Random } from '../../model/random.ts';
import type { Point } from './coordinates.ts';

const LINK_PIXELS = 120;
const ROUNDS = 30;
/** How many other routers each one keeps its distance to, near and far. */
const NEAR = 30;
const FAR = 30;

type Term = readonly [a: number, b: number, hops: number];

/** The routers in order of their distance from `root`, and that distance. */
function explore(neighbours: readonly number[][], root: number, most: number): Map<number, number> {
  const hops = new Map([[root, 0]]);
  for (const [node, distance] of hops) {
    for (const next of neighbours[node]) if (!hops.has(next)) hops.set(next, distance + 1);
    if (hops.size > most) break;
  }
  return hops;
}

function termsOf(neighbours: readonly number[][], part: number[], random: Random): Term[] {
  const small = part.length <= NEAR + FAR;
  const pivots = new Set(small ? part : Array.from({ length: FAR }, () => random.pick(part)));
  return part.flatMap((root) => {
    const reached = [...explore(neighbours, root, pivots.has(root) ? Infinity : NEAR)];
    const kept = reached.slice(1, pivots.has(root) ? undefined : NEAR + 1);
    return kept.map(([node, hops]): Term => [root, node, hops]);
  });
}

function relax(points: Point[], terms: Term[], random: Random): void {
  const farthest = terms.reduce((most, term) => Math.max(most, term[2]), 1);
  for (let round = 0; round < ROUNDS; round++) {
    const step = farthest ** 2 * (0.05 / farthest ** 2) ** (round / (ROUNDS - 1));
    for (let left = terms.length; left > 0; left--) {
      const [i, j, hops] = random.pick(terms);
      const [a, b] = [points[i], points[j]];
      const [dx, dy] = [a.x - b.x, a.y - b.y];
      const apart = Math.sqrt(dx * dx + dy * dy) || 1;
      const move = (Math.min(1, step / hops ** 2) * (apart - hops)) / (2 * apart);
      a.x -= move * dx;
      a.y -= move * dy;
      b.x += move * dx;
      b.y += move * dy;
    }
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
  for (const point of points)
    [point.x, point.y] = [point.x * cos + point.y * sin, point.y * cos - point.x * sin];
}

/** One point for each router. Separate parts of the network are set side by side, in rows. */
export function layOut(neighbours: readonly number[][]): Point[] {
  const random = new Random(1, 'layout');
  const points = neighbours.map(() => ({ x: random.next(), y: random.next() }));
  const done = new Set<number>();
  const rowWidth = 1.5 * Math.sqrt(neighbours.length);
  let [left, top, bottom] = [0, 0, 0];
  for (let root = 0; root < neighbours.length; root++) {
    if (done.has(root)) continue;
    const part = [...explore(neighbours, root, Infinity).keys()];
    for (const node of part) done.add(node);
    relax(points, termsOf(neighbours, part, random), random);
    const own = part.map((node) => points[node]);
    turnWide(own);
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
