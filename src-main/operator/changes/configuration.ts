// The part of a network that an operator can configure, and what a move does to it.
import type { Simulation } from '../../engine/simulation.ts';
import { linkOf, type Dir } from '../../graph/direction.ts';
import { InputError } from '../../model/errors.ts';
import type { Action } from '../../model/events.ts';
import { DownCause, type NetworkState } from '../../graph/network-state.ts';
import { parseParameter, type ParameterValue } from '../../model/parameters.ts';
import type { ConfigMove } from '../../drills/moves.ts';

export type Configuration = Pick<Simulation, 'state' | 'parameters'>;

/** One value of a configuration, such as the metric at one end of a link. */
export interface ConfigItem {
  key: string;
  read(configuration: Configuration): ParameterValue;
}

export const SWITCHES = [
  {
    on: 'link-drain',
    off: 'link-undrain',
    word: 'drained',
    holds: (state: NetworkState, link: number) => state.linkDrained[link] === 1,
  },
  {
    on: 'link-shut',
    off: 'link-unshut',
    word: 'shut',
    holds: (state: NetworkState, link: number) => (state.downCauses[link] & DownCause.shut) !== 0,
  },
  {
    on: 'link-standby',
    off: 'link-activate',
    word: 'on standby',
    holds: (state: NetworkState, link: number) =>
      (state.downCauses[link] & DownCause.standby) !== 0,
  },
] as const;

function switchOf({ type }: ConfigMove): (typeof SWITCHES)[number] {
  return SWITCHES.find(({ on, off }) => on === type || off === type) ?? SWITCHES[0];
}

export function metricAction(
  { network, metric }: NetworkState,
  dir: Dir,
): Extract<Action, { type: 'link-metric' }> {
  const { links, nodes } = network.scenario;
  return {
    type: 'link-metric',
    link: links[linkOf(dir)].id,
    from: nodes[network.tail[dir]].id,
    metric: metric[dir],
  };
}

/** The values that a move sets. */
export function itemsOf({ network, demands }: NetworkState, move: ConfigMove): ConfigItem[] {
  switch (move.type) {
    case 'node-drain':
    case 'node-undrain': {
      const node = network.node(move.node);
      return [{ key: `node ${node}`, read: ({ state }) => state.nodeDrained[node] }];
    }
    case 'strategy-set':
      return [{ key: `setting ${move.key}`, read: ({ parameters }) => parameters[move.key] }];
    case 'demand-limit':
    case 'demand-unlimit':
      return demands.select(move).map((demand) => ({
        key: `limit ${demand}`,
        read: ({ state }) => state.demands.limitBps[demand],
      }));
    case 'link-metric':
      return network.dirsOf(move).map((dir) => ({
        key: `metric ${dir}`,
        read: ({ state }) => state.metric[dir],
      }));
    default: {
      const [link, { on, holds }] = [network.link(move.link), switchOf(move)];
      return [{ key: `${on} ${link}`, read: ({ state }) => holds(state, link) }];
    }
  }
}

/** Throws if a move is impossible, or would change nothing. */
export function checkChange(simulation: Simulation, move: ConfigMove): void {
  simulation.check(move);
  const { state, network, parameters, strategy } = simulation;
  const refuseIf = (unchanged: boolean, why: string): void => {
    if (unchanged) throw new InputError('', `Nothing changed: ${why}.`);
  };
  const allAre = (value: ParameterValue): boolean =>
    itemsOf(state, move).every(({ read }) => read(simulation) === value);
  switch (move.type) {
    case 'node-drain':
    case 'node-undrain': {
      const drains = move.type === 'node-drain';
      const name = network.nodeName(network.node(move.node));
      return refuseIf(allAre(Number(drains)), `${name} is ${drains ? 'already' : 'not'} drained`);
    }
    case 'strategy-set':
      return refuseIf(
        allAre(parseParameter(strategy.parameters, move.key, move.value)),
        `${move.key} is already ${parameters[move.key]}`,
      );
    case 'demand-limit':
    case 'demand-unlimit':
      return refuseIf(
        allAre(move.type === 'demand-limit' ? move.rate : Infinity),
        'that traffic is already treated so',
      );
    case 'link-metric':
      return refuseIf(allAre(move.metric), `the metric is already ${move.metric}`);
    default: {
      const [link, { on, word }] = [network.link(move.link), switchOf(move)];
      const name = network.linkName(link);
      if (on === 'link-standby' && !network.scenario.links[link].standby)
        throw new InputError('', `${name} is not a standby link.`);
      const held = move.type === on;
      return refuseIf(allAre(held), `${name} is ${held ? 'already' : 'not'} ${word}`);
    }
  }
}

/** The actions that give all that `move` sets the values that it has in this configuration. */
export function restoring({ state, parameters }: Configuration, move: ConfigMove): ConfigMove[] {
  const { network } = state;
  switch (move.type) {
    case 'node-drain':
    case 'node-undrain': {
      const drained = state.nodeDrained[network.node(move.node)];
      return [{ type: drained ? 'node-drain' : 'node-undrain', node: move.node }];
    }
    case 'strategy-set':
      return [{ ...move, value: parameters[move.key] }];
    case 'demand-limit':
    case 'demand-unlimit': {
      const { limitBps } = state.demands;
      const { demand, from, to } = move;
      const limited = state.demands.select(move).filter((each) => limitBps[each] < Infinity);
      return [
        { type: 'demand-unlimit', demand, from, to },
        ...limited.map((each): ConfigMove => ({
          type: 'demand-limit',
          demand: network.demandIds[each],
          rate: limitBps[each],
        })),
      ];
    }
    case 'link-metric':
      return network.dirsOf(move).map((dir) => metricAction(state, dir));
    default: {
      const { on, off, holds } = switchOf(move);
      return [{ type: holds(state, network.link(move.link)) ? on : off, link: move.link }];
    }
  }
}
