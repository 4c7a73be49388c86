// What can happen to a network. A scenario schedules these, and an operator's actions are the same
// events stamped with the time at which they were taken.
import * as z from 'zod';
import { memberNumber } from './equipment.ts';
import { id, metric, rate, settingValue, time } from './fields.ts';
import type { ParameterValue } from './parameters.ts';
import { record } from './config/fields.ts';
import { configPatchSchema, settingKey } from './router-config.ts';

const at = time('non-negative');

/** Which demands an event touches: one by id, those from and/or to a router, or all of them. */
const demandSelector = { demand: id.optional(), from: id.optional(), to: id.optional() };

/** What an operator can turn on and off on a link. */
export const LINK_SWITCHES = [
  'link-drain',
  'link-undrain',
  'link-shut',
  'link-unshut',
  'link-activate',
  'link-standby',
] as const;

export const eventSchema = z.discriminatedUnion('type', [
  z.strictObject({
    at,
    type: z.literal(['link-down', 'link-up', 'link-steady', ...LINK_SWITCHES]),
    link: id,
  }),
  z.strictObject({
    at,
    type: z.literal('link-capacity'),
    link: id,
    capacity: rate('positive'),
    from: id.optional(),
  }),
  z.strictObject({
    at,
    type: z.literal(['link-member-down', 'link-member-up']),
    link: id,
    member: memberNumber,
  }),
  z.strictObject({ at, type: z.literal('link-metric'), link: id, metric, from: id.optional() }),
  z.strictObject({
    at,
    type: z.literal('link-loss'),
    link: id,
    fraction: z.number().min(0).max(1),
  }),
  z.strictObject({
    at,
    type: z.literal('link-flap'),
    link: id,
    period: time('positive'),
    until: at,
  }),
  z.strictObject({
    at,
    type: z.literal(['node-down', 'node-up', 'node-drain', 'node-undrain']),
    node: id,
  }),
  z.strictObject({ at, type: z.literal(['risk-group-down', 'risk-group-up']), group: id }),
  z.strictObject({
    at,
    type: z.literal('demand-scale'),
    factor: z.number().min(0).max(1e6),
    ...demandSelector,
    over: at.optional(),
  }),
  z.strictObject({
    at,
    type: z.literal('demand-limit'),
    rate: rate('non-negative'),
    ...demandSelector,
  }),
  z.strictObject({ at, type: z.literal('demand-unlimit'), ...demandSelector }),
  z.strictObject({
    at,
    type: z.literal('strategy-set'),
    key: z.string().min(1),
    value: settingValue,
  }),
  z
    .strictObject({
      at,
      type: z.literal('configure'),
      changes: z.array(z.strictObject({ node: id, config: configPatchSchema })).optional(),
      settings: record(settingKey, settingValue.nullable())
        .optional()
        .describe("The strategy's settings for the whole network."),
      author: z.string().min(1).max(100).optional(),
      comment: z.string().max(500).optional(),
      reverses: z
        .array(z.int().min(1))
        .optional()
        .describe("The operator's changes, by number, that it undoes or makes again."),
    })
    .describe('One commit: all of its changes are made, or none.'),
]);

export type NetworkEvent = z.output<typeof eventSchema>;
export type EventType = NetworkEvent['type'];
export type DemandEvent = Extract<NetworkEvent, { type: `demand-${string}` }>;

export const VERSION_2_EVENTS: readonly EventType[] = [
  'configure',
  'link-member-down',
  'link-member-up',
];

type Untimed<E> = E extends unknown ? Omit<E, 'at'> : never;
/** An event that happens now. */
export type Action = Untimed<NetworkEvent>;

const CONFIG_TYPES = [
  ...LINK_SWITCHES,
  'link-metric',
  'node-drain',
  'node-undrain',
  'demand-limit',
  'demand-unlimit',
  'strategy-set',
  'configure',
] as const satisfies EventType[];

type OfType<E, Type> = E extends { type: infer Own }
  ? Own & Type extends never
    ? never
    : E & { type: Type }
  : never;
/** An action that is a commit. All but `configure` are short for a common one. */
export type ConfigAction = OfType<Action, (typeof CONFIG_TYPES)[number]>;
export type Configure = Extract<Action, { type: 'configure' }>;

export function isConfigAction<A extends Action>(action: A): action is A & ConfigAction {
  return (CONFIG_TYPES as readonly EventType[]).includes(action.type);
}

/** What an action sets for the whole network. Null is the value that the run began with. */
export function settingsSetBy(action: Action): Record<string, ParameterValue | null> {
  if (action.type === 'strategy-set') return { [action.key]: action.value };
  return (action.type === 'configure' && action.settings) || {};
}

/** The event without its changes to some of the network's settings, unless nothing is left of it. */
export function withoutSettings(
  event: NetworkEvent,
  dropped: (key: string) => boolean = () => true,
): NetworkEvent[] {
  if (event.type === 'strategy-set') return dropped(event.key) ? [] : [event];
  if (event.type !== 'configure' || !event.settings) return [event];
  const { settings, ...rest } = event;
  const kept = Object.entries(settings).filter(([key]) => !dropped(key));
  if (kept.length === Object.keys(settings).length) return [event];
  if (kept.length > 0) return [{ ...rest, settings: Object.fromEntries(kept) }];
  return rest.changes?.length ? [rest] : [];
}

/** Events in the order in which they happen; those at one time keep their written order. */
export function inTimeOrder(events: readonly NetworkEvent[]): NetworkEvent[] {
  return events.toSorted((a, b) => a.at - b.at);
}
