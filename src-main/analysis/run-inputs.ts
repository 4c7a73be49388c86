import * as z from 'zod';
import { resolveSettings, type RunSettings } from '../engine/settings.ts';
import { withoutSettings, type NetworkEvent } from '../model/events.ts';
import { settingValue, time } from '../model/fields.ts';
import { defaultStrategyOf } from '../model/default-strategy.ts';
import type { Scenario } from '../model/scenario.ts';
import { checkRouterSettings } from '../protocols/router-settings.ts';
import { findStrategy } from '../protocols/strategies.ts';
import type { RunInputs } from './recording.ts';

export const parameterValues = z.record(z.string(), settingValue);

export const settingsSchema = z.strictObject({
  parameters: parameterValues,
  seed: z.int(),
  duration: time('positive'),
  traffic: z.enum(['fluid', 'packet']),
  scale: z.number().min(1),
  measureFrom: time('non-negative'),
});

export interface RunChoice {
  /** By default, the scenario's own: see `defaultStrategyOf`. */
  strategy?: string;
  settings?: Partial<RunSettings>;
  actions?: NetworkEvent[];
}

/** Checks a choice and fills it in. A scenario's parameters apply under the strategy that it names. */
export function resolveInputs(
  scenario: Scenario,
  { strategy: id, settings, actions = [] }: RunChoice,
): RunInputs {
  const strategy = findStrategy(id ?? defaultStrategyOf(scenario));
  checkRouterSettings(scenario);
  const suggested = scenario.strategy?.id === strategy.id ? scenario.strategy.parameters : {};
  const parameters = { ...suggested, ...settings?.parameters };
  return {
    scenario,
    strategy: strategy.id,
    settings: resolveSettings(scenario, strategy, { ...settings, parameters }),
    actions,
  };
}

/** A run's actions for another strategy, to which changes of the first one's settings mean nothing. */
export function actionsFor(run: RunInputs, strategy: string): NetworkEvent[] {
  return strategy === run.strategy
    ? run.actions
    : run.actions.flatMap((each) => withoutSettings(each));
}

export function defaultName(
  { scenario, strategy, settings }: RunInputs,
  label = findStrategy(strategy).name,
): string {
  const traffic = settings.traffic === 'packet' ? ' · packets' : '';
  return `${scenario.name.slice(0, 100)} · ${label}${traffic}`.slice(0, 200);
}
