// The moment of a scenario that `optimum`, `sweep` and `tune` look at.
import { Option } from 'commander';
import type { Scenario } from '../../model/scenario.ts';
import { printNote } from './output.ts';
import { nonNegativeSeconds } from './values.ts';

export function momentOption(byDefault: string): Option {
  const about = `the links and traffic of this moment; by default, the ${byDefault}`;
  return new Option('--at <seconds>', about).argParser(nonNegativeSeconds);
}

/** The start unless another moment was asked for, which the user hears if it makes a difference. */
export function startOr(at: number | undefined, { events }: Scenario): number {
  if (at === undefined && events.some((event) => event.at > 0)) {
    printNote('This is the network at the start, before its incidents. Choose a moment with --at.');
  }
  return at ?? 0;
}
