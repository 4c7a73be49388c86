import type { Network } from '../../graph/network.ts';
import { crossingSeconds } from '../warm-up.ts';
import type { CircuitSettings } from './settings.ts';

/** What a report is allowed at each hop, for waiting behind a data packet and being sent. */
const PER_HOP_SECONDS = 0.05;
/** What routers are allowed for making a report, and for acting on the last to arrive. */
const ACTING_SECONDS = 0.5;
const MAX_BATCHES = 20;
/** Fewer batches for a great many demands, so that the warm-up stays brief. */
const MAX_PLACEMENTS = 50_000;

/**
 * The timetable before time 0. A warm network is filled in batches, each on the paths that are
 * shortest under those before it. In one batch, all would pile onto the same few links.
 */
export interface WarmUp {
  seconds: number;
  /** How long an origin allows a flood to reach it. */
  floodSeconds: number;
  /** When each batch opens. None does in a network that starts empty. */
  batchTimes: readonly number[];
}

export function planWarmUp(network: Network, { start }: CircuitSettings): WarmUp {
  const floodSeconds = crossingSeconds(network, PER_HOP_SECONDS);
  const roundSeconds = floodSeconds + ACTING_SECONDS;
  const affordable = Math.min(MAX_BATCHES, Math.ceil(MAX_PLACEMENTS / network.demandCount));
  const batches = start === 'warm' ? affordable : 0;
  return {
    seconds: (batches + 1) * roundSeconds,
    floodSeconds,
    batchTimes: Array.from({ length: batches }, (_, batch) => (batch - batches) * roundSeconds),
  };
}
