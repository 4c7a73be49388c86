import type { Prefix } from '../../model/address.ts';
import { prefixListPermits } from '../../router/policy/lists.ts';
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

/** For an area's filters. */
export function passes(
  { context }: RouterState,
  list: string | undefined,
  prefix: Prefix,
): boolean {
  return list === undefined || prefixListPermits(context.config.policy, list, prefix);
}

export function hasBackboneNeighbor({ adjacencies }: RouterState): boolean {
  return adjacencies.some(({ full, exchange }) => full && exchange?.area.plan.id === BACKBONE);
}
