// What the command line does with runs. None of it touches the library.
import { comparisonOf, type Comparison } from '../../analysis/compare/comparison.ts';
import type { RunInputs } from '../../analysis/recording.ts';
import { defaultName } from '../../analysis/run-inputs.ts';
import type { Verification } from '../../analysis/verify.ts';
import type { RunResult } from '../../engine/result.ts';
import { ENGINE_VERSION } from '../../engine/version.ts';
import { readRunFile, writeRunFile } from '../../formats/backhoe/run-file.ts';
import { placed } from '../../model/errors.ts';
import type { ReportProgress } from '../../wire/messages.ts';
import { readUserFile, writeUserFile } from '../files.ts';
import { Jobs } from '../jobs/jobs.ts';
import { recordTask, simulateTask, verifyTask } from '../jobs/run-tasks.ts';
import { runContenders } from './run-contenders.ts';

export function runToEnd(
  inputs: RunInputs,
  file: string | undefined,
  report: ReportProgress,
): RunResult {
  if (file === undefined) return simulateTask(inputs, report);
  const recording = recordTask(inputs, report);
  const labels = { name: defaultName(inputs), notes: '', bookmarks: [] };
  writeUserFile(
    file,
    writeRunFile({ ...inputs, ...labels, engineVersion: ENGINE_VERSION, recording }),
  );
  return recording.standing.result;
}

export function replayFile(
  file: string,
  verify: boolean,
  report: ReportProgress,
): RunResult & Partial<Verification> & { engineVersion: number | null } {
  const { recording, engineVersion = null, ...inputs } = readRunFile(readUserFile(file));
  const verification =
    verify && placed(file, () => verifyTask({ inputs, recording, engineVersion }, report));
  return { ...recording.standing.result, engineVersion, ...verification };
}

export async function compareInParallel(
  entries: readonly RunInputs[],
  seeds: number,
  onProgress: ReportProgress,
): Promise<Comparison> {
  const jobs = new Jobs();
  try {
    return comparisonOf(
      entries[0].scenario,
      await runContenders(jobs, entries, seeds, { onProgress }),
    );
  } finally {
    await jobs.close();
  }
}
