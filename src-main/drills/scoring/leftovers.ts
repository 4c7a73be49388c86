import { bothDirs } from '../../graph/direction.ts';
import type { Action } from '../../model/events.ts';
import { DownCause, NetworkState } from '../../graph/network-state.ts';
import { formatRate } from '../../model/units.ts';
import { metricAction, SWITCHES } from '../../operator/changes/configuration.ts';
import type { DrillRun } from '../drill-run.ts';
import type { ConfigMove } from '../moves.ts';

/** Something that the trainee has left different from the network's design. */
export interface Leftover {
  text: string;
  revert: Action[];
  /** It is on a link or a router that is still faulty, so leaving it is right whatever it does. */
  guardsFault: boolean;
}

/** What others have changed is not among them, nor is a protocol setting: a better one is meant to stay. */
export function leftovers({ simulation, changes, instance }: DrillRun): Leftover[] {
  const { network, state } = simulation;
  const moves = changes.actions as ConfigMove[];
  const design = new NetworkState(network);
  const untouched = instance.rules > 1 ? changes.untouched().state : design;
  const found: Leftover[] = [];
  for (const id of new Set(moves.flatMap((move) => ('link' in move ? [move.link] : [])))) {
    const link = network.link(id);
    const name = network.linkName(link);
    const guardsFault =
      (state.downCauses[link] & (DownCause.cut | DownCause.riskGroup | DownCause.router)) !== 0 ||
      state.flapping(link) ||
      state.lossFraction[link] > 0 ||
      bothDirs(link).some((dir) => state.capacityBps[dir] < design.capacityBps[dir]);
    for (const { on, off, word, holds } of SWITCHES) {
      const held = holds(state, link);
      if (held === holds(design, link) || held === holds(untouched, link)) continue;
      found.push({
        text: `${name} is still ${held ? word : 'in service'}`,
        revert: [{ type: held ? off : on, link: id }],
        guardsFault,
      });
    }
    const changed = bothDirs(link)
      .filter((dir) => [design, untouched].every(({ metric }) => metric[dir] !== state.metric[dir]))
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
    if (!state.nodeDrained[node] || untouched.nodeDrained[node]) continue;
    found.push({
      text: `${network.nodeName(node)} is still drained`,
      revert: [{ type: 'node-undrain', node: id }],
      guardsFault: !state.nodeUp[node],
    });
  }
  const limited = new Map<number, number>();
  state.demands.limitBps.forEach((bps, demand) => {
    if (bps < Infinity && bps !== untouched.demands.limitBps[demand])
      limited.set(network.demandFrom[demand], bps);
  });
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
