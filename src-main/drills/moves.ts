// Everything that a trainee can do. An attempt is a drill, a seed and a list of these.
import * as z from 'zod';
import { describeEvent } from '../wording/describe-event.ts';
import { CAUSES, keysOf, TOOLS, type CauseKind, type Tool } from '../wording/drill-terms.ts';
import { eventSchema, isConfigAction, type Action, type ConfigAction } from '../model/events.ts';
import { InputError } from '../model/errors.ts';
import { id } from '../model/fields.ts';
import type { Network } from '../graph/network.ts';
import { ACTIONS, toolsFor } from '../operator/actions/catalogue.ts';
import { describeAcknowledgement } from '../operator/console/console.ts';
import { count } from '../wording/phrases.ts';

const line = z.string().max(500);

/** The events that are commits, without their times. A trainee does not sign one, and its text is short. */
const changeShapes = eventSchema.options.flatMap((event: z.ZodObject) => {
  const types = [...event.shape.type.values].filter((type) => isConfigAction({ type } as Action));
  if (types.includes('strategy-set'))
    return event
      .omit({ at: true })
      .extend({ key: line, value: z.union([z.number(), line, z.boolean()]) });
  if (types.includes('configure')) return event.pick({ type: true, changes: true });
  return types.length > 0 ? event.omit({ at: true }).extend({ type: z.literal(types) }) : [];
});

const ownShapes = [
  z.strictObject({ type: z.literal('postpone'), work: id }),
  /** Changes count from 1. Without a number, the latest that still stands. */
  z.strictObject({ type: z.literal('undo'), change: z.int().min(1).optional() }),
  /** Back to the configuration of so many commits ago. */
  z.strictObject({ type: z.literal('rollback'), commits: z.int().min(0) }),
  z.strictObject({
    type: z.literal('diagnose'),
    cause: z.enum(keysOf(CAUSES)),
    place: id.optional(),
  }),
  /** Without a number, all of them. */
  z.strictObject({ type: z.literal('acknowledge'), alarm: z.int().min(1).optional() }),
  z.strictObject({ type: z.literal('hint') }),
  /** A line typed at the console. It may stand for any of the others. */
  z.strictObject({ type: z.literal('command'), command: line }),
] as const;

const shapes = [...changeShapes, ...ownShapes];

export type Move = ConfigAction | z.output<(typeof ownShapes)[number]>;

export const moveSchema = z.discriminatedUnion('type', shapes as never) as unknown as z.ZodType<
  Move,
  Move
>;

export type TimedMove = Move & { at: number };
export type Diagnosis = Extract<Move, { type: 'diagnose' }>;

/** `{at, command}` needs no `type`. */
export const timedMoveSchema = z.preprocess(
  (given) =>
    given instanceof Object && 'command' in given ? { type: 'command', ...given } : given,
  z.discriminatedUnion('type', shapes.map((shape) => shape.extend({ at: z.number() })) as never),
) as unknown as z.ZodType<TimedMove>;

/** True for the moves that are entered in the change log. */
export function takesTool(move: Move): move is ConfigAction | Extract<Move, { type: 'postpone' }> {
  return move.type === 'postpone' || move.type in ACTIONS;
}

/** Throws unless these tools allow the move. */
export function checkTools(move: Move, allowed: readonly Tool[]): void {
  if (!takesTool(move)) return;
  const tools = move.type === 'postpone' ? [move.type] : toolsFor(move);
  if (!tools) throw new InputError('', 'No drill allows such a commit.');
  const missing = tools.find((tool) => !allowed.includes(tool));
  if (missing === undefined) return;
  throw new InputError('', `"${TOOLS[missing]}" is not among the actions that this drill allows.`);
}

export function describeCause(
  network: Network,
  kind: CauseKind,
  place: string | undefined,
): string {
  const { label, place: sort, joint } = CAUSES[kind];
  if (place === undefined || sort === 'none') return label;
  return `${label}${joint} ${sort === 'link' ? network.linkName(network.link(place)) : network.nodeName(network.node(place))}`;
}

/** A move as a plain sentence, without a full stop. */
export function describeMove(network: Network, move: Move): string {
  switch (move.type) {
    case 'postpone':
      return `Work ${move.work} is postponed`;
    case 'undo':
      return move.change === undefined
        ? 'The latest change is undone'
        : `Change ${move.change} is undone`;
    case 'rollback':
      return `The configuration is rolled back ${count(move.commits, 'commit')}`;
    case 'diagnose':
      return `Cause named. ${describeCause(network, move.cause, move.place)}`;
    case 'acknowledge':
      return describeAcknowledgement(move.alarm);
    case 'hint':
      return 'A hint is taken';
    case 'command':
      return move.command;
    default:
      return describeEvent(network, move);
  }
}
