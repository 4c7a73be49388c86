import * as z from 'zod';
import { comparisonOf } from '../../analysis/compare/comparison.ts';
import { planComparison } from '../../analysis/compare/plan.ts';
import { defaultName, parameterValues, settingsSchema } from '../../analysis/run-inputs.ts';
import { writeCsv } from '../../formats/export/csv.ts';
import type { NetworkEvent } from '../../model/events.ts';
import type { ScenarioInput } from '../../model/scenario.ts';
import { parseEvent, parseScenario } from '../../model/validate.ts';
import { LiveRuns } from '../runs/live-runs.ts';
import { runContenders } from '../runs/run-contenders.ts';
import { compareStored } from '../runs/stored-comparison.ts';
import { keepRun, openRun, plannedInputs } from '../runs/stored-runs.ts';
import { byId, checkedLater, request } from './request.ts';

const MAX_CONTENDERS = 16;

export const compareRequests = {
  /** What a comparison takes over from a run: its inputs, with any actions that were still to come. */
  'compare.source': request(byId, ({ id }, { library }) => plannedInputs(library, id)),

  /**
   * Over a scenario's incidents or, with `runId`, those of a recorded run, the operator's included.
   * `actions` are more incidents. Parameters that are not given are the run's, or else the scenario's.
   * Each contender's first seed is saved as a run.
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
        .max(MAX_CONTENDERS),
      seeds: z.int().min(1).max(100).default(1),
      settings: settingsSchema.omit({ parameters: true }).partial().optional(),
    }),
    async (given, context) => {
      const { library } = context;
      const run = given.runId === undefined ? undefined : plannedInputs(library, given.runId);
      const scenarioId =
        given.runId === undefined ? given.scenarioId : library.runs.summary(given.runId).scenarioId;
      const scenario =
        run?.scenario ??
        parseScenario(given.scenario ?? library.scenarios.get(scenarioId ?? '').scenario);
      const actions = given.actions.map((action) => parseEvent(scenario, action));
      const { entries, notes } = planComparison({ ...given, scenario, run, actions });
      const contenders = await runContenders(context.jobs, entries, given.seeds, context);
      for (const contender of contenders) {
        const inputs = entries[contender.index];
        if (inputs.scenario !== scenario) contender.scenario = inputs.scenario;
        const labelling = { name: defaultName(inputs, contender.label), scenarioId };
        contender.runId = keepRun(library, inputs, labelling, contender.recording);
        context.emit('runs.changed', { id: contender.runId });
      }
      return comparisonOf(scenario, contenders, notes);
    },
  ),

  /** Runs as they were recorded, such as a branch and its parent. */
  'compare.stored': request(
    z.strictObject({ ids: z.array(z.string()).min(1).max(MAX_CONTENDERS) }),
    ({ ids }, context) => {
      for (const id of ids) context.service(LiveRuns).save(id);
      const runs = ids.map((id) => ({
        ...openRun(context.library, id),
        planned: plannedInputs(context.library, id).actions,
      }));
      return compareStored(context.jobs, runs, context);
    },
  ),

  /** A table of the page's, as a file that is safe to open in a spreadsheet. */
  'compare.csv': request(
    z.strictObject({ rows: z.array(z.array(z.union([z.string(), z.number(), z.null()]))) }),
    ({ rows }) => new TextEncoder().encode(writeCsv(rows)),
  ),
};
