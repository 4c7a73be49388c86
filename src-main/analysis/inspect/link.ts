import type { LaneSample } from '../../engine/equipment/lane-sample.ts';
import { expectation, sumByDemand } from '../../engine/forwarding/probe.ts';
import type { Simulation } from '../../engine/simulation.ts';
import { backwardDir, forwardDir, linkOf, type Dir } from '../../graph/direction.ts';
import type { NetworkState } from '../../graph/network-state.ts';

const MAX_DEMANDS = 200;

export interface DemandLoad {
  demand: number;
  bps: number;
}

/** A queue of one priority, or a member of a bundle. */
interface PartView {
  loadBps: number;
  passFraction: number;
  hopSeconds: number;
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
  /** How long its full buffer takes to send. */
  bufferSeconds: number;
  /** Where links serve by priority: the highest first. `priority` is the lowest that each serves. */
  queues: (PartView & { priority: number })[];
  /** Of a bundle. Without hashing, those that are up share the direction's figures. */
  members: (PartView & { up: boolean })[];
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
      ...equipmentOf(simulation, dir),
    };
  };
  return { link, directions: [view(forwardDir(link)), view(backwardDir(link))] };
}

function equipmentOf(
  { network, state, traffic: { lanes, sample } }: Simulation,
  dir: Dir,
): Pick<DirectionView, 'bufferSeconds' | 'queues' | 'members'> {
  const link = linkOf(dir);
  const { bundles } = state;
  const wires = lanes.wiresOf[dir];
  const capacityBps = lanes.capacityBps[wires[0]];
  const levels = [...lanes.priorities.keys()];
  const partOf = (ownLevels: readonly number[], ownWires: readonly number[]): PartView =>
    meanOver(
      sample.byLane,
      ownLevels.flatMap((level) => ownWires.map((wire) => lanes.laneOf(level, wire))),
    );
  const members = network.scenario.links[link].bundle?.members ?? 0;
  return {
    bufferSeconds: (lanes.bufferPackets[wires[0]] * network.scenario.packetSize) / capacityBps,
    queues: (levels.length > 1 ? levels.toReversed() : []).map((level) => ({
      priority: lanes.priorities[level],
      ...partOf([level], wires),
    })),
    members: Array.from({ length: members }, (_, member) => {
      const up = bundles.isUp(link, member);
      const part = partOf(levels, [lanes.memberWire(dir, member)]);
      const share = lanes.hashing ? 1 : 1 / bundles.upCount(link);
      return { ...part, up, loadBps: up ? share * part.loadBps : 0 };
    }),
  };
}

/** Some lanes taken together, each counting by its load. */
function meanOver(byLane: LaneSample['byLane'], lanes: readonly number[]): PartView {
  const sum = (of: (lane: number) => number): number =>
    lanes.reduce((total, lane) => total + of(lane), 0);
  const { loadBps, passFraction, hopSeconds } = byLane;
  const sentBps = sum((lane) => loadBps[lane] * passFraction[lane]);
  const allBps = sum((lane) => loadBps[lane]);
  const delayBits = sum((lane) => loadBps[lane] * passFraction[lane] * hopSeconds[lane]);
  return {
    loadBps: allBps,
    passFraction: allBps > 0 ? sentBps / allBps : passFraction[lanes[0]],
    hopSeconds: sentBps > 0 ? delayBits / sentBps : hopSeconds[lanes[0]],
  };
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
