// Runs several strategies over the same incidents, in parallel.
import { setMaxListeners } from 'node:events';
import { rank, type Entrant, type Ranked } from '../../analysis/compare/ranking.ts';
import type { Trial } from '../../analysis/compare/trial.ts';
import { verdict } from '../../analysis/compare/verdict.ts';
import type { Recording, RunInputs } from '../../analysis/recording.ts';
import type { Scenario } from '../../model/scenario.ts';
import { findStrategy } from '../../strategies/registry.ts';
import type { Supervision } from '../../wire/messages.ts';
import type { Jobs } from '../jobs/jobs.ts';

export interface Contender extends Entrant, Pick<RunInputs, 'settings' | 'actions'> {
  /** Its place among those given, which does not change with its rank. */
  index: number;
  /** Of the first seed. */
  recording: Recording;
  /** Where that run is in the library. */
  runId?: string;
}

export interface Comparison {
  scenario: Scenario;
  /** Best first. */
  rows: (Contender & Ranked)[];
  verdict: string[];
}

export function judge(scenario: Scenario, contenders: readonly Contender[]): Comparison {
  const rows = rank(contenders);
  const { optima } = rows[0].recording;
  return { scenario, rows, verdict: verdict(rows, optima[optima.length - 1]) };
}

/** Each strategy's name. Those that come more than once also get the settings in which they differ. */
export function labelsOf(field: readonly RunInputs[]): string[] {
  return field.map((inputs) => {
    const { name, parameters } = findStrategy(inputs.strategy);
    const twins = field.filter(({ strategy }) => strategy === inputs.strategy);
    const own = inputs.settings.parameters;
    const differences = parameters
      .filter(({ key }) => twins.some(({ settings }) => settings.parameters[key] !== own[key]))
      .map(({ key, label }) => `${label.toLowerCase()} ${own[key]}`);
    if (differences.length > 0) return `${name} (${differences.join(', ')})`;
    return twins.length > 1 ? `${name} (${twins.indexOf(inputs) + 1})` : name;
  });
}

/** Runs each with its own seed and the `seeds − 1` that follow it. */
export async function contend(
  jobs: Jobs,
  field: readonly RunInputs[],
  seeds: number,
  { signal, onProgress }: Supervision,
): Promise<Contender[]> {
  const labels = labelsOf(field);
  const done = new Float64Array(field.length * seeds);
  const failure = new AbortController();
  const either = AbortSignal.any([failure.signal, ...(signal ? [signal] : [])]);
  setMaxListeners(0, either);
  const report = (run: number, fraction: number): void => {
    done[run] = fraction;
    const text = `${done.filter((each) => each === 1).length} of ${done.length} runs done`;
    onProgress?.({ fraction: done.reduce((sum, each) => sum + each) / done.length, text });
  };
  const runOne = async (
    given: RunInputs,
    index: number,
    offset: number,
  ): Promise<Trial & { recording?: Recording }> => {
    const inputs = {
      ...given,
      settings: { ...given.settings, seed: given.settings.seed + offset },
    };
    const run = index * seeds + offset;
    const watch: Supervision = {
      signal: either,
      onProgress: ({ fraction }) => report(run, fraction),
    };
    const trial = await jobs.run('contend', { inputs, keep: offset === 0 }, watch);
    report(run, 1);
    return trial;
  };
  try {
    return await Promise.all(
      field.map(async (inputs, index) => {
        const runs = await Promise.all(
          Array.from({ length: seeds }, (_, offset) => runOne(inputs, index, offset)),
        );
        const { strategy, settings, actions } = inputs;
        const trials = runs.map(({ result, measures, optimalCost }) => ({
          result,
          measures,
          optimalCost,
        }));
        return {
          index,
          label: labels[index],
          strategy,
          settings,
          actions,
          trials,
          recording: runs[0].recording as Recording,
        };
      }),
    );
  } finally {
    failure.abort();
  }
}
