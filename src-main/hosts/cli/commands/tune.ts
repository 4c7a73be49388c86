import type { Command } from 'commander';
import type { TuneOptions, Tuning } from '../../../analysis/what-if/tune.ts';
import { MOST_EFFORT, SINGLE_FAILURE_SETS, tuneTask } from '../../../app/what-if/tasks.ts';
import { changeMetrics } from '../../../model/link-values.ts';
import { Network } from '../../../model/network.ts';
import { TUNING_COLUMNS, tuningRows } from '../../../model/tuning-table.ts';
import { momentOption, startOr } from '../moment.ts';
import { printProgress, printResult, table } from '../output.ts';
import { readScenario, scenarioCommand, type ScenarioOptions } from '../scenario-argument.ts';
import { listOf, outputPath, positiveNumber, wholeNumber } from '../values.ts';
import { writeOut, writeScenario } from '../write-out.ts';

type Options = ScenarioOptions & TuneOptions & { out?: string; csv?: string };

export function tuneCommand(): Command {
  return scenarioCommand('tune')
    .description('search for OSPF metrics under which the traffic costs less')
    .option('--max-changes <n>', 'change at most this many metrics', wholeNumber(0))
    .option('--both-ends', 'give both ends of a link the same metric, as one change')
    .option(
      '--failures <kinds>',
      `also guard against single failures of ${SINGLE_FAILURE_SETS.join(', ')}`,
      listOf(SINGLE_FAILURE_SETS),
    )
    .addOption(momentOption('start'))
    .option('--seed <n>', "by default, the scenario's", wholeNumber())
    .option('--effort <factor>', 'search this many times as long', positiveNumber(MOST_EFFORT), 1)
    .option('--out <file>', 'write the scenario with the new metrics to this file', outputPath)
    .option('--csv <file>', 'write the changes to this file', outputPath)
    .action((file: string, options: Options) => {
      const scenario = readScenario(file, options);
      const at = startOr(options.at, scenario);
      const { csv, ...tuning } = tuneTask({ ...options, scenario, at }, printProgress);
      if (options.out !== undefined)
        writeScenario(options.out, changeMetrics(scenario, tuning.changes));
      if (options.csv !== undefined) writeOut(options.csv, csv);
      printResult(options, tuning, () => describe(new Network(scenario), tuning));
    });
}

function describe(network: Network, tuning: Tuning): string {
  const name = (id: string): string => network.nodeName(network.node(id));
  const changes = tuning.changes.map(({ from, to, link, was, metric }) => [
    name(from),
    name(to),
    link,
    String(was),
    String(metric),
  ]);
  return [
    tuning.verdict.join('\n'),
    table([['', ...TUNING_COLUMNS], ...tuningRows(tuning)]),
    ...(changes.length > 0
      ? [table([['Router', 'Toward', 'Link', 'Was', 'New'], ...changes], 3)]
      : []),
  ].join('\n\n');
}
