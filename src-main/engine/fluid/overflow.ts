import type { DestinationFlow } from './destination-flow.ts';
import type { LinkEffects } from './flow-graph.ts';

const UNDAMPED_ROUNDS = 3;
const MOST_ROUNDS = 200;

/**
 * Finds the fraction that each overloaded direction lets through. What one drops never reaches the
 * next, so the fractions depend on each other: this iterates from their last values to the fixed
 * point, and returns what then arrives at each direction.
 */
export function solveOverflow(
  flows: readonly DestinationFlow[],
  links: LinkEffects,
  capacityBps: Float64Array,
  tolerance: number,
): Float64Array {
  const { passFraction } = links;
  const arrivingBps = new Float64Array(capacityBps.length);
  for (let round = 0; round < MOST_ROUNDS; round++) {
    arrivingBps.fill(0);
    for (const flow of flows) flow.carry(links, arrivingBps);
    let error = 0;
    for (let dir = 0; dir < passFraction.length; dir++) {
      const fits = Math.min(1, capacityBps[dir] / arrivingBps[dir]);
      error = Math.max(error, Math.abs(fits / passFraction[dir] - 1));
      // Links that feed each other would swing back and forth without damping.
      const close = Math.abs(fits - passFraction[dir]) <= tolerance * fits;
      const damped = round >= UNDAMPED_ROUNDS && !close;
      passFraction[dir] = damped ? Math.sqrt(fits * passFraction[dir]) : fits;
    }
    if (error <= tolerance) break;
  }
  return arrivingBps;
}
