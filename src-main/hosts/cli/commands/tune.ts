import { Option, type Command } from 'commander';
import { SINGLE_FAILURE_SETS } from '../../../analysis/what-if/failures.ts';
import { OBJECTIVE_NAMES } from '../../../analysis/what-if/objectives.ts';
import { type TuneOptions, MAX_EFFORT } from '../../../analysis/what-if/metric-tuning.ts';
import type { Tuning } from '../../../analysis/what-if/tuning.ts';
import { tuneTask } from '../../../app/jobs/what-if-tasks.ts';
import { Network } from '../../../graph/network.ts';
import { whatIfRunsOspf } from '../../../graph/what-if-strategy.ts';
import { changeMetrics } from '../../../model/link-values.ts';
import { changeNumbers, TUNING_COLUMNS, tuningRows } from '../../../wording/tuning-table.ts';
import { momentOption, startOr } from '../moment.ts';
import { warnOfOspfMetrics } from '../ospf-metrics.ts';
import { printProgress, printResult, printWarning, table } from '../output.ts';
import { readScenario, scenarioCommand, type ScenarioOptions } from '../scenario-argument.ts';
import { listOf, outputPath, positiveNumber, wholeNumber } from '../values.ts';
import { writeOut, writeScenario } from '../write-out.ts';

type Options = ScenarioOptions & TuneOptions & { out?: string; csv?: string };

export function tuneCommand(): Command {
  return scenarioCommand('tune')
    .description('search for IGP metrics that lower the peak utilization or the cost')
    .addOption(
      new Option('--objective <name>', 'what to lower').choices(OBJECTIVE_NAMES).default('cost'),
    )
    .option('--max-changes <n>', 'change at most this many metrics', wholeNumber(0))
    .option('--both-ends', 'give both ends of a link the same metric, as one change')
    .option(
      '--failures <kinds>',
      `also guard against single failures of ${SINGLE_FAILURE_SETS.join(', ')}`,
      listOf(SINGLE_FAILURE_SETS),
    )
    .addOption(momentOption('start'))
    .option('--seed <n>', "by default, the scenario's", wholeNumber())
    .option('--effort <factor>', 'search this many times as long', positiveNumber(MAX_EFFORT), 1)
    .option('--out <file>', 'write the scenario with the new metrics to this file', outputPath)
    .option('--csv <file>', 'write the changes to this file', outputPath)
    .action((file: string, options: Options) => {
      const scenario = readScenario(file, options);
      const network = new Network(scenario);
      if (whatIfRunsOspf(network)) warnOfOspfMetrics(scenario);
      const at = startOr(options.at, scenario);
      const { csv, ...tuning } = tuneTask({ ...options, scenario, at }, printProgress);
      if (options.out !== undefined)
        writeScenario(options.out, changeMetrics(scenario, tuning.changes));
      if (options.csv !== undefined) writeOut(options.csv, csv);
      printResult(options, tuning, () => describe(network, tuning, options));
      for (const warning of tuning.warnings) printWarning(warning);
    });
}

function describe(network: Network, tuning: Tuning, { bothEnds = false }: Options): string {
  const name = (id: string): string => network.nodeName(network.node(id));
  const numbers = changeNumbers(tuning.changes, bothEnds);
  const changes = tuning.changes.map(({ from, to, link, was, metric }, index) => [
    String(numbers[index]),
    name(from),
    name(to),
    link,
    String(was),
    String(metric),
  ]);
  return [
    [...tuning.verdict, ...tuning.assumptions].join('\n'),
    table([['', ...TUNING_COLUMNS], ...tuningRows(tuning)]),
    ...(changes.length > 0
      ? [table([['#', 'Router', 'Toward', 'Link', 'Was', 'New'], ...changes], 4)]
      : []),
  ].join('\n\n');
}
