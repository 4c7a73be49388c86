// Runs several strategies over the same incidents, in parallel.
import { setMaxListeners } from 'node:events';
import { rank, spreadOf, type Entrant, type Ranked } from '../../analysis/compare/ranking.ts';
import { verdict } from '../../analysis/compare/verdict.ts';
import type { Recording, RunInputs } from '../../analysis/recording.ts';
import { formatMeasure } from '../../wording/measures.ts';
import { describeParameter } from '../../model/parameters.ts';
import type { Scenario } from '../../model/scenario.ts';
import { some } from '../../wording/phrases.ts';
import { findStrategy } from '../../protocols/strategies.ts';
import { CancelledError } from '../../wire/errors.ts';
import type { Supervision } from '../../wire/messages.ts';
import type { Jobs } from '../jobs/jobs.ts';
import type { Heat } from './run-tasks.ts';

export interface Contender extends Entrant, Pick<RunInputs, 'settings' | 'actions'> {
  /** Its place among those given, which does not change with its rank. */
  index: number;
  /** Only where it is not the comparison's. */
  scenario?: Scenario;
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
  /** What the reader should know of how the figures came about. */
  notes: string[];
}

export function judge(
  scenario: Scenario,
  contenders: readonly Contender[],
  notes: string[] = [],
): Comparison {
  const rows = rank(contenders);
  const scaled = new Set(rows.flatMap(({ trials }) => trials[0].result.packets?.note ?? []));
  return {
    scenario,
    rows,
    verdict: verdict(rows),
    notes: [...notes, ...corrections(rows), ...scaled],
  };
}

function corrections(rows: Comparison['rows']): string[] {
  const amounts = rows
    .filter(({ corrected }) => corrected)
    .map(({ label, trials }) => {
      const { median } = spreadOf(trials.map(({ excess }) => excess));
      return `${label} ${formatMeasure('lost', Math.abs(median))} ${median < 0 ? 'less' : 'more'}`;
    });
  if (amounts.length === 0) return [];
  return [
    `Not all were offered the scenario's traffic: ${some(amounts)}. Loss and cost are corrected for that.`,
  ];
}

/** Numbers the names that come more than once. */
export function distinct(names: readonly string[]): string[] {
  const count = (name: string, before = names.length): number =>
    names.slice(0, before).filter((each) => each === name).length;
  return names.map((name, index) =>
    count(name) > 1 ? `${name} #${count(name, index) + 1}` : name,
  );
}

/** Each strategy's name. Those that come more than once also get the settings in which they differ. */
export function labelsOf(field: readonly RunInputs[]): string[] {
  const labels = field.map((inputs) => {
    const { name, parameters } = findStrategy(inputs.strategy);
    const twins = field.filter(({ strategy }) => strategy === inputs.strategy);
    const own = inputs.settings.parameters;
    const differences = parameters
      .filter(({ key }) => twins.some(({ settings }) => settings.parameters[key] !== own[key]))
      .map((spec) => describeParameter(spec, own[spec.key]));
    return differences.length > 0 ? `${name} (${differences.join(', ')})` : name;
  });
  return distinct(labels);
}

/** Runs each with its own seed and the `seeds − 1` that follow it. Progress has a part for each. */
export async function contend(
  jobs: Jobs,
  field: readonly RunInputs[],
  seeds: number,
  { signal, onProgress }: Supervision,
): Promise<Contender[]> {
  const labels = labelsOf(field);
  const done = field.map(() => new Array<number>(seeds).fill(0));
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

  async function runOne(index: number, offset: number): Promise<Heat> {
    const given = field[index];
    const seed = given.settings.seed + offset;
    const inputs = { ...given, settings: { ...given.settings, seed } };
    const watch: Supervision = {
      signal: either,
      onProgress: ({ fraction }) => report(index, offset, fraction),
    };
    try {
      const heat = await jobs.run('contend', { inputs, keep: offset === 0 }, watch);
      report(index, offset, 1);
      return heat;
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
    return await Promise.all(field.map(runSeeds));
  } finally {
    failure.abort();
  }
}
