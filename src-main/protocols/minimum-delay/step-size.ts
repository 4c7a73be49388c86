import type { Candidate } from './route.ts';

export interface StepLimits {
  first: number;
  min: number;
  max: number;
}

/** One overshoot undoes more than six moves that fell short, so noise alone shrinks the step. */
const GROWTH = 1.15;
const SHRINKAGE = 0.4;

/** The adaptive step of one router for one destination. */
export class StepSize {
  gain: number;

  private readonly limits: StepLimits;
  /** Δφ of the last move, until it has been judged. */
  private lastMove: readonly number[] | undefined;

  constructor(limits: StepLimits) {
    this.limits = limits;
    this.gain = limits.first;
  }

  /** Judges the last move by the marginal delays that it has led to, and gives the next gain. */
  adapt(candidates: readonly Candidate[], maxNow: number): number {
    const { min, max } = this.limits;
    const gain = Math.min(this.gain * this.judge(candidates), max, maxNow);
    return (this.gain = Math.max(min, gain));
  }

  private judge(candidates: readonly Candidate[]): number {
    const { lastMove } = this;
    if (!lastMove) return 1;
    this.lastMove = undefined;
    const rose = meanMarginal(candidates, (port) => lastMove[port]);
    const fell = meanMarginal(candidates, (port) => -lastMove[port]);
    if (rose === undefined || fell === undefined) return 1;
    return rose > fell ? SHRINKAGE : GROWTH;
  }

  /** Notes a move, as the shares or the flows before and after it. */
  moved(before: readonly number[], after: readonly number[]): void {
    this.lastMove = after.map((share, port) => share - before[port]);
    // Once a next hop is emptied, the next move answers some other change, and others make it too.
    const emptied = after.some((share, port) => share === 0 && before[port] > 0);
    if (emptied) this.gain = Math.min(this.gain, this.limits.first);
  }
}

/** The mean marginal delay of the candidates that have a positive weight, if there are any. */
function meanMarginal(
  candidates: readonly Candidate[],
  weightOf: (port: number) => number,
): number | undefined {
  let total = 0;
  let sum = 0;
  for (const { port, marginal } of candidates) {
    const weight = Math.max(0, weightOf(port));
    total += weight;
    sum += weight * marginal;
  }
  return total > 0 ? sum / total : undefined;
}
