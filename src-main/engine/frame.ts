import { totalLost } from '../model/loss.ts';
import type { Rates, Tally, TrafficSample } from './traffic.ts';

/**
 * The network at one moment. It holds until the next frame. What was up or down then follows from
 * the scenario and the actions: see `stateAt`.
 */
export interface Frame extends Rates {
  at: number;
  /** By direction. Frames with the same loads may share one array. */
  loadBps: Float32Array;
  /** How many destinations have a loop. */
  loops: number;
  /** Sums since time 0. */
  offeredBits: number;
  lostBits: number;
  controlMessages: number;
}

export interface FrameSource {
  at: number;
  sample: TrafficSample;
  tally: Tally;
  loops: number;
  controlMessages: number;
}

export function makeFrame({ at, sample, tally, loops, controlMessages }: FrameSource): Frame {
  return {
    at,
    ...sample.rates,
    loadBps: new Float32Array(sample.loadBps).map((bps) => Math.max(0, bps)),
    loops,
    offeredBits: tally.offeredBits,
    lostBits: totalLost(tally.lostBits),
    controlMessages,
  };
}
