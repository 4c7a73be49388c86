// "Why this way?": how one router comes to send the traffic for one address where it does.
import type { Simulation } from '../../engine/simulation.ts';
import { linkOf, type Dir } from '../../graph/direction.ts';
import { formatAddress, formatPrefix } from '../../model/address.ts';
import { formatPercent } from '../../model/units.ts';
import type { PolicyLine } from '../../router/labelled.ts';
import type { PrefixId } from '../../router/prefixes.ts';
import type { Route } from '../../router/routes.ts';
import { describeRoute } from '../../wording/describe-why.ts';
import { some } from '../../wording/phrases.ts';
import { viewOfAddress } from './address-view.ts';
import { addressOf } from './addressee.ts';
import { nextHopsOf, pinnedRoutes, sourceName } from './routing-table.ts';
import { sourcesOf, type SourceAccount } from './why-sources.ts';

const MAX_RESOLUTION_STEPS = 4;

export interface WhyQuery {
  router: number;
  /** An address, a prefix or a router. */
  to: string;
  /** The router at which the tunnel ends, if the traffic arrives in one. */
  tunnel?: number;
}

/** A neighbour that has the prefix, and does not advertise it to this router. */
interface Withholding {
  router: string;
  reason?: string;
  policy?: PolicyLine[];
}

interface PrefixAccount {
  prefix: string;
  /** `unrouted`: known here, but with no route. `shorter`: it has one, and a longer prefix does too. */
  verdict: 'used' | 'unrouted' | 'shorter';
  /** How the sources were chosen among, if there was a choice. */
  decision?: string;
  sources: SourceAccount[];
  withheld: Withholding[];
}

/** One look-up on the way from a route's next hop to an interface. */
interface ResolutionStep {
  address: string;
  /** The router that has the address, if one does. */
  router?: string;
  /** The route that leads to it. All three are absent if there is none. */
  prefix?: string;
  source?: string;
  metric?: number;
}

interface WhyHop {
  router: string;
  link: string;
  interface: string;
  address?: string;
  share: number;
  /** The link is down, and the router has not yet stopped using it. */
  dead: boolean;
  /** The router at which the tunnel ends, if the traffic is still in one there. */
  tunnel?: string;
}

/** Routers and links go by their ids. */
export interface Why {
  router: string;
  address: string;
  fate: 'forwarded' | 'delivered' | 'discarded' | 'noRoute' | 'routerDown';
  /** The whole answer, in a sentence or two. */
  summary: string;
  /** Those that hold the address and that the router knows of, the longest first. */
  prefixes: PrefixAccount[];
  resolution: ResolutionStep[];
  nextHops: WhyHop[];
}

function withholdings(simulation: Simulation, node: number, id: PrefixId): Withholding[] {
  const { network, control } = simulation;
  const holderOf = (address: number): number | undefined =>
    network.addresses.holderOf(address)?.node;
  const peers = control
    .runningOn(node)
    .flatMap((router) => router.sessions?.() ?? [])
    .flatMap(({ address }) => holderOf(address) ?? []);
  return [...new Set(peers)].flatMap((peer) =>
    control
      .runningOn(peer)
      .flatMap((router) => router.explain?.(id)?.advertised ?? [])
      .filter(({ address, sent }) => !sent && holderOf(address) === node)
      .map(({ reason, policy }) => ({ router: network.scenario.nodes[peer].id, reason, policy })),
  );
}

function preferenceDecision([best, next]: readonly SourceAccount[]): string | undefined {
  if (next?.verdict !== 'outranked') return undefined;
  return best.preference === next.preference
    ? `${best.name} and ${next.name} have the same preference, ${best.preference}, and the table takes the first.`
    : `${best.name} has the lowest preference: ${best.preference} against ${next.preference} for ${next.name}.`;
}

function resolutionOf(simulation: Simulation, node: number, route: Route): ResolutionStep[] {
  const { network, control } = simulation;
  const table = control.routing.tables[node];
  const gatewaysOf = ({ offer, source, id, preference }: Route): readonly number[] =>
    offer?.gateways ??
    (source === 'static' ? (table.statics.to(id) ?? []) : [])
      .filter((each) => each.preference === preference)
      .flatMap(({ gateways }) => gateways)
      .flatMap((gateway) =>
        typeof gateway === 'object' && 'address' in gateway ? gateway.address : [],
      );
  const stepsFrom = (from: Route, left: number): ResolutionStep[] =>
    gatewaysOf(from).flatMap((address) => {
      const way = table.resolve(address);
      const holder = network.addresses.holderOf(address);
      const step = {
        address: formatAddress(address),
        router:
          holder?.address.address === address ? network.scenario.nodes[holder.node].id : undefined,
        ...(way && {
          prefix: formatPrefix(way.prefix),
          source: sourceName(simulation, way.source),
          metric: way.protocol === undefined ? undefined : way.metric,
        }),
      };
      return [step, ...(way && left > 1 ? stepsFrom(way, left - 1) : [])];
    });
  return stepsFrom(route, MAX_RESOLUTION_STEPS);
}

function hopsOf(simulation: Simulation, node: number, route: Route, ends: number[]): WhyHop[] {
  const { network, forwarding, state } = simulation;
  const { nodes, links } = network.scenario;
  const tunnelOn = (dir: Dir): string | undefined => {
    const end = ends.find((each) => forwarding.shares[each][dir] > 0);
    return end === undefined || end === network.head[dir] ? undefined : nodes[end].id;
  };
  // Traffic that starts here has all its sideways hops to spend.
  return nextHopsOf(simulation, node, (route.detour ?? route).weights).map(({ dir, ...hop }) => ({
    router: nodes[network.head[dir]].id,
    link: links[linkOf(dir)].id,
    ...hop,
    dead: !state.linkUp(linkOf(dir)),
    tunnel: tunnelOn(dir),
  }));
}

function summaryOf(simulation: Simulation, why: Omit<Why, 'summary'>, route?: Route): string {
  const { network, forwarding } = simulation;
  const nameOf = (id: string): string => network.nodeName(network.node(id));
  const { address, fate, nextHops } = why;
  const name = nameOf(why.router);
  if (!route) {
    const circuits = forwarding.pinnedCount > 0 && !forwarding.hopByHop;
    return `${name} has no route to ${address}.${circuits ? ' Traffic that passes through follows the path that its first router set up.' : ''}`;
  }
  const by = `its ${describeRoute(sourceName(simulation, route.source), formatPrefix(route.prefix))}`;
  if (fate === 'delivered') return `${name} delivers ${address} itself, by ${by}.`;
  if (fate === 'discarded') {
    return route.source === 'connected'
      ? `${address} is on the link of ${route.interface?.name}, where nothing answers to it.`
      : `${name} discards ${address}, by ${by}.`;
  }
  const split = nextHops.length > 1;
  const hops = nextHops.map(
    ({ router, share }) => nameOf(router) + (split ? ` (${formatPercent(share)})` : ''),
  );
  return `${name} sends ${address} to ${some(hops, 4)}, by ${by}.`;
}

export function whyThisWay(simulation: Simulation, { router: node, to, tunnel }: WhyQuery): Why {
  const { network, control, state } = simulation;
  const router = network.scenario.nodes[node].id;
  const asked = addressOf(simulation, to);
  const tunnelled = tunnel !== undefined && tunnel !== node;
  const address = tunnelled ? network.addresses.loopbacks[tunnel].address.address : asked;
  const empty = {
    router,
    address: formatAddress(address),
    prefixes: [],
    resolution: [],
    nextHops: [],
  };
  if (!state.nodeUp[node]) {
    const summary = `${network.nodeName(node)} is down, and has no routes.`;
    return { ...empty, fate: 'routerDown', summary };
  }

  const table = control.routing.tables[node];
  // Paths are set up for the router's own demands, and no other traffic takes them.
  const pinned = tunnelled ? [] : pinnedRoutes(simulation, node);
  let route: Route | undefined;
  const prefixes = table.prefixes.covering(address).flatMap((id): PrefixAccount | [] => {
    const routes = [...table.candidates(id), ...pinned.filter((each) => each.id === id)].sort(
      (a, b) => a.preference - b.preference,
    );
    const sources = sourcesOf(simulation, node, id, routes);
    // Beside a route, only what a line of policy has kept away is worth a word.
    const withheld = (route ? [] : withholdings(simulation, node, id)).filter(
      ({ policy }) => routes.length === 0 || policy?.length,
    );
    if (sources.length + withheld.length === 0) return [];
    const verdict = routes.length === 0 ? 'unrouted' : route ? 'shorter' : 'used';
    // On a connected link, the address itself picks the neighbour.
    route ??= routes[0]?.source === 'connected' ? table.lookUp(address) : routes[0];
    const prefix = formatPrefix(table.prefixes.at(id));
    return { prefix, verdict, decision: preferenceDecision(sources), sources, withheld };
  });

  // The way to a router's own addresses needs no tunnel.
  const entered = route?.toward === undefined ? route?.tunnels : undefined;
  const ends = tunnelled ? [tunnel] : (entered ?? []).map((each) => each.to);
  const nextHops = route ? hopsOf(simulation, node, route, ends) : [];
  const stops = route?.delivers ? 'delivered' : route ? 'discarded' : 'noRoute';
  const why = {
    ...empty,
    fate: nextHops.length > 0 ? 'forwarded' : stops,
    prefixes,
    resolution: route ? resolutionOf(simulation, node, route) : [],
    nextHops,
  } as const;
  const endNames = some(ends.map((end) => network.nodeName(end)));
  const sentences = [
    tunnelled && `The traffic for ${formatAddress(asked)} is in a tunnel to ${endNames}.`,
    summaryOf(simulation, why, route),
    !tunnelled && ends.length > 0 && `It travels in a tunnel as far as ${endNames}.`,
    nextHops.some(({ dead }) => dead) && 'A link that it uses is down, and that traffic is lost.',
    nextHops.length > 0 &&
      loops(simulation, node, address) &&
      'The traffic comes back here in a loop.',
  ];
  return { ...why, summary: sentences.filter(Boolean).join(' ') };
}

function loops(simulation: Simulation, node: number, address: number): boolean {
  const { forwarding, addressClass } = viewOfAddress(simulation, address);
  return forwarding.routersInLoops(addressClass).includes(node);
}
