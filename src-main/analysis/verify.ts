// Checks a recording against a second simulation of its run.
import { digestOf } from '../engine/frame-hash.ts';
import type { Frame } from '../engine/frame.ts';
import type { RunResult } from '../engine/result.ts';
import { MAX_IN_TRANSIT, totalLost, withoutResidue } from '../model/loss.ts';
import { explainMismatch, type Mismatch } from './mismatch.ts';
import type { OptimumPoint } from './optimum-track.ts';
import { recordedSeconds, RunRecorder, type Recording, type RunInputs } from './recording.ts';
import { advanceWithProgress, simulationOf } from './simulate.ts';

/** The optimum is solved only to a gap, so another version of the solver may end a little apart. */
const OPTIMUM_TOLERANCE = 1e-4;

/** The time of the first frame that differs, among those that both have. */
export function firstDifferenceAt(
  recorded: readonly Frame[],
  simulated: readonly Frame[],
): number | undefined {
  const index = simulated.findIndex(
    (frame, at) => at < recorded.length && digestOf([frame]) !== digestOf([recorded[at]]),
  );
  return index < 0 ? undefined : Math.min(recorded[index].at, simulated[index].at);
}

export interface Verification {
  verified: boolean;
  /** When it is not: where the two first part, if the frames show it. */
  differsAt?: number;
  /** When it is not: why. */
  mismatch?: Mismatch;
}

/** Whether today's engine, given a run's inputs, makes the same recording and the same result. */
export function verifyRun(
  inputs: RunInputs,
  recording: Recording,
  engineVersion: number | null | undefined,
  onProgress: (fraction: number) => void,
): Verification {
  const recorder = new RunRecorder();
  const simulation = simulationOf(inputs, recorder);
  const { standing } = recording;
  advanceWithProgress(simulation, standing?.at ?? 0, onProgress);
  const result = JSON.parse(JSON.stringify(simulation.result()));
  simulation.advanceTo(recordedSeconds(recording));
  const { frames, optima } = recorder.recording;
  const differsAt = firstDifferenceAt(recording.frames, frames);
  const verified =
    differsAt === undefined &&
    frames.length === recording.frames.length &&
    containsRecorded(frames.map(unhashed), recording.frames.map(unhashed)) &&
    containsRecorded(result, standing && upToDate(standing.result, result)) &&
    containsRecorded(standing?.result.final.links, result.final.links) &&
    optimaAgree(recording.optima, optima);
  return verified
    ? { verified }
    : { verified, differsAt, mismatch: explainMismatch(engineVersion) };
}

/** A frame's figures that the digest leaves out, where it has them. */
function unhashed({ offered, queuedBits, queuing, excess }: Recording['frames'][number]): object {
  return {
    ...(queuing !== undefined && { offered, queuedBits, queuing }),
    ...(excess && { excess }),
  };
}

/**
 * A recorded result in today's terms. The first release kept residue as a cause of loss, and left
 * out of the offered rate what went into a backlog, which was wrong unless that was slight.
 */
function upToDate(recorded: RunResult, today: RunResult): RunResult {
  const { final, totals } = recorded;
  const { offered, delivered, lost, queuing = Infinity } = today.final;
  const slight =
    final.offered === delivered + totalLost(lost) && Math.abs(queuing) <= MAX_IN_TRANSIT * offered;
  return {
    ...recorded,
    final: slight && final.queuing === undefined ? { ...final, offered } : final,
    totals: { ...totals, lostBits: withoutResidue(totals.lostBits, totals.offeredBits) },
  };
}

function optimaAgree(recorded: readonly OptimumPoint[], today: readonly OptimumPoint[]): boolean {
  const costs = new Map(today.map(({ at, cost }) => [at, cost]));
  return [...new Map(recorded.map(({ at, cost }) => [at, cost]))].every(
    ([at, cost]) => Math.abs(cost - (costs.get(at) ?? cost)) <= OPTIMUM_TOLERANCE * cost,
  );
}

/** True if every recorded field has the same value today. A later version may add fields. */
function containsRecorded(today: unknown, recorded: unknown): boolean {
  if (typeof today !== 'object' || typeof recorded !== 'object' || !today || !recorded) {
    return Object.is(today, recorded === 0 ? 0 : recorded);
  }
  if (Array.isArray(recorded) && recorded.length !== (today as unknown[]).length) return false;
  const fields = new Map(Object.entries(today));
  return Object.entries(recorded).every(([key, value]) => containsRecorded(fields.get(key), value));
}
