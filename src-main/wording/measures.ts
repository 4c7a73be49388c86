// The figures by which runs are compared, and how they are named and written.
import { formatBits, formatNumber, formatPercent, formatRate, formatTime } from '../model/units.ts';
import { hadOverload } from './optimum-gap.ts';

/** Less is better in each. Infinity is "never settled", and NaN is "does not apply". */
export interface Measures {
  /** As a part of the offered traffic. */
  lost: number;
  lostBits: number;
  /** In packet mode: the part of the offered traffic that is still in a backlog at the end. */
  queued: number;
  /** Of the slowest incident, in seconds. */
  convergence: number;
  /** The mean over the run, in seconds. */
  delay: number;
  meanCost: number;
  /** The highest utilization, leaving out the worst second. */
  peak: number;
  /** The highest utilization at the end. */
  finalPeak: number;
  /** At the end: how far the cost is above the optimum's, as a part of it. NaN under overload. */
  gap: number;
  loopSeconds: number;
  controlBps: number;
}

/** A measure over several seeds. */
export interface Spread {
  median: number;
  least: number;
  most: number;
}

interface MeasureWords {
  label: string;
  hint: string;
  format(value: number): string;
}

/** A percentage that keeps small losses apart from none. */
function smallPercent(fraction: number): string {
  if (fraction > 0 && fraction < 1e-6) return '<0.0001%';
  return `${formatNumber(100 * fraction)}%`;
}

export const MEASURE_WORDS: Record<keyof Measures, MeasureWords> = {
  lost: {
    label: 'Lost',
    hint: 'The part of the offered traffic that never arrived.',
    format: smallPercent,
  },
  lostBits: { label: 'Lost bits', hint: 'All the traffic that never arrived.', format: formatBits },
  queued: {
    label: 'Queued',
    hint: 'The part of the offered traffic still waiting at overloaded links at the end. It ranks as lost.',
    format: smallPercent,
  },
  convergence: {
    label: 'Convergence',
    hint: 'How long routing went on changing after the slowest incident.',
    format: (seconds) => (seconds === Infinity ? 'never' : formatTime(seconds)),
  },
  delay: {
    label: 'Delay',
    hint: 'The mean time from end to end, over the delivered traffic.',
    format: formatTime,
  },
  meanCost: {
    label: 'Mean cost',
    hint: 'The mean number of packets queued, over the whole run. It breaks ties in lost traffic. Empty if a link was overloaded, however briefly: it is then only a penalty.',
    format: formatNumber,
  },
  peak: {
    label: 'Peak load',
    hint: 'The utilization of the busiest link at its worst, leaving out the worst second.',
    format: (peak) => formatPercent(peak),
  },
  finalPeak: {
    label: 'Final load',
    hint: 'The utilization of the busiest link at the end.',
    format: (peak) => formatPercent(peak),
  },
  gap: {
    label: 'Above optimum',
    hint: 'How far the cost at the end is above the least that any routing could reach. Empty if a link is overloaded, or routes drop traffic.',
    format: (gap) =>
      gap >= 9 ? `${formatNumber(gap + 1)}×` : formatPercent(Math.abs(gap) < 5e-4 ? 0 : gap, 1),
  },
  loopSeconds: {
    label: 'In loops',
    hint: 'The time during which some route formed a loop.',
    format: formatTime,
  },
  controlBps: {
    label: 'Control',
    hint: 'The mean rate of routing messages, over all links.',
    format: formatRate,
  },
};

/** The columns of a ranking, wherever it is shown: first what customers feel. */
const RANKING_COLUMNS = [
  'lost',
  'queued',
  'delay',
  'peak',
  'finalPeak',
  'convergence',
  'loopSeconds',
  'controlBps',
  'meanCost',
  'gap',
] as const;

export type RankingColumn = (typeof RANKING_COLUMNS)[number];

/** Those columns, less the backlog where nobody has one. */
export function rankingColumns(
  rows: readonly { spreads: { queued: { most: number } } }[],
): RankingColumn[] {
  const queued = rows.some(({ spreads }) => spreads.queued.most > 0);
  return RANKING_COLUMNS.filter((measure) => queued || measure !== 'queued');
}

/** A row's figure as a ranking shows it: a mean cost that holds a penalty for overload is left out. */
export function shownSpread(
  row: {
    spreads: Record<keyof Measures, Spread>;
    trials: readonly { result: Parameters<typeof hadOverload>[0] }[];
  },
  measure: keyof Measures,
): Spread {
  const { spreads, trials } = row;
  if (measure !== 'meanCost') return spreads[measure];
  const overloaded = trials.filter(({ result }) => hadOverload(result)).length;
  if (overloaded === 0) return spreads.meanCost;
  const median = overloaded < trials.length / 2 ? spreads.meanCost.median : NaN;
  return { median, least: NaN, most: NaN };
}

/** Losses that differ by no more than this part of the offered traffic are a tie, which cost breaks. */
export const LOSS_TIE = 1e-4;

export const RANKING_RULE = `Least lost first. Losses within ${smallPercent(LOSS_TIE)} of the traffic are a tie, which the lower mean cost wins.`;

/** The controller that sees everything is the yardstick, and not a protocol that could be deployed. */
export const YARDSTICK = 'optimal';

export function formatMeasure(measure: keyof Measures, value: number): string {
  return Number.isNaN(value) ? '–' : MEASURE_WORDS[measure].format(value);
}
