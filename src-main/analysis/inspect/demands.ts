import { deliveryChances, demandGraph, linkEffects } from '../../engine/probe.ts';
import type { Simulation } from '../../engine/simulation.ts';

/** Gives the part of a demand's admitted traffic that is being delivered. */
export function deliveryOf(simulation: Simulation): (demand: number) => number {
  const { network, forwarding } = simulation;
  const links = linkEffects(simulation);
  const byDestination: Float64Array[] = [];
  return (demand) => {
    const to = network.demandTo[demand];
    if (forwarding.pinsPaths) {
      const graph = demandGraph(simulation, to, [demand]);
      const chances = deliveryChances(graph, links, forwarding.hopLimit);
      const sentBps = graph.sourceBps.reduce((sum, bps) => sum + bps);
      return sentBps > 0
        ? graph.sourceBps.reduce((sum, bps, vertex) => sum + bps * chances[vertex], 0) / sentBps
        : 1;
    }
    byDestination[to] ??= deliveryChances(
      demandGraph(simulation, to, []),
      links,
      forwarding.hopLimit,
    );
    return byDestination[to][
      forwarding.detourBudget * network.nodeCount + network.demandFrom[demand]
    ];
  };
}

/** By demand: the bit/s that are offered and not delivered, whatever the cause. */
export function lossesByDemand(simulation: Simulation): Float32Array {
  const { offeredBps, admittedBps } = simulation.state.demands;
  const { pinsPaths, pinned } = simulation.forwarding;
  // A demand sends more than its rate, or less, as its circuits come and go.
  const activity = (demand: number): number =>
    pinsPaths
      ? pinned[demand].paths.reduce((sum, { weight }) => sum + weight, pinned[demand].unrouted)
      : 1;
  const delivery = deliveryOf(simulation);
  return new Float32Array(offeredBps.length).map((_, demand) => {
    const lostBps = offeredBps[demand] - admittedBps[demand] * delivery(demand);
    return lostBps > 1e-9 * offeredBps[demand] ? lostBps * activity(demand) : 0;
  });
}
