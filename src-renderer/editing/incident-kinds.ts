// Every kind of incident that can be scheduled: what it is called, and how a new one begins.
import { InputError } from '../../src-main/model/errors.ts';
import type { Action, EventType, NetworkEvent } from '../../src-main/model/events.ts';
import { directedChanges, reverseValue } from '../../src-main/model/link-values.ts';
import type { ParameterSpec } from '../../src-main/model/parameters.ts';
import { demandIds, type Scenario } from '../../src-main/model/scenario.ts';
import { riskGroupNames } from './edits/links.ts';
import { NOTHING, only, type Selection } from './edits/selection.ts';

export type Target = 'link' | 'router' | 'group' | 'traffic' | 'strategy';

export const TARGET_TITLES: Record<Target, string> = {
  link: 'Link',
  router: 'Router',
  group: 'Risk group',
  traffic: 'Traffic',
  strategy: 'Routing',
};

export interface IncidentKind {
  label: string;
  target: Target;
  /** Something breaks, something is put right, or something is changed on purpose. */
  tone: 'fault' | 'repair' | 'change';
  explanation: string;
}

function kind(
  target: Target,
  tone: IncidentKind['tone'],
  label: string,
  explanation: string,
): IncidentKind {
  return { target, tone, label, explanation };
}

export const INCIDENT_KINDS: Record<EventType, IncidentKind> = {
  'link-down': kind(
    'link',
    'fault',
    'Cut link',
    'The link fails in both directions, and what is on it is lost.',
  ),
  'link-up': kind(
    'link',
    'repair',
    'Restore link',
    'The cut is mended. The link returns if nothing else holds it down.',
  ),
  'link-capacity': kind(
    'link',
    'fault',
    'Change capacity',
    'A new capacity, in one direction or both, as when part of a bundle fails. The metric stays.',
  ),
  'link-loss': kind(
    'link',
    'fault',
    'Silent loss',
    'The link stays up but drops a share of its packets.',
  ),
  'link-flap': kind(
    'link',
    'fault',
    'Flap link',
    'The link is down for the first half of each period, and up for the second.',
  ),
  'link-steady': kind('link', 'repair', 'Stop flapping', 'Ends a flap before its time.'),
  'link-metric': kind(
    'link',
    'change',
    'Change metric',
    'A new routing metric, at one end of the link or at both.',
  ),
  'link-drain': kind(
    'link',
    'change',
    'Drain link',
    'Routing avoids the link while it stays up, as before maintenance.',
  ),
  'link-undrain': kind(
    'link',
    'repair',
    'Undrain link',
    'Routing may use the link as usual again.',
  ),
  'link-shut': kind('link', 'change', 'Shut link', 'An operator turns the link off.'),
  'link-unshut': kind('link', 'repair', 'Enable link', 'An operator turns a shut link on again.'),
  'link-activate': kind(
    'link',
    'repair',
    'Activate standby link',
    'A standby link is brought into service.',
  ),
  'link-standby': kind(
    'link',
    'change',
    'Put link on standby',
    'The link leaves service until it is activated.',
  ),
  'node-down': kind(
    'router',
    'fault',
    'Fail router',
    'The router stops, and all its links with it.',
  ),
  'node-up': kind(
    'router',
    'repair',
    'Restart router',
    'The router returns, having forgotten its routes.',
  ),
  'node-drain': kind(
    'router',
    'change',
    'Drain router',
    'Traffic that only passes through goes round it; its own still flows.',
  ),
  'node-undrain': kind(
    'router',
    'repair',
    'Undrain router',
    'The router carries passing traffic again.',
  ),
  'risk-group-down': kind(
    'group',
    'fault',
    'Fail risk group',
    'Every link of the group fails at once, as when a duct is dug up.',
  ),
  'risk-group-up': kind(
    'group',
    'repair',
    'Repair risk group',
    'The links of the group return together.',
  ),
  'demand-scale': kind(
    'traffic',
    'fault',
    'Surge or lull',
    'Traffic goes to a multiple of its normal rate, at once or on a ramp.',
  ),
  'demand-limit': kind(
    'traffic',
    'change',
    'Limit rate',
    'Each chosen demand is policed to a rate where it enters the network.',
  ),
  'demand-unlimit': kind(
    'traffic',
    'repair',
    'Lift rate limit',
    'The chosen demands are no longer policed.',
  ),
  'strategy-set': kind(
    'strategy',
    'change',
    'Change a routing setting',
    'One setting of the routing strategy gets a new value on every router.',
  ),
};

export const INCIDENT_TYPES = Object.keys(INCIDENT_KINDS) as EventType[];

/** Pairs in which the second undoes the first, with the same fields. */
const UNDONE_BY: Partial<Record<EventType, EventType>> = {
  'link-down': 'link-up',
  'link-drain': 'link-undrain',
  'link-shut': 'link-unshut',
  'link-standby': 'link-activate',
  'link-activate': 'link-standby',
  'node-down': 'node-up',
  'node-drain': 'node-undrain',
  'risk-group-down': 'risk-group-up',
};

/** What would put the network back as it is drawn, for the kinds that leave a lasting change. */
export function remedies(scenario: Scenario, event: NetworkEvent): Action[] {
  const type = UNDONE_BY[event.type];
  if (type) return [{ ...event, type } as Action];
  if (event.type === 'demand-scale') return event.factor === 1 ? [] : [{ ...event, factor: 1 }];
  if (event.type === 'demand-limit') {
    return [{ type: 'demand-unlimit', demand: event.demand, from: event.from, to: event.to }];
  }
  if (event.type === 'link-loss') return event.fraction === 0 ? [] : [{ ...event, fraction: 0 }];
  const link = 'link' in event && scenario.links.find(({ id }) => id === event.link);
  if (!link) return [];
  if (event.type !== 'link-capacity' && event.type !== 'link-metric') return [];
  const [field, value] =
    event.type === 'link-metric'
      ? (['metric', event.metric] as const)
      : (['capacity', event.capacity] as const);
  const built = [link[field], reverseValue(link, field)];
  const after = [link.from, link.to].map((end, side) =>
    (event.from ?? end) === end ? value : built[side],
  );
  return directedChanges(link, field, after, built);
}

/** Why this kind cannot be scheduled yet, if it cannot. */
export function whyUnavailable(scenario: Scenario, type: EventType): string | undefined {
  switch (INCIDENT_KINDS[type].target) {
    case 'link':
      return scenario.links.length > 0 ? undefined : 'Draw a link first.';
    case 'router':
      return scenario.nodes.length > 0 ? undefined : 'Add a router first.';
    case 'group':
      return riskGroupNames(scenario.links).length > 0
        ? undefined
        : 'Put some links in a risk group first.';
    case 'traffic':
      return scenario.demands.length > 0 ? undefined : 'Add some traffic first.';
    case 'strategy':
      return undefined;
  }
}

/** The risk group that differs least from the selected links. */
function likeliestGroup({ links }: Scenario, selected: readonly number[]): string {
  const chosen = new Set(selected);
  const scores = new Map<string, number>();
  links.forEach((link, index) => {
    for (const group of link.riskGroups ?? []) {
      scores.set(group, (scores.get(group) ?? 0) + (chosen.has(index) ? links.length : -1));
    }
  });
  return [...scores].reduce((best, each) => (each[1] > best[1] ? each : best))[0];
}

/** A new incident of a kind, aimed at what is selected, with values that make something happen. */
export function newIncident(
  scenario: Scenario,
  type: EventType,
  at: number,
  selection: Selection,
  settings: readonly ParameterSpec[],
): NetworkEvent {
  const reason = whyUnavailable(scenario, type);
  if (reason) throw new InputError('', reason);
  const standby = scenario.links.findIndex((each) => each.standby);
  const link =
    scenario.links[selection.links[0] ?? (type === 'link-activate' ? Math.max(0, standby) : 0)];
  const node = scenario.nodes[selection.nodes[0] ?? 0];
  const traffic = (): { demand?: string; from?: string } => {
    if (selection.demands.length > 0)
      return { demand: demandIds(scenario.demands)[selection.demands[0]] };
    return selection.nodes.length > 0 ? { from: node.id } : {};
  };
  switch (type) {
    case 'link-capacity':
      return { at, type, link: link.id, capacity: link.capacity / 2 };
    case 'link-metric':
      return { at, type, link: link.id, metric: Math.min(1e9, link.metric * 10) };
    case 'link-loss':
      return { at, type, link: link.id, fraction: 0.05 };
    case 'link-flap':
      return { at, type, link: link.id, period: 10, until: at + 60 };
    case 'node-down':
    case 'node-up':
    case 'node-drain':
    case 'node-undrain':
      return { at, type, node: node.id };
    case 'risk-group-down':
    case 'risk-group-up':
      return { at, type, group: likeliestGroup(scenario, selection.links) };
    case 'demand-scale':
      return { at, type, factor: 2, ...traffic() };
    case 'demand-limit':
      return { at, type, rate: scenario.demands[selection.demands[0] ?? 0].rate / 2, ...traffic() };
    case 'demand-unlimit':
      return { at, type, ...traffic() };
    case 'strategy-set': {
      const setting = settings.find((each) => !each.fixed);
      if (!setting)
        throw new InputError('', 'This strategy has no setting that can change in a run.');
      return { at, type, key: setting.key, value: setting.default };
    }
    default:
      return { at, type, link: link.id };
  }
}

/** Another kind of incident at the same time, on the same link, router, group or traffic. */
export function retyped(scenario: Scenario, event: NetworkEvent, type: EventType): object {
  if (type === event.type) return event;
  if ('link' in event) {
    const links = [scenario.links.findIndex(({ id }) => id === event.link)];
    return newIncident(scenario, type, event.at, only({ links }), []);
  }
  const aim = Object.entries(event).filter(([key]) =>
    ['node', 'group', 'demand', 'from', 'to'].includes(key),
  );
  return { ...newIncident(scenario, type, event.at, NOTHING, []), ...Object.fromEntries(aim) };
}

/** When an incident that takes time is over. */
export function endOf(event: NetworkEvent): number {
  if (event.type === 'link-flap') return event.until;
  return event.at + (event.type === 'demand-scale' ? (event.over ?? 0) : 0);
}

/** A surge or a silent loss is a fault, except for the one that ends it. */
export function toneOf(event: NetworkEvent): IncidentKind['tone'] {
  const ends =
    (event.type === 'demand-scale' && event.factor === 1) ||
    (event.type === 'link-loss' && event.fraction === 0);
  return ends ? 'repair' : INCIDENT_KINDS[event.type].tone;
}
