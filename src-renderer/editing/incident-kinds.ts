// How a new incident begins. The kinds of incident are the operator's catalogue of actions.
import { InputError } from '../../src-main/model/errors.ts';
import type { EventType, NetworkEvent } from '../../src-main/model/events.ts';
import type { ParameterSpec } from '../../src-main/model/parameters.ts';
import { demandIds, type Scenario } from '../../src-main/model/scenario.ts';
import { ACTIONS, EVENT_TYPES } from '../../src-main/operator/actions/catalogue.ts';
import type { Element } from '../../src-main/operator/actions/definition.ts';
import { riskGroupNames } from './edits/links.ts';
import { NOTHING, only, type Selection } from './edits/selection.ts';

export const ELEMENT_TITLES: Record<Element, string> = {
  link: 'Link',
  router: 'Router',
  group: 'Risk group',
  traffic: 'Traffic',
  strategy: 'Routing',
};

/** A commit has no likely values to begin from. It is made with the forms of a configuration. */
export type IncidentType = Exclude<EventType, 'configure'>;
export const INCIDENT_TYPES = EVENT_TYPES.filter((type) => type !== 'configure');

/** Why this kind cannot be scheduled yet, if it cannot. */
export function whyUnavailable(scenario: Scenario, type: EventType): string | undefined {
  if (type.startsWith('link-member-') && !scenario.links.some(({ bundle }) => bundle)) {
    return 'Make a link a bundle first.';
  }
  switch (ACTIONS[type].element) {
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
  type: IncidentType,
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
    case 'link-member-down':
    case 'link-member-up': {
      const bundle = [link, ...scenario.links].find((each) => each.bundle) ?? link;
      return { at, type, link: bundle.id, member: 1 };
    }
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
export function retyped(scenario: Scenario, event: NetworkEvent, type: IncidentType): object {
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

/** The routers that an incident acts on by name. */
export function routersOf(event: NetworkEvent): string[] {
  if (event.type === 'configure') return [...new Set(event.changes?.map(({ node }) => node))];
  return 'node' in event ? [event.node] : [];
}
