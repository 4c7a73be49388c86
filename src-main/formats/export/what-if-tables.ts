// The findings of What if as CSV. Rates are in bit/s, and a utilization of 1 is a full link.
import type { Sweep } from '../../analysis/what-if/tally.ts';
import type { Tuning } from '../../analysis/what-if/tuning.ts';
import type { Network } from '../../graph/network.ts';
import { writeCsv } from './csv.ts';

export function failuresCsv(network: Network, { failures }: Sweep): string {
  return writeCsv([
    [
      'rank',
      'kind',
      'id',
      'name',
      'unroutable_bps',
      'overload_bps',
      'max_utilization',
      'busiest',
      'cost',
      'cut_off',
    ],
    ...failures.map((each, index) => [
      index + 1,
      each.kind,
      each.id,
      each.name,
      each.unroutable,
      each.overload,
      each.maxUtilization,
      each.busiest?.name,
      each.cost,
      each.cutOff.map((id) => network.nodeName(network.node(id))).join('; '),
    ]),
  ]);
}

export function worstCasesCsv(network: Network, { worstCases }: Sweep): string {
  return writeCsv([
    ['link', 'from', 'to', 'worst_forward', 'worst_reverse', 'under_kind', 'under_id'],
    ...worstCases.map(({ link, utilization, under }) => {
      const { from, to } = network.scenario.links[network.link(link)];
      return [link, from, to, ...utilization, under?.kind, under?.id];
    }),
  ]);
}

export function changesCsv({ changes }: Tuning): string {
  return writeCsv([
    ['router', 'toward', 'link', 'old_metric', 'new_metric'],
    ...changes.map(({ from, to, link, was, metric }) => [from, to, link, was, metric]),
  ]);
}
