// The cost of a link direction: F/(C−F), the mean number of packets in an M/M/1 queue. Past the
// knee it continues as its second-order Taylor polynomial (Tsai, section 7.2), so an overloaded
// link has a finite, convex cost that routing can descend.
import { backwardDir, forwardDir } from './direction.ts';
import type { NetworkState } from './network-state.ts';

export const KNEE = 0.99;
const VALUE_AT_KNEE = KNEE / (1 - KNEE);
const SLOPE_AT_KNEE = 1 / (1 - KNEE) ** 2;
const CURVATURE_AT_KNEE = 2 / (1 - KNEE) ** 3;

/** D(F). */
export function linkCost(loadBps: number, capacityBps: number): number {
  const past = loadBps / capacityBps - KNEE;
  if (past <= 0) return loadBps / (capacityBps - loadBps);
  return VALUE_AT_KNEE + past * (SLOPE_AT_KNEE + (CURVATURE_AT_KNEE * past) / 2);
}

/** D′(F), per bit/s. */
export function linkMarginal(loadBps: number, capacityBps: number): number {
  const past = loadBps / capacityBps - KNEE;
  if (past > 0) return (SLOPE_AT_KNEE + CURVATURE_AT_KNEE * past) / capacityBps;
  const spare = capacityBps - loadBps;
  return capacityBps / (spare * spare);
}

/** D″(F), per (bit/s)². */
export function linkCurvature(loadBps: number, capacityBps: number): number {
  if (loadBps > KNEE * capacityBps) return CURVATURE_AT_KNEE / (capacityBps * capacityBps);
  const spare = capacityBps - loadBps;
  return (2 * capacityBps) / (spare * spare * spare);
}

/** The cost of the whole network under the scenario's objective. */
export function networkCost(state: NetworkState, loadBps: ArrayLike<number>): number {
  const { propagationCost, dirCount } = state.network;
  let cost = 0;
  for (let dir = 0; dir < dirCount; dir++) {
    cost += linkCost(loadBps[dir], state.capacityBps[dir]) + loadBps[dir] * propagationCost[dir];
  }
  return cost;
}

export function maxUtilization(state: NetworkState, loadBps: ArrayLike<number>): number {
  let peak = 0;
  for (let dir = 0; dir < loadBps.length; dir++) {
    peak = Math.max(peak, loadBps[dir] / state.capacityBps[dir]);
  }
  return peak;
}

/** Waiting plus transmission: the M/M/1 mean, but never longer than a full buffer takes to send. */
export function queueSeconds(
  loadBps: number,
  capacityBps: number,
  packetBits: number,
  bufferPackets: number,
): number {
  return packetBits / Math.max(capacityBps - loadBps, capacityBps / bufferPackets);
}

/** Loads as results give them: `[from→to, to→from]` for each link that is up. */
export function loadsByLink(
  state: NetworkState,
  loadBps: ArrayLike<number>,
): Record<string, [number, number]> {
  return Object.fromEntries(
    state.network.scenario.links.flatMap(({ id }, link): [string, [number, number]][] =>
      state.linkUp(link) ? [[id, [loadBps[forwardDir(link)], loadBps[backwardDir(link)]]]] : [],
    ),
  );
}
