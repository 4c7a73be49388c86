// An update in words.
import type { Network } from '../../graph/network.ts';
import type { MessageView } from '../../router/labelled.ts';
import { distanceText, OMITTED } from './distance.ts';
import type { Update } from './messages.ts';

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
