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
 * Finds the fraction that each overloaded lane lets through, of those from `first` on that
 * `capacityBps` is given for. What one drops never reaches the
 * next, so the fractions depend on each other: this iterates from their last values to the fixed
 * point, and returns what then arrives at each of them.
 *
 * Traffic in a loop crosses full links dozens of times, so a small change of their fractions changes
 * its arrivals that many times as much. Every second search therefore divides its steps by that
 * number of crossings, found as the traffic's delay if a full link took one second and others none.
 * That is quick near the fixed point and can stall far from it, where whole steps do better.
 */
export function solveOverflow(
  flows: readonly ClassFlow[],
  links: LinkEffects,
  first: number,
  capacityBps: Float64Array,
  tolerance: number,
): Float64Array {
  const lanes = capacityBps.length;
  const byLane = (): Float64Array => new Float64Array(links.passFraction.length);
  const [allArrivingBps, allCrossedBps, allFull] = [byLane(), byLane(), byLane()];
  const [passFraction, arrivingBps, crossedBps, full] = [
    links.passFraction,
    allArrivingBps,
    allCrossedBps,
    allFull,
  ].map((all) => all.subarray(first, first + lanes));
  const counting = { ...links, hopSeconds: allFull };
  let search = new Anderson(1);
  let divided = false;
  for (let round = 1; round <= MAX_ROUNDS; round++) {
    for (let lane = 0; lane < lanes; lane++) {
      if (passFraction[lane] < 1 || arrivingBps[lane] > capacityBps[lane]) full[lane] = 1;
      arrivingBps[lane] = crossedBps[lane] = 0;
    }
    for (const flow of flows) flow.addArrivals(counting, allArrivingBps, allCrossedBps);

    const logFractions = new Float64Array(lanes);
    const steps = new Float64Array(lanes);
    let error = 0;
    for (let lane = 0; lane < lanes; lane++) {
      const bps = arrivingBps[lane];
      if (passFraction[lane] === 1 && bps <= capacityBps[lane]) continue;
      const toOpen = -(logFractions[lane] = Math.log(passFraction[lane]));
      const toFit = Math.log(capacityBps[lane] / bps) + toOpen;
      error = Math.max(error, Math.abs(Math.min(toOpen, toFit)));
      const crossings = divided && bps > 0 ? crossedBps[lane] / bps : 0;
      steps[lane] = Math.min(toOpen, toFit / (1 + crossings));
    }
    if (error <= tolerance) {
      arrivingBps.forEach(
        (bps, lane) => (passFraction[lane] = Math.min(1, capacityBps[lane] / bps)),
      );
      break;
    }
    search.next(logFractions, steps).forEach((logFraction, lane) => {
      passFraction[lane] = Math.exp(Math.min(0, Math.max(MIN_LOG_FRACTION, logFraction)));
    });
    if (round % ROUNDS_PER_SEARCH > 0) continue;
    search = new Anderson(divided ? search.mixing / GENTLER : search.mixing);
    divided = !divided;
  }
  return arrivingBps;
}
