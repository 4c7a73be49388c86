// What a router's configuration says of IS-IS. Its timers are settings: see `protocols.isis`.
import * as z from 'zod';
import { flag, keyLabel, policyName, preference, type Fail } from './fields.ts';
import { checkRouteMapsOf, redistribution, type PolicyConfig } from './policy.ts';

const levels = z.enum(['level-1', 'level-2', 'level-1-2']);
const level = z.enum(['level-1', 'level-2']);
const wideMetric = z.int().min(0).max(0xffffff);

export const isisInterfaceSchema = z.strictObject({
  enabled: flag,
  level: levels.optional().describe("By default the router's."),
  network: z.enum(['point-to-point', 'broadcast']).optional(),
  passive: flag,
  priority: z.int().min(0).max(127).optional().describe('To stand for a LAN. By default 64.'),
  metric: wideMetric
    .optional()
    .describe("In place of the link's metric. Off a link, by default 10."),
  key: keyLabel.optional(),
});

export const isisSchema = z.strictObject({
  area: z.string().regex(/^[\da-f]{2}(\.?[\da-f]{2}){0,12}$/, 'must be an area, such as "49.0001"'),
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
  preference: preference.optional(),
});

export type IsisConfig = z.output<typeof isisSchema>;

export function checkIsis(isis: IsisConfig, policy: PolicyConfig | undefined, fail: Fail): void {
  checkRouteMapsOf(isis.redistribute, ['isis', 'redistribute'], policy, fail);
  checkRouteMapsOf(isis.defaultRoutes, ['isis', 'defaultRoutes'], policy, fail);
}
