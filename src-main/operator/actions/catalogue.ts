// Every action, defined once. The page imports this folder, so it uses nothing of the engine.
import { Network } from '../../graph/network.ts';
import { NetworkState } from '../../graph/network-state.ts';
import { inverseOf as inverseCommit, isChange } from '../../graph/running-config.ts';
import { statementsOf } from '../../model/config-patch.ts';
import type { Action, Configure, EventType } from '../../model/events.ts';
import type { Scenario } from '../../model/scenario.ts';
import { keysOf, type Tool } from '../../wording/drill-terms.ts';
import { BUNDLE_FAULTS } from './bundles.ts';
import { BGP_ACTIONS } from './bgp.ts';
import type {
  ActionContext,
  ActionDefinition,
  ActionTone,
  MenuItem,
  Target,
} from './definition.ts';
import { INTERFACE_ACTIONS } from './interfaces.ts';
import { LINK_CHANGES } from './link-changes.ts';
import { LINK_FAULTS } from './link-faults.ts';
import { linkRepairs } from './repairs.ts';
import { ROUTER_ACTIONS } from './routers.ts';
import { LOCAL_SETTING_ACTIONS, SETTING_ACTIONS } from './settings.ts';
import { STATIC_ROUTE_ACTIONS } from './static-routes.ts';
import { TRAFFIC_ACTIONS } from './traffic.ts';

function commitAsBuilt(commit: Configure, scenario: Scenario): Action[] {
  const { network, config } = new NetworkState(new Network(scenario));
  const edits = config.prepare(commit).edits.filter(isChange);
  return edits.length > 0 ? [inverseCommit(network, edits)] : [];
}

const EVENTS: Record<EventType, ActionDefinition> = {
  ...LINK_FAULTS,
  ...BUNDLE_FAULTS,
  ...LINK_CHANGES,
  ...ROUTER_ACTIONS,
  ...TRAFFIC_ACTIONS,
  ...SETTING_ACTIONS,
  configure: {
    title: 'Commit a configuration',
    description: 'Changes the configurations of some routers: all of the changes, or none.',
    element: 'router',
    tone: 'change',
    inverse: commitAsBuilt,
  },
};

/** These have no event of their own: each makes a `configure` commit. */
const COMMITS = {
  ...LOCAL_SETTING_ACTIONS,
  ...INTERFACE_ACTIONS,
  ...STATIC_ROUTE_ACTIONS,
  ...BGP_ACTIONS,
};

export type ActionId = EventType | keyof typeof COMMITS;

export const ACTIONS: Record<ActionId, ActionDefinition> = { ...EVENTS, ...COMMITS };

/** The types of event that a scenario can schedule. */
export const EVENT_TYPES = keysOf(EVENTS);

/** These lead a menu, in this order. The rest follow in the catalogue's. */
const LIKELIEST: ActionId[] = [
  'link-activate',
  'link-down',
  'link-up',
  'link-drain',
  'link-undrain',
  'link-member-up',
  'link-member-down',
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

/** The drill tools that an action takes. Undefined if no tool permits it, or some part of it. */
export function toolsFor(action: Action): Tool[] | undefined {
  const definitions =
    action.type !== 'configure'
      ? [ACTIONS[action.type]]
      : (action.changes ?? [])
          .flatMap(({ config }) => statementsOf(config))
          .map(({ path }) => Object.values(COMMITS).find(({ sets }) => sets?.(path)));
  const tools = definitions.map((definition) => definition?.tool);
  if (tools.length === 0 || (action.type === 'configure' && action.settings)) return undefined;
  return tools.every((tool) => tool !== undefined) ? [...new Set(tools)] : undefined;
}

/** A surge or a silent loss is a fault, except for the one that ends it. */
export function toneOf(action: Action): ActionTone {
  const ends =
    (action.type === 'demand-scale' && action.factor === 1) ||
    (action.type === 'link-loss' && action.fraction === 0);
  return ends ? 'repair' : ACTIONS[action.type].tone;
}
