import type { Command } from 'commander';
import { resolveInputs } from '../../../analysis/run-inputs.ts';
import { runToEnd } from '../../../app/runs/commands.ts';
import { ENGINE_VERSION } from '../../../engine/version.ts';
import { describeResult } from '../describe-result.ts';
import { warnOfOspfMetrics } from '../ospf-metrics.ts';
import { printNote, printProgress, printResult } from '../output.ts';
import { settingsFrom, withRunOptions, type RunOptions } from '../run-options.ts';
import { readScenario, scenarioCommand } from '../scenario-argument.ts';
import { outputPath } from '../values.ts';

export function runCommand(): Command {
  const command = scenarioCommand('run')
    .description('simulate a scenario under one strategy')
    .option('--strategy <id>', "by default the scenario's own, or else ospf");
  return withRunOptions(command)
    .option('--out <runfile>', 'save the run, for `replay` or the Library', outputPath)
    .action((file: string, options: RunOptions & { strategy?: string; out?: string }) => {
      const choice = { strategy: options.strategy, settings: settingsFrom(options) };
      const inputs = resolveInputs(readScenario(file, options), choice);
      if (inputs.strategy === 'ospf') warnOfOspfMetrics(inputs.scenario);
      const result = runToEnd(inputs, options.out, printProgress);
      if (options.out !== undefined) printNote(`Wrote ${options.out}.`);
      printResult(options, { ...result, engineVersion: ENGINE_VERSION }, () =>
        describeResult(result),
      );
    });
}
