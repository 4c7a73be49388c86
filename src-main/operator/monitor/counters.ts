import type { Frame } from '../../engine/frame.ts';
import type { Simulation } from '../../engine/simulation.ts';
import { backwardDir, forwardDir, type Dir } from '../../graph/direction.ts';

/** What the monitoring system collected in one round. Rates are means since the round before. */
export interface Poll {
  at: number;
  /** By direction. A counter shows what was sent, so it never passes the capacity. */
  sentBps: Float32Array;
  discardedBps: Float32Array;
  capacityBps: Float64Array;
  /** By link: up in the eyes of its routers. */
  linkUp: Uint8Array;
  /** By node: whether it answered. */
  nodeUp: Uint8Array;
}

/** What leaves on a direction, given its load. With hashing, a member can be full while others are not. */
export function sentBpsOn({ state, traffic }: Simulation, dir: Dir, loadBps: number): number {
  const passing = traffic.lanes.hashing ? traffic.sample.passFraction[dir] : 1;
  return Math.min(state.capacityBps[dir], loadBps * passing);
}

/** The routers' interface counters. */
export class Counters {
  private readonly sentBits: Float64Array;
  private readonly discardedBits: Float64Array;
  private polledAt: number | undefined;
  private rates: { at: number; sentBps: Float64Array; discardedBps: Float64Array } | undefined;

  constructor(dirCount: number) {
    this.sentBits = new Float64Array(dirCount);
    this.discardedBits = new Float64Array(dirCount);
  }

  frame({ at, loadBps }: Frame, simulation: Simulation): void {
    const { state, traffic } = simulation;
    this.countTo(at);
    const sentBps = state.capacityBps.map((_, dir) => sentBpsOn(simulation, dir, loadBps[dir]));
    const discardedBps = traffic.sample.passFraction.map(
      (passing, dir) => sentBps[dir] * (1 / passing - 1),
    );
    this.rates = { at, sentBps, discardedBps };
  }

  poll({ now, state, control }: Simulation): Poll {
    this.countTo(now);
    const seconds = now - (this.polledAt ?? now);
    const mean = (bits: Float64Array, latestBps: Float64Array = bits): Float32Array =>
      Float32Array.from(bits, (each, dir) => (seconds > 0 ? each / seconds : latestBps[dir]));
    const poll = {
      at: now,
      sentBps: mean(this.sentBits, this.rates?.sentBps),
      discardedBps: mean(this.discardedBits, this.rates?.discardedBps),
      capacityBps: state.capacityBps.slice(),
      linkUp: state.downCauses.map(
        (_, link) => control.believedUp[forwardDir(link)] & control.believedUp[backwardDir(link)],
      ),
      nodeUp: state.nodeUp.slice(),
    };
    this.sentBits.fill(0);
    this.discardedBits.fill(0);
    this.polledAt = now;
    return poll;
  }

  private countTo(at: number): void {
    const { rates } = this;
    if (!rates) return;
    for (let dir = 0; dir < this.sentBits.length; dir++) {
      this.sentBits[dir] += rates.sentBps[dir] * (at - rates.at);
      this.discardedBits[dir] += rates.discardedBps[dir] * (at - rates.at);
    }
    rates.at = at;
  }
}
