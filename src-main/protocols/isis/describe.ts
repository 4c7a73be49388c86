// IS-IS's packets in words.
import { formatTime } from '../../model/units.ts';
import type { Fact, MessageView } from '../../router/labelled.ts';
import { count, some } from '../../wording/phrases.ts';
import { metricText } from '../link-state/inspect.ts';
import type { LspIds } from './lsp-ids.ts';
import type { AdjacencyState, Hello, IsisMessage, Lsp, LspHeader } from './messages.ts';

const HANDSHAKE: Record<AdjacencyState, string> = {
  Down: 'I am here, and hear no one',
  Initializing: 'I am here, and I hear you',
  Up: 'I am here, and our adjacency is up',
};

/** Such as "0000.0000.0001". */
export function systemIdText(id: number): string {
  return id
    .toString(16)
    .padStart(12, '0')
    .replace(/(.{4})(?=.)/g, '$1.');
}

export function sequenceText({ sequence }: LspHeader): string {
  return `0x${sequence.toString(16).padStart(8, '0')}`;
}

export function linksText({ links, purged }: Lsp, ids: LspIds): string {
  const each = [...links.values()].map(
    ({ neighbor, metric, maxMetric }) =>
      `${ids.nameOf(neighbor)} (${maxMetric ? 'max' : metricText(metric)})`,
  );
  return each.join(', ') || (purged ? 'purged' : 'no neighbours');
}

export function flagsText({ attached, overloaded }: Lsp): string {
  return [attached && 'attached', overloaded && 'overload'].filter(Boolean).join(', ') || 'none';
}

export function describeMessage(message: IsisMessage, ids: LspIds): MessageView {
  const listed = (headers: readonly LspHeader[]): string =>
    some([...new Set(headers.map(({ key }) => ids.nameOf(key)))]) || 'nothing';
  const headerFacts = (headers: readonly LspHeader[]): Fact[] =>
    headers.map((header) => ({ label: ids.nameOf(header.key), value: sequenceText(header) }));
  switch (message.type) {
    case 'hello':
      return {
        kind: 'IS-IS hello',
        summary: HANDSHAKE[message.state],
        routine: message.periodic,
        facts: [{ label: 'Levels', value: message.levels.join(' and ') }, ...helloFacts(message)],
      };
    case 'lan-hello':
      return {
        kind: 'IS-IS hello',
        summary: `I am here at level ${message.level}, and hear ${count(message.heard.length, 'router')}`,
        routine: message.periodic,
        facts: [
          ...helloFacts(message),
          { label: 'Priority', value: String(message.priority) },
          {
            label: 'LAN id',
            hint: "The pseudonode by which the LAN's designated router stands for it.",
            value: message.lanId === undefined ? 'none yet' : ids.nameOf(message.lanId),
          },
        ],
      };
    case 'csnp':
      return {
        kind: 'CSNP',
        summary: `At level ${message.level} I hold ${listed(message.headers)}`,
        routine: message.periodic,
        facts: headerFacts(message.headers),
      };
    case 'psnp':
      return {
        kind: 'PSNP',
        summary: `${message.purpose === 'request' ? 'Send me' : 'I have'} ${listed(message.headers)} at level ${message.level}`,
        routine: message.purpose === 'acknowledge' && message.headers.every(isRefresh),
        facts: headerFacts(message.headers),
      };
    case 'lsp': {
      const { lsp, level, retransmission } = message;
      const news = lsp.purged
        ? 'is purged'
        : `has ${lsp.links.size > 0 ? 'links to ' : ''}${linksText(lsp, ids)}`;
      return {
        kind: 'LSP',
        summary: `${ids.nameOf(lsp.key)} ${news} at level ${level}${retransmission ? ' (sent again)' : ''}`,
        routine: lsp.refresh,
        facts: [
          {
            label: 'Sequence',
            hint: 'A higher number replaces a lower.',
            value: sequenceText(lsp),
          },
          { label: 'Neighbours', value: linksText(lsp, ids) },
          { label: 'Prefixes', value: String(lsp.prefixes.size) },
          { label: 'Flags', value: flagsText(lsp) },
        ],
      };
    }
  }
}

function isRefresh(header: LspHeader): boolean {
  return 'refresh' in header && header.refresh === true;
}

function helloFacts({ source, holdSeconds, key }: Hello): Fact[] {
  return [
    { label: 'System id', value: systemIdText(source.id) },
    { label: 'Area', value: source.areas.join(', ') },
    {
      label: 'Hold time',
      hint: 'The receiver gives the sender up after this long without a hello.',
      value: formatTime(holdSeconds),
    },
    { label: 'Authenticated', value: key === undefined ? 'no' : 'yes' },
  ];
}
