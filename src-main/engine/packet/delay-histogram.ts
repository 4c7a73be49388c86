import type { PacketTotals } from '../traffic.ts';

/** A bin is the top of a 32-bit float: its exponent and seven bits more, so under 0.8% wide. */
const DROPPED_BITS = 16;
const asFloat = new Float32Array(1);
const asBits = new Int32Array(asFloat.buffer);

/** The distribution of packets' delays, in memory that does not grow with their number. */
export class DelayHistogram {
  private readonly bins = new Float64Array(2 ** (31 - DROPPED_BITS));
  private least = Infinity;
  private most = -Infinity;

  add(seconds: number): void {
    asFloat[0] = seconds;
    this.bins[asBits[0] >> DROPPED_BITS]++;
    if (seconds < this.least) this.least = seconds;
    if (seconds > this.most) this.most = seconds;
  }

  /** All zero if nothing was delivered. */
  percentiles(): PacketTotals['delayPercentiles'] {
    const count = this.bins.reduce((sum, packets) => sum + packets, 0);
    const at = (fraction: number): number => (count > 0 ? this.valueAt(fraction * count) : 0);
    const max = Math.max(0, this.most);
    return { p50: at(0.5), p90: at(0.9), p95: at(0.95), p99: at(0.99), max };
  }

  private valueAt(rank: number): number {
    let [bin, below] = [0, 0];
    while (below + this.bins[bin] < rank) below += this.bins[bin++];
    const [low, high] = [lowerEdge(bin), lowerEdge(bin + 1)];
    const value = low + ((high - low) * (rank - below)) / this.bins[bin];
    return Math.min(this.most, Math.max(this.least, value));
  }
}

function lowerEdge(bin: number): number {
  asBits[0] = bin << DROPPED_BITS;
  return asFloat[0];
}
