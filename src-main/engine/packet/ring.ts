import type { Packet } from './packet.ts';

// The columns of a packet's row. `TIME` and `NOTE` are the ring's owner's to fill in.
export const TIME = 0;
export const BITS = 1;
const BORN_AT = 2;
const PROPAGATION = 3;
const DESTINATION = 4;
const HOPS = 5;
const DETOURS = 6;
const TUNNEL = 7;
const FLOW = 8;
const LEVEL = 9;
export const NOTE = 10;

/** Packets in order, as rows of numbers, so that none is allocated. */
export class PacketRing {
  rows: Float64Array;
  count = 0;

  private readonly width: number;
  private paths = new Array<readonly number[] | undefined>(8).fill(undefined);
  private mask = 7;
  /** The oldest packet's place. */
  private oldest = 0;

  /** A narrow one leaves out flows, levels and notes. */
  constructor(wide: boolean) {
    this.width = wide ? NOTE + 1 : FLOW;
    this.rows = new Float64Array(8 * this.width);
  }

  /** Counted from the oldest. */
  rowOf(index: number): number {
    return ((this.oldest + index) & this.mask) * this.width;
  }

  /** Returns its row. */
  append(packet: Packet): number {
    if (this.count > this.mask) this.grow();
    const { rows, width } = this;
    const place = (this.oldest + this.count++) & this.mask;
    const row = place * width;
    rows[row + BITS] = packet.bits;
    rows[row + BORN_AT] = packet.bornAt;
    rows[row + PROPAGATION] = packet.propagationSeconds;
    rows[row + DESTINATION] = packet.destination;
    rows[row + HOPS] = packet.hops;
    rows[row + DETOURS] = packet.detours;
    rows[row + TUNNEL] = packet.tunnel;
    if (width > FLOW) {
      rows[row + FLOW] = packet.flow;
      rows[row + LEVEL] = packet.level;
    }
    this.paths[place] = packet.path;
    return row;
  }

  /** Takes the oldest packet out, and returns the row that it had. */
  take(packet: Packet): number {
    const { rows, width } = this;
    const row = this.oldest * width;
    packet.bits = rows[row + BITS];
    packet.bornAt = rows[row + BORN_AT];
    packet.propagationSeconds = rows[row + PROPAGATION];
    packet.destination = rows[row + DESTINATION] | 0;
    packet.hops = rows[row + HOPS] | 0;
    packet.detours = rows[row + DETOURS] | 0;
    packet.tunnel = rows[row + TUNNEL] | 0;
    if (width > FLOW) {
      packet.flow = rows[row + FLOW] | 0;
      packet.level = rows[row + LEVEL] | 0;
    }
    packet.path = this.paths[this.oldest];
    this.oldest = (this.oldest + 1) & this.mask;
    this.count--;
    return row;
  }

  /** Empties it, and returns how many bits that was. */
  clear(): number {
    let bits = 0;
    for (let index = 0; index < this.count; index++) bits += this.rows[this.rowOf(index) + BITS];
    this.count = 0;
    return bits;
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
