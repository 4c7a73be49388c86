import { OBJECTIVES, type ObjectiveKind } from '../../wording/drill-terms.ts';
import type { DrillRun } from '../drill-run.ts';
import { takesTool } from '../moves.ts';
import type { Findings } from './findings.ts';
import { endsHealthy, harm, prevented } from './yardsticks.ts';

export interface ObjectiveResult {
  id: ObjectiveKind;
  text: string;
  /** Missing a required objective fails the attempt, whatever its score. */
  required: boolean;
  met: boolean;
}

const goesAhead = ({ maintenance }: DrillRun): number =>
  maintenance.works.filter(({ status }) => status === 'done' || status === 'under way').length;

/** It goes by the order of the steps, since many have the same time while the clock is stopped. */
function verified({ steps, instance: { strikeAt, rules } }: DrillRun): boolean {
  const firstChange = steps.findIndex(({ move }) => takesTool(move));
  const since = firstChange < 0 ? strikeAt : steps[firstChange].at;
  return steps
    .slice(firstChange + 1)
    .filter(({ at }) => (rules > 1 ? at >= since : at > since))
    .some(({ query }) => query?.query === 'ping' || query?.query === 'traceroute');
}

const TESTS: Record<ObjectiveKind, (findings: Findings) => boolean> = {
  protect: ({ impact }) => prevented(impact) >= 0.5,
  unnoticed: ({ impact }) => prevented(impact) >= 0.9,
  priority: ({ priorityImpact }) => prevented(priorityImpact) >= 0.5,
  restore: ({ impact }) => endsHealthy(impact),
  diagnose: ({ named }) => named.kind && named.place,
  'no-harm': ({ impact }) => harm(impact).severity < 0.5,
  'clean-up': ({ needless }) => needless.length === 0,
  maintenance: ({ trainee, model }) => goesAhead(trainee) >= goesAhead(model),
  verify: ({ trainee }) => verified(trainee),
  acknowledge: ({ trainee: { steps, instance } }) =>
    steps.some(({ at, move }) => move.type === 'acknowledge' && at >= instance.strikeAt),
};

export function judgeObjectives(findings: Findings): ObjectiveResult[] {
  return findings.trainee.instance.drill.objectives.map(({ kind, text, required }) => ({
    id: kind,
    text: text ?? OBJECTIVES[kind],
    required,
    met: TESTS[kind](findings),
  }));
}
