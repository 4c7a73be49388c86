// What an operator configures on a link: drain, shut, standby and the metric.
import { bothDirs, forwardDir, linkOf, type Dir } from '../../graph/direction.ts';
import { DownCause, type NetworkState } from '../../graph/network-state.ts';
import { Network } from '../../graph/network.ts';
import { configureAction, startupConfig } from '../../graph/running-config.ts';
import { valueAt } from '../../model/config-patch.ts';
import type { Action, LINK_SWITCHES } from '../../model/events.ts';
import { autoMetrics, directedChanges, reverseValue } from '../../model/link-values.ts';
import type { Scenario } from '../../model/scenario.ts';
import { onInterface } from './commit.ts';
import {
  linkId,
  nodeId,
  type ActionDefinition,
  type Arguments,
  type Definitions,
  type Spelling,
} from './definition.ts';
import type { ActionForm } from './form.ts';

type Switch = (typeof LINK_SWITCHES)[number];
/** The actions that need nothing but a link. */
type Plain = Switch | 'link-down' | 'link-up' | 'link-steady';

export function isHeld(state: NetworkState, link: number, cause: keyof typeof DownCause): boolean {
  return (state.downCauses[link] & DownCause[cause]) !== 0;
}

export function offerOnLink(
  type: Plain,
  label: string,
  when: (state: NetworkState, link: number) => boolean,
): ActionDefinition['offer'] {
  return ({ state }, target) =>
    target.kind === 'link' &&
    when(state, target.index) && {
      label,
      actions: [{ type, link: linkId(state.network, target.index) }],
    };
}

export function askOnLink(
  label: string,
  form: (state: NetworkState, link: number) => ActionForm,
): ActionDefinition['offer'] {
  return ({ state }, target) =>
    target.kind === 'link' && { label, form: () => form(state, target.index) };
}

export function spellOnLink(type: Plain, usage: string, meaning: string): Spelling {
  return { usage, meaning, read: (words) => ({ type, link: linkId(words.network, words.link()) }) };
}

/** A link, or a router that no neighbour follows. */
export function readDrain(verb: 'drain' | 'undrain'): Spelling['read'] {
  return (words) => {
    const { network } = words;
    const ofLink = (link: number): Action => ({
      type: `link-${verb}`,
      link: linkId(network, link),
    });
    const byId = words.keyword('link') ? words.link() : words.linkById();
    if (byId !== undefined) return ofLink(byId);
    const routerOnly = words.keyword('router');
    const node = words.router();
    const dir = routerOnly ? undefined : words.optionalDirection(node);
    if (dir !== undefined) return ofLink(linkOf(dir));
    return { type: `node-${verb}`, node: nodeId(network, node) };
  };
}

/** The actions that give a link its built values again, after `value` was set at one end or both. */
export function backToBuilt(
  { links }: Scenario,
  { link: id, from }: { link: string; from?: string },
  field: 'capacity' | 'metric',
  value: number,
): Action[] {
  const link = links.find((each) => each.id === id);
  if (!link) return [];
  const built = [link[field], reverseValue(link, field)];
  const after = [link.from, link.to].map((end, side) =>
    (from ?? end) === end ? value : built[side],
  );
  return directedChanges(link, field, after, built);
}

/** The commit that gives directions the metrics of the scenario, which may be automatic. */
export function builtMetrics(network: Network, dirs: readonly Dir[]): Action[] {
  const values = dirs.map((dir) => {
    const place = onInterface(network, dir, 'metric');
    return { ...place, value: valueAt(startupConfig(network, network.tail[dir]), place.path) };
  });
  return values.length > 0 ? [configureAction(network, values)] : [];
}

function metricInverse(
  action: Extract<Action, { type: 'link-metric' }>,
  scenario: Scenario,
): Action[] {
  const link = scenario.links.find(({ id }) => id === action.link);
  if (!link || !autoMetrics(link).includes(true))
    return backToBuilt(scenario, action, 'metric', action.metric);
  const network = new Network(scenario);
  return builtMetrics(network, network.dirsOf(action));
}

function metricForm({ network, metric }: NetworkState, index: number): ActionForm {
  const link = linkId(network, index);
  const ends = bothDirs(index).map((dir) => ({ dir, from: nodeId(network, network.tail[dir]) }));
  return {
    title: `Change the metric of ${network.linkName(index)}`,
    text: 'Each end has its own metric, for the traffic that it sends. Raise it to push traffic away. A real OSPF router takes at most 65,535.',
    confirm: 'Change metric',
    fields: () =>
      ends.map(({ dir }, side) => ({
        key: `metric${side}`,
        label: `At ${network.nodeName(network.tail[dir])}`,
        kind: 'number',
        positive: true,
        max: 1e9,
        initial: metric[dir],
      })),
    actions({ metric0, metric1 }) {
      const wanted = [Number(metric0), Number(metric1)];
      if (wanted[0] === wanted[1]) return [{ type: 'link-metric', link, metric: wanted[0] }];
      const set = ends.map(({ from }, side): Action => ({
        type: 'link-metric',
        link,
        metric: wanted[side],
        from,
      }));
      const changed = set.filter((_, side) => wanted[side] !== metric[ends[side].dir]);
      // A trainee sees the documented metrics, and may mean to set them again.
      return changed.length > 0 ? changed : set;
    },
  };
}

function readMetric(words: Arguments): Action {
  const { network } = words;
  const byId = words.linkById();
  const dir = byId === undefined ? words.direction(words.router()) : forwardDir(byId);
  const link = linkId(network, linkOf(dir));
  const action = { type: 'link-metric', link, metric: words.number('metric') } as const;
  return words.accept('both') || byId !== undefined
    ? action
    : { ...action, from: nodeId(network, network.tail[dir]) };
}

export const LINK_CHANGES: Definitions<Switch | 'link-metric'> = {
  'link-drain': {
    title: 'Drain link',
    description: 'Routing avoids the link while it stays up, as before maintenance.',
    element: 'link',
    tone: 'change',
    tool: 'drain',
    noEffect: 'is already drained',
    offer: offerOnLink('link-drain', 'Drain', (state, link) => !state.linkDrained[link]),
    inverse: ({ link }) => [{ type: 'link-undrain', link }],
    spelling: {
      usage: 'drain A B',
      meaning: 'steer traffic off the link between two routers, at both ends',
      read: readDrain('drain'),
    },
  },
  'link-undrain': {
    title: 'Undrain link',
    description: 'Routing may use the link as usual again.',
    element: 'link',
    tone: 'repair',
    tool: 'drain',
    noEffect: 'is not drained',
    offer: offerOnLink('link-undrain', 'Undrain', (state, link) => !!state.linkDrained[link]),
    spelling: { usage: 'undrain A B', meaning: 'put it back in use', read: readDrain('undrain') },
  },
  'link-shut': {
    title: 'Shut link',
    description: 'An operator turns the link off.',
    element: 'link',
    tone: 'change',
    tool: 'shut',
    noEffect: 'is already shut',
    offer: offerOnLink('link-shut', 'Shut down', (state, link) => !isHeld(state, link, 'shut')),
    inverse: ({ link }) => [{ type: 'link-unshut', link }],
    spelling: spellOnLink(
      'link-shut',
      'shut A B',
      'turn a link off at once, with whatever is on it',
    ),
  },
  'link-unshut': {
    title: 'Enable link',
    description: 'An operator turns a shut link on again.',
    element: 'link',
    tone: 'repair',
    tool: 'shut',
    noEffect: 'is not shut',
    offer: offerOnLink('link-unshut', 'Enable again', (state, link) => isHeld(state, link, 'shut')),
    spelling: spellOnLink('link-unshut', 'unshut A B', 'turn it on again'),
  },
  'link-metric': {
    title: 'Change metric',
    description: 'A new routing metric, at one end of the link or at both.',
    element: 'link',
    tone: 'change',
    tool: 'metric',
    offer: askOnLink('Change metric…', metricForm),
    inverse: metricInverse,
    spelling: {
      usage: 'metric A B N [both]',
      meaning: "set the metric at A's end, or at both",
      read: readMetric,
    },
  },
  'link-activate': {
    title: 'Activate standby link',
    description: 'A standby link is brought into service.',
    element: 'link',
    tone: 'repair',
    tool: 'standby',
    noEffect: 'is not on standby',
    offer: offerOnLink('link-activate', 'Activate', (state, link) =>
      isHeld(state, link, 'standby'),
    ),
    inverse: ({ link }) => [{ type: 'link-standby', link }],
    spelling: spellOnLink('link-activate', 'activate A B', 'bring a standby link into service'),
  },
  'link-standby': {
    title: 'Put link on standby',
    description: 'The link leaves service until it is activated.',
    element: 'link',
    tone: 'change',
    tool: 'standby',
    noEffect: 'is already on standby',
    offer: offerOnLink(
      'link-standby',
      'Put on standby',
      (state, link) =>
        !!state.network.scenario.links[link].standby && !isHeld(state, link, 'standby'),
    ),
    inverse: ({ link }) => [{ type: 'link-activate', link }],
    spelling: spellOnLink('link-standby', 'standby A B', 'put it back on standby'),
  },
};
