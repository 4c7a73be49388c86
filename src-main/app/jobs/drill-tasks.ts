// Scoring, validating and generating drills, as tasks for a worker thread.
import type { Recording, RunInputs } from '../../analysis/recording.ts';
import { resolveInputs } from '../../analysis/run-inputs.ts';
import { asRun, debriefOf, type Debrief } from '../../drills/debrief.ts';
import type { Drill } from '../../drills/drill.ts';
import { playWritten } from '../../drills/drill-run.ts';
import { generateDrill, type Generated } from '../../drills/generate/generate.ts';
import { strategyOf, type Played } from '../../drills/playable.ts';
import { instanceOf } from '../../drills/instance.ts';
import { validateDrill, type Validation } from '../../drills/validate.ts';
import type { Scenario } from '../../model/scenario.ts';
import { findStrategy } from '../../protocols/strategies.ts';
import type { ReportProgress } from '../../wire/messages.ts';
import { recordTask } from './run-tasks.ts';

export type Player = 'trainee' | 'idle' | 'model';

export function debriefTask({ drill, seed, moves, rules }: Played): Debrief {
  return debriefOf(instanceOf(drill, strategyOf(drill), seed, rules), moves);
}

export function validateTask(drill: Drill, report: ReportProgress): Validation {
  return validateDrill(drill, strategyOf(drill), (fraction) => report({ fraction }));
}

export function generateTask(
  { scenario, seed }: { scenario: Scenario; seed: number },
  report: ReportProgress,
): Generated {
  const onProgress = (fraction: number, text: string): void => report({ fraction, text });
  return generateDrill(scenario, findStrategy('ospf'), seed, onProgress);
}

/** An attempt, or one of its two yardsticks, as an ordinary run with nothing hidden. */
export function recordAttemptTask(
  { drill, seed, moves, rules, player }: Played & { player: Player },
  report: ReportProgress,
): { inputs: RunInputs; recording: Recording } {
  const instance = instanceOf(drill, strategyOf(drill), seed, rules);
  const played = { trainee: moves, idle: [], model: instance.solution }[player];
  const { scenario, actions } = asRun(playWritten(instance, played));
  const inputs = resolveInputs(scenario, { actions });
  return { inputs, recording: recordTask(inputs, report) };
}
