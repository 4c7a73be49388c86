// The user's preferences: JSON values under names that their users choose.
import { readJson, unlessDamaged } from './cells.ts';
import type { Sql } from './sql.ts';

export class SettingStore {
  private readonly sql: Sql;

  constructor(sql: Sql) {
    this.sql = sql;
  }

  all(): Record<string, unknown> {
    const rows = this.sql.all<{ key: string }>('SELECT key FROM settings ORDER BY rowid');
    const entries = rows.map(({ key }) => [key, this.get(key)]);
    return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
  }

  /** A damaged setting counts as not set. */
  get(key: string): unknown {
    return unlessDamaged(() => readJson(this.sql, 'settings', 'value', key));
  }

  /** `undefined` forgets the setting. */
  set(key: string, value: unknown): void {
    if (value === undefined) this.sql.run('DELETE FROM settings WHERE key = ?', key);
    else this.sql.run('INSERT OR REPLACE INTO settings VALUES (?, ?)', key, JSON.stringify(value));
  }
}
