// Reading one stored value, and finding out whether it is still what was written.
import { isUtf8 } from 'node:buffer';
import { inflateSync } from 'node:zlib';
import { quote } from '../src-main/model/errors.ts';
import type { ItemKind } from '../src-main/wording/library-damage.ts';
import { checksumOf, matches, rowKey, type Checksum } from './checksums.ts';
import { ITEMS, TABLES, tablesIn } from './contents.ts';
import type { Column, TableName } from './contents.ts';
import type { Sql } from './sql.ts';
import { DamageError } from './storage-error.ts';

type Key = (string | number)[];

export interface Cell {
  table: TableName;
  column: string;
  key: Key;
}

export interface Stored {
  bytes: Uint8Array;
  checksum: Checksum | undefined;
}

export const columnOf = ({ table, column }: Cell): Column => TABLES[table].columns[column];

export const whereKey = (table: TableName): string =>
  TABLES[table].key.map((column) => `${table}.${column} = ?`).join(' AND ');

const textOf = (bytes: Uint8Array): string => Buffer.from(bytes).toString();

/** Undefined if the row has gone, or the value is NULL. */
export function fetchCell(sql: Sql, { table, column, key }: Cell): Stored | undefined {
  const row = sql.get<{ bytes: Uint8Array | null; crc: number | null; digest: string }>(
    `SELECT CAST(${table}.${column} AS BLOB) bytes, crc, digest FROM ${table} LEFT JOIN checksums
       ON table_name = '${table}' AND row_key = ${rowKey(table, table)} AND column_name = '${column}'
     WHERE ${whereKey(table)}`,
    ...key,
  );
  if (!row?.bytes) return undefined;
  const { bytes, crc, digest } = row;
  return { bytes, checksum: crc === null ? undefined : { crc, digest } };
}

function decode({ encoding }: Column, bytes: Uint8Array): unknown {
  const plain = encoding.startsWith('zlib') ? inflateSync(bytes) : bytes;
  return encoding.endsWith('json') ? JSON.parse(textOf(plain)) : plain;
}

/** Whether it makes sense, which it may though it is no longer what was written. */
export function isReadable(cell: Cell, bytes: Uint8Array): boolean {
  const column = columnOf(cell);
  try {
    const value = decode(column, bytes);
    return column.fits?.(value) ?? true;
  } catch {
    return false;
  }
}

export function isIntact(cell: Cell, { bytes, checksum }: Stored): boolean {
  if (checksum) return matches(bytes, checksum);
  return (columnOf(cell).encoding.startsWith('zlib') || isUtf8(bytes)) && isReadable(cell, bytes);
}

function* allCells(sql: Sql, tables = tablesIn(sql)): Generator<Cell & Stored> {
  for (const table of tables) {
    const { key: keyColumns, columns } = TABLES[table];
    for (const row of sql.all<object>(`SELECT ${keyColumns.join(', ')} FROM ${table}`)) {
      for (const column of Object.keys(columns)) {
        const cell = { table, column, key: Object.values(row) as Key };
        const stored = fetchCell(sql, cell);
        if (stored) yield { ...cell, ...stored };
      }
    }
  }
}

export function* damagedCells(sql: Sql, tables?: TableName[]): Generator<Cell & Stored> {
  for (const cell of allCells(sql, tables)) if (!isIntact(cell, cell)) yield cell;
}

export function writeChecksum(sql: Sql, { table, key, column }: Cell, bytes: Uint8Array): void {
  const { crc, digest } = checksumOf(bytes);
  const query = 'INSERT OR REPLACE INTO checksums VALUES (?, ?, ?, ?, ?)';
  sql.run(query, table, key.join('/'), column, crc, digest);
}

/** Runs a change that may rewrite any value. What was damaged before it still counts as damaged. */
export function renewChecksumsAround(sql: Sql, change: () => void): void {
  const idOf = ({ table, key, column }: Cell): string => [table, ...key, column].join('/');
  const damaged = new Set(sql.hasTable('checksums') ? Array.from(damagedCells(sql), idOf) : []);
  change();
  if (!sql.hasTable('checksums')) return;
  for (const cell of allCells(sql)) {
    const renew = cell.checksum ? !matches(cell.bytes, cell.checksum) : isIntact(cell, cell);
    if (renew && !damaged.has(idOf(cell))) writeChecksum(sql, cell, cell.bytes);
  }
}

/** The ids of the items that a cell is part of. */
export function ownersOf(sql: Sql, { table, key }: Cell): string[] {
  const { kind, sharedBy } = TABLES[table];
  if (!sharedBy) return [String(key[0])];
  const query = `SELECT id FROM ${ITEMS[kind].table} WHERE ${sharedBy} = ?`;
  return sql.all<{ id: string }>(query, ...key).map(({ id }) => id);
}

/** What an item is called, from whatever can still be read of it. Failing that, its id. */
export function nameOf(sql: Sql, kind: ItemKind, id: string): string {
  const { table, namedIn, field } = ITEMS[kind];
  const sources = namedIn.flatMap((column) => {
    const cell = { table, column, key: [id] };
    const stored = fetchCell(sql, cell);
    return stored ? { text: textOf(stored.bytes), intact: !field || isIntact(cell, stored) } : [];
  });
  for (const { text } of sources.sort((a, b) => Number(b.intact) - Number(a.intact))) {
    const name = field ? new RegExp(`"${field}":"((?:[^"\\\\]|\\\\.)+)"`).exec(text)?.[1] : text;
    if (name) return field ? name.replace(/\\(["\\])/g, '$1') : name;
  }
  return id;
}

/** A value's bytes as they were written, or a `DamageError` that names its item. */
export function readBytes(sql: Sql, cell: Cell): Uint8Array | undefined {
  const stored = fetchCell(sql, cell);
  if (!stored || isIntact(cell, stored)) return stored?.bytes;
  const { kind } = TABLES[cell.table];
  const [id = ''] = ownersOf(sql, cell);
  throw new DamageError(
    `The ${kind} ${quote(nameOf(sql, kind, id))} is damaged, in its ${columnOf(cell).part}. The Library screen and \`backhoe library repair\` offer to repair it.`,
  );
}

/** A JSON value, compressed or not. Undefined if the row has gone, or the value is NULL. */
export function readJson<Value>(
  sql: Sql,
  table: TableName,
  column: string,
  ...key: Key
): Value | undefined {
  const cell = { table, column, key };
  const bytes = readBytes(sql, cell);
  return bytes && (decode(columnOf(cell), bytes) as Value);
}

/** For a list, which goes on without what is damaged. `library.damage` tells the user of it. */
export function unlessDamaged<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof DamageError) return undefined;
    throw error;
  }
}
