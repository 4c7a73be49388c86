import type { Arrivals } from './arrivals.ts';
import type { LinkReport, Reason, Report } from './messages.ts';
import { reportSeconds, type CircuitSettings } from './settings.ts';
import type { CircuitContext } from './shared.ts';

/** By this long after a router hears of a failure, the origins have moved their circuits. */
const REROUTING_SECONDS = 1;

/** A router's moving averages of its own loads, and the rules for reporting them (section 7.2). */
export class LinkMeter {
  private readonly context: CircuitContext;
  private readonly settings: CircuitSettings;
  private readonly arrivals: Arrivals;
  private readings: { at: number; loadBps: number[] }[] = [];
  /** Loads from before this say nothing of those after it. */
  private steadyFrom = REROUTING_SECONDS;

  constructor(context: CircuitContext, arrivals: Arrivals) {
    this.context = context;
    this.settings = context.settings;
    this.arrivals = arrivals;
  }

  read(): void {
    const { now, ports, averagingSeconds } = this.context;
    // Counted packets are an average already, so only the rest of the period is added here.
    const seconds = now < this.steadyFrom ? 0 : this.settings.measurementPeriod - averagingSeconds;
    this.readings = this.readings.filter(({ at }) => at > now - seconds + 1e-6);
    // Such an average cannot forget. Until it is fresh, the router goes by the circuits it carries.
    const fresh = now >= this.steadyFrom + averagingSeconds;
    const loadBps = ports.map(({ index, dir }) =>
      fresh ? this.context.loadBps(index) : (this.arrivals.circuitLoads?.loadBps(dir) ?? 0),
    );
    this.readings.push({ at: now, loadBps });
  }

  /** Circuits are about to move at a stroke, so the past says nothing of the loads (section 7.5.2). */
  forgetPast(): void {
    this.steadyFrom = Math.max(0, this.context.now) + REROUTING_SECONDS + 1e-6;
  }

  links(): LinkReport[] {
    const { readings, context } = this;
    return context.ports.map(
      ({ index, dir, neighbor, up, drained, capacityBps, propagationCost }) => ({
        dir,
        neighbor,
        up,
        drained: drained || context.drained,
        capacityBps,
        propagationCost,
        errorBps: context.loadErrorBps(index),
        loadBps: up
          ? readings.reduce((sum, { loadBps }) => sum + loadBps[index] / readings.length, 0)
          : 0,
      }),
    );
  }

  /** The change of a port's utilization that is worth a report now. */
  threshold(last: Report, port: number): number {
    const shrunk = (this.context.now - last.madeAt) / reportSeconds(this.settings);
    return this.context.settingsOn(port).threshold * Math.max(0, 1 - shrunk);
  }

  /** Why an asynchronous router should report now, if it should. */
  reasonToReport(last: Report): Reason | undefined {
    const { settings } = this;
    const ageSeconds = this.context.now - last.madeAt + 1e-6;
    if (ageSeconds < settings.minimumGap) return undefined;
    if (ageSeconds >= reportSeconds(settings)) return 'interval';
    const links = this.links();
    const moved = ({ loadBps, capacityBps }: LinkReport, port: number): boolean =>
      Math.abs(loadBps - last.links[port].loadBps) > this.threshold(last, port) * capacityBps;
    if (links.some(moved)) return 'threshold';
    const overloaded = links.some(
      (link, port) =>
        link.loadBps > this.context.settingsOn(port).overloadTrigger * link.capacityBps,
    );
    return overloaded ? 'overload' : undefined;
  }
}
