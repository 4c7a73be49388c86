// What a router's configuration says of OSPF. Its timers are settings: see `protocols.ospf`.
import * as z from 'zod';
import {
  address,
  flag,
  interfaceAddress,
  interfaceName,
  keyLabel,
  policyName,
  preference,
  prefix,
  record,
  uint32,
  type Fail,
} from './fields.ts';
import { checkRouteMapsOf, needPolicy, redistribution, type PolicyConfig } from './policy.ts';

/** As a number: area 0.0.1.0 is 256. */
const area = uint32;
const cost = z.int().min(0).max(0xffffff);
const metricType = z.literal([1, 2]).optional().describe('By default 2.');

export const ospfInterfaceSchema = z.strictObject({
  area: area.optional().describe('Runs OSPF here.'),
  addresses: record(interfaceAddress, z.union([area, z.literal('none')]))
    .optional()
    .describe('Those of its addresses that are in another area, or in none.'),
  network: z.enum(['point-to-point', 'broadcast']).optional(),
  passive: flag,
  priority: z.int().min(0).max(255).optional().describe('To be designated router. By default 1.'),
  cost: z.int().min(0).max(65535).optional().describe('Off a link, which has its own metric.'),
  authentication: z
    .strictObject({
      type: z.enum(['simple', 'md5']),
      keyId: z.int().min(0).max(255).optional(),
      key: keyLabel.optional(),
    })
    .optional(),
});

export const ospfSchema = z.strictObject({
  routerId: address.optional(),
  area: area
    .optional()
    .describe('For every interface that names none, but those that lead to another network.'),
  areas: record(
    z.string().regex(/^(0|[1-9]\d{0,9})$/, "must be an area's number"),
    z.strictObject({
      type: z.enum(['stub', 'nssa']).optional(),
      noSummary: flag,
      defaultCost: cost.optional(),
      ranges: z.array(z.strictObject({ prefix, cost: cost.optional(), hidden: flag })).optional(),
      filterIn: policyName.optional().describe('A prefix list for the summaries sent into it.'),
      filterOut: policyName.optional().describe('One for its own prefixes, as they leave it.'),
      translator: z
        .enum(['always', 'never'])
        .optional()
        .describe("Of an NSSA's routes. By default the border router with the highest id is."),
      translatedMetric: cost.optional().describe('Replaces their metric. FRR makes it 20.'),
    }),
  ).optional(),
  redistribute: z.array(redistribution.extend({ metricType })).optional(),
  defaultRoute: z
    .strictObject({
      originate: z.enum(['always', 'if-present']),
      metric: cost.optional(),
      metricType,
      routeMap: policyName.optional(),
    })
    .optional(),
  summaryAddresses: z
    .array(z.strictObject({ prefix, hidden: flag, tag: uint32.optional() }))
    .optional()
    .describe('Each is advertised in place of the redistributed routes in it.'),
  forwardingInterfaces: z
    .array(interfaceName)
    .optional()
    .describe(
      'In an NSSA, the first that is up gives the forwarding address. By default a loopback does.',
    ),
  boundaryByAnyArea: flag.describe(
    "Chooses among all areas' paths to a boundary router, as FRR does. One through a stub area or an NSSA then hides its routes.",
  ),
  staleNssa: flag.describe(
    'As in FRR, an NSSA keeps its translator and forwarding addresses after they fail, until their LSAs age.',
  ),
  maximumPaths: z.int().min(1).max(256).optional(),
  preference: preference.optional(),
});

export type OspfConfig = z.output<typeof ospfSchema>;

export function checkOspf(ospf: OspfConfig, policy: PolicyConfig | undefined, fail: Fail): void {
  if (ospf.routerId === '0.0.0.0') fail(['ospf', 'routerId'], 'cannot be 0.0.0.0.');
  for (const [id, given] of Object.entries(ospf.areas ?? {})) {
    const { type, noSummary, defaultCost, translator, translatedMetric } = given;
    const path = ['ospf', 'areas', id];
    if (!area.safeParse(Number(id)).success) fail(path, "an area's number is at most 4294967295.");
    if (type && id === '0')
      fail([...path, 'type'], 'the backbone cannot be a stub area or an NSSA.');
    if (!type && (noSummary || defaultCost !== undefined)) {
      fail(
        [...path, noSummary ? 'noSummary' : 'defaultCost'],
        'is only for a stub area or an NSSA.',
      );
    }
    if (type !== 'nssa' && (translator || translatedMetric !== undefined)) {
      fail([...path, translator ? 'translator' : 'translatedMetric'], 'is only for an NSSA.');
    }
    for (const key of ['filterIn', 'filterOut'] as const) {
      needPolicy(policy, 'prefixLists', given[key], [...path, key], fail);
    }
  }
  ospf.redistribute?.forEach(({ source }, index, all) => {
    const path = ['ospf', 'redistribute', index, 'source'];
    if (source === 'ospf') fail(path, 'OSPF cannot take in its own routes.');
    if (all.findIndex((each) => each.source === source) < index) {
      fail(path, `${source} routes are already redistributed.`);
    }
  });
  checkRouteMapsOf(ospf.redistribute, ['ospf', 'redistribute'], policy, fail);
  const path = ['ospf', 'defaultRoute', 'routeMap'];
  needPolicy(policy, 'routeMaps', ospf.defaultRoute?.routeMap, path, fail);
}
