// A router's configuration, in no vendor's syntax. docs/routers.md describes it for users.
import * as z from 'zod';
import { addressFault, interfaceAddressFault, prefixFault } from './address.ts';
import { metric, rate, settingValue } from './fields.ts';
import type { ParameterValues } from './parameters.ts';

/** A static route's preference, unless it gives its own. */
export const STATIC_PREFERENCE = 1;

const MAX_NEXT_HOPS = 64;

/** A part of a configuration that holds further parts, and is not itself a value. */
export function isBranch(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** Text that `fault` finds nothing wrong with. The pattern is only for the JSON Schema. */
function checkedText(fault: (text: string) => string | undefined, pattern: string): z.ZodString {
  return z
    .string()
    .check(({ value, issues }) => {
      const message = fault(value);
      if (message) issues.push({ code: 'custom', message, input: value });
    })
    .meta({ pattern });
}

/** Like `z.record`, which would pass over the key `__proto__` without a word. */
export function record<Value extends z.ZodType>(
  key: z.ZodString,
  value: Value,
): z.ZodType<Record<string, z.output<Value>>> {
  return z.preprocess(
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
}

const DOTTED = '^\\d{1,3}(\\.\\d{1,3}){3}';
const address = checkedText(addressFault, `${DOTTED}$`);
const prefix = checkedText(prefixFault, `${DOTTED}/\\d{1,2}$`);

export const interfaceName = z
  .string()
  .max(64)
  .regex(
    /^([A-Za-z]|\d+\/)[\w./:-]*$/,
    'must be an interface name, such as "eth0" or "ge-0/0/1.0"',
  );

const protocolId = z.string().regex(/^[a-z][a-z\d-]*$/, 'must be a strategy id, such as "ospf"');
export const settingKey = z.string().regex(/^[A-Za-z]\w*$/, 'must be the name of a setting');

const description = z.string().max(240);
const shutdown = z.boolean().describe('Turns this end off, which takes the link down.');
const drained = z.boolean().describe('Routing avoids it, unless there is no other way.');

const nextHop = z
  .strictObject({
    via: address.optional().describe("A neighbour's address, or one that routing leads to."),
    interface: interfaceName.optional(),
    discard: z.literal(true).optional(),
    preference: z.int().min(1).max(254).optional().describe('The lowest is used. By default 1.'),
  })
  .refine(
    (hop) => (hop.via !== undefined || hop.interface !== undefined) !== Boolean(hop.discard),
    'give via, interface or both, or else discard',
  );
const nextHops = z.array(nextHop).min(1).max(MAX_NEXT_HOPS);

const protocols = record(protocolId, record(settingKey, settingValue)).describe(
  "By protocol: the settings that differ here from the network's.",
);

/** As a scenario gives it. Metrics and standby are written on the links, and limits are events. */
export const writtenConfigSchema = z.strictObject({
  interfaces: record(
    interfaceName,
    z.strictObject({
      address: checkedText(interfaceAddressFault, `${DOTTED}/\\d{1,2}$`).optional(),
      description: description.optional(),
      shutdown: shutdown.optional(),
      drained: drained.optional(),
      protocols: protocols.optional(),
    }),
  ).optional(),
  staticRoutes: record(prefix, nextHops).optional(),
  protocols: protocols.optional(),
  drained: drained.optional(),
});

const protocolsPatch = record(protocolId, record(settingKey, settingValue.nullable()));

/** Checked as a map, since a record would drop the limit of a demand whose id is `__proto__`. */
const policers = z
  .unknown()
  .meta({ type: 'object', description: 'By demand that starts here: the most that is let in.' })
  .transform((given) => (isBranch(given) ? new Map(Object.entries(given)) : given))
  .pipe(z.map(z.string(), rate('non-negative').nullable(), 'must be an object'))
  .transform((limits) => Object.fromEntries(limits));

/** A change to a configuration, as a JSON merge patch (RFC 7386): null removes a value. */
export const configPatchSchema = z.strictObject({
  interfaces: record(
    interfaceName,
    z.strictObject({
      address: z.never('cannot be changed during a run. Set it in the scenario').optional(),
      description: description.nullish(),
      metric: metric.optional(),
      shutdown: shutdown.nullish(),
      standby: z.boolean().nullish(),
      drained: drained.nullish(),
      protocols: protocolsPatch.optional(),
    }),
  ).optional(),
  staticRoutes: record(prefix, nextHops.nullable()).optional(),
  protocols: protocolsPatch.optional(),
  drained: drained.nullish(),
  policers: policers.optional(),
});

export type NextHop = z.output<typeof nextHop>;
export type WrittenConfig = z.output<typeof writtenConfigSchema>;
export type ConfigPatch = z.output<typeof configPatchSchema>;

type ProtocolSettings = Readonly<Record<string, Readonly<ParameterValues>>>;

export interface InterfaceConfig {
  readonly address: string;
  readonly description?: string;
  /** Only on a link. */
  readonly metric?: number;
  readonly shutdown?: true;
  readonly standby?: true;
  readonly drained?: true;
  readonly protocols?: ProtocolSettings;
}

/** A whole configuration. What is off or empty is left out. It never changes: a commit makes another. */
export interface RouterConfig {
  readonly interfaces: Readonly<Record<string, InterfaceConfig>>;
  readonly staticRoutes?: Readonly<Record<string, readonly NextHop[]>>;
  readonly protocols?: ProtocolSettings;
  readonly drained?: true;
  readonly policers?: Readonly<Record<string, number>>;
}
