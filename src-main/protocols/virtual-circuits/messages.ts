// The one kind of message: a router's report of its links, which is flooded to all.
import type { Dir } from '../../graph/direction.ts';

export interface LinkReport {
  readonly dir: Dir;
  readonly neighbor: number;
  readonly up: boolean;
  /** The link is drained, or the router that it leaves is. */
  readonly drained: boolean;
  readonly capacityBps: number;
  readonly propagationCost: number;
  readonly loadBps: number;
  /** Its standard error, where it is counted from packets. */
  readonly errorBps: number;
}

export type Reason = 'change' | 'interval' | 'threshold' | 'overload';

export interface Report {
  readonly router: number;
  /** The time stamp. A later report replaces an earlier one, also across a restart. */
  readonly madeAt: number;
  readonly reason: Reason;
  /** By port. */
  readonly links: readonly LinkReport[];
}

export function reportBytes({ links }: Report): number {
  return 8 + 6 * links.length;
}

/** True if two reports of a link differ in more than its load. */
export function linkChanged(before: LinkReport, after: LinkReport): boolean {
  return (
    before.up !== after.up ||
    before.drained !== after.drained ||
    before.capacityBps !== after.capacityBps
  );
}
