import type { Network } from '../../graph/network.ts';
import { Random } from '../../model/random.ts';
import { Earliest } from './earliest.ts';
import type { Packet } from './packet.ts';

/** When each demand sends its packets, and how large they are. Routing never draws from its stream. */
export class Arrivals {
  private readonly due: Earliest;
  private readonly random: Random;
  private readonly meanBits: number;
  private readonly poisson: boolean;
  private readonly exponentialSizes: boolean;
  /** By demand: the mean time between packets; Infinity while it is silent. */
  private readonly gapSeconds: Float64Array;
  /** By silent demand: the wait for its next packet, in gaps. */
  private readonly gapsLeft: Float64Array;

  constructor({ scenario, demandCount: count }: Network, meanBits: number, seed: number) {
    const random = (this.random = new Random(seed, 'packets/arrivals'));
    this.due = new Earliest(count);
    this.meanBits = meanBits;
    this.poisson = scenario.arrivals !== 'even';
    this.exponentialSizes = scenario.packetSizes !== 'fixed';
    this.gapSeconds = new Float64Array(count).fill(Infinity);
    // Evenly spaced demands start out of step, or equal ones would always collide.
    this.gapsLeft = this.gapSeconds.map(() =>
      this.poisson ? random.exponential(1) : random.next(),
    );
  }

  get nextAt(): number {
    return this.due.times[this.due.first];
  }

  /** Stretches the wait for the next packet to suit, which keeps a Poisson process Poisson. */
  setRate(demand: number, now: number, bps: number): void {
    const { times } = this.due;
    const [before, gap] = [this.gapSeconds[demand], this.meanBits / bps];
    if (gap === before) return;
    if (before < Infinity) this.gapsLeft[demand] = (times[demand] - now) / before;
    this.gapSeconds[demand] = gap;
    times[demand] = gap < Infinity ? now + this.gapsLeft[demand] * gap : Infinity;
    this.due.moved(demand);
  }

  /** Fills in the next packet's time and size, and returns its demand. */
  take(packet: Packet): number {
    const { due, random } = this;
    const demand = due.first;
    const gap = this.gapSeconds[demand];
    packet.at = packet.bornAt = due.times[demand];
    packet.bits = this.exponentialSizes ? random.exponential(this.meanBits) : this.meanBits;
    due.times[demand] += this.poisson ? random.exponential(gap) : gap;
    due.moved(demand);
    return demand;
  }
}
