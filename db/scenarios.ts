// Scenarios: the user's own, and the built-in ones, which can be read and copied but not changed.
import { randomUUID } from 'node:crypto';
import { ConflictError } from '../src-main/model/conflict.ts';
import { InputError, quote } from '../src-main/model/errors.ts';
import type { Scenario } from '../src-main/model/scenario.ts';
import type { BuiltIns } from './built-ins.ts';
import { nameOf, readJson, unlessDamaged } from './cells.ts';
import { emptyOutline, outlineOf, type Outline } from './outline.ts';
import type { Sql } from './sql.ts';

export interface ScenarioSummary extends Outline {
  id: string;
  builtIn: boolean;
  /** Changes with every edit, and not on moving to or from the bin. */
  revision: number;
  /** Milliseconds since 1970. Null for a built-in scenario. */
  createdMs: number | null;
  modifiedMs: number | null;
  /** Null unless it is in the bin. */
  binnedMs: number | null;
  /** Set when nothing but its name could be read. */
  damaged?: true;
}

export interface StoredScenario extends ScenarioSummary {
  scenario: Scenario;
}

type Row = Pick<ScenarioSummary, 'id' | 'revision' | 'createdMs' | 'modifiedMs' | 'binnedMs'>;

// Each save moves `modified_ms` on by at least one, so it serves as the revision.
const SUMMARIES = `SELECT id, modified_ms revision, created_ms createdMs, modified_ms modifiedMs,
  binned_ms binnedMs FROM scenarios`;

function builtInSummary(id: string, scenario: Scenario): ScenarioSummary {
  const times = { createdMs: null, modifiedMs: null, binnedMs: null };
  return { ...outlineOf(scenario), ...times, id, builtIn: true, revision: 0 };
}

const missing = (): InputError => new InputError('', 'That scenario is not in the library.');

export class ScenarioStore {
  private readonly sql: Sql;
  private readonly builtIns: BuiltIns;
  private builtInSummaries: ScenarioSummary[] | undefined;

  constructor(sql: Sql, builtIns: BuiltIns) {
    this.sql = sql;
    this.builtIns = builtIns;
  }

  /** The built-in scenarios, then the user's own from the newest, with those in the bin. */
  list(): ScenarioSummary[] {
    const { builtIns } = this;
    this.builtInSummaries ??= builtIns.ids.map((id) => builtInSummary(id, builtIns.read(id)));
    const order = 'ORDER BY modified_ms DESC, rowid DESC';
    const rows = this.sql.all<Row>(`${SUMMARIES} ${order}`);
    return [...this.builtInSummaries, ...rows.map((row) => this.summaryOf(row))];
  }

  get(id: string): StoredScenario {
    if (this.builtIns.has(id)) {
      const scenario = this.builtIns.read(id);
      return { ...builtInSummary(id, scenario), scenario };
    }
    // In this order, a save that comes between the two leaves the revision too old and not too new.
    const summary = this.ownSummary(id);
    const scenario = this.body(id);
    if (!scenario) throw missing();
    return { ...summary, scenario };
  }

  create(scenario: Scenario): ScenarioSummary {
    const id = randomUUID();
    this.sql.run(
      'INSERT INTO scenarios (id, created_ms, modified_ms, outline, body) VALUES (?, ?, ?, ?, ?)',
      id,
      Date.now(),
      Date.now(),
      JSON.stringify(outlineOf(scenario)),
      JSON.stringify(scenario),
    );
    return this.ownSummary(id);
  }

  /** Given the `revision` that was edited, refuses to overwrite a different, later one. */
  save(id: string, scenario: Scenario, revision?: number): ScenarioSummary {
    const body = JSON.stringify(scenario);
    return this.sql.transaction(() => {
      const stored = this.ownSummary(id);
      if (revision !== undefined && revision !== stored.revision) {
        if (this.sql.get('SELECT 1 FROM scenarios WHERE id = ? AND body = ?', id, body))
          return stored;
        throw new ConflictError(`${quote(stored.name)} has been changed in another window.`);
      }
      this.sql.run(
        'UPDATE scenarios SET modified_ms = max(?, modified_ms + 1), outline = ?, body = ? WHERE id = ?',
        ...[Date.now(), JSON.stringify(outlineOf(scenario)), body, id],
      );
      return this.ownSummary(id);
    });
  }

  rename(id: string, name: string): ScenarioSummary {
    return this.sql.transaction(() => this.save(id, { ...this.get(id).scenario, name }));
  }

  /** A copy that the user owns, named "Abilene copy", "Abilene copy 2" and so on. */
  duplicate(id: string): ScenarioSummary {
    const { scenario } = this.get(id);
    const taken = new Set(this.list().map((summary) => summary.name));
    const stem = `${scenario.name.replace(/ copy( \d+)?$/, '')} copy`;
    let name = stem;
    for (let copy = 2; taken.has(name); copy++) name = `${stem} ${copy}`;
    return this.create({ ...scenario, name });
  }

  bin(id: string): ScenarioSummary {
    this.sql.run('UPDATE scenarios SET binned_ms = ? WHERE id = ?', Date.now(), id);
    return this.ownSummary(id);
  }

  restore(id: string): ScenarioSummary {
    this.sql.run('UPDATE scenarios SET binned_ms = NULL WHERE id = ?', id);
    return this.ownSummary(id);
  }

  /** Deletes for good, and only from the bin. Its runs have their own copy, and stay. */
  purge(id: string): void {
    if (this.sql.run('DELETE FROM scenarios WHERE id = ? AND binned_ms IS NOT NULL', id)) return;
    throw new InputError(this.ownSummary(id).name, 'move it to the bin first.');
  }

  private ownSummary(id: string): ScenarioSummary {
    if (this.builtIns.has(id)) {
      throw new InputError('', 'A built-in scenario cannot be changed. Duplicate it first.');
    }
    const row = this.sql.get<Row>(`${SUMMARIES} WHERE id = ?`, id);
    if (!row) throw missing();
    return this.summaryOf(row);
  }

  private body(id: string): Scenario | undefined {
    return readJson<Scenario>(this.sql, 'scenarios', 'body', id);
  }

  private summaryOf(row: Row): ScenarioSummary {
    const { sql } = this;
    const outline = unlessDamaged(() => readJson<Outline>(sql, 'scenarios', 'outline', row.id));
    if (outline) return { ...outline, ...row, builtIn: false };
    const scenario = unlessDamaged(() => this.body(row.id));
    if (scenario) return { ...outlineOf(scenario), ...row, builtIn: false };
    return {
      ...emptyOutline(nameOf(sql, 'scenario', row.id)),
      ...row,
      builtIn: false,
      damaged: true,
    };
  }
}
