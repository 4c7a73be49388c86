import type { RouterContext } from '../../router/protocol.ts';
import { Bundle } from './bundle.ts';
import { Chance } from './chance.ts';
import type { Customers, Exchange } from './customers.ts';
import type { Report } from './report.ts';
import type { Shared } from './router.ts';
import type { Rule } from './rule.ts';
import type { Survey } from './survey.ts';

/** The thesis's controller: it keeps the circuits that start at one router. */
export class Origin implements Exchange {
  /** By demand. */
  readonly bundles = new Map<number, Bundle>();
  updatedAt: number | undefined;
  reroutedAt: number | undefined;

  private readonly context: RouterContext<Report>;
  private readonly rule: Rule;
  private readonly customers: Customers;

  constructor(context: RouterContext<Report>, shared: Shared) {
    const { network, customers, settings, demandsFrom } = shared;
    const chance = settings.circuits === 'random' ? new Chance(context.random) : undefined;
    this.context = context;
    this.rule = shared.rule;
    this.customers = customers;
    for (const demand of demandsFrom[context.node]) {
      const { meanCount, open } = customers;
      const bundle = new Bundle(demand, network.demandTo[demand], meanCount[demand], chance);
      // After a restart, the customers whose circuits were cut off are still asking.
      bundle.waiting = open[demand];
      this.bundles.set(demand, bundle);
    }
    customers.exchanges[context.node] = this;
  }

  turnOver(demand: number, closed: number, opened: number): void {
    const bundle = this.bundles.get(demand);
    if (!bundle) return;
    bundle.close(closed);
    if (bundle.paths.length > 0) this.rule.assign(bundle, opened);
    else bundle.waiting += opened;
    this.context.setPaths(demand, bundle.route(false));
  }

  adoptShortest(survey: Survey): void {
    for (const bundle of this.bundles.values()) {
      if (bundle.paths.length > 0) bundle.adoptShortest(survey);
    }
  }

  /** Decides where new circuits go. Open ones stay put. */
  update(survey: Survey): void {
    this.updatedAt = this.context.now;
    this.adoptShortest(survey);
    for (const bundle of this.bundles.values()) {
      if (bundle.paths.length === 0) continue;
      this.rule.update(bundle, survey, {
        bps: this.context.demandBps(bundle.demand),
        holdingSeconds: this.customers.holdingSeconds(bundle.demand),
      });
    }
  }

  repair(survey: Survey, shrunk: ReadonlyMap<number, number>): void {
    for (const bundle of this.bundles.values()) {
      if (!bundle.repair(survey, shrunk)) continue;
      this.reroutedAt = this.context.now;
      this.context.setPaths(bundle.demand, bundle.route(true));
    }
  }
}
