// Copies of the library, in a folder beside it: one for each of the last few days of use, and one
// from before each migration.
import { randomUUID } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import Database from 'better-sqlite3';
import { isDamage, isSound, suspect } from './health.ts';
import { explainStorage } from './storage-error.ts';

const DAYS_KEPT = 3;

/** A draft that nobody has written to for this long was left by a process that died. */
const ABANDONED_MS = 600_000;

export interface Backup {
  file: string;
  madeMs: number;
}

const folderOf = (libraryFile: string): string => path.join(path.dirname(libraryFile), 'backups');

function filesIn(folder: string, extension: string): Backup[] {
  const names = fs.existsSync(folder) ? fs.readdirSync(folder) : [];
  return names
    .filter((name) => name.endsWith(extension))
    .flatMap((name) => {
      const file = path.join(folder, name);
      const madeMs = fs.statSync(file, { throwIfNoEntry: false })?.mtimeMs;
      return madeMs === undefined ? [] : { file, madeMs };
    })
    .sort((a, b) => b.madeMs - a.madeMs);
}

/** From the newest. */
export function listBackups(libraryFile: string): Backup[] {
  return filesIn(folderOf(libraryFile), '.sqlite');
}

function flush(file: string): void {
  const descriptor = fs.openSync(file, 'r+');
  try {
    fs.fsyncSync(descriptor);
  } finally {
    fs.closeSync(descriptor);
  }
}

/** A backup takes its name only when it is whole, and a damaged library is never copied. */
export function backUp(libraryFile: string, name: string): void {
  const folder = folderOf(libraryFile);
  const draft = path.join(folder, `${randomUUID()}.draft`);
  let source: Database.Database | undefined;
  try {
    fs.mkdirSync(folder, { recursive: true });
    for (const { file, madeMs } of filesIn(folder, '')) {
      const abandoned =
        path.basename(file).includes('.draft') && Date.now() - madeMs > ABANDONED_MS;
      if (abandoned) fs.rmSync(file, { force: true });
    }
    source = new Database(libraryFile, { readonly: true });
    if (!isSound(source)) throw new Database.SqliteError('It is damaged.', 'SQLITE_CORRUPT');
    source.prepare('VACUUM INTO ?').run(draft);
    flush(draft);
    fs.renameSync(draft, path.join(folder, `${name}.sqlite`));
  } catch (error) {
    if (isDamage(error)) suspect(libraryFile);
    throw explainStorage(error, 'The library could not be backed up');
  } finally {
    source?.close();
    if (fs.existsSync(draft)) fs.rmSync(draft);
  }
}

/** Makes or renews the backup of the day of `now`, and lets the oldest go. */
export function backUpDaily(libraryFile: string, now = new Date()): void {
  backUp(libraryFile, `daily-${now.toISOString().slice(0, 10)}`);
  const daily = listBackups(libraryFile).filter(({ file }) => /daily-[\d-]+\.sqlite$/.test(file));
  for (const { file } of daily.slice(DAYS_KEPT)) fs.rmSync(file, { force: true });
}
