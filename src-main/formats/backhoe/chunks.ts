// A stretch of a recording as it is stored: MessagePack, compressed with zlib.
import { deflateSync, inflateSync } from 'node:zlib';
import { decode, encode } from '@msgpack/msgpack';
import { joinRecordings, type Recording } from '../../analysis/recording.ts';
import { sameLoads } from '../../engine/frame-hash.ts';
import type { Frame } from '../../engine/frame.ts';
import type { RunResult } from '../../engine/result.ts';

const MAX_UNPACKED_BYTES = 2 ** 29;

/** Loads are little-endian 32-bit floats, or null where they are those of the frame before. */
type PackedFrame = Omit<Frame, 'loadBps'> & { loadBps: Uint8Array | null };

interface PackedChunk extends Pick<Recording, 'log' | 'optima'> {
  frames: PackedFrame[];
  /** The result is JSON, since its keys include the user's link ids. */
  standing?: { at: number; result: string };
}

export function encodeChunk({ frames, log, optima, standing }: Recording): Uint8Array {
  const packed: PackedChunk = {
    frames: frames.map((frame, index) => {
      const { buffer, byteOffset, byteLength } = frame.loadBps;
      const repeats = index > 0 && sameLoads(frames[index - 1].loadBps, frame.loadBps);
      return { ...frame, loadBps: repeats ? null : new Uint8Array(buffer, byteOffset, byteLength) };
    }),
    log,
    optima,
    standing: standing && { at: standing.at, result: JSON.stringify(standing.result) },
  };
  return deflateSync(encode(packed, { ignoreUndefined: true }), { level: 3 });
}

/** `check` sees the chunk first, for one that comes from outside the library. */
export function decodeChunk(bytes: Uint8Array, check?: (packed: unknown) => void): Recording {
  const packed = decode(inflateSync(bytes, { maxOutputLength: MAX_UNPACKED_BYTES }));
  check?.(packed);
  const { frames, log, optima, standing } = packed as PackedChunk;
  let loadBps = new Float32Array(0);
  return {
    frames: frames.map((frame) => {
      if (frame.loadBps) loadBps = new Float32Array(new Uint8Array(frame.loadBps).buffer);
      return { ...frame, loadBps };
    }),
    log,
    optima,
    standing: standing && { at: standing.at, result: JSON.parse(standing.result) as RunResult },
  };
}

export function decodeChunks(chunks: readonly Uint8Array[]): Recording {
  return joinRecordings(chunks.map((chunk) => decodeChunk(chunk)));
}
