import type { Dir } from '../../graph/direction.ts';
import type { RouterContext } from '../../router/protocol.ts';
import type { LinkReport, Reason, Report } from './messages.ts';
import { reportSeconds, type CircuitSettings } from './settings.ts';

/** By this long after a router hears of a failure, the origins have moved their circuits. */
const REROUTING_SECONDS = 1;

/** A router's moving averages of its own loads, and the rules for reporting them (section 7.2). */
export class LinkMeter {
  private readonly context: RouterContext<Report>;
  private readonly settings: CircuitSettings;
  private readonly circuitBps: (dir: Dir) => number;
  private readings: { at: number; loadBps: number[] }[] = [];
  /** Loads from before this say nothing of those after it. */
  private steadyFrom = REROUTING_SECONDS;

  /** `bookedBps` is the load of the circuits that have been set up through a direction. */
  constructor(
    context: RouterContext<Report>,
    settings: CircuitSettings,
    circuitBps: (dir: Dir) => number,
  ) {
    this.context = context;
    this.settings = settings;
    this.circuitBps = circuitBps;
  }

  read(): void {
    const { now, ports, averagingSeconds } = this.context;
    // Counted packets are an average already, so only the rest of the period is added here.
    const seconds = now < this.steadyFrom ? 0 : this.settings.measurementPeriod - averagingSeconds;
    this.readings = this.readings.filter(({ at }) => at > now - seconds + 1e-6);
    // Such an average cannot forget. Until it is fresh, the router goes by the circuits it carries.
    const fresh = now >= this.steadyFrom + averagingSeconds;
    const loadBps = ports.map(({ index, dir }) =>
      fresh ? this.context.loadBps(index) : this.circuitBps(dir),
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

  /** The change of utilization that is worth a report now. */
  threshold(last: Report): number {
    const shrunk = (this.context.now - last.madeAt) / reportSeconds(this.settings);
    return this.settings.threshold * Math.max(0, 1 - shrunk);
  }

  /** Why an asynchronous router should report now, if it should. */
  reasonToReport(last: Report): Reason | undefined {
    const { settings } = this;
    const ageSeconds = this.context.now - last.madeAt + 1e-6;
    if (ageSeconds < settings.minimumGap) return undefined;
    if (ageSeconds >= reportSeconds(settings)) return 'interval';
    const links = this.links();
    const threshold = this.threshold(last);
    const moved = ({ loadBps, capacityBps }: LinkReport, port: number): boolean =>
      Math.abs(loadBps - last.links[port].loadBps) > threshold * capacityBps;
    if (links.some(moved)) return 'threshold';
    const overloaded = links.some(
      (link) => link.loadBps > settings.overloadTrigger * link.capacityBps,
    );
    return overloaded ? 'overload' : undefined;
  }
}
