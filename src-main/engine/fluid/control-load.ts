import type { Dir } from '../../graph/direction.ts';
import { DEFAULT_BUFFER_SECONDS } from '../../model/equipment.ts';
import type { Clock } from '../clock.ts';
import { ControlQueue } from '../equipment/control-queue.ts';
import type { Lanes } from '../equipment/lanes.ts';

const PERIOD_SECONDS = 1;
/** A smaller change in the part of a wire that is taken is not worth working the flows out again. */
const MIN_CHANGE = 1e-3;
/** Messages that hold a wire for longer than this shut traffic out while they do. */
const BURST_SECONDS = DEFAULT_BUFFER_SECONDS;

/**
 * What control messages take from fluid traffic. Every bit is charged once. A burst takes its wire
 * while it lasts. Anything less is owed until it comes to a part of the capacity that matters, and is
 * then taken evenly over the next second.
 */
export class ControlLoad {
  /** By wire. */
  readonly takenBps: Float64Array;

  private readonly lanes: Lanes;
  private readonly clock: Clock;
  private readonly queues: ControlQueue[];
  /** By wire, as of `reviewedAt`, plus what has been sent since. */
  private readonly owedBits: Float64Array;
  private reviewedAt = 0;
  private reviewDueAt = Infinity;

  constructor(lanes: Lanes, clock: Clock) {
    this.lanes = lanes;
    this.clock = clock;
    this.takenBps = new Float64Array(lanes.wireCount);
    this.owedBits = new Float64Array(lanes.wireCount);
    this.queues = Array.from(this.owedBits, () => new ControlQueue());
  }

  /** Returns when the message will have left. */
  send(dir: Dir, bits: number, addressed: boolean): number {
    const { now } = this.clock;
    const [wire] = this.lanes.wiresOf[dir];
    const capacityBps = this.lanes.capacityBps[wire];
    const queue = this.queues[wire];
    const leavesAt = queue.send(now, bits, capacityBps, addressed);
    this.owedBits[wire] += bits;
    if (queue.freeAt - now > BURST_SECONDS && this.takenBps[wire] < capacityBps) this.reviewBy(now);
    else if (this.owedBits[wire] > MIN_CHANGE * capacityBps * PERIOD_SECONDS) {
      this.reviewBy(now + PERIOD_SECONDS);
    }
    return leavesAt;
  }

  /** Forgets what waited on wires that have gone down. */
  networkChanged(): void {
    this.queues.forEach((queue, wire) => {
      if (this.lanes.up[wire]) return;
      queue.clear();
      this.owedBits[wire] = this.takenBps[wire] = 0;
    });
  }

  /** Called at the end of each instant. True if `takenBps` has changed. */
  review(): boolean {
    const { now } = this.clock;
    if (now < this.reviewDueAt) return false;
    const { takenBps, owedBits } = this;
    let [changed, nextAt] = [false, Infinity];
    this.queues.forEach(({ freeAt }, wire) => {
      const [capacityBps, before] = [this.lanes.capacityBps[wire], takenBps[wire]];
      owedBits[wire] = Math.max(0, owedBits[wire] - before * (now - this.reviewedAt));
      const owedBps = Math.min(capacityBps, owedBits[wire] / PERIOD_SECONDS);
      const held = freeAt - now > (before < capacityBps ? BURST_SECONDS : 0);
      if (held) takenBps[wire] = capacityBps;
      else if (Math.abs(owedBps - before) > MIN_CHANGE * capacityBps) takenBps[wire] = owedBps;
      if (!held && owedBps <= (MIN_CHANGE * capacityBps) / 2) takenBps[wire] = 0;
      changed ||= takenBps[wire] !== before;
      if (takenBps[wire] > 0) nextAt = Math.min(nextAt, held ? freeAt : now + PERIOD_SECONDS);
    });
    this.reviewedAt = now;
    this.reviewDueAt = Infinity;
    this.reviewBy(nextAt);
    return changed;
  }

  private reviewBy(time: number): void {
    if (time >= this.reviewDueAt) return;
    this.reviewDueAt = time;
    this.clock.wakeAt(time);
  }
}
