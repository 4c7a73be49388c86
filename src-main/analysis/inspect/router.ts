import type { Simulation } from '../../engine/simulation.ts';
import type { Dir } from '../../graph/direction.ts';
import { isChange, type Commit } from '../../graph/running-config.ts';
import type { RouterInterface } from '../../model/address-plan.ts';
import { contains, formatPrefix, parsePrefix } from '../../model/address.ts';
import type { RouterConfig } from '../../model/router-config.ts';
import type { Section } from '../../router/labelled.ts';
import { routingTableOf, type TableRow } from './routing-table.ts';

const MAX_COMMITS = 200;

/** The way to another router's loopback. */
export interface RouteView {
  destination: number;
  /** By the protocol's own measure. */
  distance: string | undefined;
  /** Empty if there is no route. For pinned paths, the first hops of the router's own demands. */
  nextHops: { dir: Dir; share: number }[];
  inLoop: boolean;
  /** Where the route in use came from, if there is one. */
  protocol?: string;
}

interface InterfaceView extends Pick<RouterInterface, 'name' | 'kind' | 'dir'> {
  /** With the length of its subnet. */
  address: string;
  /** As the router takes it to be. */
  status: 'up' | 'down' | 'shut down' | 'standby';
}

export interface RouterView {
  node: number;
  up: boolean;
  routes: RouteView[];
  table: TableRow[];
  interfaces: InterfaceView[];
  config: RouterConfig;
  /** The latest that changed something here or for the whole network, the newest first. */
  commits: Commit[];
  /** The protocols' own state. */
  sections: Section[];
}

export function inspectRouter(simulation: Simulation, node: number): RouterView {
  const { config } = simulation.state;
  const running = simulation.control.runningOn(node);
  const table = routingTableOf(simulation, node);
  const concerns = ({ edits }: Commit): boolean =>
    edits.some((edit) => (edit.node ?? node) === node && isChange(edit));
  return {
    node,
    up: running.length > 0,
    routes: running.length > 0 ? routesToRouters(simulation, node, table) : [],
    table,
    interfaces: interfacesOf(simulation, node),
    config: config.of(node),
    commits: config.history.filter(concerns).slice(-MAX_COMMITS).reverse(),
    sections: running.flatMap((router) => router.inspect()),
  };
}

function interfacesOf({ network, state, control }: Simulation, node: number): InterfaceView[] {
  const { interfaces } = state.config.of(node);
  return network.addresses.byNode[node].map(({ name, kind, dir, address }) => {
    const { shutdown, standby } = interfaces[name];
    const up = state.nodeUp[node] && (dir === undefined || control.believedUp[dir]);
    const status = shutdown ? 'shut down' : standby ? 'standby' : up ? 'up' : 'down';
    return { name, kind, dir, address: formatPrefix(address), status };
  });
}

function routesToRouters(simulation: Simulation, node: number, table: TableRow[]): RouteView[] {
  const { network, forwarding, control } = simulation;
  const [router] = control.runningOn(node);
  const inUse = table
    .flatMap((row) => {
      const prefix = row.selected && parsePrefix(row.prefix);
      return prefix ? { ...row, prefix } : [];
    })
    .sort((a, b) => b.prefix.length - a.prefix.length);
  const addressed = new Set(
    network.demandTo.filter((_, demand) => network.demandFrom[demand] === node),
  );
  return network.addresses.loopbacks.flatMap(({ address }, destination): RouteView | [] => {
    const row = inUse.find(({ prefix }) => contains(prefix, address.address));
    const wanted = row !== undefined || forwarding.hopByHop || addressed.has(destination);
    if (destination === node || !wanted) return [];
    const shares = row?.protocol !== 'static' && forwarding.detourShares.at(destination);
    const nextHops = shares
      ? Array.from(network.dirsFrom(node), (dir) => ({ dir, share: shares[dir] }))
      : (row?.nextHops ?? []).flatMap(({ dir, share }) =>
          dir === undefined ? [] : { dir, share },
        );
    return {
      destination,
      distance: row?.protocol === 'static' ? undefined : router.distanceTo?.(destination),
      nextHops: nextHops.filter(({ share }) => share > 0),
      inLoop:
        forwarding.looping.has(destination) &&
        forwarding.routersInLoops(destination).includes(node),
      protocol: row?.protocol,
    };
  });
}
