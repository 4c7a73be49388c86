// The unit of a column's plain numbers, where neither they nor the header give one.
import { formatRate } from '../../model/units.ts';
import type { Field, Measure } from './fields.ts';
import { impliedUnit } from './headers.ts';
import { measured, rateUnitIn, standardUnit } from './quantities.ts';

/** The unit of the links' plain capacities, which traffic with no unit is likely to share. */
export interface LinkScale {
  unit: string;
  largestBps: number;
}

export interface PlainNumbers {
  header: string;
  field: Field;
  measure: Measure;
  /** None is zero, and there is at least one. */
  values: readonly number[];
  /** The units of the column's other cells. */
  beside: readonly (string | undefined)[];
  caption: string;
  links?: LinkScale;
}

export interface Inference {
  unit: string;
  /** What to tell the user, after the column's name. */
  told?: string;
  /** Nothing in the table says so. */
  assumed?: boolean;
}

/** No link on the ground is this slow, so plain numbers that reach it are not seconds. */
const MAX_DELAY_SECONDS = 0.5;
/** No satellite link is this slow. */
const MAX_DELAY_MS = 2000;
/** The length of the equator. */
const MAX_LENGTH_KM = 40_000;

/** The slowest modem line that a network is likely to have. */
const MIN_LINE_BPS = 9600;

/** In Mb/s: PDH, SONET and SDH as people round them, and Ethernet. */
const LINE_RATES = new Set([
  1.544, 2.048, 10, 34, 45, 100, 155, 155.52, 622, 622.08, 1000, 2000, 2488, 2488.32, 2500, 5000,
  9953, 9953.28, 25_000,
]);

/** A line rate, or a bundle of 10G or 100G lines. */
function isLineRate(bps: number): boolean {
  const mbps = bps / 1e6;
  return (
    LINE_RATES.has(mbps) ||
    (mbps % 10_000 === 0 && mbps <= 100_000) ||
    (mbps % 100_000 === 0 && mbps <= 800_000)
  );
}

const inBps = (value: number, unit: string): number => measured('rate', `${value}`, unit) ?? NaN;

/** The unit in which most of the values are line rates, if there is one. */
function lineRateUnit(values: readonly number[]): string | undefined {
  const distinct = [...new Set(values)];
  const units = ['bit/s', 'Gbit/s', 'Mbit/s', 'kbit/s'];
  const fits = units.map(
    (unit) => distinct.filter((value) => isLineRate(inBps(value, unit))).length,
  );
  const best = Math.max(...fits);
  const unit = best > distinct.length / 2 ? units[fits.indexOf(best)] : undefined;
  // Beside 155 or 1000, which are line rates only in Mb/s, so are 300 and 500.
  const isMegabits = (value: number): boolean =>
    value > 100 && isLineRate(value * 1e6) && !isLineRate(value * 1e9);
  const isOpen = unit === 'Gbit/s' || (!unit && distinct.every((value) => value < MIN_LINE_BPS));
  return isOpen && distinct.some(isMegabits) ? 'Mbit/s' : unit;
}

export function inferUnit(numbers: PlainNumbers): Inference {
  const largest = numbers.values.reduce((most, value) => Math.max(most, value));
  const byValues = (unit: string): Inference => ({
    unit,
    told: `names no unit. Going by its values, it was read in ${unit}.`,
  });
  if (numbers.measure === 'rate') return inferRateUnit(numbers, largest);
  if (numbers.measure === 'length') return byValues(largest > MAX_LENGTH_KM ? 'm' : 'km');
  if (numbers.field === 'holdingTime') return { unit: 's' };
  if (largest >= MAX_DELAY_MS) return byValues('µs');
  return byValues(largest >= MAX_DELAY_SECONDS ? 'ms' : 's');
}

function inferRateUnit(
  { header, field, values, beside, caption, links }: PlainNumbers,
  largest: number,
): Inference {
  const titled = rateUnitIn(caption);
  if (titled !== undefined) {
    const told = `names no unit, so it was read in ${standardUnit('rate', titled) ?? titled}, as the title says.`;
    return { unit: titled, told };
  }
  const guess = (unit: string, told?: string): Inference => ({ unit, told, assumed: true });
  if (largest < 1000 && beside.length === 1 && beside[0]) {
    return guess(
      beside[0],
      `has ${largest} with no unit. It was read in ${beside[0]}, as the other cells are.`,
    );
  }
  const mend = 'If another unit was meant, choose it or add it to the header, as in "(Mbps)".';
  const because = (unit: string, reason: string): Inference =>
    guess(
      unit,
      `names no unit. It was read in ${unit}, ${reason}, so ${largest} is ${formatRate(inBps(largest, unit))}. ${mend}`,
    );
  const implied = impliedUnit(header);
  if (implied === 'bit/s') return { unit: implied };
  if (implied !== undefined) return because(implied, 'as the tools that write this header mean it');

  if (field === 'rate') {
    const fits =
      links && links.unit !== 'bit/s' && inBps(largest, links.unit) <= 2 * links.largestBps;
    if (fits) return because(links.unit, 'like the capacities');
    return guess('bit/s', `names no unit, so ${largest} was read as ${largest} bit/s. ${mend}`);
  }
  const likely = lineRateUnit(values) ?? 'bit/s';
  // Under the scenario's own word for it, a plain number means what it does in a scenario.
  const isOwn = /^(reverse_)?capacity$/.test(header.toLowerCase());
  if (likely !== 'bit/s' && !isOwn) return because(likely, 'in which its values are line rates');
  if (likely === 'bit/s' && largest >= 1e9) return guess(likely);
  const smallest = values.reduce((least, value) => Math.min(least, value));
  const hint = likely === 'bit/s' ? '' : ` The values look like ${likely}.`;
  return guess(
    'bit/s',
    `names no unit, so ${smallest} was read as ${smallest} bit/s.${hint} ${mend}`,
  );
}
