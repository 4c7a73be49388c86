// Where forwarding fails the traffic.
import { linkOf, type Dir } from '../../graph/direction.ts';
import type { NetworkState } from '../../graph/network-state.ts';
import type { Forwarding } from './forwarding.ts';

/**
 * True if nothing loops or points at a dead link, and whatever has a path has a route. What is
 * configured wrongly is not routing's to mend: a loop with a static route in it, or a `refused` link.
 */
export function routingIsSound(
  state: NetworkState,
  forwarding: Forwarding,
  refused?: ReadonlySet<number>,
): boolean {
  const isUp = (dir: Dir): boolean => state.linkUp(linkOf(dir));
  // Where policy decides who has a route, and where a loop can last, only a dead link is routing's to mend.
  if (state.network.domains.configured) {
    return forwarding.shares.every((shares) =>
      shares.every((share, dir) => share === 0 || isUp(dir)),
    );
  }
  const heldByStatic = (addressClass: number): boolean =>
    forwarding.hasStatics &&
    forwarding.routersInLoops(addressClass).some((node) => forwarding.isStatic(node, addressClass));
  if (![...forwarding.looping].every(heldByStatic)) return false;
  const { demandFrom, demandTo } = state.network;
  const part = state.components(refused);
  const joined = (a: number, b: number): boolean => part[a] >= 0 && part[a] === part[b];
  const tablesAreSound = forwarding.shares.every((shares, addressClass) => {
    const { owner, behindStatic } = forwarding.classes.sample(addressClass);
    const served = (node: number): boolean =>
      behindStatic || !joined(node, owner) || forwarding.hasEntry(node, addressClass);
    return (
      shares.every((share, dir) => share === 0 || isUp(dir)) &&
      (!forwarding.hopByHop || part.every((_, node) => served(node)))
    );
  });
  return (
    tablesAreSound &&
    forwarding.pinned.every(
      (route, demand) =>
        !route ||
        ((route.unrouted === 0 || !joined(demandFrom[demand], demandTo[demand])) &&
          route.paths.every(({ dirs, weight }) => weight === 0 || dirs.every(isUp))),
    )
  );
}

/** The live routers that have no route for traffic that starts there, and that has a path. */
export function routersLackingRoutes(state: NetworkState, forwarding: Forwarding): number[] {
  const { demandFrom, demandTo } = state.network;
  const part = state.components();
  const routers = new Set<number>();
  demandFrom.forEach((from, demand) => {
    if (part[from] < 0 || part[from] !== part[demandTo[demand]]) return;
    const route = forwarding.pinned[demand];
    const addressClass = forwarding.classes.ofDemand(demand);
    const lacks = route
      ? route.unrouted > 0
      : !forwarding.hasRoute(from, addressClass) && !forwarding.sinks[addressClass][from];
    if (lacks) routers.add(from);
  });
  return [...routers];
}

/** The directions that are down, and on which a live router still sends. */
export function deadDirsInUse(state: NetworkState, { shares, pinned }: Forwarding): Dir[] {
  const { tail } = state.network;
  const used = (dir: Dir): boolean =>
    shares.some((byDir) => byDir[dir] > 0) ||
    pinned.some((route) =>
      route?.paths.some(({ dirs, weight }) => weight > 0 && dirs.includes(dir)),
    );
  return [...tail.keys()].filter(
    (dir) => !state.linkUp(linkOf(dir)) && state.nodeUp[tail[dir]] && used(dir),
  );
}
