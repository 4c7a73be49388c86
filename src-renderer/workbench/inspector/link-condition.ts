// Since when a link has been as it is, and which of its ends made it so.
import { bothDirs } from '../../../src-main/graph/direction.ts';
import type { NetworkState } from '../../../src-main/graph/network-state.ts';
import type { Network } from '../../../src-main/graph/network.ts';
import type { NetworkEvent } from '../../../src-main/model/events.ts';
import type { Status } from '../../map/status.ts';

const SWITCHES = ['shutdown', 'standby', 'drained'] as const;

/** The latest of these events that could have changed the link's condition. */
export function lastEventOn(
  network: Network,
  link: number,
  events: readonly NetworkEvent[],
): NetworkEvent | undefined {
  const { id, from, to, riskGroups } = network.scenario.links[link];
  const ends = bothDirs(link).map((dir) => network.addresses.linkEnds[dir]);
  return events.findLast((event) => {
    if ('link' in event) return event.link === id && event.type !== 'link-metric';
    if ('group' in event) return riskGroups?.includes(event.group);
    if (event.type === 'node-down') return event.node === from || event.node === to;
    if (event.type !== 'configure') return false;
    return event.changes?.some(({ node, config }) => {
      const end = ends.find((each) => each.node === network.node(node));
      const patch = end && config.interfaces?.[end.name];
      return SWITCHES.some((key) => patch?.[key] !== undefined);
    });
  });
}

/** The router at whose end alone a link is drained or switched off, if that is its condition. */
export function oneEnded(state: NetworkState, link: number, { kind }: Status): number | undefined {
  const flags = kind === 'drained' ? state.drained : kind === 'off' ? state.disabled : [];
  const dirs = bothDirs(link).filter((dir) => flags[dir]);
  return dirs.length === 1 ? state.network.tail[dirs[0]] : undefined;
}
