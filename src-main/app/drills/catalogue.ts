// All the drills on offer: the built-in ones, then the user's own.
import { unlessDamaged } from '../../../db/cells.ts';
import type { DrillRow } from '../../../db/drills.ts';
import type { Library } from '../../../db/library.ts';
import type { Drill } from '../../drills/drill.ts';
import { cardOf, type DrillCard } from '../../drills/trainee-view.ts';
import { InputError } from '../../model/errors.ts';
import { builtInDrills } from './built-in-drills.ts';

/** Its `id` is the library's: a built-in drill's own, and a fresh one for each of the user's. */
export interface ListedDrill extends DrillCard {
  builtIn: boolean;
  /** It has passed validation, and can be played. */
  ready: boolean;
  /** Null unless it is in the bin. */
  binnedMs: number | null;
}

export interface FoundDrill extends ListedDrill {
  drill: Drill;
  /** For `drills.save`. A built-in drill has none. */
  revision?: string;
}

const listedBuiltIn = (drill: Drill): ListedDrill => ({
  ...cardOf(drill),
  builtIn: true,
  ready: true,
  binnedMs: null,
});

export function listDrills({ drills }: Library): ListedDrill[] {
  const own = drills
    .list<DrillCard>()
    .map(({ id, card, ready, binnedMs }) => ({ ...card, id, builtIn: false, ready, binnedMs }));
  return [...builtInDrills().map(listedBuiltIn), ...own];
}

export function findDrill({ drills }: Library, id: string): FoundDrill {
  const builtIn = builtInDrills().find((drill) => drill.id === id);
  if (builtIn) return { ...listedBuiltIn(builtIn), drill: builtIn };
  const { card, ready, binnedMs, hash, drill } = drills.get<DrillCard, Drill>(id);
  return { ...card, id, builtIn: false, ready, binnedMs, drill, revision: hash };
}

/** A drill with its answers, for its author. Not while someone is being assessed on it. */
export function revealDrill(library: Library, id: string): FoundDrill {
  const assessed = library.attempts
    .list()
    .find(({ drillId, mode, score }) => drillId === id && mode === 'assessment' && score === null);
  if (!assessed) return findDrill(library, id);
  const { name } = library.trainees.get(assessed.traineeId);
  throw new InputError('', `${name} has an assessment on this drill under way. Finish it first.`);
}

export function checkOwn(id: string): void {
  if (builtInDrills().some((drill) => drill.id === id)) {
    throw new InputError('', 'A built-in drill cannot be changed. Duplicate it first.');
  }
}

/** The user's own drills in full, with those in the bin. */
export function ownDrills({ drills }: Library): (DrillRow<DrillCard> & { drill: Drill })[] {
  return drills
    .list()
    .flatMap(({ id }) => unlessDamaged(() => drills.get<DrillCard, Drill>(id)) ?? []);
}
