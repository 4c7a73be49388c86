// What the command line does with runs. None of it touches the library.
import type { RunInputs } from '../../analysis/recording.ts';
import type { RunResult } from '../../engine/result.ts';
import type { RunSettings } from '../../engine/settings.ts';
import { InputError, placed, suggestion } from '../../model/errors.ts';
import type { Scenario } from '../../model/scenario.ts';
import { findStrategy, STRATEGIES } from '../../protocols/strategies.ts';
import type { Supervision } from '../../wire/messages.ts';
import { readUserFile, writeUserFile } from '../files.ts';
import { Jobs } from '../jobs/jobs.ts';
import { contend, judge, type Comparison } from './comparison.ts';
import { defaultName, resolveInputs } from './inputs.ts';
import { readRunFile, writeRunFile } from './run-file.ts';
import { recordTask, simulateTask, verifyTask, type Verification } from './run-tasks.ts';

export { strategyInfos } from '../../protocols/strategies.ts';
export { resolveInputs };

type Report = NonNullable<Supervision['onProgress']>;

export function runToEnd(inputs: RunInputs, file: string | undefined, report: Report): RunResult {
  if (file === undefined) return simulateTask(inputs, report);
  const recording = recordTask(inputs, report);
  writeUserFile(
    file,
    writeRunFile({ ...inputs, name: defaultName(inputs), notes: '', bookmarks: [], recording }),
  );
  return recording.standing.result;
}

export function replayFile(
  file: string,
  verify: boolean,
  report: Report,
): RunResult & Partial<Verification> {
  const { recording, ...inputs } = readRunFile(readUserFile(file));
  const verification = verify && placed(file, () => verifyTask({ inputs, recording }, report));
  return { ...recording.standing.result, ...verification };
}

/** A parameter goes to each strategy that has it; written `STRATEGY.KEY`, to that one alone. */
export function fieldOf(
  scenario: Scenario,
  ids: readonly string[] | undefined,
  settings: Partial<RunSettings>,
): RunInputs[] {
  const strategies = ids?.map(findStrategy) ?? STRATEGIES;
  const given = new Map(Object.entries(settings.parameters ?? {}));
  const known = strategies.flatMap(({ id, parameters }) =>
    parameters.flatMap(({ key }) => [key, `${id}.${key}`]),
  );
  const unknown = [...given.keys()].find((key) => !known.includes(key));
  if (unknown !== undefined) {
    const plain = [...new Set(known.filter((key) => !key.includes('.')))].join(', ');
    throw new InputError(
      unknown,
      `none of these strategies has this parameter.${suggestion(unknown, known)} They have ${plain}.`,
    );
  }
  return strategies.map(({ id, parameters: specs }) => {
    const entries = specs.map(({ key }) => [key, given.get(`${id}.${key}`) ?? given.get(key)]);
    const parameters = Object.fromEntries(entries.filter(([, value]) => value !== undefined));
    return resolveInputs(scenario, { strategy: id, settings: { ...settings, parameters } });
  });
}

export async function compareField(
  field: readonly RunInputs[],
  seeds: number,
  onProgress: Report,
): Promise<Comparison> {
  const jobs = new Jobs();
  try {
    return judge(field[0].scenario, await contend(jobs, field, seeds, { onProgress }));
  } finally {
    await jobs.close();
  }
}
