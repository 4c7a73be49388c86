// What the command line does with drills.
import { existsSync, statSync } from 'node:fs';
import { Library } from '../../../db/library.ts';
import { scoreMoves } from '../../drills/debrief.ts';
import type { Drill } from '../../drills/drill.ts';
import { playWritten } from '../../drills/drill-run.ts';
import type { TimedMove } from '../../drills/moves.ts';
import { strategyOf } from '../../drills/playable.ts';
import type { Rules } from '../../drills/rules.ts';
import type { Scorecard } from '../../drills/scoring/scorecard.ts';
import { instanceOf } from '../../drills/instance.ts';
import { readDrillFile } from '../../formats/backhoe/drill-file.ts';
import { readMovesFile } from '../../formats/backhoe/moves-file.ts';
import { InputError, placed, suggestion } from '../../model/errors.ts';
import { readUserFile } from '../files.ts';
import { builtInFolder, dataFolder } from '../paths.ts';
import { builtInDrills } from './built-in-drills.ts';
import { findDrill, listDrills, type ListedDrill } from './catalogue.ts';

export type Player = 'solution' | 'idle' | { file: string };

function withLibrary<T>(work: (library: Library) => T): T {
  const library = new Library(dataFolder(), builtInFolder);
  try {
    return work(library);
  } finally {
    library.close();
  }
}

const playable = (library: Library): ListedDrill[] =>
  listDrills(library).filter(({ ready, binnedMs }) => ready && binnedMs === null);

export function playableDrills(): ListedDrill[] {
  return withLibrary(playable);
}

/** A drill by its id in `drill list`, or a drill file. */
export function loadDrill(name: string): Drill {
  const builtIn = builtInDrills().find(({ id }) => id === name);
  if (builtIn) return builtIn;
  if (/[\\/]/.test(name) || (existsSync(name) && statSync(name).isFile())) {
    return readDrillFile(readUserFile(name));
  }
  return withLibrary((library) => {
    const ids = playable(library).map(({ id }) => id);
    if (ids.includes(name)) return findDrill(library, name).drill;
    const hint = suggestion(name, ids) || ' `backhoe drill list` gives the ids.';
    throw new InputError(name, `there is no such drill or file.${hint}`);
  });
}

export function playDrill(
  drill: Drill,
  player: Player,
  givenSeed: number | undefined,
): Scorecard & { seed: number; strikeAt: number; rules: Rules; actions: TimedMove[] } {
  const written = typeof player === 'object' ? readMovesFile(readUserFile(player.file)) : undefined;
  const seed = givenSeed ?? written?.seed ?? 1;
  const instance = instanceOf(drill, strategyOf(drill), seed, written?.rules);
  const actions = written?.moves ?? (player === 'solution' ? instance.solution : []);
  const place = typeof player === 'object' ? player.file : drill.id;
  return placed(place, () => {
    const { rules } = written?.rules ? instance : playWritten(instance, actions).instance;
    const scorecard = scoreMoves({ ...instance, rules }, actions);
    return { ...scorecard, seed, strikeAt: instance.strikeAt, rules, actions };
  });
}
