// OSPF's packets in words.
import { formatAddress } from '../../model/address.ts';
import { formatTime } from '../../model/units.ts';
import type { Fact, MessageView } from '../../router/labelled.ts';
import { count } from '../../wording/phrases.ts';
import type { Lsa } from './lsa.ts';
import { NOBODY, type DatabaseDescription, type Hello, type OspfMessage } from './messages.ts';
import { AREA_TYPE_NAMES, authenticationText } from './mismatch.ts';
import type { VertexIndex } from './vertex-index.ts';
import { contentText, lsaName, sequenceText } from './wording.ts';

export function describeMessage(message: OspfMessage, index: VertexIndex): MessageView {
  switch (message.type) {
    case 'hello':
      return describeHello(message);
    case 'description':
      return describeDescription(message, index);
    case 'request':
      return {
        kind: 'LS request',
        summary: `Send me ${whose(message.headers, index)}`,
        facts: headerFacts(message.headers, index),
      };
    case 'update': {
      const { lsas, retransmission } = message;
      const news = lsas.length === 1 ? newsOf(lsas[0], index) : `Here are ${whose(lsas, index)}`;
      return {
        kind: 'LS update',
        summary: retransmission ? `${news} (sent again)` : news,
        routine: lsas.every((lsa) => lsa.refresh),
        facts: lsas.map((lsa) => ({
          label: `${lsa.type === 'router' ? index.nameOf(lsa.origin) : lsaName(lsa, index)}, ${sequenceText(lsa)}`,
          hint: 'An LSA and its sequence number, with what it advertises and the metrics.',
          value: contentText(lsa, index),
        })),
      };
    }
    case 'acknowledgement':
      return {
        kind: 'LS ack',
        summary: `I have ${whose(message.lsas, index)}`,
        routine: message.lsas.every((lsa) => lsa.refresh),
        facts: headerFacts(message.lsas, index),
      };
  }
}

function describeHello(hello: Hello): MessageView {
  const { sender, listsReceiver, designated, backup } = hello;
  const facts: Fact[] = [
    { label: 'Hello interval', value: formatTime(hello.helloInterval) },
    { label: 'Dead interval', value: formatTime(hello.deadInterval) },
    {
      label: 'Lists the receiver',
      hint: 'Seeing itself in a hello tells a router that the link works both ways.',
      value: listsReceiver ? 'yes' : 'no',
    },
  ];
  if (sender.address) {
    facts.push(
      { label: 'Router id', value: formatAddress(sender.routerId) },
      { label: 'Area', value: `${sender.area} (${AREA_TYPE_NAMES[sender.areaType]})` },
      { label: 'Authentication', value: authenticationText(sender.authentication) },
    );
  }
  if (designated !== NOBODY) {
    facts.push(
      { label: 'Priority', value: String(sender.priority) },
      { label: 'Designated router', value: formatAddress(designated) },
      { label: 'Backup', value: backup === NOBODY ? 'none' : formatAddress(backup) },
    );
  }
  const summary = listsReceiver ? 'I am here, and I hear you' : 'I am here, and do not hear you';
  return { kind: 'Hello', summary, routine: hello.keepAlive, facts };
}

function describeDescription(packet: DatabaseDescription, index: VertexIndex): MessageView {
  const { initial, more, master, sequence, headers } = packet;
  const flags = [initial && 'I', more && 'M', master && 'MS'].filter(Boolean);
  const listing = headers.length > 0 ? `I hold ${whose(headers, index)}` : 'Nothing more to list';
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
      ...headerFacts(headers, index),
    ],
  };
}

function newsOf(lsa: Lsa, index: VertexIndex): string {
  if (lsa.type !== 'router' || lsa.flushed)
    return `${lsaName(lsa, index)}: ${contentText(lsa, index)}`;
  const linked = lsa.links.size + lsa.stubs.length > 0;
  return `${index.nameOf(lsa.origin)} has ${linked ? 'links to ' : ''}${contentText(lsa, index)}`;
}

function whose(headers: readonly Lsa[], index: VertexIndex): string {
  if (headers.some(({ type }) => type !== 'router')) return count(headers.length, 'LSA');
  if (headers.length > 3) return `the LSAs of ${headers.length} routers`;
  const names = headers.map(({ origin }) => index.nameOf(origin)).join(', ');
  return `the ${headers.length === 1 ? 'LSA' : 'LSAs'} of ${names}`;
}

function headerFacts(headers: readonly Lsa[], index: VertexIndex): Fact[] {
  return headers.map((header) => ({ label: lsaName(header, index), value: sequenceText(header) }));
}
