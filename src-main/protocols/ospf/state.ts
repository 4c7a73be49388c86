import type { Adjacency } from './adjacency.ts';
import type { OspfContext } from './channel.ts';
import type { Area, Database } from './database.ts';
import type { OspfInterface } from './interface.ts';
import { BACKBONE, type RouterPlan } from './plan.ts';
import type { VertexIndex } from './vertex-index.ts';

/** What a router's LSAs and routes are worked out from. */
export interface RouterState {
  readonly context: OspfContext;
  readonly index: VertexIndex;
  readonly plan: RouterPlan;
  /** In the order of the plan's. */
  readonly areas: readonly Area[];
  readonly interfaces: readonly OspfInterface[];
  /** By port. */
  readonly adjacencies: readonly Adjacency[];
  readonly externals: Database;
}

/** As Cisco and FRR have it (RFC 3509): in several areas, with a backbone interface that is up. */
export function isBorderRouter({ areas, interfaces }: RouterState): boolean {
  return areas.length > 1 && interfaces.some(({ up, area }) => up && area.plan.id === BACKBONE);
}

export function hasBackboneNeighbor({ adjacencies }: RouterState): boolean {
  return adjacencies.some(({ full, exchange }) => full && exchange?.area.plan.id === BACKBONE);
}
