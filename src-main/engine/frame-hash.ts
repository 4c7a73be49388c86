import { sha256 } from '@noble/hashes/sha2.js';
import { bytesToHex } from '@noble/hashes/utils.js';
import { LOSS_CAUSES, totalLost } from '../model/loss.ts';
import type { Frame } from './frame.ts';

export function sameLoads(a: Float32Array, b: Float32Array): boolean {
  return a === b || (a.length === b.length && a.every((bps, dir) => bps === b[dir]));
}

/** The digest of a recording. It covers every frame's figures but for its backlog, and no log. */
export class FrameHash {
  private readonly hash = sha256.create();
  private lastLoads: Float32Array | undefined;

  add(frame: Frame): void {
    const { loadBps } = frame;
    if (!this.lastLoads || !sameLoads(this.lastLoads, loadBps)) {
      this.hash.update(new Uint8Array(loadBps.buffer, loadBps.byteOffset, loadBps.byteLength));
    }
    this.lastLoads = loadBps;
    const figures = Float64Array.of(
      frame.at,
      frame.cost,
      frame.maxUtilization,
      frame.meanDelay,
      frame.queuing === undefined ? frame.offered : frame.delivered + totalLost(frame.lost),
      frame.delivered,
      ...LOSS_CAUSES.map((cause) => frame.lost[cause]),
      frame.loops,
      frame.offeredBits,
      frame.lostBits,
      frame.controlMessages,
    );
    // Adding zero turns −0 into 0, which is how it comes back from storage.
    this.hash.update(new Uint8Array(figures.map((figure) => figure + 0).buffer));
  }

  digest(): string {
    return bytesToHex(this.hash.clone().digest());
  }
}

export function digestOf(frames: readonly Frame[]): string {
  const hash = new FrameHash();
  for (const frame of frames) hash.add(frame);
  return hash.digest();
}
