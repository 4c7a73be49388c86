import type { PlacedValue } from '../../graph/running-config.ts';
import { TAIL_SECONDS, type DrillRun } from '../drill-run.ts';
import { leftovers, type Leftover } from './leftovers.ts';
import { sum } from './yardsticks.ts';

/** Each trial simulates on from the drill's end. Whoever leaves more changes than this has not cleaned up. */
const MAX_TRIALS = 6;
/** Taking a change back has its own convergence, which is not counted. */
const SETTLING_SECONDS = 5;

/**
 * The changes that were left in place for nothing. Each is tried in turn: it is taken back at the
 * drill's end, and it was needed if customers then suffer by more than `tolerated`.
 */
export function needlessLeftovers(run: DrillRun, tolerated: number): Leftover[] {
  const { instance } = run;
  const suspects = leftovers(run).filter(({ guardsFault }) => !guardsFault);
  if (suspects.length === 0) return [];
  const impactAfter = (reverts: readonly PlacedValue[]): number => {
    const trial = run.copy();
    if (reverts.length > 0) trial.changes.restore(reverts);
    trial.advanceTo(instance.drill.duration + TAIL_SECONDS);
    return sum(trial.impact.bySecond.subarray(instance.drill.duration + SETTLING_SECONDS));
  };
  const asLeft = impactAfter([]);
  const harmless = (undone: readonly Leftover[]): boolean =>
    impactAfter(undone.flatMap(({ revert }) => revert)) <= asLeft + tolerated;
  if (harmless(suspects)) return suspects;
  const needless: Leftover[] = [];
  for (const suspect of suspects.length > 1 ? suspects.slice(0, MAX_TRIALS) : []) {
    if (harmless([...needless, suspect])) needless.push(suspect);
  }
  return [...needless, ...suspects.slice(MAX_TRIALS)];
}
