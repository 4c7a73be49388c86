// Everything that a trainee can do. An attempt is a drill, a seed and a list of these.
import * as z from 'zod';
import { describeEvent } from '../wording/describe-event.ts';
import { CAUSES, keysOf, type CauseKind, type Tool } from '../wording/drill-terms.ts';
import { demandSelector, LINK_SWITCHES, type Action } from '../model/events.ts';
import { id, metric, rate } from '../model/fields.ts';
import type { Network } from '../graph/network.ts';
import { count } from '../wording/phrases.ts';

const line = z.string().max(500);

const shapes = [
  z.strictObject({ type: z.literal(LINK_SWITCHES), link: id }),
  z.strictObject({ type: z.literal('link-metric'), link: id, metric, from: id.optional() }),
  z.strictObject({ type: z.literal(['node-drain', 'node-undrain']), node: id }),
  z.strictObject({
    type: z.literal('demand-limit'),
    rate: rate('non-negative'),
    ...demandSelector,
  }),
  z.strictObject({ type: z.literal('demand-unlimit'), ...demandSelector }),
  z.strictObject({
    type: z.literal('strategy-set'),
    key: line,
    value: z.union([z.number(), line, z.boolean()]),
  }),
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

export const moveSchema = z.discriminatedUnion('type', shapes);

export type Move = z.output<typeof moveSchema>;
export type TimedMove = Move & { at: number };
export type ConfigMove = Extract<Move, { type: Action['type'] }>;
export type Diagnosis = Extract<Move, { type: 'diagnose' }>;

/** `{at, command}` needs no `type`. */
export const timedMoveSchema = z.preprocess(
  (given) =>
    given instanceof Object && 'command' in given ? { type: 'command', ...given } : given,
  z.discriminatedUnion('type', shapes.map((shape) => shape.extend({ at: z.number() })) as never),
) as unknown as z.ZodType<TimedMove>;

const TOOL_OF: Partial<Record<Move['type'], Tool>> = {
  'link-drain': 'drain',
  'link-undrain': 'drain',
  'link-shut': 'shut',
  'link-unshut': 'shut',
  'link-activate': 'standby',
  'link-standby': 'standby',
  'link-metric': 'metric',
  'node-drain': 'drain-router',
  'node-undrain': 'drain-router',
  'demand-limit': 'limit',
  'demand-unlimit': 'limit',
  'strategy-set': 'setting',
  postpone: 'postpone',
};

/** The tool that a move takes. Moves that change nothing in the network take none. */
export function toolOf(move: Move): Tool | undefined {
  return TOOL_OF[move.type];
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
      return move.alarm === undefined
        ? 'All alarms are acknowledged'
        : `Alarm ${move.alarm} is acknowledged`;
    case 'hint':
      return 'A hint is taken';
    case 'command':
      return move.command;
    default:
      return describeEvent(network, move);
  }
}
