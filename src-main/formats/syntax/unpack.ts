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

/** The entries of a zip archive whose paths match. */
export function unzip(bytes: Uint8Array, wanted: RegExp): Map<string, Uint8Array> {
  try {
    checkDirectory(bytes, wanted);
    return inflateEntries(bytes, wanted);
  } catch (error) {
    throw error instanceof InputError ? error : new InputError('', DAMAGED);
  }
}

function checkDirectory(bytes: Uint8Array, wanted: RegExp): void {
  let claimedBytes = 0;
  let entries = 0;
  unzipSync(bytes, {
    filter({ name, originalSize }) {
      if (++entries > 0xffff) throw new InputError('', DAMAGED);
      if (wanted.test(name)) claimedBytes += originalSize;
      return false;
    },
  });
  if (claimedBytes > FILE_LIMITS.unpackedBytes) throw unpackedTooLarge();
}

function inflateEntries(bytes: Uint8Array, wanted: RegExp): Map<string, Uint8Array> {
  const entries = new Map<string, Uint8Array>();
  let unpackedBytes = 0;
  const archive = new Unzip((entry) => {
    if (!wanted.test(entry.name)) return;
    const parts: Uint8Array[] = [];
    entry.ondata = (error, part, last) => {
      if (error) throw error;
      unpackedBytes += part.length;
      if (unpackedBytes > FILE_LIMITS.unpackedBytes) throw unpackedTooLarge();
      parts.push(part);
      if (last) entries.set(entry.name, Buffer.concat(parts));
    };
    entry.start();
  });
  archive.register(UnzipInflate);
  for (let at = 0; at < bytes.length; at += STEP_BYTES) {
    archive.push(bytes.subarray(at, at + STEP_BYTES), at + STEP_BYTES >= bytes.length);
  }
  return entries;
}
