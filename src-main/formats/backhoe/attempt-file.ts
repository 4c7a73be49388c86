// A finished attempt as one file. It holds its drill, so anyone can score it again.
import * as z from 'zod';
import type { Drill } from '../../drills/drill.ts';
import { timedMoveSchema } from '../../drills/moves.ts';
import { checkDrill, MAX_MOVES } from '../../drills/playable.ts';
import { rulesSchema } from '../../drills/rules.ts';
import { InputError } from '../../model/errors.ts';
import { checkPart, checkSchema, checkVersion } from '../../model/schema-check.ts';
import type { NamedFile } from '../../wire/messages.ts';
import { dataFile, readDataFile } from './data-file.ts';

const ATTEMPT_VERSION = 1;

const name = z.string().trim().min(1).max(200);

const fileSchema = z.strictObject({
  format: z.literal('backhoe-attempt'),
  version: z.literal(ATTEMPT_VERSION),
  id: name,
  trainee: z.strictObject({ id: name, name }),
  mode: z.enum(['practice', 'assessment']),
  /** 1 for this trainee's first attempt at this drill. */
  number: z.int().min(1),
  retry: z.boolean(),
  interruptions: z.int().min(0),
  finishedAt: z.iso.datetime(),
  score: z.int().min(0).max(100),
  passed: z.boolean(),
  /** Of the engine that gave the score. Older files have none. */
  engineVersion: z.int().min(1).optional(),
  seed: z.int(),
  rules: rulesSchema.default(1),
  moves: z.array(timedMoveSchema).max(MAX_MOVES),
  drill: z.unknown(),
});

export type AttemptFile = Omit<z.output<typeof fileSchema>, 'drill'> & { drill: Drill };

export function writeAttemptFile(attempt: Omit<AttemptFile, 'format' | 'version'>): NamedFile {
  const { trainee, drill, number } = attempt;
  const file: AttemptFile = { format: 'backhoe-attempt', version: ATTEMPT_VERSION, ...attempt };
  return dataFile(`${trainee.name} ${drill.title} ${number}`, '.backhoe-attempt', file);
}

export function isAttempt(data: unknown): boolean {
  return z.object({ format: fileSchema.shape.format }).safeParse(data).success;
}

export function checkAttempt(data: unknown): AttemptFile {
  if (!isAttempt(data)) {
    throw new InputError('', "this is not an attempt file. A drill's debrief exports them.");
  }
  checkVersion(data, 'attempt', ATTEMPT_VERSION);
  const fields = checkSchema(fileSchema, data);
  return { ...fields, drill: checkPart(data, ['drill'], () => checkDrill(fields.drill)) };
}

export function readAttemptFile(file: NamedFile): AttemptFile {
  return readDataFile(file, checkAttempt);
}
