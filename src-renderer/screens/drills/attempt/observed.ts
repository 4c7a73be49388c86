// The network as the operator knows it: its documentation, the latest poll, and their own changes.
import type { Poll } from '../../../../src-main/operator/monitor/counters.ts';
import { bothDirs, forwardDir, type Dir } from '../../../../src-main/graph/direction.ts';
import type { NetworkEvent } from '../../../../src-main/model/events.ts';
import { DownCause, stateAt, type NetworkState } from '../../../../src-main/graph/network-state.ts';
import type { Network } from '../../../../src-main/graph/network.ts';
import type { Series } from '../../../charts/chart.ts';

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
    if (up || state.downCauses[link] || whenPolled.downCauses[link]) return;
    const endsUp =
      poll.nodeUp[network.tail[forwardDir(link)]] && poll.nodeUp[network.head[forwardDir(link)]];
    state.downCauses[link] = endsUp ? UNEXPLAINED : DownCause.router;
  });
  return state;
}

/** The part of what a direction was offered that it threw away. */
export function discardShare({ sentBps, discardedBps }: Poll, dir: Dir): number {
  return discardedBps[dir] / (sentBps[dir] + discardedBps[dir]) || 0;
}

/** Each direction's load. A poll gives the mean since the one before, and is drawn from there. */
export function loadHistory(network: Network, polls: readonly Poll[], link: number): Series[] {
  const times = polls.map(({ at }) => at);
  return bothDirs(link).map((dir) => ({
    label: `To ${network.nodeName(network.head[dir])}`,
    times,
    values: polls.map((poll, index) => (polls[index + 1] ?? poll).sentBps[dir]),
  }));
}
