// Failures of the disk, in words that say what to do about them.

/** Something could not be stored or opened, through no fault of the input or the program. */
export class StorageError extends Error {
  override readonly name: string = 'StorageError';
}

/** One item of the library is no longer what was stored. The rest may be sound. */
export class DamageError extends StorageError {
  override readonly name = 'DamageError';
}

const CAUSES: readonly (readonly [code: RegExp, cause: string])[] = [
  [/^(ENOSPC|EDQUOT|SQLITE_FULL|SQLITE_IOERR_SHMSIZE)$/, 'the disk is full. Free some space.'],
  [/^EFBIG$/, 'the file would be larger than this disk allows.'],
  [/^(EROFS|EACCES|EPERM|SQLITE_(READONLY|CANTOPEN|PERM).*)$/, 'it or its folder is read-only.'],
  [/^(EBUSY|SQLITE_BUSY.*)$/, 'another program is holding it. Try again in a moment.'],
  [/^(EIO|SQLITE_IOERR.*)$/, 'the disk refused. It may be full or failing.'],
  [/^(ENOTDIR|EEXIST)$/, 'a file stands where its folder should be.'],
  [/^SQLITE_(CORRUPT.*|NOTADB)$/, 'it is damaged. Start Backhoe again to recover from a backup.'],
];

export function errorCode(error: unknown): string {
  return error instanceof Error && 'code' in error ? String(error.code) : '';
}

/** `error` as a `StorageError` that opens with `failure`, or itself if the disk did not cause it. */
export function explainStorage(error: unknown, failure: string): unknown {
  const cause = CAUSES.find(([code]) => code.test(errorCode(error)))?.[1];
  return cause ? new StorageError(`${failure}: ${cause}`, { cause: error }) : error;
}
