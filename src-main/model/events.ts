// What can happen to a network. A scenario schedules these, and an operator's actions are the same
// events stamped with the time at which they were taken.
import * as z from 'zod';
import { id, metric, rate, time } from './fields.ts';

const at = time('non-negative');

/** Which demands an event touches: one by id, those from and/or to a router, or all of them. */
export const demandSelector = { demand: id.optional(), from: id.optional(), to: id.optional() };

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
    value: z.union([z.number(), z.string(), z.boolean()]),
  }),
]);

export type NetworkEvent = z.output<typeof eventSchema>;
export type EventType = NetworkEvent['type'];
export type DemandEvent = Extract<NetworkEvent, { type: `demand-${string}` }>;

type Untimed<E> = E extends unknown ? Omit<E, 'at'> : never;
/** An event that happens now. */
export type Action = Untimed<NetworkEvent>;

/** Events in the order in which they happen; those at one time keep their written order. */
export function inTimeOrder(events: readonly NetworkEvent[]): NetworkEvent[] {
  return events.toSorted((a, b) => a.at - b.at);
}
