// Attempts at drills. What drills, moves and debriefs hold is the caller's business.
import { randomUUID } from 'node:crypto';
import { deflateSync } from 'node:zlib';
import { InputError } from '../src-main/model/errors.ts';
import { readJson } from './cells.ts';
import { hashOfDrill } from './drills.ts';
import type { Sql } from './sql.ts';

export interface AttemptRow {
  id: string;
  traineeId: string;
  drillId: string;
  drillTitle: string;
  /** 1 for the trainee's first at this drill, deleted ones included. */
  number: number;
  seed: number;
  mode: 'practice' | 'assessment';
  /** Where it took an earlier attempt up again. Null for a fresh one. */
  retrySeconds: number | null;
  /** How often it was resumed after the app had closed. */
  interruptions: number;
  /** How far the drill's clock has come. */
  seconds: number;
  startedMs: number;
  /** These three are null until it is scored. */
  finishedMs: number | null;
  score: number | null;
  passed: boolean | null;
  /** Of the engine that scored it. Null until then, or if that is not known. */
  engineVersion: number | null;
}

export interface StoredAttempt<Drill, Move> extends AttemptRow {
  drill: Drill;
  moves: Move[];
  /** The version of the rules by which its moves are read. */
  rules: number;
}

export type NewAttempt = Pick<
  StoredAttempt<{ title: string }, unknown>,
  'traineeId' | 'drillId' | 'drill' | 'seed' | 'mode' | 'retrySeconds' | 'moves' | 'rules'
>;

type Row = Omit<AttemptRow, 'passed'> & { passed: number | null };

const COLUMNS = `id, trainee_id traineeId, drill_id drillId, drill_title drillTitle, number, seed, mode,
  retry_seconds retrySeconds, interruptions, seconds, started_ms startedMs,
  finished_ms finishedMs, score, passed, engine_version engineVersion`;

const unpack = (row: Row): AttemptRow => ({
  ...row,
  passed: row.passed === null ? null : row.passed === 1,
});

export class AttemptStore {
  private readonly sql: Sql;

  constructor(sql: Sql) {
    this.sql = sql;
  }

  /** From the newest. */
  list(traineeId?: string): AttemptRow[] {
    const query = `SELECT ${COLUMNS} FROM attempts WHERE trainee_id = coalesce(?, trainee_id)
      ORDER BY started_ms DESC, rowid DESC`;
    return this.sql.all<Row>(query, traineeId ?? null).map(unpack);
  }

  get<Drill, Move>(id: string): StoredAttempt<Drill, Move> {
    const query = `SELECT ${COLUMNS}, rules, drill_hash hash FROM attempts WHERE id = ?`;
    const found = this.sql.get<Row & { rules: number; hash: string }>(query, id);
    if (!found) throw new InputError('', 'That attempt is not in the library.');
    const { rules, hash, ...row } = found;
    const drill = readJson<Drill>(this.sql, 'attempt_drills', 'body', hash);
    if (!drill) throw new InputError('', 'The drill of that attempt is no longer in the library.');
    const moves = readJson(this.sql, 'attempts', 'moves', id) as Move[];
    return { ...unpack(row), drill, rules, moves };
  }

  /** Undefined until the attempt is scored. */
  debrief<Debrief>(id: string): Debrief | undefined {
    return readJson<Debrief>(this.sql, 'attempts', 'debrief', id);
  }

  create({
    traineeId,
    drillId,
    drill,
    seed,
    mode,
    retrySeconds,
    moves,
    rules,
  }: NewAttempt): string {
    const id = randomUUID();
    const hash = hashOfDrill(drill);
    this.sql.transaction(() => {
      const body = deflateSync(JSON.stringify(drill));
      // The copy that is there may be damaged.
      this.sql.run(
        'INSERT INTO attempt_drills VALUES (?, ?) ON CONFLICT DO UPDATE SET body = excluded.body',
        hash,
        body,
      );
      this.sql.run(
        `INSERT INTO attempts (id, trainee_id, drill_id, drill_title, drill_hash, seed, mode,
          retry_seconds, seconds, moves, started_ms, rules, number) VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)`,
        ...[id, traineeId, drillId, drill.title, hash, seed, mode],
        ...[retrySeconds, retrySeconds ?? 0, JSON.stringify(moves), Date.now()],
        ...[rules, this.lastNumber(traineeId, drillId, hash) + 1],
      );
    });
    return id;
  }

  advance(id: string, seconds: number, moves: readonly unknown[]): void {
    const query = 'UPDATE attempts SET seconds = ?, moves = ? WHERE id = ? AND score IS NULL';
    this.sql.run(query, seconds, JSON.stringify(moves), id);
  }

  setRules(id: string, rules: number): void {
    this.sql.run('UPDATE attempts SET rules = ? WHERE id = ? AND score IS NULL', rules, id);
  }

  countInterruption(id: string): void {
    this.sql.run('UPDATE attempts SET interruptions = interruptions + 1 WHERE id = ?', id);
  }

  finish(id: string, score: number, passed: boolean, debrief: object, engineVersion: number): void {
    this.sql.run(
      `UPDATE attempts SET finished_ms = ?, score = ?, passed = ?, debrief = ?, engine_version = ?
       WHERE id = ? AND score IS NULL`,
      ...[Date.now(), score, Number(passed), JSON.stringify(debrief), engineVersion, id],
    );
  }

  remove(id: string): void {
    this.sql.transaction(() => {
      this.sql.run(
        `INSERT INTO deleted_attempts SELECT trainee_id, drill_id, number FROM attempts WHERE id = ?
          ON CONFLICT DO UPDATE SET number = max(number, excluded.number)`,
        id,
      );
      this.sql.run('DELETE FROM attempts WHERE id = ?', id);
      this.sql.run(
        'DELETE FROM attempt_drills WHERE hash NOT IN (SELECT drill_hash FROM attempts)',
      );
    });
  }

  /** By the hash too, since a drill that is deleted and imported again gets another id. */
  private lastNumber(traineeId: string, drillId: string, hash: string): number {
    const query = `SELECT max(number) number FROM (
      SELECT number FROM attempts WHERE trainee_id = ? AND (drill_id = ? OR drill_hash = ?)
      UNION ALL SELECT number FROM deleted_attempts WHERE trainee_id = ? AND drill_id = ?)`;
    const parameters = [traineeId, drillId, hash, traineeId, drillId];
    return this.sql.get<{ number: number | null }>(query, ...parameters)?.number ?? 0;
  }
}
