import { deliveryChances, linkEffects, sumByDemand } from '../../engine/forwarding/probe.ts';
import type { Simulation } from '../../engine/simulation.ts';

/** Gives the part of a demand's admitted traffic that is being delivered. */
export function deliveryOf(simulation: Simulation): (demand: number) => number {
  const { forwarding } = simulation;
  const links = linkEffects(simulation);
  const delivered = sumByDemand(simulation, (graph) =>
    deliveryChances(graph, links, forwarding.hopLimit),
  );
  return (demand) => {
    const activity = forwarding.activityOf(demand);
    return activity > 0 ? delivered[demand] / activity : 1;
  };
}

/** By demand: the bit/s that are offered and not delivered, whatever the cause. */
export function lossesByDemand(simulation: Simulation): Float32Array {
  const { offeredBps, admittedBps } = simulation.state.demands;
  const delivery = deliveryOf(simulation);
  return new Float32Array(offeredBps.length).map((_, demand) => {
    const lostBps = offeredBps[demand] - admittedBps[demand] * delivery(demand);
    return lostBps > 1e-9 * offeredBps[demand]
      ? lostBps * simulation.forwarding.activityOf(demand)
      : 0;
  });
}
