import { FrameHash, sameLoads } from './frame-hash.ts';
import { makeFrame, type Frame, type FrameSource } from './frame.ts';
import type { Rates } from './traffic.ts';

/** A long run takes its regular frames further apart, so that no recording outgrows this. */
const MAX_REGULAR_FRAMES = 1200;
const MAX_KEY_FRAMES = 3000;
const MAX_KEY_FRAMES_BETWEEN_REGULAR = 40;
/** Adaptive routing changes overflow all the time, so only this soon after an event is that news. */
const AFTERMATH_SECONDS = 2;

export function frameSeconds(durationSeconds: number): number {
  return Math.min(durationSeconds / 10, Math.ceil(durationSeconds / MAX_REGULAR_FRAMES));
}

/**
 * Decides when frames are taken, and hashes them. Regular frames come at a fixed interval. Key
 * frames between them catch what lasts only milliseconds: a black hole or a loop.
 */
export class Recorder {
  nextRegularAt = 0;
  durationSeconds: number;

  private readonly hash = new FrameHash();
  private regularFrames = 0;
  private keyFrames = 0;
  private keyFramesSinceRegular = 0;
  private last: Frame | undefined;

  constructor(durationSeconds: number) {
    this.durationSeconds = durationSeconds;
  }

  /** True if the losses that routing causes differ enough from the last frame's to be worth one. */
  worthKeyFrame(
    rates: Rates,
    loops: number,
    afterEvent: boolean,
    sinceEventSeconds: number,
  ): boolean {
    const { last } = this;
    if (!last || this.keyFrames >= MAX_KEY_FRAMES) return false;
    if (this.keyFramesSinceRegular >= MAX_KEY_FRAMES_BETWEEN_REGULAR) return false;
    const differs = (now: number, then: number): boolean =>
      now !== then && (now === 0 || then === 0 || Math.abs(now - then) > 0.2 * Math.max(now, then));
    return (
      afterEvent ||
      loops > 0 !== last.loops > 0 ||
      differs(rates.lost.deadLink, last.lost.deadLink) ||
      differs(rates.lost.noRoute, last.lost.noRoute) ||
      differs(rates.lost.loop, last.lost.loop) ||
      rates.lost.overflow > 0 !== last.lost.overflow > 0 ||
      (sinceEventSeconds < AFTERMATH_SECONDS && differs(rates.lost.overflow, last.lost.overflow))
    );
  }

  record(source: FrameSource): Frame {
    const frame = makeFrame(source);
    const before = this.last?.loadBps;
    if (before && sameLoads(before, frame.loadBps)) frame.loadBps = before;
    this.hash.add(frame);
    this.last = frame;

    if (frame.at >= this.nextRegularAt) {
      const next = ++this.regularFrames * frameSeconds(this.durationSeconds);
      const ended = frame.at >= this.durationSeconds;
      this.nextRegularAt = ended ? Infinity : Math.min(next, this.durationSeconds);
      this.keyFramesSinceRegular = 0;
    } else {
      this.keyFrames++;
      this.keyFramesSinceRegular++;
    }
    return frame;
  }

  /** A hash of every frame so far. */
  digest(): string {
    return this.hash.digest();
  }
}
