// What tuning came to, as the screen and the command line both show it.
import { formatMeasure } from './measures.ts';
import { gapToOptimum } from './optimum-gap.ts';
import { outcomeRows, type Figures } from './outcome-table.ts';
import { formatPercent } from '../model/units.ts';

interface TunedFigures extends Figures {
  underFailures?: { maxUtilization: number; overloading: number; examined: number };
}

export const TUNING_COLUMNS = ['Before', 'After', 'Optimum'];

/** Each row is a name, and a figure for each of `TUNING_COLUMNS`. */
export function tuningRows(
  found: Record<'before' | 'after' | 'optimum', TunedFigures>,
): string[][] {
  const { before, after, optimum } = found;
  const rows = outcomeRows([before, after, optimum]);
  const gaps = [before, after].map((each) => gapToOptimum(each, optimum));
  if (!gaps.every(Number.isNaN)) {
    rows.push(['Above optimum', ...gaps.map((gap) => formatMeasure('gap', gap)), '–']);
  }
  const failed = [before, after].flatMap((each) => each.underFailures ?? []);
  if (failed.length === 0) return rows;
  return [
    ...rows,
    ['Peak in a failure', ...failed.map((each) => formatPercent(each.maxUtilization)), '–'],
    [
      'Failures that overload',
      ...failed.map((each) => `${each.overloading} of ${each.examined}`),
      '–',
    ],
  ];
}

/** For each new metric, the number of the change that it is part of, from 1. */
export function changeNumbers(changes: readonly { link: string }[], bothEnds: boolean): number[] {
  let number = 0;
  return changes.map(({ link }, index) =>
    bothEnds && link === changes[index - 1]?.link ? number : ++number,
  );
}
