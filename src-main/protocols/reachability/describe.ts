import type { Network } from '../../graph/network.ts';
import { formatPrefix } from '../../model/address.ts';
import type { MessageView } from '../../router/labelled.ts';
import { count } from '../../wording/phrases.ts';
import type { Advertisement } from './messages.ts';

const MAX_LISTED = 50;

export function describeAdvertisement(
  { router, links, prefixes }: Advertisement,
  network: Network,
): MessageView {
  const listed = `${prefixes.length} ${prefixes.length === 1 ? 'prefix' : 'prefixes'}`;
  return {
    kind: 'Prefix advertisement',
    summary: `${network.nodeName(router)} has ${count(links.length, 'link')} and ${listed}`,
    facts: [
      ...links.map(({ dir, metric }) => ({
        label: `Link to ${network.farEndName(dir)}`,
        value: `metric ${metric}`,
      })),
      ...prefixes.slice(0, MAX_LISTED).map(({ prefix, kind, metric }) => ({
        label: formatPrefix(prefix),
        value: `${kind}, metric ${metric}`,
      })),
    ],
  };
}
