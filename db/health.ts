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

const suspicionOf = (file: string): string => `${file}.suspect`;

/** Has the next start check every page, however large the library is. */
export function suspect(file: string): void {
  try {
    writeFileSync(suspicionOf(file), '');
  } catch {
    // The damage itself is being reported, and will be met again.
  }
}

export function isSuspect(file: string): boolean {
  return existsSync(suspicionOf(file));
}

export function clearSuspicion(file: string): void {
  rmSync(suspicionOf(file), { force: true });
}

export function isSound(database: Database.Database): boolean {
  return database.pragma('integrity_check(1)', { simple: true }) === 'ok';
}

/** Reads the schema, and if `thorough` every page. A version past `newest` is not read further. */
export function examine(file: string, newest: number, thorough: boolean): Health {
  const database = new Database(file, { readonly: true });
  let version = 0;
  try {
    version = versionOf(database);
    if (version > newest) return { version, damaged: false };
    const hasTables = database.prepare('SELECT 1 FROM sqlite_schema').get() !== undefined;
    // Tables without a version, or a version without tables, were not written by a migration.
    return { version, damaged: hasTables !== version > 0 || (thorough && !isSound(database)) };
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
