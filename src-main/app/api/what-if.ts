import * as z from 'zod';
import { failureRun } from '../../analysis/what-if/failure-run.ts';
import { FAILURE_SETS, SINGLE_FAILURE_SETS } from '../../analysis/what-if/failures.ts';
import { OBJECTIVE_NAMES } from '../../analysis/what-if/objectives.ts';
import { MAX_EFFORT } from '../../analysis/what-if/metric-tuning.ts';
import type { Action } from '../../model/events.ts';
import type { ScenarioInput } from '../../model/scenario.ts';
import { parseScenario } from '../../model/validate.ts';
import { checkedLater, request } from './request.ts';

/** A scenario as it stands at one moment. */
const subject = z.strictObject({
  scenario: checkedLater<ScenarioInput>(),
  at: z.number().min(0).default(0),
});

export const whatIfRequests = {
  /** The loads once routing has settled, which on a configured network takes a simulation. */
  'whatIf.loads': request(subject, (given, context) => context.jobs.run('loads', given, context)),

  'whatIf.sweep': request(
    subject.extend({ failures: z.array(z.enum(FAILURE_SETS)).default([...SINGLE_FAILURE_SETS]) }),
    (given, context) => context.jobs.run('sweep', given, context),
  ),

  /** What the optimum would reach after a failure's `actions`, and so what is at fault. */
  'whatIf.diagnose': request(
    subject.extend({ actions: z.array(checkedLater<Action>()).default([]) }),
    ({ actions, ...given }, context) =>
      context.jobs.run('diagnose', { ...given, actions: actions as Action[] }, context),
  ),

  /** What to give `live.start` for a run that settles as the sweep says of these `actions`. */
  'whatIf.failureRun': request(
    subject.extend({ actions: z.array(checkedLater<Action>()).default([]) }),
    ({ scenario, at, actions }) => failureRun(parseScenario(scenario), at, actions as Action[]),
  ),

  /** Only proposes the changes. */
  'whatIf.tune': request(
    subject.extend({
      objective: z.enum(OBJECTIVE_NAMES).optional(),
      seed: z.int().optional(),
      maxChanges: z.int().min(0).optional(),
      bothEnds: z.boolean().optional(),
      failures: z.array(z.enum(SINGLE_FAILURE_SETS)).optional(),
      effort: z.number().positive().max(MAX_EFFORT).optional(),
    }),
    (given, context) => context.jobs.run('tune', given, context),
  ),
};
