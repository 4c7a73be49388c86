// When a cost may be set beside the optimum's. Past capacity the cost is a penalty that steers
// routing and counts nothing real, so loss, delay and peak have to speak alone.
import { queuedBits } from '../model/loss.ts';

/** A link that is exactly full can read a rounding error above it. */
const FULL = 1 + 1e-9;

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
