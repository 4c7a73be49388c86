// Messages and attributes in words.
import { formatAddress, formatPrefix } from '../../model/address.ts';
import { formatCommunities } from '../../model/config/communities.ts';
import type { Fact, MessageView } from '../../router/labelled.ts';
import { formatAsPath } from '../../router/policy/route.ts';
import type { PrefixIndex } from '../../router/prefixes.ts';
import { capitalized, count, some } from '../../wording/phrases.ts';
import { SELF, type Attributes } from './attributes.ts';
import { ERRORS, type Message, type Segment, type Update } from './messages.ts';

const MAX_LISTED = 20;

const TRANSPORT_WORDS: Record<Segment['flag'], string> = {
  SYN: 'SYN: I want to connect',
  'SYN-ACK': 'SYN-ACK: I accept the connection',
  data: 'Data',
  ACK: 'ACK: it has arrived',
  FIN: 'FIN: I am closing the connection',
  RST: 'RST: I have no such connection',
};

export const ORIGIN_WORDS = { igp: 'IGP', egp: 'EGP', incomplete: 'incomplete' };

export function describeSegment({ flag, messages }: Segment, prefixes: PrefixIndex): MessageView {
  const updates = messages.filter((message) => message.type === 'update');
  if (updates.length > 0) return describeUpdates(updates, prefixes);
  return (
    describeMessage(messages.at(0)) ?? {
      kind: 'TCP',
      summary: TRANSPORT_WORDS[flag],
      routine: flag === 'ACK',
      facts: [],
    }
  );
}

export function pathText(attributes: Attributes): string {
  return formatAsPath(attributes) || 'empty';
}

/** Those that it has. */
export function attributeFacts(attributes: Attributes): Fact[] {
  const { nextHop, weight, localPreference, origin, metric, communities, originator } = attributes;
  const facts: [string, string | number | false | undefined][] = [
    ['Next hop', nextHop !== SELF && formatAddress(nextHop)],
    ['Weight', weight > 0 && weight],
    ['Local preference', localPreference],
    ['AS path', pathText(attributes)],
    ['Origin', ORIGIN_WORDS[origin]],
    ['MED', metric],
    ['Communities', communities.length > 0 && formatCommunities(communities)],
    ['Originator', originator !== undefined && formatAddress(originator)],
    ['Cluster list', attributes.clusters.map(formatAddress).join(' ') || undefined],
    ['Stands for', attributes.count > 1 && count(attributes.count, 'route')],
  ];
  return facts.flatMap(([label, value]) =>
    value === false || value === undefined ? [] : { label, value: String(value) },
  );
}

function describeMessage(message: Message | undefined): MessageView | undefined {
  switch (message?.type) {
    case 'open':
      return {
        kind: 'OPEN',
        summary: `I am ${formatAddress(message.routerId)} in AS ${message.as}`,
        facts: [{ label: 'Hold time', value: `${message.holdSeconds} s` }],
      };
    case 'notification':
      return {
        kind: 'NOTIFICATION',
        summary: capitalized(message.error),
        facts: [{ label: 'Code and subcode', value: ERRORS[message.error] }],
      };
    case 'keepalive':
      return { kind: 'KEEPALIVE', summary: 'I am still here', routine: true, facts: [] };
    default:
      return undefined;
  }
}

function describeUpdates(updates: readonly Update[], prefixes: PrefixIndex): MessageView {
  const named = (chosen: readonly Update[], most?: number): string =>
    some(
      chosen.flatMap(({ ids }) => ids.map((id) => formatPrefix(prefixes.at(id)))),
      most,
    );
  const announced = named(updates.filter(({ attributes }) => attributes));
  const withdrawn = named(updates.filter(({ attributes }) => !attributes));
  const parts = [announced && `announces ${announced}`, withdrawn && `withdraws ${withdrawn}`];
  const [{ attributes: only }] = updates;
  const facts = updates.slice(0, MAX_LISTED).map((update) => ({
    label: update.attributes ? `By path ${pathText(update.attributes)}` : 'Withdrawn',
    value: named([update], MAX_LISTED),
  }));
  if (updates.length > MAX_LISTED) {
    facts.push({ label: 'Not shown', value: count(updates.length - MAX_LISTED, 'more update') });
  }
  return {
    kind: 'UPDATE',
    summary: capitalized(parts.filter(Boolean).join('; ')),
    facts:
      only && updates.length === 1
        ? [{ label: 'Prefixes', value: facts[0].value }, ...attributeFacts(only)]
        : facts,
  };
}
