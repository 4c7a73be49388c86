// What an address in a demand or a static route stands for.
import type { AddressPlan, RouterInterface } from './address-plan.ts';
import {
  formatAddress,
  hostRange,
  parseAddress,
  parsePrefix,
  prefixFault,
  subnetOf,
  type Prefix,
} from './address.ts';
import { InputError, quote, suggestion } from './errors.ts';
import type { NextHop } from './router-config.ts';

/** An address that routing leads to. */
export interface Destination {
  readonly address: number;
  /** The router that has its subnet, and the length of that. */
  readonly owner: number;
  readonly prefixLength: number;
  /** Set if only static routes stand for it. Several routers may have one, and `owner` is the first. */
  readonly behindStatic?: true;
  /** Set too if no router starts with such a route, so that `owner` means nothing. */
  readonly unclaimed?: true;
}

export function destinationIn(
  { node, address: subnet }: RouterInterface,
  address = subnet.address,
): Destination {
  return Object.freeze({ address, owner: node, prefixLength: subnet.length });
}

/** The advertised prefix that it lies in. */
export function prefixOf({ address, prefixLength }: Destination): Prefix {
  return subnetOf({ address, length: prefixLength });
}

export function isAddressOrPrefix(text: string): boolean {
  return (parseAddress(text) ?? parsePrefix(text)) !== undefined;
}

/** Traffic for a prefix is sent to its first host. Throws if routing cannot lead there. */
export function destinationOf(plan: AddressPlan, text: string): Destination {
  const prefix = parsePrefix(text);
  const fault = prefix && prefixFault(text);
  if (fault) throw new InputError('', fault);
  const address = prefix ? hostRange(prefix).first : (parseAddress(text) ?? NaN);
  const holder = plan.holderOf(address);
  const hosts = holder ? undefined : plan.hostsAt(address);
  if (hosts) {
    const {
      node: owner,
      prefix: { length },
    } = hosts;
    return Object.freeze({ address, owner, prefixLength: length, behindStatic: true });
  }
  // It may be beyond a neighbour that is not drawn, or be announced later.
  if (!holder && plan.configured) {
    return Object.freeze({
      address,
      owner: 0,
      prefixLength: 0,
      behindStatic: true,
      unclaimed: true,
    });
  }
  if (!holder) {
    throw new InputError(
      '',
      `no router has a loopback or a stub network with ${formatAddress(address)} in it.`,
    );
  }
  if (holder.kind === 'link' && !plan.configured) {
    throw new InputError('', `${text} is on a link, and the subnets of links are not advertised.`);
  }
  return destinationIn(holder, address);
}

/** Where a static route sends traffic: out on a direction or a stub network, toward an address, or no further. */
export type Gateway =
  { dir: number } | { stub: string } | { address: number } | 'discard' | 'hosts';

/** Throws if the next hop could never be used. */
export function gatewayOf(plan: AddressPlan, node: number, hop: NextHop): Gateway {
  if (hop.discard) return hop.hosts ? 'hosts' : 'discard';
  // A configured network may have neighbours that are not drawn, and next hops that nothing leads to.
  const find = plan.configured ? interfaceNamed : linkInterface;
  const named = hop.interface === undefined ? undefined : find(plan, node, hop.interface);
  if (named && named.kind !== 'link') return { stub: named.name };
  const address = parseAddress(hop.via ?? '');
  if (address === undefined) {
    if (named?.dirs.length === 1) return { dir: named.dirs[0] };
    throw new InputError('', `${hop.interface} is on a segment, so give the next hop's address.`);
  }
  const holder = plan.holderOf(address);
  if (holder?.address.address !== address) {
    if (plan.configured && !named && holder?.kind !== 'link') return { address };
    throw new InputError('', `no router has the address ${hop.via}.`);
  }
  if (holder.node === node) throw new InputError('', `${hop.via} is this router's own address.`);
  const facing = holder.dirs
    .map((dir) => plan.farEndOf(plan.linkEnds[dir]))
    .find((end) => end?.node === node);
  if (named && named.name !== facing?.name) {
    throw new InputError('', `${hop.via} is not the neighbour on ${named.name}.`);
  }
  if (facing && (named || !plan.configured)) return { dir: facing.dir ?? 0 };
  return { address: destinationOf(plan, formatAddress(address)).address };
}

/** Throws unless the router has an interface of that name. */
export function interfaceNamed(plan: AddressPlan, node: number, name: string): RouterInterface {
  const found = plan.named(node, name);
  if (found) return found;
  const names = plan.byNode[node].map((each) => each.name);
  const hint = suggestion(name, names) || ` It has ${names.slice(0, 12).join(', ')}.`;
  throw new InputError('', `this router has no interface ${quote(name)}.${hint}`);
}

export function linkInterface(plan: AddressPlan, node: number, name: string): RouterInterface {
  const found = interfaceNamed(plan, node, name);
  if (found.kind !== 'link') throw new InputError('', `${name} is not on a link.`);
  return found;
}
