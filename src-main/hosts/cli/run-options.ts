// The options that `run` and `compare` share.
import { InvalidArgumentError, Option, type Command } from 'commander';
import type { RunSettings } from '../../engine/settings.ts';
import type { ScenarioOptions } from './scenario-argument.ts';
import { nonNegativeSeconds, positiveSeconds, wholeNumber } from './values.ts';

export interface RunOptions extends ScenarioOptions, Partial<Omit<RunSettings, 'parameters'>> {
  set?: [string, string][];
}

export function setting(text: string, earlier: [string, string][] = []): [string, string][] {
  const [, key, value] = /^([^=]+)=(.*)$/s.exec(text) ?? [];
  if (key === undefined) throw new InvalidArgumentError('It must be written KEY=VALUE.');
  return [...earlier, [key.trim(), value]];
}

export function withRunOptions(command: Command): Command {
  return command
    .option(
      '--set <key=value>',
      "change a strategy's parameter; `backhoe strategies` lists them",
      setting,
    )
    .option('--seed <n>', "in place of the scenario's seed", wholeNumber())
    .option('--duration <seconds>', "in place of the scenario's duration", positiveSeconds)
    .addOption(
      new Option('--traffic <model>', 'rates, or single packets').choices(['fluid', 'packet']),
    )
    .addOption(
      new Option('--scale <n>', 'in packet mode, let one packet stand for this many')
        .argParser(wholeNumber(1))
        .implies({ traffic: 'packet' }),
    )
    .option('--measure-from <seconds>', 'when the totals start', nonNegativeSeconds);
}

export function settingsFrom({
  set = [],
  seed,
  duration,
  traffic,
  scale,
  measureFrom,
}: RunOptions): Partial<RunSettings> {
  return { parameters: Object.fromEntries(set), seed, duration, traffic, scale, measureFrom };
}
