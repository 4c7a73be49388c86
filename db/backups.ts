// Copies of the library, in a folder beside it: one for each of the last few days of use, and one
// from before each migration. Only a copy that has been checked value by value goes there.
import { randomUUID } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import Database from 'better-sqlite3';
import { damagedCells } from './cells.ts';
import { publish, syncFully } from './disk.ts';
import { examine, isDamage, isSound, suspect } from './health.ts';
import { migrate, MIGRATIONS_FOLDER, readMigrations, versionOf } from './migrate.ts';
import { Sql } from './sql.ts';
import { explainStorage } from './storage-error.ts';

const DAYS_KEPT = 3;
const DAILY = /daily-([\d-]+)\.sqlite$/;

/** A draft that nobody has written to for this long was left by a process that died. */
const ABANDONED_MS = 600_000;

/** In the quarantine, what stands in for the daily backup while any item is damaged. */
const LATEST = 'latest';

export interface Backup {
  file: string;
  madeMs: number;
  /** The library's format in this copy. */
  version: number;
}

const folderOf = (libraryFile: string): string => path.join(path.dirname(libraryFile), 'backups');

/** For copies that hold a damaged item, and for the values that a repair replaced. */
export const quarantineOf = (libraryFile: string): string =>
  path.join(path.dirname(libraryFile), 'quarantine');

/** Copying the folder resets its files' times, so a copy's format and its name count first. */
export const newestFirst = (a: Backup, b: Backup): number =>
  b.version - a.version || b.madeMs - a.madeMs;

const modifiedMs = (file: string): number | undefined =>
  fs.statSync(file, { throwIfNoEntry: false })?.mtimeMs;

/** 0 for a file that cannot be read. */
function versionOfCopy(file: string): number {
  try {
    return withDatabase(file, { readonly: true }, versionOf);
  } catch {
    return 0;
  }
}

export function backupAt(file: string): Backup[] {
  const writtenMs = modifiedMs(file);
  if (writtenMs === undefined) return [];
  const day = DAILY.exec(file)?.[1];
  const madeMs = Math.min(writtenMs, Date.parse(`${day}T23:59:59.999Z`) || Infinity);
  return [{ file, madeMs, version: versionOfCopy(file) }];
}

function filesIn(folder: string): string[] {
  const names = fs.existsSync(folder) ? fs.readdirSync(folder) : [];
  return names.map((name) => path.join(folder, name));
}

function copiesIn(folder: string): Backup[] {
  return filesIn(folder)
    .filter((file) => file.endsWith('.sqlite'))
    .flatMap(backupAt)
    .sort(newestFirst);
}

/** From the newest. */
export function listBackups(libraryFile: string): Backup[] {
  return copiesIn(folderOf(libraryFile));
}

/** The backups and the copies in quarantine, from the newest. */
export function listCopies(libraryFile: string): Backup[] {
  const quarantined = copiesIn(quarantineOf(libraryFile));
  return [...listBackups(libraryFile), ...quarantined].sort(newestFirst);
}

/** Gives `work` a name for a file to build, and removes what it leaves under that name. */
export function withDraft<T>(libraryFile: string, work: (draft: string) => T): T {
  const folder = folderOf(libraryFile);
  fs.mkdirSync(folder, { recursive: true });
  for (const file of filesIn(folder).filter((each) => path.basename(each).includes('.draft'))) {
    if (Date.now() - (modifiedMs(file) ?? 0) > ABANDONED_MS) fs.rmSync(file, { force: true });
  }
  const draft = path.join(folder, `${randomUUID()}.draft`);
  try {
    return work(draft);
  } finally {
    for (const suffix of ['', '-wal', '-shm']) fs.rmSync(draft + suffix, { force: true });
  }
}

export function withDatabase<T>(
  file: string,
  options: Database.Options,
  work: (database: Database.Database) => T,
): T {
  const database = new Database(file, options);
  try {
    return work(database);
  } finally {
    database.close();
  }
}

/** Gives `work` a backup in today's format. The backup itself is not changed. */
export function withMigrated<T>(
  libraryFile: string,
  backupFile: string,
  migrations: string[],
  work: (file: string) => T,
): T {
  const version = withDatabase(backupFile, { readonly: true }, versionOf);
  if (version >= migrations.length) return work(backupFile);
  return withDraft(libraryFile, (draft) => {
    fs.copyFileSync(backupFile, draft);
    withDatabase(draft, {}, (database) => migrate(database, migrations));
    return work(draft);
  });
}

/** Copies what a connection sees, and fails unless that is a library whose every page is sound. */
export function copyLibrary(source: Database.Database, draft: string, migrations: string[]): void {
  if (versionOf(source) > 0 && isSound(source)) {
    source.prepare('VACUUM INTO ?').run(draft);
    if (!examine(draft, migrations, false).damaged) return;
  }
  throw new Database.SqliteError('It is damaged.', 'SQLITE_CORRUPT');
}

function holdsDamage(database: Database.Database): boolean {
  // An older format has no checksums, and its values are checked by reading them.
  const sql = new Sql({ database });
  if (!sql.hasTable('checksums')) {
    sql.execute('CREATE TEMP TABLE checksums (table_name, row_key, column_name, crc, digest)');
  }
  return !damagedCells(sql).next().done;
}

/**
 * A backup takes its name only when it is whole and checked. A copy that holds a damaged item goes
 * to the quarantine instead, and then this gives false.
 */
export function backUp(
  libraryFile: string,
  migrations: string[],
  name: string,
  nameInQuarantine = name,
): boolean {
  try {
    return withDraft(libraryFile, (draft) => {
      withDatabase(libraryFile, { readonly: true }, (source) => {
        syncFully(source);
        copyLibrary(source, draft, migrations);
      });
      const sound = !withDatabase(draft, { readonly: true }, holdsDamage);
      const folder = sound ? folderOf(libraryFile) : quarantineOf(libraryFile);
      fs.mkdirSync(folder, { recursive: true });
      publish(draft, path.join(folder, `${sound ? name : nameInQuarantine}.sqlite`));
      return sound;
    });
  } catch (error) {
    if (isDamage(error)) suspect(libraryFile);
    throw explainStorage(error, 'The library could not be backed up');
  }
}

/** Makes or renews the backup of the day of `now`, and lets the oldest go. False as in `backUp`. */
export function backUpDaily(libraryFile: string, now = new Date()): boolean {
  const name = `daily-${now.toISOString().slice(0, 10)}`;
  if (!backUp(libraryFile, readMigrations(MIGRATIONS_FOLDER), name, LATEST)) return false;
  const daily = listBackups(libraryFile).filter(({ file }) => DAILY.test(file));
  for (const { file } of daily.slice(DAYS_KEPT)) fs.rmSync(file, { force: true });
  fs.rmSync(path.join(quarantineOf(libraryFile), `${LATEST}.sqlite`), { force: true });
  return true;
}
