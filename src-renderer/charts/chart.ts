// A time chart's data, and its translation for uPlot.
import uPlot from 'uplot';
import { formatClock } from '../../src-main/model/units.ts';
import { seriesColour, token } from '../ui/theme.svelte.ts';
import type { Tone } from '../ui/types.ts';

export interface Series {
  label: string;
  /** Seconds, ascending. Series need not share their times. */
  times: ArrayLike<number>;
  /** NaN leaves a gap. */
  values: ArrayLike<number>;
  /** A CSS colour or a design token. By default, the next of the series colours. */
  colour?: string;
  /** For a yardstick, such as the optimum. */
  dashed?: boolean;
  filled?: boolean;
}

export interface ChartMark {
  at: number;
  label: string;
  tone?: Tone;
}

export interface ChartScale {
  format: (value: number) => string;
  /** The axis reaches at least from `min` to `max`, and further if the data does. */
  min?: number;
  max?: number;
  /** The axis stops here, so that a spike does not flatten all the rest. Zooming in lifts it. */
  ceiling?: number;
  /** Turns logarithmic when the values span orders of magnitude, as cost does under overload. */
  log?: boolean;
}

const TIME_STEPS = [
  0.001, 0.002, 0.005, 0.01, 0.02, 0.05, 0.1, 0.2, 0.5, 1, 2, 5, 10, 15, 30, 60, 120, 300, 600,
  1800, 3600, 7200, 21_600, 86_400, 864_000,
];

export function colourOf(series: Series, index: number): string {
  return series.colour ?? seriesColour(index);
}

/** The index of the last time at or before `at`, or -1. */
function indexAt(times: ArrayLike<number>, at: number): number {
  let [low, high] = [0, times.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (times[middle] <= at) low = middle + 1;
    else high = middle;
  }
  return low - 1;
}

/** A value holds until the next one. */
export function valueAt({ times, values }: Series, at: number): number {
  return values[indexAt(times, at)] ?? NaN;
}

export function align(series: readonly Series[], positiveOnly: boolean): uPlot.AlignedData {
  const shared = series.every(({ times }) => times === series[0].times);
  const times = shared
    ? Array.from(series[0]?.times ?? [])
    : [...new Set(series.flatMap((each) => Array.from(each.times)))].sort((a, b) => a - b);
  const columns = series.map((each) =>
    times.map((at, index) => {
      const value = shared ? each.values[index] : valueAt(each, at);
      return Number.isFinite(value) && (value > 0 || !positiveOnly) ? value : null;
    }),
  );
  return [times, ...columns];
}

export function spansMagnitudes(
  series: readonly Series[],
  [from, to]: readonly number[] = [0, Infinity],
): boolean {
  let [least, most] = [Infinity, 0];
  for (const { times, values } of series) {
    for (let index = indexAt(times, to); index >= 0 && !(times[index + 1] < from); index--) {
      if (values[index] > 0)
        [least, most] = [Math.min(least, values[index]), Math.max(most, values[index])];
    }
  }
  return most > 30 * least;
}

function valueRange(
  { min = 0, max, ceiling = Infinity }: ChartScale,
  logarithmic: boolean,
): uPlot.Range.Function {
  return (_, least, most) => {
    if (logarithmic)
      return [10 ** Math.floor(Math.log10(least)), 10 ** Math.ceil(Math.log10(most))];
    const low =
      (least ?? min) >= min
        ? min
        : Math.max(Math.min(0, least), least - 0.1 * (most - least || min - least));
    const high = max !== undefined && (most ?? 0) <= max * (1 + 1e-9) ? max : (most ?? 0) * 1.12;
    return [low, high > low ? Math.min(high, ceiling) : low + 1];
  };
}

export function chartOptions(
  series: readonly Series[],
  scale: ChartScale,
  logarithmic: boolean,
): Omit<uPlot.Options, 'width' | 'height'> {
  const axis: uPlot.Axis = {
    font: `10px ${token('--font')}`,
    stroke: token('--text-muted'),
    grid: { stroke: token('--border'), width: 1 },
    ticks: { show: false },
    gap: 4,
  };
  return {
    legend: { show: false },
    padding: [8, 16, 0, 0],
    scales: {
      x: { time: false },
      y: { distr: logarithmic ? 3 : 1, range: valueRange(scale, logarithmic) },
    },
    axes: [
      {
        ...axis,
        size: 21,
        gap: 7,
        space: 58,
        grid: { show: false },
        incrs: TIME_STEPS,
        values: (_, ticks, __, ___, step) =>
          ticks.map((at) => formatClock(at, Math.max(0, Math.ceil(-Math.log10(step))))),
      },
      {
        ...axis,
        size: 50,
        space: 26,
        ...(logarithmic && {
          filter: (_, ticks) => ticks,
          splits: (_, __, low, high) => {
            const decades = Math.round(Math.log10(high / low));
            const stride = Math.ceil(decades / 4);
            return Array.from(
              { length: decades / stride + 1 },
              (_, step) => low * 10 ** (step * stride),
            );
          },
        }),
        values: (_, ticks) => ticks.map((value) => scale.format(value).replace(/\.0+(?=%)/, '')),
      },
    ],
    series: [
      {},
      ...series.map((each, index): uPlot.Series => {
        const stroke = token(colourOf(each, index));
        return {
          stroke,
          width: 1.5,
          dash: each.dashed ? [5, 4] : undefined,
          fill: each.filled ? `color-mix(in srgb, ${stroke} 12%, transparent)` : undefined,
          paths: uPlot.paths.stepped?.({ align: 1 }),
          points: { show: false },
        };
      }),
    ],
  };
}
