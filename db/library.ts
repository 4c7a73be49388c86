// The user's library: one SQLite file, and a store for each kind of thing in it.
import { mkdirSync } from 'node:fs';
import path from 'node:path';
import Database from 'better-sqlite3';
import { BuiltIns } from './built-ins.ts';
import { migrate, MIGRATIONS_FOLDER, readMigrations } from './migrate.ts';
import { RunStore } from './runs.ts';
import { ScenarioStore } from './scenarios.ts';
import { SettingStore } from './settings.ts';
import { Sql } from './sql.ts';

export class Library {
  readonly folder: string;
  readonly sql: Sql;
  readonly scenarios: ScenarioStore;
  readonly runs: RunStore;
  readonly settings: SettingStore;
  private readonly database: Database.Database;

  constructor(folder: string, builtInFolder: string) {
    this.folder = folder;
    mkdirSync(folder, { recursive: true });
    this.database = new Database(path.join(folder, 'library.sqlite'));
    this.database.pragma('journal_mode = WAL');
    migrate(this.database, readMigrations(MIGRATIONS_FOLDER));
    this.sql = new Sql(this.database);
    this.scenarios = new ScenarioStore(this.sql, new BuiltIns(builtInFolder));
    this.runs = new RunStore(this.sql);
    this.settings = new SettingStore(this.sql);
  }

  close(): void {
    this.database.close();
  }
}
