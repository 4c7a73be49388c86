import { CAUSES } from '../../wording/drill-terms.ts';
import { playOut, playWritten, TAIL_SECONDS, type DrillRun } from '../drill-run.ts';
import type { TimedMove } from '../moves.ts';
import type { DrillInstance } from '../instance.ts';
import { needlessLeftovers } from './clean-up.ts';
import { IdleRun } from './idle-run.ts';
import type { Leftover } from './leftovers.ts';
import { negligible, type ImpactSeries } from './yardsticks.ts';

/** The two runs that every attempt is measured against. */
export interface References {
  idle: IdleRun;
  model: DrillRun;
}

/** What the simulation says of an attempt, before any of it is turned into points. */
export interface Findings {
  model: DrillRun;
  trainee: DrillRun;
  impact: ImpactSeries;
  priorityImpact: ImpactSeries;
  needless: Leftover[];
  named: { kind: boolean; place: boolean };
}

/** `expected` are the moves that will be examined, if they are known. */
export function referencesOf(
  instance: DrillInstance,
  expected: readonly TimedMove[] = [],
): References {
  const solution = instance.solution.filter(({ at }) => at <= instance.drill.duration);
  const idle = new IdleRun(instance, [solution, expected]);
  return { idle, model: playWritten(instance, solution, idle.startFor(solution)) };
}

export function examineMoves(moves: readonly TimedMove[], references: References): Findings {
  const start = references.idle.startFor(moves);
  return examine(playOut(start.instance, moves, start), references);
}

/** `trainee` is stopped at the drill's end. */
export function examine(trainee: DrillRun, { idle, model }: References): Findings {
  const { instance } = trainee;
  const series = (which: 'bySecond' | 'priorityBySecond'): ImpactSeries => {
    const of = ({ impact }: DrillRun): Float64Array =>
      impact[which].slice(0, instance.drill.duration);
    return { trainee: of(trainee), idle: of(idle.run), model: of(model) };
  };
  const impact = series('bySecond');
  return {
    trainee,
    model,
    impact,
    priorityImpact: series('priorityBySecond'),
    needless: needlessLeftovers(trainee, negligible(impact, TAIL_SECONDS) / 2),
    named: named(trainee),
  };
}

function named({ instance: { cause, onsetAt }, diagnosis }: DrillRun): Findings['named'] {
  // A cause named before anything had happened is a guess.
  if (!cause || !diagnosis || diagnosis.at < onsetAt) return { kind: false, place: false };
  const kind = diagnosis.cause === cause.kind;
  const sort = CAUSES[cause.kind].place;
  if (sort === 'none') return { kind, place: kind };
  return {
    kind,
    place: CAUSES[diagnosis.cause].place === sort && cause.places.includes(diagnosis.place ?? ''),
  };
}
