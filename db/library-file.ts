// The open library's hold on its file. SQLite goes on writing to a file that has been deleted or
// replaced, and all of that would be lost on closing. So each write is checked against the file that
// now has the name, and the library is written back there if need be.
import fs from 'node:fs';
import type Database from 'better-sqlite3';
import { copyLibrary, withDatabase, withDraft } from './backups.ts';
import type { Claims } from './claims.ts';
import { publish } from './disk.ts';
import { examine, isDamage, isQuickToRead, QUICK_BYTES, suspect } from './health.ts';
import { connect, openDatabase } from './open.ts';
import type { Presence } from './presence.ts';
import { setReplacementAside } from './recovery.ts';
import { Sql, type Connection } from './sql.ts';
import { explainStorage, StorageError } from './storage-error.ts';

const statOf = (file: string): fs.BigIntStats | undefined =>
  fs.statSync(file, { bigint: true, throwIfNoEntry: false });

/** Which file it is, whatever its name. Empty if there is none. */
const identityOf = (stats?: fs.BigIntStats): string => (stats ? `${stats.dev}:${stats.ino}` : '');

const stampOf = (stats?: fs.BigIntStats): string => `${stats?.size}:${stats?.mtimeNs}`;

/** Differs between libraries that hold different work. */
function fingerprintOf(database: Database.Database): string {
  const sql = new Sql({ database });
  return JSON.stringify(
    sql.hasTable('checksums') && sql.get('SELECT count(*), sum(crc) FROM checksums'),
  );
}

/** What stands under the library's name. */
interface FileStatus {
  main: string;
  wal: string;
  stamp: string;
}

export class LibraryFile implements Connection {
  database: Database.Database;
  /** Whether this process has changed the library. */
  written = false;
  /** How often the library has had to be put back under its name. */
  rescues = 0;
  private readonly file: string;
  private readonly migrations: string[];
  private readonly presence: Presence;
  private readonly claims: Claims;
  private known: FileStatus;

  constructor(file: string, migrations: string[], presence: Presence, claims: Claims) {
    this.file = file;
    this.migrations = migrations;
    this.presence = presence;
    this.claims = claims;
    this.database = presence.enter(() => {
      if (presence.isAlone()) claims.sweep();
      return openDatabase(file, migrations, presence);
    });
    this.known = this.look();
  }

  commit<T>(write: () => T): T {
    this.secure();
    const result = write();
    this.written = true;
    if (this.secure() === 'adopted') {
      throw new StorageError('The library could not be saved: its file was replaced. Try again.');
    }
    return result;
  }

  failed(error: unknown): void {
    if (isDamage(error)) suspect(this.file);
  }

  /** Makes sure that the file under the library's name holds what this process sees. */
  secure(): 'unchanged' | 'rewritten' | 'adopted' {
    try {
      if (this.isInPlace()) return 'unchanged';
      const outcome = this.presence.enter(() => this.rescue());
      this.rescues++;
      this.claims.renew();
      return outcome;
    } catch (error) {
      this.failed(error);
      throw explainStorage(error, `The library ${this.file} was changed from outside Backhoe`);
    }
  }

  /** Reads a small library into the cache, from which it can be rescued if its file is overwritten. */
  cacheAll(): void {
    if (!isQuickToRead(this.file)) return;
    this.database.pragma(`cache_size = ${-Math.ceil((1.25 * QUICK_BYTES) / 1024)}`);
    this.database.pragma('quick_check(1)');
  }

  close(): void {
    if (!this.database.open) return;
    try {
      this.secure();
    } catch {
      // Every write since has been refused, and the next start finds the loss and offers a backup.
    }
    this.database.close();
  }

  private look(): FileStatus {
    const main = statOf(this.file);
    const wal = identityOf(statOf(`${this.file}-wal`));
    return { main: identityOf(main), wal, stamp: stampOf(main) };
  }

  private isInPlace(): boolean {
    const now = this.look();
    if (now.main !== this.known.main || now.wal !== this.known.wal) return false;
    // A checkpoint changes the file too, so only reading it tells whether it was overwritten.
    if (now.stamp !== this.known.stamp && this.isOverwritten()) return false;
    this.known = now;
    return true;
  }

  private isOverwritten(): boolean {
    const { file, database } = this;
    if (statOf(file)?.size === 0n) return true;
    const { version, damaged } = examine(file, this.migrations, isQuickToRead(file));
    if (damaged || version !== this.migrations.length) return true;
    // This connection answers from its cache, and a new one from the file.
    const mark = database.pragma('data_version', { simple: true });
    const differs =
      fingerprintOf(database) !== withDatabase(file, { readonly: true }, fingerprintOf);
    return differs && mark === database.pragma('data_version', { simple: true });
  }

  private rescue(): 'rewritten' | 'adopted' {
    // Tells every other process that has the library open which file to go on with.
    const marker = `${this.file}.rewritten`;
    const found = this.look();
    const adopted =
      fs.existsSync(marker) && fs.readFileSync(marker, 'utf8') === this.replacementKey(found.main);
    if (!adopted) {
      withDraft(this.file, (draft) => {
        copyLibrary(this.database, draft, this.migrations);
        fs.writeFileSync(marker, this.replacementKey(identityOf(statOf(draft))));
        this.setOtherFilesAside(found);
        publish(draft, this.file);
      });
    }
    const database = connect(this.file);
    this.database.close();
    this.database = database;
    this.known = this.look();
    return adopted ? 'adopted' : 'rewritten';
  }

  /** Keeps any file that is not this library's own. */
  private setOtherFilesAside({ main, wal, stamp }: FileStatus): void {
    const { file, known } = this;
    const foreign =
      Boolean(statOf(file)?.size) &&
      (main !== known.main || (stamp !== known.stamp && wal === known.wal));
    // SQLite would apply this library's log to whatever file stands beside it.
    if (!foreign || wal === known.wal) {
      for (const suffix of ['-wal', '-shm']) fs.rmSync(file + suffix, { force: true });
    }
    if (foreign) setReplacementAside(file, this.migrations);
  }

  private replacementKey(identity: string): string {
    return `${this.known.main} > ${identity}`;
  }
}
