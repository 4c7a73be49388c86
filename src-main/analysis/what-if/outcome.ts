import type { Rates } from '../../engine/traffic.ts';
import { linkOf } from '../../graph/direction.ts';
import { networkCost } from '../../graph/link-cost.ts';
import type { NetworkState } from '../../graph/network-state.ts';

/** How a network fares under one routing. */
export interface Outcome {
  cost: number;
  maxUtilization: number;
  /** The bit/s that has no path, a failed router's own traffic included. */
  unroutable: number;
  /** The bit/s above capacity, summed over the directions. */
  overload: number;
  /** The direction at `maxUtilization`, as ids and by name. Null when nothing is carried. */
  busiest: { link: string; from: string; to: string; name: string } | null;
  /** Only on a configured network. False if routing never came to rest, so that these are of one moment. */
  settled?: boolean;
}

export type Delivery = Pick<Rates, 'offered' | 'delivered' | 'lost' | 'meanDelay'>;

export function outcomeOf(state: NetworkState, loadBps: Float64Array, unroutable: number): Outcome {
  const { capacityBps, network } = state;
  let peak = 0;
  let busiest = -1;
  let overload = 0;
  for (let dir = 0; dir < loadBps.length; dir++) {
    const utilization = loadBps[dir] / capacityBps[dir];
    if (utilization > peak * (1 + NOISE)) {
      peak = utilization;
      busiest = dir;
    }
    if (utilization > 1 + NOISE) overload += loadBps[dir] - capacityBps[dir];
  }
  const { links, nodes } = network.scenario;
  return {
    cost: denoised(networkCost(state, loadBps)),
    maxUtilization: denoised(peak),
    unroutable: denoised(unroutable),
    overload: denoised(overload),
    busiest:
      busiest < 0
        ? null
        : {
            link: links[linkOf(busiest)].id,
            from: nodes[network.tail[busiest]].id,
            to: nodes[network.head[busiest]].id,
            name: network.directionName(busiest),
          },
  };
}

/** Figures that differ by less than this share are the same sum, added up in another order. */
export const NOISE = 1e-12;

function denoised(value: number): number {
  return Number(value.toPrecision(12));
}

/** Worst first: by traffic without a path, then by peak utilization, then by cost. */
export function worstFirst(a: Outcome, b: Outcome): number {
  return b.unroutable - a.unroutable || b.maxUtilization - a.maxUtilization || b.cost - a.cost;
}
