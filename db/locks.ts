// File locks, which the system lets go however a process ends. Node has none, so these borrow
// SQLite's, on a database that stays empty.
import Database from 'better-sqlite3';
import { errorCode } from './storage-error.ts';

/** Holds the lock until the database that it gives is closed. */
export function lock(file: string, waitMs: number): Database.Database {
  const holder = new Database(file, { timeout: waitMs });
  try {
    holder.pragma('journal_mode = MEMORY');
    return holder.exec('BEGIN EXCLUSIVE');
  } catch (error) {
    holder.close();
    throw error;
  }
}

export function isLocked(file: string): boolean {
  let probe: Database.Database | undefined;
  try {
    probe = new Database(file, { readonly: true, timeout: 0 });
    probe.pragma('schema_version');
    return false;
  } catch (error) {
    return errorCode(error) === 'SQLITE_BUSY';
  } finally {
    probe?.close();
  }
}
