import type { Port } from '../../../router/protocol.ts';
import type { Report } from './messages.ts';
import type { Reading } from './meter.ts';
import type { Station } from './station.ts';

/** A neighbour as a way to the destination. */
export interface Way {
  port: number;
  /** The drained links and routers that lie this way. */
  drains: number;
  /** δ = D′ + MD: the marginal delay this way (equation 7 of Bertsekas, Gafni and Gallager). */
  marginal: number;
  report: Report;
}

const NONE: readonly number[] = [];

/**
 * One router's table for one destination, and the rule that keeps it free of loops: a neighbour
 * becomes a next hop only if `mayAdd` allows it. See docs/strategies/minimum-delay.md for the argument.
 */
export class Route {
  readonly station: Station;
  readonly ports: readonly Port[];
  readonly destination: number;
  /** φ, by port. All zero while the router is detached, and at the destination. */
  shares: readonly number[];
  /** The ports with a share. */
  nextHops: readonly number[] = NONE;
  /** MDTAB: each neighbour's latest report. One that is early waits here for its round. */
  readonly heard: (Report | undefined)[];
  /** The latest round that this router has joined, and what it reported in it. */
  round = 0;
  own: Report | undefined;
  /** A round with a higher number than this has been asked for. */
  wantedAbove = -1;
  /** True from joining a round until this router has done its part in it. */
  active = false;

  constructor(station: Station, destination: number) {
    this.station = station;
    this.ports = station.context.ports;
    this.destination = destination;
    this.shares = this.ports.map(() => 0);
    this.heard = this.ports.map(() => undefined);
  }

  get atDestination(): boolean {
    return this.destination === this.station.context.node;
  }

  /** True if the network has changed under the present round, so that another must replace it. */
  get superseded(): boolean {
    return this.wantedAbove >= this.round;
  }

  /** False for a blocked neighbour, as section 2 of Bertsekas, Gafni and Gallager defines it. */
  mayAdd(report: Report): boolean {
    const { own } = this;
    if (report.round !== own?.round) return report.round > this.round;
    if (report.drains !== own.drains) return report.drains < own.drains;
    return report.marginal < own.marginal && !report.blocked;
  }

  /** The next hops, and the neighbours that may become one. */
  ways(links: Reading): Way[] {
    const ways: Way[] = [];
    for (let port = 0; port < this.heard.length; port++) {
      const report = this.heard[port];
      if (!report || !(this.shares[port] > 0 || this.mayAdd(report))) continue;
      ways.push(this.way(port, report, links));
    }
    return ways;
  }

  /** The next hops alone. */
  waysInUse(links: Reading): Way[] {
    const ways: Way[] = [];
    for (const port of this.nextHops) {
      const report = this.heard[port];
      if (report) ways.push(this.way(port, report, links));
    }
    return ways;
  }

  /** The way with the fewest drains, then the least marginal delay. A tie stays with a next hop. */
  best(ways: readonly Way[]): Way {
    return ways.reduce((best, way) => {
      const worseBy =
        way.drains - best.drains ||
        way.marginal - best.marginal ||
        this.shares[best.port] - this.shares[way.port];
      return worseBy < 0 ? way : best;
    });
  }

  /** The shares that send everything through one port. */
  only(port: number): number[] {
    return this.shares.map((_, each) => Number(each === port));
  }

  /** Splits the traffic in proportion to the weights. */
  install(weights: readonly number[]): void {
    const used: number[] = [];
    let total = 0;
    for (let port = 0; port < weights.length; port++) {
      if (weights[port] > 0) used.push(port);
      total += weights[port];
    }
    this.shares = total > 0 ? weights.map((weight) => weight / total) : weights;
    const { nextHops } = this;
    const same = used.length === nextHops.length && used.every((port, at) => port === nextHops[at]);
    // The copy has no spare room, which counts when there is one for each pair of routers.
    if (!same) this.nextHops = used.slice();
    this.station.context.setRoute(this.destination, this.shares);
  }

  private way(port: number, report: Report, links: Reading): Way {
    const drains = report.drains + Number(this.ports[port].drained);
    return { port, drains, marginal: links.marginal[port] + report.marginal, report };
  }
}
