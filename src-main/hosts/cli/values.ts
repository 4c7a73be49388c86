// Readers for the values of options: `.option('--seed <n>', '…', wholeNumber())`.
import { InvalidArgumentError } from 'commander';
import type * as z from 'zod';
import { checkWritable } from '../../app/files.ts';
import { quote } from '../../model/errors.ts';
import { rate, time } from '../../model/fields.ts';

type Reader<T> = (text: string) => T;

function fromSchema<T>(schema: z.ZodType<T>): Reader<T> {
  return (text) => {
    const { data, error } = schema.safeParse(text);
    if (error) throw new InvalidArgumentError(`It ${error.issues[0].message}.`);
    return data;
  };
}

/** "90", "1.5s" or "10min", in seconds. */
export const positiveSeconds = fromSchema(time('positive'));
export const nonNegativeSeconds = fromSchema(time('non-negative'));

/** "10G" or "2.5 Gbps", in bit/s. */
export const positiveRate = fromSchema(rate('positive'));

export function wholeNumber(least?: number, most?: number): Reader<number> {
  return (text) => {
    const value = /^[+-]?\d+$/.test(text) ? Number(text) : NaN;
    if (Number.isSafeInteger(value) && value >= (least ?? value) && value <= (most ?? value)) {
      return value;
    }
    const from = least === undefined ? '' : ` from ${least}`;
    const to = most === undefined ? '' : ` to ${most}`;
    throw new InvalidArgumentError(`It must be a whole number${from}${to}.`);
  };
}

/** "a,b,c", without repeats. */
export function commaList(text: string): string[] {
  const items = text.split(',').flatMap((item) => item.trim() || []);
  if (items.length === 0) throw new InvalidArgumentError('It must name at least one.');
  return [...new Set(items)];
}

/** "a,b", each of them one of `choices`. */
export function listOf<T extends string>(choices: readonly T[]): Reader<T[]> {
  return (text) =>
    commaList(text).map((item) => {
      const chosen = choices.find((choice) => choice === item);
      if (chosen !== undefined) return chosen;
      throw new InvalidArgumentError(`${quote(item)} is not one of ${choices.join(', ')}.`);
    });
}

export function positiveNumber(most: number): Reader<number> {
  return (text) => {
    const value = Number(text);
    if (value > 0 && value <= most) return value;
    throw new InvalidArgumentError(`It must be a number above 0, and at most ${most}.`);
  };
}

/** A path that will be written to, checked before the work begins. */
export function outputPath(file: string): string {
  checkWritable(file);
  return file;
}
