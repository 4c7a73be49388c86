// Whole runs, as tasks for a worker thread.
import { trialOf, type Trial } from '../../analysis/compare/trial.ts';
import type { Recording, RunInputs } from '../../analysis/recording.ts';
import { recordRun, simulateRun } from '../../analysis/simulate.ts';
import { verifyRun, type Verification } from '../../analysis/verify.ts';
import type { RunResult } from '../../engine/result.ts';
import type { ReportProgress } from '../../wire/messages.ts';

export function simulateTask(inputs: RunInputs, report: ReportProgress): RunResult {
  return simulateRun(inputs, (fraction) => report({ fraction }));
}

export function recordTask(
  inputs: RunInputs & { until?: number },
  report: ReportProgress,
): Required<Recording> {
  return recordRun(inputs, (fraction) => report({ fraction }));
}

export function verifyTask(
  run: { inputs: RunInputs; recording: Recording; engineVersion?: number | null },
  report: ReportProgress,
): Verification {
  return verifyRun(run.inputs, run.recording, run.engineVersion, (fraction) =>
    report({ fraction }),
  );
}

/** One run of a comparison. Most seeds are only measured, and their recordings stay behind. */
export interface TrialRun {
  trial: Trial;
  recording?: Recording;
}

export function trialTask(
  { inputs, keep }: { inputs: RunInputs; keep: boolean },
  report: ReportProgress,
): TrialRun {
  const recording = recordTask(inputs, report);
  return {
    trial: trialOf(recording, inputs.settings.measureFrom),
    recording: keep ? recording : undefined,
  };
}
