import type { Lanes } from '../equipment/lanes.ts';
import type { Wire } from './wire.ts';

/** A queue that its load would build less often than this is left over from an overload. */
const MIN_LIKELIHOOD = 1e-6;
/** Lighter loads are taken as this, so that a few packets are no backlog when traffic moves away. */
const MIN_UTILIZATION = 0.5;

/**
 * The bits that wait because of an overload, present or past. The short queues of a link that keeps
 * up do not count: at a utilization ρ, an M/M/1 queue holds n packets or more for ρⁿ of the time.
 */
export function backlogBits(
  wires: readonly Wire[],
  lanes: Lanes,
  meanLaneBps: Float64Array,
  now: number,
): number {
  return wires.reduce((sum, wire, index) => {
    const loadBps = lanes.sumOver(meanLaneBps, index);
    const utilization = Math.max(MIN_UTILIZATION, loadBps / lanes.capacityBps[index]);
    const { packets, bits } = wire.queue(now);
    return utilization >= 1 || utilization ** packets < MIN_LIKELIHOOD ? sum + bits : sum;
  }, 0);
}
