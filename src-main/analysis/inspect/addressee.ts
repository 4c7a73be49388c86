// What an operator means by an address, a prefix or a router's name.
import type { Simulation } from '../../engine/simulation.ts';
import type { Network } from '../../graph/network.ts';
import {
  addressFault,
  contains,
  HOST_LENGTH,
  hostRange,
  parseAddress,
  parsePrefix,
  prefixFault,
  subnetOf,
  type Prefix,
} from '../../model/address.ts';
import { InputError, quote, suggestion } from '../../model/errors.ts';
import type { PrefixIndex } from '../../router/prefixes.ts';

const LIKE_AN_ADDRESS = /^[\d.]+(\/\d*)?$|^[\da-f]*:[\da-f]*:/i;

/** A router by its id or, whatever the case, by its name. Throws if there is none. */
export function routerNamed(network: Network, text: string): number {
  const names = network.scenario.nodes.map((_, node) => network.nodeName(node));
  const like = (name: string): boolean => name.toLowerCase() === text.toLowerCase();
  const node = [
    network.nodeIndex.get(text) ?? -1,
    names.indexOf(text),
    names.findIndex(like),
    network.scenario.nodes.findIndex(({ id }) => like(id)),
  ].find((found) => found >= 0);
  if (node !== undefined) return node;
  throw new InputError('', `There is no router ${quote(text)}.${suggestion(text, names)}`);
}

/** The first of a prefix's hosts that no longer prefix claims, so that its own route decides. */
function hostIn(prefix: Prefix, prefixes: PrefixIndex): number {
  const { first, last } = hostRange(prefix);
  for (let address = first; address <= last && contains(prefix, address);) {
    const longer = prefixes
      .covering(address)
      .map((id) => prefixes.at(id))
      .findLast(({ length }) => length > prefix.length);
    if (!longer) return address;
    address = longer.address + 2 ** (HOST_LENGTH - longer.length);
  }
  return first;
}

/** The one address that a text stands for: a router's is its loopback. Throws if it is none of the three. */
export function addressOf({ network, control }: Simulation, given: string): number {
  const text = given.trim();
  const prefix = parsePrefix(text);
  const address = prefix ? hostIn(subnetOf(prefix), control.routing.prefixes) : parseAddress(text);
  const isName = network.scenario.nodes.some(({ id, label }) => id === text || label === text);
  if (address !== undefined && !isName) return address;
  if (!isName && LIKE_AN_ADDRESS.test(text)) {
    const fault = (text.includes('/') ? prefixFault : addressFault)(text) ?? '';
    throw new InputError('', fault.startsWith('must') ? `${quote(text)} ${fault}.` : `${fault}.`);
  }
  return network.addresses.loopbacks[routerNamed(network, text)].address.address;
}
