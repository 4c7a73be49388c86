import type { Way } from './route.ts';

export interface StepLimits {
  first: number;
  least: number;
  most: number;
}

export const TUNE = { grow: 1.2, shrink: 0.5 };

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
  adapt(ways: readonly Way[]): number {
    const { lastMove, limits } = this;
    if (!lastMove) return this.gain;
    this.lastMove = undefined;
    let [gained, gainedCost, lost, lostCost] = [0, 0, 0, 0];
    for (const { port, marginal } of ways) {
      const move = lastMove[port];
      if (move > 0) [gained, gainedCost] = [gained + move, gainedCost + move * marginal];
      else [lost, lostCost] = [lost - move, lostCost - move * marginal];
    }
    if (gained === 0 || lost === 0) return this.gain;
    const overshot = gainedCost / gained > lostCost / lost;
    const gain = this.gain * (overshot ? TUNE.shrink : TUNE.grow);
    return (this.gain = Math.min(limits.most, Math.max(limits.least, gain)));
  }

  moved(before: readonly number[], after: readonly number[]): void {
    this.lastMove = after.map((share, port) => share - before[port]);
  }
}
