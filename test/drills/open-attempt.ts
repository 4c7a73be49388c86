import { Attempt } from '../../src-main/drills/attempt.ts';
import { instance } from './players.ts';
import { sample } from './sample.ts';

/** The sample drill at its console. `at` types a line at a time, and gives what is printed. */
export function openAttempt(changes: object = {}, mode: 'practice' | 'assessment' = 'practice') {
  const attempt = new Attempt(instance(sample(changes), 1), mode);
  const at = (time: number, command: string) => {
    attempt.advanceTo(time);
    return attempt.make({ type: 'command', command }).lines.join('\n');
  };
  return { attempt, at };
}
