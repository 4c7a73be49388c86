// A column's header as words to compare with the vocabulary, and the unit that it names.
import { looseName } from '../names.ts';
import { isAnyUnit, rateUnitIn } from './quantities.ts';

export interface Heading {
  /** The forms to compare with the vocabulary: with a remark in brackets, then without it. */
  keys: string[];
  unit?: string;
}

const TRAILING_UNIT =
  /(?:(?:^|[\s_/,-]+)(?:in[\s_]+)?([kmgt]?(?:bps|b[/_]s|bits?(?:[/_]s(?:ec)?|ps)?)|[kmgt]b|[mnuµμ]?s(?:ec(?:ond)?s?)?|(?:milli|micro|nano)seconds?|km|mi(?:les)?|(?:kilo)?met(?:er|re)s|ft|feet|(?<=(?:length|distance|dist|len)[\s_]+(?:in[\s_]+)?)m|[kmgt]?(?:bytes|octets)|erlangs?)|([kmgt]bps))$/i;
const MONEY = /[$€£¥]|\b(eur|usd|gbp|chf|annual|(?<!^)(month|year)|(month|year)(?!$))/i;
const MAX_HEADER_CHARACTERS = 80;

/** What NetBox, the IF-MIB and GNPy mean by a plain number under these headers. */
const IMPLIED_UNITS: readonly (readonly [RegExp, string])[] = [
  [/^commit(ted)?rate$/, 'kbit/s'],
  [/^(if)?highspeed$/, 'Mbit/s'],
  [/^pathbandwidth$/, 'Gbit/s'],
  [/^(ifspeed|linkspeedraw)$/, 'bit/s'],
];

const PERIODS = new Map(
  Object.entries({ hourly: 'hour', daily: 'day', weekly: 'week', monthly: 'month' }),
);

function keyOf(text: string): string {
  return looseName(text).replace(/[^\p{L}\d%]/gu, '');
}

export function impliedUnit(header: string): string | undefined {
  const key = keyOf(header);
  return IMPLIED_UNITS.find(([pattern]) => pattern.test(key))?.[1];
}

export function readHeading(header: string): Heading {
  const text = header
    .slice(0, MAX_HEADER_CHARACTERS)
    .normalize('NFKC')
    .replace(/(?<=[a-z]{2})(?=[A-Z])/g, ' ');
  const heading = splitUnit(text);
  // "Daily volume (GB)" is in GB a day.
  const period = PERIODS.get(/hourly|daily|weekly|monthly/.exec(text.toLowerCase())?.[0] ?? '');
  const isVolume = /^[kmgt]?(b|bytes?)$/i.test(heading.unit ?? '');
  const isTraffic = /traffic|volume|demand|transfer|usage/i.test(text);
  return period && isVolume && isTraffic
    ? { ...heading, unit: `${heading.unit}/${period}` }
    : heading;
}

function splitUnit(text: string): Heading {
  const [bracket, inside] = /[([](?:in )?([^()[\]]*)[)\]]/i.exec(text) ?? [];
  if (bracket !== undefined) {
    const outside = text.replace(bracket, '').trim();
    const unit = inside.split(/, ?/).find(isAnyUnit) ?? rateUnitIn(inside);
    if (unit !== undefined) return { keys: [keyOf(outside)], unit };
    if (MONEY.test(inside) || inside.includes('%')) return { keys: [] };
    const plain = splitUnit(outside);
    return { keys: [keyOf(text), ...plain.keys], unit: plain.unit };
  }
  const match = TRAILING_UNIT.exec(text);
  const spaced = text.replaceAll('_', ' ');
  const among = rateUnitIn(spaced);
  if (match && (among === undefined || among.length <= (match[1] ?? match[2]).length)) {
    return { keys: [keyOf(text.slice(0, match.index))], unit: match[1] ?? match[2] };
  }
  if (among === undefined)
    return { keys: MONEY.test(text) || text.includes('%') ? [] : [keyOf(text)] };
  const [before, after] = [
    spaced.slice(0, spaced.indexOf(among)),
    spaced.slice(spaced.indexOf(among) + among.length),
  ];
  return { keys: [keyOf(before.replace(/\bin $/i, '') + after)], unit: among };
}
