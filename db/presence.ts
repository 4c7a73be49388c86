// Which processes have the library open. Each holds a lock on a file of its own, which the system
// lets go however the process ends. A process id would not do: ids are used again.
import { randomUUID } from 'node:crypto';
import { mkdirSync, readdirSync, rmSync } from 'node:fs';
import path from 'node:path';
import Database from 'better-sqlite3';
import { errorCode } from './storage-error.ts';

const DOOR = 'opening';

/** Long enough for another process to back up and migrate a large library. */
const DOOR_WAIT_MS = 120_000;

/** Node has no file locks, so this borrows SQLite's, on a database that stays empty. */
function lock(file: string, waitMs: number): Database.Database {
  const holder = new Database(file, { timeout: waitMs });
  try {
    holder.pragma('journal_mode = MEMORY');
    return holder.exec('BEGIN EXCLUSIVE');
  } catch (error) {
    holder.close();
    throw error;
  }
}

export class Presence {
  readonly id = randomUUID();
  private readonly folder: string;
  private held: Database.Database | undefined;

  constructor(libraryFolder: string) {
    this.folder = path.join(libraryFolder, 'locks');
  }

  /** Runs `open` while no other process is opening the library, and then counts as present. */
  enter<T>(open: () => T): T {
    mkdirSync(this.folder, { recursive: true, mode: 0o700 });
    const door = lock(path.join(this.folder, DOOR), DOOR_WAIT_MS);
    try {
      for (const id of this.otherIds()) {
        if (!this.isPresent(id)) rmSync(path.join(this.folder, id), { force: true });
      }
      this.held = lock(path.join(this.folder, this.id), DOOR_WAIT_MS);
      return open();
    } catch (error) {
      this.leave();
      throw error;
    } finally {
      door.close();
    }
  }

  leave(): void {
    if (!this.held) return;
    this.held.close();
    this.held = undefined;
    rmSync(path.join(this.folder, this.id), { force: true });
  }

  isPresent(id: string): boolean {
    if (id === this.id) return this.held !== undefined;
    let probe: Database.Database | undefined;
    try {
      probe = new Database(path.join(this.folder, id), { readonly: true, timeout: 0 });
      probe.pragma('schema_version');
      return false;
    } catch (error) {
      return errorCode(error) === 'SQLITE_BUSY';
    } finally {
      probe?.close();
    }
  }

  isAlone(): boolean {
    return !this.otherIds().some((id) => this.isPresent(id));
  }

  private otherIds(): string[] {
    return readdirSync(this.folder).filter((name) => name !== DOOR && name !== this.id);
  }
}
