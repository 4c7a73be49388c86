import type { RouterContext } from '../../router/protocol.ts';

export interface BackOff {
  delaySeconds: number;
  holdSeconds: number;
  maxHoldSeconds: number;
}

/** Sets a job's timer soon after it is first asked for, and ever later while the asking goes on. */
export class Throttle {
  backOff: BackOff;
  runs = 0;
  lastRunAt = -Infinity;
  /** When the job will next run, if it has been asked for. */
  dueAt: number | undefined;

  private readonly context: RouterContext<unknown>;
  private readonly timer: string;
  private lastScheduledAt = -Infinity;
  private runsSinceQuiet = 0;

  constructor(context: RouterContext<unknown>, timer: string, backOff: BackOff) {
    this.context = context;
    this.timer = timer;
    this.backOff = backOff;
  }

  /** The least time from the last run to the next; zero after a quiet period. */
  get holdSeconds(): number {
    const { holdSeconds, maxHoldSeconds } = this.backOff;
    const quiet = this.context.now - this.lastScheduledAt > 2 * maxHoldSeconds;
    if (this.runsSinceQuiet === 0 || quiet) return 0;
    return Math.min(maxHoldSeconds, holdSeconds * 2 ** Math.min(this.runsSinceQuiet - 1, 64));
  }

  schedule(): void {
    const { now } = this.context;
    if (this.dueAt === undefined) {
      const { holdSeconds } = this;
      if (holdSeconds === 0) this.runsSinceQuiet = 0;
      const seconds = Math.max(this.backOff.delaySeconds, this.lastRunAt + holdSeconds - now);
      this.dueAt = now + seconds;
      this.context.after(seconds, this.timer);
    }
    this.lastScheduledAt = now;
  }

  /** Call this when the timer fires, before doing the job. */
  fired(): void {
    this.dueAt = undefined;
    this.lastRunAt = this.context.now;
    this.runs++;
    this.runsSinceQuiet++;
  }
}
