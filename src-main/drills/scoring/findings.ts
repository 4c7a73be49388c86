import { CAUSES } from '../../wording/drill-terms.ts';
import { playOut, playWritten, TAIL_SECONDS, type DrillRun } from '../drill-run.ts';
import type { DrillInstance } from '../instance.ts';
import { needlessLeftovers } from './clean-up.ts';
import type { Leftover } from './leftovers.ts';
import { negligible, type ImpactSeries } from './yardsticks.ts';

/** The two runs that every attempt is measured against. */
export interface References {
  idle: DrillRun;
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

export function referencesOf(instance: DrillInstance): References {
  const solution = instance.solution.filter(({ at }) => at <= instance.drill.duration);
  return { idle: playOut(instance, []), model: playWritten(instance, solution) };
}

/** `trainee` is stopped at the drill's end. */
export function examine(trainee: DrillRun, { idle, model }: References): Findings {
  const { instance } = trainee;
  const series = (which: 'bySecond' | 'priorityBySecond'): ImpactSeries => {
    const of = ({ impact }: DrillRun): Float64Array =>
      impact[which].slice(0, instance.drill.duration);
    return { trainee: of(trainee), idle: of(idle), model: of(model) };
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
