import * as z from 'zod';
import { trialOf } from '../../analysis/compare/trial.ts';
import { InputError } from '../../model/errors.ts';
import type { ScenarioInput } from '../../model/scenario.ts';
import { parseScenario } from '../../model/validate.ts';
import { contend, judge, type Contender } from '../runs/comparison.ts';
import {
  actionsFor,
  defaultName,
  parameterValues,
  resolveInputs,
  settingsSchema,
} from '../runs/inputs.ts';
import { LiveRuns } from '../runs/live-runs.ts';
import { additionOf, createRun, openRun, readInputs } from '../runs/stored-runs.ts';
import { checkedLater, request } from './request.ts';

export const compareRequests = {
  /**
   * Over a scenario's incidents or, with `runId`, those of a recorded run, the operator's included.
   * Each contender's first seed is saved as a run.
   */
  'compare.run': request(
    z.strictObject({
      scenarioId: z.string().optional(),
      scenario: checkedLater<ScenarioInput>().optional(),
      runId: z.string().optional(),
      contenders: z
        .array(z.strictObject({ strategy: z.string(), parameters: parameterValues.optional() }))
        .min(1)
        .max(16),
      seeds: z.int().min(1).max(100).default(1),
      settings: settingsSchema.omit({ parameters: true }).partial().optional(),
    }),
    async (given, context) => {
      const { library } = context;
      const earlier = given.runId === undefined ? undefined : readInputs(library, given.runId);
      const scenarioId =
        given.runId === undefined ? given.scenarioId : library.runs.summary(given.runId).scenarioId;
      const scenario =
        earlier?.scenario ??
        parseScenario(given.scenario ?? library.scenarios.get(scenarioId ?? '').scenario);
      const field = given.contenders.map(({ strategy, parameters }) =>
        resolveInputs(scenario, {
          strategy,
          settings: { ...earlier?.settings, ...given.settings, parameters },
          actions: earlier && actionsFor(earlier, strategy),
        }),
      );
      const contenders = await contend(context.jobs, field, given.seeds, context);
      for (const contender of contenders) {
        const inputs = field[contender.index];
        const whole = {
          ...additionOf(contender.recording, inputs.actions),
          status: 'finished' as const,
        };
        contender.runId = createRun(
          library,
          inputs,
          { name: defaultName(inputs, contender.label), scenarioId },
          whole,
        );
        context.emit('runs.changed', { id: contender.runId });
      }
      return judge(scenario, contenders);
    },
  ),

  /** Runs as they were recorded, such as a branch and its parent. They must share a network. */
  'compare.stored': request(
    z.strictObject({ ids: z.array(z.string()).min(1).max(16) }),
    ({ ids }, { library, service }) => {
      for (const id of ids) service(LiveRuns).save(id);
      const runs = ids.map((id) => openRun(library, id));
      const shapes = runs.map(({ scenario }) =>
        JSON.stringify(scenario.links.map(({ from, to }) => [from, to])),
      );
      const contenders = runs.map(
        ({ summary, strategy, settings, actions, recording }, index): Contender => {
          const { standing } = recording;
          if (!standing || shapes[index] !== shapes[0]) {
            throw new InputError(
              summary.name,
              `this run is not on the same network as ${runs[0].summary.name}.`,
            );
          }
          const trials = [trialOf({ ...recording, standing }, settings.measureFrom)];
          return {
            index,
            label: summary.name,
            runId: summary.id,
            strategy,
            settings,
            actions,
            recording,
            trials,
          };
        },
      );
      const comparison = judge(runs[0].scenario, contenders);
      const lengths = runs.map(({ recording }) => recording.standing?.at ?? 0);
      if (Math.min(...lengths) < 0.99 * Math.max(...lengths)) {
        comparison.verdict.push(
          'These runs are not equally long, so their totals cover different times.',
        );
      }
      return comparison;
    },
  ),
};
