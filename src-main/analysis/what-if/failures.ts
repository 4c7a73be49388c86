// The things that can fail, and what each takes down with it.
import { backwardDir, forwardDir, linkOf } from '../../graph/direction.ts';
import type { Action } from '../../model/events.ts';
import type { NetworkState } from '../../graph/network-state.ts';
import type { MetricUpdate } from './settled-routing.ts';

export const SINGLE_FAILURE_SETS = ['links', 'nodes', 'groups'] as const;
export const FAILURE_SETS = [...SINGLE_FAILURE_SETS, 'pairs'] as const;
export type SingleFailureSet = (typeof SINGLE_FAILURE_SETS)[number];
export type FailureSet = (typeof FAILURE_SETS)[number];

export interface Failure {
  kind: 'link' | 'node' | 'group' | 'pair';
  /** The id of the link or router, the name of the group, or two link ids joined by "+". */
  id: string;
  name: string;
  /** The events that bring it about. */
  actions: Action[];
  /** The links that were up, and go down. */
  links: number[];
  /** The router that fails, if one does. */
  node?: number;
}

/** Every single failure of the given sets. What is down already cannot fail. */
export function singleFailures(state: NetworkState, sets: readonly FailureSet[]): Failure[] {
  const { network } = state;
  const { links, nodes } = network.scenario;
  const live = (all: readonly number[]): number[] => all.filter((link) => state.linkUp(link));
  const failures: Failure[] = [];
  if (sets.includes('links')) {
    for (const link of live([...links.keys()])) {
      const { id } = links[link];
      const actions: Action[] = [{ type: 'link-down', link: id }];
      failures.push({ kind: 'link', id, name: network.linkName(link), actions, links: [link] });
    }
  }
  if (sets.includes('nodes')) {
    for (const [node, { id }] of nodes.entries()) {
      if (!state.nodeUp[node]) continue;
      const own = live(Array.from(network.dirsFrom(node), (dir) => linkOf(dir)));
      const actions: Action[] = [{ type: 'node-down', node: id }];
      failures.push({ kind: 'node', id, name: network.nodeName(node), actions, links: own, node });
    }
  }
  if (sets.includes('groups')) {
    for (const [id, members] of network.riskGroups) {
      if (live(members).length === 0) continue;
      const actions: Action[] = [{ type: 'risk-group-down', group: id }];
      failures.push({ kind: 'group', id, name: id, actions, links: live(members) });
    }
  }
  return failures;
}

export function pairOf(first: Failure, second: Failure): Failure {
  return {
    kind: 'pair',
    id: `${first.id}+${second.id}`,
    name: `${first.name} and ${second.name}`,
    actions: [...first.actions, ...second.actions],
    links: [...first.links, ...second.links],
  };
}

/** A failure as routing sees it. */
export function outageOf({ links }: Failure): MetricUpdate {
  const outage = new Map<number, number>();
  for (const link of links) outage.set(forwardDir(link), Infinity).set(backwardDir(link), Infinity);
  return outage;
}

/**
 * The routers that a failure separates from the rest. Where it splits a connected part of the
 * network, the piece with the most routers counts as the rest.
 */
export function cutOffBy(state: NetworkState, failure: Failure): number[] {
  const { network } = state;
  const { tail, head, outStart, outDirs } = network;
  const down = state.downCauses.slice();
  for (const link of failure.links) down[link] = 1;
  const reached = new Uint8Array(network.nodeCount);
  const pieces: number[][] = [];
  for (const end of failure.links.flatMap((link) => [
    tail[forwardDir(link)],
    head[forwardDir(link)],
  ])) {
    if (end === failure.node || reached[end]) continue;
    const piece = [end];
    reached[end] = 1;
    for (let index = 0; index < piece.length; index++) {
      for (let port = outStart[piece[index]]; port < outStart[piece[index] + 1]; port++) {
        const dir = outDirs[port];
        if (reached[head[dir]] || down[linkOf(dir)]) continue;
        reached[head[dir]] = 1;
        piece.push(head[dir]);
      }
    }
    pieces.push(piece);
  }
  if (pieces.length < 2) return [];
  const partOf = state.components();
  const kept = new Set<number>();
  const cutOff: number[] = [];
  for (const piece of pieces.sort((a, b) => b.length - a.length)) {
    if (kept.has(partOf[piece[0]])) cutOff.push(...piece);
    kept.add(partOf[piece[0]]);
  }
  return cutOff.sort((a, b) => a - b);
}
