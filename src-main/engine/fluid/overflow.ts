import { Anderson } from './anderson.ts';
import type { DestinationFlow } from './destination-flow.ts';
import type { LinkEffects } from './flow-graph.ts';

const MOST_ROUNDS = 400;
/** A search that has not ended in this many rounds has lost its way, and starts more gently. */
const ROUNDS_PER_SEARCH = 50;
const LEAST_LOG_FRACTION = -100;

/**
 * Finds the fraction that each overloaded direction lets through. What one drops never reaches the
 * next, so the fractions depend on each other: this iterates from their last values to the fixed
 * point, and returns what then arrives at each direction. Traffic in a loop crosses one link dozens
 * of times, and then plain or damped iteration swings without end.
 */
export function solveOverflow(
  flows: readonly DestinationFlow[],
  links: LinkEffects,
  capacityBps: Float64Array,
  tolerance: number,
): Float64Array {
  const { passFraction } = links;
  const arrivingBps = new Float64Array(capacityBps.length);
  let search = new Anderson(1);
  for (let round = 1; round <= MOST_ROUNDS; round++) {
    arrivingBps.fill(0);
    for (const flow of flows) flow.addArrivals(links, arrivingBps);
    const fits = arrivingBps.map((bps, dir) => Math.min(1, capacityBps[dir] / bps));
    const errors = fits.map((fraction, dir) => Math.log(fraction / passFraction[dir]));
    if (errors.every((error) => Math.abs(error) <= tolerance)) {
      passFraction.set(fits);
      break;
    }
    search.next(passFraction.map(Math.log), errors).forEach((logFraction, dir) => {
      passFraction[dir] = Math.exp(Math.min(0, Math.max(LEAST_LOG_FRACTION, logFraction)));
    });
    if (round % ROUNDS_PER_SEARCH === 0) search = new Anderson(search.mixing / 3);
  }
  return arrivingBps;
}
