// OSPF's five packets and its router LSA, with their sizes on the wire (RFC 2328, appendix A).

/** What tells one instance of a router's LSA from another. */
export interface LsaHeader {
  readonly key: number;
  readonly origin: number;
  readonly sequence: number;
  /** Stands for the LS age field, which is the time since. */
  readonly originatedAt: number;
}

export interface LsaLink {
  readonly neighbor: number;
  /** The origin's interface. */
  readonly port: number;
  /** The same at both ends of a link, and different on parallel links. */
  readonly subnet: number;
  readonly back: number;
  readonly metric: number;
  /** Advertised at the maximum metric (RFC 6987), and so a last resort. */
  readonly maxMetric: boolean;
}

export interface Lsa extends LsaHeader {
  /** By subnet. */
  readonly links: ReadonlyMap<number, LsaLink>;
  /** True if it says the same as the instance before it. */
  readonly refresh: boolean;
}

/** By origin. */
export type Database = readonly (Lsa | undefined)[];

export interface Hello {
  readonly type: 'hello';
  readonly helloInterval: number;
  readonly deadInterval: number;
  /** True if it lists the receiver among the routers heard. */
  readonly listsReceiver: boolean;
  /** True if the sender's adjacency is already full. */
  readonly keepAlive: boolean;
}

export interface DatabaseDescription {
  readonly type: 'description';
  /** The I, M and MS bits. */
  readonly initial: boolean;
  readonly more: boolean;
  readonly master: boolean;
  readonly sequence: number;
  readonly headers: readonly LsaHeader[];
}

export type OspfMessage =
  | Hello
  | DatabaseDescription
  | { readonly type: 'request'; readonly headers: readonly LsaHeader[] }
  | { readonly type: 'update'; readonly lsas: readonly Lsa[]; readonly retransmission: boolean }
  | { readonly type: 'acknowledgement'; readonly lsas: readonly Lsa[] };

const IP_AND_OSPF_HEADER_BYTES = 20 + 24;
export const LSA_HEADER_BYTES = 20;
const REQUEST_BYTES = 12;
/** What a 1500-byte packet leaves for its list. */
export const LIST_BYTES = 1500 - IP_AND_OSPF_HEADER_BYTES - 8;
export const HEADERS_PER_PACKET = Math.floor(LIST_BYTES / LSA_HEADER_BYTES);

export function lsaBytes(lsa: Lsa): number {
  return LSA_HEADER_BYTES + 4 + 12 * lsa.links.size;
}

export function packetBytes(message: OspfMessage): number {
  return IP_AND_OSPF_HEADER_BYTES + bodyBytes(message);
}

function bodyBytes(message: OspfMessage): number {
  switch (message.type) {
    case 'hello':
      return message.listsReceiver ? 24 : 20;
    case 'description':
      return 8 + LSA_HEADER_BYTES * message.headers.length;
    case 'request':
      return REQUEST_BYTES * message.headers.length;
    case 'update':
      return message.lsas.reduce((sum, lsa) => sum + lsaBytes(lsa), 4);
    case 'acknowledgement':
      return LSA_HEADER_BYTES * message.lsas.length;
  }
}

/** Positive if `a` is the newer instance, zero if they are the same one (section 13.1). */
export function compareInstances(a: LsaHeader, b: LsaHeader | undefined): number {
  return b ? a.sequence - b.sequence || a.originatedAt - b.originatedAt : 1;
}

export function sameLinks(a: Lsa['links'], b: Lsa['links'] | undefined): boolean {
  if (a.size !== b?.size) return false;
  for (const { subnet, metric, maxMetric } of a.values()) {
    const other = b.get(subnet);
    if (other?.metric !== metric || other.maxMetric !== maxMetric) return false;
  }
  return true;
}
