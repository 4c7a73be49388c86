import type { Random } from '../../model/random.ts';
import { GammaSampler } from './gamma-sampler.ts';

/** Up to this many circuits are drawn one by one. */
const MAX_SINGLE_DRAWS = 32;
/** Up to this mean, a count is made by stepping from each event to the next. */
const MAX_COUNTED_MEAN = 16;

/**
 * Draws whole numbers of circuits from a seeded stream, by the methods of d3-random and in its order
 * of draws. That library keeps state in closures, which a copy of the simulation cannot take along.
 */
export class CountSampler {
  private readonly random: Random;
  // Each use has its own spare normal deviate. Sharing one would change every stored run.
  private readonly forBinomial: GammaSampler;
  private readonly forPoisson: GammaSampler;
  private readonly forPoissonTail: GammaSampler;

  constructor(random: Random) {
    this.random = random;
    this.forBinomial = new GammaSampler(random);
    this.forPoisson = new GammaSampler(random);
    this.forPoissonTail = new GammaSampler(random);
  }

  /** The arrivals of a unit-rate process by time `mean`. It leaps to the nth while many are left. */
  poisson(mean: number): number {
    const { random } = this;
    let count = 0;
    let left = mean;
    while (left > MAX_COUNTED_MEAN) {
      const leap = Math.floor(0.875 * left);
      const time = this.forPoisson.next(leap);
      if (time > left) return count + this.successes(leap - 1, left / time, this.forPoissonTail);
      count += leap;
      left -= time;
    }
    for (let time = -Math.log1p(-random.next()); time <= left; count++) {
      time -= Math.log1p(-random.next());
    }
    return count;
  }

  binomial(trials: number, probability: number): number {
    return trials > 0 ? this.successes(trials, probability, this.forBinomial) : 0;
  }

  /** How many of `marked` are among `drawn` taken from `all`, with none put back. */
  hypergeometric(all: number, marked: number, drawn: number): number {
    if (marked === 0 || drawn === 0) return 0;
    if (marked === all) return drawn;
    const [fewer, more] = marked < drawn ? [marked, drawn] : [drawn, marked];
    if (fewer <= MAX_SINGLE_DRAWS) {
      let hits = 0;
      for (let taken = 0; taken < fewer; taken++) {
        if (this.random.next() * (all - taken) < more - hits) hits++;
      }
      return hits;
    }
    // Many: a binomial, narrowed to the right variance and rounded without bias.
    const mean = (fewer * more) / all;
    const stray = (this.binomial(fewer, more / all) - mean) * Math.sqrt((all - fewer) / (all - 1));
    const hits = Math.floor(mean + stray + this.random.next());
    return Math.min(fewer, Math.max(hits, marked + drawn - all, 0));
  }

  /** How many of `trials` uniform numbers lie below `probability`. An order statistic splits many. */
  private successes(trials: number, probability: number, gamma: GammaSampler): number {
    if (probability >= 1) return trials;
    if (probability <= 0) return 0;
    let count = 0;
    let left = trials;
    let cutOff = probability;
    while (left * cutOff > MAX_COUNTED_MEAN && left * (1 - cutOff) > MAX_COUNTED_MEAN) {
      const rank = Math.floor((left + 1) * cutOff);
      const below = gamma.next(rank);
      const value = below / (below + gamma.next(left - rank + 1));
      if (value <= cutOff) {
        count += rank;
        left -= rank;
        cutOff = (cutOff - value) / (1 - value);
      } else {
        left = rank - 1;
        cutOff /= value;
      }
    }
    return count + (cutOff < 0.5 ? this.rare(left, cutOff) : left - this.rare(left, 1 - cutOff));
  }

  /** Counts successes by the geometric gaps between them. */
  private rare(trials: number, probability: number): number {
    if (probability === 0) return 0;
    const logOfFailure = Math.log1p(-probability);
    let count = -1;
    for (let trial = 0; trial <= trials; count++) {
      trial += 1 + Math.floor(Math.log1p(-this.random.next()) / logOfFailure);
    }
    return count;
  }
}
