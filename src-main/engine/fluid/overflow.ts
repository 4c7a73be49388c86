import { Anderson } from './anderson.ts';
import type { ClassFlow } from './class-flow.ts';
import type { LinkEffects } from '../forwarding/flow-graph.ts';

const MAX_ROUNDS = 400;
/** A search that has not ended in this many rounds has lost its way, and the next one starts. */
const ROUNDS_PER_SEARCH = 15;
/** Each pair of searches takes shorter steps than the last, by this factor. */
const GENTLER = 1.5;
const MIN_LOG_FRACTION = -100;

/**
 * Finds the fraction that each overloaded direction lets through. What one drops never reaches the
 * next, so the fractions depend on each other: this iterates from their last values to the fixed
 * point, and returns what then arrives at each direction.
 *
 * Traffic in a loop crosses full links dozens of times, so a small change of their fractions changes
 * its arrivals that many times as much. Every second search therefore divides its steps by that
 * number of crossings, found as the traffic's delay if a full link took one second and others none.
 * That is quick near the fixed point and can stall far from it, where whole steps do better.
 */
export function solveOverflow(
  flows: readonly ClassFlow[],
  links: LinkEffects,
  capacityBps: Float64Array,
  tolerance: number,
): Float64Array {
  const { passFraction } = links;
  const dirs = capacityBps.length;
  const arrivingBps = new Float64Array(dirs);
  const crossedBps = new Float64Array(dirs);
  const full = new Float64Array(dirs);
  const counting = { ...links, hopSeconds: full };
  let search = new Anderson(1);
  let divided = false;
  for (let round = 1; round <= MAX_ROUNDS; round++) {
    for (let dir = 0; dir < dirs; dir++) {
      if (passFraction[dir] < 1 || arrivingBps[dir] > capacityBps[dir]) full[dir] = 1;
      arrivingBps[dir] = crossedBps[dir] = 0;
    }
    for (const flow of flows) flow.addArrivals(counting, arrivingBps, crossedBps);

    const logFractions = new Float64Array(dirs);
    const steps = new Float64Array(dirs);
    let error = 0;
    for (let dir = 0; dir < dirs; dir++) {
      const bps = arrivingBps[dir];
      if (passFraction[dir] === 1 && bps <= capacityBps[dir]) continue;
      const toOpen = -(logFractions[dir] = Math.log(passFraction[dir]));
      const toFit = Math.log(capacityBps[dir] / bps) + toOpen;
      error = Math.max(error, Math.abs(Math.min(toOpen, toFit)));
      const crossings = divided && bps > 0 ? crossedBps[dir] / bps : 0;
      steps[dir] = Math.min(toOpen, toFit / (1 + crossings));
    }
    if (error <= tolerance) {
      arrivingBps.forEach((bps, dir) => (passFraction[dir] = Math.min(1, capacityBps[dir] / bps)));
      break;
    }
    search.next(logFractions, steps).forEach((logFraction, dir) => {
      passFraction[dir] = Math.exp(Math.min(0, Math.max(MIN_LOG_FRACTION, logFraction)));
    });
    if (round % ROUNDS_PER_SEARCH > 0) continue;
    search = new Anderson(divided ? search.mixing / GENTLER : search.mixing);
    divided = !divided;
  }
  return arrivingBps;
}
