// What differs from the network as it was built, and the actions that put each thing back.
import { bothDirs, forwardDir } from '../../graph/direction.ts';
import { configureAction, type PlacedValue } from '../../graph/running-config.ts';
import { sameValue, settingAt, type ConfigPath } from '../../model/config-patch.ts';
import type { Action } from '../../model/events.ts';
import { autoMetrics, directedChanges, reverseValue } from '../../model/link-values.ts';
import { DownCause, type NetworkState } from '../../graph/network-state.ts';
import { formatNumber, formatPercent, formatRate } from '../../model/units.ts';
import { onInterface } from './commit.ts';
import type { Target } from './definition.ts';
import { builtMetrics } from './link-changes.ts';

type Tone = 'bad' | 'warn' | 'accent' | 'neutral';

export interface Repair {
  name: string;
  condition: string;
  tone: Tone;
  focus?: Extract<Target, { index: number }>;
  actions: Action[];
}

const MAX_DEMANDS_LISTED = 5;

/** What gives the two ends of a link the shutdown, or the drain, that the scenario gives them. */
function asBuilt(state: NetworkState, index: number, field: 'shutdown' | 'drained'): Action[] {
  const { network } = state;
  const { nodes, links } = network.scenario;
  const ends = bothDirs(index).map((dir) => {
    const now = field === 'drained' ? state.drained[dir] : state.disabled[dir] & DownCause.shut;
    const { node, name } = network.addresses.linkEnds[dir];
    const value = nodes[node].config?.interfaces?.[name]?.[field] || undefined;
    return { ...onInterface(network, dir, field), value, differs: Boolean(now) !== Boolean(value) };
  });
  if (!ends.some(({ differs }) => differs)) return [];
  if (ends.some(({ value }) => value)) return [configureAction(network, ends)];
  return [{ type: field === 'drained' ? 'link-undrain' : 'link-unshut', link: links[index].id }];
}

export function linkRepairs(state: NetworkState, index: number): Repair[] {
  const { network, downCauses, bundles, fullCapacityBps, metric, lossFraction } = state;
  const built = network.scenario.links[index];
  const link = built.id;
  const repairs: Repair[] = [];
  const add = (condition: string, tone: Tone, ...actions: Action[]): void => {
    if (actions.length === 0) return;
    repairs.push({
      name: network.linkName(index),
      condition,
      tone,
      focus: { kind: 'link', index },
      actions,
    });
  };
  if (downCauses[index] & DownCause.cut) add('Cut', 'bad', { type: 'link-up', link });
  const lost = bundles.members(index, false);
  add(
    `${bundles.upCount(index)} of ${bundles.size(index)} members`,
    'warn',
    ...lost.map((member): Action => ({ type: 'link-member-up', link, member: member + 1 })),
  );
  if (state.flapping(index)) add('Flapping', 'bad', { type: 'link-steady', link });
  add(
    downCauses[index] & DownCause.shut ? 'Shut' : 'Enabled',
    'neutral',
    ...asBuilt(state, index, 'shutdown'),
  );
  const onStandby = (downCauses[index] & DownCause.standby) !== 0;
  if (onStandby && !built.standby) add('On standby', 'neutral', { type: 'link-activate', link });
  if (!onStandby && built.standby) add('In service', 'accent', { type: 'link-standby', link });
  add(
    state.linkDrained[index] ? 'Drained' : 'Undrained',
    'accent',
    ...asBuilt(state, index, 'drained'),
  );
  if (lossFraction[index] > 0) {
    add(`${formatPercent(lossFraction[index], 1)} loss`, 'warn', {
      type: 'link-loss',
      link,
      fraction: 0,
    });
  }
  const [capacities, metrics] = [fullCapacityBps, metric].map((all) =>
    all.subarray(forwardDir(index), forwardDir(index) + 2),
  );
  const restore = (field: 'capacity' | 'metric', now: Float64Array): Action[] =>
    directedChanges(built, field, now, [built[field], reverseValue(built, field)]);
  const rates = new Set(Array.from(capacities, (bps) => formatRate(bps)));
  add([...rates].join(' / '), 'warn', ...restore('capacity', capacities));
  const auto = autoMetrics(built);
  const differing = bothDirs(index).filter((dir, side) =>
    state.hasAutoMetric(dir)
      ? !auto[side]
      : auto[side] || metrics[side] !== (side ? reverseValue(built, 'metric') : built.metric),
  );
  const allFixed = bothDirs(index).every((dir, side) => !auto[side] && !state.hasAutoMetric(dir));
  add(
    'Metric',
    'accent',
    ...(allFixed ? restore('metric', metrics) : builtMetrics(network, differing)),
  );
  return repairs;
}

function routerRepairs({ network, nodeUp, nodeDrained }: NetworkState, index: number): Repair[] {
  const node = network.scenario.nodes[index].id;
  const about = { name: network.nodeName(index), focus: { kind: 'node', index } } as const;
  const repairs: Repair[] = [];
  if (!nodeUp[index])
    repairs.push({
      ...about,
      condition: 'Down',
      tone: 'bad',
      actions: [{ type: 'node-up', node }],
    });
  const drained = Boolean(nodeDrained[index]);
  if (drained !== Boolean(network.scenario.nodes[index].config?.drained)) {
    repairs.push({
      ...about,
      condition: drained ? 'Drained' : 'Undrained',
      tone: 'accent',
      actions: [{ type: drained ? 'node-undrain' : 'node-drain', node }],
    });
  }
  return repairs;
}

const SECTIONS = new Map([
  ['staticRoutes', 'Static routes'],
  ['referenceBandwidth', 'Bandwidth'],
  ['bandwidth', 'Bandwidth'],
  ['ospf', 'OSPF'],
  ['isis', 'IS-IS'],
  ['bfd', 'BFD'],
  ['bgp', 'BGP'],
  ['policy', 'Policy'],
]);

/** Undefined for a value that is listed with its link, its traffic or the router's own condition. */
function kindOf(path: ConfigPath): string | undefined {
  return settingAt(path) ? 'Settings' : SECTIONS.get(path[path[0] === 'interfaces' ? 2 : 0]);
}

/** Routers whose routing or own settings are not those of the scenario. */
function configRepairs({ network, config }: NetworkState): Repair[] {
  const built = new Map<string, PlacedValue & { node: number }>();
  for (const { node, path, before } of config.history.flatMap(({ edits }) => edits).reverse()) {
    if (node !== undefined && kindOf(path))
      built.set(JSON.stringify([node, path]), { node, path, value: before });
  }
  const changed = [...built.values()].filter(
    (each) => !sameValue(config.valueAt(each), each.value),
  );
  return Array.from(
    Map.groupBy(changed, ({ node }) => node),
    ([index, values]) => {
      const kinds = values.flatMap(({ path }) => kindOf(path) ?? []);
      return {
        name: network.nodeName(index),
        condition: new Set(kinds).size === 1 ? kinds[0] : 'Configured',
        tone: 'accent',
        focus: { kind: 'node', index },
        actions: [configureAction(network, values)],
      };
    },
  );
}

function trafficRepairs(
  { network }: NetworkState,
  values: Float64Array,
  normal: number,
  condition: (value: number) => string,
  undo: Extract<Action, { type: 'demand-scale' | 'demand-unlimit' }>,
): Repair[] {
  const changed: number[] = [];
  values.forEach((value, demand) => value !== normal && changed.push(demand));
  if (changed.length <= MAX_DEMANDS_LISTED) {
    return changed.map((index) => ({
      name: network.demandName(index),
      condition: condition(values[index]),
      tone: 'warn',
      focus: { kind: 'demand', index },
      actions: [{ ...undo, demand: network.demandIds[index] }],
    }));
  }
  const name =
    changed.length === values.length ? 'All traffic' : `${formatNumber(changed.length)} demands`;
  const alike = changed.every((demand) => values[demand] === values[changed[0]]);
  return [
    {
      name,
      condition: alike ? condition(values[changed[0]]) : 'Changed',
      tone: 'warn',
      actions: [undo],
    },
  ];
}

export function allRepairs(state: NetworkState): Repair[] {
  const { nodes, links } = state.network.scenario;
  const { factor, limitBps } = state.demands;
  return [
    ...Array.from(state.groupsDown, (group): Repair => ({
      name: `Risk group ${group}`,
      condition: 'Down',
      tone: 'bad',
      actions: [{ type: 'risk-group-up', group }],
    })),
    ...nodes.flatMap((_, node) => routerRepairs(state, node)),
    ...configRepairs(state),
    ...links.flatMap((_, link) => linkRepairs(state, link)),
    ...trafficRepairs(state, factor, 1, (times) => `${formatNumber(times)}× rate`, {
      type: 'demand-scale',
      factor: 1,
    }),
    ...trafficRepairs(state, limitBps, Infinity, () => 'Limited', { type: 'demand-unlimit' }),
  ];
}
