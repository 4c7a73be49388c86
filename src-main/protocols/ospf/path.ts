// One way to a destination, and which of two is preferred (RFC 2328, sections 11 and 16.4).
import { sameDistance } from '../../graph/node-heap.ts';
import type { Lsa } from './lsa.ts';
import { BACKBONE } from './plan.ts';

/** The most preferred first. A border router discards what falls into a gap in one of its ranges. */
export const PathType = {
  intraArea: 0,
  range: 1,
  interArea: 2,
  external1: 3,
  external2: 4,
} as const;
type PathType = (typeof PathType)[keyof typeof PathType];

export interface Path {
  readonly type: PathType;
  /** For a type 2 external, only as far as the boundary router or forwarding address. */
  readonly cost: number;
  /** None for what the router is itself attached to. */
  readonly ports: readonly number[];
  readonly area: number;
  /** The vertex at which it leaves that area's tree. */
  readonly exit: number;
  /** The LSA that advertises the destination. A range has none. */
  readonly lsa: Lsa | undefined;
  /** For an external: the path to its boundary router or forwarding address. */
  readonly inner: Path | undefined;
}

/** The step at which two paths differ, in the order in which they are compared. */
export type Step = 'type' | 'type 2 metric' | 'area' | 'cost';

export function decidingStep(a: Path, b: Path): Step | undefined {
  if (a.type !== b.type) return 'type';
  if (a.inner && b.inner) {
    if (a.type === PathType.external2 && metricOf(a) !== metricOf(b)) return 'type 2 metric';
    if (staysInArea(a.inner) !== staysInArea(b.inner)) return 'area';
  }
  return sameDistance(a.cost, b.cost) ? undefined : 'cost';
}

/** Negative if `a` is preferred, and zero if they share the traffic. */
export function comparePaths(a: Path, b: Path): number {
  switch (decidingStep(a, b)) {
    case 'type':
      return a.type - b.type;
    case 'type 2 metric':
      return metricOf(a) - metricOf(b);
    case 'area':
      return a.inner && staysInArea(a.inner) ? -1 : 1;
    case 'cost':
      return a.cost - b.cost;
    case undefined:
      return 0;
  }
}

/** Section 16.4.1: such a path to a boundary router is preferred, whatever it costs. */
export function staysInArea({ type, area }: Path): boolean {
  return type === PathType.intraArea && area !== BACKBONE;
}

/** What the routing table shows. */
export function metricOf({ type, cost, lsa }: Path): number {
  return type === PathType.external2 && lsa && 'metric' in lsa ? lsa.metric : cost;
}

const KINDS = ['intra-area', 'range', 'inter-area', 'external type 1', 'external type 2'];

export function kindOf({ type, lsa }: Path): string {
  return lsa?.type === 'nssa' ? `NSSA ${KINDS[type]}` : KINDS[type];
}
