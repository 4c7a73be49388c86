// The one kind of message: a router's report of its links, which is flooded to all.
import { linkOf, type Dir } from '../../graph/direction.ts';
import type { MessageView } from '../../router/labelled.ts';
import type { Network } from '../../graph/network.ts';
import { formatClock, formatPercent, formatRate } from '../../model/units.ts';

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

export const REASONS = {
  change: 'A link came up, went down, was drained or changed its capacity.',
  interval: 'The report interval had passed.',
  threshold: 'A load had moved by more than the threshold.',
  overload: 'A link was above the overload trigger.',
} as const;

export type Reason = keyof typeof REASONS;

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

export function linkText({ up, drained, loadBps, capacityBps }: LinkReport): string {
  if (!up) return 'Down';
  const load = `${formatPercent(loadBps / capacityBps)} of ${formatRate(capacityBps)}`;
  return drained ? `Drained, ${load}` : load;
}

export function peakUtilization({ links }: Report): number {
  return links.reduce((peak, link) => Math.max(peak, link.loadBps / link.capacityBps), 0);
}

export function describeReport(network: Network, report: Report): MessageView {
  const { router, madeAt, reason, links } = report;
  const down = links.filter((link) => !link.up).length;
  const name = network.nodeName(router);
  return {
    kind: reason === 'change' ? 'Link change' : 'Load report',
    summary: `${name}'s busiest link is at ${formatPercent(peakUtilization(report))}${down > 0 ? `; ${down} down` : ''}`,
    routine: reason === 'interval',
    facts: [
      { label: 'From', hint: 'The router that measured these loads.', value: name },
      {
        label: 'Time stamp',
        hint: 'A router passes a report on only if it is newer than the one that it holds.',
        value: madeAt < 0 ? 'Before the start' : formatClock(madeAt, 3),
      },
      { label: 'Why', value: REASONS[reason] },
      ...links.map((link) => ({
        label: network.linkName(linkOf(link.dir)),
        value: linkText(link),
      })),
    ],
  };
}
