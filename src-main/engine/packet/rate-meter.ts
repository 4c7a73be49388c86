/** Turns running sums into rates, averaged from the oldest of the last few readings up to now. */
export class RateMeter {
  private readonly sums: Float64Array;
  /** Oldest first. */
  private readonly readings: { at: number; sums: Float64Array }[];
  private readonly minSeconds: number;

  /** It starts at time 0. With `minSeconds`, its first packet does not read as a huge rate. */
  constructor(sums: Float64Array, readingsKept = 1, minSeconds = 0) {
    this.sums = sums;
    this.minSeconds = minSeconds;
    this.readings = Array.from({ length: readingsKept }, () => ({ at: 0, sums: sums.slice() }));
  }

  /** When the time that is averaged over began. */
  get since(): number {
    return this.readings[0].at;
  }

  /** Takes a reading, in place of the oldest. */
  read(now: number): void {
    const [reading] = this.readings.splice(0, 1);
    reading.at = now;
    reading.sums.set(this.sums);
    this.readings.push(reading);
  }

  rate(index: number, now: number): number {
    const { at, sums } = this.readings[0];
    return now > at ? (this.sums[index] - sums[index]) / Math.max(this.minSeconds, now - at) : 0;
  }
}
