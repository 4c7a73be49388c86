import type { Simulation } from '../../engine/simulation.ts';
import type { Dir } from '../../graph/direction.ts';
import { isChange, type Commit } from '../../graph/running-config.ts';
import type { RouterInterface } from '../../model/address-plan.ts';
import { contains, formatPrefix } from '../../model/address.ts';
import type { RouterConfig } from '../../model/router-config.ts';
import type { Section } from '../../router/labelled.ts';
import type { Route } from '../../router/routes.ts';
import { nextHopsOf, pinnedRoutes, routingTableOf, type TableRow } from './routing-table.ts';

const MAX_COMMITS = 200;

export const ROUTER_PARTS = ['routes', 'table', 'sections'] as const;
export type RouterPart = (typeof ROUTER_PARTS)[number];

export interface ProtocolSection extends Section {
  /** The name of the protocol whose state it is. */
  protocol: string;
}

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
  sections: ProtocolSection[];
}

/** Each protocol's own account of itself, in the order in which the routers run them. */
export function sectionsOf({ control }: Simulation, node: number): ProtocolSection[] {
  return control.runningOn(node).flatMap((router, place) => {
    const protocol = control.settings[place].definition.name;
    return router.inspect().map((section) => ({ ...section, protocol }));
  });
}

/** The lists that `parts` leaves out are empty. */
export function inspectRouter(
  simulation: Simulation,
  node: number,
  parts: readonly RouterPart[] = ROUTER_PARTS,
): RouterView {
  const { config } = simulation.state;
  const up = simulation.control.runningOn(node).length > 0;
  const concerns = ({ edits }: Commit): boolean =>
    edits.some((edit) => (edit.node ?? node) === node && isChange(edit));
  return {
    node,
    up,
    routes: up && parts.includes('routes') ? routesToRouters(simulation, node) : [],
    table: parts.includes('table') ? routingTableOf(simulation, node) : [],
    interfaces: interfacesOf(simulation, node),
    config: config.of(node),
    commits: config.history.filter(concerns).slice(-MAX_COMMITS).reverse(),
    sections: parts.includes('sections') ? sectionsOf(simulation, node) : [],
  };
}

function interfacesOf({ network, state, control }: Simulation, node: number): InterfaceView[] {
  const { interfaces } = state.config.of(node);
  return network.addresses.byNode[node].map(({ name, kind, dir, dirs, address }) => {
    const { shutdown, standby } = interfaces[name];
    const up =
      state.nodeUp[node] && (dir === undefined || dirs.some((each) => control.believedUp[each]));
    const status = shutdown ? 'shut down' : standby ? 'standby' : up ? 'up' : 'down';
    return { name, kind, dir, address: formatPrefix(address), status };
  });
}

function routesToRouters(simulation: Simulation, node: number): RouteView[] {
  const { network, forwarding, control } = simulation;
  const running = control.runningOn(node);
  const table = control.routing.tables[node];
  const pinned = pinnedRoutes(simulation, node);
  const addressed = new Set(
    network.demandTo.filter((_, demand) => network.demandFrom[demand] === node),
  );
  return network.addresses.loopbacks.flatMap(({ address }, destination): RouteView | [] => {
    const route = [table.lookUp(address.address), ...pinned]
      .filter((each): each is Route => each !== undefined && contains(each.prefix, address.address))
      .sort((a, b) => b.prefix.length - a.prefix.length || a.preference - b.preference)
      .at(0);
    const wanted = route !== undefined || forwarding.hopByHop || addressed.has(destination);
    if (destination === node || !wanted) return [];
    const weights = (route?.detour ?? route)?.weights ?? [];
    // With no route, a protocol may still know a distance, as one that counts to infinity does.
    const protocol = route ? route.protocol : 0;
    const byRouter = protocol === undefined ? undefined : running[protocol];
    return {
      destination,
      distance: route?.offer ? String(route.metric) : byRouter?.distanceTo?.(destination),
      nextHops: nextHopsOf(simulation, node, weights).map(({ dir, share }) => ({ dir, share })),
      inLoop:
        forwarding.looping.has(destination) &&
        forwarding.routersInLoops(destination).includes(node),
      protocol: route?.source,
    };
  });
}
