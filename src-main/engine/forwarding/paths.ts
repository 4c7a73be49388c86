import type { Dir } from '../../graph/direction.ts';
import { edgesByVertex, type FlowGraph, type LinkEffects } from './flow-graph.ts';

const MAX_STEPS = 3000;

export interface TracedPath {
  dirs: Dir[];
  fraction: number;
  delaySeconds: number;
  fate: 'delivered' | 'noRoute' | 'deadLink' | 'loop';
}

/** Traffic that has come by the same directions, and is at one vertex. */
interface Walk {
  vertices: number[];
  fraction: number;
  /** The fraction times its mean delay. */
  delay: number;
}

/** All that has come by the same directions. Lanes and hashed flows put it at several vertices. */
interface Branch {
  dirs: Dir[];
  walks: Walk[];
  fraction: number;
}

const sumOf = (walks: readonly Walk[], field: 'fraction' | 'delay'): number =>
  walks.reduce((sum, walk) => sum + walk[field], 0);
const endOf = ({ vertices }: Walk): number => vertices[vertices.length - 1];

/** A best-first search, since the number of paths can be exponential in their length. */
export function busiestPaths(
  graph: FlowGraph,
  links: LinkEffects,
  totalBps: number,
  most: number,
): TracedPath[] {
  const edgesFrom = edgesByVertex(graph);
  const fateOf = (dirs: Dir[], walk: Walk): TracedPath['fate'] | undefined => {
    const vertex = endOf(walk);
    if (dirs.some((dir) => !links.up[dir])) return 'deadLink';
    if (graph.sinks.includes(vertex)) return 'delivered';
    if (walk.vertices.indexOf(vertex) < walk.vertices.length - 1) return 'loop';
    return edgesFrom[vertex].length === 0 ? 'noRoute' : undefined;
  };
  const onward = (dirs: Dir[], walks: Walk[]): Branch[] => {
    const hops = walks.flatMap((walk) => edgesFrom[endOf(walk)].map((edge) => ({ walk, edge })));
    return Array.from(
      Map.groupBy(hops, ({ edge }) => graph.dir[edge]),
      ([dir, taken]) =>
        branchOf(
          [...dirs, dir],
          taken.map(({ walk: { vertices, fraction, delay }, edge }) => ({
            vertices: [...vertices, graph.to[edge]],
            fraction: fraction * graph.share[edge],
            delay: (delay + fraction * links.hopSeconds[graph.lane[edge]]) * graph.share[edge],
          })),
        ),
    );
  };

  const starts = graph.sourceBps.flatMap((bps, vertex) =>
    bps > 0 ? { vertices: [vertex], fraction: bps / totalBps, delay: 0 } : [],
  );
  const open = [branchOf([], starts)];
  const paths: TracedPath[] = [];
  for (let steps = 0; paths.length < most && steps < MAX_STEPS; steps++) {
    const branch = open.sort((a, b) => a.fraction - b.fraction).pop();
    if (!branch) break;
    const { dirs } = branch;
    for (const [fate, walks] of Map.groupBy(branch.walks, (walk) => fateOf(dirs, walk))) {
      const fraction = sumOf(walks, 'fraction');
      if (!fate) open.push(...onward(dirs, walks));
      else if (fraction > 0)
        paths.push({ dirs, fraction, delaySeconds: sumOf(walks, 'delay') / fraction, fate });
    }
  }
  return paths.sort((a, b) => b.fraction - a.fraction).slice(0, most);
}

function branchOf(dirs: Dir[], walks: Walk[]): Branch {
  const merged = Array.from(Map.groupBy(walks, endOf).values(), (alike) => ({
    vertices: alike[0].vertices,
    fraction: sumOf(alike, 'fraction'),
    delay: sumOf(alike, 'delay'),
  }));
  return { dirs, walks: merged, fraction: sumOf(merged, 'fraction') };
}
