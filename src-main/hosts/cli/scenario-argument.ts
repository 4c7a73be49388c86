// The FILE argument, which every command that takes a scenario reads in the same way.
import { Command, InvalidArgumentError, Option } from 'commander';
import { readUserFile } from '../../app/files.ts';
import { loadScenario } from '../../app/load-scenario.ts';
import type { ImportSettings } from '../../formats/import.ts';
import type { ColumnChoice } from '../../formats/tables/columns.ts';
import type { Scenario } from '../../model/scenario.ts';
import { printWarning, type OutputOptions } from './output.ts';
import { positiveRate } from './values.ts';

export interface ScenarioOptions extends OutputOptions {
  demands?: string;
  defaultCapacity?: number;
  column?: ColumnChoice[];
  decimal?: keyof typeof DECIMAL_MARKS;
  encoding?: string;
  opposingRows?: ImportSettings['opposingRows'];
}

const DECIMAL_MARKS = { point: '.', comma: ',' } as const;

function addColumn(text: string, earlier: ColumnChoice[] = []): ColumnChoice[] {
  const [, header, field, unit] = /^(.+)=(\w+)(?::(.+))?$/.exec(text) ?? [];
  if (!header) throw new InvalidArgumentError('It must be like "Speed=capacity:Gbps".');
  return [...earlier, { header, field, unit }];
}

/** A command whose action gets `(file, options)`, to hand to `readScenario`. */
export function scenarioCommand(name: string): Command {
  return new Command(name)
    .argument(
      '<file>',
      "any file that can be imported, a folder of router configurations, a built-in scenario's name, or library:NAME",
    )
    .optionsGroup('Reading the file:')
    .option('--demands <file>', 'take the traffic from this file')
    .option('--default-capacity <rate>', 'for links whose file gives none', positiveRate)
    .option('--column <header=field[:unit]>', 'say what a column or attribute holds', addColumn)
    .addOption(
      new Option('--decimal <mark>', 'for numbers such as 1,200').choices(
        Object.keys(DECIMAL_MARKS),
      ),
    )
    .option('--encoding <name>', 'for text that is not Unicode, such as windows-1250')
    .addOption(
      new Option('--opposing-rows <are>', 'what A-B and B-A are').choices([
        'directions',
        'parallel',
      ]),
    )
    .optionsGroup('Options:');
}

export function readScenario(file: string, options: ScenarioOptions): Scenario {
  const { scenario, warnings } = loadScenario(file, {
    demands: options.demands === undefined ? undefined : readUserFile(options.demands),
    defaultCapacityBps: options.defaultCapacity,
    decimalMark: options.decimal && DECIMAL_MARKS[options.decimal],
    encoding: options.encoding,
    opposingRows: options.opposingRows,
    tables: options.column && [{ columns: options.column }],
  });
  for (const warning of warnings) printWarning(warning);
  return scenario;
}
