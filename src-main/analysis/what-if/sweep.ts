// Every failure in turn, once routing has settled.
import { copyGraph } from '../../engine/snapshots/copy.ts';
import { ecmpLoads } from '../../graph/ecmp.ts';
import type { NetworkState } from '../../graph/network-state.ts';
import { InputError } from '../../model/errors.ts';
import { formatNumber } from '../../model/units.ts';
import { ospfOutcome } from './delivery.ts';
import {
  outageOf,
  pairOf,
  singleFailures,
  SINGLE_FAILURE_SETS,
  type Failure,
  type FailureSet,
} from './failures.ts';
import { outcomeOf, worstFirst, type Delivery } from './outcome.ts';
import { SettledRouting } from './settled-routing.ts';
import type { SettledRun } from './settled-run.ts';
import { Tally, type Sweep, type SweptFailure } from './tally.ts';

/** Every pair is examined, but only the worst are listed. */
export const MAX_PAIRS_LISTED = 1000;
const MAX_LINKS_FOR_PAIRS = 2000;
/** Where each pair takes a simulation. */
const MAX_CONFIGURED_LINKS_FOR_PAIRS = 100;

export interface SweepOptions {
  failures?: readonly FailureSet[];
  /** Called after each failure with the share of the work that is done. */
  onProgress?: (fraction: number) => void;
}

export type MeasuredSweep = Sweep & { baseline: Delivery };

/** For a drawn network, under OSPF. */
export function sweepFailures(state: NetworkState, options: SweepOptions = {}): Sweep {
  return sweep(new SettledRouting(state), options);
}

/** The same, with what is lost and how long the rest takes before any failure. */
export function sweepWithDelivery(state: NetworkState, options: SweepOptions = {}): MeasuredSweep {
  const routing = new SettledRouting(state);
  const baseline = ospfOutcome(routing);
  return { ...sweep(routing, options), baseline };
}

/** For a configured network: each failure befalls a copy of the run. */
export function sweepSettled(run: SettledRun, options: SweepOptions = {}): MeasuredSweep {
  const { failures: sets = SINGLE_FAILURE_SETS, onProgress } = options;
  const singles = singleFailures(run.state, sets);
  const paired = linksToPair(run.state, sets, MAX_CONFIGURED_LINKS_FOR_PAIRS);
  const pairs = paired.flatMap((first, index) =>
    paired.slice(index + 1).map((second) => pairOf(first, second)),
  );
  const tally = new Tally(run.state, run.loadBps);
  const examine = (failure: Failure): SweptFailure => {
    const { outcome, loadBps } = run.after(failure.actions);
    const swept = tally.add(failure, outcome, loadBps);
    onProgress?.(tally.counts.examined / (singles.length + pairs.length));
    return swept;
  };
  const failures = [
    ...singles.map(examine),
    ...pairs.map(examine).sort(worstFirst).slice(0, MAX_PAIRS_LISTED),
  ];
  return {
    baseline: run.outcome,
    failures: failures.sort(worstFirst),
    counts: tally.counts,
    worstCases: tally.worstCases(),
  };
}

function sweep(routing: SettledRouting, options: SweepOptions): Sweep {
  const { state } = routing;
  const { failures: sets = SINGLE_FAILURE_SETS, onProgress } = options;
  const singles = singleFailures(state, sets);
  const paired = linksToPair(state, sets, MAX_LINKS_FOR_PAIRS);
  const total = singles.length + (paired.length * (paired.length - 1)) / 2;
  const tally = new Tally(state, routing.loadBps);
  const baseline = outcomeOf(state, routing.loadBps, state.unroutableBps());
  const examine = (failure: Failure, last: Failure, strandedBps: number): SweptFailure => {
    const mark = routing.journal.length;
    const unroutable = baseline.unroutable + (strandedBps + routing.update(outageOf(last)));
    const swept = tally.add(
      failure,
      outcomeOf(state, routing.loadBps, unroutable),
      routing.loadBps,
    );
    routing.journal.rollBack(mark);
    onProgress?.(tally.counts.examined / total);
    return swept;
  };

  /** A site's traffic moves to its other routers, which is more than a change of routes. */
  const examineAfresh = (failure: Failure, node: number): SweptFailure => {
    const failed = copyGraph(state, { shared: [state.network] });
    failed.apply({ at: 0, type: 'node-down', node: state.network.scenario.nodes[node].id });
    const loadBps = ecmpLoads(failed);
    const swept = tally.add(failure, outcomeOf(failed, loadBps, failed.unroutableBps()), loadBps);
    onProgress?.(tally.counts.examined / total);
    return swept;
  };

  const hasSites = state.network.sharedDemands.length > 0;
  const failures = singles.map((failure) =>
    hasSites && failure.node !== undefined
      ? examineAfresh(failure, failure.node)
      : examine(failure, failure, 0),
  );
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
    baseline,
    failures: [...failures, ...pairs].sort(worstFirst),
    counts: tally.counts,
    worstCases: tally.worstCases(),
  };
}

function linksToPair(
  state: NetworkState,
  sets: readonly FailureSet[],
  maxLinks: number,
): Failure[] {
  const paired = sets.includes('pairs') ? singleFailures(state, ['links']) : [];
  if (paired.length <= maxLinks) return paired;
  throw new InputError(
    '',
    `pairs can be swept on up to ${formatNumber(maxLinks)} links, and this network has ${formatNumber(paired.length)}.`,
  );
}
