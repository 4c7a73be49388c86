import { linkOf, reverseOf, type Dir } from '../../graph/direction.ts';
import { Ecmp, routingMetrics, trafficByDestination } from '../../graph/ecmp.ts';
import type { NetworkState } from '../../graph/network-state.ts';
import type { Network } from '../../graph/network.ts';
import { NodeHeap } from '../../graph/node-heap.ts';
import { DistanceRepair, isNextHop } from './distance-repair.ts';
import { Journal } from './journal.ts';

/** The shortest paths to one destination, and the traffic on them. */
export interface Tree {
  readonly destination: number;
  /** By node. */
  readonly sendingBps: Float64Array;
  readonly distance: Float64Array;
  /** By direction. */
  readonly flowBps: Float64Array;
}

/** New metrics, by direction. Infinity takes a direction down. */
export type MetricUpdate = ReadonlyMap<number, number>;

/** What a router is to send to a tree's destination. */
export interface Sending {
  readonly tree: Tree;
  readonly node: number;
  readonly bps: number;
}

/**
 * OSPF's settled loads, kept up to date as metrics change and links fail. An update visits only the
 * destinations that it touches, and within them only the routers whose paths or traffic change.
 */
export class SettledRouting {
  readonly state: NetworkState;
  readonly metric: Float64Array;
  readonly loadBps: Float64Array;
  /** One for each destination that has traffic. */
  readonly trees: readonly Tree[];
  /** Every update is on record here until it is rolled back or committed. */
  readonly journal = new Journal();
  /** Counts the steps taken, so that a search can bound its work without a clock. */
  work = 0;

  private readonly network: Network;
  private readonly repair: DistanceRepair;
  /** The routers whose traffic has to be split anew, farthest first. */
  private readonly unsettled: NodeHeap;

  constructor(state: NetworkState) {
    const { network } = state;
    this.state = state;
    this.network = network;
    this.metric = routingMetrics(state);
    this.loadBps = new Float64Array(network.dirCount);
    this.repair = new DistanceRepair(network, this.metric, this.journal);
    this.unsettled = new NodeHeap(network.nodeCount);
    const ecmp = new Ecmp(network, state);
    const usable = Uint8Array.from(this.metric, (metric) => Number(metric < Infinity));
    this.trees = Array.from(trafficByDestination(state), ([destination, sendingBps]) => {
      const flowBps = new Float64Array(network.dirCount);
      ecmp.route(destination, this.metric, usable, sendingBps, flowBps);
      for (let dir = 0; dir < flowBps.length; dir++) this.loadBps[dir] += flowBps[dir];
      return { destination, sendingBps, distance: ecmp.distance.slice(), flowBps };
    });
  }

  /** Returns the bit/s that had a path before the update, and has none after it. */
  update(metrics: MetricUpdate): number {
    const { tail, head } = this.network;
    const { metric, journal, loadBps } = this;
    const dirs: Dir[] = [];
    const least: number[] = [];
    for (const [dir, value] of metrics) {
      if (value === metric[dir]) continue;
      dirs.push(dir);
      least.push(Math.min(value, metric[dir]));
      journal.write(metric, dir, value);
    }
    let strandedBps = 0;
    for (const tree of this.trees) {
      const { distance } = tree;
      for (let index = 0; index < dirs.length; index++) {
        const own = distance[tail[dirs[index]]];
        const beyond = distance[head[dirs[index]]];
        if (beyond + least[index] < own || isNextHop(own, least[index], beyond)) {
          strandedBps += this.reroute(tree, dirs);
          break;
        }
      }
    }
    // Taking off each destination's share leaves a rounding error, where there should be nothing.
    for (const dir of dirs) if (metric[dir] === Infinity) journal.write(loadBps, dir, 0);
    this.work += (this.trees.length * dirs.length) / 8;
    return strandedBps;
  }

  /** Changes the traffic, and leaves the paths as they are. */
  resend(changes: readonly Sending[]): void {
    const { journal, unsettled } = this;
    for (const { tree, node, bps } of changes) {
      journal.write(tree.sendingBps, node, bps);
      unsettled.offer(node, -tree.distance[node]);
      while (unsettled.size > 0) this.split(tree, unsettled.take());
    }
  }

  private reroute(tree: Tree, changedDirs: readonly number[]): number {
    const { tail, head, outStart, outDirs } = this.network;
    const { repair, unsettled, metric } = this;
    const { distance, flowBps, sendingBps } = tree;
    repair.update(distance, changedDirs);
    let strandedBps = 0;
    for (const dir of changedDirs) unsettled.offer(tail[dir], -distance[tail[dir]]);
    for (let index = 0; index < repair.movedCount; index++) {
      const node = repair.moved[index];
      if (distance[node] === Infinity) strandedBps += sendingBps[node];
      unsettled.offer(node, -distance[node]);
      for (let port = outStart[node]; port < outStart[node + 1]; port++) {
        const neighbour = head[outDirs[port]];
        const dir = reverseOf(outDirs[port]);
        if (flowBps[dir] > 0 || isNextHop(distance[neighbour], metric[dir], distance[node])) {
          unsettled.offer(neighbour, -distance[neighbour]);
        }
      }
    }
    this.work += repair.movedCount;
    while (unsettled.size > 0) this.split(tree, unsettled.take());
    return strandedBps;
  }

  /** Shares out one router's traffic, and unsettles each neighbour that then receives otherwise. */
  private split({ distance, flowBps, sendingBps }: Tree, node: number): void {
    const { head, outStart, outDirs } = this.network;
    const { metric, journal, loadBps } = this;
    const { lossFraction } = this.state;
    const ecmp = this.state.ecmp[node] === 1;
    const own = distance[node];
    if (own === 0) return;
    let throughBps = sendingBps[node];
    let hops = 0;
    for (let port = outStart[node]; port < outStart[node + 1]; port++) {
      const dir = outDirs[port];
      throughBps += flowBps[reverseOf(dir)] * (1 - lossFraction[linkOf(dir)]);
      if (isNextHop(own, metric[dir], distance[head[dir]])) hops++;
    }
    let shareBps = ecmp ? throughBps / hops : throughBps;
    for (let port = outStart[node]; port < outStart[node + 1]; port++) {
      const dir = outDirs[port];
      const bps = isNextHop(own, metric[dir], distance[head[dir]]) ? shareBps : 0;
      if (!ecmp && bps > 0) shareBps = 0;
      if (bps === flowBps[dir]) continue;
      journal.write(loadBps, dir, Math.max(0, loadBps[dir] + (bps - flowBps[dir])));
      journal.write(flowBps, dir, bps);
      this.unsettled.offer(head[dir], -distance[head[dir]]);
    }
    this.work += (outStart[node + 1] - outStart[node]) / 2;
  }
}
