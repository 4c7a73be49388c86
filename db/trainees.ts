// Local profiles: a name to keep attempts under. There are no passwords.
import { randomUUID } from 'node:crypto';
import { InputError, quote } from '../src-main/model/errors.ts';
import type { Sql } from './sql.ts';

export interface Trainee {
  id: string;
  name: string;
}

export class TraineeStore {
  private readonly sql: Sql;

  constructor(sql: Sql) {
    this.sql = sql;
  }

  list(): Trainee[] {
    return this.sql.all<Trainee>('SELECT id, name FROM trainees ORDER BY created_ms, rowid');
  }

  get(id: string): Trainee {
    const trainee = this.sql.get<Trainee>('SELECT id, name FROM trainees WHERE id = ?', id);
    if (!trainee) throw new InputError('', 'That trainee is not in the library.');
    return trainee;
  }

  create(name: string): Trainee {
    const id = randomUUID();
    this.checkFree(name, id);
    this.sql.run('INSERT INTO trainees VALUES (?, ?, ?)', id, name, Date.now());
    return { id, name };
  }

  rename(id: string, name: string): Trainee {
    this.checkFree(name, id);
    this.sql.run('UPDATE trainees SET name = ? WHERE id = ?', name, id);
    return this.get(id);
  }

  /** Their attempts go with them. */
  remove(id: string): void {
    this.sql.run('DELETE FROM trainees WHERE id = ?', id);
  }

  // Not a constraint of the table, which has to take in whatever a restored backup holds.
  private checkFree(name: string, id: string): void {
    if (this.list().some((other) => other.id !== id && other.name === name)) {
      throw new InputError('name', `there is already a trainee called ${quote(name)}.`);
    }
  }
}
