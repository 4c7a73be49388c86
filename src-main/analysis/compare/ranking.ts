import { MEASURE_WORDS, type Measures } from '../../model/measures.ts';
import type { Trial } from './trial.ts';

/** Losses that differ by less than this part of the offered traffic are a tie, which cost breaks. */
export const LOSS_TIE = 1e-4;

export interface Spread {
  median: number;
  least: number;
  most: number;
}

export interface Entrant {
  label: string;
  strategy: string;
  /** One for each seed. */
  trials: Trial[];
}

export interface Ranked {
  rank: number;
  spreads: Record<keyof Measures, Spread>;
}

export function spreadOf(values: readonly number[]): Spread {
  const sorted = Float64Array.from(values.filter((value) => !Number.isNaN(value))).sort();
  if (sorted.length === 0) return { median: NaN, least: NaN, most: NaN };
  const last = sorted.length - 1;
  const median = (sorted[Math.floor(last / 2)] + sorted[Math.ceil(last / 2)]) / 2;
  return { median, least: sorted[0], most: sorted[last] };
}

/** Best first: by median loss, and by mean cost among those that lose about as much. */
export function rank<E extends Entrant>(entrants: readonly E[]): (E & Ranked)[] {
  const keys = Object.keys(MEASURE_WORDS) as (keyof Measures)[];
  const left = entrants.map((entrant) => {
    const spreads = keys.map((key) => [
      key,
      spreadOf(entrant.trials.map(({ measures }) => measures[key])),
    ]);
    return { ...entrant, spreads: Object.fromEntries(spreads) as Ranked['spreads'] };
  });
  return entrants.map((_, index) => {
    const leastLoss = Math.min(...left.map(({ spreads }) => spreads.lost.median));
    const best = left
      .filter(({ spreads }) => spreads.lost.median <= leastLoss + LOSS_TIE)
      .reduce((a, b) => (b.spreads.meanCost.median < a.spreads.meanCost.median ? b : a));
    left.splice(left.indexOf(best), 1);
    return { ...best, rank: index + 1 };
  });
}
