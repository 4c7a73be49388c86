import { KNEE, maxUtilization } from '../../model/link-cost.ts';
import { outageOf, type Failure } from './failures.ts';
import type { MetricUpdate, SettledRouting } from './settled-routing.ts';

/** How many failures are simulated for each move. */
const CRITICAL_FAILURES = 8;
/** A failure that was costly stays critical for a while, or the search would undo its own cure. */
const MEMORY = 0.9;

/**
 * The score that tuning lowers: the logarithm of the cost, plus that of the mean cost under the
 * failures, so that a tenth off either is worth the same. Trying every failure for every move would
 * take too long, so between reviews only the costliest are tried, and the others are taken to add
 * what they did before (Fortz and Thorup, "Robust optimization of OSPF/IS-IS weights").
 */
export class TuningGoal {
  /** The failures that are tried for each move, the costliest first. */
  critical: MetricUpdate[] = [];

  private readonly routing: SettledRouting;
  private readonly outages: MetricUpdate[];
  private readonly concern: number[];
  /** The summed cost under the other failures, as a multiple of the cost without any. */
  private restFactor = 0;
  /** Guarding against failures must not overload a network in which nothing has failed. */
  private readonly peakAllowed: number;
  private knee = KNEE;

  constructor(routing: SettledRouting, failures: readonly Failure[]) {
    this.routing = routing;
    this.outages = failures.map(outageOf);
    this.concern = failures.map(() => 0);
    this.peakAllowed = Math.max(1, maxUtilization(routing.state, routing.loadBps)) * (1 + 1e-9);
  }

  /**
   * Tries every failure, picks the critical ones anew, and returns the exact score. From now on the
   * cost turns into its parabola at `knee`: a low one flattens the walls between local minima.
   */
  review(knee: number): number {
    const { outages, concern } = this;
    this.knee = knee;
    const costs = outages.map((outage) => this.under(outage, () => this.cost()));
    const total = costs.reduce((sum, cost) => sum + cost, Number.MIN_VALUE);
    costs.forEach((cost, index) => (concern[index] = MEMORY * concern[index] + cost / total));
    const ranked = [...outages.keys()].sort((a, b) => concern[b] - concern[a]);
    this.critical = ranked.slice(0, CRITICAL_FAILURES).map((index) => outages[index]);
    const rest = ranked.slice(CRITICAL_FAILURES).reduce((sum, index) => sum + costs[index], 0);
    this.restFactor = rest / this.cost();
    return this.score(Infinity);
  }

  /** The score of the routing as it stands, or Infinity once it is known to exceed `limit`. */
  score(limit: number): number {
    const { outages, routing } = this;
    const intact = this.cost();
    if (outages.length === 0) return Math.log(intact);
    if (maxUtilization(routing.state, routing.loadBps) > this.peakAllowed) return Infinity;
    // The intact network counts as one more case, which keeps the mean above zero.
    let total = (1 + this.restFactor) * intact;
    const scoreSoFar = (): number => Math.log(intact) + Math.log(total / (outages.length + 1));
    for (const outage of this.critical) {
      if (scoreSoFar() > limit) return Infinity;
      total += this.under(outage, () => this.cost());
    }
    return scoreSoFar();
  }

  /** Reads something off the routing while a failure lasts. */
  under<T>(outage: MetricUpdate, read: () => T): T {
    const { journal } = this.routing;
    const mark = journal.length;
    this.routing.update(outage);
    const result = read();
    journal.rollBack(mark);
    return result;
  }

  /** `networkCost`, for any knee. */
  private cost(): number {
    const { routing, knee } = this;
    const { loadBps, state } = routing;
    const { propagationCost } = state.network;
    const perSpare = 1 / (1 - knee);
    let cost = 0;
    for (let dir = 0; dir < loadBps.length; dir++) {
      const utilization = loadBps[dir] / state.capacityBps[dir];
      const past = (utilization - knee) * perSpare;
      cost += past <= 0 ? utilization / (1 - utilization) : (knee + past + past * past) * perSpare;
      cost += loadBps[dir] * propagationCost[dir];
    }
    routing.work += loadBps.length / 8;
    return cost;
  }
}
