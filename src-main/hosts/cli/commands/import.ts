import type { Command } from 'commander';
import { printResult } from '../output.ts';
import { readScenario, scenarioCommand, type ScenarioOptions } from '../scenario-argument.ts';
import { outputPath } from '../values.ts';
import { writeScenario } from '../write-out.ts';

export function importCommand(): Command {
  return scenarioCommand('import')
    .description("turn another tool's file into a scenario")
    .option('--out <file>', 'write the scenario to this file too', outputPath)
    .action((file: string, options: ScenarioOptions & { out?: string }) => {
      const scenario = readScenario(file, options);
      if (options.out !== undefined) writeScenario(options.out, scenario);
      printResult({ json: true }, scenario, () => '');
    });
}
