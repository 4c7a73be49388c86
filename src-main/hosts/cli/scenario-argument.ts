// The FILE argument, which every command that takes a scenario reads in the same way.
import { Command } from 'commander';
import { readUserFile } from '../../app/files.ts';
import { loadScenario } from '../../app/load-scenario.ts';
import type { Scenario } from '../../model/scenario.ts';
import { printWarning, type OutputOptions } from './output.ts';
import { positiveRate } from './values.ts';

export interface ScenarioOptions extends OutputOptions {
  demands?: string;
  defaultCapacity?: number;
}

/** A command whose action gets `(file, options)`, to hand to `readScenario`. */
export function scenarioCommand(name: string): Command {
  return new Command(name)
    .argument('<file>', "a scenario, a built-in scenario's name, or any file that can be imported")
    .option('--demands <file>', 'take the traffic from this file')
    .option('--default-capacity <rate>', 'for links whose file gives none', positiveRate);
}

export function readScenario(file: string, options: ScenarioOptions): Scenario {
  const { scenario, warnings } = loadScenario(file, {
    demands: options.demands === undefined ? undefined : readUserFile(options.demands),
    defaultCapacityBps: options.defaultCapacity,
  });
  for (const warning of warnings) printWarning(warning);
  return scenario;
}
