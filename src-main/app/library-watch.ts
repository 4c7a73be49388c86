// Tells the pages when another process, such as the command line, has written to the library, and
// puts the library's file back if it has been deleted or replaced.
import type { Context, Service } from './context.ts';

const CHECK_EVERY_MS = 1000;

export class LibraryWatch implements Service {
  private readonly context: Context;
  private readonly timer = setInterval(() => this.check(), CHECK_EVERY_MS).unref();
  private seen: { mark: number; rescues: number };
  /** Why the last check failed. */
  private failure: string | undefined;

  constructor(context: Context) {
    this.context = context;
    this.seen = this.look();
    context.library.storage.cacheAll();
  }

  close(): void {
    clearInterval(this.timer);
  }

  private look(): LibraryWatch['seen'] {
    const { library } = this.context;
    return { mark: library.othersChangeMark(), rescues: library.storage.rescues };
  }

  private check(): void {
    const { library, emit, log } = this.context;
    try {
      library.storage.secure();
      const before = this.seen;
      this.seen = this.look();
      this.failure = undefined;
      const rescued = this.seen.rescues !== before.rescues;
      if (rescued) emit('library.rescued', undefined);
      if (!rescued && this.seen.mark === before.mark) return;
      emit('library.changed', undefined);
      library.storage.cacheAll();
    } catch (error) {
      const reason = (error as Error).message;
      if (reason === this.failure) return;
      this.failure = reason;
      log(reason);
      emit('library.failed', { reason });
    }
  }
}
