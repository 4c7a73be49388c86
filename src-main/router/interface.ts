import type { RouterInterface } from '../model/address-plan.ts';
import type { Prefix } from '../model/address.ts';
import type { PrefixId } from './prefixes.ts';

/** One address of a router. A secondary address is a stub network with its interface's name. */
export interface Interface extends Pick<RouterInterface, 'name' | 'kind' | 'secondary'> {
  /** Its place among the router's. */
  readonly index: number;
  /** With the length of its subnet. */
  readonly address: Prefix;
  readonly subnet: PrefixId;
  /** One for each other router on the subnet: several on a shared segment, and none off a link. */
  readonly ports: readonly number[];
  /** For each of those ports, the address that answers there, as ARP would find it. */
  readonly neighbors: readonly number[];
  /** True if it leads only to another network, so that an IGP runs on it only when told to. */
  readonly external: boolean;
}

/** For a router that is given none: the highest address of a loopback or, failing that, of any interface. */
export function defaultRouterId(interfaces: readonly Interface[]): number {
  const loopbacks = interfaces.filter(({ kind }) => kind === 'loopback');
  const candidates = loopbacks.length > 0 ? loopbacks : interfaces;
  return candidates.reduce((highest, { address }) => Math.max(highest, address.address), 0);
}
