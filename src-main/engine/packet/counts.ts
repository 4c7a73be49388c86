import { byCause, LOSS_CAUSES, totalLost, type ByCause } from '../../model/loss.ts';
import type { Network } from '../../graph/network.ts';
import type { Lanes } from '../equipment/lanes.ts';
import type { Rates } from '../traffic.ts';

/** Places in `Counts.fates`: bits, but for the last three. */
export const Fate = {
  ...byCause((_, index) => index),
  offered: LOSS_CAUSES.length,
  delivered: LOSS_CAUSES.length + 1,
  deliveredPackets: LOSS_CAUSES.length + 2,
  delaySeconds: LOSS_CAUSES.length + 3,
  hops: LOSS_CAUSES.length + 4,
} as const;

/** Running sums since time 0, like an interface's counters. Every rate is a difference of two. */
export class Counts {
  readonly fates = new Float64Array(Object.keys(Fate).length);
  /** By demand. */
  readonly offeredBits: Float64Array;
  /** By level of priority. The delay is the sum over delivered packets. */
  readonly byLevel: { offeredBits: number; deliveredBits: number; delaySeconds: number }[];
  /** By direction: the bits routed onto it. */
  readonly routedBits: Float64Array;
  /** By lane: the same, where lanes are not directions, and the bits that found the buffer full. */
  readonly laneBits: Float64Array;
  readonly overflowBits: Float64Array;
  /** By lane: the packets taken in, and the sum of their times to wait and be sent. */
  readonly queuedPackets: Float64Array;
  readonly queuedSeconds: Float64Array;
  /** At `destination * nodeCount + node`: the bits that start or arrive there, and that start there. */
  readonly throughBits: Float64Array;
  readonly originBits: Float64Array;

  constructor({ nodeCount, dirCount, demandCount }: Network, lanes: Lanes) {
    this.offeredBits = new Float64Array(demandCount);
    this.routedBits = new Float64Array(dirCount);
    this.byLevel = lanes.priorities.map(() => ({
      offeredBits: 0,
      deliveredBits: 0,
      delaySeconds: 0,
    }));
    this.laneBits = new Float64Array(lanes.count);
    this.overflowBits = new Float64Array(lanes.count);
    this.queuedPackets = new Float64Array(lanes.count);
    this.queuedSeconds = new Float64Array(lanes.count);
    this.throughBits = new Float64Array(nodeCount * nodeCount);
    this.originBits = new Float64Array(nodeCount * nodeCount);
  }
}

export function lostOf(valueAt: (fate: number) => number): ByCause {
  return byCause((cause) => valueAt(Fate[cause]));
}

/**
 * What became of the packets in some stretch of time, given how fast each count grew in it. They
 * count where their journeys end, so offered = delivered + lost. If there was a backlog in that time,
 * of which `queuedBits` are left, offered is what came in, and the difference is `queuing`.
 */
export function fateRates(
  rateOf: (fate: number) => number,
  queuedBits?: number,
): Omit<Rates, 'cost' | 'maxUtilization'> {
  const lost = lostOf(rateOf);
  const packets = rateOf(Fate.deliveredPackets);
  const [offered, delivered] = [rateOf(Fate.offered), rateOf(Fate.delivered)];
  const ended = delivered + totalLost(lost);
  return {
    meanDelay: packets > 0 ? rateOf(Fate.delaySeconds) / packets : 0,
    offered: ended,
    delivered,
    lost,
    ...(queuedBits !== undefined && { offered, queuedBits, queuing: offered - ended }),
  };
}
