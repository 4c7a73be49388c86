// The commands that every console has. Those that act come from the catalogue.
import type { Action } from '../../../model/events.ts';
import { ACTIONS } from '../catalogue.ts';
import type { ActionDefinition } from '../definition.ts';
import type { Commands } from './parse.ts';
import { QUERY_COMMANDS, type Query } from './queries.ts';

/** Changes count from 1. Without a number, the latest that still stands. */
interface Undo {
  type: 'undo';
  change?: number;
}

/** Back to the configuration of so many commits ago. */
interface Rollback {
  type: 'rollback';
  commits: number;
}

/** Without a number, all the alarms. */
interface Acknowledgement {
  type: 'acknowledge';
  alarm?: number;
}

/** What a line can stand for. */
export type Instruction = Query | Action | Undo | Rollback | Acknowledgement;

/** The commands for those of the catalogue's actions that `wanted` picks. `now` is the clock's time. */
export function actionCommands(
  wanted: (definition: ActionDefinition) => boolean,
  now = 0,
): Commands<Action> {
  const commands: Commands<Action> = {};
  for (const { spelling, tool } of Object.values(ACTIONS).filter(wanted)) {
    if (!spelling) continue;
    const { usage, meaning, read } = spelling;
    const verb = usage.split(' ')[0];
    commands[verb] ??= { forms: [], read: (words) => read(words, now) };
    commands[verb].forms.push({ usage, meaning, tool });
  }
  return commands;
}

const readUndo: Commands<Undo>[string]['read'] = (words) => ({
  type: 'undo',
  change: words.ended ? undefined : words.ordinal("change's number"),
});

/** Everything but faults. */
export const OPERATOR_COMMANDS: Commands<Instruction> = {
  ...QUERY_COMMANDS,
  ...actionCommands(({ tool }) => tool !== undefined),
  undo: {
    forms: [{ usage: 'undo [N]', meaning: 'take back your latest change, or change N' }],
    read: readUndo,
  },
  rollback: {
    forms: [
      {
        usage: 'rollback N',
        meaning: 'go back to the configuration of N commits ago, as on Junos',
      },
    ],
    read(words) {
      if (words.ended) return readUndo(words);
      const commits = words.skip('0') ? 0 : words.ordinal('number of commits');
      return { type: 'rollback', commits };
    },
  },
  ack: {
    forms: [{ usage: 'ack [N]', meaning: 'acknowledge alarm N, or all of them' }],
    read: (words) => ({
      type: 'acknowledge',
      alarm: words.accept('all') || words.ended ? undefined : words.ordinal("alarm's number"),
    }),
  },
};
