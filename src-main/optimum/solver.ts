import { trafficByDestination } from '../graph/ecmp.ts';
import { trafficByExit, type Handover } from '../graph/handover.ts';
import { bufferPackets } from '../graph/buffers.ts';
import { maxUtilization, networkCost, queueSeconds } from '../graph/link-cost.ts';
import type { NetworkState } from '../graph/network-state.ts';
import type { Network } from '../graph/network.ts';
import { BushBuilder } from './bush-builder.ts';
import { Bush } from './bush.ts';
import { Descent, dot } from './descent.ts';
import { anyRoutingFits, CAPACITY_TOLERANCE } from './fit.ts';
import { LinkPrices } from './link-prices.ts';
import { splitsOf, type Splits } from './splits.ts';
import { UsableDirections } from './usable.ts';

export const DEFAULT_GAP = 1e-6;

/** The search ends after this many rounds in which the gap has not fallen by a tenth. */
const MAX_STALLED_ROUNDS = 100;
const ROUNDS_PER_BOUND = 20;

/** The routing of least cost, with the proof of how close to the least it is. */
export interface Optimum {
  cost: number;
  /** No routing costs less. */
  lowerBound: number;
  /** (cost − lowerBound) / cost. */
  gap: number;
  /** False if the search stalled short of the gap that was asked for. The bound holds even so. */
  converged: boolean;
  maxUtilization: number;
  /** The admitted bit/s that has no path, or that routing does not deliver under a handover. */
  unroutable: number;
  /** By direction. */
  loadBps: Float64Array;
  /** Seconds from end to end, averaged over the routed traffic. */
  meanDelay: number;
  /** False when it is proved that every routing of the routable traffic overloads some link. */
  fits: boolean;
}

export interface SolveOptions {
  gap?: number;
  /** Sends traffic over a drained link or router only where it has no other way. */
  avoidDrained?: boolean;
  /** For a configured network: the exits to keep. Only the ways across its interiors are then chosen. */
  handover?: Handover;
}

/** Finds the optimum of one network. Each `solve` starts from the solution before it. */
export class OptimumSolver {
  private readonly network: Network;
  private readonly bushes: (Bush | undefined)[] = [];

  private last: { usable: UsableDirections; descent: Descent } | undefined;

  constructor(network: Network) {
    this.network = network;
  }

  solve(state: NetworkState, options: SolveOptions = {}): Optimum {
    const { network } = this;
    const { gap = DEFAULT_GAP, avoidDrained = false, handover } = options;
    const usable = new UsableDirections(state, avoidDrained, handover && network.domains.interior);
    const traffic = handover
      ? trafficByExit(handover, network.nodeCount)
      : trafficByDestination(state);
    const prices = new LinkPrices(network, state.capacityBps);
    const descent = new Descent(network, this.loadedBushes(traffic, usable), prices);
    this.last = { usable, descent };
    const chosen = descend(state, descent, gap);
    // No direction has both a fixed and a chosen load, so the two costs add up.
    const fixedBps = handover?.fixedBps ?? new Float64Array(network.dirCount);
    const fixedCost = networkCost(state, fixedBps);
    const [cost, lowerBound] = [chosen.cost + fixedCost, chosen.lowerBound + fixedCost];
    const loadBps = prices.loadBps.map((bps, dir) => bps + fixedBps[dir]);
    const unroutable = handover?.unroutableBps ?? state.unroutableBps();
    const routedBps = state.demands.admittedBps.reduce((sum, bps) => sum + bps, 0) - unroutable;
    return {
      cost,
      lowerBound,
      gap: cost > 0 ? (cost - lowerBound) / cost : 0,
      converged: cost - lowerBound <= gap * cost,
      maxUtilization: maxUtilization(state, loadBps),
      unroutable,
      loadBps,
      meanDelay: routedBps > 0 ? bitsInFlight(state, loadBps) / routedBps : 0,
      fits:
        maxUtilization(state, fixedBps) <= CAPACITY_TOLERANCE && anyRoutingFits(network, descent),
    };
  }

  /**
   * How to forward so as to reach the last solution: for each destination, with traffic or without,
   * the splits of every router that has a path to it.
   */
  splits(): Splits[] {
    if (!this.last) throw new Error('There are no splits before the first solution.');
    const { network } = this;
    const { usable, descent } = this.last;
    const loaded = new Map(descent.bushes.map((bush) => [bush.destination, bush]));
    const builder = new BushBuilder(network);
    return Array.from({ length: network.nodeCount }, (_, destination) => {
      let bush = loaded.get(destination);
      if (!bush) {
        bush = new Bush(destination, network.nodeCount, usable.to(destination));
        builder.repair(bush, descent.prices.price);
      }
      return splitsOf(network, bush, descent.prices.price);
    });
  }

  /** The bushes of the destinations that have traffic, told of the present demands and links. */
  private loadedBushes(traffic: Map<number, Float64Array>, usable: UsableDirections): Bush[] {
    return Array.from(traffic, ([destination, sendingBps]) => {
      const allowed = usable.to(destination);
      const bush = (this.bushes[destination] ??= new Bush(destination, sendingBps.length, allowed));
      bush.demandBps.set(sendingBps);
      bush.usable = allowed;
      return bush;
    }).sort((a, b) => a.destination - b.destination);
  }
}

function descend(
  state: NetworkState,
  descent: Descent,
  gap: number,
): Pick<Optimum, 'cost' | 'lowerBound'> {
  const { loadBps, pricedBps, price } = descent.prices;
  let lowerBound = 0;
  let estimate = 0;
  let record = { shortfall: Infinity, round: 0 };
  for (let round = 0; ; round++) {
    const cost = networkCost(state, loadBps);
    // The bound takes a shortest-path search for each destination, so it waits until it may do.
    if (estimate <= 2 * gap * cost || round % ROUNDS_PER_BOUND === 0) {
      // A convex cost lies above its tangent, and the least of a tangent is on shortest paths.
      const tangentAtZero = networkCost(state, pricedBps) - dot(price, pricedBps);
      lowerBound = Math.max(lowerBound, tangentAtZero + descent.shortestPathCost(price));
      const shortfall = cost - lowerBound;
      if (shortfall < 0.9 * record.shortfall) record = { shortfall, round };
      if (shortfall <= gap * cost || round - record.round >= MAX_STALLED_ROUNDS) {
        return { cost, lowerBound: Math.min(cost, lowerBound) };
      }
    }
    estimate = descent.round();
  }
}

/** Little's law: the mean delay is this over the rate of the traffic. */
function bitsInFlight(state: NetworkState, loadBps: Float64Array): number {
  const { scenario, delaySeconds } = state.network;
  return loadBps.reduce((bits, bps, dir) => {
    const queue = queueSeconds(
      bps,
      state.capacityBps[dir],
      scenario.packetSize,
      bufferPackets(state.network, dir, state.capacityBps[dir]),
    );
    return bits + bps * (queue + delaySeconds[dir]);
  }, 0);
}
