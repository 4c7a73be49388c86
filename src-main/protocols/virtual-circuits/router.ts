import type { Section } from '../../router/labelled.ts';
import type { Router, RouterContext } from '../../router/protocol.ts';
import type { Network } from '../../graph/network.ts';
import { formatNumber } from '../../model/units.ts';
import type { Arrivals } from './arrivals.ts';
import { inspectRouter } from './inspect.ts';
import { LinkMeter } from './link-meter.ts';
import { Origin } from './origin.ts';
import { sampleSeconds, gatheringSeconds, nextMultiple, periodsIn } from './timers.ts';
import { linkChanged, reportBytes, type Reason, type Report } from './messages.ts';
import type { Rule } from './rule.ts';
import { reportSeconds, type CircuitSettings } from './settings.ts';
import type { Topology } from './topology.ts';
import type { WarmUp } from './warm-up.ts';

/** A router takes this long to make a report, so changes at one moment share one. */
const REPORTING_SECONDS = 0.001;
/** An origin waits this long after news of a failure, for the reports that come with it. */
const REPAIR_SECONDS = 0.02;

/** What the routers of a run have in common. They use `network` for names and their own demands. */
export interface Shared {
  network: Network;
  settings: CircuitSettings;
  rule: Rule;
  arrivals: Arrivals;
  demandsFrom: readonly (readonly number[])[];
  topology: Topology;
  warmUp: WarmUp;
}

/** Measures its links, floods reports, and has its origin act on the table that they fill. */
export class CircuitRouter implements Router<Report> {
  readonly context: RouterContext<Report>;
  readonly shared: Shared;
  readonly meter: LinkMeter;
  readonly origin: Origin;
  /** By router: its latest report to arrive. */
  readonly reports: (Report | undefined)[];

  /** By direction: the part of its capacity that it has kept, where that is news. */
  private readonly shrunk = new Map<number, number>();
  private readonly due = { report: false, repair: false, update: false };
  /** Where between two samples an asynchronous router's clock stands. */
  private readonly phase: number;
  private lastSampleAt: number;

  constructor(context: RouterContext<Report>, shared: Shared) {
    this.context = context;
    this.shared = shared;
    this.meter = new LinkMeter(
      context,
      shared.settings,
      (dir) => shared.arrivals.circuitLoads?.loadBps(dir) ?? 0,
    );
    this.origin = new Origin(context, shared);
    this.reports = new Array<Report | undefined>(context.nodeCount).fill(undefined);
    this.phase = context.random.next();
    this.lastSampleAt = context.now;
  }

  start(): void {
    const { context } = this;
    this.linksChanged();
    this.scheduleSample(Math.max(context.now, -0.01));
    for (const at of this.shared.warmUp.batchTimes) {
      if (at < context.now) continue;
      context.after(at - context.now + REPORTING_SECONDS, () => this.batchOpened());
    }
  }

  receive(port: number, report: Report): void {
    if (report.madeAt <= (this.reports[report.router]?.madeAt ?? -Infinity)) return;
    // A router's own word on its links is final, so one of its former life is not taken up.
    if (report.router !== this.context.node) this.accept(report, port);
  }

  portDown(): void {
    this.linksChanged();
  }

  portUp(port: number): void {
    for (const report of this.reports) {
      if (report) this.context.send(port, report, reportBytes(report));
    }
    this.linksChanged();
  }

  portChanged(): void {
    this.linksChanged();
  }

  drainChanged(): void {
    this.linksChanged();
  }

  inspect(): Section[] {
    return inspectRouter(this);
  }

  distanceTo(destination: number): string | undefined {
    const topology = this.topology();
    if (!topology.reaches(destination)) return undefined;
    return formatNumber(topology.lengthOf(topology.shortestPath(destination)));
  }

  /** The network by this router's table, with the loads of its own links as they are now. */
  topology(): Topology {
    const { node } = this.context;
    const table = this.reports.map((report) => report?.links);
    const measured = this.meter.links();
    table[node] = table[node]?.map((link, port) => ({ ...link, loadBps: measured[port].loadBps }));
    return this.shared.topology.take(table, node, this.shared.rule.lengths);
  }

  private linksChanged(): void {
    this.soon('report', REPORTING_SECONDS, () => {
      const last = this.reports[this.context.node];
      const links = this.meter.links();
      if (!last || links.some((link, port) => linkChanged(last.links[port], link))) {
        this.report('change');
      }
    });
  }

  /** Nothing flows yet, but a router knows of the circuits that have been set up through it. */
  private batchOpened(): void {
    const { context, origin } = this;
    this.meter.read();
    this.report('interval');
    if (origin.groups.size === 0) return;
    context.after(this.shared.warmUp.floodSeconds, () => origin.adoptShortest(this.topology()));
  }

  private scheduleSample(after: number): void {
    const { context } = this;
    const { settings } = this.shared;
    const seconds = sampleSeconds(settings);
    const sample = nextMultiple(after, seconds);
    const lateSeconds = settings.updates === 'async' ? 0.9 * this.phase * seconds : 0;
    context.after(Math.max(0, sample + lateSeconds - context.now) + REPORTING_SECONDS, () => {
      this.sample(sample);
      this.scheduleSample(sample);
    });
  }

  private sample(sample: number): void {
    const { settings, warmUp } = this.shared;
    const { updateInterval } = settings;
    const passed = (period: number): boolean =>
      periodsIn(sample, period) > periodsIn(this.lastSampleAt, period);
    const last = this.reports[this.context.node];
    this.meter.read();
    if (settings.updates === 'sync') {
      if (passed(reportSeconds(settings))) this.report('interval');
      if (passed(updateInterval)) this.updateIn(Math.min(warmUp.floodSeconds, updateInterval / 2));
    } else {
      const reason = last && this.meter.reasonToReport(last);
      if (reason) this.report(reason);
      const idleSeconds = this.context.now - (this.origin.updatedAt ?? -Infinity);
      if (idleSeconds + 1e-6 >= updateInterval) this.updateIn(0);
    }
    this.lastSampleAt = sample;
  }

  private report(reason: Reason): void {
    const { node, now } = this.context;
    // Two reports must not share a time stamp. Both would have been made from the same state.
    if (this.reports[node]?.madeAt === now) return this.linksChanged();
    this.accept({ router: node, madeAt: now, reason, links: this.meter.links() });
  }

  private accept(report: Report, fromPort?: number): void {
    const { context } = this;
    const { settings, network } = this.shared;
    this.noteChanges(this.reports[report.router], report);
    this.reports[report.router] = report;
    const bytes = reportBytes(report);
    for (const { index, up } of context.ports) {
      if (up && index !== fromPort) context.send(index, report, bytes);
    }
    if (settings.updates === 'async' && context.now >= 0) {
      this.updateIn(gatheringSeconds(settings, network.demandCount));
    }
  }

  private noteChanges(before: Report | undefined, after: Report): void {
    let changed = !before;
    before?.links.forEach((was, port) => {
      const link = after.links[port];
      changed ||= linkChanged(was, link);
      if (link.capacityBps >= was.capacityBps) return;
      const kept = (this.shrunk.get(link.dir) ?? 1) * (link.capacityBps / was.capacityBps);
      this.shrunk.set(link.dir, kept);
    });
    if (!changed) return;
    this.meter.forgetPast();
    this.soon('repair', REPAIR_SECONDS, () => this.repair());
  }

  private repair(): void {
    if (this.origin.groups.size > 0) this.origin.repair(this.topology(), this.shrunk);
    this.shrunk.clear();
  }

  private updateIn(seconds: number): void {
    if (this.origin.groups.size === 0) return;
    this.soon('update', seconds, () => {
      if (this.due.repair) this.repair();
      this.origin.update(this.topology());
    });
  }

  /** Does a job after a wait, once however often it is asked for meanwhile. */
  private soon(job: keyof typeof this.due, seconds: number, work: () => void): void {
    if (this.due[job]) return;
    this.due[job] = true;
    this.context.after(seconds, () => {
      this.due[job] = false;
      work();
    });
  }
}
