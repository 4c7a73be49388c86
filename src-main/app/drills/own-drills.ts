// Storing the user's own drills. Each version that is given up is remembered, for the class table.
import { unlessDamaged } from '../../../db/cells.ts';
import { hashOfDrill, type DrillVersion } from '../../../db/drills.ts';
import type { Library } from '../../../db/library.ts';
import { parseDraft, type Drill } from '../../drills/drill.ts';
import { cardOf, type DrillCard } from '../../drills/trainee-view.ts';
import { builtInDrills } from './built-in-drills.ts';
import { ownDrills } from './catalogue.ts';
import { revisionMatch, scoringHash } from './drill-identity.ts';

export interface ImportedDrill {
  id: string;
  ready: boolean;
  /** `present`: the library had it already. `revised`: it has taken the place of another version. */
  outcome: 'added' | 'present' | 'revised';
  /** The version whose place it took, which is now in the bin. */
  earlierId?: string;
}

export function addDrill({ drills }: Library, drill: Drill, ready: boolean): string {
  // Through the schema, so that its hash is the one that a copy read from a file would have.
  const checked = parseDraft(drill);
  return drills.create(checked, cardOf(checked), ready);
}

function rememberVersion({ drills }: Library, id: string): void {
  const stored = unlessDamaged(() => drills.get<DrillCard, Drill>(id));
  if (stored) drills.rememberVersion(stored.hash, scoringHash(stored.drill));
}

/** Gives its new hash. With `revision`, refuses unless that is the hash of what it replaces. */
export function saveDrill(library: Library, id: string, drill: Drill, revision?: string): string {
  rememberVersion(library, id);
  return library.drills.save(id, drill, cardOf(drill), revision);
}

export function purgeDrill(library: Library, id: string): void {
  rememberVersion(library, id);
  library.drills.purge(id);
}

/** By hash, since the class table asks after every edit and a drill can be large. */
const scoringHashes = new Map<string, string>();

function versionOf(hash: string, read: () => Drill): DrillVersion {
  const known = scoringHashes.get(hash) ?? scoringHash(read());
  scoringHashes.set(hash, known);
  return { hash, scoringHash: known };
}

/** The drills on offer, and those that are in the bin or have been edited, replaced or deleted. */
export function knownVersions({ drills }: Library): Record<'current' | 'earlier', DrillVersion[]> {
  const current = builtInDrills().map((drill) => versionOf(hashOfDrill(drill), () => drill));
  const earlier = drills.earlierVersions();
  for (const { id, hash, binnedMs } of drills.list()) {
    const read = (): Drill => drills.get<DrillCard, Drill>(id).drill;
    const version = unlessDamaged(() => versionOf(hash, read));
    if (version) (binnedMs === null ? current : earlier).push(version);
  }
  return { current, earlier };
}

/** The very same drill, if it is on offer. */
export function findSame({ drills }: Library, drill: Drill): ImportedDrill | undefined {
  const hash = hashOfDrill(drill);
  const same =
    drills.list().find((each) => each.hash === hash && each.binnedMs === null) ??
    builtInDrills()
      .filter((each) => hashOfDrill(each) === hash)
      .map(({ id }) => ({ id, ready: true }))
      .at(0);
  return same && { id: same.id, ready: same.ready, outcome: 'present' };
}

/** A revision takes its drill's place, and so keeps the trainees' progress and attempt numbers. */
export function importDrill(library: Library, drill: Drill, ready: boolean): ImportedDrill {
  const { drills } = library;
  const hash = hashOfDrill(drill);
  const own = ownDrills(library);
  const revised = own
    .filter(({ binnedMs }) => binnedMs === null)
    .map((each) => ({ ...each, revisionMatch: revisionMatch(each.drill, drill) }))
    .filter((each) => each.revisionMatch > 0)
    .sort((a, b) => b.revisionMatch - a.revisionMatch)
    .at(0);
  if (revised) {
    const earlierId = addDrill(library, revised.drill, revised.ready);
    drills.bin(earlierId);
    saveDrill(library, revised.id, drill);
    drills.markReady(revised.id, hash, ready);
    return { id: revised.id, ready, outcome: 'revised', earlierId };
  }
  const binned = own.find((each) => each.hash === hash);
  if (!binned) return { id: addDrill(library, drill, ready), ready, outcome: 'added' };
  drills.restore(binned.id);
  drills.markReady(binned.id, hash, ready);
  return { id: binned.id, ready, outcome: 'added' };
}
