import { formatTime } from '../../model/units.ts';
import type { Timer } from '../../router/protocol.ts';
import type { NeighborChannel } from './channel.ts';

const PENALTY_PER_FLAP = 1000;
const SUPPRESS_ABOVE = 2000;
const REUSE_BELOW = 1000;
export const MAX_SUPPRESSED_HALF_LIVES = 4;
const MAX_PENALTY = 2 ** MAX_SUPPRESSED_HALF_LIVES * REUSE_BELOW;

/** An interface's record of failures, as a penalty that decays exponentially (after RFC 2439). */
class FlapPenalty {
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

/** Keeps a flapping link out of use. */
export class Dampening {
  readonly penalty: FlapPenalty;

  private readonly channel: NeighborChannel;
  private reuseTimer: Timer | undefined;

  constructor(channel: NeighborChannel) {
    this.channel = channel;
    this.penalty = new FlapPenalty(channel.settings.dampeningHalfLife);
  }

  get suppressed(): boolean {
    return this.reuseTimer !== undefined;
  }

  /** Suppresses the link unless it is working, or frees it. True if it has just been freed. */
  review(working: boolean): boolean {
    const { channel, suppressed } = this;
    const seconds = this.penalty.reuseAt - channel.context.now;
    if (!channel.settings.dampening || seconds <= 0) {
      if (suppressed) this.reuse();
      return suppressed;
    }
    if (working) return false;
    if (!suppressed) {
      channel.log(
        (us, them) =>
          `${us} suppressed its flapping link to ${them} for at least ${formatTime(seconds)}.`,
      );
    }
    this.reuseTimer?.cancel();
    this.reuseTimer = channel.after(seconds, 'reuse');
    return false;
  }

  reuse(): void {
    this.reuseTimer?.cancel();
    this.reuseTimer = undefined;
    this.channel.log((us, them) => `${us} no longer suppresses its link to ${them}.`);
  }
}
