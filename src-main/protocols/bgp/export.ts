// What a neighbour is told of a best path, in FRR's order.
import { contains, type Prefix } from '../../model/address.ts';
import { COMMUNITY, formatCommunities } from '../../model/config/communities.ts';
import type { PolicyLine } from '../../router/labelled.ts';
import { applyRouteMap } from '../../router/policy/route-map.ts';
import {
  attributesOf,
  NONE,
  pathLength,
  SELF,
  withCommunity,
  type Attributes,
} from './attributes.ts';
import { lacksPolicy, listsRefusal, throughRouteMap, type Outcome } from './filters.ts';
import type { AcceptedPath, Source } from './rib.ts';
import type { Neighbor, Speaker } from './speaker.ts';

/** A neighbour, and the address that this router has in its session. */
export interface Audience {
  readonly neighbor: Neighbor;
  readonly ownAddress: number;
}

const KEPT_FROM = {
  internal: [COMMUNITY['no-advertise']],
  external: [COMMUNITY['no-advertise'], COMMUNITY['no-export'], COMMUNITY['local-AS']],
};

/** All that bears on what an internal neighbour is told. */
const GROUP_FIELDS = [
  'kind',
  'export',
  'nextHopSelf',
  'forceNextHopSelf',
  'unchanged',
  'routeServerClient',
  'withoutCommunities',
  'defaultOriginate',
  'defaultRouteMap',
  'advertisementInterval',
] as const;

/** Neighbours for which this is the same are told the same. */
export function exportKey({ neighbor, ownAddress }: Audience): string {
  // A next hop on an external neighbour's own subnet is left as it is, so each is a case of its own.
  if (neighbor.kind === 'external') return String(neighbor.address);
  return JSON.stringify([ownAddress, ...GROUP_FIELDS.map((field) => neighbor[field])]);
}

/** False for what one internal neighbour may not be told of another (RFC 4456, section 6). */
export function mayPass(
  { config }: Speaker,
  { kind: from }: Source,
  { kind: to }: Neighbor,
): boolean {
  if (from !== to) return true;
  return to === 'client' ? !config.withoutClientToClient : to !== 'internal';
}

export function exportRoute(
  speaker: Speaker,
  audience: Audience,
  prefix: Prefix,
  { source, attributes }: AcceptedPath,
  lines?: PolicyLine[],
): Outcome {
  const { neighbor } = audience;
  const { export: filters } = neighbor;
  const external = neighbor.kind === 'external';
  const reflected = !external && (source.kind === 'internal' || source.kind === 'client');
  // Between two clients of a route server, a route passes as it came (RFC 7947).
  const transparent = Boolean(neighbor.routeServerClient && source.routeServerClient);
  if (!mayPass(speaker, source, neighbor)) {
    return neighbor.kind === 'client'
      ? 'Reflection from client to client is turned off.'
      : 'A route from an internal neighbour goes to another only if one is a reflector client.';
  }
  const barring = KEPT_FROM[external ? 'external' : 'internal'].find((each) =>
    attributes.communities.includes(each),
  );
  if (barring && !transparent) return `It has the community ${formatCommunities([barring])}.`;
  const refusal = listsRefusal(speaker.policy, filters, prefix, attributes, lines);
  if (refusal) return refusal;
  if (lacksPolicy(speaker, neighbor, filters)) {
    return 'An external session with no export policy advertises nothing (RFC 8212).';
  }

  const offered = external
    ? leavingTheAs(speaker, neighbor, attributes, source.local || transparent)
    : { ...attributes, localPreference: attributes.localPreference ?? speaker.localPreference };
  let route = throughRouteMap(speaker.policy, filters?.routeMap, prefix, offered, lines);
  if (typeof route === 'string') return route;
  if (reflected) {
    // A route map may filter what is reflected, but does not change it (RFC 4456, section 10).
    if (filters?.routeMap && !speaker.config.reflectorPolicy) {
      lines?.push({ line: 'reflection', effect: 'ignores what the map sets' });
      route = { ...offered, nextHopIsSet: false };
    }
    const originator = route.originator ?? source.routerId;
    route = { ...route, originator, clusters: [speaker.clusterId, ...route.clusters] };
  }
  const nextHop = transparent ? route.nextHop : nextHopFor(speaker, neighbor, route, reflected);
  return onTheWire(speaker, audience, { ...route, nextHop });
}

/**
 * It passes no filter. With a route map it is sent only while one of `routes` matches that, and it has
 * what the map sets, and nothing of the route that matched.
 */
export function originatedDefault(
  speaker: Speaker,
  audience: Audience,
  routes: Iterable<readonly [Prefix, Attributes]>,
): Attributes | undefined {
  const { localPreference, policy } = speaker;
  const { defaultRouteMap } = audience.neighbor;
  const plain = attributesOf({ metric: 0, localPreference });
  if (defaultRouteMap === undefined) return onTheWire(speaker, audience, plain);
  for (const [prefix, attributes] of routes) {
    const [given, matched] = [
      { ...plain, prefix },
      { ...attributes, prefix },
    ];
    const route = applyRouteMap(policy, defaultRouteMap, given, undefined, matched);
    if (route) return onTheWire(speaker, audience, route);
  }
  return undefined;
}

function leavingTheAs(
  { config }: Speaker,
  { remoteAs, removePrivateAs, removeAllPrivateAs, asOverride, unchanged }: Neighbor,
  route: Attributes,
  keepsMed: boolean,
): Attributes {
  const allPrivate = removePrivateAs && [...route.asPath, ...route.asSet].every(isPrivate);
  const rewritten = (path: readonly number[]): number[] =>
    path
      .filter((as) => !allPrivate && !(removeAllPrivateAs && isPrivate(as) && as !== remoteAs))
      .map((as) => (asOverride && as === remoteAs ? config.as : as));
  return {
    ...route,
    asPath: rewritten(route.asPath),
    asSet: rewritten(route.asSet),
    metric: keepsMed || unchanged?.med ? route.metric : undefined,
  };
}

/** RFC 6996, and 65535, which FRR counts with them. */
function isPrivate(as: number): boolean {
  return (as >= 64512 && as <= 65535) || (as >= 4200000000 && as <= 4294967294);
}

function nextHopFor(
  { interfaces }: Speaker,
  neighbor: Neighbor,
  { nextHop, nextHopIsSet }: Attributes,
  reflected: boolean,
): number {
  if (nextHopIsSet || neighbor.unchanged?.nextHop) return nextHop;
  if (neighbor.forceNextHopSelf || (neighbor.nextHopSelf && !reflected)) return SELF;
  if (neighbor.kind !== 'external') return nextHop;
  // A third party on the neighbour's subnet is better reached straight (RFC 4271, section 5.1.3).
  const thirdParty =
    nextHop !== neighbor.address &&
    interfaces.some(
      ({ address }) => contains(address, nextHop) && contains(address, neighbor.address),
    );
  return thirdParty ? nextHop : SELF;
}

/** What the router puts at the head of a path. */
function ownHops({ config }: Speaker, neighbor: Neighbor, route: Attributes): number[] {
  const { kind, routeServerClient, unchanged, localAs } = neighbor;
  if (kind !== 'external' || routeServerClient) return [];
  if (unchanged?.asPath && pathLength(route) > 0) return [];
  if (!localAs) return [config.as];
  return localAs.replaceAs ? [localAs.as] : [localAs.as, config.as];
}

function onTheWire(
  speaker: Speaker,
  { neighbor, ownAddress }: Audience,
  given: Attributes,
): Attributes {
  const { kind, draining, withoutCommunities } = neighbor;
  const external = kind === 'external';
  const route = draining && external ? withCommunity(given, COMMUNITY['graceful-shutdown']) : given;
  return attributesOf({
    asPath: external ? [...ownHops(speaker, neighbor, route), ...route.asPath] : route.asPath,
    asSet: route.asSet,
    origin: route.origin,
    metric: route.metric,
    localPreference: external ? undefined : draining ? 0 : route.localPreference,
    communities: withoutCommunities ? NONE : route.communities,
    nextHop: route.nextHop === SELF ? ownAddress : route.nextHop,
    originator: external ? undefined : route.originator,
    clusters: external ? NONE : route.clusters,
    count: route.count,
  });
}
