// When the library is backed up: every hour and on quitting, or once a day if it is large.
import { backUpDaily, listCopies } from '../../db/backups.ts';
import { isQuickToRead } from '../../db/health.ts';
import type { Context, Service } from './context.ts';
import { Repair } from './repair.ts';

const CHECK_EVERY_MS = 2 * 60_000;
const HOUR_MS = 3_600_000;
const DAY_MS = 24 * HOUR_MS;

const ageOfBackupMs = (libraryFile: string): number =>
  Math.abs(Date.now() - (listCopies(libraryFile)[0]?.madeMs ?? 0));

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
    const { jobs, service } = this.context;
    return this.attempt(async (file) => {
      const due = ageOfBackupMs(file) > (isQuickToRead(file) ? HOUR_MS : DAY_MS);
      if (!due || Date.now() - this.lastTriedMs < HOUR_MS) return;
      this.lastTriedMs = Date.now();
      if (!(await jobs.run('backUp', file))) service(Repair).suspect();
    });
  }

  /** Nobody should wait at quitting for a large library to be copied. */
  close(): Promise<void> {
    clearInterval(this.timer);
    return this.attempt((file) => isQuickToRead(file) && backUpDaily(file));
  }

  private async attempt(work: (libraryFile: string) => unknown): Promise<void> {
    const { library, log } = this.context;
    try {
      library.storage.secure();
      await work(library.file);
    } catch (error) {
      log(`The automatic backup failed: ${error}`);
    }
  }
}

/** For a process too short-lived for the hourly backup. */
export function backUpChanges({ library }: Context): void {
  const { storage, file } = library;
  if (!storage.written) return;
  storage.secure();
  if (isQuickToRead(file) || ageOfBackupMs(file) > DAY_MS) backUpDaily(file);
}
