// A router's configuration, in no vendor's syntax. docs/routers.md describes it for users.
import * as z from 'zod';
import { bfdInterfaceSchema } from './config/bfd.ts';
import { bgpSchema } from './config/bgp.ts';
import {
  address,
  description,
  flag,
  interfaceAddress,
  interfaceName,
  isBranch,
  patchSchema,
  prefix,
  record,
  uint32,
} from './config/fields.ts';
import { isisInterfaceSchema, isisSchema } from './config/isis.ts';
import { ospfInterfaceSchema, ospfSchema } from './config/ospf.ts';
import { policySchema } from './config/policy.ts';
import { metric, rate, settingValue } from './fields.ts';
import type { ParameterValues } from './parameters.ts';

/** A static route's preference, unless it gives its own. */
export const STATIC_PREFERENCE = 1;

const MAX_NEXT_HOPS = 64;

const protocolId = z.string().regex(/^[a-z][a-z\d-]*$/, 'must be a strategy id, such as "ospf"');
export const settingKey = z.string().regex(/^[A-Za-z]\w*$/, 'must be the name of a setting');

const shutdown = z.boolean().describe('Turns this end off, which takes the link down.');
const drained = z.boolean().describe('Routing avoids it, unless there is no other way.');

const referenceBandwidth = rate('positive').describe(
  'Over the bandwidth of an interface, it gives an automatic metric. By default 100G.',
);
const bandwidth = rate('positive').describe('What an automatic metric takes for the capacity.');

const nextHop = z
  .strictObject({
    via: address.optional().describe("A neighbour's address, or one that routing leads to."),
    interface: interfaceName.optional(),
    discard: z.literal(true).optional(),
    hosts: z
      .literal(true)
      .optional()
      .describe(
        'With discard: it stands for hosts that are not drawn, so its traffic is delivered.',
      ),
    preference: z.int().min(1).max(254).optional().describe('The lowest is used. By default 1.'),
    tag: uint32.optional().describe('For a route map to match.'),
  })
  .refine(
    (hop) => (hop.via !== undefined || hop.interface !== undefined) !== Boolean(hop.discard),
    'give via, interface or both, or else discard',
  )
  .refine((hop) => !hop.hosts || hop.discard, 'hosts goes only with discard');
const nextHops = z.array(nextHop).min(1).max(MAX_NEXT_HOPS);

const protocols = record(protocolId, record(settingKey, settingValue)).describe(
  "By protocol: the settings that differ here from the network's.",
);

/** Which protocols an interface runs, and how. */
const interfaceRouting = z.strictObject({
  ospf: ospfInterfaceSchema.optional(),
  isis: isisInterfaceSchema.optional(),
  bfd: bfdInterfaceSchema.optional(),
});

/** The same for the router. */
const routerRouting = z.strictObject({
  ospf: ospfSchema.optional(),
  isis: isisSchema.optional(),
  bgp: bgpSchema.optional(),
  policy: policySchema.optional(),
});

export const ROUTING_SECTIONS: readonly string[] = Object.keys({
  ...interfaceRouting.shape,
  ...routerRouting.shape,
});

/** The routing sections of a whole configuration, which a commit may have left incomplete. */
export const routingSchema = z.object({
  ...routerRouting.shape,
  interfaces: z.record(z.string(), z.object(interfaceRouting.shape)),
});

/** As a scenario gives it. Metrics and standby are written on the links, and limits are events. */
export const writtenConfigSchema = z.strictObject({
  interfaces: record(
    interfaceName,
    z.strictObject({
      address: interfaceAddress.optional(),
      secondary: z.array(interfaceAddress).optional().describe('Further subnets of hosts.'),
      description: description.optional(),
      bandwidth: bandwidth.optional(),
      shutdown: shutdown.optional(),
      drained: drained.optional(),
      protocols: protocols.optional(),
      ...interfaceRouting.shape,
    }),
  ).optional(),
  noLoopback: flag.describe('None is assigned, and the router goes by its first address.'),
  referenceBandwidth: referenceBandwidth.optional(),
  staticRoutes: record(prefix, nextHops).optional(),
  protocols: protocols.optional(),
  drained: drained.optional(),
  ...routerRouting.shape,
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
      metric: metric.nullish().describe('Null makes it automatic.'),
      bandwidth: bandwidth.nullish(),
      shutdown: shutdown.nullish(),
      standby: z.boolean().nullish(),
      drained: drained.nullish(),
      protocols: protocolsPatch.optional(),
      ospf: patchSchema(ospfInterfaceSchema).nullish(),
      isis: patchSchema(isisInterfaceSchema).nullish(),
      bfd: patchSchema(bfdInterfaceSchema).nullish(),
    }),
  ).optional(),
  referenceBandwidth: referenceBandwidth.nullish(),
  staticRoutes: record(prefix, nextHops.nullable()).optional(),
  protocols: protocolsPatch.optional(),
  drained: drained.nullish(),
  policers: policers.optional(),
  ospf: patchSchema(ospfSchema).nullish(),
  isis: patchSchema(isisSchema).nullish(),
  bgp: patchSchema(bgpSchema).nullish(),
  policy: patchSchema(policySchema).nullish(),
});

export type NextHop = z.output<typeof nextHop>;
export type WrittenConfig = z.output<typeof writtenConfigSchema>;
export type ConfigPatch = z.output<typeof configPatchSchema>;

type ProtocolSettings = Readonly<Record<string, Readonly<ParameterValues>>>;

export interface InterfaceConfig extends Readonly<z.output<typeof interfaceRouting>> {
  readonly address: string;
  readonly secondary?: readonly string[];
  readonly description?: string;
  /** Only on a link. One that has none takes its metric from the reference bandwidth. */
  readonly metric?: number;
  readonly bandwidth?: number;
  readonly shutdown?: true;
  readonly standby?: true;
  readonly drained?: true;
  readonly protocols?: ProtocolSettings;
}

/** A whole configuration. What is off or empty is left out. It never changes: a commit makes another. */
export interface RouterConfig extends Readonly<z.output<typeof routerRouting>> {
  readonly interfaces: Readonly<Record<string, InterfaceConfig>>;
  readonly referenceBandwidth?: number;
  readonly staticRoutes?: Readonly<Record<string, readonly NextHop[]>>;
  readonly protocols?: ProtocolSettings;
  readonly drained?: true;
  readonly policers?: Readonly<Record<string, number>>;
}
