// The building blocks of every file schema: names, and quantities that may carry a unit.
import * as z from 'zod';
import { quote } from './errors.ts';
import { parseRate, parseSize, parseTime } from './units.ts';

type Bound = 'positive' | 'non-negative';
export type Quantity = z.ZodType<number, number | string>;

function quantity(
  read: (text: string) => number | undefined,
  expected: string,
  bound: Bound,
  most: number,
): Quantity {
  return z
    .union([z.number(), z.string()], { error: `must be ${expected}` })
    .meta({
      description: `Must be ${expected}.`,
      [bound === 'positive' ? 'exclusiveMinimum' : 'minimum']: 0,
      maximum: most,
    })
    .transform((given, context) => {
      const value = typeof given === 'number' ? given : read(given);
      let message: string | undefined;
      if (value === undefined) message = `must be ${expected}`;
      else if (bound === 'positive' && value <= 0) message = 'must be greater than zero';
      else if (value < 0) message = 'must not be negative';
      else if (value > most) message = `must be at most ${quote(most)}`;
      if (message === undefined) return value as number;
      context.issues.push({ code: 'custom', message, input: given });
      return z.NEVER;
    });
}

export function rate(bound: Bound): Quantity {
  return quantity(parseRate, 'a rate in bit/s, such as 10000000 or "2.5 Gbps"', bound, 1e18);
}

export function time(bound: Bound): Quantity {
  return quantity(parseTime, 'a time in seconds, such as 0.003 or "3ms"', bound, 1e7);
}

export const size: Quantity = quantity(
  parseSize,
  'a size in bits, such as 8000 or "1500 bytes"',
  'positive',
  1e12,
);

/** An id. YAML reads `id: 1` as a number, so whole numbers are taken as their digits. */
export const id = z
  .union([z.string().min(1), z.int()], { error: 'must be a name' })
  .transform((value) => String(value));

export const metric = z.number().positive().max(1e9);

export const settingValue = z.union([z.number(), z.string(), z.boolean()], {
  error: 'must be a number, text, true or false',
});
