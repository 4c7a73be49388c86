// What the command line does with drills.
import { existsSync, statSync } from 'node:fs';
import * as z from 'zod';
import { Library } from '../../../db/library.ts';
import { scoreMoves } from '../../drills/debrief.ts';
import type { Drill } from '../../drills/drill.ts';
import { playWritten } from '../../drills/drill-run.ts';
import { timedMoveSchema, type TimedMove } from '../../drills/moves.ts';
import { rulesSchema, type Rules } from '../../drills/rules.ts';
import type { Scorecard } from '../../drills/scoring/scorecard.ts';
import { instanceOf } from '../../drills/instance.ts';
import { InputError, placed, suggestion } from '../../model/errors.ts';
import { checkSchema } from '../../model/schema-check.ts';
import { readUserFile } from '../files.ts';
import { builtInFolder, dataFolder } from '../paths.ts';
import { checkAttempt, isAttempt } from './attempt-file.ts';
import { builtInDrills } from './built-in-drills.ts';
import { findDrill, listDrills, type ListedDrill } from './catalogue.ts';
import { readDataFile } from '../data-file.ts';
import { readDrillFile, strategyOf } from './drill-file.ts';
import { MAX_MOVES } from './live-attempt.ts';

export { CURRENT_RULES } from '../../drills/rules.ts';
export { validateTask } from './drill-tasks.ts';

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

const movesSchema = z.array(timedMoveSchema).max(MAX_MOVES);
const listSchema = z.strictObject({ actions: movesSchema, rules: rulesSchema.optional() });

/** A list of moves, bare or as `{actions, rules?}`, or an attempt file with its seed. */
function readMoves(file: string): { moves: TimedMove[]; seed?: number; rules?: Rules } {
  return readDataFile(readUserFile(file), (data) => {
    if (isAttempt(data)) return checkAttempt(data);
    if (Array.isArray(data)) return { moves: checkSchema(movesSchema, data) };
    const { actions, rules } = checkSchema(listSchema, data);
    return { moves: actions, rules };
  });
}

export function playDrill(
  drill: Drill,
  player: Player,
  givenSeed: number | undefined,
): Scorecard & { seed: number; strikeAt: number; rules: Rules; actions: TimedMove[] } {
  const written = typeof player === 'object' ? readMoves(player.file) : undefined;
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
