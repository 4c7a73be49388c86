// When two drills count as the same one.
import { randomBytes } from 'node:crypto';
import { hashOfDrill } from '../../../db/drills.ts';
import { idFor } from '../../drills/draft.ts';
import type { Drill } from '../../drills/drill.ts';
import { scoredFields } from '../../drills/scored-fields.ts';
import { builtInDrills } from './built-in-drills.ts';

export function scoringHash(drill: Drill): string {
  return hashOfDrill(scoredFields(drill));
}

/** The drill under an id that no other has, so that its revisions can be known by it. */
export function withFreshId(drill: Drill): Drill {
  const stem = drill.id.replace(/-[\da-f]{8}$/, '').slice(0, 71);
  return { ...drill, id: `${stem}-${randomBytes(4).toString('hex')}` };
}

/** Some files have the id of the built-in drill that they were copied from, or of their network. */
function hasSharedId({ id, scenario }: Drill): boolean {
  return id === idFor(scenario) || builtInDrills().some((drill) => drill.id === id);
}

/** How surely one drill is a revision of the other: 0 if it is not. */
export function revisionMatch(one: Drill, other: Drill): number {
  if (one.id !== other.id) return 0;
  const sameTitle = one.title === other.title;
  const sameScoring = scoringHash(one) === scoringHash(other);
  return Number(!hasSharedId(one)) + 2 * Number(sameScoring) + 4 * Number(sameTitle);
}
