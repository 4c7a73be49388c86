// Changes a closed library behind Backhoe's back, as a failing disk would.
import Database from 'better-sqlite3';

export function withFile<T>(file: string, work: (database: Database.Database) => T) {
  const database = new Database(file, { fileMustExist: true });
  try {
    return work(database);
  } finally {
    database.close();
  }
}

export const oneByte = (bytes: Buffer) => (bytes[bytes.length >> 1] ^= 0x01);
export const manyBytes = (bytes: Buffer) => bytes.fill(0x01, bytes.length >> 1);

/** Damages the value in a table's first row that has one. Gives what it was. */
export function damage(
  file: string,
  table: string,
  column: string,
  harm: (bytes: Buffer) => unknown,
) {
  return withFile(file, (database) => {
    const query = `SELECT rowid, typeof(${column}) type, CAST(${column} AS BLOB) bytes FROM ${table}
      WHERE ${column} IS NOT NULL ORDER BY rowid`;
    const { rowid, type, bytes } = database.prepare(query).get() as any;
    const harmed = Buffer.from(bytes);
    harm(harmed);
    database.pragma('foreign_keys = OFF');
    database
      .prepare(`UPDATE ${table} SET ${column} = CAST(? AS ${type}) WHERE rowid = ?`)
      .run(harmed, rowid);
    return bytes as Buffer;
  });
}

/** Every row of a table, in order. */
export const rowsOf = (file: string, table: string) =>
  withFile(
    file,
    (database) => database.prepare(`SELECT * FROM ${table} ORDER BY rowid`).all() as any[],
  );
