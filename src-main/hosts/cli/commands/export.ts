import type { Command } from 'commander';
import { writeUserFile } from '../../../app/files.ts';
import { EXPORT_FORMATS, exportScenario } from '../../../formats/export/export.ts';
import { printNote, printResult, printWarning } from '../output.ts';
import { readScenario, scenarioCommand, type ScenarioOptions } from '../scenario-argument.ts';
import { outputPath } from '../values.ts';

export function exportCommand(): Command {
  return scenarioCommand('export')
    .description('write a scenario in another format')
    .requiredOption('--format <format>', EXPORT_FORMATS.join(', '))
    .option('--out <file>', 'write to this file in place of standard output', outputPath)
    .action((file: string, options: ScenarioOptions & { format: string; out?: string }) => {
      const scenario = readScenario(file, options);
      const { format, text, warnings } = exportScenario(scenario, options.format);
      for (const warning of warnings) printWarning(warning);
      if (options.out !== undefined) {
        writeUserFile(options.out, text);
        printNote(`Wrote ${options.out}.`);
      }
      if (options.json)
        printResult(options, format === 'json' ? scenario : { format, text }, () => text);
      else if (options.out === undefined) process.stdout.write(text);
    });
}
