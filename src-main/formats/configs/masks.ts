// The older ways of writing prefixes: masks, wildcards and access lists.
import {
  formatPrefix,
  HOST_LENGTH,
  parseAddress,
  parsePrefix,
  subnetOf,
  type Prefix,
} from '../../model/address.ts';

const LENGTHS = Array.from({ length: HOST_LENGTH + 1 }, (_, length) => length);
const maskOf = (length: number): number => 2 ** HOST_LENGTH - 2 ** (HOST_LENGTH - length);

/** For a word that the command's syntax has checked. */
export function addressIn(word: string): number {
  return parseAddress(word) ?? 0;
}

export function prefixIn(word: string): Prefix {
  return parsePrefix(word) ?? { address: 0, length: 0 };
}

/** Without its host bits, which routers drop. */
export function subnetIn(word: string): string {
  return formatPrefix(subnetOf(prefixIn(word)));
}

/** An area or a cluster, written as a number or as a dotted quad. */
export function idIn(word: string): number {
  return parseAddress(word) ?? Number(word);
}

/** Undefined if its ones do not all come first. */
export function lengthOfMask(mask: number): number | undefined {
  return LENGTHS.find((length) => maskOf(length) === mask);
}

/** The length that an address had in the days of classes. */
export function classfulLength(address: number): number {
  if (address === 0) return 0;
  return address < 2 ** 31 ? 8 : address < 2 ** 31 + 2 ** 30 ? 16 : 24;
}

/** A value, and the bits of it that do not matter. */
export interface Wildcard {
  value: number;
  ignored: number;
}

export const ANY: Wildcard = { value: 0, ignored: maskOf(HOST_LENGTH) };

export interface PrefixRange {
  prefix: string;
  ge?: number;
  le?: number;
}

/**
 * The prefix list entries that match what an access list's entry does: the routes whose address fits
 * one wildcard, and whose mask fits another. Undefined if the address's wildcard has gaps.
 */
export function rangesOf(address: Wildcard, mask: Wildcard): PrefixRange[] | undefined {
  const fixed = lengthOfMask(ANY.ignored - address.ignored);
  if (fixed === undefined) return undefined;
  const block = subnetOf({ address: address.value, length: fixed });
  const ranges: PrefixRange[] = [];
  for (const length of LENGTHS) {
    if (((maskOf(length) ^ mask.value) & ~mask.ignored) !== 0) continue;
    const last = ranges.at(-1);
    if (length <= fixed) {
      const wider = subnetOf({ ...block, length });
      if (wider.address === block.address) ranges.push({ prefix: formatPrefix(wider) });
    } else if (last?.prefix === formatPrefix(block) && (last.le ?? fixed) === length - 1) {
      last.le = length;
    } else ranges.push({ prefix: formatPrefix(block), ge: length, le: length });
  }
  return ranges;
}
