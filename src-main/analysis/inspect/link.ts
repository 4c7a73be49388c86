import { expectation, sumByDemand } from '../../engine/forwarding/probe.ts';
import type { Simulation } from '../../engine/simulation.ts';
import { backwardDir, forwardDir, linkOf, type Dir } from '../../graph/direction.ts';
import type { NetworkState } from '../../graph/network-state.ts';

const MAX_DEMANDS = 200;

export interface DemandLoad {
  demand: number;
  bps: number;
}

interface DirectionView {
  /** The largest first. On a link that is down: those still sent into it, and lost. */
  demands: DemandLoad[];
  /** How many there are, those left out included. */
  demandCount: number;
  /** Whether the router at its tail takes the link to be up. */
  believedUp: boolean;
  hopSeconds: number;
  passFraction: number;
}

export interface LinkView {
  link: number;
  /** From→to, then to→from. */
  directions: [DirectionView, DirectionView];
}

export function inspectLink(simulation: Simulation, link: number): LinkView {
  const { hopSeconds, passFraction } = simulation.traffic.sample;
  const view = (dir: Dir): DirectionView => {
    const demands = demandsSentInto(simulation, dir);
    return {
      demands: demands.slice(0, MAX_DEMANDS),
      demandCount: demands.length,
      believedUp: simulation.control.believedUp[dir] === 1,
      hopSeconds: hopSeconds[dir],
      passFraction: passFraction[dir],
    };
  };
  return { link, directions: [view(forwardDir(link)), view(backwardDir(link))] };
}

/** What each demand adds to a direction's load, the largest first. */
export function demandsOn(simulation: Simulation, dir: Dir): DemandLoad[] {
  return simulation.state.linkUp(linkOf(dir)) ? demandsSentInto(simulation, dir) : [];
}

function demandsSentInto(simulation: Simulation, dir: Dir): DemandLoad[] {
  const { network, forwarding, state } = simulation;
  if (!state.nodeUp[network.tail[dir]]) return [];
  const crossings = sumByDemand(simulation, (graph) =>
    graph.dir.includes(dir)
      ? expectation(
          graph,
          forwarding.hopLimit,
          0,
          (hop, onward) => Number(hop === dir) + survival(state, hop) * onward,
        )
      : undefined,
  );
  const loads: DemandLoad[] = [];
  state.demands.admittedBps.forEach((admittedBps, demand) => {
    const bps = admittedBps * crossings[demand];
    if (bps > 0) loads.push({ demand, bps });
  });
  return loads.sort((a, b) => b.bps - a.bps);
}

function survival(state: NetworkState, dir: Dir): number {
  return state.linkUp(linkOf(dir)) ? 1 - state.lossFraction[linkOf(dir)] : 0;
}
