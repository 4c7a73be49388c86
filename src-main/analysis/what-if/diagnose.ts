// Whether routing or capacity is to blame for what a failure does.
import type { Action } from '../../model/events.ts';
import { stateAt, type NetworkState } from '../../graph/network-state.ts';
import type { Network } from '../../graph/network.ts';
import { formatPercent, formatRate } from '../../model/units.ts';
import { NEVER_SETTLED } from '../../wording/assumptions.ts';
import { bestOutcome, bestOutcomeBeside, ospfOutcome, type BestOutcome } from './delivery.ts';
import type { Delivery, Outcome } from './outcome.ts';
import { SettledRouting } from './settled-routing.ts';
import { SettledRun } from './settled-run.ts';

export interface Diagnosis {
  /**
   * `routing`: OSPF overloads a link and some routing does not. `capacity`: every routing does.
   * `connectivity`: nothing is overloaded, but traffic between live routers has lost its last path.
   */
  fault: 'routing' | 'capacity' | 'connectivity' | 'none';
  /** The same in sentences. */
  verdict: string[];
  /** Under OSPF, or as configured on a configured network. The optimum is then for the same exits. */
  ospf: Outcome & Delivery;
  optimum: BestOutcome;
  /** The optimum's, by direction. */
  loadBps: Float64Array;
  /** On a configured network: the loads as configured. */
  configuredBps?: Float64Array;
}

interface Pathless {
  strandedBps: number;
  deadBps: number;
}

const DRAWN = {
  subject: 'OSPF',
  routing: 'OSPF',
  exits: '',
  stranded: 'has no path left, which only another link can mend',
};
const CONFIGURED = {
  subject: 'Routing as configured',
  routing: 'routing as configured',
  exits: ' to the same exits',
  stranded: 'has no route: either no path is left, or the configurations offer none',
};

/** Of the network at a moment, once `actions` have befallen it. With none, of the network as it is. */
export function diagnose(network: Network, at: number, actions: readonly Action[]): Diagnosis {
  if (network.domains.configured) return diagnoseRun(SettledRun.at(network, at).after(actions));
  const events = actions.map((action) => ({ ...action, at }));
  const state = stateAt(network, at, events);
  const { demandFrom, demandTo } = network;
  const part = state.components();
  const unroutable = (demand: number): number =>
    Number(part[demandFrom[demand]] < 0 || part[demandFrom[demand]] !== part[demandTo[demand]]);
  const figures = { ospf: ospfOutcome(new SettledRouting(state)), ...bestOutcome(state) };
  return judge(figures, withoutPath(state, unroutable), DRAWN);
}

function diagnoseRun(run: SettledRun): Diagnosis {
  const figures = { ospf: run.outcome, ...bestOutcomeBeside(run), configuredBps: run.loadBps };
  const lost = withoutPath(run.state, (demand) => 1 - run.handover.arriving[demand]);
  return judge(figures, lost, CONFIGURED);
}

function judge(
  figures: Omit<Diagnosis, 'fault' | 'verdict'>,
  { strandedBps, deadBps }: Pathless,
  words: typeof DRAWN,
): Diagnosis {
  const { ospf, optimum } = figures;
  const verdict = [loadVerdict(ospf, optimum, words)];
  if (strandedBps > 0) {
    const stranded = `${formatRate(strandedBps)} ${words.stranded}.`;
    verdict.splice(ospf.overload > 0 ? 1 : 0, 0, stranded);
  }
  if (deadBps > 0) verdict.push(`${formatRate(deadBps)} starts or ends at a router that is down.`);
  const { linkLoss, policed } = ospf.lost;
  if (linkLoss > 0) verdict.push(`${formatRate(linkLoss)} is dropped by faulty links.`);
  if (policed > 0) verdict.push(`${formatRate(policed)} is refused by rate limits.`);
  if (ospf.settled === false) verdict.unshift(NEVER_SETTLED);
  const overloadFault = optimum.fits ? 'routing' : 'capacity';
  const fault = ospf.overload > 0 ? overloadFault : strandedBps > 0 ? 'connectivity' : 'none';
  return { fault, verdict, ...figures };
}

function loadVerdict(ospf: Outcome, optimum: Diagnosis['optimum'], words: typeof DRAWN): string {
  if (!ospf.busiest || !optimum.busiest) return 'No traffic is carried.';
  const [peak, bestPeak] = [ospf, optimum].map((each) => formatPercent(each.maxUtilization));
  if (ospf.overload === 0) return `No link is overloaded: ${words.routing} peaks at ${peak}.`;
  const overload = `${words.subject} loads ${ospf.busiest.name} to ${peak}`;
  if (!optimum.fits) {
    return `${overload}, and no routing${words.exits} fits the capacities: even the optimum loads ${optimum.busiest.name} to ${bestPeak}.`;
  }
  return optimum.overload > 0
    ? `${overload}. Other routes could carry the traffic, but with almost nothing to spare.`
    : `${overload}, though the same links could carry the traffic${words.exits} with a peak of ${bestPeak}.`;
}

/** The unroutable traffic in two parts: between live routers, and to or from a dead one. */
function withoutPath(state: NetworkState, unroutablePart: (demand: number) => number): Pathless {
  const { demandFrom, demandTo } = state.network;
  const lost = { strandedBps: 0, deadBps: 0 };
  state.demands.admittedBps.forEach((bps, demand) => {
    const isLive = state.nodeUp[demandFrom[demand]] && state.nodeUp[demandTo[demand]];
    lost[isLive ? 'strandedBps' : 'deadBps'] += bps * unroutablePart(demand);
  });
  return lost;
}
