// Whether routing or capacity is to blame for what a failure does.
import type { Action } from '../../model/events.ts';
import { stateAt, type NetworkState } from '../../graph/network-state.ts';
import type { Network } from '../../graph/network.ts';
import { formatPercent, formatRate } from '../../model/units.ts';
import { bestOutcome, ospfOutcome, type BestOutcome, type Delivery } from './delivery.ts';
import type { Outcome } from './outcome.ts';
import { SettledRouting } from './settled-routing.ts';

export interface Diagnosis {
  /**
   * `routing`: OSPF overloads a link and some routing does not. `capacity`: every routing does.
   * `connectivity`: nothing is overloaded, but traffic between live routers has lost its last path.
   */
  fault: 'routing' | 'capacity' | 'connectivity' | 'none';
  /** The same in sentences. */
  verdict: string[];
  ospf: Outcome & Delivery;
  optimum: BestOutcome;
  /** The optimum's, by direction. */
  loadBps: Float64Array;
}

/** Of the network at a moment, once `actions` have befallen it. With none, of the network as it is. */
export function diagnose(network: Network, at: number, actions: readonly Action[]): Diagnosis {
  const events = actions.map((action) => ({ ...action, at }));
  const state = stateAt(network, at, events);
  const { optimum, loadBps } = bestOutcome(state);
  const ospf = ospfOutcome(new SettledRouting(state));
  const { strandedBps, deadBps } = withoutPath(state);

  const verdict = [loadVerdict(ospf, optimum)];
  if (strandedBps > 0) {
    const stranded = `${formatRate(strandedBps)} has no path left, which only another link can mend.`;
    verdict.splice(ospf.overload > 0 ? 1 : 0, 0, stranded);
  }
  if (deadBps > 0) verdict.push(`${formatRate(deadBps)} starts or ends at a router that is down.`);
  const { linkLoss, policed } = ospf.lost;
  if (linkLoss > 0) verdict.push(`${formatRate(linkLoss)} is dropped by faulty links.`);
  if (policed > 0) verdict.push(`${formatRate(policed)} is refused by rate limits.`);
  const overloadFault = optimum.fits ? 'routing' : 'capacity';
  const fault = ospf.overload > 0 ? overloadFault : strandedBps > 0 ? 'connectivity' : 'none';
  return { fault, verdict, ospf, optimum, loadBps };
}

function loadVerdict(ospf: Outcome, optimum: Diagnosis['optimum']): string {
  if (!ospf.busiest || !optimum.busiest) return 'No traffic is carried.';
  const [peak, bestPeak] = [ospf, optimum].map((each) => formatPercent(each.maxUtilization));
  if (ospf.overload === 0) return `No link is overloaded: OSPF peaks at ${peak}.`;
  const overload = `OSPF loads ${ospf.busiest.name} to ${peak}`;
  if (!optimum.fits) {
    return `${overload}, and no routing fits the capacities: even the optimum loads ${optimum.busiest.name} to ${bestPeak}.`;
  }
  return optimum.overload > 0
    ? `${overload}. Other routes could carry the traffic, but with almost nothing to spare.`
    : `${overload}, though the same links could carry the traffic with a peak of ${bestPeak}.`;
}

/** The unroutable traffic in two parts: between live routers, and to or from a dead one. */
function withoutPath(state: NetworkState): { strandedBps: number; deadBps: number } {
  const { demandFrom, demandTo } = state.network;
  const part = state.components();
  const lost = { strandedBps: 0, deadBps: 0 };
  state.demands.admittedBps.forEach((bps, demand) => {
    const [from, to] = [part[demandFrom[demand]], part[demandTo[demand]]];
    if (from < 0 || to < 0) lost.deadBps += bps;
    else if (from !== to) lost.strandedBps += bps;
  });
  return lost;
}
