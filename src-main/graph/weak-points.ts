export interface WeakPoints {
  /** The nodes whose loss would split their part of the network. */
  nodes: number[];
  /** The edges whose loss would. */
  edges: number[];
}

/** Articulation points and bridges, by Hopcroft and Tarjan's depth-first search. */
export function weakPoints(
  nodeCount: number,
  edges: readonly (readonly [number, number])[],
): WeakPoints {
  const edgesAt = Array.from({ length: nodeCount }, (): number[] => []);
  edges.forEach((ends, edge) => ends.forEach((end) => edgesAt[end].push(edge)));
  const depth = new Int32Array(nodeCount).fill(-1);
  const nodes = new Set<number>();
  const bridges: number[] = [];

  /** Returns the least depth that the subtree under `node` reaches by some other edge. */
  const visit = (node: number, cameBy: number, level: number): number => {
    let lowest = (depth[node] = level);
    let children = 0;
    for (const edge of edgesAt[node]) {
      if (edge === cameBy) continue;
      const other = edges[edge][0] + edges[edge][1] - node;
      if (depth[other] >= 0) {
        lowest = Math.min(lowest, depth[other]);
        continue;
      }
      const reach = visit(other, edge, level + 1);
      lowest = Math.min(lowest, reach);
      children++;
      if (reach > level) bridges.push(edge);
      if (level === 0 ? children > 1 : reach >= level) nodes.add(node);
    }
    return lowest;
  };
  for (let root = 0; root < nodeCount; root++) if (depth[root] < 0) visit(root, -1, 0);
  return { nodes: [...nodes], edges: bridges.sort((a, b) => a - b) };
}
