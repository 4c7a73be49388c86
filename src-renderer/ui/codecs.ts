// How a field shows a value, and reads one back. Reading throws the reason for a refusal.
import { InputError } from '../../src-main/model/errors.ts';
import { MIN_PLAIN_BPS, parseRate, parseSize, parseTime } from '../../src-main/model/units.ts';

export interface Codec<T> {
  format(value: T): string;
  /** `current` is the value that the text was typed over, if there was one. */
  parse(text: string, current?: T): T;
}

export interface Bounds {
  min?: number;
  max?: number;
  /** Refuses zero too. */
  positive?: boolean;
  integer?: boolean;
}

type Units = readonly (readonly [size: number, name: string])[];

const RATE_UNITS: Units = [
  [1e12, 'Tb/s'],
  [1e9, 'Gb/s'],
  [1e6, 'Mb/s'],
  [1e3, 'kb/s'],
  [1, 'b/s'],
];
const TIME_UNITS: Units = [
  [1, 's'],
  [1e-3, 'ms'],
  [1e-6, 'µs'],
];

/** Unlike a figure on display, a value that is being edited keeps its digits. */
function digits(value: number): string {
  return String(Number(value.toPrecision(9)));
}

function withUnit(units: Units, zero: string): (value: number) => string {
  return (value) => {
    if (value === 0) return `0 ${zero}`;
    const [size, name] = units.find(([each]) => value >= each) ?? units[units.length - 1];
    return `${digits(value / size)} ${name}`;
  };
}

function refuse(reason: string): never {
  throw new InputError('', reason);
}

function numeric(
  read: (text: string) => number | undefined,
  format: (value: number) => string,
  example: string,
  { min = 0, max = Infinity, positive, integer }: Bounds,
): Codec<number> {
  return {
    format,
    parse(text) {
      const value = text.trim() === '' ? undefined : read(text.trim());
      if (value === undefined || !Number.isFinite(value)) refuse(`Enter ${example}.`);
      if (integer && !Number.isInteger(value)) refuse('Must be a whole number.');
      if (positive && value <= 0) refuse('Must be greater than zero.');
      if (value < min)
        refuse(min === 0 ? 'Must not be negative.' : `Must be at least ${format(min)}.`);
      if (value > max) refuse(`Must be at most ${format(max)}.`);
      return value;
    },
  };
}

export function numberCodec(bounds: Bounds = {}): Codec<number> {
  return numeric(Number, digits, 'a number', bounds);
}

/** Asks which unit a plain number is in, if `unitsFor` gives any that it may be in. */
function askingUnit(
  codec: Codec<number>,
  unitsFor: (plain: number, current?: number) => string[],
): Codec<number> {
  return {
    format: codec.format,
    parse(text, current) {
      const plain = Number(text);
      const units = plain > 0 && plain < Infinity ? unitsFor(plain, current) : [];
      if (units.length === 0) return codec.parse(text);
      refuse(`Add a unit, such as ${units.map((unit) => `${plain} ${unit}`).join(' or ')}.`);
    },
  };
}

export function rateCodec(bounds: Bounds = {}): Codec<number> {
  const example = 'a rate, such as 10G or 400 Mb/s';
  return askingUnit(
    numeric(parseRate, withUnit(RATE_UNITS, 'b/s'), example, { max: 1e18, ...bounds }),
    (plain) => (plain >= MIN_PLAIN_BPS ? [] : plain < 1000 ? ['Gb/s', 'Mb/s'] : ['Mb/s', 'kb/s']),
  );
}

/**
 * Reads "4.5 ms", "2 min" and clock times such as "02:30". A plain number is seconds, but is asked
 * about when it is typed over a value that shows in a smaller unit.
 */
export function timeCodec(bounds: Bounds = {}): Codec<number> {
  const read = (text: string): number | undefined =>
    /^\d+(:[0-5]\d){1,2}(\.\d+)?$/.test(text)
      ? text.split(':').reduce((sum, part) => sum * 60 + Number(part), 0)
      : parseTime(text);
  const example = 'a time, such as 5 ms or 30 s';
  return askingUnit(
    numeric(read, withUnit(TIME_UNITS, 's'), example, { max: 1e7, ...bounds }),
    (_, current = 0) => (current > 0 && current < 1 ? ['ms', 's'] : []),
  );
}

/** A time that people think of in milliseconds, so that a plain number is always asked about. */
export const delayCodec = askingUnit(timeCodec(), (plain) => (plain < 1 ? ['ms', 's'] : ['ms']));

export function sizeCodec(bounds: Bounds = {}): Codec<number> {
  const format = (bits: number): string => `${digits(bits / 8)} bytes`;
  return askingUnit(
    numeric(parseSize, format, 'a size, such as 1500 bytes', { max: 1e12, ...bounds }),
    () => ['bytes', 'bits'],
  );
}

/** A fraction, shown and typed as a percentage. */
export function percentCodec(bounds: Bounds = { max: 1 }): Codec<number> {
  const read = (text: string): number => Number(text.replace(/\s*%$/, '') || NaN) / 100;
  return numeric(read, (value) => `${digits(value * 100)}%`, 'a percentage, such as 5%', bounds);
}

export function textCodec({ required = false } = {}): Codec<string> {
  return {
    format: (value) => value,
    parse: (text) => (required && text.trim() === '' ? refuse('Must not be empty.') : text.trim()),
  };
}

/** Lets a field be left empty. */
export function optional<T>(codec: Codec<T>): Codec<T | undefined> {
  return {
    format: (value) => (value === undefined ? '' : codec.format(value)),
    parse: (text, current) => (text.trim() === '' ? undefined : codec.parse(text, current)),
  };
}
