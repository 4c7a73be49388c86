// What an inspection adds to the map: the paths of some traffic, and where routing is losing it.
import type { Trouble } from '../../src-main/analysis/inspect/inspect.ts';
import type { Trace } from '../../src-main/analysis/inspect/trace.ts';
import type { Network } from '../../src-main/model/network.ts';
import type { MapMark, MapPaths } from '../map/types.ts';

/** A smaller share would be labelled 0%. */
const LEAST_SPLIT = 0.005;
const MOST_MARKS = 40;

export function tracePaths({ hops, from, to }: Trace): MapPaths {
  const used = hops.filter(({ split }) => split >= LEAST_SPLIT);
  return {
    shares: new Map(used.map(({ dir, fraction }) => [dir, fraction])),
    splits: new Map(
      used.flatMap(({ dir, split }) => (split <= 1 - LEAST_SPLIT ? [[dir, split]] : [])),
    ),
    source: from,
    destination: to,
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
  ].slice(0, MOST_MARKS);
}
