// Attempts at drills. What drills, moves and debriefs hold is the caller's business.
import { randomUUID } from 'node:crypto';
import { deflateSync, inflateSync } from 'node:zlib';
import { InputError } from '../src-main/model/errors.ts';
import { hashOfDrill } from './drills.ts';
import type { Sql } from './sql.ts';

export interface AttemptRow {
  id: string;
  traineeId: string;
  drillId: string;
  drillTitle: string;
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
}

export interface StoredAttempt<Drill, Move> extends AttemptRow {
  drill: Drill;
  moves: Move[];
}

export type NewAttempt = Pick<
  StoredAttempt<{ title: string }, unknown>,
  'traineeId' | 'drillId' | 'drill' | 'seed' | 'mode' | 'retrySeconds' | 'moves'
>;

type Row = Omit<AttemptRow, 'passed'> & { passed: number | null };

const COLUMNS = `id, trainee_id traineeId, drill_id drillId, drill_title drillTitle, seed, mode,
  retry_seconds retrySeconds, interruptions, seconds, started_ms startedMs,
  finished_ms finishedMs, score, passed`;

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
    const query = `SELECT ${COLUMNS}, moves, body FROM attempts
      JOIN attempt_drills ON hash = drill_hash WHERE id = ?`;
    const found = this.sql.get<Row & { moves: string; body: Uint8Array }>(query, id);
    if (!found) throw new InputError('', 'That attempt is not in the library.');
    const { moves, body, ...row } = found;
    const drill = JSON.parse(inflateSync(body).toString());
    return { ...unpack(row), drill, moves: JSON.parse(moves) };
  }

  /** Undefined until the attempt is scored. */
  debrief<Debrief>(id: string): Debrief | undefined {
    const query = 'SELECT debrief FROM attempts WHERE id = ? AND debrief IS NOT NULL';
    const row = this.sql.get<{ debrief: string }>(query, id);
    return row && JSON.parse(row.debrief);
  }

  create({ traineeId, drillId, drill, seed, mode, retrySeconds, moves }: NewAttempt): string {
    const id = randomUUID();
    const hash = hashOfDrill(drill);
    this.sql.transaction(() => {
      const body = deflateSync(JSON.stringify(drill));
      this.sql.run('INSERT OR IGNORE INTO attempt_drills VALUES (?, ?)', hash, body);
      this.sql.run(
        `INSERT INTO attempts (id, trainee_id, drill_id, drill_title, drill_hash, seed, mode,
          retry_seconds, seconds, moves, started_ms) VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)`,
        ...[id, traineeId, drillId, drill.title, hash, seed, mode],
        ...[retrySeconds, retrySeconds ?? 0, JSON.stringify(moves), Date.now()],
      );
    });
    return id;
  }

  advance(id: string, seconds: number, moves: readonly unknown[]): void {
    const query = 'UPDATE attempts SET seconds = ?, moves = ? WHERE id = ? AND score IS NULL';
    this.sql.run(query, seconds, JSON.stringify(moves), id);
  }

  countInterruption(id: string): void {
    this.sql.run('UPDATE attempts SET interruptions = interruptions + 1 WHERE id = ?', id);
  }

  finish(id: string, score: number, passed: boolean, debrief: object): void {
    this.sql.run(
      'UPDATE attempts SET finished_ms = ?, score = ?, passed = ?, debrief = ? WHERE id = ? AND score IS NULL',
      ...[Date.now(), score, Number(passed), JSON.stringify(debrief), id],
    );
  }

  remove(id: string): void {
    this.sql.transaction(() => {
      this.sql.run('DELETE FROM attempts WHERE id = ?', id);
      this.sql.run(
        'DELETE FROM attempt_drills WHERE hash NOT IN (SELECT drill_hash FROM attempts)',
      );
    });
  }
}
