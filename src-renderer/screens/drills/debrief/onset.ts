import type { Debrief } from '../../../../src-main/drills/debrief.ts';

/** When the first thing happened. Events at the very start only set the scene. */
export function onsetOf({ happened }: Debrief): number {
  return happened.find(({ at }) => at > 0)?.at ?? 0;
}
