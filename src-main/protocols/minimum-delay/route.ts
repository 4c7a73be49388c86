import type { Port } from '../../router/protocol.ts';
import { Verdict, type Report } from './messages.ts';
import type { Reading } from './link-meter.ts';
import type { Instance } from './instance.ts';

/** A neighbour as a candidate next hop. */
export interface Candidate {
  port: number;
  /** The drained links and routers that lie this way. */
  drains: number;
  /** δ = D′ + MD: the marginal delay this way (equation 7 of Bertsekas, Gafni and Gallager). */
  marginal: number;
  report: Report;
}

/**
 * One router's table for one destination, and the rule that keeps it free of loops: a neighbour
 * becomes a next hop only if `mayAdd` allows it. See docs/strategies/minimum-delay.md for the argument.
 */
export class Route {
  readonly instance: Instance;
  readonly ports: readonly Port[];
  readonly destination: number;
  /** φ, by port. All zero while the router is detached, and at the destination. */
  shares: readonly number[];
  /** The ports with a share. */
  nextHops: readonly number[];
  /** The latest round that this router has joined, and what it reported in it. */
  round = 0;
  own: Report | undefined;
  /** A round with a higher number than this has been asked for. */
  wantedAbove = -1;
  /** True from joining a round until this router has done its part in it. */
  active = false;

  constructor(instance: Instance, destination: number) {
    this.instance = instance;
    this.ports = instance.context.ports;
    this.destination = destination;
    this.shares = instance.splits.none.shares;
    this.nextHops = instance.splits.none.nextHops;
  }

  get atDestination(): boolean {
    return this.destination === this.instance.context.node;
  }

  /** True if the network has changed under the present round, so that another must replace it. */
  get superseded(): boolean {
    return this.wantedAbove >= this.round;
  }

  /** A neighbour's latest report. One that is early waits in the table for its round. */
  heard(port: number): Report | undefined {
    return this.instance.reports[this.destination * this.ports.length + port];
  }

  record(port: number, report: Report | undefined, verdict: Verdict = Verdict.settled): void {
    const at = this.destination * this.ports.length + port;
    this.instance.reports[at] = report;
    this.instance.verdicts[at] = verdict;
  }

  /** The gravest verdict that has come from upstream. */
  get upstreamVerdict(): Verdict {
    const { length } = this.ports;
    let verdict: number = Verdict.settled;
    for (let port = 0; port < length; port++) {
      verdict = Math.max(verdict, this.instance.verdicts[this.destination * length + port]);
    }
    return verdict as Verdict;
  }

  /** False for a blocked neighbour, as section 2 of Bertsekas, Gafni and Gallager defines it. */
  mayAdd(report: Report): boolean {
    const { own } = this;
    if (report.round !== own?.round) return report.round > this.round;
    if (report.drains !== own.drains) return report.drains < own.drains;
    return report.marginal < own.marginal && !report.blocked;
  }

  /** The next hops, and the neighbours that may become one. */
  candidates(links: Reading): Candidate[] {
    const candidates: Candidate[] = [];
    for (let port = 0; port < this.ports.length; port++) {
      const report = this.heard(port);
      if (!report || !(this.shares[port] > 0 || this.mayAdd(report))) continue;
      candidates.push(this.candidate(port, report, links));
    }
    return candidates;
  }

  /** The next hops alone. */
  candidatesInUse(links: Reading): Candidate[] {
    const candidates: Candidate[] = [];
    for (const port of this.nextHops) {
      const report = this.heard(port);
      if (report) candidates.push(this.candidate(port, report, links));
    }
    return candidates;
  }

  /** The candidate with the fewest drains, then the least marginal delay. A tie stays with a next hop. */
  best(candidates: readonly Candidate[]): Candidate {
    return candidates.reduce((best, candidate) => {
      const worseBy =
        candidate.drains - best.drains ||
        candidate.marginal - best.marginal ||
        this.shares[best.port] - this.shares[candidate.port];
      return worseBy < 0 ? candidate : best;
    });
  }

  /** The shares that send everything through one port. */
  only(port: number): readonly number[] {
    return this.instance.splits.only(port).shares;
  }

  /** Splits the traffic in proportion to the weights. */
  install(weights: readonly number[]): void {
    const { shares, nextHops } = this.instance.splits.weighted(weights, this);
    this.shares = shares;
    this.nextHops = nextHops;
    this.instance.context.setRoute(this.destination, this.shares);
  }

  private candidate(port: number, report: Report, links: Reading): Candidate {
    const drains = report.drains + Number(this.ports[port].drained);
    return { port, drains, marginal: links.marginal[port] + report.marginal, report };
  }
}
