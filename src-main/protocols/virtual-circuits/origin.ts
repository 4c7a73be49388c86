import { CircuitGroup } from './circuit-group.ts';
import { CountSampler } from './count-sampler.ts';
import type { Arrivals, ArrivalHandler } from './arrivals.ts';
import type { Rule } from './rule.ts';
import type { CircuitSettings } from './settings.ts';
import type { CircuitContext, Shared } from './shared.ts';
import type { Topology } from './topology.ts';

/** The thesis's controller: it keeps the circuits that start at one router. */
export class Origin implements ArrivalHandler {
  /** By demand. */
  readonly groups = new Map<number, CircuitGroup>();
  readonly rule: Rule;
  readonly settings: CircuitSettings;
  updatedAt: number | undefined;
  reroutedAt: number | undefined;

  private readonly context: CircuitContext;
  private readonly arrivals: Arrivals;

  constructor(context: CircuitContext, { network, arrivals, demandsFrom }: Shared, rule: Rule) {
    const { settings } = context;
    const sampler = settings.circuits === 'random' ? new CountSampler(context.random) : undefined;
    this.context = context;
    this.settings = settings;
    this.rule = rule;
    this.arrivals = arrivals;
    for (const demand of demandsFrom[context.node]) {
      const { meanCount, open } = arrivals;
      const group = new CircuitGroup(demand, network.demandTo[demand], meanCount[demand], sampler);
      // After a restart, the customers whose circuits were cut off are still asking.
      group.waiting = open[demand];
      this.groups.set(demand, group);
    }
    arrivals.handlers[context.node] = this;
  }

  turnOver(demand: number, closed: number, opened: number): void {
    const group = this.groups.get(demand);
    if (!group) return;
    group.close(closed);
    if (group.paths.length > 0) this.rule.assign(group, opened);
    else group.waiting += opened;
    this.context.setPaths(demand, group.route(false));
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
        bps: this.context.demandBps(group.demand),
        holdingSeconds: this.arrivals.holdingSeconds(group.demand),
      });
    }
  }

  repair(topology: Topology, shrunk: ReadonlyMap<number, number>): void {
    for (const group of this.groups.values()) {
      if (!group.repair(topology, shrunk)) continue;
      this.reroutedAt = this.context.now;
      this.context.setPaths(group.demand, group.route(true));
    }
  }
}
