// How long before time 0 the routers have to start.
import { linkOf } from '../graph/direction.ts';
import type { Network } from '../graph/network.ts';
import type { Setup } from '../router/protocol.ts';

/** The warm-up that the slowest router needs, given what each set of settings needs. */
export function longestWarmUp<Settings>(
  { network, settingsInUse }: Setup,
  secondsFor: (network: Network, settings: Settings) => number,
): number {
  return settingsInUse.reduce(
    (max, each) => Math.max(max, secondsFor(network, each as Settings)),
    0,
  );
}

/**
 * An upper bound on the time that news takes to cross the network as it first stands, along paths
 * of fewest hops, if each router holds it for `perHopSeconds`. It sizes a protocol's warm-up.
 */
export function crossingSeconds(network: Network, perHopSeconds: number): number {
  const { nodeCount, head, delaySeconds, scenario } = network;
  const hops = new Int32Array(nodeCount).fill(-1);
  let depth = 0;
  for (let root = 0; root < nodeCount; root++) {
    if (hops[root] >= 0) continue;
    hops[root] = 0;
    const reached = [root];
    for (const node of reached) {
      depth = Math.max(depth, hops[node]);
      for (const dir of network.dirsFrom(node)) {
        if (hops[head[dir]] >= 0 || scenario.links[linkOf(dir)].standby) continue;
        hops[head[dir]] = hops[node] + 1;
        reached.push(head[dir]);
      }
    }
  }
  // No two routers are further apart than twice the depth of a breadth-first tree.
  const slowestFirst = delaySeconds.toSorted().reverse();
  return slowestFirst.subarray(0, 2 * depth).reduce((sum, delay) => sum + delay + perHopSeconds, 0);
}

export function slowestLinkSeconds(network: Network): number {
  return network.delaySeconds.reduce((a, b) => Math.max(a, b), 0);
}
