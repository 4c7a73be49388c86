// Attempts that an instructor has imported, each with what its re-simulation gave.
import { InputError } from '../src-main/model/errors.ts';
import { readJson, unlessDamaged } from './cells.ts';
import type { Sql } from './sql.ts';

export class SubmissionStore {
  private readonly sql: Sql;

  constructor(sql: Sql) {
    this.sql = sql;
  }

  /** In the order of their import, without those that are damaged. */
  list<Summary>(): Summary[] {
    const read = (id: string): Summary | undefined =>
      readJson(this.sql, 'submissions', 'summary', id);
    return this.sql
      .all<{ id: string }>('SELECT id FROM submissions ORDER BY imported_ms, rowid')
      .flatMap(({ id }) => unlessDamaged(() => read(id)) ?? []);
  }

  debrief<Debrief>(id: string): Debrief {
    const debrief = readJson<Debrief>(this.sql, 'submissions', 'debrief', id);
    if (!debrief) throw new InputError('', 'That attempt is not in the class table.');
    return debrief;
  }

  /** Gives false, and changes nothing, if the attempt is there already. */
  add(summary: { id: string }, debrief: object): boolean {
    const texts = [JSON.stringify(summary), JSON.stringify(debrief)];
    const query = 'INSERT OR IGNORE INTO submissions VALUES (?, ?, ?, ?)';
    return this.sql.run(query, summary.id, Date.now(), ...texts) > 0;
  }

  replaceSummary(summary: { id: string }): void {
    const query = 'UPDATE submissions SET summary = ? WHERE id = ?';
    this.sql.run(query, JSON.stringify(summary), summary.id);
  }

  remove(ids: readonly string[]): void {
    this.sql.transaction(() => {
      for (const id of ids) this.sql.run('DELETE FROM submissions WHERE id = ?', id);
    });
  }
}
