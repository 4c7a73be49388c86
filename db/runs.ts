// Runs: what each began with, what the operator did, and the recording. The store does not look
// inside the inputs, actions, result or chunks, so their types are the caller's to name.
import { createHash, randomUUID } from 'node:crypto';
import { deflateSync } from 'node:zlib';
import { InputError } from '../src-main/model/errors.ts';
import type { Scenario } from '../src-main/model/scenario.ts';
import { readBytes, readJson, unlessDamaged } from './cells.ts';
import type { Claims } from './claims.ts';
import type { Presence } from './presence.ts';
import type { Sql } from './sql.ts';

export type RunStatus = 'running' | 'finished' | 'interrupted';

interface Bookmark {
  /** Seconds on the run's clock. */
  at: number;
  label: string;
}

/** What the user may write on a run. */
interface RunLabels {
  name: string;
  notes: string;
  bookmarks: Bookmark[];
}

export interface RunSummary<Result = unknown> extends RunLabels {
  id: string;
  /** The library's scenario that it came from, which may since have changed or gone. */
  scenarioId: string | null;
  scenarioName: string;
  strategy: string;
  /** Of the engine that recorded it. Null if that is not known. */
  engineVersion: number | null;
  parentId: string | null;
  branchSeconds: number | null;
  status: RunStatus;
  createdMs: number;
  /** Null unless it is in the bin. */
  binnedMs: number | null;
  /** The last one stored. It is read for every run in a list, so it should be small. */
  result: Result | null;
}

export interface StoredRun<
  Inputs = unknown,
  Action = unknown,
  Result = unknown,
> extends RunSummary<Result> {
  scenario: Scenario;
  inputs: Inputs;
  actions: Action[];
}

export interface NewRun extends Partial<RunLabels> {
  name: string;
  scenario: Scenario;
  scenarioId?: string | null;
  strategy: string;
  /** Whatever else the run depends on: parameters, seed, kind of traffic. */
  inputs: unknown;
  engineVersion?: number | null;
  parentId?: string | null;
  branchSeconds?: number | null;
  createdMs?: number;
}

/** One step of a recording. It is stored whole or not at all. */
export interface RunAddition {
  chunks?: readonly Uint8Array[];
  actions?: readonly unknown[];
  result?: unknown;
  status?: RunStatus;
}

type Row = Omit<RunSummary, 'bookmarks' | 'result'> & { owner: string | null };

const SUMMARIES = `SELECT id, name, notes, scenario_id scenarioId,
  scenario_name scenarioName, strategy, parent_id parentId, branch_seconds branchSeconds, status,
  created_ms createdMs, binned_ms binnedMs, engine_version engineVersion, owner FROM runs`;

const missing = (): InputError => new InputError('', 'That run is not in the library.');

export class RunStore {
  private readonly sql: Sql;
  private readonly presence: Presence;
  private readonly claims: Claims;

  constructor(sql: Sql, presence: Presence, claims: Claims) {
    this.sql = sql;
    this.presence = presence;
    this.claims = claims;
  }

  /** From the newest, with those in the bin. */
  list<Result>(): RunSummary<Result>[] {
    const rows = this.sql.all<Row>(`${SUMMARIES} ORDER BY created_ms DESC, rowid DESC`);
    return rows.map((row) => this.summaryOf<Result>(row));
  }

  summary<Result>(id: string): RunSummary<Result> {
    const row = this.sql.get<Row>(`${SUMMARIES} WHERE id = ?`, id);
    if (!row) throw missing();
    return this.summaryOf(row);
  }

  /** Everything but the recording. */
  get<Inputs, Action, Result>(id: string): StoredRun<Inputs, Action, Result> {
    const { sql } = this;
    const summary = this.summary<Result>(id);
    const row = sql.get<{ hash: string }>('SELECT scenario_hash hash FROM runs WHERE id = ?', id);
    const scenario = row && readJson<Scenario>(sql, 'run_scenarios', 'body', row.hash);
    if (!scenario) throw missing();
    return {
      ...summary,
      scenario,
      inputs: readJson(sql, 'runs', 'inputs', id) as Inputs,
      actions: this.positions('run_actions', id).map(
        (position) => readJson(sql, 'run_actions', 'action', id, position) as Action,
      ),
    };
  }

  actionCount(id: string): number {
    const query = 'SELECT count(*) count FROM run_actions WHERE run_id = ?';
    return this.sql.get<{ count: number }>(query, id)?.count ?? 0;
  }

  /** The recording in order: `count` chunks from number `first`, or all of it. */
  chunks(id: string, first = 0, count = -1): Uint8Array[] {
    return this.positions('run_chunks', id, first, count).flatMap((position) => {
      const bytes = readBytes(this.sql, {
        table: 'run_chunks',
        column: 'bytes',
        key: [id, position],
      });
      return bytes ? new Uint8Array(bytes.buffer, bytes.byteOffset, bytes.length) : [];
    });
  }

  /** Begins a run and gives its id. It counts as running until an addition says otherwise. */
  create(run: NewRun, first: RunAddition = {}): string {
    const id = randomUUID();
    this.sql.transaction(() => {
      this.sql.run(
        `INSERT INTO runs (id, name, notes, bookmarks, scenario_id, scenario_name, scenario_hash,
           strategy, parent_id, branch_seconds, status, created_ms, inputs, engine_version)
         VALUES (?, ?, ?, ?, ?, ?, ?, ?, (SELECT id FROM runs WHERE id = ?), ?, 'running', ?, ?, ?)`,
        id,
        run.name,
        run.notes ?? '',
        JSON.stringify(run.bookmarks ?? []),
        run.scenarioId ?? null,
        run.scenario.name,
        this.keepScenario(run.scenario),
        run.strategy,
        run.parentId ?? null,
        run.branchSeconds ?? null,
        run.createdMs ?? Date.now(),
        JSON.stringify(run.inputs ?? null),
        run.engineVersion ?? null,
      );
      this.append(id, first);
    });
    return id;
  }

  append(id: string, { chunks = [], actions = [], result, status }: RunAddition): void {
    this.sql.transaction(() => {
      const found = this.sql.run(
        `UPDATE runs SET result = coalesce(?, result), status = coalesce(?, status), owner = ?
         WHERE id = ?`,
        result === undefined ? null : JSON.stringify(result),
        status ?? null,
        this.presence.id,
        id,
      );
      if (!found) throw missing();
      for (const bytes of chunks) this.addRow('run_chunks', id, bytes);
      for (const action of actions) this.addRow('run_actions', id, JSON.stringify(action));
    });
  }

  /** Replaces the result alone, and leaves the run with whichever process is recording it. */
  setResult(id: string, result: unknown): void {
    this.sql.run('UPDATE runs SET result = ? WHERE id = ?', JSON.stringify(result ?? null), id);
  }

  names(): Set<string> {
    return new Set(this.sql.all<{ name: string }>('SELECT name FROM runs').map(({ name }) => name));
  }

  label(id: string, { name, notes, bookmarks }: Partial<RunLabels>): void {
    const found = this.sql.run(
      `UPDATE runs SET name = coalesce(?, name), notes = coalesce(?, notes),
         bookmarks = coalesce(?, bookmarks) WHERE id = ?`,
      name ?? null,
      notes ?? null,
      bookmarks ? JSON.stringify(bookmarks) : null,
      id,
    );
    if (!found) throw missing();
  }

  bin(id: string): void {
    this.setBinned(id, Date.now());
  }

  restore(id: string): void {
    this.setBinned(id, null);
  }

  /** Deletes for good, and only from the bin and if no other process plays it. Its branches stay. */
  purge(id: string): void {
    this.sql.transaction(() => {
      const { name, binnedMs } = this.summary(id);
      if (binnedMs === null) throw new InputError(name, 'move it to the bin first.');
      this.claims.assertFree(id, name);
      this.sql.run('DELETE FROM runs WHERE id = ?', id);
      this.sql.run('DELETE FROM run_scenarios WHERE hash NOT IN (SELECT scenario_hash FROM runs)');
    });
  }

  /** A run whose recording process has gone was interrupted, though it had no chance to say so. */
  private summaryOf<Result>({ owner, ...row }: Row): RunSummary<Result> {
    const read = <Value>(column: 'bookmarks' | 'result'): Value | undefined =>
      unlessDamaged(() => readJson<Value>(this.sql, 'runs', column, row.id));
    const abandoned = row.status === 'running' && !(owner && this.presence.isPresent(owner));
    return {
      ...row,
      status: abandoned ? 'interrupted' : row.status,
      bookmarks: read<Bookmark[]>('bookmarks') ?? [],
      result: read<Result>('result') ?? null,
    };
  }

  private setBinned(id: string, whenMs: number | null): void {
    if (!this.sql.run('UPDATE runs SET binned_ms = ? WHERE id = ?', whenMs, id)) throw missing();
  }

  private positions(
    table: 'run_chunks' | 'run_actions',
    id: string,
    first = 0,
    count = -1,
  ): number[] {
    const query = `SELECT position FROM ${table} WHERE run_id = ? AND position >= ? ORDER BY position LIMIT ?`;
    return this.sql
      .all<{ position: number }>(query, id, first, count)
      .map(({ position }) => position);
  }

  private addRow(
    table: 'run_chunks' | 'run_actions',
    id: string,
    value: Uint8Array | string,
  ): void {
    const next = `SELECT coalesce(max(position) + 1, 0) FROM ${table} WHERE run_id = ?`;
    this.sql.run(`INSERT INTO ${table} VALUES (?, (${next}), ?)`, id, id, value);
  }

  private keepScenario(scenario: Scenario): string {
    const json = JSON.stringify(scenario);
    const hash = createHash('sha256').update(json).digest('hex');
    // A damaged copy is written afresh, which also mends the runs that share it.
    const cell = { table: 'run_scenarios' as const, column: 'body', key: [hash] };
    if (!unlessDamaged(() => readBytes(this.sql, cell))) {
      const query =
        'INSERT INTO run_scenarios VALUES (?, ?) ON CONFLICT DO UPDATE SET body = excluded.body';
      this.sql.run(query, hash, deflateSync(json));
    }
    return hash;
  }
}
