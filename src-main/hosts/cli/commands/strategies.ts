import { Command } from 'commander';
import { allowedValues } from '../../../model/parameters.ts';
import { strategyInfos } from '../../../protocols/strategies.ts';
import type { StrategyInfo } from '../../../router/protocol.ts';
import { printResult, table, type OutputOptions } from '../output.ts';

export function strategiesCommand(): Command {
  return new Command('strategies')
    .description('list the strategies and their parameters')
    .action((options: OutputOptions) => {
      const strategies = strategyInfos();
      printResult(options, strategies, () => strategies.map(describe).join('\n\n'));
    });
}

function describe({ id, name, parameters }: StrategyInfo): string {
  const rows = parameters.map((spec) => [
    `  ${spec.key}=${spec.default}`,
    `${spec.label}: ${allowedValues(spec)}`,
  ]);
  return `${id} (${name})\n${table(rows, 2)}`;
}
