// Units as they appear in headers, cells and drawings, which are looser than a scenario's.
import { parseRate, parseTime } from '../../model/units.ts';
import type { Measure } from './fields.ts';

/** The units that the user may choose for a column. The first is that of a plain number. */
export const UNITS: Record<Measure, readonly string[]> = {
  rate: ['bit/s', 'kbit/s', 'Mbit/s', 'Gbit/s', 'Tbit/s'],
  time: ['s', 'ms', 'µs', 'ns'],
  length: ['km', 'm', 'mi'],
  number: [],
};

const KM_PER: readonly (readonly [RegExp, number])[] = [
  [/^(km|kilomet(er|re)s?)?$/i, 1],
  [/^(m|met(er|re)s?)$/i, 0.001],
  [/^(mi|miles?)$/i, 1.609344],
];

function shortRateUnit(unit: string): string {
  return unit
    .replace(/\s*(per\s*sec(ond)?|_s|\/\s*sec(ond)?)$/i, '/s')
    .replace(/^(k)ilo|^(m)ega?|^(g)ig(?:a|s$)?|^(t)era/i, '$1$2$3$4')
    .replace(/bitps$/i, 'bps')
    .replace(/(?<=^[kmgt]b)s$/i, 'ps')
    .replace(/\s/g, '');
}

/** A plain decimal number and a unit, in bit/s, seconds or kilometres. */
export function measured(measure: Measure, number: string, unit: string): number | undefined {
  if (measure === 'rate') return parseRate(`${number} ${unit && shortRateUnit(unit)}`);
  if (measure === 'time') return parseTime(`${number} ${unit}`);
  const factor = measure === 'length' ? KM_PER.find(([name]) => name.test(unit))?.[1] : undefined;
  const value = Number(number) * (factor ?? (unit === '' ? 1 : NaN));
  return Number.isFinite(value) ? value : undefined;
}

/** The entry of `UNITS` that a spelling such as "GBPS" stands for. */
export function standardUnit(measure: Measure, unit: string): string | undefined {
  const size = unit === '' ? undefined : measured(measure, '1', unit);
  return UNITS[measure].find((each) => measured(measure, '1', each) === size);
}

export function isUnit(text: string): boolean {
  return (['rate', 'time', 'length'] as const).some((measure) => standardUnit(measure, text));
}

/** "MB/s" is megabytes to some writers and megabits to others. */
export function mayMeanBytes(unit: string): boolean {
  return /^[kKMGT]?i?(B(ps|\/[sS])?|[bB]ytes?(\/s)?)$/.test(unit);
}

/** The unit that a title such as "Busy hour, in Mbit/s" names. */
export function rateUnitIn(text: string): string | undefined {
  const pattern = /(?<![a-z]|\d\s?)([kmgt]|kilo|mega|giga)(bps|b\/s|bits?(\/s)?)(?![a-z])/i;
  return standardUnit('rate', pattern.exec(text.slice(0, 2000))?.[0] ?? '');
}

const NUMBER = String.raw`\d+(?:,\d{3})*(?:[.,]\d+)?`;
const BUNDLE = String.raw`(?:(\d+) ?[x×*] ?)?`;
const SPEED = new RegExp(
  String.raw`(?<![\d.,])${BUNDLE}(${NUMBER}) ?(?:([kKmMgGT])(?:[bB]ps|BPS|[bB]/s|[bB]its?|b|ig(?:E|abit)?|bE|E|BASE|base)|([kKMGgT]))(?![a-zA-Z])`,
  'g',
);
const CARRIER = new RegExp(
  String.raw`${BUNDLE}(?<![a-wyzA-Z])(?:(OC|STS|STM)[- ]?(\d+)|(T1|DS-?1|T3|DS-?3|E1|E3|FE|GE|GigE|GbE)\b)`,
);

/** Line rates in bit/s: of one SONET or SDH channel, of the PDH carriers, and of Ethernet. */
const CARRIER_BPS: Record<string, number> = {
  OC: 51.84e6,
  STS: 51.84e6,
  STM: 155.52e6,
  T1: 1.544e6,
  DS1: 1.544e6,
  T3: 44.736e6,
  DS3: 44.736e6,
  E1: 2.048e6,
  E3: 34.368e6,
  FE: 1e8,
  GE: 1e9,
  GigE: 1e9,
  GbE: 1e9,
};

const plainNumber = (text: string): string => text.replace(/,(?=\d{3}\b)/g, '').replace(',', '.');

/** The speed in a text such as "Lit fibre (10 Gbps)", "4x10G" or "OC-48". Of a range, its top. */
export function speedInText(whole: string): number | undefined {
  const text = whole.slice(0, 200);
  const speeds = [...text.matchAll(SPEED)].map(
    ([, members, number, prefix, lonePrefix]) =>
      Number(members ?? 1) * (parseRate(plainNumber(number) + (prefix ?? lonePrefix)) ?? 0),
  );
  const [, members, family, channels, carrier] = CARRIER.exec(text) ?? [];
  const name = family ?? carrier?.replace('-', '');
  const line = name ? Number(members ?? 1) * Number(channels ?? 1) * CARRIER_BPS[name] : 0;
  return Math.max(0, ...speeds) || line || undefined;
}

/** The delay and the metric in a drawing's label such as "10G, 3 ms, cost 20". */
export function otherValuesInText(whole: string): { delay?: number; metric?: number } {
  const text = whole.slice(0, 200);
  const delay = /(?<![\d.,])(\d+(?:[.,]\d+)?) ?ms\b/.exec(text)?.[1];
  const metric = /\b(?:metric|cost)[ :=]{0,3}([1-9]\d*)\b/i.exec(text)?.[1];
  return {
    delay: delay === undefined ? undefined : parseTime(`${delay.replace(',', '.')}ms`),
    metric: metric === undefined ? undefined : Number(metric),
  };
}
