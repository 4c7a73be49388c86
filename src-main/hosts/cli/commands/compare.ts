import type { Command } from 'commander';
import { compareStrategies } from '../../../app/runs/commands.ts';
import type { Comparison } from '../../../app/runs/comparison.ts';
import { formatMeasure, MEASURE_WORDS } from '../../../model/measures.ts';
import { formatNumber } from '../../../model/units.ts';
import { printProgress, printResult, table } from '../output.ts';
import { settingsFrom, withRunOptions, type RunOptions } from '../run-options.ts';
import { readScenario, scenarioCommand } from '../scenario-argument.ts';
import { commaList, wholeNumber } from '../values.ts';

const COLUMNS = [
  'lost',
  'convergence',
  'delay',
  'peak',
  'gap',
  'loopSeconds',
  'controlBps',
] as const;

export function compareCommand(): Command {
  const command = scenarioCommand('compare')
    .description('run several strategies over the same incidents, beside the optimum')
    .option('--strategies <a,b>', 'by default, all of them', commaList)
    .option('--seeds <n>', 'how many seeds each runs with', wholeNumber(1, 1000), 1);
  return withRunOptions(command).action(
    async (file: string, options: RunOptions & { strategies?: string[]; seeds: number }) => {
      const scenario = readScenario(file, options);
      const { strategies, seeds } = options;
      const comparison = await compareStrategies(
        scenario,
        strategies,
        seeds,
        settingsFrom(options),
        printProgress,
      );
      const { rows, verdict } = comparison;
      const runs = rows
        .toSorted((a, b) => a.index - b.index)
        .flatMap(({ trials }) => trials.map(({ result }) => result));
      const ranking = rows.map(({ strategy }) => strategy);
      printResult(
        options,
        { optimalCost: rows[0].trials[0].optimalCost, runs, ranking, verdict },
        () => describe(comparison),
      );
    },
  );
}

function describe({ rows, verdict }: Comparison): string {
  const { trials } = rows[0];
  const medians = trials.length > 1 ? ` The figures are medians over ${trials.length} seeds.` : '';
  return [
    table([
      ['Strategy', ...COLUMNS.map((key) => MEASURE_WORDS[key].label)],
      ...rows.map(({ strategy, spreads }) => [
        strategy,
        ...COLUMNS.map((key) => formatMeasure(key, spreads[key].median)),
      ]),
    ]),
    `The optimum's cost at the end is ${formatNumber(trials[0].optimalCost)}.${medians}`,
    verdict.join('\n'),
  ].join('\n\n');
}
