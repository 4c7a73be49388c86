import type { RouterContext, Timer } from '../../router/protocol.ts';
import type { BalancedSettings } from './settings.ts';

const SAMPLE_SECONDS = 1;
/** The weight of each new sample in the average. */
const GAIN = 0.3;
/** Congestion ends at this part of the threshold, so that a load right at it does not flutter. */
const CLEAR_FRACTION = 0.75;

/** Judges whether a router is congested, by a moving average of its busiest outgoing link. */
export class CongestionMeter {
  utilization = 0;
  congested = false;

  private readonly context: RouterContext<unknown, BalancedSettings>;
  private timer: Timer | undefined;

  constructor(context: RouterContext<unknown, BalancedSettings>) {
    this.context = context;
  }

  /** Starts or stops measuring, as the settings now say. True if that ends a congestion. */
  followSettings(): boolean {
    const { context } = this;
    if (context.settings.congestionAware) {
      this.timer ??= context.after(SAMPLE_SECONDS * context.random.next(), 'sample');
      return false;
    }
    this.timer?.cancel();
    this.timer = undefined;
    this.utilization = 0;
    return this.judge();
  }

  /** True if `congested` has changed. */
  sample(): boolean {
    const { context } = this;
    let busiest = 0;
    for (const { index, up, capacityBps } of context.ports) {
      if (up) busiest = Math.max(busiest, context.loadBps(index) / capacityBps);
    }
    this.utilization += GAIN * (busiest - this.utilization);
    return this.judge();
  }

  scheduleSample(): void {
    this.timer = this.context.after(SAMPLE_SECONDS, 'sample');
  }

  private judge(): boolean {
    const { congested, context } = this;
    const threshold = context.settings.congestionThreshold * (congested ? CLEAR_FRACTION : 1);
    this.congested = this.utilization > threshold;
    return this.congested !== congested;
  }
}
