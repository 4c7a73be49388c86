import * as z from 'zod';
import { writeCsv } from '../../formats/export/csv.ts';
import type { NetworkEvent } from '../../model/events.ts';
import type { ScenarioInput } from '../../model/scenario.ts';
import { parseEvent, parseScenario } from '../../model/validate.ts';
import { contend, judge } from '../runs/comparison.ts';
import {
  actionsFor,
  defaultName,
  parameterValues,
  resolveInputs,
  settingsSchema,
} from '../runs/inputs.ts';
import { LiveRuns } from '../runs/live-runs.ts';
import { compareStored } from '../runs/stored-comparison.ts';
import { keepRun, openRun, readInputs } from '../runs/stored-runs.ts';
import { checkedLater, request } from './request.ts';

const MOST_CONTENDERS = 16;

export const compareRequests = {
  /**
   * Over a scenario's incidents or, with `runId`, those of a recorded run, the operator's included.
   * `actions` are more incidents. Each contender's first seed is saved as a run.
   */
  'compare.run': request(
    z.strictObject({
      scenarioId: z.string().optional(),
      scenario: checkedLater<ScenarioInput>().optional(),
      runId: z.string().optional(),
      actions: z.array(checkedLater<NetworkEvent>()).default([]),
      contenders: z
        .array(z.strictObject({ strategy: z.string(), parameters: parameterValues.optional() }))
        .min(1)
        .max(MOST_CONTENDERS),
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
      const added = given.actions.map((action) => parseEvent(scenario, action));
      const field = given.contenders.map(({ strategy, parameters }) =>
        resolveInputs(scenario, {
          strategy,
          settings: { ...earlier?.settings, ...given.settings, parameters },
          actions: [...(earlier ? actionsFor(earlier, strategy) : []), ...added],
        }),
      );
      // An action after the end is never taken, so it is no part of the run.
      for (const inputs of field)
        inputs.actions = inputs.actions.filter(({ at }) => at <= inputs.settings.duration);
      const contenders = await contend(context.jobs, field, given.seeds, context);
      for (const contender of contenders) {
        const inputs = field[contender.index];
        const labelling = { name: defaultName(inputs, contender.label), scenarioId };
        contender.runId = keepRun(library, inputs, labelling, contender.recording);
        context.emit('runs.changed', { id: contender.runId });
      }
      return judge(scenario, contenders);
    },
  ),

  /** Runs as they were recorded, such as a branch and its parent. */
  'compare.stored': request(
    z.strictObject({ ids: z.array(z.string()).min(1).max(MOST_CONTENDERS) }),
    ({ ids }, context) => {
      for (const id of ids) context.service(LiveRuns).save(id);
      const runs = ids.map((id) => openRun(context.library, id));
      return compareStored(context.jobs, runs, context);
    },
  ),

  /** A table of the page's, as a file that is safe to open in a spreadsheet. */
  'compare.csv': request(
    z.strictObject({ rows: z.array(z.array(z.union([z.string(), z.number(), z.null()]))) }),
    ({ rows }) => new TextEncoder().encode(writeCsv(rows)),
  ),
};
