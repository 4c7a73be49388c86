// The one message: upd(dis) of Cobb and Gouda, section 6.
import type { MessageView } from '../../router/labelled.ts';
import type { Network } from '../../graph/network.ts';
import { distanceText, OMITTED } from './distance.ts';

export interface Update {
  /** By destination. */
  readonly distances: Int32Array;
  readonly cause: 'period' | 'change' | 'new link';
  /** The destinations for which the sender has news since its last update. */
  readonly news: readonly number[];
  /** Only under congestion awareness. */
  readonly congested: boolean | undefined;
}

/** As RIP version 2 would carry it: IP, UDP and RIP headers for each 25 routes of 20 bytes. */
export function updateBytes(routes: number): number {
  return 32 * Math.ceil(routes / 25) + 20 * routes;
}

const KINDS = { period: 'Periodic update', change: 'Triggered update', 'new link': 'First update' };
const MAX_NAMED = 3;

export function describeUpdate(update: Update, network: Network): MessageView {
  const { distances, cause, news, congested } = update;
  const said = (destination: number): string =>
    distances[destination] === OMITTED ? 'left out' : distanceText(distances[destination]);
  const told = [...distances.keys()].filter((destination) => distances[destination] !== OMITTED);
  const parts = news.slice(0, MAX_NAMED).map((each) => `${network.nodeName(each)}: ${said(each)}`);
  if (news.length > MAX_NAMED) parts.push(`${news.length - MAX_NAMED} more changes`);
  if (congested) parts.push('I am congested');
  else if (congested === false && cause === 'change' && news.length === 0) {
    parts.push('I am not congested');
  }
  const facts = told.map((each) => ({ label: network.nodeName(each), value: said(each) }));
  if (congested !== undefined) {
    facts.unshift({ label: 'Sender congested', value: congested ? 'yes' : 'no' });
  }
  return {
    kind: KINDS[cause],
    summary: parts.join(', ') || `My distances to ${told.length} of ${distances.length} routers`,
    destination: news.length === 1 ? news[0] : undefined,
    routine: cause === 'period' && news.length === 0,
    facts,
  };
}
