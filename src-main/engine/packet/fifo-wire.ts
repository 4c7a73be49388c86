import type { Dir } from '../../graph/direction.ts';
import { Fate, type Counts } from './counts.ts';
import type { Packet } from './packet.ts';
import { BITS, PacketRing, TIME } from './ring.ts';
import type { Wire } from './wire.ts';

/**
 * A direction in a version 1 scenario: its one queue and the packets in flight, in one ring. A packet's
 * departure is known when it joins the queue, and is its `TIME`.
 */
export class FifoWire extends PacketRing implements Wire {
  up = true;
  lossFraction = 0;

  private readonly counts: Counts;
  private readonly dir: Dir;
  private readonly delaySeconds: number;
  private readonly scale: number;
  private capacityBps = NaN;
  private bufferPackets = 0;
  /** How many of the packets, from the oldest, are known to have left the transmitter. */
  private left = 0;
  private busyUntil = -Infinity;
  private controlUntil = -Infinity;

  constructor(counts: Counts, dir: Dir, delaySeconds: number, scale: number) {
    super(false);
    this.counts = counts;
    this.dir = dir;
    this.delaySeconds = delaySeconds;
    this.scale = scale;
  }

  get dueAt(): number {
    return this.count === 0 ? Infinity : this.rows[this.rowOf(0) + TIME] + this.delaySeconds;
  }

  queue(now: number): { packets: number; bits: number } {
    let [packets, bits] = [0, 0];
    for (; packets < this.count; packets++) {
      const row = this.rowOf(this.count - 1 - packets);
      if (this.rows[row + TIME] <= now) break;
      bits += this.rows[row + BITS];
    }
    return { packets, bits };
  }

  push(packet: Packet): boolean {
    const { counts, dir } = this;
    if (this.count - this.left >= this.bufferPackets) {
      this.noteDepartures(packet.at);
      if (this.count - this.left >= this.bufferPackets) {
        counts.overflowBits[dir] += packet.bits;
        counts.fates[Fate.overflow] += packet.bits;
        return false;
      }
    }
    const row = this.append(packet);
    const startsAt = packet.at > this.busyUntil ? packet.at : this.busyUntil;
    this.rows[row + TIME] = this.busyUntil = startsAt + packet.bits / this.capacityBps;
    counts.queuedPackets[dir]++;
    counts.queuedSeconds[dir] += this.busyUntil - packet.at;
    return this.count === 1;
  }

  shift(packet: Packet): boolean {
    packet.at = this.rows[this.take(packet) + TIME] + this.delaySeconds;
    packet.propagationSeconds += this.delaySeconds;
    packet.hops++;
    if (this.left > 0) this.left--;
    return true;
  }

  sendControl(now: number, bits: number): number {
    const { rows, capacityBps } = this;
    this.noteDepartures(now);
    let waiting = this.left;
    let startsAt = Math.max(now, this.controlUntil);
    if (waiting < this.count) {
      const row = this.rowOf(waiting);
      const restSeconds = rows[row + TIME] - now;
      if (restSeconds <= rows[row + BITS] / capacityBps) {
        startsAt = Math.max(startsAt, now + restSeconds / this.scale);
        waiting++;
      }
    }
    const seconds = bits / capacityBps;
    for (; waiting < this.count; waiting++) rows[this.rowOf(waiting) + TIME] += seconds;
    this.busyUntil = Math.max(now, this.busyUntil) + seconds;
    return (this.controlUntil = startsAt + seconds);
  }

  resize(now: number, capacityBps: number, bufferPackets: number): void {
    this.bufferPackets = bufferPackets;
    if (capacityBps === this.capacityBps) return;
    const stretch = this.capacityBps / capacityBps;
    const retime = (time: number): number => (time > now ? now + (time - now) * stretch : time);
    for (let index = 0; index < this.count; index++) {
      const cell = this.rowOf(index) + TIME;
      this.rows[cell] = retime(this.rows[cell]);
    }
    this.busyUntil = retime(this.busyUntil);
    this.controlUntil = retime(this.controlUntil);
    this.capacityBps = capacityBps;
  }

  cut(): number {
    this.left = 0;
    this.busyUntil = this.controlUntil = -Infinity;
    return this.clear();
  }

  private noteDepartures(now: number): void {
    while (this.left < this.count && this.rows[this.rowOf(this.left) + TIME] <= now) this.left++;
  }
}
