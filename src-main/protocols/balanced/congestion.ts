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

  private readonly context: RouterContext<unknown>;
  private readonly settings: BalancedSettings;
  private readonly onChange: () => void;
  private timer: Timer | undefined;

  constructor(context: RouterContext<unknown>, settings: BalancedSettings, onChange: () => void) {
    this.context = context;
    this.settings = settings;
    this.onChange = onChange;
  }

  /** Starts or stops measuring, as the settings now say. */
  followSettings(): void {
    if (this.settings.congestionAware) {
      this.timer ??= this.sampleAfter(SAMPLE_SECONDS * this.context.random.next());
      return;
    }
    this.timer?.cancel();
    this.timer = undefined;
    this.utilization = 0;
    this.judge();
  }

  private sampleAfter(seconds: number): Timer {
    const { context } = this;
    return context.after(seconds, () => {
      let busiest = 0;
      for (const { index, up, capacityBps } of context.ports) {
        if (up) busiest = Math.max(busiest, context.loadBps(index) / capacityBps);
      }
      this.utilization += GAIN * (busiest - this.utilization);
      this.judge();
      this.timer = this.sampleAfter(SAMPLE_SECONDS);
    });
  }

  private judge(): void {
    const threshold = this.settings.congestionThreshold * (this.congested ? CLEAR_FRACTION : 1);
    if (this.utilization > threshold === this.congested) return;
    this.congested = !this.congested;
    this.onChange();
  }
}
