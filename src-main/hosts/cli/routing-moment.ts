// The moment of a run at which `routes` and `why` look at the routers.
import { Option, type Command } from 'commander';
import { simulateTo, simulateUntilSettled } from '../../analysis/routes.ts';
import { resolveInputs } from '../../analysis/run-inputs.ts';
import type { Scenario } from '../../model/scenario.ts';
import { setting, settingsFrom, type RunOptions } from './run-options.ts';
import { nonNegativeSeconds } from './values.ts';

export type MomentOptions = RunOptions & { strategy?: string; at?: number };

export function withMomentOptions(command: Command): Command {
  return command
    .option('--strategy <id>', "by default the scenario's own, or else configured or ospf")
    .option('--set <key=value>', "change a strategy's parameter", setting)
    .addOption(
      new Option(
        '--at <seconds>',
        'by default, once routing has settled after the last event',
      ).argParser(nonNegativeSeconds),
    );
}

/** A moment that was asked for counts as settled, since nothing was waited for. */
export function simulateToMoment(
  scenario: Scenario,
  options: MomentOptions,
): ReturnType<typeof simulateUntilSettled> {
  const { strategy, at } = options;
  const inputs = resolveInputs(scenario, { strategy, settings: settingsFrom(options) });
  return at === undefined
    ? simulateUntilSettled(inputs)
    : { simulation: simulateTo(inputs, at), settled: true };
}
