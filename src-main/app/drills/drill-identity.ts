// When two drills count as the same one.
import { randomBytes } from 'node:crypto';
import { hashOfDrill } from '../../../db/drills.ts';
import { idFor } from '../../drills/draft.ts';
import type { Drill } from '../../drills/drill.ts';
import { builtInDrills } from './built-in-drills.ts';

function withSortedKeys(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(withSortedKeys);
  if (!(value instanceof Object)) return value;
  const entries = Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1));
  return Object.fromEntries(entries.map(([key, each]) => [key, withSortedKeys(each)]));
}

/** The same for two drills that differ only in their wording: the same moves score the same in both. */
export function scoringHash(drill: Drill): string {
  const { duration, strike, pollSeconds, passMark, tools, objectives, variants, scenario } = drill;
  const scored = {
    ...{ duration, strike, pollSeconds, passMark },
    tools: tools.toSorted(),
    objectives: objectives.map(({ kind, required }) => `${kind} ${required}`).sort(),
    variants: variants.map(({ incident, maintenance, cause, solution }) => ({
      ...{ incident, cause, solution },
      maintenance: maintenance.map((work) => ({ ...work, title: undefined })),
    })),
    scenario: {
      ...scenario,
      name: undefined,
      description: undefined,
      nodes: scenario.nodes.map(({ id, label }) => ({ id, label })),
    },
  };
  return hashOfDrill(withSortedKeys(scored) as object);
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
export function kinship(one: Drill, other: Drill): number {
  if (one.id !== other.id) return 0;
  const sameTitle = one.title === other.title;
  const sameScoring = scoringHash(one) === scoringHash(other);
  return Number(!hasSharedId(one)) + 2 * Number(sameScoring) + 4 * Number(sameTitle);
}
