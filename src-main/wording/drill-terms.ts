// The closed sets of words that drills are made of, for the core and the interface alike.
import { formatClock } from '../model/units.ts';

export const LEVELS = { 1: 'Foundation', 2: 'Operator', 3: 'Expert' } as const;

export const SKILLS = {
  alarms: 'Reading alarms',
  probing: 'Probing paths',
  maintenance: 'Planned work',
  capacity: 'Shifting traffic',
  protocols: 'Protocol behaviour',
} as const;
export type Skill = keyof typeof SKILLS;

/** What a drill may let the trainee change. Undoing and naming the cause are always allowed. */
export const TOOLS = {
  drain: 'Drain a link',
  shut: 'Shut a link',
  'drain-router': 'Drain a router',
  metric: 'Set a metric',
  standby: 'Bring up a standby link',
  limit: 'Rate-limit traffic',
  setting: 'Change a protocol setting',
  postpone: 'Postpone maintenance',
  'one-end': 'Shut or drain one end of a link',
  'local-setting': 'Change a setting on one router',
  'static-route': 'Add or remove a static route',
} as const;
export type Tool = keyof typeof TOOLS;

/** What a trainee can name as the cause, the kind of place that goes with it, and what joins the two. */
export const CAUSES = {
  cut: { label: 'A cut link', place: 'link', asks: 'Which link?', joint: ':' },
  duct: {
    label: 'Several links cut in one duct',
    place: 'link',
    asks: 'Name one of them.',
    joint: ', among them',
  },
  flap: { label: 'A flapping link', place: 'link', asks: 'Which link?', joint: ':' },
  'silent-loss': {
    label: 'A link that silently drops packets',
    place: 'link',
    asks: 'Which link?',
    joint: ':',
  },
  capacity: {
    label: 'A link that has lost capacity',
    place: 'link',
    asks: 'Which link?',
    joint: ':',
  },
  metric: { label: 'A wrong metric', place: 'link', asks: 'On which link?', joint: ' on' },
  router: { label: 'A failed router', place: 'node', asks: 'Which router?', joint: ':' },
  surge: { label: 'A surge of traffic', place: 'node', asks: 'From which site?', joint: ' from' },
  overlap: {
    label: 'Overlapping maintenance',
    place: 'node',
    asks: 'Which site would be cut off?',
    joint: ' that cuts off',
  },
  loop: {
    label: 'A routing loop',
    place: 'node',
    asks: 'In the routes to which site?',
    joint: ' in the routes to',
  },
  oscillation: { label: 'Routing that oscillates', place: 'none', asks: '', joint: '' },
} as const;
export type CauseKind = keyof typeof CAUSES;

export const OBJECTIVES = {
  protect: 'Prevent at least half of the avoidable customer impact',
  unnoticed: 'Prevent nine tenths of the avoidable customer impact',
  priority: 'Prevent at least half of the avoidable impact on priority traffic',
  restore: 'Leave the service healthy at the end',
  diagnose: 'Name the cause and its place',
  'no-harm': 'Do no harm with your own changes',
  'clean-up': 'Undo every change that is no longer needed',
  maintenance: 'Let planned work go ahead',
  verify: 'Check the result with ping or traceroute',
  acknowledge: 'Acknowledge the alarms',
} as const;
export type ObjectiveKind = keyof typeof OBJECTIVES;

/** What ticks off a step of a guided drill. */
export const GUIDE_TRIGGERS = {
  alarm: 'A serious alarm arrives',
  acknowledge: 'An alarm is acknowledged',
  ping: 'A ping',
  traceroute: 'A traceroute',
  show: 'Any show command',
  change: 'Any change',
  diagnose: 'A cause is named',
} as const;
export type GuideTrigger = keyof typeof GUIDE_TRIGGERS;

/** What has become of one of a trainee's changes. */
export function describeChangeStatus(change: {
  inForce: boolean;
  undoneAt?: number;
  replacedBy?: number;
}): string {
  if (change.undoneAt !== undefined) return `undone at ${formatClock(change.undoneAt)}`;
  if (change.replacedBy !== undefined) return `replaced by no. ${change.replacedBy}`;
  return change.inForce ? 'in force' : 'back to the original';
}

export const HINT_POINTS = 5;

export function keysOf<T extends object>(terms: T): (keyof T & string)[] {
  return Object.keys(terms) as (keyof T & string)[];
}
