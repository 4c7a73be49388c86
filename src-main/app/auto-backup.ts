// When the library is backed up: every hour and on quitting, or once a day if it is large.
import { backUpDaily, listBackups } from '../../db/backups.ts';
import { isQuickToRead } from '../../db/health.ts';
import type { Context, Service } from './context.ts';

const CHECK_EVERY_MS = 2 * 60_000;
const HOUR_MS = 3_600_000;

export function backUpTask(libraryFile: string): void {
  backUpDaily(libraryFile);
}

export class AutoBackup implements Service {
  private readonly context: Context;
  private readonly timer = setInterval(() => void this.check(), CHECK_EVERY_MS).unref();
  /** A backup that is under way, or has just failed, is not begun again at every check. */
  private lastTriedMs = 0;

  constructor(context: Context) {
    this.context = context;
  }

  /** Backs up on a worker, if it is time. */
  check(): Promise<void> {
    return this.attempt(async (file) => {
      const nowMs = Date.now();
      const ageMs = Math.abs(nowMs - (listBackups(file)[0]?.madeMs ?? 0));
      const due = ageMs > (isQuickToRead(file) ? HOUR_MS : 24 * HOUR_MS);
      if (!due || nowMs - this.lastTriedMs < HOUR_MS) return;
      this.lastTriedMs = nowMs;
      await this.context.jobs.run('backUp', file);
    });
  }

  /** Nobody should wait at quitting for a large library to be copied. */
  close(): Promise<void> {
    clearInterval(this.timer);
    return this.attempt((file) => isQuickToRead(file) && backUpDaily(file));
  }

  private async attempt(work: (libraryFile: string) => unknown): Promise<void> {
    try {
      await work(this.context.library.file);
    } catch (error) {
      this.context.log(`The automatic backup failed: ${error}`);
    }
  }
}
