// What is lost, and how long the rest takes, under a settled routing. The simulator's own fluid
// traffic works it out, so overflow that thins the traffic further on counts as it does in a run.
import { Clock } from '../../engine/clock.ts';
import { FluidTraffic } from '../../engine/fluid/fluid-traffic.ts';
import { Forwarding } from '../../engine/forwarding/forwarding.ts';
import type { Rates } from '../../engine/traffic.ts';
import type { NetworkState } from '../../graph/network-state.ts';
import { OptimumSolver } from '../../optimum/solver.ts';
import { outcomeOf, type Outcome } from './outcome.ts';
import type { SettledRouting } from './settled-routing.ts';

export type Delivery = Pick<Rates, 'offered' | 'delivered' | 'lost' | 'meanDelay'>;

export interface BestOutcome extends Outcome, Delivery {
  /** False when it is proved that every routing overloads some link. */
  fits: boolean;
}

/** How the network fares under a routing that has had no update. */
export function ospfOutcome({ state, trees, loadBps }: SettledRouting): Outcome & Delivery {
  const { network } = state;
  const forwarding = new Forwarding(network);
  for (const { destination, flowBps } of trees) {
    // A router's shares are in proportion to the traffic that it sends each way.
    const shares = forwarding.shares[destination];
    const sentBps = new Float64Array(network.nodeCount);
    flowBps.forEach((bps, dir) => (sentBps[network.tail[dir]] += bps));
    flowBps.forEach((bps, dir) => (shares[dir] = bps && bps / sentBps[network.tail[dir]]));
  }
  return {
    ...outcomeOf(state, loadBps, state.unroutableBps()),
    ...deliveryOver(state, forwarding),
  };
}

/** The routing of least cost that keeps off drained links and routers, and its loads by direction. */
export function bestOutcome(state: NetworkState): { optimum: BestOutcome; loadBps: Float64Array } {
  const solver = new OptimumSolver(state.network);
  const { loadBps, unroutable, fits } = solver.solve(state, { avoidDrained: true });
  const forwarding = new Forwarding(state.network);
  solver.splits().forEach((splits, destination) => {
    // Farthest first, so that the check for loops has nowhere to go.
    for (const [node, weights] of [...splits].reverse()) {
      forwarding.setRoute(node, destination, weights);
    }
  });
  const delivery = deliveryOver(state, forwarding);
  return { optimum: { ...outcomeOf(state, loadBps, unroutable), ...delivery, fits }, loadBps };
}

function deliveryOver(state: NetworkState, forwarding: Forwarding): Delivery {
  const traffic = new FluidTraffic({ state, clock: new Clock(0), forwarding });
  traffic.start();
  traffic.endInstant();
  const { offered, delivered, lost, meanDelay } = traffic.sample.rates;
  return { offered, delivered, lost, meanDelay };
}
