// Every failure in turn, under OSPF's settled routing.
import { bothDirs, forwardDir } from '../../graph/direction.ts';
import type { NetworkState } from '../../graph/network-state.ts';
import { InputError } from '../../model/errors.ts';
import type { Action } from '../../model/events.ts';
import { formatNumber } from '../../model/units.ts';
import { ospfOutcome, type Delivery } from './delivery.ts';
import {
  cutOffBy,
  outageOf,
  pairOf,
  singleFailures,
  SINGLE_FAILURE_SETS,
  type Failure,
  type FailureSet,
} from './failures.ts';
import { NOISE, outcomeOf, worstFirst, type Outcome } from './outcome.ts';
import { SettledRouting } from './settled-routing.ts';

/** Every pair is examined, but only the worst are listed. */
export const MAX_PAIRS_LISTED = 1000;
const MAX_LINKS_FOR_PAIRS = 2000;

export interface SweptFailure extends Outcome, Pick<Failure, 'kind' | 'id' | 'name'> {
  /** The events that bring it about. */
  actions: Action[];
  /** The ids of the routers that it separates from the rest. */
  cutOff: string[];
}

export interface WorstCase {
  link: string;
  /** The highest utilization under any failure or none, `[from→to, to→from]`. */
  utilization: [number, number];
  /** The failure that brings the higher of the two about. Null if none makes the link busier. */
  under: SweptFailure | null;
}

export interface Sweep {
  baseline: Outcome;
  /** Worst first. */
  failures: SweptFailure[];
  /** How many failures were examined, and of those how many cut sites off or overload a link. */
  counts: { examined: number; cuttingOff: number; overloading: number };
  /** For each link that is up. */
  worstCases: WorstCase[];
}

export interface SweepOptions {
  failures?: readonly FailureSet[];
  /** Called after each failure with the share of the work that is done. */
  onProgress?: (fraction: number) => void;
}

export type MeasuredSweep = Sweep & { baseline: Delivery };

export function sweepFailures(state: NetworkState, options: SweepOptions = {}): Sweep {
  return sweep(new SettledRouting(state), options);
}

/** The same, with what is lost and how long the rest takes before any failure. */
export function sweepWithDelivery(state: NetworkState, options: SweepOptions = {}): MeasuredSweep {
  const routing = new SettledRouting(state);
  const baseline = ospfOutcome(routing);
  return { ...sweep(routing, options), baseline };
}

function sweep(routing: SettledRouting, options: SweepOptions): Sweep {
  const { state } = routing;
  const { failures: sets = SINGLE_FAILURE_SETS, onProgress } = options;
  const singles = singleFailures(state, sets);
  const paired = sets.includes('pairs') ? singleFailures(state, ['links']) : [];
  if (paired.length > MAX_LINKS_FOR_PAIRS) {
    throw new InputError(
      '',
      `pairs can be swept on up to ${formatNumber(MAX_LINKS_FOR_PAIRS)} links, and this network has ${formatNumber(paired.length)}.`,
    );
  }
  const total = singles.length + (paired.length * (paired.length - 1)) / 2;
  const tally = new Tally(routing);
  const examine = (failure: Failure, last: Failure, strandedBps: number): SweptFailure => {
    const mark = routing.journal.length;
    const swept = tally.add(failure, strandedBps + routing.update(outageOf(last)));
    routing.journal.rollBack(mark);
    onProgress?.(tally.counts.examined / total);
    return swept;
  };

  const failures = singles.map((failure) => examine(failure, failure, 0));
  let pairs: SweptFailure[] = [];
  paired.forEach((first, index) => {
    const strandedBps = routing.update(outageOf(first));
    for (const second of paired.slice(index + 1)) {
      pairs.push(examine(pairOf(first, second), second, strandedBps));
    }
    routing.journal.rollBack(0);
    pairs = pairs.sort(worstFirst).slice(0, MAX_PAIRS_LISTED);
  });
  return {
    baseline: tally.baseline,
    failures: [...failures, ...pairs].sort(worstFirst),
    counts: tally.counts,
    worstCases: tally.worstCases(),
  };
}

/** Reads each failure's figures off the routing, and keeps the totals. */
class Tally {
  readonly baseline: Outcome;
  readonly counts = { examined: 0, cuttingOff: 0, overloading: 0 };
  private readonly routing: SettledRouting;
  /** By direction. */
  private readonly worstBps: Float64Array;
  private readonly worstUnder: WorstCase['under'][] = [];

  constructor(routing: SettledRouting) {
    this.routing = routing;
    this.baseline = outcomeOf(routing.state, routing.loadBps, routing.state.unroutableBps());
    this.worstBps = routing.loadBps.slice();
  }

  add(failure: Failure, strandedBps: number): SweptFailure {
    const { state, loadBps } = this.routing;
    const { worstBps, counts } = this;
    const { kind, id, name, actions } = failure;
    const outcome = outcomeOf(state, loadBps, this.baseline.unroutable + strandedBps);
    const cutOff = cutOffBy(state, failure).map((node) => state.network.scenario.nodes[node].id);
    counts.examined++;
    if (cutOff.length > 0) counts.cuttingOff++;
    if (outcome.overload > 0) counts.overloading++;
    const swept = { kind, id, name, ...outcome, cutOff, actions };
    for (let dir = 0; dir < loadBps.length; dir++) {
      if (loadBps[dir] <= worstBps[dir] * (1 + NOISE)) continue;
      worstBps[dir] = loadBps[dir];
      this.worstUnder[dir] = swept;
    }
    return swept;
  }

  worstCases(): WorstCase[] {
    const { state } = this.routing;
    return state.network.scenario.links.flatMap(({ id }, link): WorstCase[] => {
      if (!state.linkUp(link)) return [];
      const [forth, back] = bothDirs(link).map(
        (dir) => this.worstBps[dir] / state.capacityBps[dir],
      );
      const under = this.worstUnder[forwardDir(link) + Number(back > forth)] ?? null;
      return [{ link: id, utilization: [forth, back], under }];
    });
  }
}
