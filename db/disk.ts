// Making files outlive a power cut.
import fs from 'node:fs';
import path from 'node:path';
import type Database from 'better-sqlite3';

/** Has every commit reach the disk itself. On macOS a plain fsync stops at the drive's cache. */
export function syncFully(database: Database.Database): void {
  database.pragma('synchronous = FULL');
  database.pragma('fullfsync = ON');
  database.pragma('checkpoint_fullfsync = ON');
}

/** Node's fsync is F_FULLFSYNC on macOS. */
function flush(file: string, flags: string): void {
  const descriptor = fs.openSync(file, flags);
  try {
    fs.fsyncSync(descriptor);
  } finally {
    fs.closeSync(descriptor);
  }
}

/** Gives a finished file its name, once all of it is on the disk. */
export function publish(draft: string, file: string): void {
  flush(draft, 'r+');
  fs.renameSync(draft, file);
  // Windows cannot open a folder, and journals the new name by itself.
  if (process.platform !== 'win32') flush(path.dirname(file), 'r');
}
