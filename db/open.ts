// Opening the library file, whatever state it is in.
import { existsSync, statSync } from 'node:fs';
import Database from 'better-sqlite3';
import { backUp, listCopies, withDatabase, withDraft } from './backups.ts';
import { startChecksums } from './checksums.ts';
import { publish, syncFully } from './disk.ts';
import { clearSuspicion, examine, isQuickToRead, isSuspect } from './health.ts';
import { migrate, versionOf } from './migrate.ts';
import type { Presence } from './presence.ts';
import { setAside } from './recovery.ts';
import { Sql } from './sql.ts';
import { StorageError } from './storage-error.ts';

/** How long a write waits for another process's write to end. */
const BUSY_WAIT_MS = 15_000;

function assertAlone(presence: Presence, because: string): void {
  if (presence.isAlone()) return;
  throw new StorageError(`${because}, but another Backhoe has it open. Close that one first.`);
}

/** What has become of the library, if anything. Refuses one that is too new. */
function findLoss(file: string, migrations: string[]): 'damaged' | 'missing' | undefined {
  // SQLite would take a missing or emptied file for a new library.
  const bytes = statSync(file, { throwIfNoEntry: false })?.size;
  if (bytes === 0) return 'missing';
  const wasUsed = listCopies(file).length > 0;
  if (bytes === undefined) return wasUsed || existsSync(`${file}-wal`) ? 'missing' : undefined;
  const { version, damaged } = examine(file, migrations, isQuickToRead(file) || isSuspect(file));
  if (version > migrations.length) {
    throw new StorageError(
      `The library ${file} has format ${version}, and this Backhoe reads up to ${migrations.length}. It has been left untouched. Use a newer Backhoe.`,
    );
  }
  if (damaged) return 'damaged';
  return version === 0 && wasUsed ? 'missing' : undefined;
}

/** The file takes its name only once it has a header, so an empty one is never a new one. */
function create(file: string): void {
  withDraft(file, (draft) => {
    withDatabase(draft, {}, (database) => {
      // The file then shrinks when runs are deleted. It can only be chosen before the first table.
      database.pragma('auto_vacuum = FULL');
      database.pragma('journal_mode = WAL');
    });
    publish(draft, file);
  });
}

/** Opens a file that is known to be a library. `prepare` runs before checksums are kept. */
export function connect(
  file: string,
  prepare?: (database: Database.Database) => void,
): Database.Database {
  const database = new Database(file, { timeout: BUSY_WAIT_MS, fileMustExist: true });
  try {
    syncFully(database);
    database.pragma('journal_mode = WAL');
    database.pragma('temp_store = MEMORY');
    prepare?.(database);
    startChecksums(new Sql({ database }));
    return database;
  } catch (error) {
    database.close();
    throw error;
  }
}

export function openDatabase(
  file: string,
  migrations: string[],
  presence: Presence,
): Database.Database {
  const loss = findLoss(file, migrations);
  if (loss) {
    assertAlone(presence, `The library ${file} is ${loss} and must be recovered`);
    setAside(file, migrations, loss);
  }
  clearSuspicion(file);
  if (!existsSync(file)) create(file);
  return connect(file, (database) => {
    const version = versionOf(database);
    if (version > 0 && version < migrations.length) {
      assertAlone(presence, `The library ${file} must be upgraded`);
      backUp(file, migrations, `format-${version}`);
    }
    migrate(database, migrations);
  });
}
