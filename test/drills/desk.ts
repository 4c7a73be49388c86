import { Session } from '../../src-main/drills/session.ts';
import { situation } from './players.ts';
import { sample } from './sample.ts';

/** The sample drill at its console. `at` types a line at a time, and gives what is printed. */
export function desk(changes: object = {}, mode: 'practice' | 'assessment' = 'practice') {
  const session = new Session(situation(sample(changes), 1), mode);
  const at = (time: number, command: string) => {
    session.advanceTo(time);
    return session.make({ type: 'command', command }).lines.join('\n');
  };
  return { session, at };
}
