// Attempts that an instructor has imported, each with what its re-simulation gave.
import { InputError } from '../src-main/model/errors.ts';
import type { Sql } from './sql.ts';

export class SubmissionStore {
  private readonly sql: Sql;

  constructor(sql: Sql) {
    this.sql = sql;
  }

  /** In the order of their import. */
  list<Summary>(): Summary[] {
    const query = 'SELECT summary FROM submissions ORDER BY imported_ms, rowid';
    return this.sql.all<{ summary: string }>(query).map(({ summary }) => JSON.parse(summary));
  }

  debrief<Debrief>(id: string): Debrief {
    const query = 'SELECT debrief FROM submissions WHERE id = ?';
    const row = this.sql.get<{ debrief: string }>(query, id);
    if (!row) throw new InputError('', 'That attempt is not in the class table.');
    return JSON.parse(row.debrief);
  }

  /** Gives false, and changes nothing, if the attempt is there already. */
  add(summary: { id: string }, debrief: object): boolean {
    const texts = [JSON.stringify(summary), JSON.stringify(debrief)];
    const query = 'INSERT OR IGNORE INTO submissions VALUES (?, ?, ?, ?)';
    return this.sql.run(query, summary.id, Date.now(), ...texts) > 0;
  }

  remove(ids: readonly string[]): void {
    this.sql.transaction(() => {
      for (const id of ids) this.sql.run('DELETE FROM submissions WHERE id = ?', id);
    });
  }
}
