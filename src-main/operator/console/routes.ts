import { inspectRouter, type RouteView } from '../../analysis/inspect/router.ts';
import type { TableRow } from '../../analysis/inspect/routing-table.ts';
import type { Simulation } from '../../engine/simulation.ts';
import type { Dir } from '../../graph/direction.ts';
import type { Network } from '../../graph/network.ts';
import {
  contains,
  formatPrefix,
  HOST_LENGTH,
  parseAddress,
  parsePrefix,
  subnetOf,
  type Prefix,
} from '../../model/address.ts';
import { formatPercent } from '../../model/units.ts';
import type { Addressee } from '../actions/grammar/queries.ts';
import { listing } from './listing.ts';

const HEAD = ['Destination', 'Next hop', 'Interface', 'Prefix', 'Protocol', 'Distance'];

/** A router's whole table, or the routes that it would choose among for one destination. */
export function showRoutes(
  simulation: Simulation,
  node: number,
  to: Addressee | undefined,
): string[] {
  const { network } = simulation;
  const { table, routes } = inspectRouter(simulation, node, ['table', 'routes']);
  const toRouter = new Map(routes.map((route) => [route.destination, route]));
  const cells = (row: TableRow): string[] =>
    cellsOf(network, row, toRouter.get(row.destination ?? node));
  // Where policy decides who has a route, lacking one is no news unless it is asked for.
  const missing = (network.domains.configured && to === undefined ? [] : routes)
    .filter(
      ({ destination, protocol }) => protocol === undefined && (to ?? destination) === destination,
    )
    .map(({ destination }) => {
      const prefix = formatPrefix(subnetOf(network.addresses.loopbacks[destination].address));
      return [network.nodeName(destination), 'no route', '', prefix];
    });
  const isConnected = ({ protocol }: TableRow): boolean => protocol === 'connected';
  const rows = to === undefined ? table : longestMatch(table, asPrefix(network, to));
  const learnt = rows.filter((row) => !isConnected(row)).map(cells);
  return listing(
    HEAD,
    [...learnt, ...missing, ...rows.filter(isConnected).map(cells)],
    5,
    'It has no such route.',
  );
}

function asPrefix({ addresses }: Network, to: Addressee): Prefix | undefined {
  const address =
    typeof to === 'number' ? addresses.loopbacks[to].address.address : parseAddress(to);
  return address === undefined ? parsePrefix(String(to)) : { address, length: HOST_LENGTH };
}

function longestMatch(table: readonly TableRow[], wanted: Prefix | undefined): TableRow[] {
  // A table lists a prefix before those within it.
  const longest = table.findLast((row) => {
    const prefix = parsePrefix(row.prefix);
    return prefix && wanted && prefix.length <= wanted.length && contains(prefix, wanted.address);
  });
  return table.filter(({ prefix }) => prefix === longest?.prefix);
}

/** `toOwner` is the way to the router that advertises the prefix, which has the protocol's own words. */
function cellsOf(network: Network, row: TableRow, toOwner: RouteView | undefined): string[] {
  const { prefix, protocol, selected, kind, gateways = [] } = row;
  const inUse = selected && toOwner?.protocol === protocol ? toOwner : undefined;
  const hops =
    inUse?.nextHops ??
    row.nextHops.flatMap(({ dir, share }) => (dir === undefined ? [] : { dir, share }));
  const via = hops.map(
    ({ dir, share }) =>
      network.farEndName(dir) + (hops.length > 1 ? ` ${formatPercent(share)}` : ''),
  );
  const nameOf = ({ dir }: { dir: Dir }): string => network.addresses.linkEnds[dir].name;
  const connected = protocol === 'connected';
  const distant = gateways.filter((each) => !row.nextHops.some(({ address }) => address === each));
  const stub = hops.length === 0 ? row.nextHops.at(0)?.interface : undefined;
  const onward = via.join(', ') || (row.destination === undefined ? 'discard' : 'no route');
  return [
    destinationName(network, row),
    connected || stub
      ? 'direct'
      : onward + (distant.length > 0 ? `, to ${distant.join(', ')}` : ''),
    connected || stub ? (row.nextHops.at(0)?.interface ?? '') : hops.map(nameOf).join(', '),
    prefix,
    [protocol, kind, !selected && 'not in use'].filter(Boolean).join(', '),
    inUse?.distance ?? String(row.metric ?? ''),
  ];
}

function destinationName(network: Network, row: TableRow): string {
  const prefix = parsePrefix(row.prefix);
  if (!prefix || prefix.length === 0) return 'Default';
  const holder = network.addresses.holderOf(prefix.address);
  if (!holder || holder.address.length > prefix.length) return '-';
  if (holder.link !== undefined) return network.linkName(holder.link);
  return network.nodeName(holder.node) + (holder.kind === 'stub' ? ` ${holder.name}` : '');
}
