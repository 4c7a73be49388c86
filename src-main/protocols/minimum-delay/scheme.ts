import {
  Verdict,
  type Conclusion,
  type MethodMessage,
  type Purpose,
  type Report,
} from './messages.ts';
import { NO_READING, type Reading } from './link-meter.ts';
import { repeatRequest } from './recovery.ts';
import { Route, type Candidate } from './route.ts';
import { StepSize, type StepLimits } from './step-size.ts';

/** What a router has to choose from at the end of a round: van Haaften's DATA. */
export interface Choice {
  candidates: readonly Candidate[];
  best: Candidate;
  /** True if the delay constraint holds here. */
  settled: boolean;
}

/**
 * Van Haaften's general protocol scheme (section 2.2), for one router and one destination. Reports
 * spread upstream from the destination, and return downstream as each router moves its traffic.
 * A refinement supplies CompDD and DF.
 */
export abstract class Scheme extends Route {
  /** traf(i, t) and the router's links, as measured on joining. The links are dropped after the round. */
  trafficBps = 0;
  protected links: Reading = NO_READING;
  stepSize: StepSize | undefined;
  protected verdict: Verdict = Verdict.settled;

  /** The next hops at the time of joining, while the report to them is still held back. */
  private heldBack: readonly number[] | undefined;
  /** All ports before this one have reported in the present round, or are down. */
  private awaited = 0;
  /** True while the next hop is merely the first neighbour that had a route to offer. */
  private provisional = false;

  /** CompDD: fills in whatever else the method sends upstream. */
  protected compDD?(report: Report, nextHops: readonly Candidate[]): void;
  /** DF: the new shares, for a router that has traffic and a reason to move it. */
  protected abstract df(choice: Choice): number[];
  /** The messages that a refinement adds to a balance round. */
  protected receiveMethodMessage?(port: number, message: MethodMessage): void;
  protected abstract get stepLimits(): StepLimits;

  /** Action Init, at the destination. */
  open(round: number, purpose: Purpose): void {
    this.join(round, purpose);
    this.advance();
  }

  /** Action RecMD. */
  receiveReport(port: number, report: Report, verdict?: Verdict): void {
    this.record(port, report, verdict);
    if (report.round > this.round && this.nextHops.length === 0 && !this.atDestination) {
      this.install(this.only(port));
      this.provisional = true;
    }
    this.advance();
  }

  receive(port: number, message: MethodMessage): void {
    if (message.round === this.round && !this.superseded)
      this.receiveMethodMessage?.(port, message);
  }

  /** Takes whichever steps of RecMD the table now allows. */
  advance(): void {
    const next = this.reportOfAllNextHops();
    if (next) this.join(next.round, next.purpose);
    if (this.heldBack && !this.superseded && this.heardFromAll()) this.conclude(this.heldBack);
  }

  /** CompMD: the marginal delay of this router's traffic as it is now split. */
  protected compMD(nextHops: readonly Candidate[]): number {
    return nextHops.reduce(
      (sum, candidate) => sum + this.shares[candidate.port] * candidate.marginal,
      0,
    );
  }

  /** CompFlow, in a balance round. It must lead to `finish`. */
  protected compFlow(choice: Choice | undefined): void {
    const shares = choice && this.proposal(choice);
    if (shares) this.move(shares);
    this.finish();
  }

  /** The shares that the method asks for, if they differ from the present ones. */
  protected proposal(choice: Choice): readonly number[] | undefined {
    if (choice.settled) return undefined;
    return this.trafficBps > 0 ? this.df(choice) : this.only(choice.best.port);
  }

  /** α for this round. Call it once, before `move`. `maxGain` holds down the adaptive rule. */
  protected step({ candidates }: Choice, maxGain = Infinity): number {
    const { stepRule, step } = this.instance.settings;
    if (stepRule === 'fixed') return step;
    return step * (this.stepSize ??= new StepSize(this.stepLimits)).adapt(candidates, maxGain);
  }

  protected move(shares: readonly number[]): void {
    const before = this.shares;
    this.install(shares);
    this.stepSize?.moved(before, this.shares);
  }

  /** Called on joining a round, for a refinement to forget the one before. */
  protected joined?(): void;

  protected finish(): void {
    this.active = false;
  }

  /** A report of a later round, once every next hop has sent one for that round. */
  private reportOfAllNextHops(): Report | undefined {
    let next: Report | undefined;
    for (const port of this.nextHops) {
      const report = this.heard(port);
      if (!report || report.round <= this.round) return undefined;
      if (next && next.round !== report.round) return undefined;
      next = report;
    }
    return next;
  }

  private heardFromAll(): boolean {
    const { ports, round } = this;
    for (; this.awaited < ports.length; this.awaited++) {
      if (this.heard(this.awaited)?.round !== round && ports[this.awaited].up) return false;
    }
    return true;
  }

  /** Step 2b of RecMD. */
  private join(round: number, purpose: Purpose): void {
    const { context, meter } = this.instance;
    const held = purpose === 'balance' ? meter.held : undefined;
    this.links = held?.links ?? meter.read();
    this.trafficBps = held?.trafficBps[this.destination] ?? context.trafficBps(this.destination);
    const report = this.makeReport(round, purpose);
    this.round = round;
    this.own = report;
    this.active = true;
    this.heldBack = this.nextHops;
    this.awaited = 0;
    this.joined?.();
    for (let port = 0; port < this.shares.length; port++) {
      if (this.shares[port] === 0) this.instance.send(port, report);
    }
    repeatRequest(this);
  }

  private makeReport(round: number, purpose: Purpose): Report {
    const report: Report = {
      kind: 'report',
      destination: this.destination,
      round,
      purpose,
      drains: 0,
      marginal: 0,
      blocked: false,
      upperCurvature: 0,
      lowerCurvature: 0,
    };
    if (this.atDestination) return report;
    const nextHops = this.candidatesInUse(this.links);
    for (const candidate of nextHops) report.drains = Math.max(report.drains, candidate.drains);
    report.drains += Number(this.instance.context.drained);
    report.marginal = this.compMD(nextHops);
    // CompB.
    report.blocked = nextHops.some(
      ({ report: next }) =>
        next.drains === report.drains && (next.blocked || next.marginal >= report.marginal),
    );
    this.compDD?.(report, nextHops);
    return report;
  }

  /** Steps 2c and 3 of RecMD. The traffic moves first, so the destination knows when all has. */
  private conclude(heldBack: readonly number[]): void {
    const { own } = this;
    if (!own) return;
    this.heldBack = undefined;
    this.verdict = this.upstreamVerdict;
    const choice = this.atDestination ? undefined : this.choose(own);
    if (own.purpose === 'balance') this.compFlow(choice);
    else {
      if (choice && !choice.settled && (this.provisional || this.trafficBps === 0)) {
        this.install(this.only(choice.best.port));
      }
      this.finish();
    }
    this.provisional = false;
    const conclusion: Conclusion = { kind: 'conclusion', report: own, verdict: this.verdict };
    for (const port of heldBack) this.instance.send(port, conclusion);
    this.leaveRoundIfDone();
  }

  /** When the destination itself leaves a round, that is over everywhere. */
  protected leaveRoundIfDone(): void {
    if (this.active) return;
    this.links = NO_READING;
    if (this.atDestination) this.instance.initiator?.completed(this.verdict);
  }

  /** Gives no choice where traffic must first leave something that is drained. */
  private choose(own: Report): Choice | undefined {
    const all = this.candidates(this.links);
    const best = this.best(all);
    const candidates = all.filter((candidate) => candidate.drains === best.drains);
    if (
      all.some((candidate) => candidate.drains > best.drains && this.shares[candidate.port] > 0)
    ) {
      this.note(Verdict.urgent);
      if (own.purpose === 'repair') this.keepTo(candidates, best);
      return undefined;
    }
    // The delay constraint (definition 3.1): no next hop is much worse than the best one, and none
    // is improper, which would keep others blocked.
    const limit = best.marginal * (1 + this.instance.settings.tolerance);
    const settled = candidates.every(
      ({ port, marginal, report }) =>
        this.shares[port] === 0 || (marginal <= limit && report.marginal < own.marginal),
    );
    if (!settled) this.note(Verdict.unsettled);
    return { candidates, best, settled };
  }

  private keepTo(candidates: readonly Candidate[], best: Candidate): void {
    const kept = this.shares.map((share, port) =>
      candidates.some((candidate) => candidate.port === port) ? share : 0,
    );
    this.install(kept.some((share) => share > 0) ? kept : this.only(best.port));
  }

  private note(verdict: Verdict): void {
    if (verdict > this.verdict) this.verdict = verdict;
  }
}
