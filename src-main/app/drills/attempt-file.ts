// A finished attempt as one file. It holds its drill, so anyone can score it again.
import * as z from 'zod';
import type { Library } from '../../../db/library.ts';
import type { Drill } from '../../drills/drill.ts';
import { timedMoveSchema, type TimedMove } from '../../drills/moves.ts';
import { rulesSchema } from '../../drills/rules.ts';
import { InputError } from '../../model/errors.ts';
import { checkPart, checkSchema, checkVersion } from '../../model/schema-check.ts';
import type { NamedFile } from '../../wire/messages.ts';
import { dataFile, readDataFile } from '../data-file.ts';
import { checkDrill } from './drill-file.ts';
import { MAX_MOVES } from './live-attempt.ts';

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
  seed: z.int(),
  rules: rulesSchema.default(1),
  moves: z.array(timedMoveSchema).max(MAX_MOVES),
  drill: z.unknown(),
});

export type AttemptFile = Omit<z.output<typeof fileSchema>, 'drill'> & { drill: Drill };

export function writeAttemptFile({ attempts, trainees }: Library, id: string): NamedFile {
  const attempt = attempts.get<Drill, TimedMove>(id);
  const { score, passed, finishedMs, mode, number, interruptions, seed, rules, moves, drill } =
    attempt;
  if (score === null || passed === null || finishedMs === null) {
    throw new InputError('', 'Finish the attempt first.');
  }
  const trainee = trainees.get(attempt.traineeId);
  const file: AttemptFile = {
    format: 'backhoe-attempt',
    version: ATTEMPT_VERSION,
    ...{ id, trainee, mode, number, retry: attempt.retrySeconds !== null, interruptions },
    finishedAt: new Date(finishedMs).toISOString(),
    ...{ score, passed, seed, rules, moves, drill },
  };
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
