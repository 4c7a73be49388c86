// The user's own drills. What a drill and its card hold is the caller's business.
import { createHash, randomUUID } from 'node:crypto';
import { ConflictError } from '../src-main/model/conflict.ts';
import { InputError } from '../src-main/model/errors.ts';
import { readJson, unlessDamaged } from './cells.ts';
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

export interface DrillVersion {
  hash: string;
  scoringHash: string;
}

type Row = Omit<DrillRow<unknown>, 'card' | 'ready'> & { ready: number };

const COLUMNS = 'id, hash, ready, modified_ms modifiedMs, binned_ms binnedMs';

/** Two drills with the same hash are the same drill in every word. */
export function hashOfDrill(drill: object): string {
  return createHash('sha256').update(JSON.stringify(drill)).digest('hex');
}

const missing = (): InputError => new InputError('', 'That drill is not in the library.');

export class DrillStore {
  private readonly sql: Sql;

  constructor(sql: Sql) {
    this.sql = sql;
  }

  /** From the newest, with those in the bin and without those that are damaged. */
  list<Card>(): DrillRow<Card>[] {
    const query = `SELECT ${COLUMNS} FROM drills ORDER BY modified_ms DESC, rowid DESC`;
    return this.sql
      .all<Row>(query)
      .flatMap((row) => unlessDamaged(() => this.unpack<Card>(row)) ?? []);
  }

  get<Card, Drill>(id: string): DrillRow<Card> & { drill: Drill } {
    const row = this.sql.get<Row>(`SELECT ${COLUMNS} FROM drills WHERE id = ?`, id);
    if (!row) throw missing();
    return { ...this.unpack<Card>(row), drill: readJson(this.sql, 'drills', 'body', id) as Drill };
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

  /**
   * Gives its new hash. A drill that has changed is no longer ready. With `revision`, the hash that
   * the caller last saw, it refuses to overwrite what has been saved since.
   */
  save(id: string, drill: object, card: object, revision?: string): string {
    const hash = hashOfDrill(drill);
    this.sql.transaction(() => {
      const stored = this.sql.get<{ hash: string }>('SELECT hash FROM drills WHERE id = ?', id);
      if (stored && revision !== undefined && ![revision, hash].includes(stored.hash))
        throw new ConflictError('This drill has been changed in another window.');
      this.change(
        'UPDATE drills SET modified_ms = ?, ready = (ready AND hash = ?), hash = ?, card = ?, body = ? WHERE id = ?',
        ...[Date.now(), hash, hash, JSON.stringify(card), JSON.stringify(drill), id],
      );
    });
    return hash;
  }

  rememberVersion(hash: string, scoringHash: string): void {
    this.sql.run('INSERT OR IGNORE INTO drill_versions VALUES (?, ?)', hash, scoringHash);
  }

  earlierVersions(): DrillVersion[] {
    return this.sql.all('SELECT hash, scoring_hash scoringHash FROM drill_versions');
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

  private unpack<Card>(row: Row): DrillRow<Card> {
    const card = readJson(this.sql, 'drills', 'card', row.id) as Card;
    return { ...row, card, ready: row.ready === 1 };
  }

  private change(...statement: Parameters<Sql['run']>): void {
    if (this.sql.run(...statement) === 0) throw missing();
  }
}
