// Where traffic goes once shortest-path routing has settled, split evenly at each hop. With ECMP
// off, the first of a router's best next hops takes it all.
import { linkOf } from './direction.ts';
import type { NetworkState } from './network-state.ts';
import type { Network } from './network.ts';
import { sameDistance } from './node-heap.ts';
import { MAX_OSPF_METRIC } from '../wording/ospf-metric.ts';
import { ShortestPaths } from './shortest-paths.ts';

/** Besides the metrics, what decides the loads. What a silent fault drops loads no later link. */
export type ForwardingRules = Partial<Pick<NetworkState, 'ecmp' | 'lossFraction'>>;

export class Ecmp {
  /** Each node's distance to the destination last routed, or Infinity. */
  readonly distance: Float64Array;
  private readonly network: Network;
  private readonly rules: ForwardingRules;
  private readonly paths: ShortestPaths;
  private readonly throughBps: Float64Array;
  private readonly nextHops: Int32Array;

  constructor(network: Network, rules: ForwardingRules = {}) {
    this.network = network;
    this.rules = rules;
    this.paths = new ShortestPaths(network);
    this.distance = this.paths.distance;
    this.throughBps = new Float64Array(network.nodeCount);
    this.nextHops = new Int32Array(network.dirCount);
  }

  /**
   * Adds to `loadBps` the traffic for one destination. `metric` and `usable` are by direction, and
   * `sendingBps` by node. Traffic with no path is left out.
   */
  route(
    destination: number,
    metric: Float64Array,
    usable: Uint8Array,
    sendingBps: Float64Array,
    loadBps: Float64Array,
  ): void {
    const { head, outStart, outDirs } = this.network;
    const { paths, throughBps, nextHops } = this;
    const { ecmp, lossFraction } = this.rules;
    const distance = paths.to(destination, metric, usable);
    throughBps.set(sendingBps);
    for (let rank = paths.reached - 1; rank > 0; rank--) {
      const node = paths.order[rank];
      if (throughBps[node] === 0) continue;
      let count = 0;
      for (let port = outStart[node]; port < outStart[node + 1]; port++) {
        const dir = outDirs[port];
        const beyond = distance[head[dir]];
        if (!usable[dir] || beyond >= distance[node]) continue;
        if (sameDistance(beyond + metric[dir], distance[node])) nextHops[count++] = dir;
      }
      if (ecmp?.[node] === 0) count = Math.min(count, 1);
      const shareBps = throughBps[node] / count;
      for (let hop = 0; hop < count; hop++) {
        const dir = nextHops[hop];
        loadBps[dir] += shareBps;
        throughBps[head[dir]] += lossFraction
          ? shareBps * (1 - lossFraction[linkOf(dir)])
          : shareBps;
      }
    }
  }
}

/** The admitted traffic as one row for each destination that has any: bit/s by sending node. */
export function trafficByDestination(state: NetworkState): Map<number, Float64Array> {
  const { demandFrom, demandTo, nodeCount } = state.network;
  const rows = new Map<number, Float64Array>();
  state.demands.admittedBps.forEach((bps, demand) => {
    if (bps === 0) return;
    let row = rows.get(demandTo[demand]);
    if (!row) rows.set(demandTo[demand], (row = new Float64Array(nodeCount)));
    row[demandFrom[demand]] += bps;
  });
  return rows;
}

/**
 * The metrics that routing goes by: Infinity on a link that is down. A drained link, and every way
 * out of a drained router, costs more than any path without one, so it is the last resort.
 */
export function routingMetrics(state: NetworkState): Float64Array {
  const { tail, nodeCount } = state.network;
  const lastResort = nodeCount * state.metric.reduce((a, b) => Math.max(a, b), MAX_OSPF_METRIC);
  return state.metric.map((metric, dir) => {
    if (!state.linkUp(linkOf(dir))) return Infinity;
    return state.drained[dir] || state.nodeDrained[tail[dir]] ? metric + lastResort : metric;
  });
}

/** The load on each direction, under the metrics of the links that are up. */
export function ecmpLoads(state: NetworkState): Float64Array {
  const { network } = state;
  const ecmp = new Ecmp(network, state);
  const metric = routingMetrics(state);
  const usable = Uint8Array.from(metric, (each) => Number(each < Infinity));
  const loadBps = new Float64Array(network.dirCount);
  for (const [destination, sendingBps] of trafficByDestination(state)) {
    ecmp.route(destination, metric, usable, sendingBps, loadBps);
  }
  return loadBps;
}
