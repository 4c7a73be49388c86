// The user's library: one SQLite file, and a store for each kind of thing in it.
import path from 'node:path';
import { AttemptStore } from './attempts.ts';
import { BuiltIns } from './built-ins.ts';
import { Claims } from './claims.ts';
import { Damage } from './damage.ts';
import { DrillStore } from './drills.ts';
import { LibraryFile } from './library-file.ts';
import { MIGRATIONS_FOLDER, readMigrations } from './migrate.ts';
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
  readonly damage: Damage;
  readonly claims: Claims;
  readonly storage: LibraryFile;
  private readonly presence: Presence;

  constructor(
    folder: string,
    builtInFolder: string,
    migrations = readMigrations(MIGRATIONS_FOLDER),
  ) {
    this.folder = folder;
    this.file = path.join(folder, 'library.sqlite');
    this.presence = new Presence(folder);
    this.claims = new Claims(folder);
    try {
      this.storage = new LibraryFile(this.file, migrations, this.presence, this.claims);
    } catch (error) {
      throw explainStorage(error, `The library ${this.file} could not be opened`);
    }
    this.sql = new Sql(this.storage);
    this.scenarios = new ScenarioStore(this.sql, new BuiltIns(builtInFolder));
    this.runs = new RunStore(this.sql, this.presence, this.claims);
    this.drills = new DrillStore(this.sql);
    this.trainees = new TraineeStore(this.sql);
    this.attempts = new AttemptStore(this.sql);
    this.submissions = new SubmissionStore(this.sql);
    this.settings = new SettingStore(this.sql);
    this.recovery = new RecoveryOffer(this.sql, this.file, migrations);
    this.damage = new Damage(this.sql, this.file, migrations, this.claims);
  }

  /** Differs after any other process has written. */
  othersChangeMark(): number {
    return this.sql.get<{ data_version: number }>('PRAGMA data_version')?.data_version ?? 0;
  }

  close(): void {
    try {
      this.storage.close();
    } finally {
      this.claims.close();
      this.presence.leave();
    }
  }
}
