import { linkOf } from '../graph/direction.ts';
import { ShortestPaths } from '../graph/shortest-paths.ts';
import type { NetworkState } from '../graph/network-state.ts';

/** For a destination: 1 on each direction that its traffic may take. */
export type UsableDirections = (destination: number) => Uint8Array;

/**
 * Every direction that is up. To avoid what is drained, only those on paths with the fewest drained
 * hops: hops over a drained link, or out of a drained router.
 */
export function usableDirections(state: NetworkState, avoidDrained: boolean): UsableDirections {
  const { tail, head } = state.network;
  const up = Uint8Array.from(tail, (_, dir) => Number(state.linkUp(linkOf(dir))));
  const drained = Float64Array.from(
    tail,
    (node, dir) => state.linkDrained[linkOf(dir)] + state.nodeDrained[node],
  );
  if (!avoidDrained || !drained.some(Boolean)) return () => up;
  const paths = new ShortestPaths(state.network);
  return (destination) => {
    const hops = paths.to(destination, drained, up);
    return up.map((isUp, dir) => isUp & Number(hops[tail[dir]] === drained[dir] + hops[head[dir]]));
  };
}
