// The files that commands write.
import { writeUserFile } from '../../app/files.ts';
import { exportScenario } from '../../formats/export/export.ts';
import type { Scenario } from '../../model/scenario.ts';
import { printNote } from './output.ts';

export function writeOut(file: string, text: string): void {
  writeUserFile(file, text);
  printNote(`Wrote ${file}.`);
}

/** As YAML if the file's name says so, and otherwise as JSON. */
export function writeScenario(file: string, scenario: Scenario): void {
  writeOut(file, exportScenario(scenario, /\.ya?ml$/i.test(file) ? 'yaml' : 'json').text);
}
