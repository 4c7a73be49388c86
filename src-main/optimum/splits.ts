import type { Network } from '../graph/network.ts';
import type { Bush } from './bush.ts';

/** A smaller part of a router's traffic is what rounding has left, and not a next hop. */
const MIN_SHARE = 1e-12;

/**
 * How routers split one destination's traffic: a weight for each port, by router. They come
 * nearest first, so each points only at the destination and at routers before it.
 */
export type Splits = Map<number, number[]>;

/** A router without traffic points at its cheapest way out. */
export function splitsOf(network: Network, bush: Bush, price: Float64Array): Splits {
  const { tail, head, portOf, outStart } = network;
  const { dirs, flowBps } = bush;
  const cheapest = new Float64Array(network.nodeCount).fill(Infinity);
  cheapest[bush.destination] = 0;
  const splits: Splits = new Map();
  for (let slot = bush.size - 1; slot >= 0;) {
    const node = tail[dirs[slot]];
    const weights = new Array<number>(outStart[node + 1] - outStart[node]).fill(0);
    let throughBps = 0;
    let bestPort = 0;
    for (; slot >= 0 && tail[dirs[slot]] === node; slot--) {
      const dir = dirs[slot];
      throughBps += weights[portOf[dir]] = Math.max(0, flowBps[slot]);
      if (cheapest[head[dir]] + price[dir] >= cheapest[node]) continue;
      cheapest[node] = cheapest[head[dir]] + price[dir];
      bestPort = portOf[dir];
    }
    if (throughBps === 0) weights[bestPort] = 1;
    splits.set(
      node,
      weights.map((weight) => (weight > MIN_SHARE * throughBps ? weight : 0)),
    );
  }
  return splits;
}
