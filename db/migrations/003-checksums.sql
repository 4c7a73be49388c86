-- SQLite checks its own structure, but not what a value holds. db/checksums.ts keeps these current
-- for the columns that db/contents.ts lists.
CREATE TABLE checksums (
  table_name TEXT NOT NULL,
  row_key TEXT NOT NULL, -- the row's primary key, its parts joined by '/'
  column_name TEXT NOT NULL,
  crc INTEGER NOT NULL, -- CRC-32, which finds damage and can locate one bad byte
  digest TEXT NOT NULL, -- the start of the SHA-256, which confirms a correction
  PRIMARY KEY (table_name, row_key, column_name)
) STRICT, WITHOUT ROWID;
