// A router's routing table, as an operator reads it.
import type { Simulation } from '../../engine/simulation.ts';
import type { Dir } from '../../graph/direction.ts';
import { comparePrefixes, formatAddress, formatPrefix } from '../../model/address.ts';
import { prefixOf } from '../../model/destinations.ts';
import type { Route } from '../../router/routing-table.ts';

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
  /** The router whose prefix it is, for a route that a protocol has found. */
  destination?: number;
}

/** In the order of their prefixes. A router that is down has none. */
export function routingTableOf(simulation: Simulation, node: number): TableRow[] {
  const { control, network } = simulation;
  const { addresses } = network;
  const running = control.runningOn(node);
  if (running.length === 0) return [];
  const routes = [...control.routing.tables[node].routes(), ...pinnedRoutes(simulation, node)].sort(
    (a, b) => comparePrefixes(a.prefix, b.prefix) || a.preference - b.preference,
  );
  return routes.map(({ source, prefix, preference, weights }, index): TableRow => {
    const row = {
      prefix: formatPrefix(prefix),
      preference,
      selected: index === 0 || comparePrefixes(prefix, routes[index - 1].prefix) !== 0,
    };
    const holder = addresses.holderOf(prefix.address);
    if (source === 'connected') {
      const own = holder && (holder.node === node ? holder : addresses.farEndOf(holder));
      const nextHops = own ? [{ interface: own.name, dir: own.dir, share: 1 }] : [];
      return { ...row, protocol: source, metric: 0, nextHops };
    }
    const nextHops = nextHopsOf(simulation, node, weights);
    if (source === 'static') return { ...row, protocol: source, metric: 0, nextHops };
    const destination = holder?.node;
    const metric = destination === undefined ? undefined : running[source].metricTo?.(destination);
    const protocol = control.settings[source].definition.id;
    return { ...row, protocol, metric: metric ?? null, nextHops, destination };
  });
}

function nextHopsOf(
  { network }: Simulation,
  node: number,
  weights: ArrayLike<number>,
): NextHopView[] {
  const { addresses } = network;
  const total = Array.from(weights).reduce((sum, weight) => sum + weight, 0);
  return Array.from(network.dirsFrom(node)).flatMap((dir, port) => {
    const own = addresses.linkEnds[dir];
    const far = addresses.farEndOf(own);
    if (!(weights[port] > 0) || !far) return [];
    const address = formatAddress(far.address.address);
    return { interface: own.name, dir, address, share: weights[port] / total };
  });
}

/** The paths offered for the router's own demands, as one route for each protocol and prefix. */
function pinnedRoutes({ control, forwarding, network, state }: Simulation, node: number): Route[] {
  const { destinations, destinationOf } = forwarding.classes;
  return control.routing.tables[node].offers.flatMap(({ paths, preference }, source) => {
    const routes = new Map<string, Route & { weights: Float64Array }>();
    for (const [demand, route] of paths) {
      if (route.paths.length === 0) continue;
      const prefix = prefixOf(destinations[destinationOf[demand]]);
      const known = routes.get(formatPrefix(prefix));
      const weights = known?.weights ?? new Float64Array(network.dirsFrom(node).length);
      // A path that carries nothing just now is still a route.
      const bps = state.demands.admittedBps[demand];
      for (const { dirs, weight } of route.paths) weights[network.portOf[dirs[0]]] += weight * bps;
      if (!weights.some(Boolean))
        weights[network.portOf[route.paths[0].dirs[0]]] = Number.MIN_VALUE;
      routes.set(formatPrefix(prefix), { source, prefix, preference, weights });
    }
    return [...routes.values()];
  });
}
