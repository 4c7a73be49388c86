// Which processes have the library open. Each holds a lock on a file of its own. A process id would
// not do: ids are used again.
import { randomUUID } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, rmSync } from 'node:fs';
import path from 'node:path';
import type Database from 'better-sqlite3';
import { isLocked, lock } from './locks.ts';

const OPENING_LOCK = 'opening';

/** Long enough for another process to back up and migrate a large library. */
const LOCK_WAIT_MS = 120_000;

export class Presence {
  readonly id = randomUUID();
  private readonly folder: string;
  private held: Database.Database | undefined;

  constructor(libraryFolder: string) {
    this.folder = path.join(libraryFolder, 'locks');
  }

  /** Runs `open` while no other process is opening the library, and from then on counts as present. */
  enter<T>(open: () => T): T {
    mkdirSync(this.folder, { recursive: true, mode: 0o700 });
    const own = path.join(this.folder, this.id);
    const entering = !this.held;
    const openingLock = lock(path.join(this.folder, OPENING_LOCK), LOCK_WAIT_MS);
    try {
      for (const id of this.otherIds()) {
        if (!this.isPresent(id)) rmSync(path.join(this.folder, id), { force: true });
      }
      if (!existsSync(own)) this.leave();
      this.held ??= lock(own, LOCK_WAIT_MS);
      return open();
    } catch (error) {
      if (entering) this.leave();
      throw error;
    } finally {
      openingLock.close();
    }
  }

  leave(): void {
    if (!this.held) return;
    this.held.close();
    this.held = undefined;
    rmSync(path.join(this.folder, this.id), { force: true });
  }

  isPresent(id: string): boolean {
    return id === this.id ? this.held !== undefined : isLocked(path.join(this.folder, id));
  }

  isAlone(): boolean {
    return !this.otherIds().some((id) => this.isPresent(id));
  }

  private otherIds(): string[] {
    return readdirSync(this.folder, { withFileTypes: true })
      .filter((entry) => entry.isFile() && entry.name !== OPENING_LOCK && entry.name !== this.id)
      .map(({ name }) => name);
  }
}
