import type { Section } from '../../router/labelled.ts';
import type { Router, RouterContext } from '../../router/protocol.ts';
import type { Network } from '../../graph/network.ts';
import { formatNumber } from '../../model/units.ts';
import type { Customers } from './customers.ts';
import { inspectRouter } from './inspect.ts';
import { LinkMeter } from './link-meter.ts';
import { Origin } from './origin.ts';
import { beatSeconds, gatheringSeconds, nextMultiple, periodsIn } from './pace.ts';
import { linkChanged, reportBytes, type Reason, type Report } from './report.ts';
import type { Rule } from './rule.ts';
import { reportSeconds, type CircuitSettings } from './settings.ts';
import type { Survey } from './survey.ts';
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
  customers: Customers;
  demandsFrom: readonly (readonly number[])[];
  survey: Survey;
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
  /** Where in each beat an asynchronous router's clock stands. */
  private readonly phase: number;
  private lastBeat: number;

  constructor(context: RouterContext<Report>, shared: Shared) {
    this.context = context;
    this.shared = shared;
    this.meter = new LinkMeter(
      context,
      shared.settings,
      (dir) => shared.customers.bookings?.loadBps(dir) ?? 0,
    );
    this.origin = new Origin(context, shared);
    this.reports = new Array<Report | undefined>(context.nodeCount).fill(undefined);
    this.phase = context.random.next();
    this.lastBeat = context.now;
  }

  start(): void {
    const { context } = this;
    this.linksChanged();
    this.awaitBeat(Math.max(context.now, -0.01));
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
    const survey = this.survey();
    if (!survey.reaches(destination)) return undefined;
    return formatNumber(survey.lengthOf(survey.shortestPath(destination)));
  }

  /** The network by this router's table, with the loads of its own links as they are now. */
  survey(): Survey {
    const { node } = this.context;
    const table = this.reports.map((report) => report?.links);
    const measured = this.meter.links();
    table[node] = table[node]?.map((link, port) => ({ ...link, loadBps: measured[port].loadBps }));
    return this.shared.survey.take(table, node, this.shared.rule.lengths);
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
    if (origin.bundles.size === 0) return;
    context.after(this.shared.warmUp.floodSeconds, () => origin.adoptShortest(this.survey()));
  }

  private awaitBeat(after: number): void {
    const { context } = this;
    const { settings } = this.shared;
    const seconds = beatSeconds(settings);
    const beat = nextMultiple(after, seconds);
    const lateSeconds = settings.updates === 'async' ? 0.9 * this.phase * seconds : 0;
    context.after(Math.max(0, beat + lateSeconds - context.now) + REPORTING_SECONDS, () => {
      this.beat(beat);
      this.awaitBeat(beat);
    });
  }

  private beat(beat: number): void {
    const { settings, warmUp } = this.shared;
    const { updateInterval } = settings;
    const passed = (period: number): boolean =>
      periodsIn(beat, period) > periodsIn(this.lastBeat, period);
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
    this.lastBeat = beat;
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
    if (this.origin.bundles.size > 0) this.origin.repair(this.survey(), this.shrunk);
    this.shrunk.clear();
  }

  private updateIn(seconds: number): void {
    if (this.origin.bundles.size === 0) return;
    this.soon('update', seconds, () => {
      if (this.due.repair) this.repair();
      this.origin.update(this.survey());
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
