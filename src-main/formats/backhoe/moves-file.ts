// The moves that `backhoe drill play --actions` takes.
import * as z from 'zod';
import { timedMoveSchema, type TimedMove } from '../../drills/moves.ts';
import { MAX_MOVES } from '../../drills/playable.ts';
import { rulesSchema, type Rules } from '../../drills/rules.ts';
import { checkSchema } from '../../model/schema-check.ts';
import type { NamedFile } from '../../wire/messages.ts';
import { checkAttempt, isAttempt } from './attempt-file.ts';
import { readDataFile } from './data-file.ts';

const movesSchema = z.array(timedMoveSchema).max(MAX_MOVES);
const listSchema = z.strictObject({ actions: movesSchema, rules: rulesSchema.optional() });

/** A list of moves, bare or as `{actions, rules?}`, or an attempt file with its seed. */
export function readMovesFile(file: NamedFile): {
  moves: TimedMove[];
  seed?: number;
  rules?: Rules;
} {
  return readDataFile(file, (data) => {
    if (isAttempt(data)) return checkAttempt(data);
    if (Array.isArray(data)) return { moves: checkSchema(movesSchema, data) };
    const { actions, rules } = checkSchema(listSchema, data);
    return { moves: actions, rules };
  });
}
