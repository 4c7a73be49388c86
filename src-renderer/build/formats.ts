// How each kind of value is shown in a field, and read back from what the user types.
import { InputError } from '../../src-main/model/errors.ts';
import {
  formatClock,
  formatRate,
  formatTime,
  parseRate,
  parseSize,
  parseTime,
} from '../../src-main/model/units.ts';

export interface Format<T> {
  show(value: T): string;
  /** Throws an `InputError` that says what would be right. */
  read(text: string): T;
}

function refuse(reason: string): never {
  throw new InputError('', reason);
}

/** Enough digits to give back what was typed, without the dust of binary fractions. */
function digits(value: number): string {
  return String(Number(value.toPrecision(9)));
}

function withUnit(value: number, units: readonly (readonly [number, string])[]): string {
  const [size, name] = units.find(([size]) => value >= size) ?? units[units.length - 1];
  return `${digits(value / size)} ${name}`;
}

/** Drops thousands separators, and takes any other comma for a decimal point. */
function plain(text: string): string {
  return text
    .trim()
    .replace(/^[1-9]\d{0,2}([,\s]\d{3})+(?!\d)/, (grouped) => grouped.replace(/\D/g, ''))
    .replace(',', '.');
}

function bareNumber(text: string): number | undefined {
  return /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(plain(text))
    ? Number(plain(text))
    : undefined;
}

type Least = 'positive' | 'zero';

function within(value: number, least: Least, most: number, show: (most: number) => string): number {
  if (least === 'positive' && value <= 0) refuse('Must be greater than zero.');
  if (value < 0) refuse('Must not be negative.');
  return value > most ? refuse(`Must be at most ${show(most)}.`) : Math.abs(value);
}

export const RATE_UNITS = [
  [1e12, 'Tb/s'],
  [1e9, 'Gb/s'],
  [1e6, 'Mb/s'],
  [1e3, 'kb/s'],
  [1, 'b/s'],
] as const;

export function rateFormat(least: Least): Format<number> {
  return {
    show: (bps) => withUnit(bps, RATE_UNITS),
    read(text) {
      // Nobody who types "40" over "10 Gb/s" means forty bits a second.
      const bare = bareNumber(text) ?? 0;
      if (bare > 0 && bare < 10_000) refuse(`Add a unit, such as ${bare}G or ${bare} Mb/s.`);
      const bps = parseRate(plain(text)) ?? refuse('Enter a rate, such as 10G or 250 Mb/s.');
      return within(bps, least, 1e18, formatRate);
    },
  };
}

const MOST_SECONDS = 1e7;

function readSeconds(text: string, least: Least, example: string): number {
  const clock = /^(?:(\d+):(?=[0-5]?\d:))?(\d+):([0-5]\d(?:\.\d+)?)$/.exec(text.trim());
  const seconds = clock
    ? Number((Number(clock[1] ?? 0) * 3600 + Number(clock[2]) * 60 + Number(clock[3])).toFixed(9))
    : (parseTime(plain(text)) ?? refuse(`Enter a time, such as ${example}.`));
  return within(seconds, least, MOST_SECONDS, formatTime);
}

function showSeconds(seconds: number): string {
  if (seconds === 0) return '0 s';
  if (seconds >= 120 && seconds % 60 === 0) return `${seconds / 60} min`;
  return withUnit(seconds, [
    [1, 's'],
    [1e-3, 'ms'],
    [1e-6, 'µs'],
  ]);
}

/** A length of time. A number with no unit is seconds. */
export function spanFormat(least: Least): Format<number> {
  return { show: showSeconds, read: (text) => readSeconds(text, least, '30 s or 10 min') };
}

/** A short time, where a number with no unit could as well mean milliseconds as seconds. */
export const delayFormat: Format<number> = {
  show: showSeconds,
  read(text) {
    const bare = bareNumber(text) ?? 0;
    if (bare > 0) refuse(`Add a unit, such as ${bare} ms.`);
    return readSeconds(text, 'zero', '4.5 ms');
  },
};

/** A moment of the run. */
export const clockFormat: Format<number> = {
  show: (seconds) => formatClock(seconds, 6).replace(/\.?0{0,6}$/, ''),
  read: (text) => readSeconds(text, 'zero', '02:30 or 150 s'),
};

export const sizeFormat: Format<number> = {
  show: (bits) => (bits % 8 === 0 ? `${bits / 8} bytes` : `${digits(bits)} bits`),
  read(text) {
    const bare = bareNumber(text) ?? 0;
    if (bare > 0) refuse(`Add a unit: ${bare} bytes or ${bare} bits.`);
    const bits = parseSize(plain(text)) ?? refuse('Enter a size, such as 1500 bytes.');
    return within(bits, 'positive', 1e12, (most) => `${most / 1e12} Tbit`);
  },
};

const grouped = (value: number): string => value.toLocaleString('en-US');

export function amountFormat(least: Least, most: number): Format<number> {
  return {
    show: digits,
    read: (text) => within(bareNumber(text) ?? refuse('Enter a number.'), least, most, grouped),
  };
}

export function rangeFormat(least: number, most: number, whole = false): Format<number> {
  return {
    show: (value) => (whole ? String(value) : digits(value)),
    read(text) {
      const value = bareNumber(text) ?? NaN;
      if (value >= least && value <= most && (!whole || Number.isInteger(value))) return value;
      return refuse(
        `Enter a ${whole ? 'whole ' : ''}number from ${grouped(least)} to ${grouped(most)}.`,
      );
    },
  };
}

/** A fraction, typed as a percentage with or without its sign. */
export function percentFormat(least: Least, most: number): Format<number> {
  const show = (fraction: number): string => `${digits(fraction * 100)}%`;
  return {
    show,
    read(text) {
      const percent =
        bareNumber(text.replace(/%\s*$/, '')) ?? refuse('Enter a percentage, such as 60%.');
      return within(Number((percent / 100).toPrecision(12)), least, most, show);
    },
  };
}

export const factorFormat: Format<number> = {
  show: (factor) => `${digits(factor)}×`,
  read: (text) => amountFormat('zero', 1e6).read(text.replace(/^\s*[x×]|[x×]\s*$/i, '')),
};

export const metricFormat = amountFormat('positive', 1e9);
export const seedFormat: Format<number> = {
  show: String,
  read(text) {
    const seed = bareNumber(text);
    return seed !== undefined && Number.isSafeInteger(seed)
      ? seed
      : refuse('Enter a whole number.');
  },
};

export const textFormat: Format<string> = { show: (text) => text, read: (text) => text.trim() };

export const nameFormat: Format<string> = {
  show: (name) => name,
  read: (text) => text.trim() || refuse('Must not be empty.'),
};

/** Names with commas between them. One that holds a comma is put in quotes. */
export const namesFormat: Format<string[]> = {
  show: (names) => names.map((name) => (name.includes(',') ? `"${name}"` : name)).join(', '),
  read: (text) =>
    [...text.matchAll(/\s*(?:"([^"]*,[^"]*)"\s*(?=,|$)|([^,]+))/g)]
      .map((match) => (match[1] ?? match[2]).trim())
      .filter(Boolean),
};

/** An empty field stands for "not given". */
export function optional<T>(format: Format<T>): Format<T | undefined> {
  return {
    show: (value) => (value === undefined ? '' : format.show(value)),
    read: (text) => (text.trim() === '' ? undefined : format.read(text)),
  };
}
