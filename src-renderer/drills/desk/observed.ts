// The network as the operator knows it: its documentation, the latest poll, and their own changes.
import type { Poll } from '../../../src-main/drills/noc/counters.ts';
import type { NetworkEvent } from '../../../src-main/model/events.ts';
import { Hold, stateAt, type NetworkState } from '../../../src-main/model/network-state.ts';
import type { Network } from '../../../src-main/model/network.ts';
import type { Series } from '../../charts/chart.ts';

/** Holds a link down without naming a cause, since a poll does not give one. */
const UNEXPLAINED = 128;

export function observedState(
  network: Network,
  poll: Poll,
  changes: readonly NetworkEvent[],
): NetworkState {
  const state = stateAt(network, Infinity, changes);
  const whenPolled = stateAt(
    network,
    Infinity,
    changes.filter(({ at }) => at < poll.at),
  );
  state.capacityBps.set(poll.capacityBps);
  state.nodeUp.set(poll.nodeUp);
  poll.linkUp.forEach((up, link) => {
    // Of a link that was turned off at the time, the poll says nothing.
    if (up || state.holds[link] || whenPolled.holds[link]) return;
    const endsUp = poll.nodeUp[network.tail[2 * link]] && poll.nodeUp[network.head[2 * link]];
    state.holds[link] = endsUp ? UNEXPLAINED : Hold.router;
  });
  return state;
}

/** The part of what a direction was offered that it threw away. */
export function discardShare({ sentBps, discardedBps }: Poll, dir: number): number {
  return discardedBps[dir] / (sentBps[dir] + discardedBps[dir]) || 0;
}

/** Less than this would be written as 0.0%. */
export const LEAST_DISCARDS = 0.0005;

export function worstDiscards(poll: Poll, link: number): number {
  return Math.max(discardShare(poll, 2 * link), discardShare(poll, 2 * link + 1));
}

/** Each direction's load. A poll gives the mean since the one before, and is drawn from there. */
export function loadHistory(network: Network, polls: readonly Poll[], link: number): Series[] {
  const times = polls.map(({ at }) => at);
  return [2 * link, 2 * link + 1].map((dir) => ({
    label: `To ${network.nodeName(network.head[dir])}`,
    times,
    values: polls.map((poll, index) => (polls[index + 1] ?? poll).sentBps[dir]),
  }));
}
