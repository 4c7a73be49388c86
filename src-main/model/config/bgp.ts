// What a router's configuration says of BGP.
import * as z from 'zod';
import { time } from '../fields.ts';
import {
  address,
  description,
  flag,
  interfaceName,
  keyLabel,
  policyName,
  preference,
  prefix,
  record,
  uint32,
  type Fail,
} from './fields.ts';
import {
  asNumber,
  checkRouteMapsOf,
  needPolicy,
  redistribution,
  type PolicyConfig,
} from './policy.ts';

const timers = {
  keepalive: time('non-negative').optional().describe('By default 60 s.'),
  holdTime: time('non-negative').optional().describe('By default 180 s.'),
};

const filters = z.strictObject({
  prefixList: policyName.optional(),
  asPathList: policyName.optional(),
  routeMap: policyName.optional(),
});

const neighborSchema = z.strictObject({
  remoteAs: asNumber,
  description: description.optional(),
  shutdown: flag,
  updateSource: interfaceName.optional(),
  multihop: z.int().min(1).max(255).optional().describe('The TTL of an external session.'),
  passive: flag,
  key: keyLabel.optional(),
  nextHopSelf: flag,
  reflectorClient: flag,
  import: filters.optional(),
  export: filters.optional(),
  defaultOriginate: flag,
  maximumPrefix: z
    .strictObject({
      limit: uint32,
      warningOnly: flag,
      restartAfter: time('positive').optional(),
    })
    .optional(),
  weight: z.int().min(0).max(65535).optional(),
  allowOwnAs: z.int().min(1).max(10).optional().describe('How often it may be in a path.'),
  removePrivateAs: flag,
  withoutCommunities: flag,
  ...timers,
  connectRetry: time('positive').optional(),
  advertisementInterval: time('non-negative').optional(),
});

const maximumPaths = z.int().min(1).max(256).optional().describe('By default 1.');

export const bgpSchema = z.strictObject({
  as: asNumber,
  routerId: address.optional(),
  clusterId: address.optional(),
  ...timers,
  requirePolicy: flag.describe('An external session with no policy passes nothing (RFC 8212).'),
  deterministicMed: flag,
  alwaysCompareMed: flag,
  missingMedIsWorst: flag,
  compareRouterId: flag.describe('Between external paths, in place of keeping the oldest.'),
  ignoreAsPathLength: flag,
  multipathRelax: flag,
  maximumPaths,
  maximumInternalPaths: maximumPaths,
  defaultLocalPreference: uint32.optional(),
  gracefulShutdown: flag,
  skipImportCheck: flag.describe('Advertises its networks even with no route to them.'),
  externalPreference: preference.optional(),
  internalPreference: preference.optional(),
  networks: z
    .array(
      z.strictObject({
        prefix,
        routeMap: policyName.optional(),
        count: z.int().min(1).max(1e7).optional().describe('How many routes it stands for.'),
      }),
    )
    .optional(),
  aggregates: z
    .array(
      z.strictObject({ prefix, summaryOnly: flag, asSet: flag, routeMap: policyName.optional() }),
    )
    .optional(),
  redistribute: z.array(redistribution).optional(),
  neighbors: record(address, neighborSchema).optional(),
});

export type BgpConfig = z.output<typeof bgpSchema>;

export function checkBgp(bgp: BgpConfig, policy: PolicyConfig | undefined, fail: Fail): void {
  for (const list of ['networks', 'aggregates', 'redistribute'] as const) {
    checkRouteMapsOf(bgp[list], ['bgp', list], policy, fail);
  }
  for (const [peer, neighbor] of Object.entries(bgp.neighbors ?? {})) {
    for (const way of ['import', 'export'] as const) {
      for (const kind of ['prefixList', 'asPathList', 'routeMap'] as const) {
        const path = ['bgp', 'neighbors', peer, way, kind];
        needPolicy(policy, `${kind}s`, neighbor[way]?.[kind], path, fail);
      }
    }
  }
}
