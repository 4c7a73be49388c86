// When a cost may be set beside the optimum's. Past capacity the cost is a penalty that steers
// routing and counts nothing real, so loss, delay and peak have to speak alone.
import { queuedBits } from '../model/loss.ts';

/** A link that is exactly full can read a rounding error above it. */
const FULL = 1 + 1e-9;

/** An optimum is found only to about this part of its cost. */
const SAME_OPTIMUM = 1e-5;

export const SAME_EXITS =
  'The optimum is for the same exits: traffic enters and leaves each network where routing sends it, and only its way across each interior is chosen.';

interface Routing {
  cost: number;
  maxUtilization: number;
}

export function isOverloaded({ maxUtilization }: Pick<Routing, 'maxUtilization'>): boolean {
  return maxUtilization > FULL;
}

/** Whether a run's mean cost holds that penalty. Packets can overflow a buffer with no overload. */
export function hadOverload(result: {
  final: Routing;
  totals: Parameters<typeof queuedBits>[0];
  packets?: unknown;
}): boolean {
  const { final, totals, packets } = result;
  return packets ? isOverloaded(final) || queuedBits(totals) > 0 : totals.lostBits.overflow > 0;
}

/** How far a cost is above the optimum's, as a part of it. NaN if either overloads a link. */
export function gapToOptimum(routing: Routing, optimum: Routing): number {
  if (isOverloaded(routing) || isOverloaded(optimum) || !(optimum.cost > 0)) return NaN;
  return routing.cost / optimum.cost - 1;
}

/** Whether two optima are of one problem, as far as their figures can tell. */
export function sameOptimum(a: { cost: number; unroutable: number }, b: typeof a): boolean {
  const near = (x: number, y: number): boolean => Math.abs(x - y) <= SAME_OPTIMUM * Math.max(x, y);
  return near(a.cost, b.cost) && near(a.unroutable, b.unroutable);
}
