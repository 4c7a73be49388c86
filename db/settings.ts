// The user's preferences: JSON values under names that their users choose.
import type { Sql } from './sql.ts';

export class SettingStore {
  private readonly sql: Sql;

  constructor(sql: Sql) {
    this.sql = sql;
  }

  all(): Record<string, unknown> {
    const rows = this.sql.all<{ key: string; value: string }>('SELECT key, value FROM settings');
    return Object.fromEntries(rows.map(({ key, value }) => [key, JSON.parse(value)]));
  }

  get(key: string): unknown {
    const row = this.sql.get<{ value: string }>('SELECT value FROM settings WHERE key = ?', key);
    return row && JSON.parse(row.value);
  }

  /** `undefined` forgets the setting. */
  set(key: string, value: unknown): void {
    if (value === undefined) this.sql.run('DELETE FROM settings WHERE key = ?', key);
    else this.sql.run('INSERT OR REPLACE INTO settings VALUES (?, ?)', key, JSON.stringify(value));
  }
}
