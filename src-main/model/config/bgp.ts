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

type Quantity = ReturnType<typeof time>;

const atLeast = (least: number): Quantity =>
  time('positive').refine((seconds) => seconds >= least, `must be at least ${least} s`);
const zeroOrAtLeast = (least: number): Quantity =>
  time('non-negative').refine(
    (seconds) => seconds === 0 || seconds >= least,
    `must be 0, or at least ${least} s`,
  );

const timers = {
  keepalive: zeroOrAtLeast(1).optional().describe('By default 60 s.'),
  holdTime: zeroOrAtLeast(3).optional().describe('By default 180 s.'),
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
  skipConnectedCheck: flag.describe('With a TTL of 1, it need not be on a connected subnet.'),
  passive: flag,
  key: keyLabel.optional(),
  nextHopSelf: flag,
  forceNextHopSelf: flag.describe('On reflected routes too.'),
  reflectorClient: flag,
  routeServerClient: flag.describe('It is passed the routes of other such clients as they came.'),
  unchanged: z
    .strictObject({ asPath: flag, nextHop: flag, med: flag })
    .optional()
    .describe('What an external neighbour is sent as it was received.'),
  localAs: z
    .strictObject({ as: asNumber, noPrepend: flag, replaceAs: flag })
    .optional()
    .describe('The AS that this external neighbour takes the router to be in.'),
  import: filters.optional(),
  export: filters.optional(),
  defaultOriginate: flag,
  defaultRouteMap: policyName.optional().describe('It does so only while a route matches this.'),
  maximumPrefix: z
    .strictObject({
      limit: uint32,
      warningOnly: flag,
      oneOver: flag.describe('As in FRR, which counts before it takes a route in.'),
      restartAfter: atLeast(1).optional(),
    })
    .optional(),
  weight: z.int().min(0).max(65535).optional(),
  allowOwnAs: z.int().min(1).max(10).optional().describe('How often it may be in a path.'),
  allowOwnAsOrigin: flag.describe('Accepts a path that starts in its own AS.'),
  asOverride: flag.describe(
    "Puts its own AS in the place of the neighbour's in the paths it sends.",
  ),
  removePrivateAs: flag.describe('From a path that has only private ones.'),
  removeAllPrivateAs: flag,
  withoutCommunities: flag,
  ...timers,
  connectRetry: atLeast(1).optional().describe('By default 120 s.'),
  advertisementInterval: time('non-negative')
    .refine((seconds) => seconds <= 600, 'must be at most 600 s')
    .optional()
    .describe('The MRAI. By default 0.'),
});

const maximumPaths = z.int().min(1).max(256).optional().describe('By default 1.');

export const bgpSchema = z.strictObject({
  as: asNumber,
  routerId: address.optional(),
  clusterId: address.optional(),
  ...timers,
  requirePolicy: flag.describe('An external session with no policy passes nothing (RFC 8212).'),
  withoutFastFailover: flag.describe('An external session outlasts its link until the hold time.'),
  withoutClientToClient: flag.describe('Its reflector clients are fully meshed.'),
  reflectorPolicy: flag.describe('Export route maps may change reflected routes.'),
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
    const path = ['bgp', 'neighbors', peer];
    checkNeighbor(bgp, neighbor, (within, reason) => fail([...path, ...within], reason));
    needPolicy(policy, 'routeMaps', neighbor.defaultRouteMap, [...path, 'defaultRouteMap'], fail);
    for (const way of ['import', 'export'] as const) {
      for (const kind of ['prefixList', 'asPathList', 'routeMap'] as const) {
        needPolicy(policy, `${kind}s`, neighbor[way]?.[kind], [...path, way, kind], fail);
      }
    }
  }
}

function checkNeighbor(
  bgp: BgpConfig,
  neighbor: z.output<typeof neighborSchema>,
  fail: Fail,
): void {
  const { remoteAs, localAs } = neighbor;
  if (neighbor.reflectorClient && remoteAs !== bgp.as) {
    fail(
      ['reflectorClient'],
      `is only for an internal neighbour, and this one is in AS ${remoteAs}`,
    );
  }
  if (localAs && remoteAs === bgp.as) fail(['localAs'], 'is only for an external neighbour');
  if (localAs?.as === bgp.as || localAs?.as === remoteAs) {
    fail(['localAs', 'as'], "must differ from the router's own AS and from the neighbour's");
  }
}
