// The user's library: one SQLite file, and a store for each kind of thing in it.
import path from 'node:path';
import type Database from 'better-sqlite3';
import { AttemptStore } from './attempts.ts';
import { BuiltIns } from './built-ins.ts';
import { DrillStore } from './drills.ts';
import { MIGRATIONS_FOLDER, readMigrations } from './migrate.ts';
import { openDatabase } from './open.ts';
import { Presence } from './presence.ts';
import { RecoveryOffer } from './recovery.ts';
import { RunStore } from './runs.ts';
import { ScenarioStore } from './scenarios.ts';
import { SettingStore } from './settings.ts';
import { Sql } from './sql.ts';
import { explainStorage } from './storage-error.ts';
import { SubmissionStore } from './submissions.ts';
import { TraineeStore } from './trainees.ts';

export class Library {
  readonly folder: string;
  readonly file: string;
  readonly sql: Sql;
  readonly scenarios: ScenarioStore;
  readonly runs: RunStore;
  readonly drills: DrillStore;
  readonly trainees: TraineeStore;
  readonly attempts: AttemptStore;
  readonly submissions: SubmissionStore;
  readonly settings: SettingStore;
  readonly recovery: RecoveryOffer;
  private readonly presence: Presence;
  private readonly database: Database.Database;

  constructor(
    folder: string,
    builtInFolder: string,
    migrations = readMigrations(MIGRATIONS_FOLDER),
  ) {
    this.folder = folder;
    this.file = path.join(folder, 'library.sqlite');
    this.presence = new Presence(folder);
    try {
      this.database = this.presence.enter(() => openDatabase(this.file, migrations, this.presence));
    } catch (error) {
      throw explainStorage(error, `The library ${this.file} could not be opened`);
    }
    this.sql = new Sql(this.database);
    this.scenarios = new ScenarioStore(this.sql, new BuiltIns(builtInFolder));
    this.runs = new RunStore(this.sql, this.presence);
    this.drills = new DrillStore(this.sql);
    this.trainees = new TraineeStore(this.sql);
    this.attempts = new AttemptStore(this.sql);
    this.submissions = new SubmissionStore(this.sql);
    this.settings = new SettingStore(this.sql);
    this.recovery = new RecoveryOffer(this.sql, folder, migrations);
  }

  /** Differs after any other process has written. */
  othersChangeMark(): number {
    return this.sql.get<{ data_version: number }>('PRAGMA data_version')?.data_version ?? 0;
  }

  close(): void {
    this.database.close();
    this.presence.leave();
  }
}
