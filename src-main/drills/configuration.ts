// What a trainee's changes do to the configuration, and how to take them back.
import type { Simulation } from '../engine/simulation.ts';
import { InputError } from '../model/errors.ts';
import type { Action } from '../model/events.ts';
import { Hold, NetworkState } from '../model/network-state.ts';
import { parseParameter } from '../model/parameters.ts';
import { formatRate } from '../model/units.ts';
import type { ConfigMove } from './moves.ts';

/** The actions that would take `move` back. Throws if it is impossible, or would change nothing. */
export function reversal(
  { state, network, parameters, strategy }: Simulation,
  move: ConfigMove,
): Action[] {
  const already = (what: string): never => {
    throw new InputError('', `Nothing changed: ${what}.`);
  };
  switch (move.type) {
    case 'node-drain':
    case 'node-undrain': {
      const node = network.node(move.node);
      const drained = state.nodeDrained[node] === 1;
      if (drained === (move.type === 'node-drain'))
        already(`${network.nodeName(node)} is ${drained ? 'already' : 'not'} drained`);
      return [{ type: drained ? 'node-drain' : 'node-undrain', node: move.node }];
    }
    case 'strategy-set':
      if (parameters[move.key] === parseParameter(strategy.parameters, move.key, move.value)) {
        already(`${move.key} is already ${parameters[move.key]}`);
      }
      return [{ ...move, value: parameters[move.key] }];
    case 'demand-limit':
    case 'demand-unlimit': {
      const { limitBps } = state.demands;
      const { demand, from, to } = move;
      const chosen = state.demands.select(move);
      const wantedBps = move.type === 'demand-limit' ? move.rate : Infinity;
      if (chosen.every((each) => limitBps[each] === wantedBps))
        already('that traffic is already treated so');
      const earlier = chosen.filter((each) => limitBps[each] < Infinity);
      return [
        { type: 'demand-unlimit', demand, from, to },
        ...earlier.map((each): Action => ({
          type: 'demand-limit',
          demand: network.demandIds[each],
          rate: limitBps[each],
        })),
      ];
    }
    case 'link-metric': {
      const link = network.link(move.link);
      const back = [2 * link, 2 * link + 1]
        .map((dir) => metricAction(state, dir))
        .filter(({ from, metric }) => (move.from ?? from) === from && metric !== move.metric);
      return back.length > 0 ? back : already(`the metric is already ${move.metric}`);
    }
    default: {
      const link = network.link(move.link);
      const { on, off, word, holds } =
        SWITCHES.find((each) => each.on === move.type || each.off === move.type) ?? SWITCHES[0];
      if (on === 'link-standby' && !network.scenario.links[link].standby) {
        throw new InputError('', `${network.linkName(link)} is not a standby link.`);
      }
      const held = holds(state, link);
      if (held === (move.type === on))
        already(`${network.linkName(link)} is ${held ? 'already' : 'not'} ${word}`);
      return [{ type: held ? on : off, link: move.link }];
    }
  }
}

const SWITCHES = [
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
    holds: (state: NetworkState, link: number) => (state.holds[link] & Hold.shut) !== 0,
  },
  {
    on: 'link-standby',
    off: 'link-activate',
    word: 'on standby',
    holds: (state: NetworkState, link: number) => (state.holds[link] & Hold.standby) !== 0,
  },
] as const;

function metricAction(
  { network, metric }: NetworkState,
  dir: number,
): Extract<Action, { type: 'link-metric' }> {
  const { links, nodes } = network.scenario;
  return {
    type: 'link-metric',
    link: links[dir >> 1].id,
    from: nodes[network.tail[dir]].id,
    metric: metric[dir],
  };
}

/** Something that the trainee has left different from the network's design. */
export interface Leftover {
  text: string;
  revert: Action[];
  /** It is on a link or a router that is still faulty, so leaving it is right whatever it does. */
  guardsFault: boolean;
}

/** Protocol settings are not among them: a better setting is meant to stay. */
export function leftovers(state: NetworkState, moves: readonly ConfigMove[]): Leftover[] {
  const { network } = state;
  const design = new NetworkState(network);
  const found: Leftover[] = [];
  for (const id of new Set(moves.flatMap((move) => ('link' in move ? [move.link] : [])))) {
    const link = network.link(id);
    const name = network.linkName(link);
    const guardsFault =
      (state.holds[link] & (Hold.cut | Hold.riskGroup | Hold.router)) !== 0 ||
      state.flapping(link) ||
      state.lossFraction[link] > 0 ||
      state.capacityBps[2 * link] < design.capacityBps[2 * link];
    for (const { on, off, word, holds } of SWITCHES) {
      const held = holds(state, link);
      if (held === holds(design, link)) continue;
      found.push({
        text: `${name} is still ${held ? word : 'in service'}`,
        revert: [{ type: held ? off : on, link: id }],
        guardsFault,
      });
    }
    const changed = [2 * link, 2 * link + 1]
      .filter((dir) => state.metric[dir] !== design.metric[dir])
      .map((dir) => metricAction(design, dir));
    const revert = changed.filter(({ from }) =>
      moves.some(
        (move) => move.type === 'link-metric' && move.link === id && (move.from ?? from) === from,
      ),
    );
    if (revert.length > 0)
      found.push({ text: `${name} still has a changed metric`, revert, guardsFault });
  }
  for (const id of new Set(moves.flatMap((move) => ('node' in move ? [move.node] : [])))) {
    const node = network.node(id);
    if (!state.nodeDrained[node]) continue;
    found.push({
      text: `${network.nodeName(node)} is still drained`,
      revert: [{ type: 'node-undrain', node: id }],
      guardsFault: !state.nodeUp[node],
    });
  }
  const limited = new Map<number, number>();
  state.demands.limitBps.forEach(
    (bps, demand) => bps < Infinity && limited.set(network.demandFrom[demand], bps),
  );
  for (const [node, bps] of moves.some(({ type }) => type === 'demand-limit') ? limited : []) {
    const text = `Traffic from ${network.nodeName(node)} is still limited to ${formatRate(bps)}`;
    found.push({
      text,
      revert: [{ type: 'demand-unlimit', from: network.scenario.nodes[node].id }],
      guardsFault: false,
    });
  }
  return found;
}
