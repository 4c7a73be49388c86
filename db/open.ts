// Opening the library file, whatever state it is in.
import { statSync } from 'node:fs';
import Database from 'better-sqlite3';
import { backUp, listBackups } from './backups.ts';
import { clearSuspicion, examine, isQuickToRead, isSuspect } from './health.ts';
import { migrate, versionOf } from './migrate.ts';
import type { Presence } from './presence.ts';
import { setAside } from './recovery.ts';
import { StorageError } from './storage-error.ts';

/** How long a write waits for another process's write to end. */
const BUSY_WAIT_MS = 15_000;

function needAlone(presence: Presence, because: string): void {
  if (presence.isAlone()) return;
  throw new StorageError(`${because}, but another Backhoe has it open. Close that one first.`);
}

/** Refuses a library that is too new, and sets aside one that is damaged. */
function vet(file: string, newest: number, presence: Presence): void {
  const bytes = statSync(file, { throwIfNoEntry: false })?.size ?? 0;
  // SQLite would take a missing or emptied file for a new library. Backups show that it is not one.
  const { version, damaged } =
    bytes === 0
      ? { version: 0, damaged: listBackups(file).length > 0 }
      : examine(file, newest, isQuickToRead(file) || isSuspect(file));
  if (version > newest) {
    throw new StorageError(
      `The library ${file} has format ${version}, and this Backhoe reads up to ${newest}. It has been left untouched. Use a newer Backhoe.`,
    );
  }
  if (!damaged) return clearSuspicion(file);
  needAlone(presence, `The library ${file} is damaged and must be set aside`);
  setAside(file, newest);
}

export function openDatabase(
  file: string,
  migrations: string[],
  presence: Presence,
): Database.Database {
  vet(file, migrations.length, presence);
  const database = new Database(file, { timeout: BUSY_WAIT_MS });
  try {
    const version = versionOf(database);
    // The file then shrinks when runs are deleted. It can only be chosen before the first table.
    if (version === 0) database.pragma('auto_vacuum = FULL');
    database.pragma('journal_mode = WAL');
    // An acknowledged edit must outlive a power cut, and not only a crash.
    database.pragma('synchronous = FULL');
    if (version > 0 && version < migrations.length) {
      needAlone(presence, `The library ${file} must be upgraded`);
      backUp(file, `format-${version}`);
    }
    migrate(database, migrations);
    return database;
  } catch (error) {
    database.close();
    throw error;
  }
}
