import { linkOf } from '../graph/direction.ts';
import { ShortestPaths } from '../graph/shortest-paths.ts';
import type { NetworkState } from '../graph/network-state.ts';
import type { Network } from '../graph/network.ts';

/**
 * Every direction that is up, of those `within` if given. To avoid what is drained, only those on paths with the fewest drained
 * hops: hops over a drained link, or out of a drained router.
 */
export class UsableDirections {
  private readonly network: Network;
  private readonly up: Uint8Array;
  /** Absent if there is nothing to avoid. */
  private readonly avoiding: { drained: Float64Array; paths: ShortestPaths } | undefined;

  constructor(state: NetworkState, avoidDrained: boolean, within?: Uint8Array) {
    const { network } = state;
    this.network = network;
    this.up = Uint8Array.from(network.tail, (_, dir) =>
      Number(state.linkUp(linkOf(dir)) && within?.[dir] !== 0),
    );
    const drained = Float64Array.from(
      network.tail,
      (node, dir) => state.drained[dir] + state.nodeDrained[node],
    );
    if (avoidDrained && drained.some(Boolean))
      this.avoiding = { drained, paths: new ShortestPaths(network) };
  }

  /** 1 on each direction that a destination's traffic may take. */
  to(destination: number): Uint8Array {
    const { up, avoiding } = this;
    if (!avoiding) return up;
    const { tail, head } = this.network;
    const { drained, paths } = avoiding;
    const hops = paths.to(destination, drained, up);
    return up.map((isUp, dir) => isUp & Number(hops[tail[dir]] === drained[dir] + hops[head[dir]]));
  }
}
