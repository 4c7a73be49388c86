// The connection that every store shares. A failure of the disk comes out as a `StorageError`.
import type Database from 'better-sqlite3';
import { isDamage, suspect } from './health.ts';
import { explainStorage } from './storage-error.ts';

type Parameter = string | number | Uint8Array | null;

const READ_FAILED = 'The library could not be read';
const WRITE_FAILED = 'The library could not be saved';

export class Sql {
  private readonly database: Database.Database;
  private readonly statements = new Map<string, Database.Statement>();

  constructor(database: Database.Database) {
    this.database = database;
  }

  all<Row>(query: string, ...parameters: Parameter[]): Row[] {
    return this.guard(READ_FAILED, () => this.prepare(query).all(...parameters) as Row[]);
  }

  get<Row>(query: string, ...parameters: Parameter[]): Row | undefined {
    return this.guard(READ_FAILED, () => this.prepare(query).get(...parameters) as Row | undefined);
  }

  /** Gives the number of rows changed. */
  run(query: string, ...parameters: Parameter[]): number {
    return this.guard(WRITE_FAILED, () => this.prepare(query).run(...parameters).changes);
  }

  /** For a statement that has no parameters and is not worth keeping. */
  execute(statement: string): void {
    this.guard(WRITE_FAILED, () => this.database.exec(statement));
  }

  /** Stores all that `work` does, or none of it. Transactions may nest. */
  transaction<T>(work: () => T): T {
    // Taking the write lock first lets SQLite wait for another process, where otherwise it fails.
    return this.guard(WRITE_FAILED, () => this.database.transaction(work).immediate());
  }

  private prepare(query: string): Database.Statement {
    const statement = this.statements.get(query) ?? this.database.prepare(query);
    this.statements.set(query, statement);
    return statement;
  }

  private guard<T>(failure: string, work: () => T): T {
    try {
      return work();
    } catch (error) {
      if (isDamage(error)) suspect(this.database.name);
      throw explainStorage(error, failure);
    }
  }
}
