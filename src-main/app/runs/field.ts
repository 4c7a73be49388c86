// Puts the contenders of a comparison under one scenario's, or one run's, incidents and settings.
import type { RunInputs } from '../../analysis/recording.ts';
import type { RunSettings } from '../../engine/settings.ts';
import type { NetworkEvent } from '../../model/events.ts';
import type { ParameterValues } from '../../model/parameters.ts';
import type { Scenario } from '../../model/scenario.ts';
import { formatClock } from '../../model/units.ts';
import { variedKeys } from '../../wording/varied-settings.ts';
import { findStrategy } from '../../protocols/strategies.ts';
import { actionsFor, resolveInputs } from './inputs.ts';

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
export function planField(plan: ComparisonPlan): { field: RunInputs[]; notes: string[] } {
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
  const field = resolved.map((inputs) => {
    const twins = [...resolved, ...(run ? [run] : [])].filter(
      ({ strategy }) => strategy === inputs.strategy,
    );
    const varied = variedKeys(twins.map(({ settings }) => settings.parameters));
    const { name, parameters: specs } = findStrategy(inputs.strategy);
    const applies = (event: NetworkEvent): boolean => {
      if (event.type !== 'strategy-set' || !varied.includes(event.key)) return true;
      const label = specs.find(({ key }) => key === event.key)?.label;
      notes.add(
        `“${label}” holds throughout as set here for ${name}: its change at ${formatClock(event.at)} is left out.`,
      );
      return false;
    };
    const events = scenario.events.filter(applies);
    return {
      ...inputs,
      scenario: events.length < scenario.events.length ? { ...scenario, events } : scenario,
      // An action after the end is never taken, so it is no part of the run.
      actions: inputs.actions.filter(({ at }) => at <= inputs.settings.duration).filter(applies),
    };
  });
  return { field, notes: [...notes] };
}
