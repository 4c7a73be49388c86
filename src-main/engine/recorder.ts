import { totalLost } from '../model/loss.ts';
import { FrameHash, sameLoads } from './frame-hash.ts';
import type { Rates, Tally, TrafficSample } from './traffic.ts';

/** A long run takes its regular frames further apart, so that no recording outgrows this. */
const MAX_REGULAR_FRAMES = 1200;
const MAX_KEY_FRAMES = 3000;
const MAX_KEY_FRAMES_BETWEEN_REGULAR = 40;
/** Adaptive routing changes overflow all the time, so only this soon after an event is that news. */
const AFTERMATH_SECONDS = 2;

/**
 * The network at one moment. It holds until the next frame. What was up or down then follows from
 * the scenario and the actions: see `stateAt`.
 */
export interface Frame extends Rates {
  at: number;
  /** By direction. Frames with the same loads may share one array. */
  loadBps: Float32Array;
  /** How many destinations have a loop. */
  loops: number;
  /** Sums since time 0. */
  offeredBits: number;
  lostBits: number;
  controlMessages: number;
}

export interface FrameSource {
  at: number;
  sample: TrafficSample;
  tally: Tally;
  loops: number;
  controlMessages: number;
}

export function frameSeconds(durationSeconds: number): number {
  return Math.min(durationSeconds / 10, Math.ceil(durationSeconds / MAX_REGULAR_FRAMES));
}

export function makeFrame({ at, sample, tally, loops, controlMessages }: FrameSource): Frame {
  return {
    at,
    ...sample.rates,
    loadBps: new Float32Array(sample.loadBps).map((bps) => Math.max(0, bps)),
    loops,
    offeredBits: tally.offeredBits,
    lostBits: totalLost(tally.lostBits),
    controlMessages,
  };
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
