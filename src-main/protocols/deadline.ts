import type { RouterContext, Timer } from '../router/protocol.ts';

/** A time-out that each keep-alive puts off. One timer serves many: it looks whether the time has moved. */
export class Deadline {
  /** Undefined while it is not running. */
  at: number | undefined;

  private readonly context: RouterContext<unknown>;
  private readonly kind: string;
  private readonly key: number;
  private timer: Timer | undefined;
  private timerAt = Infinity;

  constructor(context: RouterContext<unknown>, kind: string, key: number) {
    this.context = context;
    this.kind = kind;
    this.key = key;
  }

  setIn(seconds: number): void {
    this.setAt(this.context.now + seconds);
  }

  setAt(at: number): void {
    this.at = at;
    if (at < this.timerAt) this.setTimer(at);
  }

  clear(): void {
    this.timer?.cancel();
    this.timer = this.at = undefined;
    this.timerAt = Infinity;
  }

  /** Call this when its timer fires. */
  passed(): boolean {
    if (this.at !== undefined && this.at > this.timerAt) this.setTimer(this.at);
    else this.clear();
    return this.at === undefined;
  }

  private setTimer(at: number): void {
    this.timer?.cancel();
    this.timerAt = at;
    this.timer = this.context.after(Math.max(0, at - this.context.now), this.kind, this.key);
  }
}
