import type { DemandState } from '../../graph/demand-state.ts';
import type { Forwarding } from './forwarding.ts';

/** Reads where a router sends its own traffic for another's loopback, however it is forwarded. */
export class NextHops {
  private readonly forwarding: Forwarding;
  private readonly demands: DemandState;
  /** The demands of each pair of routers, as a list: the first by pair, and the next by demand. */
  private readonly first: Int32Array;
  private readonly next: Int32Array;

  constructor(forwarding: Forwarding, demands: DemandState) {
    const { nodeCount, demandFrom } = forwarding.network;
    this.forwarding = forwarding;
    this.demands = demands;
    this.first = new Int32Array(nodeCount * nodeCount).fill(-1);
    this.next = forwarding.classes.destinationOf.map((destination, demand) => {
      if (destination >= nodeCount) return -1;
      const pair = demandFrom[demand] * nodeCount + destination;
      const before = this.first[pair];
      this.first[pair] = demand;
      return before;
    });
  }

  /** True if the router should have a route there, even while it has none. */
  expected(node: number, destination: number): boolean {
    const { hopByHop, network } = this.forwarding;
    return hopByHop || this.first[node * network.nodeCount + destination] >= 0;
  }

  /** Fills in a weight for each port, and returns their sum. */
  read(node: number, destination: number, weights: Float64Array): number {
    const { network, pinned, shares, detourShares } = this.forwarding;
    const { nodeCount, outStart, outDirs, portOf } = network;
    const ports = outStart[node + 1] - outStart[node];
    let total = 0;
    let idlePort = -1;
    weights.fill(0, 0, ports);
    for (let at = this.first[node * nodeCount + destination]; at >= 0; at = this.next[at]) {
      const paths = pinned[at]?.paths;
      if (!paths?.length) continue;
      idlePort = portOf[paths[0].dirs[0]];
      for (const { dirs, weight } of paths) {
        const bps = weight * this.demands.admittedBps[at];
        weights[portOf[dirs[0]]] += bps;
        total += bps;
      }
    }
    // A path that carries nothing just now is still a route.
    if (idlePort >= 0) return total > 0 ? total : (weights[idlePort] = 1);
    const byDir = (detourShares.length > 0 ? detourShares : shares)[destination];
    for (let port = 0; port < ports; port++)
      total += weights[port] = byDir[outDirs[outStart[node] + port]];
    return total;
  }
}
