// OSPF's five packets, with their sizes on the wire (RFC 2328, appendix A).
import type { Prefix } from '../../model/address.ts';
import { LSA_HEADER_BYTES, lsaBytes, type Lsa } from './lsa.ts';

export type AreaType = 'normal' | 'stub' | 'nssa';

export interface Authentication {
  readonly type: 'simple' | 'md5';
  readonly keyId?: number;
  readonly key?: string;
}

/** What all the hellos of an interface say, for as long as its configuration stands. */
export interface HelloSender {
  readonly routerId: number;
  /** That id, as the vertex that stands for it. */
  readonly vertex: number;
  readonly area: number;
  /** The E and N bits. */
  readonly areaType: AreaType;
  /** With the mask. In a network that is only drawn, OSPF knows no addresses. */
  readonly address: Prefix | undefined;
  readonly priority: number;
  readonly authentication: Authentication | undefined;
}

/** Stands for the address of a designated router, or of its backup, where there is none. */
export const NOBODY = 0;

export interface Hello {
  readonly type: 'hello';
  readonly sender: HelloSender;
  readonly helloInterval: number;
  readonly deadInterval: number;
  /** The addresses of those that the sender takes to be designated router and backup. */
  readonly designated: number;
  readonly backup: number;
  /** True if it lists the receiver among the routers heard. */
  readonly listsReceiver: boolean;
  /** True if the sender has got as far with the receiver as it means to. */
  readonly keepAlive: boolean;
}

export interface DatabaseDescription {
  readonly type: 'description';
  /** The I, M and MS bits. */
  readonly initial: boolean;
  readonly more: boolean;
  readonly master: boolean;
  readonly sequence: number;
  /** Here and in a request or an acknowledgement, only the header of each counts as sent. */
  readonly headers: readonly Lsa[];
}

export type OspfMessage =
  | Hello
  | DatabaseDescription
  | { readonly type: 'request'; readonly headers: readonly Lsa[] }
  | { readonly type: 'update'; readonly lsas: readonly Lsa[]; readonly retransmission: boolean }
  | { readonly type: 'acknowledgement'; readonly lsas: readonly Lsa[] };

const IP_AND_OSPF_HEADER_BYTES = 20 + 24;
const REQUEST_BYTES = 12;
/** What a 1500-byte packet leaves for its list. */
export const LIST_BYTES = 1500 - IP_AND_OSPF_HEADER_BYTES - 8;
export const HEADERS_PER_PACKET = Math.floor(LIST_BYTES / LSA_HEADER_BYTES);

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
