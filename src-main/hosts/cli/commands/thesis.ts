import { Command, Option } from 'commander';
import { rerunThesis } from '../../../app/runs/thesis.ts';
import { formatNumber } from '../../../model/units.ts';
import type { RerunOptions, RerunRow, RerunTable } from '../../../thesis/rerun.ts';
import { printProgress, printResult, table, type OutputOptions } from '../output.ts';
import { setting, type RunOptions } from '../run-options.ts';
import { commaList, wholeNumber } from '../values.ts';

type ThesisOptions = Omit<RerunOptions, 'parameters'> & Pick<RunOptions, 'set'> & OutputOptions;

const KEY = `S is shortest-path routing. The rest are gradient projection: M with the deficiency rule,
R with random assignment, MF with the fraction rule, and MG2 is algorithm 2.`;

export function thesisCommand(): Command {
  return new Command('thesis')
    .description("rerun the experiments of Tsai's thesis on virtual circuits, beside its figures")
    .option('--seeds <n>', 'how many seeds each algorithm runs with', wholeNumber(1, 1000), 20)
    .addOption(
      new Option('--traffic <model>', 'single packets, as in the thesis, or rates')
        .choices(['packet', 'fluid'])
        .default('packet'),
    )
    .option('--tables <a,b>', 'such as balanced-fast; by default, all of them', commaList)
    .option('--set <key=value>', 'change a parameter, for each algorithm that has it', setting)
    .action(async (options: ThesisOptions) => {
      const parameters = Object.fromEntries(options.set ?? []);
      const tables = await rerunThesis({ ...options, parameters }, printProgress);
      const { seeds, traffic } = options;
      printResult(options, { seeds, traffic, parameters, tables }, () =>
        [...tables.map(describe), KEY].join('\n\n'),
      );
    });
}

function describe({ id, title, rows, ranking }: RerunTable): string {
  const cells = ({ thesis, median, least, most }: RerunRow['finalCost']): string[] => [
    thesis.toFixed(2),
    formatNumber(median),
    `${formatNumber(least)} to ${formatNumber(most)}`,
  ];
  return [
    `${title} (${id})`,
    table([
      ['', 'Average: thesis', 'median', 'range', 'Final: thesis', 'median', 'range'],
      ...rows.map((row) => [row.algorithm, ...cells(row.averageCost), ...cells(row.finalCost)]),
    ]),
    `Best first, in the thesis: ${ranking.thesis.join(', ')}. Here: ${ranking.ours.join(', ')}.`,
  ].join('\n');
}
