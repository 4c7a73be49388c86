import { copyGraph } from '../../engine/snapshots/copy.ts';
import { trafficByDestination } from '../../graph/ecmp.ts';
import { maxUtilization } from '../../graph/link-cost.ts';
import { outageOf, type Failure } from './failures.ts';
import type { Measure, Objective } from './objectives.ts';
import type { MetricUpdate, Sending, SettledRouting } from './settled-routing.ts';

/** How many failures are simulated for each move. */
const CRITICAL_FAILURES = 8;
/** A failure that was costly stays critical for a while, or the search would undo its own cure. */
const CRITICALITY_DECAY = 0.9;

interface Outage {
  readonly metrics: MetricUpdate;
  readonly takeover: readonly Sending[];
}

/**
 * The score that tuning lowers: the logarithm of the objective, plus that of its mean under the
 * failures, so that a tenth off either is worth the same. Trying every failure for every move would
 * take too long, so between reviews only the worst are tried, and the others are taken to add
 * what they did before (Fortz and Thorup, "Robust optimization of OSPF/IS-IS weights").
 */
export class TuningGoal {
  /** The failures that are tried for each move, the worst first. */
  critical: Outage[] = [];

  private readonly routing: SettledRouting;
  private readonly outages: Outage[];
  private readonly concern: number[];
  private readonly power: number;
  /** What the other failures add to the mean, as a multiple of what the intact network does. */
  private restFactor = 0;
  /** Guarding against failures must not overload a network in which nothing has failed. */
  private readonly peakAllowed: number;
  private measure: Measure;

  constructor(routing: SettledRouting, objective: Objective, failures: readonly Failure[]) {
    this.routing = routing;
    this.outages = failures.map((failure) => ({
      metrics: outageOf(failure),
      takeover: takeoverOf(routing, failure),
    }));
    this.concern = failures.map(() => 0);
    this.power = objective.failurePower;
    this.measure = objective.exact;
    this.peakAllowed = Math.max(1, maxUtilization(routing.state, routing.loadBps)) * (1 + 1e-9);
  }

  /** Goes by `measure` from now on. Tries every failure, picks the critical ones, and gives the score. */
  review(measure: Measure): number {
    const { outages, concern, routing } = this;
    this.measure = measure;
    const intact = measure(routing);
    const weights = outages.map((outage) => this.weightOf(outage, intact));
    const total = weights.reduce((sum, weight) => sum + weight, Number.MIN_VALUE);
    weights.forEach(
      (weight, index) => (concern[index] = CRITICALITY_DECAY * concern[index] + weight / total),
    );
    const ranked = [...outages.keys()].sort((a, b) => concern[b] - concern[a]);
    this.critical = ranked.slice(0, CRITICAL_FAILURES).map((index) => outages[index]);
    this.restFactor = ranked.slice(CRITICAL_FAILURES).reduce((sum, each) => sum + weights[each], 0);
    return this.score(Infinity);
  }

  /** The score of the routing as it stands, or Infinity once it is known to exceed `limit`. */
  score(limit: number): number {
    const { outages, routing, power } = this;
    const intact = this.measure(routing);
    if (outages.length === 0) return Math.log(intact);
    if (maxUtilization(routing.state, routing.loadBps) > this.peakAllowed) return Infinity;
    // The intact network counts as one more case, which keeps the mean above zero.
    let total = 1 + this.restFactor;
    const scoreSoFar = (): number =>
      2 * Math.log(intact) + Math.log(total / (outages.length + 1)) / power;
    for (const outage of this.critical) {
      if (scoreSoFar() > limit) return Infinity;
      total += this.weightOf(outage, intact);
    }
    return scoreSoFar();
  }

  /** Reads something off the routing while a failure lasts. */
  under<T>(outage: Outage, read: () => T): T {
    const { journal } = this.routing;
    const mark = journal.length;
    this.routing.update(outage.metrics);
    this.routing.resend(outage.takeover);
    const result = read();
    journal.rollBack(mark);
    return result;
  }

  private weightOf(outage: Outage, intact: number): number {
    return (this.under(outage, () => this.measure(this.routing)) / intact) ** this.power;
  }
}

/** How the traffic of a failed router's site moves to the others there. */
function takeoverOf({ state, trees }: SettledRouting, { node: failed }: Failure): Sending[] {
  const { network } = state;
  const router = failed === undefined ? undefined : network.scenario.nodes[failed];
  if (router?.site === undefined || network.sharedDemands.length === 0) return [];
  const after = copyGraph(state, { shared: [network] });
  after.apply({ at: 0, type: 'node-down', node: router.id });
  const rows = trafficByDestination(after);
  return trees.flatMap((tree) =>
    [...tree.sendingBps].flatMap((before, node) => {
      const bps = rows.get(tree.destination)?.[node] ?? 0;
      return bps === before ? [] : { tree, node, bps };
    }),
  );
}
