import type { Dir } from '../../graph/direction.ts';
import type { NetworkState } from '../../graph/network-state.ts';
import { congestionOf } from '../equipment/lane-sample.ts';
import type { Lanes } from '../equipment/lanes.ts';
import type { Rates } from '../traffic.ts';
import { Fate, fateRates, type Counts } from './counts.ts';
import type { Measurements } from './measurements.ts';
import { RateMeter } from './rate-meter.ts';

/** A moving average this many standard deviations from the mean is taken to be a real change. */
const SIGNIFICANT = 5;
const PASSING_LOSSES = [Fate.deadLink, Fate.noRoute, Fate.loop];

/**
 * Averages over the time since anything last changed, for the final figures: a moving average is
 * too noisy, so these run for as long as the loads stay put.
 */
export class SteadyStretch {
  private readonly state: NetworkState;
  private readonly lanes: Lanes;
  private readonly moving: Measurements;
  private readonly routed: RateMeter;
  private readonly routedByLane: RateMeter;
  private readonly fates: RateMeter;

  constructor(state: NetworkState, lanes: Lanes, counts: Counts, moving: Measurements) {
    this.state = state;
    this.lanes = lanes;
    this.moving = moving;
    this.routed = new RateMeter(counts.routedBits);
    this.routedByLane = new RateMeter(counts.laneBits);
    this.fates = new RateMeter(counts.fates);
  }

  restart(now: number): void {
    this.routed.read(now);
    this.routedByLane.read(now);
    this.fates.read(now);
  }

  tick(now: number): void {
    if (now - this.routed.since >= 2 * this.moving.windowSeconds && this.changed(now)) {
      this.restart(now);
    }
  }

  /** The means over the stretch, or the moving averages while it is shorter than their window. */
  means(
    now: number,
    queuedSince: (at: number) => number | undefined,
  ): { rates: Rates; loadBps: Float64Array; seconds: number } {
    const { state, lanes } = this;
    const loadBps = this.loadBps(now);
    const fates = this.isLong(now) ? this.fates : this.moving.fates;
    const laneBps = new Float64Array(lanes.count).map((_, lane) =>
      this.isLong(now) ? this.routedByLane.rate(lane, now) : this.moving.laneBps(lane, now),
    );
    const rates = {
      ...congestionOf(state, lanes, loadBps, laneBps),
      ...fateRates((fate) => fates.rate(fate, now), queuedSince(fates.since)),
    };
    return { rates, loadBps, seconds: now - fates.since };
  }

  private isLong(now: number): boolean {
    return now - this.routed.since >= this.moving.windowSeconds;
  }

  private loadBps(now: number): Float64Array {
    const long = this.isLong(now);
    return this.state.capacityBps.map((_, dir) =>
      long ? this.routed.rate(dir, now) : this.moving.loadBps(dir, now),
    );
  }

  private changed(now: number): boolean {
    const { moving } = this;
    const stopped = (fate: number): boolean =>
      this.fates.rate(fate, now) > 0 && moving.fates.rate(fate, now) === 0;
    const moved = (meanBps: number, dir: Dir): boolean => {
      const recentBps = moving.loadBps(dir, now);
      const deviationBps = moving.deviationBps(Math.max(meanBps, recentBps));
      return Math.abs(recentBps - meanBps) > SIGNIFICANT * deviationBps;
    };
    return PASSING_LOSSES.some(stopped) || this.loadBps(now).some(moved);
  }
}
