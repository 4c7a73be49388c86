// A checksum for each value that db/contents.ts lists, written in the same statement as the value.
import { createHash } from 'node:crypto';
import { crc32 } from 'node:zlib';
import { TABLES, tablesIn, type TableName } from './contents.ts';
import type { Sql } from './sql.ts';

export interface Checksum {
  crc: number;
  digest: string;
}

const digestOf = (bytes: Uint8Array): string =>
  createHash('sha256').update(bytes).digest('hex').slice(0, 16);

export const checksumOf = (bytes: Uint8Array): Checksum => ({
  crc: crc32(bytes),
  digest: digestOf(bytes),
});

/** Either half will do, since the damage may be in the other. */
export function matches(bytes: Uint8Array, { crc, digest }: Checksum): boolean {
  return crc32(bytes) === crc || digestOf(bytes) === digest;
}

/** The CRC-32 polynomial, with its bits reversed as zlib has them. */
const POLYNOMIAL = 0xedb88320;

/**
 * The bytes that `checksum` was made of, if `bytes` differs from them in just one. A CRC is linear,
 * so the two CRCs differ by the error shifted through the register once for each byte from there
 * on. Shifting back until that difference fits in a byte finds both its place and its value.
 */
export function correctOneByte(bytes: Uint8Array, checksum: Checksum): Uint8Array | undefined {
  let error = crc32(bytes) ^ checksum.crc;
  for (let index = bytes.length - 1; index >= 0; index--) {
    for (let bit = 0; bit < 8; bit++)
      error = error < 0 ? ((error ^ POLYNOMIAL) << 1) | 1 : error << 1;
    if (error >>> 8 !== 0) continue;
    const corrected = Uint8Array.from(bytes);
    corrected[index] ^= error;
    if (digestOf(corrected) === checksum.digest) return corrected;
  }
  return undefined;
}

/** The SQL for a row's `row_key`. */
export const rowKey = (table: TableName, row: string): string =>
  TABLES[table].key.map((column) => `${row}.${column}`).join(" || '/' || ");

function triggersOf(table: TableName): string[] {
  const forget = (row: string): string =>
    `DELETE FROM checksums WHERE table_name = '${table}' AND row_key = ${rowKey(table, row)}`;
  const trigger = (name: string, event: string, when: string, body: string): string =>
    `CREATE TEMP TRIGGER checksum_${table}_${name} AFTER ${event} ON main.${table}
     WHEN ${when} BEGIN ${body}; END`;
  const writes = Object.keys(TABLES[table].columns).flatMap((column) => {
    const bytes = `CAST(new.${column} AS BLOB)`;
    const renew = `${forget('new')} AND column_name = '${column}';
      INSERT INTO checksums SELECT '${table}', ${rowKey(table, 'new')}, '${column}',
        crc32(${bytes}), digest(${bytes}) WHERE new.${column} IS NOT NULL`;
    // A value that a statement only writes back keeps its checksum, so damage is not signed off.
    const changed = `old.${column} IS NOT new.${column}`;
    return [
      trigger(`${column}_insert`, 'INSERT', 'true', renew),
      trigger(`${column}_update`, `UPDATE OF ${column}`, changed, renew),
    ];
  });
  return [...writes, trigger('delete', 'DELETE', 'true', forget('old'))];
}

/** The triggers belong to this connection alone, so any SQLite tool can still open the file. */
export function startChecksums(sql: Sql): void {
  if (!sql.hasTable('checksums')) return;
  sql.defineFunction('crc32', (bytes) => crc32(bytes));
  sql.defineFunction('digest', digestOf);
  sql.execute(tablesIn(sql).flatMap(triggersOf).join(';\n'));
}

/** For rows that come with checksums of their own. */
export function withoutChecksums(sql: Sql, work: () => void): void {
  const triggers = sql.all<{ name: string }>(
    "SELECT name FROM temp.sqlite_schema WHERE type = 'trigger' AND name GLOB 'checksum_*'",
  );
  sql.transaction(() => {
    for (const { name } of triggers) sql.execute(`DROP TRIGGER temp.${name}`);
    work();
    startChecksums(sql);
  });
}
