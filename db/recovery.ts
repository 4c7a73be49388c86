// What happens to a library that is damaged as a whole: it moves to a folder of its own with the
// last good backup, and a new one begins. The user then chooses whether to bring the backup in.
import fs from 'node:fs';
import path from 'node:path';
import { InputError } from '../src-main/model/errors.ts';
import { backupAt, listCopies, withMigrated, type Backup } from './backups.ts';
import { withoutChecksums } from './checksums.ts';
import { clearSuspicion, examine } from './health.ts';
import type { Sql } from './sql.ts';
import { explainStorage } from './storage-error.ts';

const PREFIX = 'damaged-';
const BACKUP = 'last-backup.sqlite';
/** Stands until the user has answered, so that the offer outlives a restart. It holds the cause. */
const UNANSWERED = 'unanswered';

const CAUSES = ['damaged', 'missing', 'replaced'] as const;

export interface Recovery {
  /**
   * The library was damaged, or missing or empty, and a new one was begun. Or another file took its
   * place while it was open: the library was then kept, and that file is the backup on offer.
   */
  cause: (typeof CAUSES)[number];
  /** Where what was set aside now is. */
  folder: string;
  /** When the backup on offer was made. Null when there is none. */
  backupMs: number | null;
}

function isRestorable(file: string, migrations: string[]): boolean {
  const { version, damaged } = examine(file, migrations, true);
  return !damaged && version > 0 && version <= migrations.length;
}

/** Moves the library's files to a new folder, and gives that folder. */
function moveAside(libraryFile: string, cause: Recovery['cause']): string {
  const day = new Date().toISOString().slice(0, 19).replaceAll(':', '');
  const folder = fs.mkdtempSync(path.join(path.dirname(libraryFile), `${PREFIX}${day}-`));
  fs.writeFileSync(path.join(folder, UNANSWERED), cause);
  for (const file of ['-wal', '-shm', '-journal', ''].map((suffix) => libraryFile + suffix)) {
    if (fs.existsSync(file)) fs.renameSync(file, path.join(folder, path.basename(file)));
  }
  clearSuspicion(libraryFile);
  return folder;
}

export function setAside(
  libraryFile: string,
  migrations: string[],
  cause: 'damaged' | 'missing',
): void {
  const backup = listCopies(libraryFile).find(({ file }) => isRestorable(file, migrations));
  const folder = moveAside(libraryFile, cause);
  // Moved, so that the new library's own backups cannot push it out.
  if (backup) fs.renameSync(backup.file, path.join(folder, BACKUP));
}

/** Sets aside a file that has taken the open library's place, and offers it if it is a library. */
export function setReplacementAside(libraryFile: string, migrations: string[]): void {
  const folder = moveAside(libraryFile, 'replaced');
  const moved = path.join(folder, path.basename(libraryFile));
  if (!isRestorable(moved, migrations)) return;
  for (const suffix of ['-wal', ''].filter((each) => fs.existsSync(moved + each))) {
    fs.renameSync(moved + suffix, path.join(folder, BACKUP + suffix));
  }
}

function foldersAside(libraryFolder: string): string[] {
  const names = fs.existsSync(libraryFolder) ? fs.readdirSync(libraryFolder) : [];
  return names
    .filter((name) => name.startsWith(PREFIX))
    .sort()
    .map((name) => path.join(libraryFolder, name));
}

/** The backups that have been offered. */
export function backupsAside(libraryFolder: string): Backup[] {
  return foldersAside(libraryFolder).flatMap((folder) => backupAt(path.join(folder, BACKUP)));
}

/** The earliest loss that the user has not yet answered. */
export function pendingRecovery(libraryFolder: string): Recovery | undefined {
  const folder = foldersAside(libraryFolder).find((each) =>
    fs.existsSync(path.join(each, UNANSWERED)),
  );
  if (folder === undefined) return undefined;
  const written = fs.readFileSync(path.join(folder, UNANSWERED), 'utf8');
  const cause = CAUSES.find((each) => each === written) ?? 'damaged';
  return { cause, folder, backupMs: backupAt(path.join(folder, BACKUP))[0]?.madeMs ?? null };
}

const quoted = (name: string): string => `"${name.replaceAll('"', '""')}"`;

export class RecoveryOffer {
  private readonly sql: Sql;
  private readonly libraryFile: string;
  private readonly migrations: string[];

  constructor(sql: Sql, libraryFile: string, migrations: string[]) {
    this.sql = sql;
    this.libraryFile = libraryFile;
    this.migrations = migrations;
  }

  pending(): Recovery | undefined {
    return pendingRecovery(path.dirname(this.libraryFile));
  }

  /** Ends the offer. The files stay where they are. */
  decline(): void {
    const recovery = this.pending();
    if (recovery) fs.rmSync(path.join(recovery.folder, UNANSWERED));
  }

  /** Adds what the backup holds to the library, which keeps whatever has been made since. */
  accept(): void {
    const recovery = this.pending();
    if (!recovery?.backupMs) throw new InputError('', 'There is no backup to restore.');
    const backup = path.join(recovery.folder, BACKUP);
    try {
      withMigrated(this.libraryFile, backup, this.migrations, (file) => this.merge(file));
    } catch (error) {
      throw explainStorage(error, 'The backup could not be restored');
    }
    this.decline();
  }

  private merge(file: string): void {
    const { sql } = this;
    sql.run('ATTACH ? AS backup', file);
    try {
      const tables = sql.all<{ name: string }>(
        "SELECT name FROM backup.sqlite_schema WHERE type = 'table' AND name NOT LIKE 'sqlite%'",
      );
      withoutChecksums(sql, () => {
        sql.execute('PRAGMA defer_foreign_keys = ON');
        for (const table of tables.map(({ name }) => quoted(name))) {
          sql.execute(`INSERT OR IGNORE INTO main.${table} SELECT * FROM backup.${table}`);
        }
      });
    } finally {
      sql.execute('DETACH backup');
    }
  }
}
