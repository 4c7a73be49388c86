// What a router's configuration says of IS-IS. Its timers are settings: see `protocols.isis`.
import * as z from 'zod';
import { flag, keyLabel, policyName, preference, type Fail } from './fields.ts';
import { checkRouteMapsOf, needPolicy, redistribution, type PolicyConfig } from './policy.ts';

const levels = z.enum(['level-1', 'level-2', 'level-1-2']);
const level = z.enum(['level-1', 'level-2']);
const wideMetric = z.int().min(0).max(0xffffff);
const area = z
  .string()
  .regex(/^[\da-f]{2}(\.?[\da-f]{2}){0,12}$/, 'must be an area, such as "49.0001"');

/** Of a loopback or a stub network, unless it gives its own. */
export const ISIS_STUB_METRIC = 10;

export const isisInterfaceSchema = z.strictObject({
  enabled: flag,
  level: levels.optional().describe("By default the router's."),
  network: z
    .enum(['point-to-point', 'broadcast'])
    .optional()
    .describe('By default broadcast only on a segment of three or more routers.'),
  passive: flag,
  priority: z.int().min(0).max(127).optional().describe('To stand for a LAN. By default 64.'),
  metric: wideMetric
    .optional()
    .describe("In place of the link's metric. Off a link, by default 10."),
  level1Metric: wideMetric.optional().describe('Where level 1 has another metric.'),
  key: keyLabel.optional(),
});

export const isisSchema = z.strictObject({
  area,
  otherAreas: z.array(area).max(2).optional().describe('Further names of its area.'),
  systemId: z
    .string()
    .regex(/^[\da-f]{4}(\.[\da-f]{4}){2}$/, 'must be a system id, such as "0000.0000.0001"')
    .optional(),
  level: levels.optional().describe('By default both.'),
  allInterfaces: flag.describe('Runs on every interface, but those that lead to another network.'),
  redistribute: z.array(redistribution.extend({ level })).optional(),
  defaultRoutes: z
    .array(
      z.strictObject({
        level,
        always: flag,
        metric: wideMetric.optional(),
        routeMap: policyName.optional(),
      }),
    )
    .optional(),
  leakRouteMap: policyName
    .optional()
    .describe('The level 2 routes that it permits are advertised in level 1.'),
  noLevel1Export: flag.describe('Level 1 routes are not advertised in level 2, as in FRR.'),
  subnetsInBothLevels: flag.describe("Whatever each interface's level, as in FRR."),
  attachedByAdjacency: flag.describe('Any level 2 adjacency sets the attached bit, as in FRR.'),
  noAttachedBit: flag.describe('It never sets the attached bit.'),
  ignoreAttachedBit: flag.describe('It takes no default route from the attached bit.'),
  preference: preference.optional(),
});

export type IsisConfig = z.output<typeof isisSchema>;

export function checkIsis(isis: IsisConfig, policy: PolicyConfig | undefined, fail: Fail): void {
  checkRouteMapsOf(isis.redistribute, ['isis', 'redistribute'], policy, fail);
  checkRouteMapsOf(isis.defaultRoutes, ['isis', 'defaultRoutes'], policy, fail);
  needPolicy(policy, 'routeMaps', isis.leakRouteMap, ['isis', 'leakRouteMap'], fail);
  const own = isis.redistribute?.findIndex(({ source }) => source === 'isis') ?? -1;
  if (own >= 0) {
    const reason = 'IS-IS cannot redistribute its own routes. To leak level 2, use leakRouteMap.';
    fail(['isis', 'redistribute', own, 'source'], reason);
  }
}
