import { randomBinomial, randomPoisson } from 'd3-random';
import type { Random } from '../../model/random.ts';

/** Up to this many circuits are drawn one by one. */
const MAX_SINGLE_DRAWS = 32;

/** Draws whole numbers of circuits from a seeded stream. */
export class CountSampler {
  private readonly random: Random;
  private readonly binomialOf: typeof randomBinomial;
  private readonly poissonOf: typeof randomPoisson;

  constructor(random: Random) {
    this.random = random;
    this.binomialOf = randomBinomial.source(() => random.next());
    this.poissonOf = randomPoisson.source(() => random.next());
  }

  poisson(mean: number): number {
    return this.poissonOf(mean)();
  }

  binomial(trials: number, probability: number): number {
    return trials > 0 ? this.binomialOf(trials, probability)() : 0;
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
}
