// Labs stand for the hosts behind a router by a discard route that the router advertises.
import { HOST_LENGTH } from '../../../model/address.ts';
import { COMMUNITY } from '../../../model/config/communities.ts';
import type { NextHop, WrittenConfig } from '../../../model/router-config.ts';
import { applyRouteMap } from '../../../router/policy/route-map.ts';
import { prefixIn } from '../masks.ts';

/** The usual tag of a route that triggers a black hole, and the usual end of its community. */
const BLACK_HOLE = 666;

/** For a configuration that has been checked. */
export function markHosts(config: WrittenConfig): void {
  for (const [prefix, hops] of Object.entries(config.staticRoutes ?? {})) {
    for (const hop of hops)
      if (hop.discard && standsForHosts(config, prefix, hop)) hop.hosts = true;
  }
}

function standsForHosts(
  config: WrittenConfig,
  text: string,
  { tag, preference = 1 }: NextHop,
): boolean {
  const { ospf, isis, bgp, policy, staticRoutes = {} } = config;
  const prefix = prefixIn(text);
  const floats = staticRoutes[text].some((other) => (other.preference ?? 1) < preference);
  if (prefix.length === HOST_LENGTH || tag === BLACK_HOLE || floats) return false;
  const statics = (
    entries: readonly { source: string; routeMap?: string }[] = [],
  ): typeof entries => entries.filter(({ source }) => source === 'static');
  const byIgp =
    prefix.length === 0
      ? [ospf?.defaultRoute ?? [], isis?.defaultRoutes ?? []].flat()
      : [...statics(ospf?.redistribute), ...statics(isis?.redistribute)];
  const byBgp = [
    ...(bgp?.networks ?? []).filter((network) => network.prefix === text),
    ...statics(bgp?.redistribute),
  ];
  const route = { prefix, source: 'static', tag };
  const advertised = [
    ...byIgp.map(({ routeMap }) => applyRouteMap(policy, routeMap, route)),
    ...byBgp.map(({ routeMap }) => applyRouteMap(policy, routeMap, { ...route, asPath: [] })),
  ].filter((each) => each !== undefined);
  const toNeighbors =
    prefix.length === 0 &&
    Object.values(bgp?.neighbors ?? {}).some((each) => each.defaultOriginate);
  const blackHoled = advertised.some(({ communities = [] }) =>
    communities.some((each) => each === COMMUNITY.blackhole || each % 0x10000 === BLACK_HOLE),
  );
  return (advertised.length > 0 || toNeighbors) && !blackHoled;
}
