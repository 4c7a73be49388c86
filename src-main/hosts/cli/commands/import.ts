import type { Command } from 'commander';
import { exportScenario } from '../../../app/export-scenario.ts';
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
      if (options.out !== undefined) {
        const format = /\.ya?ml$/i.test(options.out) ? 'yaml' : 'json';
        writeUserFile(options.out, exportScenario(scenario, format).text);
        printNote(`Wrote ${options.out}.`);
      }
      printResult({ json: true }, scenario, () => '');
    });
}
