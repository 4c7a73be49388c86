// Which runs and attempts are live, so that another process does not delete them or take them over.
// A claim is a lock, so it needs no room on the disk and ends with its process.
import { createHash } from 'node:crypto';
import { mkdirSync, rmSync } from 'node:fs';
import path from 'node:path';
import type Database from 'better-sqlite3';
import { InputError, quote } from '../src-main/model/errors.ts';
import { isLocked, lock } from './locks.ts';
import { errorCode, explainStorage } from './storage-error.ts';

/** Long enough to outlast another process's look at the lock. */
const WAIT_MS = 200;

const taken = (name: string): InputError =>
  new InputError('', `${quote(name)} is live in another Backhoe. Stop it there first.`);

export class Claims {
  private readonly folder: string;
  private readonly held = new Map<string, Database.Database>();

  constructor(libraryFolder: string) {
    this.folder = path.join(libraryFolder, 'locks', 'live');
  }

  /** Claims an item until it is released. Refuses one that another process holds. */
  hold(id: string, name: string): void {
    if (this.held.has(id)) return;
    try {
      mkdirSync(this.folder, { recursive: true });
      this.held.set(id, lock(this.fileOf(id), WAIT_MS));
    } catch (error) {
      if (errorCode(error) === 'SQLITE_BUSY') throw taken(name);
      throw explainStorage(error, 'The library could not be saved');
    }
  }

  release(id: string): void {
    const holder = this.held.get(id);
    if (!holder) return;
    this.held.delete(id);
    holder.close();
    rmSync(this.fileOf(id), { force: true });
  }

  isHeldElsewhere(id: string): boolean {
    return !this.held.has(id) && isLocked(this.fileOf(id));
  }

  /** Refuses an item that another process holds. */
  assertFree(id: string, name: string): void {
    if (this.isHeldElsewhere(id)) throw taken(name);
  }

  /** Takes the same locks again, for when their files may have been deleted. */
  renew(): void {
    for (const id of [...this.held.keys()]) {
      this.release(id);
      this.hold(id, id);
    }
  }

  /** Removes the files of claims whose processes died. Only safe with no other process present. */
  sweep(): void {
    rmSync(this.folder, { recursive: true, force: true });
  }

  close(): void {
    for (const id of [...this.held.keys()]) this.release(id);
  }

  private fileOf(id: string): string {
    return path.join(this.folder, createHash('sha256').update(id).digest('hex').slice(0, 32));
  }
}
