import type { Section } from '../../router/labelled.ts';
import type { Router } from '../../router/protocol.ts';
import { formatNumber } from '../../model/units.ts';
import { inspectRouter } from './inspect.ts';
import { LinkMeter } from './link-meter.ts';
import { Origin } from './origin.ts';
import {
  sampleSeconds,
  gatheringSeconds,
  nextMultiple,
  periodsIn,
  type CircuitTimer,
  type Job,
} from './timers.ts';
import { linkChanged, reportBytes, type Reason, type Report } from './messages.ts';
import type { Rule } from './rule.ts';
import { reportSeconds } from './settings.ts';
import type { CircuitContext, Shared } from './shared.ts';
import type { LengthFunction, Topology } from './topology.ts';

/** A router takes this long to make a report, so changes at one moment share one. */
const REPORTING_SECONDS = 0.001;
/** An origin waits this long after news of a failure, for the reports that come with it. */
const REPAIR_SECONDS = 0.02;

/** In proportion to a link's length when it carries nothing. */
const IDLE_LENGTHS: LengthFunction = { linkLength: (_, { capacityBps }) => 1 / capacityBps };

/** Measures its links, floods reports, and has its origin act on the table that they fill. */
export class CircuitRouter implements Router<Report> {
  readonly context: CircuitContext;
  readonly shared: Shared;
  readonly meter: LinkMeter;
  readonly origin: Origin;
  /** By router: its latest report to arrive. */
  readonly reports: (Report | undefined)[];

  /** By direction: the part of its capacity that it has kept, where that is news. */
  private readonly shrunk = new Map<number, number>();
  private readonly due: Record<Job, boolean> = { report: false, repair: false, update: false };
  /** Where between two samples an asynchronous router's clock stands. */
  private readonly phase: number;
  private lastSampleAt: number;
  /** By destination, for whoever looks at the routing table. Whatever could change them drops them. */
  private lengths: Float64Array | undefined;

  constructor(context: CircuitContext, shared: Shared, rule: Rule) {
    this.context = context;
    this.shared = shared;
    this.meter = new LinkMeter(context, shared.arrivals);
    this.origin = new Origin(context, shared, rule, this);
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
      context.after(at - context.now + REPORTING_SECONDS, 'batch');
    }
  }

  receive(port: number, report: Report): void {
    if (report.madeAt <= (this.reports[report.router]?.madeAt ?? -Infinity)) return;
    // A router's own word on its links is final, so one of its former life is not taken up.
    if (report.router !== this.context.node) this.accept(report, port);
  }

  timerFired(kind: CircuitTimer, key: number): void {
    this.lengths = undefined;
    switch (kind) {
      case 'sample':
        this.sample(key);
        return this.scheduleSample(key);
      case 'batch':
        return this.batchOpened();
      case 'adopt':
        return this.origin.adoptShortest(this.topology());
      case 'report':
        this.due.report = false;
        return this.reportChanges();
      case 'repair':
        this.due.repair = false;
        return this.repair();
      case 'update':
        this.due.update = false;
        if (this.due.repair) this.repair();
        return this.origin.update(this.topology());
    }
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

  parameterChanged(): void {
    this.lengths = undefined;
  }

  scheduleRepair(): void {
    this.schedule('repair', REPAIR_SECONDS);
  }

  inspect(): Section[] {
    return inspectRouter(this);
  }

  distanceTo(destination: number): string | undefined {
    const length = this.lengthTo(destination);
    return length === undefined ? undefined : formatNumber(length);
  }

  metricTo(destination: number): number | undefined {
    const length = this.lengthTo(destination);
    return length && Number(length.toPrecision(4));
  }

  /** The network by this router's table, with the loads of its own links as they are now. */
  topology(): Topology {
    const { node } = this.context;
    const table = this.reports.map((report) => report?.links);
    const measured = this.meter.links();
    table[node] = table[node]?.map((link, port) => ({ ...link, loadBps: measured[port].loadBps }));
    return this.shared.topology.build(table, node, this.origin.rule);
  }

  private lengthTo(destination: number): number | undefined {
    if (!this.lengths) {
      const topology = this.topology();
      this.lengths = Float64Array.from(this.reports, (_, to) =>
        topology.reaches(to) ? topology.lengthOf(topology.shortestPath(to)) : Infinity,
      );
    }
    return this.lengths[destination] < Infinity ? this.lengths[destination] : undefined;
  }

  private linksChanged(): void {
    this.lengths = undefined;
    this.schedule('report', REPORTING_SECONDS);
  }

  private reportChanges(): void {
    const last = this.reports[this.context.node];
    const links = this.meter.links();
    if (!last || links.some((link, port) => linkChanged(last.links[port], link))) {
      this.report('change');
    }
  }

  /** Nothing flows yet, but a router knows of the circuits that have been set up through it. */
  private batchOpened(): void {
    const { context, origin } = this;
    this.meter.read();
    this.report('interval');
    if (origin.groups.size === 0) return;
    context.after(this.shared.warmUp.floodSeconds, 'adopt');
  }

  private scheduleSample(after: number): void {
    const { context } = this;
    const { settings } = context;
    const seconds = sampleSeconds(settings);
    const at = nextMultiple(after, seconds);
    const lateSeconds = settings.updates === 'async' ? 0.9 * this.phase * seconds : 0;
    context.after(Math.max(0, at + lateSeconds - context.now) + REPORTING_SECONDS, 'sample', at);
  }

  private sample(at: number): void {
    const { settings } = this.context;
    const { warmUp } = this.shared;
    const { updateInterval } = settings;
    const passed = (period: number): boolean =>
      periodsIn(at, period) > periodsIn(this.lastSampleAt, period);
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
    this.lastSampleAt = at;
  }

  private report(reason: Reason): void {
    const { node, now } = this.context;
    // Two reports must not share a time stamp. Both would have been made from the same state.
    if (this.reports[node]?.madeAt === now) return this.linksChanged();
    this.accept({ router: node, madeAt: now, reason, links: this.meter.links() });
  }

  private accept(report: Report, fromPort?: number): void {
    const { context } = this;
    const { settings } = context;
    this.noteChanges(this.reports[report.router], report);
    this.reports[report.router] = report;
    this.lengths = undefined;
    const bytes = reportBytes(report);
    for (const { index, up } of context.ports) {
      if (up && index !== fromPort) context.send(index, report, bytes);
    }
    if (settings.updates === 'async' && context.now >= 0) {
      this.updateIn(gatheringSeconds(settings, this.shared.network.demandCount));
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
    this.scheduleRepair();
  }

  private repair(): void {
    if (this.shared.network.domains.configured) this.offerNextHops();
    if (this.origin.groups.size > 0) this.origin.repair(this.topology(), this.shrunk);
    this.shrunk.clear();
  }

  /** For what has no circuits, such as BGP's messages. All routers agree on these lengths. */
  private offerNextHops(): void {
    const { context } = this;
    const table = this.reports.map((report) => report?.links);
    const topology = this.shared.topology.build(table, context.node, IDLE_LENGTHS);
    for (let destination = 0; destination < context.nodeCount; destination++) {
      const [first] = topology.shortestPath(destination);
      context.setRoute(
        destination,
        context.ports.map(({ dir }) => Number(dir === first)),
      );
    }
  }

  private updateIn(seconds: number): void {
    if (this.origin.groups.size > 0) this.schedule('update', seconds);
  }

  private schedule(job: Job, seconds: number): void {
    if (this.due[job]) return;
    this.due[job] = true;
    this.context.after(seconds, job);
  }
}
