// Whether a library file is sound, found out without writing to it.
import { existsSync, rmSync, statSync, writeFileSync } from 'node:fs';
import Database from 'better-sqlite3';
import { versionOf } from './migrate.ts';
import { errorCode } from './storage-error.ts';

/** Up to this size, reading or copying the whole library takes a fraction of a second. */
export const QUICK_BYTES = 32e6;

export interface Health {
  version: number;
  damaged: boolean;
}

export function isDamage(error: unknown): boolean {
  return /^SQLITE_(CORRUPT|NOTADB)/.test(errorCode(error));
}

export function isQuickToRead(file: string): boolean {
  return statSync(file).size <= QUICK_BYTES;
}

const suspectMarkerOf = (file: string): string => `${file}.suspect`;

/** Has the next start check every page, however large the library is. */
export function suspect(file: string): void {
  try {
    writeFileSync(suspectMarkerOf(file), '');
  } catch {
    // The damage itself is being reported, and will be met again.
  }
}

export function isSuspect(file: string): boolean {
  return existsSync(suspectMarkerOf(file));
}

export function clearSuspicion(file: string): void {
  rmSync(suspectMarkerOf(file), { force: true });
}

export function isSound(database: Database.Database): boolean {
  return database.pragma('integrity_check(1)', { simple: true }) === 'ok';
}

function definitionsIn(database: Database.Database): string[] {
  const texts = database.prepare('SELECT sql FROM sqlite_schema WHERE sql IS NOT NULL').pluck();
  return (texts.all() as string[]).map((text) => text.replace(/--.*|\s/g, ''));
}

/** A bad byte in a column's name leaves a schema that SQLite finds nothing wrong with. */
function hasSchemaOf(database: Database.Database, migrations: string[]): boolean {
  const model = new Database(':memory:');
  try {
    const found = new Set(definitionsIn(database));
    return definitionsIn(model.exec(migrations.join(';\n'))).every((text) => found.has(text));
  } finally {
    model.close();
  }
}

/** Reads the schema, and if `thorough` every page. A format that is too new is not read further. */
export function examine(file: string, migrations: string[], thorough: boolean): Health {
  const database = new Database(file, { readonly: true });
  let version = 0;
  try {
    version = versionOf(database);
    if (version > migrations.length) return { version, damaged: false };
    const hasTables = database.prepare('SELECT 1 FROM sqlite_schema').get() !== undefined;
    // Tables without a version, or a version without tables, were not written by a migration.
    const wellFormed =
      hasTables === version > 0 && hasSchemaOf(database, migrations.slice(0, version));
    return { version, damaged: !wellFormed || (thorough && !isSound(database)) };
  } catch (error) {
    // A process died while creating the file. Opening it for writing rolls that back.
    if (errorCode(error) === 'SQLITE_READONLY_ROLLBACK') return { version, damaged: false };
    // Damage to the header or the schema's text comes as a plain error.
    if (isDamage(error) || errorCode(error) === 'SQLITE_ERROR') return { version, damaged: true };
    throw error;
  } finally {
    database.close();
  }
}
