// What the workbench works out from a source's counters.
import { bothDirs, linkOf, type Dir } from '../../src-main/graph/direction.ts';
import type { WorkbenchSource } from './source.ts';

/** Less than this would be written as 0.0%. */
export const MIN_DISCARDS = 0.0005;

export const DOCUMENTED_METRIC =
  'From the network’s records and your own changes. “show interfaces” gives the metric in force.';

export function utilization({ state, loadBps }: WorkbenchSource, dir: Dir): number {
  return state.linkUp(linkOf(dir)) ? loadBps[dir] / state.capacityBps[dir] : 0;
}

export function worstDiscards(source: WorkbenchSource, link: number): number {
  return Math.max(...bothDirs(link).map((dir) => source.discardShare?.(dir) ?? 0));
}

/** The directions on which a router can send. */
export function upDirs({ network, state }: WorkbenchSource, node: number): Dir[] {
  return [...network.dirsFrom(node)].filter((dir) => state.linkUp(linkOf(dir)));
}
