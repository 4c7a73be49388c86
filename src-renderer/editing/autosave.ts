export type SaveState = 'saved' | 'saving' | 'failed';

const RETRY_MS = 3000;

/** Writes the newest value, one write at a time, and keeps trying until it is stored. */
export class Autosave<T> {
  private readonly write: (value: T) => Promise<void>;
  private readonly report: (state: SaveState, error?: unknown) => void;
  private waiting: { value: T } | undefined;
  private sent: { value: T } | undefined;
  private writing: Promise<boolean> | undefined;
  private timer: ReturnType<typeof setTimeout> | undefined;

  constructor(
    write: (value: T) => Promise<void>,
    report: (state: SaveState, error?: unknown) => void,
  ) {
    this.write = write;
    this.report = report;
  }

  /** Whether a value has not been sent yet, or was refused. */
  get isBehind(): boolean {
    return this.waiting !== undefined && this.waiting !== this.sent;
  }

  /** Saves `value` once no newer one has come for `quietMs`. */
  offer(value: T, quietMs: number): void {
    this.waiting = { value };
    this.report('saving');
    this.flushIn(quietMs);
  }

  /** Saves now. Resolves to whether everything offered is stored. */
  flush(): Promise<boolean> {
    clearTimeout(this.timer);
    if (!this.waiting && !this.writing) return Promise.resolve(true);
    return (this.writing ??= this.drain());
  }

  private flushIn(ms: number): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(() => void this.flush(), ms);
  }

  private async drain(): Promise<boolean> {
    for (let next = this.waiting; next; next = this.waiting) {
      this.sent = next;
      const failure = await this.write(next.value).then(
        () => undefined,
        (error: unknown) => ({ error }),
      );
      if (failure) {
        this.writing = this.sent = undefined;
        this.report('failed', failure.error);
        this.flushIn(RETRY_MS);
        return false;
      }
      if (this.waiting === next) this.waiting = undefined;
    }
    this.writing = undefined;
    this.report('saved');
    return true;
  }
}
