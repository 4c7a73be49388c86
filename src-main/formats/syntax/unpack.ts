// Zip and gzip, unpacked no further than the limit whatever sizes they claim.
import { gunzipSync } from 'node:zlib';
import { Unzip, UnzipInflate, unzipSync } from 'fflate';
import { InputError } from '../../model/errors.ts';
import { FILE_LIMITS, unpackedTooLarge } from '../limits.ts';

/** Deflate packs at most a thousandfold, so one step adds at most 16 MB. */
const STEP_BYTES = 16_000;

const DAMAGED = 'the archive is damaged or has been cut short.';

export function gunzip(bytes: Uint8Array): Uint8Array {
  try {
    return gunzipSync(bytes, { maxOutputLength: FILE_LIMITS.unpackedBytes });
  } catch (error) {
    throw error instanceof RangeError ? unpackedTooLarge() : new InputError('', DAMAGED);
  }
}

/** Cuts down a piece of an entry as it is unpacked. Only what is left counts towards the limit. */
type Filter = (piece: Uint8Array) => Uint8Array;

type FilterOf = (path: string) => Filter | undefined;

/** The entries of a zip archive whose paths match. */
export function unzip(
  bytes: Uint8Array,
  wanted: RegExp,
  filterOf: FilterOf,
): Map<string, Uint8Array> {
  try {
    checkDirectory(bytes, wanted, filterOf);
    return inflateEntries(bytes, wanted, filterOf);
  } catch (error) {
    throw error instanceof InputError ? error : new InputError('', DAMAGED);
  }
}

function checkSizes(keptBytes: number, streamedBytes: number): void {
  if (keptBytes > FILE_LIMITS.unpackedBytes) throw unpackedTooLarge();
  if (streamedBytes > FILE_LIMITS.streamedBytes) throw unpackedTooLarge(FILE_LIMITS.streamedBytes);
}

function checkDirectory(bytes: Uint8Array, wanted: RegExp, filterOf: FilterOf): void {
  let [entries, keptBytes, streamedBytes] = [0, 0, 0];
  unzipSync(bytes, {
    filter({ name, originalSize }) {
      if (++entries > 0xffff) throw new InputError('', DAMAGED);
      if (!wanted.test(name)) return false;
      streamedBytes += originalSize;
      if (!filterOf(name)) keptBytes += originalSize;
      return false;
    },
  });
  checkSizes(keptBytes, streamedBytes);
}

function inflateEntries(
  bytes: Uint8Array,
  wanted: RegExp,
  filterOf: FilterOf,
): Map<string, Uint8Array> {
  const entries = new Map<string, Uint8Array>();
  let [keptBytes, streamedBytes] = [0, 0];
  const archive = new Unzip((entry) => {
    if (!wanted.test(entry.name)) return;
    const filter = filterOf(entry.name);
    const parts: Uint8Array[] = [];
    entry.ondata = (error, piece, last) => {
      if (error) throw error;
      const part = filter?.(piece) ?? piece;
      checkSizes((keptBytes += part.length), (streamedBytes += piece.length));
      parts.push(part);
      if (last) entries.set(entry.name, Buffer.concat(parts.splice(0)));
    };
    entry.start();
  });
  archive.register(UnzipInflate);
  for (let at = 0; at < bytes.length; at += STEP_BYTES) {
    archive.push(bytes.subarray(at, at + STEP_BYTES), at + STEP_BYTES >= bytes.length);
  }
  return entries;
}
