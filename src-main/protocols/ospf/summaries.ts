// What an area border router tells each area of the others (RFC 2328, section 12.4.3).
import type { Calculation } from './calculation.ts';
import { LS_INFINITY, routeKey, type Destination, type RouteContent } from './lsa.ts';
import { PathType, type Path } from './path.ts';
import { BACKBONE, rangeOf, type AreaPlan } from './plan.ts';
import { hasBackboneNeighbor, passes, type RouterState } from './state.ts';

/** What FRR advertises for every summary while the router is drained. */
const DRAINED_SUMMARY_COST = 0xff0000;

export function summariesInto(
  target: AreaPlan,
  router: RouterState,
  calculation: Calculation,
): RouteContent[] {
  const { context, plan, adjacencies } = router;
  if (!calculation.border) return [];
  const origin = plan.vertex;
  const areas = new Map(plan.areas.map((area) => [area.id, area]));
  const fromBackbone = hasBackboneNeighbor(router);
  const lsas = new Map<number, RouteContent>();
  const announce = ({ id, prefix }: Destination, cost: number): void => {
    const key = routeKey('summary', id, origin);
    const metric = context.drained ? DRAINED_SUMMARY_COST : cost;
    lsas.set(key, { type: 'summary', key, origin, id, prefix, metric });
  };
  const crosses = ({ type, area, cost, ports }: Path): boolean =>
    area !== target.id &&
    cost < LS_INFINITY &&
    (type === PathType.intraArea ||
      (type === PathType.interArea && area === BACKBONE && fromBackbone)) &&
    ports.every((port) => adjacencies[port].interface?.area.plan.id !== target.id);

  calculation.paths.forEach((path, id) => {
    if (target.noSummary || !path || !crosses(path)) return;
    const prefix = context.table.prefixes.at(id);
    const home = path.type === PathType.intraArea ? areas.get(path.area) : undefined;
    if (home && (rangeOf(home.ranges, prefix) || !passes(router, home.filterOut, prefix))) return;
    if (passes(router, target.filterIn, prefix)) announce({ id, prefix }, path.cost);
  });
  for (const [range, cost] of calculation.activeRanges) {
    // FRR sends a range even into an area that takes no summaries.
    if (!range.hidden && !target.ranges.includes(range)) announce(range, range.cost ?? cost);
  }
  if (target.type !== 'normal') {
    if (plan.defaultRoute) announce(plan.defaultRoute, target.defaultCost);
    return [...lsas.values()];
  }
  for (const asbr of calculation.routers.keys()) {
    const path = calculation.pathToBoundary(asbr);
    if (!path || !crosses(path)) continue;
    const key = routeKey('asbr-summary', asbr, origin);
    lsas.set(key, { type: 'asbr-summary', key, origin, asbr, metric: path.cost });
  }
  return [...lsas.values()];
}
