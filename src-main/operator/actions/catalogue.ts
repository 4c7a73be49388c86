// Every action, defined once. The page imports this folder, so it uses nothing of the engine.
import type { Action, EventType } from '../../model/events.ts';
import type { Scenario } from '../../model/scenario.ts';
import { keysOf } from '../../wording/drill-terms.ts';
import type {
  ActionContext,
  ActionDefinition,
  ActionTone,
  MenuItem,
  Target,
} from './definition.ts';
import { LINK_CHANGES } from './link-changes.ts';
import { LINK_FAULTS } from './link-faults.ts';
import { linkRepairs } from './repairs.ts';
import { ROUTER_ACTIONS } from './routers.ts';
import { SETTING_ACTIONS } from './settings.ts';
import { TRAFFIC_ACTIONS } from './traffic.ts';

export type ActionId = EventType;

const EVENTS: Record<EventType, ActionDefinition> = {
  ...LINK_FAULTS,
  ...LINK_CHANGES,
  ...ROUTER_ACTIONS,
  ...TRAFFIC_ACTIONS,
  ...SETTING_ACTIONS,
  configure: {
    title: 'Commit a configuration',
    description: 'Changes the configurations of some routers: all of the changes, or none.',
    element: 'router',
    tone: 'change',
  },
};

export const ACTIONS: Record<ActionId, ActionDefinition> = EVENTS;

/** The types of event that a scenario can schedule. */
export const EVENT_TYPES = keysOf(EVENTS);

/** These lead a menu, in this order. The rest follow in the catalogue's. */
const LIKELIEST: ActionId[] = [
  'link-activate',
  'link-down',
  'link-up',
  'link-drain',
  'link-undrain',
  'link-standby',
  'link-metric',
  'link-capacity',
  'link-loss',
  'link-flap',
  'link-steady',
  'link-shut',
  'link-unshut',
];
const MENU_ORDER = [...new Set([...LIKELIEST, ...keysOf(ACTIONS)])];

export type Offer = MenuItem &
  Pick<ActionDefinition, 'description' | 'tone' | 'advanced'> & { id: ActionId | 'repair' };

/** What can be done to a target in its present condition, the likeliest first. */
export function offersFor(context: ActionContext, target: Target): Offer[] {
  const { tools, state } = context;
  const offers = MENU_ORDER.flatMap((id): Offer[] => {
    const { tool, offer, description, tone, advanced } = ACTIONS[id];
    if (tools && !(tool && tools.includes(tool))) return [];
    return [offer?.(context, target) || []]
      .flat()
      .map((item) => ({ ...item, id, description, tone, advanced }));
  });
  if (tools || target.kind !== 'link') return offers;
  const actions = linkRepairs(state, target.index).flatMap((repair) => repair.actions);
  if (actions.every(({ type }) => type === 'link-up')) return offers;
  const description = 'Every fault and change on the link is taken back.';
  return [
    ...offers,
    { id: 'repair', label: 'Put back as built', description, tone: 'repair', actions },
  ];
}

/** What would put the network back as it was built, for the actions that leave a lasting change. */
export function inverseOf(scenario: Scenario, action: Action): Action[] {
  return ACTIONS[action.type].inverse?.(action, scenario) ?? [];
}

/** A surge or a silent loss is a fault, except for the one that ends it. */
export function toneOf(action: Action): ActionTone {
  const ends =
    (action.type === 'demand-scale' && action.factor === 1) ||
    (action.type === 'link-loss' && action.fraction === 0);
  return ends ? 'repair' : ACTIONS[action.type].tone;
}
