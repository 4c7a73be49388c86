// The user's own drills. What a drill and its card hold is the caller's business.
import { createHash, randomUUID } from 'node:crypto';
import { InputError } from '../src-main/model/errors.ts';
import type { Sql } from './sql.ts';

export interface DrillRow<Card> {
  id: string;
  card: Card;
  hash: string;
  ready: boolean;
  modifiedMs: number;
  /** Null unless it is in the bin. */
  binnedMs: number | null;
}

type Row = Omit<DrillRow<string>, 'ready'> & { ready: number };

const COLUMNS = 'id, card, hash, ready, modified_ms modifiedMs, binned_ms binnedMs';

/** Two drills with the same hash are the same drill in every word. */
export function hashOfDrill(drill: object): string {
  return createHash('sha256').update(JSON.stringify(drill)).digest('hex');
}

function unpack<Card>(row: Row): DrillRow<Card> {
  return { ...row, card: JSON.parse(row.card), ready: row.ready === 1 };
}

const missing = (): InputError => new InputError('', 'That drill is not in the library.');

export class DrillStore {
  private readonly sql: Sql;

  constructor(sql: Sql) {
    this.sql = sql;
  }

  /** From the newest, with those in the bin. */
  list<Card>(): DrillRow<Card>[] {
    const query = `SELECT ${COLUMNS} FROM drills ORDER BY modified_ms DESC, rowid DESC`;
    return this.sql.all<Row>(query).map(unpack<Card>);
  }

  get<Card, Drill>(id: string): DrillRow<Card> & { drill: Drill } {
    const query = `SELECT ${COLUMNS}, body FROM drills WHERE id = ?`;
    const found = this.sql.get<Row & { body: string }>(query, id);
    if (!found) throw missing();
    const { body, ...row } = found;
    return { ...unpack<Card>(row), drill: JSON.parse(body) };
  }

  create(drill: object, card: object, ready: boolean): string {
    const id = randomUUID();
    this.sql.run(
      'INSERT INTO drills (id, modified_ms, ready, hash, card, body) VALUES (?, ?, ?, ?, ?, ?)',
      ...[id, Date.now(), Number(ready), hashOfDrill(drill)],
      ...[JSON.stringify(card), JSON.stringify(drill)],
    );
    return id;
  }

  /** A drill that has changed is no longer ready. */
  save(id: string, drill: object, card: object): void {
    const hash = hashOfDrill(drill);
    this.change(
      'UPDATE drills SET modified_ms = ?, ready = (ready AND hash = ?), hash = ?, card = ?, body = ? WHERE id = ?',
      ...[Date.now(), hash, hash, JSON.stringify(card), JSON.stringify(drill), id],
    );
  }

  /** Does nothing if the drill has been edited since the one with this hash was validated. */
  markReady(id: string, hash: string, ready: boolean): void {
    this.sql.run('UPDATE drills SET ready = ? WHERE id = ? AND hash = ?', Number(ready), id, hash);
  }

  bin(id: string): void {
    this.change('UPDATE drills SET binned_ms = ? WHERE id = ?', Date.now(), id);
  }

  restore(id: string): void {
    this.change('UPDATE drills SET binned_ms = NULL WHERE id = ?', id);
  }

  /** Deletes for good, and only from the bin. Its attempts have their own copy, and stay. */
  purge(id: string): void {
    this.change('DELETE FROM drills WHERE id = ? AND binned_ms IS NOT NULL', id);
  }

  private change(...statement: Parameters<Sql['run']>): void {
    if (this.sql.run(...statement) === 0) throw missing();
  }
}
