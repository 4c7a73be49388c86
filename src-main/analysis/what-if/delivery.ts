// What is lost, and how long the rest takes, under a settled routing. The simulator's own fluid
// traffic works it out, so overflow that thins the traffic further on counts as it does in a run.
import { Clock } from '../../engine/clock.ts';
import { FluidTraffic } from '../../engine/fluid/fluid-traffic.ts';
import { Forwarding } from '../../engine/forwarding/forwarding.ts';
import type { Handover } from '../../graph/handover.ts';
import type { NetworkState } from '../../graph/network-state.ts';
import { OptimumSolver } from '../../optimum/solver.ts';
import { outcomeOf, type Delivery, type Outcome } from './outcome.ts';
import type { SettledRouting } from './settled-routing.ts';
import type { SettledRun } from './settled-run.ts';

export interface BestOutcome extends Outcome, Delivery {
  /** False when it is proved that every routing overloads some link. */
  fits: boolean;
}

interface Best {
  optimum: BestOutcome;
  loadBps: Float64Array;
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
export function bestOutcome(state: NetworkState): Best {
  return bestOver(state, new Forwarding(state.network));
}

/** The same for the exits that a run has settled on. */
export function bestOutcomeBeside({ simulation, state, handover }: SettledRun): Best {
  const forwarding = new Forwarding(state.network);
  const { classes, shares, sinks } = simulation.forwarding;
  shares.forEach((each, addressClass) => forwarding.shares[addressClass].set(each));
  sinks.forEach((each, addressClass) => forwarding.sinks[addressClass].set(each));
  const crossings = [...handover.legs.values()].flatMap(({ from, to, demands }) =>
    Array.from(demands, ([demand, part]) => ({
      from,
      to,
      addressClass: classes.ofDemand(demand),
      bps: part * state.demands.admittedBps[demand],
    })),
  );
  const carrying = crossings.filter(({ bps }) => bps > 0);
  for (const alike of Map.groupBy(
    carrying,
    (each) => `${each.addressClass} ${each.from}`,
  ).values()) {
    const totalBps = alike.reduce((sum, { bps }) => sum + bps, 0);
    const tunnels = alike.map(({ to, bps }) => ({ to, share: bps / totalBps }));
    forwarding.setTunnels(alike[0].from, alike[0].addressClass, tunnels);
  }
  return bestOver(state, forwarding, handover);
}

function bestOver(state: NetworkState, forwarding: Forwarding, handover?: Handover): Best {
  const solver = new OptimumSolver(state.network);
  const { loadBps, unroutable, fits } = solver.solve(state, { avoidDrained: true, handover });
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
