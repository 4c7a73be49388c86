import { linkOf } from '../graph/direction.ts';
import type { NetworkState } from '../graph/network-state.ts';
import type { Forwarding } from './forwarding.ts';

/** True if nothing loops or points at a dead link, and whatever has a path has a route. */
export function routingIsSound(state: NetworkState, forwarding: Forwarding): boolean {
  const { demandFrom, demandTo } = state.network;
  const part = state.components();
  const joined = (a: number, b: number): boolean => part[a] >= 0 && part[a] === part[b];
  if (forwarding.pinsPaths) {
    return forwarding.pinned.every(
      ({ paths, unrouted }, demand) =>
        (unrouted === 0 || !joined(demandFrom[demand], demandTo[demand])) &&
        paths.every(
          ({ dirs, weight }) => weight === 0 || dirs.every((dir) => state.linkUp(linkOf(dir))),
        ),
    );
  }
  return (
    forwarding.looping.size === 0 &&
    forwarding.shares.every(
      (shares, destination) =>
        shares.every((share, dir) => share === 0 || state.linkUp(linkOf(dir))) &&
        part.every(
          (_, node) =>
            node === destination ||
            !joined(node, destination) ||
            forwarding.hasRoute(node, destination),
        ),
    )
  );
}
