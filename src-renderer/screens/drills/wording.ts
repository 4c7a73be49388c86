import type { Mode } from '../../../src-main/drills/trainee-view.ts';
import type { Network } from '../../../src-main/graph/network.ts';
import type { Choice } from '../../ui/types.ts';

export const MODES: Record<Mode, string> = { practice: 'Practice', assessment: 'Assessment' };

/** An attempt that was taken up again from its debrief is practice that counts for nothing. */
export function kindOf(mode: Mode, retry: boolean): string {
  return retry ? 'Practice, second try' : MODES[mode];
}

export function formatLength(seconds: number): string {
  return `${Math.round(seconds / 30) / 2} min`;
}

const collator = new Intl.Collator('en', { numeric: true });

export function placeName(network: Network, sort: 'link' | 'node', id: string): string {
  return sort === 'link' ? network.linkName(network.link(id)) : network.nodeName(network.node(id));
}

/** The links or the routers, by id, in the order of their names. */
export function placeChoices(network: Network, sort: 'link' | 'node'): Choice[] {
  const { links, nodes } = network.scenario;
  return (sort === 'link' ? links : nodes)
    .map(({ id }) => ({ value: id, label: placeName(network, sort, id) }))
    .sort((a, b) => collator.compare(a.label, b.label));
}
