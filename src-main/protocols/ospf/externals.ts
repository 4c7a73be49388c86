// What a router brings in from outside OSPF: external and NSSA LSAs (RFC 2328, section 12.4.4; RFC 3101).
import { contains } from '../../model/address.ts';
import type { OspfConfig } from '../../model/config/ospf.ts';
import type { Interface } from '../../router/interface.ts';
import type { PolicyLine } from '../../router/labelled.ts';
import { applyRouteMap } from '../../router/policy/route-map.ts';
import type { PolicyRoute } from '../../router/policy/route.ts';
import { policyRouteOf } from '../../router/policy/table-route.ts';
import type { PrefixId } from '../../router/prefixes.ts';
import { comesFrom, type Route } from '../../router/routes.ts';
import type { AreaPaths } from './area-paths.ts';
import type { Area } from './database.ts';
import { LS_INFINITY, routeKey, type ExternalContent } from './lsa.ts';
import { rangeOf } from './plan.ts';
import { isBorderRouter, type RouterState } from './state.ts';

/** FRR's metrics, where the configuration gives none. */
const REDISTRIBUTED_METRIC = 20;
const DEFAULT_ROUTE_METRIC = { always: 1, 'if-present': 10 };

type Source = NonNullable<OspfConfig['redistribute']>[number];

/** The entry of the configuration that a route of the table falls under. A default route needs its own. */
export function sourceOf({ context, interfaces }: RouterState, route: Route): Source | undefined {
  if (route.source === 'ospf' || route.prefix.length === 0) return undefined;
  if (route.source === 'connected' && interfaces.some(({ plan }) => plan.own === route.interface)) {
    return undefined;
  }
  return context.config.ospf?.redistribute?.find(({ source }) => comesFrom(route, source));
}

/** The external LSA that the router should have for a prefix. `lines` is given the policy that matched. */
export function redistributed(
  router: RouterState,
  id: PrefixId,
  lines?: PolicyLine[],
): ExternalContent | undefined {
  const { table, config } = router.context;
  const route = table.selected(id);
  const source = route && sourceOf(router, route);
  if (!source) return undefined;
  const { metric = REDISTRIBUTED_METRIC, metricType, routeMap } = source;
  const given = { ...policyRouteOf(table, route), metric, metricType };
  const allowed = applyRouteMap(config.policy, routeMap, given, lines);
  return allowed && externalOf(router, id, { ...allowed, nextHop: given.nextHop });
}

/** With a route map, there is one only while the map permits it, or a route that is redistributed. */
export function originatedDefault(
  router: RouterState,
  lines?: PolicyLine[],
): ExternalContent | undefined {
  const { table, config } = router.context;
  const [wanted, destination] = [config.ospf?.defaultRoute, router.plan.defaultRoute];
  if (!wanted || !destination) return undefined;
  const { originate, metric = DEFAULT_ROUTE_METRIC[originate], metricType, routeMap } = wanted;
  const route = table.selected(destination.id);
  const present = route && route.source !== 'ospf' ? policyRouteOf(table, route) : undefined;
  if (!present && originate === 'if-present') return undefined;
  const given = { ...present, prefix: destination.prefix, metric, metricType };
  let allowed: PolicyRoute | undefined = applyRouteMap(config.policy, routeMap, given, lines);
  for (let id = 0; !allowed && id < table.prefixes.count; id++) {
    const other = table.selected(id);
    if (!other || !sourceOf(router, other)) continue;
    if (applyRouteMap(config.policy, routeMap, policyRouteOf(table, other))) allowed = given;
  }
  return allowed && externalOf(router, destination.id, { ...allowed, nextHop: present?.nextHop });
}

/** Puts each summary address in place of the routes in it. As in FRR, it takes none of their metrics. */
export function summarized(router: RouterState, own: Iterable<ExternalContent>): ExternalContent[] {
  const lsas = new Map<PrefixId, ExternalContent>();
  for (const lsa of own) {
    const summary = lsa.prefix.length > 0 && rangeOf(router.plan.summaryAddresses, lsa.prefix);
    if (!summary) lsas.set(lsa.id, lsa);
    else if (!summary.hidden) {
      lsas.set(
        summary.id,
        externalOf(router, summary.id, { ...summary, metric: REDISTRIBUTED_METRIC }),
      );
    }
  }
  return [...lsas.values()];
}

/** The router's own address in an NSSA. A loopback or a stub network is the least likely to fail (section 2.3). */
export function nssaAddress({ context, interfaces }: RouterState, area: Area): number | undefined {
  const preferred = context.config.ospf?.forwardingInterfaces ?? [];
  const rank = ({ name, kind }: Interface): number =>
    [...preferred.map((each) => each === name), kind === 'loopback', kind === 'stub', true].indexOf(
      true,
    );
  return interfaces
    .flatMap((each) => (each.up && each.area === area ? (each.plan.own ?? []) : []))
    .sort((a, b) => rank(a) - rank(b))
    .at(0)?.address.address;
}

/** The same routes, as an NSSA in which the router has this address hears of them. */
export function nssaLsas(
  router: RouterState,
  own: readonly ExternalContent[],
  address: number,
): ExternalContent[] {
  // A border router issues the external LSA itself. Any other needs an address for the translator to name.
  const propagate = !isBorderRouter(router);
  return own.map((lsa) => ({
    ...lsa,
    type: 'nssa',
    key: routeKey('nssa', lsa.id, lsa.origin),
    forwardingAddress: lsa.forwardingAddress ?? (propagate ? address : undefined),
    propagate,
  }));
}

/** Of an NSSA's border routers that can reach each other, the one with the highest id (section 3.1). */
export function isTranslator(router: RouterState, area: Area, paths: AreaPaths): boolean {
  const { index, plan } = router;
  if (area.plan.type !== 'nssa' || !isBorderRouter(router)) return false;
  if (area.plan.translator) return area.plan.translator === 'always';
  return !area.database.vertices.some(
    (lsa, vertex) =>
      lsa?.type === 'router' &&
      lsa.border &&
      vertex !== plan.vertex &&
      counts(router, paths, vertex) &&
      (lsa.translator || index.idOf(vertex) > plan.routerId),
  );
}

/** Section 3.2. Of several LSAs for one prefix, FRR passes on that of the highest router id. */
export function translations(router: RouterState, area: Area, paths: AreaPaths): ExternalContent[] {
  if (!isTranslator(router, area, paths)) return [];
  const { index, plan } = router;
  const origin = plan.vertex;
  const { translatedMetric } = area.plan;
  // Where metrics are replaced, a default route gets the one that the router would itself give it.
  const own = router.context.config.ospf?.defaultRoute;
  const ownDefault = own?.metric ?? DEFAULT_ROUTE_METRIC[own?.originate ?? 'always'];
  const ofDefault = translatedMetric === undefined ? undefined : ownDefault;
  return [...area.database.routes.values()]
    .flatMap((lsa) => (lsa.type === 'nssa' && lsa.propagate ? lsa : []))
    .filter((lsa) => lsa.origin !== origin && counts(router, paths, lsa.origin))
    .sort((a, b) => index.idOf(a.origin) - index.idOf(b.origin))
    .map(({ id, prefix, metric, metricType, forwardingAddress, tag }) => {
      const key = routeKey('external', id, origin);
      const route = {
        id,
        prefix,
        metric: (prefix.length === 0 ? ofDefault : translatedMetric) ?? metric,
        metricType,
        forwardingAddress,
        tag,
      };
      return { type: 'external', key, origin, ...route, propagate: false };
    });
}

/** True if the LSAs of a router in an NSSA still bear on translation. */
function counts({ context }: RouterState, { cost }: AreaPaths, vertex: number): boolean {
  return cost[vertex] < Infinity || context.config.ospf?.staleNssa === true;
}

function externalOf(
  { context, plan, interfaces }: RouterState,
  id: PrefixId,
  { metric = 0, metricType = 2, tag, nextHop }: PolicyRoute,
): ExternalContent {
  // A next hop on one of OSPF's own subnets is named, so that others can go straight to it.
  const named =
    nextHop !== undefined &&
    interfaces.some(({ up, plan: { own } }) => up && own && contains(own.address, nextHop));
  return {
    type: 'external',
    key: routeKey('external', id, plan.vertex),
    origin: plan.vertex,
    id,
    prefix: context.table.prefixes.at(id),
    metric: Math.min(metric, LS_INFINITY),
    metricType,
    forwardingAddress: named ? nextHop : undefined,
    tag,
    propagate: false,
  };
}
