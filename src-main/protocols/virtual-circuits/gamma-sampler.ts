import type { Random } from '../../model/random.ts';

/** Draws gamma deviates by the method of Marsaglia and Tsang. */
export class GammaSampler {
  private readonly random: Random;
  /** The polar method makes normal deviates in pairs. */
  private spareNormal: number | undefined;

  constructor(random: Random) {
    this.random = random;
  }

  /** The shape must be above 1. The scale is 1. */
  next(shape: number): number {
    const d = shape - 1 / 3;
    const c = 1 / (3 * Math.sqrt(d));
    for (;;) {
      const x = this.normal();
      const root = 1 + c * x;
      if (root <= 0) continue;
      const v = root * (root * root);
      const u = 1 - this.random.next();
      if (u < 1 - 0.0331 * x * x * x * x) return d * v;
      if (Math.log(u) < 0.5 * x * x + d * (1 - v + Math.log(v))) return d * v;
    }
  }

  private normal(): number {
    const { random, spareNormal } = this;
    this.spareNormal = undefined;
    if (spareNormal !== undefined) return spareNormal;
    for (;;) {
      const x = random.next() * 2 - 1;
      const y = random.next() * 2 - 1;
      const square = x * x + y * y;
      if (square === 0 || square > 1) continue;
      const scale = Math.sqrt((-2 * Math.log(square)) / square);
      this.spareNormal = x * scale;
      return y * scale;
    }
  }
}
