// When the library is backed up: at most hourly while it changes, and on quitting.
import { backUpDaily, listBackups } from '../../db/backups.ts';
import { isQuickToRead } from '../../db/health.ts';
import type { Context, Service } from './context.ts';

const CHECK_EVERY_MS = 5 * 60_000;
const HOUR_MS = 3_600_000;

export function backUpTask(libraryFile: string): void {
  backUpDaily(libraryFile);
}

export class AutoBackup implements Service {
  private readonly context: Context;
  private readonly timer = setInterval(() => void this.check(), CHECK_EVERY_MS).unref();
  private changesCovered = 0;
  private busy = false;

  constructor(context: Context) {
    this.context = context;
  }

  /** Backs up on a worker if it is time. A large library is copied only once a day. */
  async check(): Promise<void> {
    await this.backUpIf(
      (file) => {
        const ageMs = Date.now() - (listBackups(file)[0]?.madeMs ?? 0);
        return ageMs > (isQuickToRead(file) ? HOUR_MS : 24 * HOUR_MS);
      },
      (file) => this.context.jobs.run('backUp', file),
    );
  }

  /** Nobody should wait at quitting for a large library to be copied. */
  async close(): Promise<void> {
    clearInterval(this.timer);
    await this.backUpIf(isQuickToRead, backUpTask);
  }

  private async backUpIf(
    due: (file: string) => boolean,
    backUp: (file: string) => unknown,
  ): Promise<void> {
    const { library, log } = this.context;
    if (this.busy) return;
    this.busy = true;
    try {
      const changes = library.changeCount();
      if (changes === this.changesCovered || !due(library.file)) return;
      await backUp(library.file);
      this.changesCovered = changes;
    } catch (error) {
      log(`The automatic backup failed: ${error}`);
    } finally {
      this.busy = false;
    }
  }
}
