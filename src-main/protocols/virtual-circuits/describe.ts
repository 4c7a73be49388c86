// A report in words.
import { linkOf } from '../../graph/direction.ts';
import type { Network } from '../../graph/network.ts';
import { formatClock, formatPercent, formatRate } from '../../model/units.ts';
import type { MessageView } from '../../router/labelled.ts';
import type { LinkReport, Reason, Report } from './messages.ts';

const REASONS: Record<Reason, string> = {
  change: 'A link came up, went down, was drained or changed its capacity.',
  interval: 'The report interval had passed.',
  threshold: 'A load had moved by more than the threshold.',
  overload: 'A link was above the overload trigger.',
};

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
