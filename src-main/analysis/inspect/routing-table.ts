// A router's routing table, as an operator reads it.
import type { Simulation } from '../../engine/simulation.ts';
import { reverseOf, type Dir } from '../../graph/direction.ts';
import { comparePrefixes, formatAddress, formatPrefix } from '../../model/address.ts';
import { prefixOf } from '../../model/destinations.ts';
import type { Route } from '../../router/routes.ts';
import { capitalized } from '../../wording/phrases.ts';

export interface NextHopView {
  interface: string;
  /** Both absent on a loopback or a stub network, and the address also on a connected link. */
  dir?: Dir;
  address?: string;
  share: number;
}

export interface TableRow {
  prefix: string;
  /** `connected`, `static` or a protocol's id. */
  protocol: string;
  preference: number;
  /** By the protocol's own measure; null while it has none for a route that is still installed. */
  metric: number | null;
  /** False if another route to the same prefix is preferred. */
  selected: boolean;
  /** Empty for a route that discards. For pinned paths, the first hops of the router's own demands. */
  nextHops: NextHopView[];
  /** Set for a route with no next hop whose traffic has arrived, and is not discarded. */
  delivers?: true;
  /** The router whose prefix it is, for a route that a protocol has found by router. */
  destination?: number;
  /** The protocol's word for this sort of route, such as "inter-area". */
  kind?: string;
  /** The addresses that its next hops were resolved from, as for BGP. */
  gateways?: string[];
}

/** In the order of their prefixes. A router that is down has none. */
export function routingTableOf(simulation: Simulation, node: number): TableRow[] {
  const { control } = simulation;
  if (control.runningOn(node).length === 0) return [];
  const table = control.routing.tables[node];
  const hopByHop = Array.from({ length: table.prefixes.count }, (_, id) => table.candidates(id));
  const routes = [...hopByHop.flat(), ...pinnedRoutes(simulation, node)].sort(
    (a, b) => comparePrefixes(a.prefix, b.prefix) || a.preference - b.preference,
  );
  return routes.map((route, index) =>
    rowOf(simulation, node, route, route.id !== routes[index - 1]?.id),
  );
}

/** What a route's source is called: "Connected", "Static", or its protocol's name. */
export function sourceName({ control }: Simulation, source: string): string {
  const protocol = control.settings.find(({ definition }) => definition.id === source);
  return protocol?.definition.name ?? capitalized(source);
}

export function rowOf(
  simulation: Simulation,
  node: number,
  route: Route,
  selected: boolean,
): TableRow {
  const { control, network } = simulation;
  const { source, protocol, prefix, preference, weights, toward, offer, interface: own } = route;
  const dir = own?.ports.length ? network.dirsFrom(node)[own.ports[0]] : undefined;
  const row = {
    prefix: formatPrefix(prefix),
    preference,
    selected,
    protocol: source,
    metric: route.metric,
    nextHops: own
      ? [{ interface: own.name, dir, share: 1 }]
      : nextHopsOf(simulation, node, weights),
    ...(route.delivers && !own && { delivers: true as const }),
    ...(offer?.kind !== undefined && { kind: offer.kind }),
    ...(offer?.gateways && { gateways: offer.gateways.map(formatAddress) }),
  };
  if (toward === undefined || protocol === undefined) return row;
  const metric = control.runningOn(node)[protocol].metricTo?.(toward) ?? null;
  return { ...row, metric, destination: toward };
}

export function nextHopsOf(
  { network }: Simulation,
  node: number,
  weights: ArrayLike<number>,
): Required<NextHopView>[] {
  const { addresses } = network;
  const total = Array.from(weights).reduce((sum, weight) => sum + weight, 0);
  return Array.from(network.dirsFrom(node)).flatMap((dir, port) => {
    const own = addresses.linkEnds[dir];
    if (!(weights[port] > 0)) return [];
    const address = formatAddress(addresses.linkEnds[reverseOf(dir)].address.address);
    return { interface: own.name, dir, address, share: weights[port] / total };
  });
}

/** The paths offered for the router's own demands, as one route for each protocol and prefix. */
export function pinnedRoutes(
  { control, forwarding, network, state }: Simulation,
  node: number,
): Route[] {
  const { destinations, destinationOf } = forwarding.classes;
  return control.routing.tables[node].offers.flatMap(({ paths, preference, source }, protocol) => {
    const routes = new Map<number, Route & { weights: Float64Array }>();
    for (const [demand, route] of paths) {
      if (route.paths.length === 0) continue;
      const destination = destinations[destinationOf[demand]];
      const prefix = prefixOf(destination);
      const id = control.routing.prefixes.find(prefix) ?? -1;
      const known = routes.get(id);
      const weights = known?.weights ?? new Float64Array(network.dirsFrom(node).length);
      // A path that carries nothing just now is still a route.
      const bps = state.demands.admittedBps[demand];
      for (const { dirs, weight } of route.paths) weights[network.portOf[dirs[0]]] += weight * bps;
      if (!weights.some(Boolean))
        weights[network.portOf[route.paths[0].dirs[0]]] = Number.MIN_VALUE;
      const toward = destination.owner;
      routes.set(id, { source, protocol, id, prefix, preference, metric: 0, weights, toward });
    }
    return [...routes.values()];
  });
}
