// What a router's configured IGP would advertise, as its configuration and its table now stand.
import { ospfAreaOf, runsIsis } from '../../model/config/enabled.ts';
import { ISIS_STUB_METRIC } from '../../model/config/isis.ts';
import type { RouterConfig } from '../../model/router-config.ts';
import type { Interface } from '../../router/interface.ts';
import { applyRouteMap } from '../../router/policy/route-map.ts';
import type { PolicyRoute } from '../../router/policy/route.ts';
import { policyRouteOf } from '../../router/policy/table-route.ts';
import type { PrefixId } from '../../router/prefixes.ts';
import type { Port, RouterContext } from '../../router/protocol.ts';
import { MAX_OSPF_METRIC } from '../../wording/ospf-metric.ts';
import type { Announcement } from './messages.ts';

type Context = Pick<RouterContext<unknown>, 'config' | 'table' | 'ports' | 'drained'>;
type Terms = Omit<Announcement, 'id' | 'prefix'>;

/** FRR's metrics where the configuration gives none. */
const OSPF_STUB_COST = 10;
const OSPF_EXTERNAL_METRIC = 20;
const OSPF_DEFAULT_METRIC = { always: 1, 'if-present': 10 };
/** Above any of IS-IS's wide metrics. */
const OVERLOAD_METRIC = 2 ** 24;

export function linkMetric({ config, table, drained }: Context, port: Port): number {
  const own = table.interfaces.filter(({ ports }) => ports.includes(port.index))[0];
  const isis = runsIsis(config, own, own.external);
  const metric = (isis ? config.interfaces[own.name].isis?.metric : undefined) ?? port.metric;
  if (!drained && !port.drained) return metric;
  return isis ? metric + OVERLOAD_METRIC : Math.max(metric, MAX_OSPF_METRIC);
}

/** `everyInterface`: the network has no IGP in its configurations, so the strategy runs on all. */
export function announcementsOf(
  context: Context,
  id: PrefixId,
  everyInterface: boolean,
): Announcement[] {
  const { config, table } = context;
  const prefix = table.prefixes.at(id);
  const announced = (terms: Terms): Announcement => Object.freeze({ id, prefix, ...terms });
  const own = table.interfaces.find((each) => each.subnet === id && table.isUp(each));
  const metric = own && interfaceMetric(context, own, everyInterface);
  if (metric !== undefined) return [announced({ kind: 'internal', metric })];
  // What the IGP itself has learnt never goes back into it.
  const route = table.selected(id);
  const outside = route && route.toward === undefined ? policyRouteOf(table, route) : undefined;
  if (prefix.length > 0) return outside ? redistributed(config, outside).map(announced) : [];
  return [...defaults(config, outside, { prefix }), ...areaDefaults(context)].map(announced);
}

/** The areas whose border routers this one turns to for all that it has no route to. */
export function enclosingAreas(context: Context): string[] {
  const { ospf, isis } = context.config;
  const areas = ospfAreas(context);
  return [
    ...(ospf && !areas.includes(0) ? areas.map((area) => `OSPF ${area}`) : []),
    ...(isis?.level === 'level-1' && !isis.ignoreAttachedBit ? [`IS-IS ${isis.area}`] : []),
  ];
}

function interfaceMetric(
  { config, ports, table }: Context,
  own: Interface,
  always: boolean,
): number | undefined {
  const written = config.interfaces[own.name];
  // A secondary subnet costs what its interface does.
  const port = table.interfaces.find(({ name }) => name === own.name)?.ports.at(0);
  const onLink = port === undefined ? undefined : (written.metric ?? ports[port].metric);
  if (always || ospfAreaOf(config, own, own.external) !== undefined) {
    return onLink ?? written.ospf?.cost ?? (own.kind === 'loopback' ? 0 : OSPF_STUB_COST);
  }
  if (runsIsis(config, own, own.external))
    return written.isis?.metric ?? onLink ?? ISIS_STUB_METRIC;
  return undefined;
}

function redistributed({ ospf, isis, policy }: RouterConfig, route: PolicyRoute): Terms[] {
  const applies = ({ source }: { source: string }): boolean => source === route.source;
  return [
    ...(ospf?.redistribute ?? [])
      .filter(applies)
      .flatMap((rule) => external(policy, rule, route, OSPF_EXTERNAL_METRIC)),
    ...(isis?.redistribute ?? []).filter(applies).flatMap((rule) => intoIsis(policy, rule, route)),
  ];
}

/** `present` is the router's own default route, if it has one. */
function defaults(
  { ospf, isis, policy }: RouterConfig,
  present: PolicyRoute | undefined,
  blank: PolicyRoute,
): Terms[] {
  const [rule, route] = [ospf?.defaultRoute, present ?? blank];
  return [
    ...(rule && (present || rule.originate === 'always')
      ? external(policy, rule, route, OSPF_DEFAULT_METRIC[rule.originate])
      : []),
    ...(isis?.defaultRoutes ?? [])
      .filter(({ always }) => present ?? always)
      .flatMap((each) => intoIsis(policy, each, route)),
  ];
}

/** As the border router of a stub area or an NSSA, and as an attached router of IS-IS. */
function areaDefaults(context: Context): Terms[] {
  const { ospf, isis } = context.config;
  const areas = ospfAreas(context);
  const terms = (areas.includes(0) ? areas : []).flatMap((area): Terms[] => {
    const { type, defaultCost = 1 } = ospf?.areas?.[area] ?? {};
    if (!type) return [];
    return [{ kind: 'area default', metric: defaultCost, area: `OSPF ${area}` }];
  });
  if (isis && !isis.noAttachedBit && (isis.level ?? 'level-1-2') === 'level-1-2') {
    terms.push({ kind: 'area default', metric: 0, area: `IS-IS ${isis.area}` });
  }
  return terms;
}

function ospfAreas({ config, table }: Context): number[] {
  return [
    ...new Set(table.interfaces.flatMap((own) => ospfAreaOf(config, own, own.external) ?? [])),
  ];
}

interface Rule {
  readonly metric?: number;
  readonly metricType?: 1 | 2;
  readonly routeMap?: string;
}

function external(
  policy: RouterConfig['policy'],
  rule: Rule,
  route: PolicyRoute,
  metric: number,
): Terms[] {
  const given = { ...route, metric: rule.metric ?? metric, metricType: rule.metricType ?? 2 };
  const passed = applyRouteMap(policy, rule.routeMap, given);
  if (!passed) return [];
  return [{ kind: `external ${passed.metricType}`, metric: passed.metric, tag: passed.tag }];
}

/** With wide metrics, IS-IS does not tell an external prefix from its own. */
function intoIsis(policy: RouterConfig['policy'], rule: Rule, route: PolicyRoute): Terms[] {
  return external(policy, rule, route, 0).map((terms) => ({ ...terms, kind: 'internal' }));
}
