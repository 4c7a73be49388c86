// Puts the contenders of a comparison under one scenario's, or one run's, incidents and settings.
import type { RunSettings } from '../../engine/settings.ts';
import { isConfigured } from '../../model/config/enabled.ts';
import { InputError, suggestion } from '../../model/errors.ts';
import { withoutSettings, type NetworkEvent } from '../../model/events.ts';
import type { ParameterValues } from '../../model/parameters.ts';
import type { Scenario } from '../../model/scenario.ts';
import { formatClock } from '../../model/units.ts';
import { findStrategy, STRATEGIES } from '../../protocols/strategies.ts';
import type { Strategy } from '../../router/protocol.ts';
import { variedKeys } from '../../wording/varied-settings.ts';
import type { RunInputs } from '../recording.ts';
import { actionsFor, resolveInputs } from '../run-inputs.ts';

export interface ComparisonPlan {
  scenario: Scenario;
  /** The run whose incidents and settings are taken over, if any. */
  run?: RunInputs;
  contenders: readonly { strategy: string; parameters?: ParameterValues }[];
  settings?: Partial<RunSettings>;
  /** More incidents. */
  actions: readonly NetworkEvent[];
}

/** Each contender's inputs, and a note for each change of setting that is left out of them. */
export function planComparison(plan: ComparisonPlan): { entries: RunInputs[]; notes: string[] } {
  const { scenario, run } = plan;
  const resolved = plan.contenders.map(({ strategy, parameters }) => {
    const recorded = strategy === run?.strategy ? run.settings.parameters : {};
    return resolveInputs(scenario, {
      strategy,
      settings: { ...run?.settings, ...plan.settings, parameters: { ...recorded, ...parameters } },
      actions: [...(run ? actionsFor(run, strategy) : []), ...plan.actions],
    });
  });
  const notes = new Set<string>();
  const entries = resolved.map((inputs) => {
    const twins = [...resolved, ...(run ? [run] : [])].filter(
      ({ strategy }) => strategy === inputs.strategy,
    );
    const varied = variedKeys(twins.map(({ settings }) => settings.parameters));
    const { name, parameters: specs } = findStrategy(inputs.strategy);
    const applying = (event: NetworkEvent): NetworkEvent[] =>
      withoutSettings(event, (key) => {
        if (!varied.includes(key)) return false;
        const label = specs.find((spec) => spec.key === key)?.label;
        notes.add(
          `“${label}” holds throughout as set here for ${name}: its change at ${formatClock(event.at)} is left out.`,
        );
        return true;
      });
    const events = scenario.events.flatMap(applying);
    return {
      ...inputs,
      scenario: scenario.events.some((event, at) => event !== events[at])
        ? { ...scenario, events }
        : scenario,
      // An action after the end is never taken, so it is no part of the run.
      actions: inputs.actions.filter(({ at }) => at <= inputs.settings.duration).flatMap(applying),
    };
  });
  return { entries, notes: [...notes] };
}

/** All of them. A configured network leads with what its routers really run. */
function defaultStrategies(scenario: Scenario): readonly Strategy[] {
  if (!isConfigured(scenario)) return STRATEGIES;
  return [findStrategy('configured'), ...STRATEGIES.filter(({ id }) => id !== 'configured')];
}

/** A parameter goes to each strategy that has it; written `STRATEGY.KEY`, to that one alone. */
export function inputsForEach(
  scenario: Scenario,
  ids: readonly string[] | undefined,
  settings: Partial<RunSettings>,
): RunInputs[] {
  const strategies = ids?.map(findStrategy) ?? defaultStrategies(scenario);
  const given = new Map(Object.entries(settings.parameters ?? {}));
  const known = strategies.flatMap(({ id, parameters }) =>
    parameters.flatMap(({ key }) => [key, `${id}.${key}`]),
  );
  const unknown = [...given.keys()].find((key) => !known.includes(key));
  if (unknown !== undefined) {
    const plain = [...new Set(known.filter((key) => !key.includes('.')))].join(', ');
    throw new InputError(
      unknown,
      `none of these strategies has this parameter.${suggestion(unknown, known)} They have ${plain}.`,
    );
  }
  return strategies.map(({ id, parameters: specs }) => {
    const pairs = specs.map(({ key }) => [key, given.get(`${id}.${key}`) ?? given.get(key)]);
    const parameters = Object.fromEntries(pairs.filter(([, value]) => value !== undefined));
    return resolveInputs(scenario, { strategy: id, settings: { ...settings, parameters } });
  });
}
