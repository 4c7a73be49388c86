const PENALTY_PER_FLAP = 1000;
const SUPPRESS_ABOVE = 2000;
const REUSE_BELOW = 1000;
export const MAX_SUPPRESSED_HALF_LIVES = 4;
const MAX_PENALTY = 2 ** MAX_SUPPRESSED_HALF_LIVES * REUSE_BELOW;

/** An interface's record of failures, as a penalty that decays exponentially (after RFC 2439). */
export class FlapPenalty {
  private penalty = 0;
  private since = -Infinity;
  private halfLifeSeconds: number;
  /** Until when the interface deserves to be suppressed. */
  reuseAt = -Infinity;

  constructor(halfLifeSeconds: number) {
    this.halfLifeSeconds = halfLifeSeconds;
  }

  at(now: number): number {
    return this.penalty * 2 ** ((this.since - now) / this.halfLifeSeconds);
  }

  flap(now: number): void {
    this.restate(now, Math.min(MAX_PENALTY, this.at(now) + PENALTY_PER_FLAP));
  }

  setHalfLife(now: number, seconds: number): void {
    const penalty = this.at(now);
    this.halfLifeSeconds = seconds;
    this.restate(now, penalty);
  }

  private restate(now: number, penalty: number): void {
    this.penalty = penalty;
    this.since = now;
    if (penalty > SUPPRESS_ABOVE || now < this.reuseAt) {
      this.reuseAt = now + this.halfLifeSeconds * Math.log2(penalty / REUSE_BELOW);
    }
  }
}
