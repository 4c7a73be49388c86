// The configurations of all routers as they stand, and the commits that led there.
import { formatPrefix } from '../model/address.ts';
import {
  applyPatch,
  patchOf,
  sameValue,
  statementsOf,
  valueAt,
  valueByValue,
  type ConfigPath,
  type ConfigValue,
  type Statement,
} from '../model/config-patch.ts';
import type { ConfigAction, Configure } from '../model/events.ts';
import { autoMetrics, reverseValue } from '../model/link-values.ts';
import type { ParameterValues } from '../model/parameters.ts';
import type { InterfaceConfig, RouterConfig } from '../model/router-config.ts';
import type { DemandState } from './demand-state.ts';
import { isForward, linkOf } from './direction.ts';
import type { Network } from './network.ts';

/** One value. With no `node`, it is a setting of the whole network, and `path` is its key alone. */
export interface ConfigPlace {
  readonly node?: number;
  readonly path: ConfigPath;
}

export type PlacedValue = Statement & ConfigPlace;

export interface Edit extends ConfigPlace {
  readonly before: ConfigValue;
  readonly after: ConfigValue;
}

/** What an action would make of the configuration. Nothing changes until it is committed. */
export interface Candidate {
  readonly action: ConfigAction;
  /** Every value that it sets, those that it leaves as they were included. */
  readonly edits: readonly Edit[];
  /** By node, for the routers that it touches. */
  readonly routers: ReadonlyMap<number, RouterConfig>;
  readonly settings: Readonly<ParameterValues>;
}

export interface Commit extends Pick<Candidate, 'action' | 'edits'> {
  /** From 1. */
  readonly number: number;
  readonly at: number;
  readonly author: string;
  readonly comment?: string;
}

export function isChange({ before, after }: Edit): boolean {
  return !sameValue(before, after);
}

export class RunningConfig {
  readonly history: Commit[] = [];
  /** The settings committed for the whole network, over those that the run began with. */
  settings: Readonly<ParameterValues> = {};

  readonly network: Network;

  private readonly demands: DemandState;
  /** By node, for the routers that a commit has touched. */
  private readonly routers = new Map<number, RouterConfig>();

  constructor(network: Network, demands: DemandState) {
    this.demands = demands;
    this.network = network;
  }

  of(node: number): RouterConfig {
    return this.routers.get(node) ?? startupConfig(this.network, node);
  }

  /** True if neither the scenario nor a commit has given the router any configuration of its own. */
  asBuilt(node: number): boolean {
    return !this.routers.has(node) && !this.network.scenario.nodes[node].config;
  }

  /** A copy to try commits on. */
  fork(): RunningConfig {
    const fork = new RunningConfig(this.network, this.demands);
    fork.settings = this.settings;
    for (const [node, config] of this.routers) fork.routers.set(node, config);
    return fork;
  }

  valueAt({ node, path }: ConfigPlace): ConfigValue {
    if (node !== undefined) return valueAt(this.of(node), path);
    return Object.hasOwn(this.settings, path[0]) ? this.settings[path[0]] : undefined;
  }

  /** The action must have been checked against the scenario. */
  prepare(action: ConfigAction): Candidate {
    const edits: Edit[] = [];
    const routers = new Map<number, RouterConfig>();
    const settings = new Map(Object.entries(this.settings));
    for (const [node, given] of Map.groupBy(this.statementsOf(action), (each) => each.node)) {
      // Of two statements for one value, the later holds.
      const patch = patchOf(node === undefined ? given : valueByValue(this.of(node), given));
      if (node !== undefined) routers.set(node, applyPatch(this.of(node), patch));
      for (const { path, value } of node === undefined ? given : statementsOf(patch)) {
        edits.push({ node, path, before: this.valueAt({ node, path }), after: value });
        if (node !== undefined) continue;
        if (value === undefined || typeof value === 'object') settings.delete(path[0]);
        else settings.set(path[0], value);
      }
    }
    return { action, edits, routers, settings: Object.fromEntries(settings) };
  }

  commit({ action, edits, routers, settings }: Candidate, at: number, author: string): Commit {
    for (const [node, config] of routers) this.routers.set(node, config);
    this.settings = settings;
    const signed = action.type === 'configure' ? action : undefined;
    const commit = Object.freeze({
      number: this.history.length + 1,
      at,
      author: signed?.author ?? author,
      ...(signed?.comment !== undefined && { comment: signed.comment }),
      action,
      edits,
    });
    this.history.push(commit);
    return commit;
  }

  private statementsOf(action: ConfigAction): PlacedValue[] {
    const { network } = this;
    const atEnds = (
      ends: { link: string; from?: string },
      field: keyof InterfaceConfig,
      value: ConfigValue,
    ): PlacedValue[] =>
      network.dirsOf(ends).map((dir) => {
        const { node, name } = network.addresses.linkEnds[dir];
        return { node, path: ['interfaces', name, field], value };
      });
    const policer = (demand: number, value: ConfigValue): PlacedValue => ({
      node: network.demandFrom[demand],
      path: ['policers', network.demandIds[demand]],
      value,
    });
    switch (action.type) {
      case 'link-metric':
        return atEnds(action, 'metric', action.metric);
      case 'link-drain':
      case 'link-undrain':
        return atEnds(action, 'drained', action.type === 'link-drain');
      case 'link-shut':
      case 'link-unshut':
        return atEnds(action, 'shutdown', action.type === 'link-shut');
      case 'link-standby':
      case 'link-activate':
        return atEnds(action, 'standby', action.type === 'link-standby');
      case 'node-drain':
      case 'node-undrain':
        return [
          {
            node: network.node(action.node),
            path: ['drained'],
            value: action.type === 'node-drain',
          },
        ];
      case 'demand-limit':
        return Array.from(this.demands.limits(action), ([demand, bps]) => policer(demand, bps));
      case 'demand-unlimit':
        return this.demands.select(action).map((demand) => policer(demand, undefined));
      case 'strategy-set':
        return [{ path: [action.key], value: action.value }];
      case 'configure':
        return statementsOfCommit(network, action);
    }
  }
}

export function statementsOfCommit(
  network: Network,
  { changes = [], settings = {} }: Configure,
): PlacedValue[] {
  return [
    ...changes.flatMap(({ node, config }) =>
      statementsOf(config).map((statement) => ({ ...statement, node: network.node(node) })),
    ),
    ...Object.entries(settings).map(([key, value]) => ({ path: [key], value: value ?? undefined })),
  ];
}

/** The one commit that gives each of these places its value. */
export function configureAction(network: Network, statements: readonly PlacedValue[]): Configure {
  const byNode = Map.groupBy(statements, ({ node }) => node);
  const changes = [...byNode].flatMap(([node, given]) =>
    node === undefined ? [] : { node: network.scenario.nodes[node].id, config: patchOf(given) },
  );
  const settings = byNode.get(undefined);
  return {
    type: 'configure',
    ...(changes.length > 0 && { changes }),
    ...(settings && { settings: patchOf(settings) as Configure['settings'] }),
  };
}

/** The commit that puts back what these edits found. */
export function inverseOf(network: Network, edits: readonly Edit[]): Configure {
  return configureAction(
    network,
    edits.map(({ node, path, before }) => ({ node, path, value: before })),
  );
}

const startupConfigs = new WeakMap<Network, RouterConfig[]>();

/** A router's configuration as the scenario has it, with all that is assigned filled in. */
export function startupConfig(network: Network, node: number): RouterConfig {
  const known = startupConfigs.get(network) ?? [];
  startupConfigs.set(network, known);
  return (known[node] ??= assembleConfig(network, node));
}

function assembleConfig({ scenario, addresses }: Network, node: number): RouterConfig {
  const primary = addresses.byNode[node].filter(({ secondary }) => !secondary);
  const interfaces = primary.map(({ name, address, dir }) => {
    const config = { address: formatPrefix(address) };
    if (dir === undefined) return [name, config];
    const link = scenario.links[linkOf(dir)];
    const metric = isForward(dir) ? link.metric : reverseValue(link, 'metric');
    const auto = autoMetrics(link)[isForward(dir) ? 0 : 1];
    return [name, { ...config, ...(!auto && { metric }), ...(link.standby && { standby: true }) }];
  });
  const written = { ...scenario.nodes[node].config, noLoopback: undefined };
  return applyPatch({ interfaces: Object.fromEntries(interfaces) }, written);
}
