import type { Command } from 'commander';
import { writeUserFile } from '../../../app/files.ts';
import { printNote, printResult } from '../output.ts';
import { readScenario, scenarioCommand, type ScenarioOptions } from '../scenario-argument.ts';
import { outputPath } from '../values.ts';

export function importCommand(): Command {
  return scenarioCommand('import')
    .description("turn another tool's file into a scenario")
    .option('--out <file>', 'write the scenario to this file too', outputPath)
    .action((file: string, options: ScenarioOptions & { out?: string }) => {
      const scenario = readScenario(file, options);
      const text = JSON.stringify(scenario, null, 2);
      if (options.out !== undefined) {
        writeUserFile(options.out, `${text}\n`);
        printNote(`Wrote ${options.out}.`);
      }
      printResult({ json: true }, scenario, () => text);
    });
}
