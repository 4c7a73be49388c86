// Whole runs, as tasks for a worker thread.
import { isDeepStrictEqual } from 'node:util';
import { trialOf, type Trial } from '../../analysis/compare/trial.ts';
import type { OptimumPoint } from '../../analysis/optimum-track.ts';
import {
  RecordedRun,
  recordedSeconds,
  type Recording,
  type RunInputs,
} from '../../analysis/recording.ts';
import { digestOf } from '../../engine/frame-hash.ts';
import type { Frame } from '../../engine/recorder.ts';
import type { RunResult } from '../../engine/result.ts';
import { Simulation, type Observer } from '../../engine/simulation.ts';
import { MAX_IN_TRANSIT, totalLost, withoutResidue } from '../../model/loss.ts';
import { Network } from '../../graph/network.ts';
import { findStrategy } from '../../protocols/strategies.ts';
import type { ReportProgress } from '../jobs/registry.ts';

const PROGRESS_STEPS = 200;
/** The optimum is solved only to a gap, so another version of the solver may end a little apart. */
const OPTIMUM_TOLERANCE = 1e-4;

export function simulationOf(inputs: RunInputs, observer: Observer = {}): Simulation {
  const { scenario, strategy, settings, actions } = inputs;
  return new Simulation(
    new Network(scenario),
    findStrategy(strategy),
    {
      ...settings,
      actions,
    },
    observer,
  );
}

export function advanceWithProgress(
  simulation: Simulation,
  until: number,
  report: ReportProgress,
): void {
  const from = simulation.now;
  for (let step = 1; step < PROGRESS_STEPS; step++) {
    simulation.advanceTo(from + ((until - from) * step) / PROGRESS_STEPS);
    report({ fraction: step / PROGRESS_STEPS });
  }
  simulation.advanceTo(until);
}

export function simulateTask(inputs: RunInputs, report: ReportProgress): RunResult {
  const simulation = simulationOf(inputs);
  advanceWithProgress(simulation, inputs.settings.duration, report);
  return simulation.result();
}

/** To the end, or as far as `until`. */
export function recordTask(
  { until, ...inputs }: RunInputs & { until?: number },
  report: ReportProgress,
): Required<Recording> {
  const run = new RecordedRun(inputs, findStrategy(inputs.strategy));
  const { simulation } = run;
  advanceWithProgress(simulation, until ?? inputs.settings.duration, report);
  return { ...run.take(false), standing: { at: simulation.now, result: simulation.result() } };
}

/** One run of a comparison. Most seeds are only measured, and their recordings stay behind. */
export interface Heat {
  trial: Trial;
  recording?: Recording;
}

export function contendTask(
  { inputs, keep }: { inputs: RunInputs; keep: boolean },
  report: ReportProgress,
): Heat {
  const recording = recordTask(inputs, report);
  return {
    trial: trialOf(recording, inputs.settings.measureFrom),
    recording: keep ? recording : undefined,
  };
}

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
}

/** Whether today's engine, given a run's inputs, makes the same recording and the same result. */
export function verifyTask(
  { inputs, recording }: { inputs: RunInputs; recording: Recording },
  report: ReportProgress,
): Verification {
  const run = new RecordedRun(inputs, findStrategy(inputs.strategy));
  const { simulation } = run;
  const { standing } = recording;
  advanceWithProgress(simulation, standing?.at ?? 0, report);
  const result = JSON.parse(JSON.stringify(simulation.result()));
  simulation.advanceTo(recordedSeconds(recording));
  const { frames, optima } = run.take(false);
  const differsAt = firstDifferenceAt(recording.frames, frames);
  const verified =
    differsAt === undefined &&
    frames.length === recording.frames.length &&
    holds(frames.map(unhashed), recording.frames.map(unhashed)) &&
    holds(result, standing && upToDate(standing.result, result)) &&
    holds(standing?.result.final.links, result.final.links) &&
    optimaAgree(recording.optima, optima);
  return verified ? { verified } : { verified, differsAt };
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
function holds(today: unknown, recorded: unknown): boolean {
  if (typeof today !== 'object' || typeof recorded !== 'object' || !today || !recorded) {
    return isDeepStrictEqual(today, recorded === 0 ? 0 : recorded);
  }
  if (Array.isArray(recorded) && recorded.length !== (today as unknown[]).length) return false;
  const fields = new Map(Object.entries(today));
  return Object.entries(recorded).every(([key, value]) => holds(fields.get(key), value));
}
