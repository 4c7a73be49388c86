// Single items that are damaged in a library that is otherwise sound: finding and repairing them.
import fs from 'node:fs';
import path from 'node:path';
import { InputError } from '../src-main/model/errors.ts';
import {
  REMEDIES,
  type DamagedItem,
  type ItemKind,
  type Remedy,
} from '../src-main/wording/library-damage.ts';
import { listCopies, newestFirst, quarantineOf, withDatabase, withMigrated } from './backups.ts';
import { columnOf, damagedCells, fetchCell, isIntact, isReadable, nameOf } from './cells.ts';
import { ownersOf, whereKey, writeChecksum, type Cell, type Stored } from './cells.ts';
import { correctOneByte } from './checksums.ts';
import type { Claims } from './claims.ts';
import { ITEMS, TABLES, tablesIn, type TableName } from './contents.ts';
import { backupsAside } from './recovery.ts';
import { Sql } from './sql.ts';
import { explainStorage } from './storage-error.ts';

/** For each kind that has derived values: works them out again, from an item's other values. */
export type Rebuilders = Partial<Record<ItemKind, (id: string) => void>>;

interface Plan extends Cell, Stored {
  remedy: Remedy;
  replacement?: Uint8Array | string | null;
  backupMs?: number;
}

/** What can be done without a backup. */
function planFor(cell: Cell & Stored): Plan {
  const { derived, blank } = columnOf(cell);
  const corrected = cell.checksum && correctOneByte(cell.bytes, cell.checksum);
  if (corrected) return { ...cell, remedy: 'correct', replacement: corrected };
  if (derived) return { ...cell, remedy: 'rebuild' };
  if (isReadable(cell, cell.bytes)) {
    return { ...cell, remedy: 'keep', replacement: Buffer.from(cell.bytes).toString() };
  }
  return blank === undefined
    ? { ...cell, remedy: 'none' }
    : { ...cell, remedy: 'reset', replacement: blank };
}

const rank = ({ remedy }: Plan): number => REMEDIES.indexOf(remedy);
const wantsBackup = (plan: Plan): boolean => rank(plan) > REMEDIES.indexOf('restore');

export class Damage {
  private readonly sql: Sql;
  private readonly libraryFile: string;
  private readonly migrations: string[];
  private readonly claims: Claims;

  constructor(sql: Sql, libraryFile: string, migrations: string[], claims: Claims) {
    this.sql = sql;
    this.libraryFile = libraryFile;
    this.migrations = migrations;
    this.claims = claims;
  }

  /** Recordings are most of a large library, so they can be left out. */
  find({ recordings = true } = {}): DamagedItem[] {
    const tables = tablesIn(this.sql).filter((table) => recordings || table !== 'run_chunks');
    return this.findWithPlans(tables).map(({ item }) => item);
  }

  /** Repairs all that has a remedy, and gives those items. */
  repair(rebuilders: Rebuilders): DamagedItem[] {
    const repairable = this.findWithPlans().filter(({ item }) => item.remedy !== 'none');
    for (const { item, plans } of repairable) {
      this.sql.transaction(() => {
        for (const plan of plans) this.apply(plan);
        if (item.remedy !== 'correct') rebuilders[item.kind]?.(item.id);
        for (const plan of plans) if (plan.remedy === 'rebuild') this.accept(plan);
      });
    }
    return repairable.map(({ item }) => item);
  }

  /** Deletes a damaged item. Its damaged values stay in the quarantine. */
  discard(kind: ItemKind, id: string): void {
    const { sql } = this;
    const found = this.findWithPlans().find(({ item }) => item.kind === kind && item.id === id);
    if (!found) throw new InputError('', `That ${kind} is not damaged, or not in the library.`);
    this.claims.assertFree(id, found.item.name);
    for (const plan of found.plans) this.quarantine(plan);
    const own = ITEMS[kind].table;
    sql.transaction(() => {
      sql.run(`DELETE FROM ${own} WHERE ${whereKey(own)}`, id);
      for (const [table, { key, sharedBy, kind: of }] of Object.entries(TABLES)) {
        if (of !== kind || !sharedBy) continue;
        sql.run(`DELETE FROM ${table} WHERE ${key[0]} NOT IN (SELECT ${sharedBy} FROM ${own})`);
      }
    });
  }

  private findWithPlans(tables?: TableName[]): { item: DamagedItem; plans: Plan[] }[] {
    const { sql } = this;
    const all = Array.from(damagedCells(sql, tables), planFor);
    this.consultBackups(all);
    const owned = all.flatMap((plan) =>
      ownersOf(sql, plan).map((id) => ({ kind: TABLES[plan.table].kind, id, plan })),
    );
    return [...Map.groupBy(owned, ({ kind, id }) => `${kind} ${id}`).values()].map((group) => {
      const [{ kind, id }] = group;
      const plans = group.map(({ plan }) => plan);
      const backups = plans.flatMap(({ backupMs }) => backupMs ?? []);
      const item = {
        kind,
        id,
        name: nameOf(sql, kind, id),
        parts: [...new Set(plans.map((plan) => columnOf(plan).part))],
        remedy: REMEDIES[Math.max(...plans.map(rank))],
        backupMs: backups.length > 0 ? Math.min(...backups) : null,
      };
      return { item, plans };
    });
  }

  /** Takes each value from the newest backup in which it is intact. */
  private consultBackups(plans: Plan[]): void {
    const { libraryFile, migrations } = this;
    if (!plans.some(wantsBackup)) return;
    const backups = [...listCopies(libraryFile), ...backupsAside(path.dirname(libraryFile))];
    for (const { file, madeMs } of backups.sort(newestFirst)) {
      const consult = (sql: Sql): void => {
        for (const plan of plans.filter(wantsBackup)) {
          const stored = fetchCell(sql, plan);
          if (!stored || !isIntact(plan, stored)) continue;
          Object.assign(plan, { remedy: 'restore', replacement: stored.bytes, backupMs: madeMs });
        }
      };
      try {
        withMigrated(libraryFile, file, migrations, (current) =>
          withDatabase(current, { readonly: true }, (database) => consult(new Sql({ database }))),
        );
      } catch {
        // A backup that cannot be read is passed over.
      }
      if (!plans.some(wantsBackup)) return;
    }
  }

  private apply(plan: Plan): void {
    const { table, column, key, remedy, replacement } = plan;
    if (remedy === 'restore' || remedy === 'reset') this.quarantine(plan);
    if (replacement === undefined) return;
    const type = columnOf(plan).encoding.startsWith('zlib') ? 'BLOB' : 'TEXT';
    const value = remedy === 'keep' && type === 'BLOB' ? plan.bytes : replacement;
    const query = `UPDATE ${table} SET ${column} = CAST(? AS ${type}) WHERE ${whereKey(table)}`;
    this.sql.run(query, value, ...key);
    this.accept(plan);
  }

  /** Writing a value back unchanged does not renew its checksum, so this does. */
  private accept(cell: Cell): void {
    const stored = fetchCell(this.sql, cell);
    if (stored) writeChecksum(this.sql, cell, stored.bytes);
  }

  /** It may hold edits that no backup has, and that someone could still pick out by hand. */
  private quarantine({ table, column, key, bytes }: Plan): void {
    const folder = quarantineOf(this.libraryFile);
    const name = [Date.now(), table, ...key, column].join('-').replace(/[^\w-]/g, '_');
    try {
      fs.mkdirSync(folder, { recursive: true });
      fs.writeFileSync(path.join(folder, name.slice(0, 200)), bytes, { flush: true });
    } catch (error) {
      throw explainStorage(error, 'The damaged value could not be set aside');
    }
  }
}
