import type { Network } from '../graph/network.ts';
import { ShortestPaths } from '../graph/shortest-paths.ts';
import { BushBuilder } from './bush-builder.ts';
import type { Bush } from './bush.ts';
import { Detours } from './detours.ts';
import type { LinkPrices } from './link-prices.ts';

const SWEEPS_PER_ROUND = 16;

/** A routing of every destination, and the rounds that lower its cost. */
export class Descent {
  readonly bushes: readonly Bush[];
  readonly prices: LinkPrices;

  private readonly builder: BushBuilder;
  private readonly detours: Detours;
  private readonly paths: ShortestPaths;

  /** Starts from whatever edges the bushes have. */
  constructor(network: Network, bushes: readonly Bush[], prices: LinkPrices) {
    this.bushes = bushes;
    this.prices = prices;
    this.builder = new BushBuilder(network);
    this.detours = new Detours(network);
    this.paths = new ShortestPaths(network);
    prices.reset();
    for (const bush of bushes) {
      const fresh = bush.size === 0;
      this.builder.repair(bush, prices.price);
      bush.addTo(prices.loadBps);
      if (fresh) prices.reset();
    }
    prices.reset();
  }

  /** Improves every bush, then evens out their choices. Returns an estimate of the gap before. */
  round(): number {
    const { bushes, prices, builder, detours } = this;
    let gap = 0;
    detours.count = 0;
    for (const bush of bushes) {
      gap += builder.improve(bush, prices.price);
      const first = detours.count;
      detours.collect(bush, prices.price);
      detours.sweep(prices, first);
    }
    for (let sweep = 0; sweep < SWEEPS_PER_ROUND; sweep++) {
      prices.updateMultipliers();
      detours.sweep(prices, 0);
    }
    prices.adjustPenalties();
    // Summing the loads anew keeps rounding errors from adding up.
    prices.loadBps.fill(0);
    for (const bush of bushes) bush.addTo(prices.loadBps);
    return gap;
  }

  /** The least that any routing pays, if one bit/s on each direction costs its `price`. */
  shortestPathCost(price: Float64Array): number {
    let payment = 0;
    for (const { destination, usable, demandBps } of this.bushes) {
      const distance = this.paths.to(destination, price, usable);
      let sum = 0;
      for (let node = 0; node < distance.length; node++) {
        if (distance[node] < Infinity) sum += demandBps[node] * distance[node];
      }
      payment += sum;
    }
    return payment;
  }
}

export function dot(a: Float64Array, b: Float64Array): number {
  let sum = 0;
  for (let index = 0; index < a.length; index++) sum += a[index] * b[index];
  return sum;
}
