import type { Library } from '../../../db/library.ts';
import type { Drill } from '../../drills/drill.ts';
import type { TimedMove } from '../../drills/moves.ts';
import { writeAttemptFile } from '../../formats/backhoe/attempt-file.ts';
import { InputError } from '../../model/errors.ts';
import type { NamedFile } from '../../wire/messages.ts';

export function exportAttempt({ attempts, trainees }: Library, id: string): NamedFile {
  const attempt = attempts.get<Drill, TimedMove>(id);
  const { score, passed, finishedMs, mode, number, interruptions, seed, rules, moves, drill } =
    attempt;
  if (score === null || passed === null || finishedMs === null) {
    throw new InputError('', 'Finish the attempt first.');
  }
  const trainee = trainees.get(attempt.traineeId);
  return writeAttemptFile({
    ...{ id, trainee, mode, number, retry: attempt.retrySeconds !== null, interruptions },
    finishedAt: new Date(finishedMs).toISOString(),
    engineVersion: attempt.engineVersion ?? undefined,
    ...{ score, passed, seed, rules, moves, drill },
  });
}
