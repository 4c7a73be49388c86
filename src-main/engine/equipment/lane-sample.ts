import { linkCost, maxUtilization, networkCost } from '../../graph/link-cost.ts';
import type { NetworkState } from '../../graph/network-state.ts';
import type { Lanes } from './lanes.ts';

interface QueueEffects {
  /** The fraction of the arriving traffic that does not overflow. */
  readonly passFraction: Float64Array;
  /** Waiting, transmission and propagation. */
  readonly hopSeconds: Float64Array;
}

/** What queues are doing: to all the traffic of each direction, and in each lane. */
export interface LaneSample extends QueueEffects {
  readonly byLane: QueueEffects & {
    /** What is routed onto each. */
    readonly loadBps: Float64Array;
  };
  /** By direction: what is routed onto it, before overflow is taken off. */
  readonly loadBps: Float64Array;
}

/** Where lanes are directions, the two share their arrays. */
export function emptyLaneSample(lanes: Lanes): LaneSample {
  const figures = (count: number): LaneSample['byLane'] => ({
    loadBps: new Float64Array(count),
    passFraction: new Float64Array(count).fill(1),
    hopSeconds: new Float64Array(count),
  });
  const byLane = figures(lanes.count);
  return { ...(lanes.plain ? byLane : figures(lanes.first)), byLane };
}

/**
 * The cost and the peak of some loads, given by direction and by lane. With hashing, each member of a
 * bundle counts by its own load, which comes to the same when they are loaded alike.
 */
export function congestionOf(
  state: NetworkState,
  lanes: Lanes,
  loadBps: Float64Array,
  laneBps: Float64Array,
): { cost: number; maxUtilization: number } {
  if (!lanes.hashing) {
    return { cost: networkCost(state, loadBps), maxUtilization: maxUtilization(state, loadBps) };
  }
  let [cost, peak] = [0, 0];
  lanes.wiresOf.forEach((wires, dir) => {
    for (const wire of wires) {
      const bps = lanes.up[wire] * lanes.sumOver(laneBps, wire);
      cost += linkCost(bps, lanes.capacityBps[wire]) / wires.length;
      peak = Math.max(peak, bps / lanes.capacityBps[wire]);
    }
    cost += loadBps[dir] * state.network.propagationCost[dir];
  });
  return { cost, maxUtilization: peak };
}

/** Works out each direction's figures from those of its lanes, given what arrives at each. */
export function summarizeLanes(lanes: Lanes, sample: LaneSample, arrivingBps: Float64Array): void {
  const { passFraction, hopSeconds } = sample.byLane;
  for (let dir = 0; dir < lanes.first; dir++) {
    const wires = lanes.wiresOf[dir];
    let [allBps, sentBps, delayBits, passing, seconds] = [0, 0, 0, 0, 0];
    for (const wire of wires) {
      const ordinary = lanes.laneOf(0, wire);
      passing += passFraction[ordinary];
      seconds += passFraction[ordinary] * hopSeconds[ordinary];
      for (let lane = ordinary; lane < lanes.count; lane += lanes.wireCount) {
        const bps = arrivingBps[lane] * passFraction[lane];
        allBps += arrivingBps[lane];
        sentBps += bps;
        delayBits += bps * hopSeconds[lane];
      }
    }
    passFraction[dir] = passing / wires.length;
    hopSeconds[dir] = passing > 0 ? seconds / passing : hopSeconds[lanes.laneOf(0, wires[0])];
    sample.passFraction[dir] = allBps > 0 ? sentBps / allBps : 1;
    sample.hopSeconds[dir] = sentBps > 0 ? delayBits / sentBps : hopSeconds[dir];
  }
}
