// What the engine asks of a model of traffic, whether fluid or packets.
import type { Dir } from '../graph/direction.ts';
import { byCause, type ByCause } from '../model/loss.ts';
import type { NetworkState } from '../graph/network-state.ts';
import type { Clock } from './clock.ts';
import type { LaneSample } from './equipment/lane-sample.ts';
import type { Lanes } from './equipment/lanes.ts';
import type { Forwarding } from './forwarding/forwarding.ts';

/** Two readings of a steady load hardly ever differ by more standard errors than this. */
export const NOISE_DEVIATIONS = 6;

export interface TrafficSetup {
  state: NetworkState;
  clock: Clock;
  forwarding: Forwarding;
}

/** The network at one moment. Rates are bit/s. */
export interface Rates {
  cost: number;
  maxUtilization: number;
  /** Seconds from end to end, over the delivered traffic. */
  meanDelay: number;
  offered: number;
  delivered: number;
  lost: ByCause;
  /** Only with a backlog of packets: its size, and how fast it grows, which is part of `offered`. */
  queuedBits?: number;
  queuing?: number;
}

export interface TrafficSample extends LaneSample {
  readonly rates: Rates;
}

/** Sums since time 0, for the demands that share a queue. `priority` is the lowest of theirs. */
export interface PriorityTally {
  priority: number;
  offeredBits: number;
  deliveredBits: number;
  delayBitSeconds: number;
}

/** Sums since time 0. */
export interface Tally {
  offeredBits: number;
  deliveredBits: number;
  lostBits: ByCause;
  /** The integral of the cost over time. */
  costSeconds: number;
  /** The sum, over delivered bits, of each one's delay. */
  delayBitSeconds: number;
  /** Only where links serve by priority. */
  priorities?: PriorityTally[];
}

export function emptyTally(): Tally {
  return {
    offeredBits: 0,
    deliveredBits: 0,
    lostBits: byCause(() => 0),
    costSeconds: 0,
    delayBitSeconds: 0,
  };
}

/** What packet mode adds to a run's totals. */
export interface PacketTotals {
  /** Link crossings by simulated packets. */
  packetHops: number;
  /** How much the backlog at overloaded links grew: traffic neither delivered nor yet lost. */
  queuedBits: number;
  /** Seconds from end to end, over the delivered packets. */
  delayPercentiles: { p50: number; p90: number; p95: number; p99: number; max: number };
}

/** How a run in packet mode was made. */
export interface PacketReport {
  /** How many of the scenario's packets one simulated packet stood for. */
  scale: number;
  /** In a scaled run: what that means for the figures, in words. */
  note?: string;
  /** Loads in frames, and those that routers measure, are averages over this long. */
  windowSeconds: number;
  /** The final figures are averages over this long. */
  finalSeconds: number;
}

/** The traffic's part of a run's result. */
export interface Ending {
  rates: Rates;
  loadBps: Float64Array;
  totals?: PacketTotals & { meanDelay: number };
  packets?: PacketReport;
}

export interface Traffic {
  readonly lanes: Lanes;
  /** Called at time 0. Until then nothing flows, and every measurement is zero. */
  start(): void;
  /** Called before anything happens at `time`. The outcome must not depend on how often. */
  runTo(time: number): void;
  /** Links, routers or demands have changed. */
  networkChanged(): void;
  /** Called when all the events of one moment have run. */
  endInstant(): void;
  /** The seconds until a control message, queued now, has left on a direction. See `ControlQueue`. */
  sendControl(dir: Dir, bits: number, addressed: boolean): number;

  /** What routers measure. */
  loadBps(dir: Dir): number;
  trafficBps(node: number, destination: number): number;
  originBps(node: number, destination: number): number;
  /** How long those are averaged over. */
  readonly averagingSeconds: number;
  /** How far a measured load strays by chance alone: `NOISE_DEVIATIONS` standard errors. */
  noiseBps(dir: Dir): number;

  /** Brings the sample fully up to date, for a regular frame. */
  takeSample(): void;
  /** Called at the moment from which the totals count. */
  startTotals?(): void;
  /** These three only look, so they may be read at any time without altering the run. */
  readonly sample: TrafficSample;
  tally(): Tally;
  /** Sums since time 0, where traffic is counted. */
  readonly offeredBitsByDemand?: Float64Array;
  /** Needed only where the final figures are not simply the sample. */
  ending?(): Ending;
}
