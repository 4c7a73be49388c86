// The connection that every store shares. A failure of the disk comes out as a `StorageError`.
import type Database from 'better-sqlite3';
import { explainStorage } from './storage-error.ts';

type Parameter = string | number | Uint8Array | null;

const READ_FAILED = 'The library could not be read';
const WRITE_FAILED = 'The library could not be saved';

export interface Connection {
  /** May be another one after a write. */
  readonly database: Database.Database;
  /** Runs each write that is not part of a larger one. */
  commit?<T>(write: () => T): T;
  /** Hears of each failure. */
  failed?(error: unknown): void;
}

export class Sql {
  private readonly connection: Connection;
  private readonly statements = new Map<string, Database.Statement>();

  constructor(connection: Connection) {
    this.connection = connection;
  }

  all<Row>(query: string, ...parameters: Parameter[]): Row[] {
    return this.guard(READ_FAILED, () => this.prepare(query).all(...parameters) as Row[]);
  }

  get<Row>(query: string, ...parameters: Parameter[]): Row | undefined {
    return this.guard(READ_FAILED, () => this.prepare(query).get(...parameters) as Row | undefined);
  }

  hasTable(name: string): boolean {
    const query = "SELECT 1 FROM main.sqlite_schema WHERE type = 'table' AND name = ?";
    return this.get(query, name) !== undefined;
  }

  /** Gives the number of rows changed. */
  run(query: string, ...parameters: Parameter[]): number {
    return this.write(() => this.prepare(query).run(...parameters).changes);
  }

  /** For a statement that has no parameters and is not worth keeping. */
  execute(statement: string): void {
    this.write(() => this.connection.database.exec(statement));
  }

  /** Stores all that `work` does, or none of it. Transactions may nest. */
  transaction<T>(work: () => T): T {
    // Taking the write lock first lets SQLite wait for another process, where otherwise it fails.
    return this.write(() => this.connection.database.transaction(work).immediate());
  }

  defineFunction(name: string, compute: (bytes: Uint8Array) => string | number): void {
    this.connection.database.function(name, { deterministic: true }, compute);
  }

  private prepare(query: string): Database.Statement {
    const { database } = this.connection;
    const kept = this.statements.get(query);
    const statement = kept?.database === database ? kept : database.prepare(query);
    this.statements.set(query, statement);
    return statement;
  }

  private write<T>(work: () => T): T {
    const { connection } = this;
    return this.guard(WRITE_FAILED, () =>
      connection.commit && !connection.database.inTransaction ? connection.commit(work) : work(),
    );
  }

  private guard<T>(failure: string, work: () => T): T {
    try {
      return work();
    } catch (error) {
      this.connection.failed?.(error);
      throw explainStorage(error, failure);
    }
  }
}
