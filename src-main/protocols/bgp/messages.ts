// BGP's messages (RFC 4271, section 4), and the segments of the transport that carries them.
import type { PrefixId } from '../../router/prefixes.ts';
import type { Attributes } from './attributes.ts';

export interface Open {
  readonly type: 'open';
  readonly as: number;
  readonly routerId: number;
  readonly holdSeconds: number;
}

export interface Update {
  readonly type: 'update';
  readonly ids: readonly PrefixId[];
  /** Undefined if it withdraws the prefixes. */
  readonly attributes: Attributes | undefined;
}

/** Each with its code and subcode (RFC 4271, section 4.5; RFC 4486). */
export const ERRORS = {
  'bad peer AS': '2/2',
  'bad BGP identifier': '2/3',
  'hold timer expired': '4/0',
  'maximum number of prefixes reached': '6/1',
  'administrative shutdown': '6/2',
  'peer de-configured': '6/3',
  'configuration change': '6/6',
  'connection collision': '6/7',
  'BFD down': '6/10',
} as const;

export type BgpError = keyof typeof ERRORS;

interface Notification {
  readonly type: 'notification';
  readonly error: BgpError;
}

export type Message = Open | Update | Notification | { readonly type: 'keepalive' };

export const KEEPALIVE: Message = Object.freeze({ type: 'keepalive' });

/** All that is written to a connection at once. The segments that it would be cut into travel together. */
export interface Segment {
  /** Stands for the ports and the initial sequence numbers. */
  readonly connection: number;
  readonly flag: 'SYN' | 'SYN-ACK' | 'data' | 'ACK' | 'FIN' | 'RST';
  /** Counts segments, not bytes. In an ACK, it is the one that has arrived. */
  readonly sequence: number;
  readonly messages: readonly Message[];
  /** The label of the key that signs it (RFC 2385). */
  readonly key: string | undefined;
}

export const NO_MESSAGES: readonly Message[] = Object.freeze([]);

const HEADER_BYTES = 19;
const PREFIX_BYTES = 4;
const TCP_IP_BYTES = 40;
const MSS_BYTES = 1460;
/** Keeps an UPDATE within its 4,096 bytes. */
const MAX_PREFIXES_PER_UPDATE = 900;

/** The fewest messages that say this. */
export function updatesOf(ids: readonly PrefixId[], attributes: Attributes | undefined): Update[] {
  const updates: Update[] = [];
  for (let at = 0; at < ids.length; at += MAX_PREFIXES_PER_UPDATE) {
    const part = ids.slice(at, at + MAX_PREFIXES_PER_UPDATE);
    updates.push(Object.freeze({ type: 'update', ids: part, attributes }));
  }
  return updates;
}

export function messageBytes(message: Message): number {
  switch (message.type) {
    case 'open':
      return HEADER_BYTES + 26;
    case 'update':
      return HEADER_BYTES + 4 + PREFIX_BYTES * message.ids.length + bytesOf(message.attributes);
    case 'notification':
      return HEADER_BYTES + 2;
    case 'keepalive':
      return HEADER_BYTES;
  }
}

export function wireBytes(payloadBytes: number): number {
  return payloadBytes + TCP_IP_BYTES * Math.max(1, Math.ceil(payloadBytes / MSS_BYTES));
}

function bytesOf(attributes: Attributes | undefined): number {
  if (!attributes) return 0;
  const { asPath, asSet, communities, clusters, metric, localPreference, originator } = attributes;
  const list = (length: number): number => (length > 0 ? 3 + 4 * length : 0);
  const single = (value: number | undefined): number => (value === undefined ? 0 : 7);
  const originAndNextHop = 11;
  return (
    originAndNextHop +
    5 +
    4 * (asPath.length + asSet.length) +
    list(communities.length) +
    list(clusters.length) +
    single(metric) +
    single(localPreference) +
    single(originator)
  );
}
