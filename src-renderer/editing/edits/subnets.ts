import {
  formatPrefix,
  HOST_LENGTH,
  overlaps,
  subnetOf,
  type Prefix,
} from '../../../src-main/model/address.ts';
import { InputError } from '../../../src-main/model/errors.ts';

const MAX_SUBNETS_TRIED = 4096;
/** 224.0.0.0, where multicast begins. */
const END_OF_UNICAST = 224 * 2 ** 24;
const LOCALHOST: Prefix = { address: 127 * 2 ** 24, length: 8 };

/** `wanted` if it overlaps nothing, or else the same host in the next free subnet of that size. */
export function firstFree(wanted: Prefix, taken: readonly Prefix[]): Prefix {
  for (let step = 0; step <= MAX_SUBNETS_TRIED; step++) {
    const next = { ...wanted, address: wanted.address + step * 2 ** (HOST_LENGTH - wanted.length) };
    if (next.address >= END_OF_UNICAST) break;
    if (!overlaps(LOCALHOST, next) && !taken.some((each) => overlaps(each, next))) return next;
  }
  throw new InputError('', `No subnet like ${formatPrefix(subnetOf(wanted))} is free.`);
}
