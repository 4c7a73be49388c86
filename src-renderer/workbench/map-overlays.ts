// What an inspection adds to the map: the paths of some traffic, and where routing is losing it.
import type { Trouble } from '../../src-main/analysis/inspect/inspect.ts';
import type { Trace } from '../../src-main/analysis/inspect/trace.ts';
import { NetworkState } from '../../src-main/graph/network-state.ts';
import type { Network } from '../../src-main/graph/network.ts';
import type { MapMark, MapPaths } from '../map/types.ts';

/** A smaller share would be labelled 0%. */
const MIN_SPLIT = 0.005;
const MAX_MARKS = 40;

export function tracePaths({ hops, sources, to, deliveredAt }: Trace): MapPaths {
  const used = hops.filter(({ split }) => split >= MIN_SPLIT);
  return {
    shares: new Map(used.map(({ dir, fraction }) => [dir, fraction])),
    splits: new Map(
      used.flatMap(({ dir, split }) => (split <= 1 - MIN_SPLIT ? [[dir, split]] : [])),
    ),
    source: sources,
    destination: deliveredAt.length > 0 ? deliveredAt.map(({ node }) => node) : to,
  };
}

export function traceTrouble({ hops, inLoop, blackHoles }: Trace): Trouble {
  return { inLoop, blackHoles, deadDirs: hops.filter(({ dead }) => dead).map(({ dir }) => dir) };
}

export function troubleMarks(
  network: Network,
  { inLoop, blackHoles, deadDirs }: Trouble,
): MapMark[] {
  const feeding = new Set(deadDirs.map((dir) => network.tail[dir]));
  return [
    ...inLoop.map((node): MapMark => ({ node, kind: 'loop', text: 'Loop' })),
    ...Array.from(feeding, (node): MapMark => ({ node, kind: 'blackHole', text: 'Black hole' })),
    ...blackHoles.map((node): MapMark => ({ node, kind: 'blackHole', text: 'No route' })),
  ].slice(0, MAX_MARKS);
}

/** The live routers that failures have parted from most of those that they were built to reach. */
export function cutOffMarks(state: NetworkState): MapMark[] {
  const now = state.components();
  const alive = [...now.keys()].filter((node) => now[node] >= 0);
  if (alive.every((node) => now[node] === now[alive[0]])) return [];
  const built = new NetworkState(state.network).components();
  return [...Map.groupBy(alive, (node) => built[node]).values()]
    .flatMap((nodes) =>
      [...Map.groupBy(nodes, (node) => now[node]).values()]
        .sort((a, b) => b.length - a.length)
        .slice(1)
        .flat(),
    )
    .slice(0, MAX_MARKS)
    .map((node) => ({ node, kind: 'warning', text: 'Cut off' }));
}
