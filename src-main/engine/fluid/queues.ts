import { queueSeconds } from '../../graph/link-cost.ts';
import type { Network } from '../../graph/network.ts';
import { summarizeLanes, type LaneSample } from '../equipment/lane-sample.ts';
import type { Lanes } from '../equipment/lanes.ts';
import type { LinkEffects } from '../forwarding/flow-graph.ts';
import type { ClassFlow } from './class-flow.ts';
import { solveOverflow } from './overflow.ts';

/** What a starved lane gets of its wire. The search for overflow works in logarithms, so not 0. */
const STARVED = 1e-15;
/** A lane with less of its wire than this has the delay that it would have with this much. */
const MIN_DRAIN = 0.01;

/** Finds what each lane drops and how long it delays, the highest level of priority first. */
export class Queues {
  private readonly network: Network;
  private readonly lanes: Lanes;
  /** By wire: what control messages and the levels so far leave of it. */
  private readonly roomBps: Float64Array;
  /** By lane: the same when its turn came, and what then arrived. */
  private readonly laneRoomBps: Float64Array;
  private readonly arrivingBps: Float64Array;

  constructor(network: Network, lanes: Lanes) {
    this.network = network;
    this.lanes = lanes;
    this.roomBps = new Float64Array(lanes.wireCount);
    this.laneRoomBps = new Float64Array(lanes.count);
    this.arrivingBps = new Float64Array(lanes.count);
  }

  /** Fills in `links` and the sample, which has the loads. True if anything overflows. */
  solve(
    flows: readonly ClassFlow[],
    links: LinkEffects,
    sample: LaneSample,
    controlBps: Float64Array,
    tolerance: number,
  ): boolean {
    const { lanes, roomBps, laneRoomBps, arrivingBps } = this;
    const { capacityBps, wireCount } = lanes;
    const { loadBps } = sample.byLane;
    let overflowing = false;
    for (let wire = 0; wire < wireCount; wire++) {
      roomBps[wire] = capacityBps[wire] - controlBps[wire];
    }
    for (let level = lanes.levels - 1; level >= 0; level--) {
      const first = lanes.laneOf(level, 0);
      let full = false;
      for (let wire = 0; wire < wireCount; wire++) {
        roomBps[wire] = Math.max(roomBps[wire], STARVED * capacityBps[wire]);
        if (loadBps[first + wire] > roomBps[wire]) full = true;
      }
      laneRoomBps.set(roomBps, first);
      const arriving = full
        ? solveOverflow(flows, links, first, roomBps, tolerance)
        : loadBps.subarray(first, first + wireCount);
      if (!full) links.passFraction.fill(1, first, first + wireCount);
      arrivingBps.set(arriving, first);
      for (let wire = 0; wire < wireCount; wire++) {
        // A probe would find no room in a starved lane, even if no traffic is there to be dropped.
        if (arriving[wire] === 0 && roomBps[wire] <= STARVED * capacityBps[wire]) {
          links.passFraction[first + wire] = STARVED;
        }
        roomBps[wire] -= arriving[wire];
      }
      overflowing ||= full;
    }
    this.findDelays(links.hopSeconds);
    summarizeLanes(lanes, sample, arrivingBps);
    return overflowing;
  }

  /**
   * Cobham's formula for non-preemptive priority: a packet waits ρ·s / ((1 − σ₁)(1 − σ₂)), where s is
   * the time to send one, ρ the wire's utilization, σ₁ that of the higher levels, and σ₂ that with its
   * own. It is never longer than the full buffer takes to leave by what the higher levels spare.
   */
  private findDelays(hopSeconds: Float64Array): void {
    const { lanes, network, laneRoomBps, arrivingBps } = this;
    const bits = network.scenario.packetSize;
    for (let wire = 0; wire < lanes.wireCount; wire++) {
      const capacityBps = lanes.capacityBps[wire];
      const packets = lanes.bufferPackets[wire];
      const propagation = network.delaySeconds[lanes.dirOf[wire]];
      for (let lane = lanes.first + wire; lane < lanes.count; lane += lanes.wireCount) {
        const [roomBps, bps] = [laneRoomBps[lane], arrivingBps[lane]];
        if (lanes.levels === 1 && roomBps === capacityBps) {
          hopSeconds[lane] = propagation + queueSeconds(bps, capacityBps, bits, packets);
          continue;
        }
        const usedBps = capacityBps - Math.max(0, this.roomBps[wire]);
        const waiting = bps < roomBps ? (usedBps * bits) / (roomBps * (roomBps - bps)) : Infinity;
        const full = (packets * bits) / Math.max(roomBps, MIN_DRAIN * capacityBps);
        hopSeconds[lane] = propagation + Math.min(full, waiting + bits / capacityBps);
      }
    }
  }
}
