// The building blocks of a router's configuration.
import * as z from 'zod';
import { addressFault, interfaceAddressFault, prefixFault } from '../address.ts';
import type { Path } from '../schema-check.ts';

/** Refuses the value at a path in a router's configuration. */
export type Fail = (path: Path, reason: string) => never;

/** A part of a configuration that holds further parts, and is not itself a value. */
export function isBranch(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** Text that `fault` finds nothing wrong with. The pattern is only for the JSON Schema. */
export function checkedText(
  fault: (text: string) => string | undefined,
  pattern: string,
): z.ZodString {
  return z
    .string()
    .check(({ value, issues }) => {
      const message = fault(value);
      if (message) issues.push({ code: 'custom', message, input: value });
    })
    .meta({ pattern });
}

const recordParts = new WeakMap<z.ZodType, { key: z.ZodString; value: z.ZodType }>();

/** Like `z.record`, which would pass over the key `__proto__` without a word. */
export function record<Value extends z.ZodType>(
  key: z.ZodString,
  value: Value,
): z.ZodType<Record<string, z.output<Value>>> {
  const schema = z.preprocess(
    (given, { issues }) => {
      if (isBranch(given) && Object.hasOwn(given, '__proto__')) {
        issues.push({
          code: 'custom',
          message: 'the key "__proto__" cannot be used',
          input: given,
        });
      }
      return given;
    },
    z.record(key, value),
  );
  recordParts.set(schema, { key, value });
  return schema;
}

/** A JSON merge patch of a value. A list is replaced whole. */
export type Patch<Value> = Value extends readonly unknown[]
  ? Value
  : Value extends object
    ? { [Key in keyof Value]?: Patch<NonNullable<Value[Key]>> | null }
    : Value;

/** The schema of a merge patch for what `schema` describes: any part may be left out, or null. */
export function patchSchema<Schema extends z.ZodType>(
  schema: Schema,
): z.ZodType<Patch<z.output<Schema>>> {
  const patchOf = (part: z.ZodType): z.ZodType => {
    if (part instanceof z.ZodOptional) return patchOf(part.unwrap() as z.ZodType);
    const entries = recordParts.get(part);
    if (entries) return record(entries.key, patchOf(entries.value).nullable());
    if (!(part instanceof z.ZodObject)) return part;
    const fields = Object.entries<z.ZodType>(part.shape);
    return z.strictObject(
      Object.fromEntries(fields.map(([name, field]) => [name, patchOf(field).nullish()])),
    );
  };
  return patchOf(schema) as z.ZodType<Patch<z.output<Schema>>>;
}

const DOTTED = '^\\d{1,3}(\\.\\d{1,3}){3}';
export const address = checkedText(addressFault, `${DOTTED}$`);
export const prefix = checkedText(prefixFault, `${DOTTED}/\\d{1,2}$`);
export const interfaceAddress = checkedText(interfaceAddressFault, `${DOTTED}/\\d{1,2}$`);

export const interfaceName = z
  .string()
  .max(64)
  .regex(
    /^([A-Za-z]|\d+\/)[\w./:-]*$/,
    'must be an interface name, such as "eth0" or "ge-0/0/1.0"',
  );

export const description = z.string().max(240);

/** Off is the same as not set, so a switch is named for what is not the default. */
export const flag = z.boolean().optional();

export const uint32 = z.int().min(0).max(0xffffffff);

/** An administrative distance. */
export const preference = z.int().min(1).max(255);

/** Of a list or a route map. */
export const policyName = z
  .string()
  .max(128)
  .regex(/^[^\s"]+$/, 'must be a name with no spaces');

/** Where a route in a router's table can come from. */
export const routeSource = z.enum(['connected', 'static', 'ospf', 'isis', 'bgp']);

/** A secret is never kept. Two ends agree when they have the same label in its place. */
export const keyLabel = z.string().min(1).max(64).describe('A label that stands for the secret.');
