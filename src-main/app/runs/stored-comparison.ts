// Sets runs of the library side by side, such as a branch and its parent.
import { isDeepStrictEqual } from 'node:util';
import {
  distinct,
  comparisonOf,
  type Comparison,
  type Contender,
} from '../../analysis/compare/comparison.ts';
import { trialOf } from '../../analysis/compare/trial.ts';
import { recordedSeconds, type Recording } from '../../analysis/recording.ts';
import { firstDifferenceAt } from '../../analysis/verify.ts';
import { InputError } from '../../model/errors.ts';
import type { NetworkEvent } from '../../model/events.ts';
import { formatClock } from '../../model/units.ts';
import { STRATEGIES } from '../../protocols/strategies.ts';
import type { CallOptions } from '../../wire/messages.ts';
import type { Jobs } from '../jobs/jobs.ts';
import { numberFirstRuns } from './run-names.ts';
import type { OpenedRun } from './stored-runs.ts';

/** `planned` has its actions, and those of an earlier run that it had yet to repeat. */
type StoredRun = OpenedRun & { planned: NetworkEvent[] };

function checkComparable([first, ...others]: readonly OpenedRun[]): void {
  const routers = new Set(first.scenario.nodes.map(({ id }) => id));
  const unrelated = others.find(
    ({ scenario }) => !scenario.nodes.some(({ id }) => routers.has(id)),
  );
  if (!unrelated) return;
  throw new InputError(
    '',
    `“${unrelated.summary.name}” and “${first.summary.name}” are runs of different networks: they have no router in common.`,
  );
}

/** A run that was stopped early, simulated on. Nothing if today's engine does not repeat its start. */
async function simulateFurther(
  jobs: Jobs,
  { scenario, strategy, settings, planned, recording }: StoredRun,
  until: number,
  watch: CallOptions,
): Promise<Required<Recording> | undefined> {
  if (!STRATEGIES.some(({ id }) => id === strategy)) return undefined;
  const longer = { ...settings, duration: Math.max(settings.duration, until) };
  const inputs = { scenario, strategy, settings: longer, actions: planned, until };
  const again = await jobs.run('record', inputs, watch);
  return firstDifferenceAt(recording.frames, again.frames) === undefined ? again : undefined;
}

/** Totals compare only over the same time, so each run is taken as far as the longest. */
export async function compareStored(
  jobs: Jobs,
  runs: readonly StoredRun[],
  watch: CallOptions,
): Promise<Comparison> {
  checkComparable(runs);
  const labels = distinct(numberFirstRuns(runs.map(({ summary }) => summary.name)));
  const end = Math.max(...runs.map(({ recording }) => recordedSeconds(recording)));
  const notes: string[] = [];
  const contenders: Contender[] = [];
  for (const [index, run] of runs.entries()) {
    const { summary, scenario, strategy, settings } = run;
    const label = labels[index];
    const stoppedAt = run.recording.standing?.at ?? 0;
    const again = stoppedAt < end ? await simulateFurther(jobs, run, end, watch) : undefined;
    const actions = again ? run.planned.filter(({ at }) => at <= end) : run.actions;
    const { standing, ...recording } = again ?? run.recording;
    if (!standing) throw new InputError(label, 'this run has recorded no result.');
    if (formatClock(stoppedAt) !== formatClock(end)) {
      const remedy = again
        ? `It is simulated on to ${formatClock(end)}, with no new action, so that all totals cover the same time.`
        : 'It cannot be simulated on as it was recorded, so its totals cover a shorter time.';
      notes.push(`${label} ends at ${formatClock(stoppedAt)}. ${remedy}`);
    }
    contenders.push({
      ...{ index, label, runId: summary.id, strategy, settings, actions },
      scenario: isDeepStrictEqual(scenario, runs[0].scenario) ? undefined : scenario,
      recording: { ...recording, standing },
      trials: [trialOf({ ...recording, standing }, settings.measureFrom)],
    });
  }
  if (contenders.some(({ scenario }) => scenario))
    notes.push('The scenarios of these runs differ.');
  return comparisonOf(runs[0].scenario, contenders, notes);
}
