// What a drill adds to the console: planned work, naming the cause, and hints.
import { checkSchema } from '../model/schema-check.ts';
import { formatClock } from '../model/units.ts';
import { linkId, nodeId } from '../operator/actions/definition.ts';
import { OPERATOR_COMMANDS, type Instruction } from '../operator/actions/grammar/commands.ts';
import {
  completeLine,
  helpLines,
  parseLine,
  type Commands,
  type Completion,
  type Grammar,
  type Help,
} from '../operator/actions/grammar/parse.ts';
import { showCommand, type Query } from '../operator/actions/grammar/queries.ts';
import { listing } from '../operator/console/listing.ts';
import { CAUSES, HINT_POINTS, keysOf } from '../wording/drill-terms.ts';
import { table } from '../wording/text-table.ts';
import type { DrillInstance } from './instance.ts';
import type { Maintenance } from './maintenance.ts';
import { moveSchema, type Move } from './moves.ts';

export type DrillQuery = Query | Help | { query: 'maintenance' };

/** All that reading a line may know. None of it is hidden from the trainee. */
type Known = Pick<DrillInstance, 'network' | 'strategy' | 'maintenance' | 'rules'>;
type Meant = Instruction | DrillQuery | Move;

function grammarOf({ network, strategy, maintenance, rules }: Known): Grammar<Meant> {
  const { undo, rollback } = OPERATOR_COMMANDS;
  const works = maintenance.map(({ id }) => id);
  const commands: Commands<Meant> = {
    ...OPERATOR_COMMANDS,
    show: showCommand(['maintenance']),
    rollback: rules === 1 ? { ...rollback, read: undo.read } : rollback,
    postpone: {
      forms: [
        {
          usage: 'postpone WORK',
          meaning: 'put planned work off to another day, or have its crew back out',
          tool: 'postpone',
        },
      ],
      read: (words) => ({ type: 'postpone', work: words.choice('planned work', works) }),
    },
    cause: {
      forms: [{ usage: 'cause KIND [PLACE]', meaning: 'name the cause; your last answer counts' }],
      read(words) {
        const cause = words.choice('kind of cause', keysOf(CAUSES));
        const sort = CAUSES[cause].place;
        if (sort === 'none') return { type: 'diagnose', cause };
        const place =
          sort === 'link' ? linkId(network, words.link()) : nodeId(network, words.router());
        return { type: 'diagnose', cause, place };
      },
    },
    hint: {
      forms: [{ usage: 'hint', meaning: `take the next hint, for ${HINT_POINTS} points` }],
      read: () => ({ type: 'hint' }),
    },
  };
  return { network, strategy, commands, firstRelease: rules === 1 };
}

export function parseCommand(line: string, known: Known): Move | DrillQuery {
  const meant = parseLine(line, grammarOf(known));
  return 'query' in meant ? meant : checkSchema(moveSchema, meant);
}

export function completeCommand(line: string, known: Known): Completion {
  return completeLine(line, grammarOf(known));
}

export function showHelp(instance: DrillInstance, help: Help): string[] {
  const lines = helpLines(grammarOf(instance).commands, help, instance.drill.tools);
  if (help.command !== 'cause') return lines;
  const places = { link: 'A B', node: 'ROUTER', none: '' };
  const kinds = Object.entries(CAUSES).map(([kind, { label, place, asks }]) => [
    `  ${kind} ${places[place]}`,
    `${label}. ${asks}`,
  ]);
  return [...lines, ...table(kinds, 2).split('\n')];
}

export function showMaintenance({ works }: Maintenance): string[] {
  const rows = works.map(({ id, title, start, end, status }) => [
    id,
    `${formatClock(start)}–${formatClock(end)}`,
    status,
    title,
  ]);
  return listing(['Work', 'Window', 'State', 'What'], rows, 4, 'No work is planned.');
}
