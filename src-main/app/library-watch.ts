// Tells the pages when another process, such as the command line, has written to the library.
import type { Context, Service } from './context.ts';

const CHECK_EVERY_MS = 1000;

export class LibraryWatch implements Service {
  private readonly context: Context;
  private readonly timer = setInterval(() => this.check(), CHECK_EVERY_MS).unref();
  private seen: number;

  constructor(context: Context) {
    this.context = context;
    this.seen = context.library.othersChangeMark();
  }

  close(): void {
    clearInterval(this.timer);
  }

  private check(): void {
    const { library, emit, log } = this.context;
    try {
      const mark = library.othersChangeMark();
      if (mark !== this.seen) emit('library.changed', undefined);
      this.seen = mark;
    } catch (error) {
      log(`The library is no longer watched: ${error}`);
      this.close();
    }
  }
}
