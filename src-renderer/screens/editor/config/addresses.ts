// The addresses that a form suggests, and who has them.
import { reverseOf } from '../../../../src-main/graph/direction.ts';
import type { Network } from '../../../../src-main/graph/network.ts';
import type { RouterInterface } from '../../../../src-main/model/address-plan.ts';
import {
  formatAddress,
  formatPrefix,
  parseAddress,
  subnetOf,
} from '../../../../src-main/model/address.ts';
import { address } from '../../../../src-main/model/config/fields.ts';
import { interfaceNamed } from '../../../../src-main/model/destinations.ts';
import { InputError } from '../../../../src-main/model/errors.ts';
import type { NextHop } from '../../../../src-main/model/router-config.ts';
import { some } from '../../../../src-main/wording/phrases.ts';
import type { Codec } from '../../../ui/codecs.ts';
import type { Choice } from '../../../ui/types.ts';
import { schemaCodec } from './fields.ts';

export type Way = Pick<NextHop, 'via' | 'interface' | 'discard' | 'hosts'>;

export function formatNextHop({ via, interface: name, discard, hosts }: Way): string {
  if (discard) return hosts ? 'hosts' : 'discard';
  return [via, name].filter(Boolean).join(' ');
}

/** An address, one of the router's interfaces, both, "discard" or "hosts". */
export function nextHopCodec(network: Network, node: number): Codec<Way> {
  return {
    format: formatNextHop,
    parse(text) {
      const words = text.trim().split(/\s+/);
      if (/^\s*discard\s*$/i.test(text)) return { discard: true };
      if (/^\s*hosts\s*$/i.test(text)) return { discard: true, hosts: true };
      const { via = [], name = [] } = Object.groupBy(words, (word) =>
        /^([a-z]|\d+\/)/i.test(word) ? 'name' : 'via',
      );
      if (words[0] === '' || via.length > 1 || name.length > 1)
        throw new InputError('', 'Enter an address, an interface, “discard” or “hosts”.');
      return {
        ...(via[0] && { via: schemaCodec(address).parse(via[0]) }),
        ...(name[0] && { interface: interfaceNamed(network.addresses, node, name[0]).name }),
      };
    },
  };
}

function farEnds(network: Network, node: number): Choice[] {
  const { linkEnds } = network.addresses;
  return Array.from(network.dirsFrom(node), (dir) => ({
    value: formatAddress(linkEnds[reverseOf(dir)].address.address),
    label: `${network.nodeName(network.head[dir])}, on ${linkEnds[dir].name}`,
  }));
}

export function nextHopChoices(network: Network, node: number): Choice[] {
  return [
    ...farEnds(network, node),
    { value: 'discard', label: 'Drop the traffic' },
    { value: 'hosts', label: 'Deliver it to hosts that are not drawn' },
  ];
}

/** For a BGP neighbour: the far ends of the router's links, and the other routers' loopbacks. */
export function peerChoices(network: Network, node: number): Choice[] {
  const loopbacks = network.addresses.loopbacks
    .filter((each) => each.node !== node && each.kind === 'loopback')
    .map((each) => ({
      value: formatAddress(each.address.address),
      label: `${network.nodeName(each.node)}’s loopback`,
    }));
  return [...farEnds(network, node), ...loopbacks];
}

/** The name of the router that has an address, if one does. */
export function holderName(network: Network, text: string): string | undefined {
  const wanted = parseAddress(text) ?? -1;
  const holder = network.addresses.holderOf(wanted);
  return holder?.address.address === wanted ? network.nodeName(holder.node) : undefined;
}

export function purposeOf(network: Network, { kind, dirs }: RouterInterface): string {
  if (kind === 'link') return `To ${some(dirs.map((dir) => network.farEndName(dir)))}`;
  return kind === 'stub' ? 'Stub network' : 'Loopback';
}

/** For a demand's far end: every stub network and prefix of hosts, and the address that it has now. */
export function destinationChoices(network: Network, demand?: number): Choice[] {
  const { version, nodes, demands } = network.scenario;
  if (version === 1) return [];
  const places = [
    ...network.addresses.byNode
      .flat()
      .filter(({ kind }) => kind === 'stub')
      .map(({ address: subnet, node }) => ({ value: formatPrefix(subnetOf(subnet)), node })),
    ...nodes.flatMap(({ config }, node) =>
      Object.entries(config?.staticRoutes ?? {})
        .filter(([, hops]) => hops.some(({ hosts }) => hosts))
        .map(([value]) => ({ value, node })),
    ),
  ];
  if (demand !== undefined && network.addressedTo.has(demand))
    places.push({ value: demands[demand].to, node: network.demandTo[demand] });
  return Array.from(
    Map.groupBy(places, ({ value }) => value),
    ([value, owners]) => ({
      value,
      label: value,
      description: `On ${some([...new Set(owners.map(({ node }) => network.nodeName(node)))])}`,
      group: 'Addresses',
    }),
  );
}
