import type { Dir } from '../graph/direction.ts';
import { KNEE } from '../graph/link-cost.ts';
import type { Network } from '../graph/network.ts';

/** A direction's penalty stays between these multiples of its curvature. */
const MIN_PENALTY = 1e-7;
const MAX_PENALTY = 5;
/** The most that a penalty changes in one round. */
const MAX_CHANGE = 6;
/** A price that ends a round this share of the capacity behind its load is lagging. */
const MAX_LAG = 0.5;
/** What a round does to the floor of a price that is lagging, and of one that is not. */
const FLOOR_GROWTH = 2;
const FLOOR_DECAY = 0.9;

/**
 * The load of each direction, and the price that traffic sees on it.
 *
 * At true marginal costs a nearly full link stalls the search: one destination can take more of it
 * only as another takes less, so they trade in tiny steps. Here the price is the marginal cost at
 * a load that trails the real one, which lets a destination move first and another make room after.
 * This is the method of multipliers (Hestenes; Powell), and the two loads meet at the optimum.
 */
export class LinkPrices {
  readonly capacityBps: Float64Array;
  readonly loadBps: Float64Array;
  /** The trailing load, and the marginal cost there. */
  readonly pricedBps: Float64Array;
  readonly price: Float64Array;
  /** How fast the price rises with the real load. */
  readonly stiffness: Float64Array;

  private readonly propagationCost: Float64Array;
  /** The utilization past which the cost is a parabola. */
  private readonly knee: number;
  /** ρ of the augmented Lagrangian; zero until the first `updateMultipliers`. */
  private readonly penalty: Float64Array;
  /** The share of a change of load that moves the price at once. */
  private readonly gain: Float64Array;
  /** A floor under `gain`, which rises wherever the price keeps losing sight of the load. */
  private readonly minGain: Float64Array;
  /** Since the last `adjustPenalties`: how far the price trailed, and how much traffic came and went. */
  private readonly lagBps: Float64Array;
  private readonly churnBps: Float64Array;

  constructor(network: Network, capacityBps: Float64Array, knee: number = KNEE) {
    const zeros = (): Float64Array => new Float64Array(network.dirCount);
    this.capacityBps = capacityBps;
    this.loadBps = zeros();
    this.pricedBps = zeros();
    this.price = zeros();
    this.stiffness = zeros();
    this.propagationCost = network.propagationCost;
    this.knee = knee;
    this.penalty = zeros();
    this.gain = zeros().fill(1);
    this.minGain = zeros().fill(MIN_PENALTY);
    this.lagBps = zeros();
    this.churnBps = zeros();
  }

  add(dir: Dir, bps: number): void {
    this.loadBps[dir] += bps;
    this.churnBps[dir] += Math.abs(bps);
    this.priceAt(dir, this.pricedBps[dir] + this.gain[dir] * bps);
  }

  /** Sets every price to the true marginal cost. */
  reset(): void {
    for (let dir = 0; dir < this.loadBps.length; dir++) this.priceAt(dir, this.loadBps[dir]);
  }

  /** The multiplier update: each price closes part of its lag. */
  updateMultipliers(): void {
    const { loadBps, pricedBps, penalty, gain, stiffness, lagBps } = this;
    for (let dir = 0; dir < loadBps.length; dir++) {
      const curvature = stiffness[dir] / gain[dir];
      const lag = loadBps[dir] - pricedBps[dir];
      penalty[dir] ||= MAX_PENALTY * curvature;
      gain[dir] = Math.max(this.minGain[dir], penalty[dir] / (penalty[dir] + curvature));
      lagBps[dir] += Math.abs(lag);
      this.priceAt(dir, pricedBps[dir] + gain[dir] * lag);
    }
  }

  /** Softens a direction on which traffic is still being traded, and stiffens one that lags. */
  adjustPenalties(): void {
    const { penalty, gain, minGain, stiffness, lagBps, churnBps } = this;
    const { loadBps, pricedBps, capacityBps } = this;
    for (let dir = 0; dir < penalty.length; dir++) {
      if (lagBps[dir] + churnBps[dir] === 0) continue;
      const curvature = stiffness[dir] / gain[dir];
      const change = within(
        Math.sqrt((2 * lagBps[dir]) / churnBps[dir]),
        1 / MAX_CHANGE,
        MAX_CHANGE,
      );
      penalty[dir] = within(
        penalty[dir] * change,
        MIN_PENALTY * curvature,
        MAX_PENALTY * curvature,
      );
      lagBps[dir] = churnBps[dir] = 0;
      const lagging = Math.abs(loadBps[dir] - pricedBps[dir]) > MAX_LAG * capacityBps[dir];
      minGain[dir] = within(minGain[dir] * (lagging ? FLOOR_GROWTH : FLOOR_DECAY), MIN_PENALTY, 1);
    }
  }

  /** `linkMarginal` and `linkCurvature` for any knee, with a single division. */
  private priceAt(dir: Dir, bps: number): void {
    const capacity = this.capacityBps[dir];
    const kneeBps = this.knee * capacity;
    const belowKnee = bps < kneeBps ? bps : kneeBps;
    const perSpare = 1 / (capacity - belowKnee);
    const slope = capacity * perSpare * perSpare;
    const curvature = 2 * slope * perSpare;
    this.pricedBps[dir] = bps;
    this.price[dir] = slope + curvature * (bps - belowKnee) + this.propagationCost[dir];
    this.stiffness[dir] = this.gain[dir] * curvature;
  }
}

function within(value: number, low: number, high: number): number {
  return Math.max(low, Math.min(high, value));
}
