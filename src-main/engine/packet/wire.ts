import type { Packet } from './packet.ts';

// The columns of a packet's row.
const LEAVES_AT = 0;
const BITS = 1;
const BORN_AT = 2;
const PROPAGATION = 3;
const DESTINATION = 4;
const HOPS = 5;
const DETOURS = 6;
const TUNNEL = 7;
const ROW = 8;

/**
 * One direction of a link: its FIFO buffer, its transmitter and the packets in flight, in one ring.
 * A packet's departure is known when it joins the queue, so a hop costs just one event: its arrival.
 */
export class Wire {
  up = true;
  lossFraction = 0;
  readonly delaySeconds: number;

  private capacityBps: number;
  private readonly bufferPackets: number;
  private rows = new Float64Array(8 * ROW);
  private paths = new Array<readonly number[] | undefined>(8).fill(undefined);
  private mask = 7;
  /** The oldest packet's place in the ring. */
  private oldest = 0;
  private count = 0;
  /** How many of the packets, from the oldest, are known to have left the transmitter. */
  private left = 0;
  private busyUntil = -Infinity;
  private controlUntil = -Infinity;

  constructor(capacityBps: number, delaySeconds: number, bufferPackets: number) {
    this.capacityBps = capacityBps;
    this.delaySeconds = delaySeconds;
    this.bufferPackets = bufferPackets;
  }

  get packets(): number {
    return this.count;
  }

  /** When the oldest packet reaches the far end. */
  get nextArrivalAt(): number {
    if (this.count === 0) return Infinity;
    return this.rows[this.oldest * ROW + LEAVES_AT] + this.delaySeconds;
  }

  /** When the packet that joined last will have been sent. */
  get freeAt(): number {
    return this.busyUntil;
  }

  /** What is in the buffer, the packet being sent included. */
  queue(now: number): { packets: number; bits: number } {
    let [packets, bits] = [0, 0];
    for (; packets < this.count; packets++) {
      const row = this.rowOf(this.count - 1 - packets);
      if (this.rows[row + LEAVES_AT] <= now) break;
      bits += this.rows[row + BITS];
    }
    return { packets, bits };
  }

  /** False if the buffer is full. */
  push(packet: Packet): boolean {
    if (this.count - this.left >= this.bufferPackets) {
      this.noteDepartures(packet.at);
      if (this.count - this.left >= this.bufferPackets) return false;
    }
    if (this.count > this.mask) this.grow();
    const { rows } = this;
    const place = (this.oldest + this.count++) & this.mask;
    const row = place * ROW;
    const startsAt = packet.at > this.busyUntil ? packet.at : this.busyUntil;
    rows[row + LEAVES_AT] = this.busyUntil = startsAt + packet.bits / this.capacityBps;
    rows[row + BITS] = packet.bits;
    rows[row + BORN_AT] = packet.bornAt;
    rows[row + PROPAGATION] = packet.propagationSeconds + this.delaySeconds;
    rows[row + DESTINATION] = packet.destination;
    rows[row + HOPS] = packet.hops + 1;
    rows[row + DETOURS] = packet.detours;
    rows[row + TUNNEL] = packet.tunnel;
    this.paths[place] = packet.path;
    return true;
  }

  /** Takes the oldest packet off, at the far end. */
  shift(packet: Packet): void {
    const { rows } = this;
    const row = this.oldest * ROW;
    packet.at = rows[row + LEAVES_AT] + this.delaySeconds;
    packet.bits = rows[row + BITS];
    packet.bornAt = rows[row + BORN_AT];
    packet.propagationSeconds = rows[row + PROPAGATION];
    packet.destination = rows[row + DESTINATION] | 0;
    packet.hops = rows[row + HOPS] | 0;
    packet.detours = rows[row + DETOURS] | 0;
    packet.tunnel = rows[row + TUNNEL] | 0;
    packet.path = this.paths[this.oldest];
    this.oldest = (this.oldest + 1) & this.mask;
    this.count--;
    if (this.left > 0) this.left--;
  }

  /**
   * Sends a control packet ahead of all the data that waits, and returns when it will have left.
   * The data packet being sent stands for `scale` small ones, and only one of those is waited for.
   */
  sendControl(now: number, bits: number, scale: number): number {
    const { rows, capacityBps } = this;
    this.noteDepartures(now);
    let waiting = this.left;
    let startsAt = Math.max(now, this.controlUntil);
    if (waiting < this.count) {
      const row = this.rowOf(waiting);
      const restSeconds = rows[row + LEAVES_AT] - now;
      if (restSeconds <= rows[row + BITS] / capacityBps) {
        startsAt = Math.max(startsAt, now + restSeconds / scale);
        waiting++;
      }
    }
    const seconds = bits / capacityBps;
    for (; waiting < this.count; waiting++) rows[this.rowOf(waiting) + LEAVES_AT] += seconds;
    this.busyUntil = Math.max(now, this.busyUntil) + seconds;
    return (this.controlUntil = startsAt + seconds);
  }

  setCapacity(now: number, capacityBps: number): void {
    if (capacityBps === this.capacityBps) return;
    const stretch = this.capacityBps / capacityBps;
    const retime = (time: number): number => (time > now ? now + (time - now) * stretch : time);
    for (let index = 0; index < this.count; index++) {
      const cell = this.rowOf(index) + LEAVES_AT;
      this.rows[cell] = retime(this.rows[cell]);
    }
    this.busyUntil = retime(this.busyUntil);
    this.controlUntil = retime(this.controlUntil);
    this.capacityBps = capacityBps;
  }

  /** Loses all that is queued or in flight, and returns how many bits that was. */
  cut(): number {
    let bits = 0;
    for (let index = 0; index < this.count; index++) bits += this.rows[this.rowOf(index) + BITS];
    this.count = this.left = 0;
    this.busyUntil = this.controlUntil = -Infinity;
    return bits;
  }

  private rowOf(index: number): number {
    return ((this.oldest + index) & this.mask) * ROW;
  }

  private noteDepartures(now: number): void {
    while (this.left < this.count && this.rows[this.rowOf(this.left) + LEAVES_AT] <= now) {
      this.left++;
    }
  }

  /** Doubles the ring. With a copy in each half, every packet is where the wider mask looks for it. */
  private grow(): void {
    const { rows } = this;
    this.rows = new Float64Array(2 * rows.length);
    this.rows.set(rows);
    this.rows.set(rows, rows.length);
    this.paths = this.paths.concat(this.paths);
    this.mask = 2 * this.mask + 1;
  }
}
