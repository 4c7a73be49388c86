// The table that SPF gives, in the form in which it is kept and loaded.
import type { PrefixId } from '../../router/prefixes.ts';
import type { PrefixRoute } from '../../router/routes.ts';
import { MAX_OSPF_METRIC } from '../../wording/ospf-metric.ts';
import { NO_PORTS } from '../link-state/spf.ts';
import { areaPaths, isLoopFree, limitPaths, type Alternate, type AreaPaths } from './area-paths.ts';
import type { Calculation } from './calculation.ts';
import { kindOf, metricOf, PathType, type Path } from './path.ts';
import type { RouterState } from './state.ts';

/** Its destinations are prefixes or, in a network that is only drawn, routers. It is frozen. */
export interface Routes {
  readonly areas: readonly AreaPaths[];
  /** By destination. */
  readonly nextHops: readonly (readonly number[])[];
  readonly prefixes?: PrefixRoutes;
}

/** The arrays are by prefix. */
interface PrefixRoutes {
  readonly offers: readonly (PrefixRoute | undefined)[];
  /** The place among `areas` of the tree that its path follows, and the vertex at which it leaves that. */
  readonly areas: Uint16Array;
  readonly exits: Int32Array;
  /** See `Calculation.directPorts`. */
  readonly directPorts: ReadonlySet<number>;
}

export function routesToRouters(router: RouterState): Routes {
  const paths = areaPaths(router, router.areas[0]);
  return Object.freeze({ areas: [paths], nextHops: paths.nextHops });
}

export function routesToPrefixes(router: RouterState, calculation: Calculation): Routes {
  const { paths, directPorts } = calculation;
  const { preference } = router.plan;
  const [areas, exits] = [new Uint16Array(paths.length), new Int32Array(paths.length)];
  const places = new Map(calculation.areas.map(({ area }, place) => [area, place]));
  // By next hops and metric. Many prefixes have the same, and share one object.
  const made = new Map<readonly number[], Map<number, PrefixRoute>>();
  const offers = paths.map((path, id): PrefixRoute | undefined => {
    if (!path) return undefined;
    if (path.ports.length === 0 && path.type !== PathType.range) return hostRoute(router, id, path);
    areas[id] = places.get(path.area) ?? 0;
    exits[id] = path.exit;
    const ports = limitPaths(router, path.ports);
    const tag = path.lsa && 'tag' in path.lsa ? path.lsa.tag : undefined;
    const [metric, kind] = [metricOf(path), kindOf(path)];
    let byMetric = made.get(ports);
    if (!byMetric) made.set(ports, (byMetric = new Map()));
    let offer = byMetric.get(metric);
    if (offer?.kind !== kind || offer.tag !== tag) {
      byMetric.set(metric, (offer = Object.freeze({ preference, metric, ports, tag, kind })));
    }
    return offer;
  });
  return Object.freeze({
    areas: calculation.areas,
    nextHops: offers.map((offer) => offer?.ports ?? NO_PORTS),
    prefixes: { offers, areas, exits, directPorts },
  });
}

/** What the router is attached to has its connected route, but for the /32 of a loopback with a shorter mask. */
function hostRoute({ plan }: RouterState, id: PrefixId, path: Path): PrefixRoute | undefined {
  const own = plan.interfaces.find(({ subnet }) => subnet?.id === id)?.own;
  if (!own || own.subnet === id) return undefined;
  const { preference } = plan;
  return Object.freeze({ preference, metric: path.cost, interface: own.index, kind: kindOf(path) });
}

export function nextHopsTo({ nextHops }: Routes, destination: number): readonly number[] {
  return nextHops.at(destination) ?? NO_PORTS;
}

/** A prefix is protected as the router is that its best path leads to (RFC 5286, section 6.1). */
export function alternateTo(routes: Routes, destination: number): Alternate | undefined {
  if (nextHopsTo(routes, destination).length === 0) return undefined;
  const { areas, prefixes } = routes;
  return areas[prefixes?.areas[destination] ?? 0].alternates.at(
    prefixes?.exits[destination] ?? destination,
  );
}

/** By this table, the neighbour on a port would not send the traffic back. */
export function isLoopFreeTo(routes: Routes, port: number, destination: number): boolean {
  const { areas, prefixes } = routes;
  if (!prefixes) return isLoopFree(areas[0], port, destination);
  if (nextHopsTo(routes, destination).length === 0) return false;
  return isLoopFree(areas[prefixes.areas[destination]], port, prefixes.exits[destination]);
}

/** The cost of a route to a router as a real one adds it up, with 65,535 for each max-metric link. */
export function advertisedCost({ areas: [tree] }: Routes, node: number): number | undefined {
  if (tree.cost[node] === Infinity) return undefined;
  const plainCost = tree.cost[node] - (tree.maxMetricCost?.[node] ?? 0);
  return plainCost + MAX_OSPF_METRIC * tree.maxMetricLinks[node];
}
