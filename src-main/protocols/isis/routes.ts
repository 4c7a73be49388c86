// From each level's database to routes (RFC 1195, section 3.10; RFC 5302).
import { sameDistance } from '../../graph/node-heap.ts';
import type { PrefixId } from '../../router/prefixes.ts';
import type { PrefixRoute } from '../../router/routes.ts';
import { shortestPaths, union, type Tree } from '../link-state/spf.ts';
import type { Circuit } from './circuit.ts';
import type { LspIds } from './lsp-ids.ts';
import { shareArea, type Level, type Lsp, type LspPrefix, type System } from './messages.ts';

/** RFC 5305, section 4: a prefix with a higher metric is not used. */
const MAX_PATH_METRIC = 0xfe000000;

/** In order of preference, which comes before any metric (RFC 5302, section 3.3). */
export const KINDS = ['level 1', 'level 2', 'leaked', 'attached'] as const;
export type Kind = (typeof KINDS)[number];

/** One level's shortest paths, and the LSPs that they were found from. Both are by key. */
export interface Topology extends Tree {
  readonly level: Level;
  readonly root: number;
  readonly lsps: readonly (Lsp | undefined)[];
}

export interface IsisRoute extends PrefixRoute {
  readonly kind: Kind;
  readonly ports: readonly number[];
}

export function findTopology(
  level: Level,
  root: number,
  lsps: readonly (Lsp | undefined)[],
  circuits: readonly (Circuit | undefined)[],
  ids: LspIds,
): Topology {
  const tree = shortestPaths(lsps, root, (link, router) =>
    link.circuits
      .flatMap((port) => circuits[port]?.upAt(level) ?? [])
      .filter(({ system }) => system.id === ids.systemOf(router))
      .map(({ port }) => port)
      .sort((a, b) => a - b),
  );
  return { level, root, lsps, ...tree };
}

/** The LSPs of the other routers that can be reached. */
export function reached({ lsps, nextHops }: Topology): Lsp[] {
  return lsps.filter((lsp, key): lsp is Lsp => !!lsp && !lsp.segment && nextHops[key].length > 0);
}

/** ISO 10589, section 7.2.9.2. */
export function reachesOtherArea(level2: Topology, own: System): boolean {
  return reached(level2).some(({ origin }) => !shareArea(origin, own));
}

export function kindOf(level: Level, { source }: LspPrefix): Kind {
  if (level === 2) return 'level 2';
  return source === 'leaked' ? 'leaked' : 'level 1';
}

/** True if the prefix is the router's own at this level, and not from the other. */
export function originates({ lsps, root }: Topology, id: PrefixId): boolean {
  const source = lsps[root]?.prefixes.get(id)?.source;
  return source === 'interface' || source === 'redistributed';
}

/** As in FRR, what a router originates at level 1 counts as a level 1 route, and gives way to no other kind. */
export function isMasked([first]: readonly Topology[], id: PrefixId, kind: Kind): boolean {
  return kind !== 'level 1' && first.level === 1 && originates(first, id);
}

/** By prefix. `attachedDefault` is the default route's id, if the attached bit is to give one. */
export function findRoutes(
  topologies: readonly Topology[],
  preference: number,
  attachedDefault: PrefixId | undefined,
): (IsisRoute | undefined)[] {
  const routes: (IsisRoute | undefined)[] = [];
  const offer = (
    id: PrefixId,
    kind: Kind,
    metric: number,
    ports: readonly number[],
    tag?: number,
  ): void => {
    if (isMasked(topologies, id, kind)) return;
    while (routes.length <= id) routes.push(undefined);
    const best = routes[id];
    if (best?.kind === kind && sameDistance(metric, best.metric)) {
      routes[id] = { ...best, ports: union(best.ports, ports), tag: higher(best.tag, tag) };
    } else if (
      !best ||
      (KINDS.indexOf(kind) - KINDS.indexOf(best.kind) || metric - best.metric) < 0
    ) {
      routes[id] = { preference, metric, ports, tag, kind };
    }
  };
  for (const topology of topologies) {
    const { level, cost, nextHops } = topology;
    for (const { key, prefixes, attached } of reached(topology)) {
      for (const [id, prefix] of prefixes) {
        if (prefix.metric > MAX_PATH_METRIC) continue;
        offer(id, kindOf(level, prefix), cost[key] + prefix.metric, nextHops[key], prefix.tag);
      }
      if (attached && attachedDefault !== undefined) {
        offer(attachedDefault, 'attached', cost[key], nextHops[key]);
      }
    }
  }
  return routes;
}

/** Of paths that tie, so that the order in which LSPs came does not matter. */
function higher(a: number | undefined, b: number | undefined): number | undefined {
  return a === undefined || (b !== undefined && b > a) ? b : a;
}
