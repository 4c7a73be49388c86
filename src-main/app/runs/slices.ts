import { setImmediate } from 'node:timers/promises';
import type { RewindableRun } from '../../operator/rewind/rewindable-run.ts';

const SLICE_MS = 20;

/** Moves a run on while its thread goes on answering. An aborted `signal` leaves it where it is. */
export async function advanceInSlices(
  run: RewindableRun,
  time: number,
  signal: AbortSignal,
): Promise<void> {
  while (!signal.aborted && !run.advanceTo(time, SLICE_MS)) await setImmediate();
}
