// What a cell's style adds to its value: a date, a unit, a currency, or a line through it.
import { child, childrenNamed, type XmlElement } from '../syntax/xml.ts';
import { isAnyUnit } from '../tables/quantities.ts';
import type { Cell } from '../tables/table.ts';

export interface Style {
  /** Turns a stored number into the cell that the user sees, where that is not the number. */
  show?: (value: number) => Cell;
  struck: boolean;
}

/** ECMA-376, 18.8.30. 27 to 36 and 50 to 58 are Chinese, Japanese and Korean, and 71 to 81 Thai. */
const DATE_FORMATS = /^(1[4-9]|2[0-27-9]|3[0-6]|4[5-7]|5[0-8]|7[1-9]|8[01])$/;
const PERCENT_FORMATS = /^(9|10|6[78])$/;
/** These show the currency of whoever opens the workbook. */
const CURRENCY_FORMATS = /^([5-8]|42|44)$/;

const DAY_MS = 86_400_000;

export function readStyles(styles: XmlElement | undefined, from1904: boolean): Style[] {
  const codes = new Map(
    childrenNamed(child(styles, 'numFmts'), 'numFmt').map(({ attributes }) => [
      attributes.numFmtId,
      attributes.formatCode?.slice(0, 255),
    ]),
  );
  const struck = childrenNamed(child(styles, 'fonts'), 'font').map((font) => {
    const strike = child(font, 'strike');
    return strike !== undefined && isTrue(strike.attributes.val ?? '1');
  });
  const dayZeroMs = from1904 ? Date.UTC(1904, 0, 1) : Date.UTC(1899, 11, 30);
  return childrenNamed(child(styles, 'cellXfs'), 'xf').map(({ attributes }) => ({
    show: numberFormat(attributes.numFmtId ?? '', codes.get(attributes.numFmtId), dayZeroMs),
    struck: struck[Number(attributes.fontId)] ?? false,
  }));
}

export function isTrue(attribute: string | undefined): boolean {
  return attribute === '1' || attribute === 'true';
}

function numberFormat(id: string, custom: string | undefined, dayZeroMs: number): Style['show'] {
  const code = (custom ?? '').split(';')[0];
  const pattern = code.replace(/"[^"]*"|\[[^\]]*\]|[\\_*].|General|Standard/gi, '');
  const is = (builtIn: RegExp, signs: RegExp): boolean =>
    custom === undefined ? builtIn.test(id) : signs.test(pattern);
  // Excel turns a typed "2.5" into 2 May in some countries, and stores the day's number.
  // "ge" is a Japanese era and its year, and "aaa" a day of the week.
  if (is(DATE_FORMATS, /[dmyh]|ge|aaa/i)) return (days) => asDate(days, dayZeroMs);
  if (is(PERCENT_FORMATS, /%/)) return (value) => `${Number((100 * value).toPrecision(15))}%`;

  const literal = [...code.matchAll(/"([^"]*)"|\\(.)|\[\$([^\]-]*)/g)]
    .map(([, quoted, escaped, currency]) => quoted ?? escaped ?? currency)
    .join('')
    .trim();
  const currency =
    /\p{Sc}|^[A-Z]{3}$/u.exec(literal)?.[0] ??
    /\p{Sc}/u.exec(pattern)?.[0] ??
    (custom === undefined && CURRENCY_FORMATS.test(id) ? '¤' : undefined);
  // Trailing commas show the value in thousands, so the unit shown is not that of the value.
  const unit = isAnyUnit(literal) && !/,\s*$/.test(pattern) ? literal : currency;
  if (unit === undefined) return undefined;
  // With a fourth decimal, 2.488 cannot be taken for thousands.
  return (value) => `${`${value}`.replace(/\.\d{3}$/, '$&0')} ${unit}`;
}

function asDate(days: number, dayZeroMs: number): Cell {
  const date = new Date(dayZeroMs + Math.round(days * 86_400) * 1000);
  if (Number.isNaN(date.getTime())) return days;
  const [day, time] = date.toISOString().split(/[T.]/);
  if (days >= 0 && days < 1) return `the time ${time}`;
  return date.getTime() % DAY_MS === 0 ? `the date ${day}` : `the date ${day} ${time}`;
}
