// What becomes of a route that a neighbour sends, in FRR's order.
import { formatAddress, type Prefix } from '../../model/address.ts';
import { COMMUNITY } from '../../model/config/communities.ts';
import type { PolicyLine } from '../../router/labelled.ts';
import { attributesOf, withCommunity, type Attributes } from './attributes.ts';
import {
  isOwnAddress,
  lacksPolicy,
  listsRefusal,
  throughRouteMap,
  type Outcome,
} from './filters.ts';
import type { Neighbor, Speaker } from './speaker.ts';

export function importRoute(
  speaker: Speaker,
  neighbor: Neighbor,
  prefix: Prefix,
  received: Attributes,
  lines?: PolicyLine[],
): Outcome {
  const { policy } = speaker;
  const { import: filters, weight, localAs } = neighbor;
  const prepends = localAs && !localAs.noPrepend;
  const given = prepends ? { ...received, asPath: [localAs.as, ...received.asPath] } : received;
  const refusal =
    loopRefusal(speaker, neighbor, received) ?? listsRefusal(policy, filters, prefix, given, lines);
  if (refusal) return refusal;
  if (lacksPolicy(speaker, neighbor, filters)) {
    return 'An external session with no import policy accepts nothing (RFC 8212).';
  }
  const weighted = weight ? { ...given, weight } : given;
  let route = throughRouteMap(policy, filters?.routeMap, prefix, weighted, lines);
  if (typeof route === 'string') return route;
  if (isOwnAddress(speaker, route.nextHop)) {
    return `Its next hop, ${formatAddress(route.nextHop)}, is this router itself.`;
  }
  if (neighbor.kind === 'external') route = underWellKnownCommunities(neighbor, route, lines);
  return route === received ? received : attributesOf(route);
}

function loopRefusal(
  { config, routerId, clusterId }: Speaker,
  { allowOwnAs = 0, allowOwnAsOrigin, localAs }: Neighbor,
  { asPath, asSet, originator, clusters }: Attributes,
): string | undefined {
  const loops = (own: number): boolean =>
    asPath.reduce((times, as) => times + Number(as === own), Number(asSet.includes(own))) >
    allowOwnAs;
  const startsHere = allowOwnAsOrigin && asPath.at(-1) === config.as;
  if (loops(config.as) && !startsHere)
    return `Its path has been through this AS, ${config.as}, already.`;
  if (localAs && loops(localAs.as)) return `Its path has been through AS ${localAs.as} already.`;
  if (originator === routerId) return 'A reflector has sent back a route that came from here.';
  if (clusters.includes(clusterId)) return 'It has been reflected by this cluster already.';
  return undefined;
}

function underWellKnownCommunities(
  { draining }: Neighbor,
  given: Attributes,
  lines: PolicyLine[] | undefined,
): Attributes {
  let route = given;
  if (route.communities.includes(COMMUNITY.blackhole)) {
    route = withCommunity(route, COMMUNITY['no-export']);
    lines?.push({ line: 'community blackhole', effect: 'adds no-export (RFC 7999)' });
  }
  if (draining || route.communities.includes(COMMUNITY['graceful-shutdown'])) {
    route = { ...withCommunity(route, COMMUNITY['graceful-shutdown']), localPreference: 0 };
    lines?.push({
      line: draining ? 'graceful shutdown' : 'community graceful-shutdown',
      effect: 'sets local preference to 0 (RFC 8326)',
    });
  }
  return route;
}
