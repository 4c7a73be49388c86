// What happens to a damaged library: it moves to a folder of its own with a copy of the last good
// backup, and a new one begins. The user then chooses whether to bring the backup in.
import fs from 'node:fs';
import path from 'node:path';
import Database from 'better-sqlite3';
import { InputError } from '../src-main/model/errors.ts';
import { listBackups } from './backups.ts';
import { clearSuspicion, examine } from './health.ts';
import { migrate } from './migrate.ts';
import type { Sql } from './sql.ts';
import { explainStorage } from './storage-error.ts';

const PREFIX = 'damaged-';
const BACKUP = 'last-backup.sqlite';
/** An empty file that stands until the user has answered, so that the offer outlives a restart. */
const UNANSWERED = 'unanswered';

export interface Recovery {
  /** Where the damaged library now is. */
  folder: string;
  /** When the backup on offer was made. Null when there is none. */
  backupMs: number | null;
}

export function setAside(libraryFile: string, newestVersion: number): void {
  const day = new Date().toISOString().slice(0, 19).replaceAll(':', '');
  const folder = fs.mkdtempSync(path.join(path.dirname(libraryFile), `${PREFIX}${day}-`));
  const backup = listBackups(libraryFile).find(({ file }) => {
    const { version, damaged } = examine(file, newestVersion, true);
    return !damaged && version > 0 && version <= newestVersion;
  });
  fs.writeFileSync(path.join(folder, UNANSWERED), '');
  // Moved, so that the new library's own backups cannot push it out.
  if (backup) fs.renameSync(backup.file, path.join(folder, BACKUP));
  for (const file of ['-wal', '-shm', '-journal', ''].map((suffix) => libraryFile + suffix)) {
    if (fs.existsSync(file)) fs.renameSync(file, path.join(folder, path.basename(file)));
  }
  clearSuspicion(libraryFile);
}

const quoted = (name: string): string => `"${name.replaceAll('"', '""')}"`;

export class RecoveryOffer {
  private readonly sql: Sql;
  private readonly libraryFolder: string;
  private readonly migrations: string[];

  constructor(sql: Sql, libraryFolder: string, migrations: string[]) {
    this.sql = sql;
    this.libraryFolder = libraryFolder;
    this.migrations = migrations;
  }

  /** The earliest loss that the user has not yet answered. */
  pending(): Recovery | undefined {
    const folder = fs
      .readdirSync(this.libraryFolder)
      .filter((name) => name.startsWith(PREFIX))
      .sort()
      .map((name) => path.join(this.libraryFolder, name))
      .find((each) => fs.existsSync(path.join(each, UNANSWERED)));
    if (folder === undefined) return undefined;
    const backup = fs.statSync(path.join(folder, BACKUP), { throwIfNoEntry: false });
    return { folder, backupMs: backup?.mtimeMs ?? null };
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
    const copy = path.join(recovery.folder, 'restoring.sqlite');
    try {
      fs.copyFileSync(path.join(recovery.folder, BACKUP), copy);
      const database = new Database(copy);
      try {
        migrate(database, this.migrations);
      } finally {
        database.close();
      }
      this.merge(copy);
    } catch (error) {
      throw explainStorage(error, 'The backup could not be restored');
    } finally {
      fs.rmSync(copy, { force: true });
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
      sql.transaction(() => {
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
