// Units as they appear in headers, cells and drawings, which are looser than a scenario's.
import { scenarioSchema } from '../../model/scenario.ts';
import { formatRate, parseRate, parseTime } from '../../model/units.ts';
import type { Measure } from './fields.ts';
import { withoutPorts } from './ports.ts';
import { isUncalculated } from './table.ts';

/** The units that the user may choose for a column. The first is that of a plain number. */
export const UNITS: Record<Measure, readonly string[]> = {
  rate: ['bit/s', 'kbit/s', 'Mbit/s', 'Gbit/s', 'Tbit/s'],
  time: ['s', 'ms', 'µs', 'ns'],
  length: ['km', 'm', 'mi', 'ft'],
  number: [],
};

const KM_PER: readonly (readonly [RegExp, number])[] = [
  [/^(km|kilomet(er|re)s?)?$/i, 1],
  [/^(m|met(er|re)s?)$/i, 0.001],
  [/^(cm|centimet(er|re)s?)$/i, 1e-5],
  [/^(mi|miles?)$/i, 1.609344],
  [/^(yds?|yards?)$/i, 0.0009144],
  [/^(ft|foot|feet)$/i, 0.0003048],
  [/^(in|inch(es)?)$/i, 0.0000254],
];

const PERIOD_SECONDS: readonly (readonly [RegExp, number])[] = [
  [/^s(ec(ond)?)?$/i, 1],
  [/^min(ute)?$/i, 60],
  [/^(h|hr|hour)$/i, 3600],
  [/^(d|day|tag|jour)$/i, 86_400],
  [/^(wk|week)$/i, 7 * 86_400],
  [/^(mo|month|monat|mois)$/i, 30 * 86_400],
  [/^(yr?|year)$/i, 365 * 86_400],
];

const PACKET_BITS = scenarioSchema.shape.packetSize.parse(undefined);
const AMOUNT = String.raw`(k(?:ilo)?|m(?:ega)?|g(?:iga)?|t(?:era)?|p(?:eta)?)??(i)?(bytes?|octets?|bits?|packets?|pkts?|frames?|[bop])`;
const AMOUNT_PER_PERIOD = new RegExp(
  String.raw`^${AMOUNT}(?:ps|(?: ?/ ?|[ _](?:per|a)[ _]|[ _])(\d{0,3}) ?([a-z]+))$`,
  'i',
);

export interface Conversion {
  bps: number;
  /** What had to be assumed. */
  how: string;
}

/** Packets or bytes a second, or any amount over a longer time, as in "kpps" and "GB/day". */
export function conversionOf(unit: string): Conversion | undefined {
  const match = AMOUNT_PER_PERIOD.exec(unit);
  if (!match || mayMeanBytes(unit) || parseRate(`1 ${shortRateUnit(unit)}`) !== undefined)
    return undefined;
  const [, prefix, binary, what, periods, period = 's'] = match;
  const seconds =
    Number(periods || 1) * (PERIOD_SECONDS.find(([name]) => name.test(period))?.[1] ?? NaN);
  const isPackets = /^[pf]/i.test(what);
  // Volumes are counted in bytes, so "gb" is bytes too. Only "Gb" says otherwise.
  const isBits = /^bit/i.test(what) || (what === 'b' && !/^[mgt]/.test(unit));
  const size =
    (binary ? 1024 : 1000) ** (prefix ? 'kmgtp'.indexOf(prefix[0].toLowerCase()) + 1 : 0);
  const bps = (size * (isPackets ? PACKET_BITS : isBits ? 1 : 8)) / seconds;
  if (!Number.isFinite(bps)) return undefined;
  const assumed = [
    isPackets ? ` at ${(PACKET_BITS / 8).toLocaleString('en-US')} bytes a packet` : '',
    !isPackets && !isBits ? ' at 8 bits a byte' : '',
    seconds > 1 ? ', spread evenly with no busy hour' : '',
  ];
  return { bps, how: `1 ${unit} as ${formatRate(bps)}${assumed.join('')}` };
}

function shortRateUnit(unit: string): string {
  return unit
    .replace(/\s*(per\s*sec(ond)?|_s|\/\s*sec(ond)?)$/i, '/s')
    .replace(/^(k)ilo|^(m)ega?|^(g)ig(?:a|s$)?|^(t)era/i, '$1$2$3$4')
    .replace(/bitps$/i, 'bps')
    .replace(/(?<=^[kmgt]b)s$/i, 'ps')
    .replace(/\s/g, '');
}

const PLAIN_RATE_UNITS = new Set(['', ...UNITS.rate]);

/** A plain decimal number and a unit, in bit/s, seconds or kilometres. */
export function measured(measure: Measure, number: string, unit: string): number | undefined {
  if (measure === 'rate') {
    const inBits = parseRate(
      `${number} ${PLAIN_RATE_UNITS.has(unit) ? unit : shortRateUnit(unit)}`,
    );
    const converted = inBits ?? Number(number) * (conversionOf(unit)?.bps ?? NaN);
    return Number.isFinite(converted) ? converted : undefined;
  }
  if (measure === 'time') return parseTime(`${number} ${unit}`);
  const factor = measure === 'length' ? KM_PER.find(([name]) => name.test(unit))?.[1] : undefined;
  const value = Number(number) * (factor ?? (unit === '' ? 1 : NaN));
  return Number.isFinite(value) ? value : undefined;
}

/** The entry of `UNITS` that a spelling such as "GBPS" stands for. A rarer unit stays as it is. */
export function standardUnit(measure: Measure, unit: string): string | undefined {
  const size = unit === '' || /^e?[-+\d.]/i.test(unit) ? undefined : measured(measure, '1', unit);
  if (size === undefined || measure === 'number') return undefined;
  if (measure === 'rate' && conversionOf(unit)) return unit;
  const listed = UNITS[measure].find((each) => measured(measure, '1', each) === size);
  return listed ?? (measure === 'length' ? unit : undefined);
}

export function isUnit(text: string): boolean {
  // Beside "out", "in" is no inch.
  if (/^in$/i.test(text)) return false;
  return (['rate', 'time', 'length'] as const).some((measure) => standardUnit(measure, text));
}

/** "MB/s" is megabytes to some writers and megabits to others. */
function mayMeanBytes(unit: string): boolean {
  return /^[kKMGT]?B(ps|PS|\/[sS](ec)?)?$/.test(unit);
}

const VOLUME =
  /^([kmgtp]i[bo]|[kmgt]o|([kmgt]|kilo|mega|giga|tera)?(bytes?|octets?)|packets|pkts|frames)$/i;
const OTHER_RATE = /^(erl(angs?)?|[a-z]{1,12}(\/| per )(s|sec|second|min|h|hr|hour|day))$/i;

/** Also bytes, which are traffic though they are not enough for a rate. */
export function isRateUnit(unit: string): boolean {
  return standardUnit('rate', unit) !== undefined || mayMeanBytes(unit) || /byte|octet/i.test(unit);
}

/** Bits go before these, where a table counts both. */
export function countsPacketsOrBytes(unit = ''): boolean {
  return /pps|p\/s|packet|pkt|byte|octet|B\b/.test(unit);
}

/** Also the units that have to be refused. */
export function isAnyUnit(text: string): boolean {
  return isUnit(text) || mayMeanBytes(text) || VOLUME.test(text) || OTHER_RATE.test(text);
}

/** Why a unit cannot be read as one of this measure. */
export function unitFault(measure: Measure, unit: string): string {
  if (measure !== 'rate') return 'does not fit here';
  if (VOLUME.test(unit)) return `is an amount, and needs its time, as in "${unit}/day"`;
  if (!mayMeanBytes(unit)) return 'cannot be turned into bit/s';
  const prefix = unit.slice(0, unit.indexOf('B'));
  return `may mean bytes or bits (for bytes, write "${prefix}byte/s" or "${prefix}B/day")`;
}

const RATE_UNIT = new RegExp(
  String.raw`(?<![a-z]|\d\s?)(?:${AMOUNT}(?:ps|(?: ?/ ?| per )\d{0,3} ?[a-z]+)|(?:[kmgt]|kilo|mega|giga)bits?)(?![a-z])`,
  'gi',
);

/** The unit that a title such as "Busy hour, in Mbit/s" names, as it is spelt there. */
export function rateUnitIn(text: string): string | undefined {
  const found = text.slice(0, 2000).match(RATE_UNIT) ?? [];
  // Words such as "ops" and "tops" are no octets.
  return found.find(
    (unit) => !/^.?ops$/i.test(unit) && (standardUnit('rate', unit) ?? mayMeanBytes(unit)),
  );
}

const NUMBER = String.raw`\d+(?:,\d{3})*(?:[.,]\d+)?`;
const BUNDLE = String.raw`(?:(\d+) ?[x×*] ?)?`;
const SPEED = new RegExp(
  String.raw`(?<![\d.,])${BUNDLE}(${NUMBER}) ?(?:([kKmMgGT])(?:[bB]ps|BPS|[bB]/s|[bB]its?|b|ig(?:E|abit)?|bE|E|BASE|base)|([kKMGgT]))(?![a-zA-Z])`,
  'g',
);
/** "1000BASE-LX", and "a-1000" as Cisco shows a negotiated speed. */
const ETHERNET_MBPS = /\b(10+) ?base|^a-(\d+)$/gi;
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
  if (isUncalculated(whole)) return undefined;
  const text = withoutPorts(whole.slice(0, 200)).replace(ETHERNET_MBPS, '$1$2M ');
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
