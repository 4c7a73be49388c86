import { bufferSeconds } from '../../graph/buffers.ts';
import type { Network } from '../../graph/network.ts';
import { ControlQueue } from '../equipment/control-queue.ts';
import type { Lanes } from '../equipment/lanes.ts';
import { Fate, type Counts } from './counts.ts';
import { heldPackets, queueStretch } from './held-buffer.ts';
import { Packet } from './packet.ts';
import { BITS, NOTE, PacketRing, TIME } from './ring.ts';
import type { Wire } from './wire.ts';

/**
 * A wire in a version 2 scenario. Its levels of priority share one buffer: the highest that waits is
 * sent next, and a packet that finds the buffer full takes the place of the newest of a lower level.
 *
 * A hop still costs one event. Which packets the transmitter has taken is only worked out when the
 * wire is next touched, which is soon enough, since nothing has joined the queues in between.
 */
export class PriorityWire implements Wire {
  up = true;
  lossFraction = 0;

  private readonly counts: Counts;
  private readonly lanes: Lanes;
  private readonly wire: number;
  private readonly delaySeconds: number;
  private readonly scale: number;
  private readonly bufferIsTime: boolean;
  /** By level. `TIME` is when a packet came, and `NOTE` the `queueStretch` that it met. */
  private readonly queues: PacketRing[];
  /** Those that the transmitter has taken. `TIME` is when a packet has left it. */
  private readonly sent = new PacketRing(true);
  private readonly control = new ControlQueue();
  private readonly next = new Packet();
  private capacityBps = NaN;
  private bufferPackets = 0;
  private held = 0;
  private waiting = 0;
  private waitingBits = 0;
  /** When the last data packet taken will have left, and when the control packets behind it will. */
  private sendingUntil = -Infinity;
  private busyUntil = -Infinity;

  constructor(counts: Counts, network: Network, lanes: Lanes, wire: number, scale: number) {
    this.counts = counts;
    this.lanes = lanes;
    this.wire = wire;
    this.delaySeconds = network.delaySeconds[lanes.dirOf[wire]];
    this.scale = scale;
    this.bufferIsTime = bufferSeconds(network, lanes.dirOf[wire]) !== undefined;
    this.queues = lanes.priorities.map(() => new PacketRing(true));
  }

  /** With nothing in flight, packets can still be waiting for control messages. */
  get dueAt(): number {
    const { sent } = this;
    if (sent.count > 0) return sent.rows[sent.rowOf(0) + TIME] + this.delaySeconds;
    return this.waiting > 0 ? this.busyUntil : Infinity;
  }

  queue(now: number): { packets: number; bits: number } {
    const { sent, waiting, waitingBits } = this;
    if (this.sendingUntil > now && sent.count > 0) {
      const bits = sent.rows[sent.rowOf(sent.count - 1) + BITS];
      return { packets: waiting + 1, bits: waitingBits + bits };
    }
    const bits = waitingBits - Math.max(0, now - this.busyUntil) * this.capacityBps;
    return waiting > 0 && bits > 0
      ? { packets: (waiting * bits) / waitingBits, bits }
      : { packets: 0, bits: 0 };
  }

  push(packet: Packet): boolean {
    const { at, level, bits } = packet;
    this.counts.laneBits[this.lanes.laneOf(level, this.wire)] += bits;
    this.serve(at);
    if (this.busyUntil <= at) {
      this.transmit(packet, at, at, 1);
      return true;
    }
    const full = this.waiting + Number(this.sendingUntil > at) >= this.held;
    if (full && !this.pushOut(level)) {
      this.drop(level, bits);
      return true;
    }
    const { queues } = this;
    const queue = queues[level];
    const row = queue.append(packet);
    let place = 1;
    for (let each = level; each < queues.length; each++) place += queues[each].count;
    queue.rows[row + TIME] = at;
    queue.rows[row + NOTE] = queueStretch(place, this.held, this.bufferPackets);
    this.waiting++;
    this.waitingBits += bits;
    return true;
  }

  shift(packet: Packet): boolean {
    const { sent, dueAt } = this;
    const arrived = sent.count > 0;
    this.serve(dueAt);
    if (!arrived) return false;
    sent.take(packet);
    packet.at = dueAt;
    packet.propagationSeconds += this.delaySeconds;
    packet.hops++;
    return true;
  }

  sendControl(now: number, bits: number, addressed: boolean): number {
    this.serve(now);
    const readyAt = now + Math.max(0, this.sendingUntil - now) / this.scale;
    this.busyUntil = Math.max(now, this.busyUntil) + bits / this.capacityBps;
    return this.control.send(readyAt, bits, this.capacityBps, addressed);
  }

  resize(now: number, capacityBps: number, bufferPackets: number): void {
    const { sent, scale, lanes } = this;
    const packets = (this.bufferPackets = Math.round(bufferPackets));
    this.held = Math.round(
      this.bufferIsTime ? heldPackets(packets, scale, lanes.wireCount) : packets,
    );
    if (capacityBps === this.capacityBps) return;
    this.serve(now);
    const retime = (time: number): number => now + ((time - now) * this.capacityBps) / capacityBps;
    if (this.sendingUntil > now) {
      sent.rows[sent.rowOf(sent.count - 1) + TIME] = this.sendingUntil = retime(this.sendingUntil);
    }
    if (this.busyUntil > now) this.busyUntil = retime(this.busyUntil);
    this.capacityBps = capacityBps;
  }

  cut(): number {
    this.waiting = this.waitingBits = 0;
    this.sendingUntil = this.busyUntil = -Infinity;
    this.control.clear();
    return this.queues.reduce((bits, queue) => bits + queue.clear(), this.sent.clear());
  }

  /** Gives the transmitter the packets that it has taken by now. */
  private serve(now: number): void {
    const { queues, next } = this;
    for (let level = queues.length - 1; this.waiting > 0 && this.busyUntil <= now;) {
      while (queues[level].count === 0) level--;
      const queue = queues[level];
      const row = queue.take(next);
      this.waitingBits = --this.waiting > 0 ? this.waitingBits - next.bits : 0;
      this.transmit(next, queue.rows[row + TIME], this.busyUntil, queue.rows[row + NOTE]);
    }
  }

  private transmit(packet: Packet, cameAt: number, startsAt: number, stretch: number): void {
    const { sent, counts } = this;
    const leavesAt = startsAt + packet.bits / this.capacityBps;
    const lane = this.lanes.laneOf(packet.level, this.wire);
    counts.queuedPackets[lane]++;
    counts.queuedSeconds[lane] += (leavesAt - cameAt) * stretch;
    // The wait that was not simulated counts as if the packet had started that much earlier.
    packet.bornAt -= (leavesAt - cameAt) * (stretch - 1);
    const row = sent.append(packet);
    sent.rows[row + TIME] = this.sendingUntil = this.busyUntil = leavesAt;
  }

  /** Drops the newest packet of the lowest level below this one. False if there is none. */
  private pushOut(above: number): boolean {
    for (let level = 0; level < above; level++) {
      const queue = this.queues[level];
      if (queue.count === 0) continue;
      const bits = queue.rows[queue.rowOf(--queue.count) + BITS];
      this.waiting--;
      this.waitingBits -= bits;
      this.drop(level, bits);
      return true;
    }
    return false;
  }

  private drop(level: number, bits: number): void {
    this.counts.overflowBits[this.lanes.laneOf(level, this.wire)] += bits;
    this.counts.fates[Fate.overflow] += bits;
  }
}
