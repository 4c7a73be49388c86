// Brings a library up to date. Its version is the number of the last migration that it has had.
import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import type Database from 'better-sqlite3';
import { renewChecksumsAround } from './cells.ts';
import { Sql } from './sql.ts';

/** The build copies the folder to the same place beside the bundle. */
export const MIGRATIONS_FOLDER = path.join(import.meta.dirname, 'migrations');

/** The text of 001-name.sql, 002-name.sql and so on. */
export function readMigrations(folder: string): string[] {
  const files = readdirSync(folder).filter((file) => file.endsWith('.sql'));
  return files.sort().map((file, index) => {
    if (parseInt(file, 10) !== index + 1) throw new Error(`${file} should be number ${index + 1}.`);
    return readFileSync(path.join(folder, file), 'utf8');
  });
}

export function versionOf(database: Database.Database): number {
  return database.pragma('user_version', { simple: true }) as number;
}

/** Each migration commits together with the new version, so none is half done or done twice. */
export function migrate(database: Database.Database, migrations: string[]): void {
  const step = database.transaction(() => {
    // Read again under the lock: another process may have been here first.
    const version = versionOf(database);
    if (version >= migrations.length) return;
    renewChecksumsAround(new Sql({ database }), () => database.exec(migrations[version]));
    database.pragma(`user_version = ${version + 1}`);
  });
  while (versionOf(database) < migrations.length) step.immediate();
}
