// What tuning came to, as the screen and the command line both show it.
import { formatMeasure } from './measures.ts';
import { formatNumber, formatPercent } from './units.ts';

interface Figures {
  cost: number;
  maxUtilization: number;
  underFailures?: {
    maxUtilization: number;
    meanCost: number;
    overloading: number;
    examined: number;
  };
}

export const TUNING_COLUMNS = ['Before', 'After', 'Optimum'];

/** Each row is a name, and a figure for each of `TUNING_COLUMNS`. */
export function tuningRows(found: Record<'before' | 'after' | 'optimum', Figures>): string[][] {
  const { before, after, optimum } = found;
  const all = [before, after, optimum];
  const gaps = [before, after].map(({ cost }) => formatMeasure('gap', cost / optimum.cost - 1));
  const rows = [
    ['Peak utilization', ...all.map((each) => formatPercent(each.maxUtilization))],
    ['Cost', ...all.map((each) => formatNumber(each.cost))],
    ['Above optimum', ...gaps, '–'],
  ];
  const failed = [before, after].flatMap((each) => each.underFailures ?? []);
  if (failed.length === 0) return rows;
  return [
    ...rows,
    ['Peak in a failure', ...failed.map((each) => formatPercent(each.maxUtilization)), '–'],
    ['Mean cost in one', ...failed.map((each) => formatNumber(each.meanCost)), '–'],
    [
      'Failures that overload',
      ...failed.map((each) => `${each.overloading} of ${each.examined}`),
      '–',
    ],
  ];
}
