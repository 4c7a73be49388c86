// Finds routes in a table that may have thousands.
import type { TableRow } from '../../../src-main/analysis/inspect/routing-table.ts';
import type { Network } from '../../../src-main/graph/network.ts';
import { contains, parseAddress, parsePrefix } from '../../../src-main/model/address.ts';
import { matching } from '../../ui/search.ts';

/** The router that advertises a route's prefix, or that has it on an interface other than a link's. */
export function ownerName(network: Network, { destination, prefix: text }: TableRow): string {
  if (destination !== undefined) return network.nodeName(destination);
  const prefix = parsePrefix(text);
  const holder = prefix && network.addresses.holderOf(prefix.address);
  if (!holder || holder.address.length !== prefix.length) return '';
  return holder.link === undefined ? network.nodeName(holder.node) : network.linkName(holder.link);
}

/** A whole address finds the routes that hold it, the longest first. Anything else is looked for as words. */
export function matchingRoutes(
  network: Network,
  table: readonly TableRow[],
  search: string,
): readonly TableRow[] {
  const address = parseAddress(search.trim());
  if (address !== undefined) {
    const lengthOf = (row: TableRow): number => {
      const prefix = parsePrefix(row.prefix);
      return prefix && contains(prefix, address) ? prefix.length : -1;
    };
    return table.filter((row) => lengthOf(row) >= 0).sort((a, b) => lengthOf(b) - lengthOf(a));
  }
  return matching(table, search, (row) =>
    [
      row.prefix,
      row.protocol,
      row.kind,
      row.gateways,
      ownerName(network, row),
      row.nextHops.map((hop) =>
        [
          hop.interface,
          hop.address,
          hop.dir !== undefined && network.nodeName(network.head[hop.dir]),
        ].filter(Boolean),
      ),
    ].join(' '),
  );
}

/** The neighbours that a route leads to, or what becomes of its traffic here. */
export function viaText(network: Network, { nextHops, protocol, delivers }: TableRow): string {
  if (protocol === 'connected') return nextHops[0]?.interface ?? '';
  const names = nextHops.map(({ dir, interface: name }) =>
    dir === undefined ? name : network.nodeName(network.head[dir]),
  );
  return [...new Set(names)].join(', ') || (delivers ? 'Hosts here' : 'Discard');
}
