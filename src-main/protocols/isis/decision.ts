import type { PrefixId } from '../../router/prefixes.ts';
import { NO_PORTS } from '../link-state/spf.ts';
import { ISIS_PREFERENCE } from '../preference.ts';
import type { Circuit, CircuitOwner } from './circuit.ts';
import type { LspIds } from './lsp-ids.ts';
import type { Level, Lsp } from './messages.ts';
import { assignedSystemId } from './plan.ts';
import { DEFAULT_PREFIX } from './redistribution.ts';
import {
  findRoutes,
  findTopology,
  reachesOtherArea,
  type IsisRoute,
  type Topology,
} from './routes.ts';

/** What one SPF run gave. */
export interface Decision {
  /** One for each of the router's levels. */
  readonly topologies: readonly Topology[];
  /** By prefix. */
  readonly routes: readonly (IsisRoute | undefined)[];
  /** True if the router is a way out of its area. */
  readonly attached: boolean;
  /** The default route, if attached routers are to give it one. */
  readonly attachedDefault?: PrefixId;
}

export const NO_DECISION: Decision = Object.freeze({ topologies: [], routes: [], attached: false });

interface Decider extends CircuitOwner {
  readonly configured: boolean;
  readonly circuits: readonly Circuit[];
  readonly byPort: readonly (Circuit | undefined)[];
}

/** `issued` has the router's own LSPs, which count in place of any from before a restart. */
export function decide(router: Decider, issued: Record<Level, ReadonlyMap<number, Lsp>>): Decision {
  const { context, ids, plan, databases, circuits, byPort } = router;
  const topologies = plan.levels.map((level) => {
    const lsps = databases[level].lsps.slice();
    for (const [key, lsp] of issued[level]) lsps[key] = lsp;
    return findTopology(level, ids.keyOf(plan.system), lsps, byPort, ids);
  });
  if (!router.configured) return Object.freeze({ ...NO_DECISION, topologies });

  const { attachedByAdjacency, ignoreAttachedBit, preference } = context.config.isis ?? {};
  const attached = attachedByAdjacency
    ? circuits.some((circuit) => circuit.upAt(2).length > 0)
    : topologies.some((each) => each.level === 2 && reachesOtherArea(each, plan.system));
  const wanted = plan.levels.includes(1) && !attached && !ignoreAttachedBit;
  const attachedDefault = wanted ? context.table.prefixes.idOf(DEFAULT_PREFIX) : undefined;
  const routes = findRoutes(topologies, preference ?? ISIS_PREFERENCE, attachedDefault);
  return Object.freeze({ topologies, routes, attached, attachedDefault });
}

/** By node, where IS-IS follows no configuration, and so has one level and assigned system ids. */
export function portsToRouters(
  { topologies }: Decision,
  ids: LspIds,
  nodeCount: number,
): (readonly number[])[] {
  const [{ nextHops }] = topologies;
  return Array.from({ length: nodeCount }, (_, node) => {
    const key = ids.find(assignedSystemId(node));
    return (key !== undefined && nextHops[key]) || NO_PORTS;
  });
}

/** The lowest level that reaches a router, and its key there. */
export function pathTo(
  { topologies }: Decision,
  node: number,
): { topology: Topology; key: number } | undefined {
  for (const topology of topologies) {
    const key = topology.lsps.findIndex(
      (lsp, at) => lsp?.origin.node === node && !lsp.segment && topology.cost[at] < Infinity,
    );
    if (key >= 0) return { topology, key };
  }
  return undefined;
}
