// IS-IS's packets, with their sizes on the wire (ISO 10589, section 9; RFC 5303; RFC 5305).
import type { Edge, Vertex } from '../link-state/spf.ts';
import type { PrefixId } from '../../router/prefixes.ts';

export type Level = 1 | 2;

/** A router's identity, as its packets give it. */
export interface System {
  readonly id: number;
  /** Stands for the hostname that goes with the id (RFC 5301). */
  readonly node: number;
  readonly areas: readonly string[];
}

/** What tells one instance of an LSP from another. */
export interface LspHeader {
  /** Its LSP id: see `LspIds`. */
  readonly key: number;
  /** Zero in a request for one that the sender lacks. */
  readonly sequence: number;
  readonly purged: boolean;
  /** Stands for the remaining lifetime. With the origin, it stands for the checksum too. */
  readonly expiresAt: number;
  readonly origin: System;
}

export interface LspLink extends Edge {
  /** The origin's circuits that lead there at this metric. */
  readonly circuits: readonly number[];
}

export interface LspPrefix {
  readonly metric: number;
  /** Where the origin has it from. A leaked one has the up/down bit of RFC 5302. */
  readonly source: 'interface' | 'redistributed' | 'level 1' | 'leaked';
  readonly tag?: number;
}

export interface LspContent extends Vertex<LspLink> {
  readonly prefixes: ReadonlyMap<PrefixId, LspPrefix>;
  readonly attached?: boolean;
}

export interface Lsp extends LspHeader, LspContent {
  /** True if it says the same as the instance before it. */
  readonly refresh: boolean;
}

export type AdjacencyState = 'Down' | 'Initializing' | 'Up';

interface HelloFields {
  readonly source: System;
  readonly holdSeconds: number;
  readonly key: string | undefined;
  /** True if it was sent only because the hello interval had passed. */
  readonly periodic: boolean;
}

export interface PointToPointHello extends HelloFields {
  readonly type: 'hello';
  readonly levels: readonly Level[];
  /** The three-way handshake: the sender's state, and the system that it hears. */
  readonly state: AdjacencyState;
  readonly neighbor: number | undefined;
}

export interface LanHello extends HelloFields {
  readonly type: 'lan-hello';
  readonly level: Level;
  readonly priority: number;
  /** The pseudonode, as the sender has it. */
  readonly lanId: number | undefined;
  /** The routers that it hears, by their addresses, which stand for their MAC addresses. */
  readonly heard: readonly number[];
}

export type Hello = PointToPointHello | LanHello;

export interface Csnp {
  readonly type: 'csnp';
  readonly level: Level;
  /** It lists all that the sender holds from the first of these keys up to, but not including, the second. */
  readonly range: readonly [number, number];
  readonly headers: readonly LspHeader[];
  readonly periodic: boolean;
}

export interface Psnp {
  readonly type: 'psnp';
  readonly level: Level;
  readonly headers: readonly LspHeader[];
  readonly purpose: 'acknowledge' | 'request';
}

interface LspPacket {
  readonly type: 'lsp';
  readonly level: Level;
  readonly lsp: Lsp;
  readonly retransmission: boolean;
}

export type UpdateMessage = LspPacket | Csnp | Psnp;
export type IsisMessage = Hello | UpdateMessage;

export const SNP_ENTRY_BYTES = 16;
/** What a packet of 1,497 bytes leaves for them. */
export const SNP_ROOM_BYTES = 90 * SNP_ENTRY_BYTES;

export function packetBytes(message: IsisMessage): number {
  switch (message.type) {
    case 'hello':
      return 20 + 32;
    case 'lan-hello':
      return 27 + 17 + 6 * message.heard.length;
    case 'csnp':
      return 33 + SNP_ENTRY_BYTES * message.headers.length;
    case 'psnp':
      return 17 + SNP_ENTRY_BYTES * message.headers.length;
    case 'lsp': {
      const { purged, segment, links, prefixes } = message.lsp;
      return 27 + (purged || segment ? 0 : 20) + 11 * links.size + 9 * prefixes.size;
    }
  }
}

/** Positive if `a` is the newer instance, zero if they are the same one (section 7.3.16). */
export function compareInstances(a: LspHeader, b: LspHeader | undefined): number {
  if (!b) return 1;
  const order = a.sequence - b.sequence || Number(a.purged) - Number(b.purged);
  if (order !== 0 || a.purged) return order;
  return a.expiresAt - b.expiresAt || a.origin.node - b.origin.node;
}

export function sameContent(a: LspContent, b: LspContent | undefined): boolean {
  if (a.links.size !== b?.links.size || a.prefixes.size !== b.prefixes.size) return false;
  if (a.overloaded !== b.overloaded || a.attached !== b.attached) return false;
  for (const [key, { metric, maxMetric, circuits }] of a.links) {
    const other = b.links.get(key);
    if (other?.metric !== metric || other.maxMetric !== maxMetric) return false;
    if (other.circuits.join() !== circuits.join()) return false;
  }
  for (const [id, prefix] of a.prefixes) if (!samePrefix(prefix, b.prefixes.get(id))) return false;
  return true;
}

export function samePrefix(a: LspPrefix | undefined, b: LspPrefix | undefined): boolean {
  return a?.metric === b?.metric && a?.source === b?.source && a?.tag === b?.tag;
}

export function shareArea(a: System, b: System): boolean {
  return a.areas.some((area) => b.areas.includes(area));
}
