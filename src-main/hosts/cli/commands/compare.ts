import type { Command } from 'commander';
import { optimalCostOf, type Comparison } from '../../../analysis/compare/comparison.ts';
import { inputsForEach } from '../../../analysis/compare/plan.ts';
import { compareInParallel } from '../../../app/runs/commands.ts';
import { ENGINE_VERSION } from '../../../engine/version.ts';
import { formatTime } from '../../../model/units.ts';
import type { Progress } from '../../../wire/messages.ts';
import {
  formatMeasure,
  MEASURE_WORDS,
  RANKING_RULE,
  rankingColumns,
  shownSpread,
} from '../../../wording/measures.ts';
import { warnOfOspfMetrics } from '../ospf-metrics.ts';
import { printNote, printProgress, printResult, table } from '../output.ts';
import { settingsFrom, withRunOptions, type RunOptions } from '../run-options.ts';
import { readScenario, scenarioCommand } from '../scenario-argument.ts';
import { commaList, wholeNumber } from '../values.ts';

export function compareCommand(): Command {
  const command = scenarioCommand('compare')
    .description('run several strategies over the same incidents, beside the optimum')
    .option('--strategies <a,b>', 'by default, all of them', commaList)
    .option('--seeds <n>', 'how many seeds each runs with', wholeNumber(1, 1000), 1);
  return withRunOptions(command).action(
    async (file: string, options: RunOptions & { strategies?: string[]; seeds: number }) => {
      const scenario = readScenario(file, options);
      const entries = inputsForEach(scenario, options.strategies, settingsFrom(options));
      const ids = entries.map(({ strategy }) => strategy);
      if (ids.includes('ospf')) warnOfOspfMetrics(scenario);
      const seeds = options.seeds > 1 ? `, with ${options.seeds} seeds each` : '';
      const length = formatTime(entries[0].settings.duration);
      printNote(`Simulating ${length} of ${scenario.name} under ${ids.join(', ')}${seeds}.`);
      const comparison = await compareInParallel(entries, options.seeds, follow(ids));
      const { rows, verdict, notes } = comparison;
      const runs = rows
        .toSorted((a, b) => a.index - b.index)
        .flatMap(({ trials }) =>
          trials.map(({ result }) => ({ ...result, engineVersion: ENGINE_VERSION })),
        );
      const ranking = rows.map(({ strategy }) => strategy);
      printResult(
        options,
        { optimalCost: optimalCostOf(comparison), runs, ranking, verdict, notes },
        () => describe(comparison),
      );
    },
  );
}

/** A terminal shows what is running. A log gets a line as each strategy finishes. */
function follow(ids: readonly string[]): (progress: Progress) => void {
  const finished = new Set<string>();
  return ({ fraction, text, parts = [] }) => {
    const running = ids.filter((_, index) => parts[index] > 0 && parts[index] < 1);
    printProgress({ fraction, text: [text, ...running].join(', ') });
    const id = ids.find((each, index) => parts[index] === 1 && !finished.has(each));
    if (id === undefined || process.stderr.isTTY) return;
    printNote(`Finished ${id} (${finished.add(id).size} of ${ids.length}).`);
  };
}

function describe({ rows, verdict, notes }: Comparison): string {
  const { trials } = rows[0];
  const medians = trials.length > 1 ? ` The figures are medians over ${trials.length} seeds.` : '';
  const columns = rankingColumns(rows);
  return [
    table([
      ['Strategy', ...columns.map((key) => MEASURE_WORDS[key].label)],
      ...rows.map((row) => [
        row.strategy,
        ...columns.map((key) => formatMeasure(key, shownSpread(row, key).median)),
      ]),
    ]),
    RANKING_RULE + medians,
    verdict.join('\n'),
    ...notes,
  ].join('\n\n');
}
