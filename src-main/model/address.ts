// IPv4 addresses, as unsigned 32-bit numbers, and prefixes.
import ipaddr from 'ipaddr.js';

/** With host bits set, it is an interface's address together with its subnet. */
export interface Prefix {
  readonly address: number;
  readonly length: number;
}

export const HOST_LENGTH = 32;

/** Only dotted decimal: "10.1" and "010.0.0.1" mean different things to different programs. */
export function parseAddress(text: string): number | undefined {
  if (!ipaddr.IPv4.isValidFourPartDecimal(text)) return undefined;
  return ipaddr.IPv4.parse(text).octets.reduce((address, octet) => 256 * address + octet);
}

export function parsePrefix(text: string): Prefix | undefined {
  const [, written = '', length] = /^(.*)\/(3[0-2]|[12]?\d)$/.exec(text) ?? [];
  const address = parseAddress(written);
  return address === undefined ? undefined : { address, length: Number(length) };
}

export function formatAddress(address: number): string {
  return new ipaddr.IPv4([24, 16, 8, 0].map((shift) => (address >>> shift) & 0xff)).toString();
}

export function formatPrefix({ address, length }: Prefix): string {
  return `${formatAddress(address)}/${length}`;
}

function addressCount(length: number): number {
  return 2 ** (HOST_LENGTH - length);
}

/** The prefix without its host bits. */
export function subnetOf({ address, length }: Prefix): Prefix {
  return { address: address - (address % addressCount(length)), length };
}

export function contains(prefix: Prefix, address: number): boolean {
  const size = addressCount(prefix.length);
  return Math.floor(address / size) === Math.floor(prefix.address / size);
}

export function overlaps(a: Prefix, b: Prefix): boolean {
  return contains(a, b.address) || contains(b, a.address);
}

/** The addresses that hosts may have. A /31 has no network or broadcast address (RFC 3021). */
export function hostRange(prefix: Prefix): { first: number; last: number } {
  const { address, length } = subnetOf(prefix);
  const reserved = length < 31 ? 1 : 0;
  return { first: address + reserved, last: address + addressCount(length) - 1 - reserved };
}

/** The order of a routing table: by address, and a prefix before those within it. */
export function comparePrefixes(a: Prefix, b: Prefix): number {
  return a.address - b.address || a.length - b.length;
}

/** Why a text is not a prefix, or undefined if it is one. */
export function prefixFault(text: string): string | undefined {
  const prefix = parsePrefix(text);
  if (!prefix) return ipv6Fault(text) ?? 'must be an IPv4 prefix, such as "192.0.2.0/24"';
  const subnet = subnetOf(prefix);
  if (subnet.address === prefix.address) return undefined;
  return `${text} has host bits set. Did you mean "${formatPrefix(subnet)}"?`;
}

export function addressFault(text: string): string | undefined {
  if (parseAddress(text) !== undefined) return undefined;
  return ipv6Fault(text) ?? 'must be an IPv4 address, such as "192.0.2.1"';
}

/** Why a text is not an address that an interface can have, or undefined if it is one. */
export function interfaceAddressFault(text: string): string | undefined {
  const prefix = parsePrefix(text);
  if (!prefix || prefix.length === 0) {
    return ipv6Fault(text) ?? 'must be an IPv4 address and its length, such as "192.0.2.1/24"';
  }
  const range = ipaddr.IPv4.parse(formatAddress(prefix.address)).range();
  if (['unspecified', 'broadcast', 'multicast', 'loopback'].includes(range)) {
    return `${text} is not an address that an interface can have`;
  }
  const { first, last } = hostRange(prefix);
  if (prefix.address >= first && prefix.address <= last) return undefined;
  const [role, nearest] = prefix.address < first ? ['network', first] : ['broadcast', last];
  const meant = formatPrefix({ ...prefix, address: nearest });
  return `${text} is the subnet's ${role} address. Did you mean "${meant}"?`;
}

function ipv6Fault(text: string): string | undefined {
  if (!ipaddr.IPv6.isValid(text.split('/')[0])) return undefined;
  return `${text} is IPv6, and Backhoe routes only IPv4`;
}
