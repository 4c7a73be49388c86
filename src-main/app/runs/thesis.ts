import { BuiltIns } from '../../../db/built-ins.ts';
import { rerunTables, type RerunOptions, type RerunTable } from '../../thesis/rerun.ts';
import type { ReportProgress } from '../../wire/messages.ts';
import { Jobs } from '../jobs/jobs.ts';
import { builtInFolder } from '../paths.ts';

/** Runs the thesis's experiments, on every core. */
export async function rerunThesis(
  options: RerunOptions,
  report: ReportProgress,
): Promise<RerunTable[]> {
  const jobs = new Jobs();
  try {
    return await rerunTables(options, {
      builtInScenario: (id) => new BuiltIns(builtInFolder).read(id),
      measure: (inputs) => jobs.run('thesisRun', inputs),
      onProgress: (fraction, text) => report({ fraction, text }),
    });
  } finally {
    await jobs.close();
  }
}
