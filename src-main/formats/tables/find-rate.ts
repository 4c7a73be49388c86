// A table of traffic often has several columns that could be its rate: "Flow", "Avg", "Peak", "Mbps".
import type { ColumnProfile } from './column-values.ts';
import { FIELDS } from './fields.ts';
import { readNumber } from './numbers.ts';
import { countsPacketsOrBytes, isRateUnit } from './quantities.ts';
import { isUncalculated, mostly } from './table.ts';

const HEADERS = FIELDS.demands.get('rate')?.headers ?? [];
const BELOW_PEAK = /\b(avg|average|mean|median|min(imum)?|off.?peak)\b/i;
const PEAK = /\b(peak|max(imum)?|busy|p95|95th)\b/i;

const wordsOf = (header: string): string => header.replace(/_|(?<=[a-z])(?=[A-Z])/g, ' ');

export function namesPeak(header: string): boolean {
  return PEAK.test(wordsOf(header)) && !BELOW_PEAK.test(wordsOf(header));
}

/** A header that is only a unit, such as "Gbps", still says what the column measures. */
export function isOnlyUnit({ keys }: ColumnProfile): boolean {
  return /^(in|out)?$/.test(keys[0] ?? '-');
}

/** What speaks against the column, the weightiest first. Nothing if its header names no rate. */
function doubtsOf(each: ColumnProfile, next: ColumnProfile | undefined): number[] | undefined {
  const { column, keys, values } = each;
  const named = HEADERS.findIndex((header) => keys.some((key) => header.test(key)));
  if (named < 0 && !(isOnlyUnit(each) && isRateUnit(column.unit ?? ''))) return undefined;
  const hasUnit =
    column.unit !== undefined ||
    mostly(values, (value) => readNumber(value)?.unit) ||
    mostly(next?.values ?? [], (value) => isRateUnit(`${value}`));
  const isText = !values.some((value) => readNumber(value) ?? isUncalculated(value));
  const numbersRows =
    !hasUnit && values.length > 1 && values.every((value, at) => +value === +values[0] + at);
  return [
    isText,
    numbersRows,
    countsPacketsOrBytes(column.unit),
    named !== 0 && !hasUnit,
    named < 0 ? HEADERS.length : named,
  ].map(Number);
}

/** The likeliest column. Of an average and a peak it is the peak, as it is for samples over time. */
export function findRate(seen: readonly ColumnProfile[]): ColumnProfile | undefined {
  const candidates = seen
    .flatMap((each) => {
      const doubts = each.open ? doubtsOf(each, seen[each.index + 1]) : undefined;
      return doubts ? { each, doubts } : [];
    })
    .sort((a, b) => a.doubts.map((doubt, at) => doubt - b.doubts[at]).find(Boolean) ?? 0);
  const [best] = candidates;
  if (!best || !BELOW_PEAK.test(wordsOf(best.each.column.header))) return best?.each;
  const peak = candidates.find(
    ({ each, doubts }) =>
      namesPeak(each.column.header) && `${doubts.slice(0, -1)}` === `${best.doubts.slice(0, -1)}`,
  );
  return (peak ?? best).each;
}
