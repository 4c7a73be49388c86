// Measurements over time. A pair that was measured ten times is one demand or one link, not ten.
import { quote } from '../../model/errors.ts';
import { checkCount } from '../../model/scenario.ts';
import type { DraftDemand, Warn } from '../draft.ts';
import { looseName } from '../names.ts';
import { count, some } from '../wording.ts';
import { readNumber } from './numbers.ts';
import { rateUnitIn } from './quantities.ts';
import { indexesOf, type Cell, type Row, type Table } from './table.ts';

const MONTH =
  'jan(uary)?|feb(ruary)?|mar(ch)?|apr(il)?|may|june?|july?|aug(ust)?|sep(t|tember)?|oct(ober)?|nov(ember)?|dec(ember)?';
const WEEKDAY = '(mon|tues?|wed(nes)?|thu(rs)?|fri|sat(ur)?|sun)(day)?';
const TIME = new RegExp(
  [
    String.raw`(^|[ _])((19|20)\d\d([-/.年년] ?\d|[ -]?[qw]\d)|\d\d?[-/.]\d\d?[-/.](19|20)\d\d)`,
    String.raw`^(19|20)\d\d[01]\d[0-3]\d[-T_ ][0-2]\d[0-5]\d`,
    String.raw`(^|[ _])\d\d?(:\d\d){1,2}(?![:\da-f])`,
    String.raw`^(\d\d?[ .-]+)?(${MONTH}|${WEEKDAY})([ ,.-]+\d{1,4})*( \(.*\))?$`,
    String.raw`^\d\d? ?[ap]m$|^\d\d?[月월時时시]`,
  ].join('|'),
  'i',
);

const NUMBERED_TIME = /^(t|h|q|hour|day|week|month|sample|slot)[ _]?\d+( \(.*\))?$|^\d\d? ?h$/i;

/** Whether the cell is a date or a time, in any of the usual notations. */
export function isTimestamp(cell: Cell): boolean {
  return typeof cell === 'string' && cell.length < 80 && TIME.test(cell);
}

/** Also a name such as "t1" or "Week 12", which elsewhere could be a router's. */
export function namesTime(cell: Cell): boolean {
  return isTimestamp(cell) || NUMBERED_TIME.test(`${cell}`);
}

/** Rows with a column for each time, as a row for each time. The rate is the first column. */
export function withSamplesInRows(table: Table): Table {
  const samples = indexesOf(table.columns, 'sample');
  checkCount('demands', samples.length * table.rows.length);
  const others = table.columns.flatMap(({ field }, index) =>
    field && field !== 'sample' ? index : [],
  );
  const first = table.columns[samples[0]];
  const rate = { ...first, field: 'rate' as const };
  const rows = table.rows.flatMap(({ place, cells }) =>
    samples.flatMap((index): Row[] => {
      const { header, unit = first.unit } = table.columns[index];
      const cell =
        unit !== first.unit && readNumber(cells[index])?.unit === ''
          ? `${cells[index]} ${unit}`
          : cells[index];
      if (cell === undefined) return [];
      return [
        {
          place: `${place}, under ${quote(header)}`,
          cells: [cell, header, ...others.map((at) => cells[at])],
        },
      ];
    }),
  );
  const time = { header: 'Time', field: 'time' as const };
  return {
    ...table,
    rows,
    matrix: true,
    columns: [rate, time, ...others.map((at) => table.columns[at])],
  };
}

const PAIR = /^(.+?) ?(?:->|→|=>|>| to ) ?(.+?)(?: [([].*)?$/;

/** A row for each time and a column for each pair, such as "Oslo->Bergen", as a list. */
export function pairColumnsTable(table: Table): Table | undefined {
  const pairs = table.columns.map(({ header }) => (header.length < 200 ? PAIR.exec(header) : null));
  const paired = pairs.filter((pair) => pair !== null);
  if (paired.length < Math.max(2, pairs.length - 2)) return undefined;
  const units = new Set(paired.map(([header]) => rateUnitIn(header)));
  if (units.size > 1) return undefined;
  checkCount('demands', paired.length * table.rows.length);
  const rows = table.rows.flatMap(({ place, cells }) =>
    pairs.flatMap((pair, index): Row[] => {
      if (!pair || cells[index] === undefined) return [];
      return [
        {
          place: `${place}, under ${quote(pair[0])}`,
          cells: [pair[1], pair[2], cells[index], place],
        },
      ];
    }),
  );
  const columns: Table['columns'] = [
    { header: 'From', field: 'from' },
    { header: 'To', field: 'to' },
    { header: 'Cells', field: 'rate', unit: [...units][0] },
    { header: 'Rows', field: 'time' },
  ];
  return { ...table, columns, rows, matrix: true };
}

export function timeOf({ cells }: Row, indexes: readonly number[]): string {
  return indexes.map((index) => cells[index]).join(' ');
}

export interface Sample<T> {
  value: T;
  time: string;
}

/** For each series, its values at each of its times. */
function inSeries<T>(samples: readonly Sample<T>[], seriesOf: (value: T) => unknown[]): T[][][] {
  const series = Map.groupBy(samples, ({ value }) => seriesOf(value).join('\n'));
  return [...series.values()].map((each) =>
    [...Map.groupBy(each, ({ time }) => time).values()].map((moment) =>
      moment.map(({ value }) => value),
    ),
  );
}

/** Whether most rows belong to a series with several times. */
function mostlyRepeated(series: readonly unknown[][][], rows: number): boolean {
  return series.filter((moments) => moments.length > 1).flat(2).length > rows / 2;
}

/** A series for each pair, or for each of its named flows if they are never sampled together. */
function demandSeries(samples: readonly Sample<DraftDemand>[]): DraftDemand[][][] {
  const pairOf = ({ from, to, priority }: DraftDemand): unknown[] => [
    looseName(`${from}`),
    looseName(`${to}`),
    priority,
  ];
  const byPair = inSeries(samples, pairOf);
  const together = byPair.some((moments) => moments.some((moment) => moment.length > 1));
  if (together || samples[0]?.value.id === undefined) return byPair;
  const byFlow = inSeries(samples, (demand) => [...pairOf(demand), demand.id]);
  return mostlyRepeated(byFlow, samples.length) ? byFlow : byPair;
}

/** Each pair's traffic at its own peak. Rows of one time, such as classes of traffic, add up. */
export function peakDemands(samples: readonly Sample<DraftDemand>[], warn: Warn): DraftDemand[] {
  const all = samples.map(({ value }) => value);
  const series = demandSeries(samples);
  const repeated = series.filter((moments) => moments.length > 1);
  const named =
    all.every(({ id }) => id !== undefined) && new Set(all.map(({ id }) => id)).size === all.length;
  if (repeated.length === 0 || (named && !mostlyRepeated(series, all.length))) return all;
  const total = (moment: DraftDemand[]): number => moment.reduce((sum, { rate }) => sum + rate, 0);
  const most = repeated.reduce((longest, moments) => Math.max(longest, moments.length), 0);
  warn(
    `The traffic is samples over time, up to ${most.toLocaleString('en-US')} for a pair of routers. Took each pair's peak. ` +
      'If the rows should add up instead, leave out the column of times.',
  );
  return series.flatMap((moments) =>
    moments.reduce((peak, each) => (total(each) > total(peak) ? each : peak)),
  );
}

/** Says where rows without a time or an id add up, since they may be samples all the same. */
export function warnOfRepeats(demands: readonly DraftDemand[], warn: Warn): void {
  const targets = new Map<unknown, Set<unknown>>();
  const repeats = demands.filter(({ from, to, id, priority }) => {
    const seen = targets.get(from) ?? new Set();
    if (seen.size === 0) targets.set(from, seen);
    const key = (id ?? priority) === undefined ? to : `${to}\n${id}\n${priority}`;
    return seen.size === seen.add(key).size;
  });
  if (repeats.length === 0) return;
  warn(
    `Added ${count(repeats.length, 'row')} to earlier traffic between the same routers: ${some(repeats.map(({ place }) => place))}. ` +
      'If they are samples over time, map a column as the time, and the peak is taken.',
  );
}

/**
 * One row for each link, where the whole table is repeated at several times. Parallel links that
 * only carry different dates are no such table: their dates are not shared with the other links.
 */
export function latestLinks<T>(
  samples: readonly Sample<T>[],
  linkOf: (value: T) => unknown[],
  warn: Warn,
): T[] {
  const series = inSeries(samples, linkOf);
  const times = new Set(samples.map(({ time }) => time));
  const complete = series.filter((moments) => moments.length > Math.max(1, times.size / 2));
  if (complete.length <= series.length / 2) return samples.map(({ value }) => value);
  warn(
    `The links are listed at ${count(times.size, 'time')}. Took each link's last sample. ` +
      'If the rows are parallel links, leave out the column of times.',
  );
  return series.flatMap((moments) => moments[moments.length - 1]);
}
