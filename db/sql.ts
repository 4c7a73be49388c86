// The connection that every store shares.
import type Database from 'better-sqlite3';

type Parameter = string | number | Uint8Array | null;

export class Sql {
  private readonly database: Database.Database;
  private readonly statements = new Map<string, Database.Statement>();

  constructor(database: Database.Database) {
    this.database = database;
  }

  all<Row>(query: string, ...parameters: Parameter[]): Row[] {
    return this.prepare(query).all(...parameters) as Row[];
  }

  get<Row>(query: string, ...parameters: Parameter[]): Row | undefined {
    return this.prepare(query).get(...parameters) as Row | undefined;
  }

  /** Gives the number of rows changed. */
  run(query: string, ...parameters: Parameter[]): number {
    return this.prepare(query).run(...parameters).changes;
  }

  /** Stores all that `work` does, or none of it. Transactions may nest. */
  transaction<T>(work: () => T): T {
    // Taking the write lock first lets SQLite wait for another process, where otherwise it fails.
    return this.database.transaction(work).immediate();
  }

  private prepare(query: string): Database.Statement {
    const statement = this.statements.get(query) ?? this.database.prepare(query);
    this.statements.set(query, statement);
    return statement;
  }
}
