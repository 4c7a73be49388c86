import {
  LOSS_TIE,
  MEASURE_WORDS,
  YARDSTICK,
  type Measures,
  type Spread,
} from '../../wording/measures.ts';
import type { Trial } from './trial.ts';

/** Costs within this part of each other are level. */
export const COST_TIE = 0.01;
/** The correction for unequal traffic is only approximate for loss on overloaded links. */
const CORRECTION_ERROR = 0.01;
/** Amounts of traffic that differ by less than this part are the same, added up in another order. */
const SAME_TRAFFIC = 1e-6;

export interface Measured {
  label: string;
  strategy: string;
  /** One for each seed. */
  trials: Trial[];
}

export interface Ranked {
  rank: number;
  /** True if it was offered traffic unlike another's, and its figures are those without the excess. */
  corrected: boolean;
  spreads: Record<keyof Measures, Spread>;
  /** Lost or still queued: what it is ranked by. */
  undelivered: Spread;
}

export function spreadOf(values: readonly number[]): Spread {
  const sorted = Float64Array.from(values.filter((value) => !Number.isNaN(value))).sort();
  if (sorted.length === 0) return { median: NaN, least: NaN, most: NaN };
  const last = sorted.length - 1;
  const median = (sorted[Math.floor(last / 2)] + sorted[Math.ceil(last / 2)]) / 2;
  return { median, least: sorted[0], most: sorted[last] };
}

/** The median part of the traffic that had no path at all. */
export function pathlessOf(trials: readonly Trial[]): number {
  return spreadOf(trials.map(({ pathless }) => pathless)).median;
}

/** Whether chance offered any contender more or less than another with the same seed. */
function offeredUnlike(contenders: readonly Measured[]): boolean {
  return contenders.some(({ trials }) =>
    trials.some(
      ({ excess }, seed) => Math.abs(excess - contenders[0].trials[seed]?.excess) > SAME_TRAFFIC,
    ),
  );
}

/** Best first: by median traffic not delivered, and by mean cost among those that lose about as much. */
export function rank<E extends Measured>(contenders: readonly E[]): (E & Ranked)[] {
  const keys = Object.keys(MEASURE_WORDS) as (keyof Measures)[];
  const unlike = offeredUnlike(contenders);
  const left = contenders.map((contender) => {
    const { trials } = contender;
    const corrected = unlike && trials.some(({ excess }) => Math.abs(excess) > SAME_TRAFFIC);
    const figures = trials.map(({ measures, nominal }) =>
      corrected ? { ...measures, ...nominal } : measures,
    );
    const spreads = keys.map((key) => [key, spreadOf(figures.map((each) => each[key]))]);
    return {
      ...contender,
      corrected,
      spreads: Object.fromEntries(spreads) as Ranked['spreads'],
      undelivered: spreadOf(figures.map(({ lost, queued }) => lost + queued)),
    };
  });
  // Dropping traffic a moment sooner lowers a cost a little, which is no way to beat the optimum.
  const cost = ({ strategy, spreads }: (typeof left)[number]): number =>
    spreads.meanCost.median * (strategy === YARDSTICK ? 1 - COST_TIE : 1);
  const lossAtWorst = ({
    undelivered: { median },
    corrected,
    trials,
  }: (typeof left)[number]): number =>
    median + (corrected ? CORRECTION_ERROR * Math.max(0, median - pathlessOf(trials)) : 0);
  return contenders.map((_, index) => {
    const minLoss = Math.min(...left.map(lossAtWorst));
    const best = left
      .filter(({ undelivered }) => undelivered.median <= minLoss + LOSS_TIE)
      .reduce((a, b) => (cost(b) < cost(a) ? b : a));
    left.splice(left.indexOf(best), 1);
    return { ...best, rank: index + 1 };
  });
}
