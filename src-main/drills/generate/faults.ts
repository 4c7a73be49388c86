// What could go wrong on a network, most instructive first, judged by OSPF's settled routing.
import { sweepFailures } from '../../analysis/what-if/sweep.ts';
import { backwardDir, bothDirs, forwardDir, linkOf } from '../../graph/direction.ts';
import { ecmpLoads } from '../../graph/ecmp.ts';
import type { Action } from '../../model/events.ts';
import { NetworkState } from '../../graph/network-state.ts';
import type { Network } from '../../graph/network.ts';
import type { Random } from '../../model/random.ts';

/** Of each kind, this many of the worst are worth a search for a fix. */
const MAX_OF_A_KIND = 8;
const SILENT_LOSS = 0.15;

export function stateAfter(network: Network, actions: readonly Action[]): NetworkState {
  const state = new NetworkState(network);
  for (const action of actions) state.apply({ ...action, at: 0 });
  return state;
}

/** About how many bit/s customers lose once routing has settled. */
export function damageBps(state: NetworkState): number {
  return ecmpLoads(state).reduce(
    (sum, bps, dir) =>
      sum + Math.max(0, bps - state.capacityBps[dir]) + bps * state.lossFraction[linkOf(dir)],
    state.unroutableBps(),
  );
}

/**
 * Outright failures that congest the network or cut sites off, and then, for networks that ride
 * those out, faults that routing does not react to.
 */
export function faultsOf(network: Network, random: Random): Action[] {
  const state = new NetworkState(network);
  const { links } = network.scenario;
  const { baseline, failures } = sweepFailures(state);
  const hasStandby = links.some(({ standby }) => standby);
  const damaging = failures
    .map(({ actions, overload, cutOff, unroutable }) => ({
      action: actions[0],
      bps: overload - baseline.overload + (hasStandby && cutOff.length > 0 ? unroutable : 0),
    }))
    .filter(({ bps }) => bps > 0);

  const loadBps = ecmpLoads(state);
  const halved = links.flatMap(({ id }, link) => {
    const dirs = bothDirs(link);
    const capacity = Math.min(...dirs.map((dir) => state.capacityBps[dir])) / 2;
    const bps = Math.max(...dirs.map((dir) => loadBps[dir])) - capacity;
    return bps > 0 ? { action: { type: 'link-capacity' as const, link: id, capacity }, bps } : [];
  });
  const bridges = new Set(
    failures.flatMap(({ kind, id, cutOff }) => (kind === 'link' && cutOff.length > 0 ? id : [])),
  );
  const lossy = links.flatMap(({ id }, link) => {
    const bps = loadBps[forwardDir(link)] + loadBps[backwardDir(link)];
    const action = { type: 'link-loss' as const, link: id, fraction: SILENT_LOSS };
    return bps > 0 && (hasStandby || !bridges.has(id)) ? { action, bps } : [];
  });

  return [damaging, halved, lossy].flatMap((kind) =>
    kind
      .toSorted((a, b) => b.bps - a.bps)
      .slice(0, MAX_OF_A_KIND)
      .map(({ action }) => ({ action, lot: random.next() }))
      .sort((a, b) => a.lot - b.lot)
      .map(({ action }) => action),
  );
}
