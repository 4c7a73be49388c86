import type { RouterContext } from '../../router/protocol.ts';

export interface BackOff {
  delaySeconds: number;
  holdSeconds: number;
  maxHoldSeconds: number;
}

/** Runs a job soon after it is first asked for, and ever less often while the asking goes on. */
export class Throttle {
  runs = 0;
  lastRunAt = -Infinity;
  /** When the job will next run, if it has been asked for. */
  dueAt: number | undefined;

  private readonly context: RouterContext<unknown>;
  private readonly backOff: () => BackOff;
  private readonly job: () => void;
  private lastScheduledAt = -Infinity;
  /** The runs since the last calm. */
  private runsSinceQuiet = 0;

  constructor(context: RouterContext<unknown>, backOff: () => BackOff, job: () => void) {
    this.context = context;
    this.backOff = backOff;
    this.job = job;
  }

  /** The least time from the last run to the next; zero after a calm. */
  get holdSeconds(): number {
    const { holdSeconds, maxHoldSeconds } = this.backOff();
    if (this.runsSinceQuiet === 0 || this.context.now - this.lastScheduledAt > 2 * maxHoldSeconds)
      return 0;
    return Math.min(maxHoldSeconds, holdSeconds * 2 ** Math.min(this.runsSinceQuiet - 1, 64));
  }

  schedule(): void {
    const { now } = this.context;
    if (this.dueAt === undefined) {
      const { holdSeconds } = this;
      if (holdSeconds === 0) this.runsSinceQuiet = 0;
      const seconds = Math.max(this.backOff().delaySeconds, this.lastRunAt + holdSeconds - now);
      this.dueAt = now + seconds;
      this.context.after(seconds, () => this.run());
    }
    this.lastScheduledAt = now;
  }

  private run(): void {
    this.dueAt = undefined;
    this.lastRunAt = this.context.now;
    this.runs++;
    this.runsSinceQuiet++;
    this.job();
  }
}
