import { UNROUTED } from '../../router/routes.ts';
import { CircuitGroup } from './circuit-group.ts';
import { CountSampler } from './count-sampler.ts';
import type { Arrivals, ArrivalHandler } from './arrivals.ts';
import type { Rule } from './rule.ts';
import type { CircuitSettings } from './settings.ts';
import type { CircuitContext, Shared } from './shared.ts';
import type { Topology } from './topology.ts';

interface Repairer {
  /** Has `Origin.repair` called soon, with the router's topology. */
  scheduleRepair(): void;
}

/** The thesis's controller: it keeps the circuits that start at one router. */
export class Origin implements ArrivalHandler {
  /** By stream. */
  readonly groups = new Map<number, CircuitGroup>();
  readonly rule: Rule;
  readonly settings: CircuitSettings;
  updatedAt: number | undefined;
  reroutedAt: number | undefined;

  private readonly context: CircuitContext;
  private readonly arrivals: Arrivals;
  private readonly router: Repairer;
  private readonly sampler: CountSampler | undefined;

  constructor(context: CircuitContext, { arrivals }: Shared, rule: Rule, router: Repairer) {
    const { settings } = context;
    this.sampler = settings.circuits === 'random' ? new CountSampler(context.random) : undefined;
    this.context = context;
    this.settings = settings;
    this.rule = rule;
    this.arrivals = arrivals;
    this.router = router;
    // After a restart, the customers whose circuits were cut off are still asking.
    for (const stream of arrivals.streams.startingAt(context.node)) this.addGroup(stream);
    arrivals.handlers[context.node] = this;
  }

  follow(stream: number): void {
    const { streams } = this.arrivals;
    if (streams.meanCount[stream] > 0) {
      this.addGroup(stream);
      this.router.scheduleRepair();
    } else if (this.groups.delete(stream)) streams.offer(this.context, stream, UNROUTED);
  }

  turnOver(stream: number, closed: number, opened: number): void {
    const group = this.groups.get(stream);
    if (!group) return;
    group.close(closed);
    if (group.paths.length > 0) this.rule.assign(group, opened);
    else group.waiting += opened;
    this.arrivals.streams.offer(this.context, stream, group.route(false));
  }

  adoptShortest(topology: Topology): void {
    for (const group of this.groups.values()) {
      if (group.paths.length > 0) group.adoptShortest(topology);
    }
  }

  /** Decides where new circuits go. Open ones stay put. */
  update(topology: Topology): void {
    this.updatedAt = this.context.now;
    this.adoptShortest(topology);
    for (const group of this.groups.values()) {
      if (group.paths.length === 0) continue;
      this.rule.update(group, topology, {
        bps: this.arrivals.streams.offeredBps(this.context, group.stream),
        holdingSeconds: this.arrivals.holdingSeconds(group.stream),
      });
    }
  }

  repair(topology: Topology, shrunk: ReadonlyMap<number, number>): void {
    for (const group of this.groups.values()) {
      if (!group.repair(topology, shrunk)) continue;
      this.reroutedAt = this.context.now;
      this.arrivals.streams.offer(this.context, group.stream, group.route(true));
    }
  }

  private addGroup(stream: number): void {
    const { to, meanCount, open } = this.arrivals.streams;
    const group = new CircuitGroup(stream, to[stream], meanCount[stream], this.sampler);
    group.waiting = open[stream];
    this.groups.set(stream, group);
  }
}
