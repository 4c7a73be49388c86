// OSPF's packets in words.
import type { Fact, MessageView } from '../../router/labelled.ts';
import type { Network } from '../../graph/network.ts';
import { formatTime } from '../../model/units.ts';
import type { DatabaseDescription, Lsa, LsaHeader, OspfMessage } from './messages.ts';

type NameOf = (node: number) => string;

/** As routers print it: the first instance is 0x80000001. */
export function sequenceText({ sequence }: LsaHeader): string {
  return `0x${(0x80000000 + sequence).toString(16)}`;
}

/** In full, since two metrics that differ must never look alike. */
export function metricText(metric: number): string {
  return String(Number(metric.toPrecision(12)));
}

export function linksText({ links }: Lsa, nameOf: NameOf): string {
  const each = [...links.values()].map(
    ({ neighbor, metric, maxMetric }) =>
      `${nameOf(neighbor)} (${maxMetric ? 'max' : metricText(metric)})`,
  );
  return each.join(', ') || 'no links';
}

export function describeMessage(message: OspfMessage, network: Network): MessageView {
  const nameOf: NameOf = (node) => network.nodeName(node);
  switch (message.type) {
    case 'hello':
      return {
        kind: 'Hello',
        summary: message.listsReceiver ? 'I am here, and I hear you' : 'I am here, and hear no one',
        routine: message.keepAlive,
        facts: [
          { label: 'Hello interval', value: formatTime(message.helloInterval) },
          { label: 'Dead interval', value: formatTime(message.deadInterval) },
          {
            label: 'Lists the receiver',
            hint: 'Seeing itself in a hello tells a router that the link works both ways.',
            value: message.listsReceiver ? 'yes' : 'no',
          },
        ],
      };
    case 'description':
      return describeDescription(message, nameOf);
    case 'request':
      return {
        kind: 'LS request',
        summary: `Send me ${whose(message.headers, nameOf)}`,
        facts: headerFacts(message.headers, nameOf),
      };
    case 'update': {
      const { lsas, retransmission } = message;
      const news =
        lsas.length === 1
          ? `${nameOf(lsas[0].origin)} has ${lsas[0].links.size > 0 ? 'links to ' : ''}${linksText(lsas[0], nameOf)}`
          : `Here are ${whose(lsas, nameOf)}`;
      return {
        kind: 'LS update',
        summary: retransmission ? `${news} (sent again)` : news,
        routine: lsas.every((lsa) => lsa.refresh),
        facts: lsas.map((lsa) => ({
          label: `${nameOf(lsa.origin)}, ${sequenceText(lsa)}`,
          hint: 'A router and the sequence number of its LSA, with its neighbours and their metrics.',
          value: linksText(lsa, nameOf),
        })),
      };
    }
    case 'acknowledgement':
      return {
        kind: 'LS ack',
        summary: `I have ${whose(message.lsas, nameOf)}`,
        routine: message.lsas.every((lsa) => lsa.refresh),
        facts: headerFacts(message.lsas, nameOf),
      };
  }
}

function describeDescription(packet: DatabaseDescription, nameOf: NameOf): MessageView {
  const { initial, more, master, sequence, headers } = packet;
  const flags = [initial && 'I', more && 'M', master && 'MS'].filter(Boolean);
  const listing = headers.length > 0 ? `I hold ${whose(headers, nameOf)}` : 'Nothing more to list';
  return {
    kind: 'Database description',
    summary: initial ? 'Let us compare databases' : listing,
    facts: [
      {
        label: 'Flags',
        hint: 'I: the first packet. M: more follow. MS: sent as the leader of the exchange.',
        value: flags.join(', ') || 'none',
      },
      { label: 'DD sequence number', value: String(sequence) },
      ...headerFacts(headers, nameOf),
    ],
  };
}

function whose(headers: readonly LsaHeader[], nameOf: NameOf): string {
  if (headers.length > 3) return `the LSAs of ${headers.length} routers`;
  const names = headers.map(({ origin }) => nameOf(origin)).join(', ');
  return `the ${headers.length === 1 ? 'LSA' : 'LSAs'} of ${names}`;
}

function headerFacts(headers: readonly LsaHeader[], nameOf: NameOf): Fact[] {
  return headers.map((header) => ({
    label: `LSA of ${nameOf(header.origin)}`,
    value: sequenceText(header),
  }));
}
