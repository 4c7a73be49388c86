// Runs several strategies over the same incidents, in parallel.
import { setMaxListeners } from 'node:events';
import { labelsOf, type Contender } from '../../analysis/compare/comparison.ts';
import type { Recording, RunInputs } from '../../analysis/recording.ts';
import { CancelledError } from '../../wire/errors.ts';
import type { CallOptions } from '../../wire/messages.ts';
import type { Jobs } from '../jobs/jobs.ts';
import type { TrialRun } from '../jobs/run-tasks.ts';

/** Runs each with its own seed and the `seeds − 1` that follow it. Progress has a part for each. */
export async function runContenders(
  jobs: Jobs,
  entries: readonly RunInputs[],
  seeds: number,
  { signal, onProgress }: CallOptions,
): Promise<Contender[]> {
  const labels = labelsOf(entries);
  const done = entries.map(() => new Array<number>(seeds).fill(0));
  const failure = new AbortController();
  const either = AbortSignal.any([failure.signal, ...(signal ? [signal] : [])]);
  setMaxListeners(0, either);

  function report(index: number, offset: number, fraction: number): void {
    done[index][offset] = fraction;
    const mean = (values: number[]): number => values.reduce((a, b) => a + b) / values.length;
    const all = done.flat();
    const text = `${all.filter((each) => each === 1).length} of ${all.length} runs done`;
    onProgress?.({ fraction: mean(all), text, parts: done.map(mean) });
  }

  async function runOne(index: number, offset: number): Promise<TrialRun> {
    const given = entries[index];
    const seed = given.settings.seed + offset;
    const inputs = { ...given, settings: { ...given.settings, seed } };
    const watch: CallOptions = {
      signal: either,
      onProgress: ({ fraction }) => report(index, offset, fraction),
    };
    try {
      const run = await jobs.run('trial', { inputs, keep: offset === 0 }, watch);
      report(index, offset, 1);
      return run;
    } catch (error) {
      if (error instanceof Error && !(error instanceof CancelledError))
        error.message = `${labels[index]}, seed ${seed}: ${error.message}`;
      throw error;
    }
  }

  async function runSeeds(inputs: RunInputs, index: number): Promise<Contender> {
    const runs = await Promise.all(done[index].map((_, offset) => runOne(index, offset)));
    const { strategy, settings, actions } = inputs;
    const trials = runs.map(({ trial }) => trial);
    const recording = runs[0].recording as Recording;
    return { index, label: labels[index], strategy, settings, actions, trials, recording };
  }

  report(0, 0, 0);
  try {
    return await Promise.all(entries.map(runSeeds));
  } finally {
    failure.abort();
  }
}
