/** The priority queue of Dijkstra's algorithm: nodes ordered by a key that can only be lowered. */
export class NodeHeap {
  size = 0;
  private readonly nodes: Int32Array;
  private readonly keys: Float64Array;
  /** Each node's place in the heap, or -1. */
  private readonly place: Int32Array;

  constructor(nodeCount: number) {
    this.nodes = new Int32Array(nodeCount);
    this.keys = new Float64Array(nodeCount);
    this.place = new Int32Array(nodeCount).fill(-1);
  }

  /** Adds a node, or lowers the key of one that is already waiting. */
  offer(node: number, key: number): void {
    const { nodes, keys, place } = this;
    let at = place[node] < 0 ? this.size++ : place[node];
    while (at > 0) {
      const parent = (at - 1) >> 1;
      if (keys[parent] <= key) break;
      keys[at] = keys[parent];
      place[(nodes[at] = nodes[parent])] = at;
      at = parent;
    }
    keys[at] = key;
    place[(nodes[at] = node)] = at;
  }

  /** Removes and returns the node with the smallest key. */
  take(): number {
    const { nodes, keys, place } = this;
    const first = nodes[0];
    const size = --this.size;
    const node = nodes[size];
    const key = keys[size];
    let at = 0;
    for (let next = 1; next < size; next = 2 * at + 1) {
      if (next + 1 < size && keys[next + 1] < keys[next]) next++;
      if (keys[next] >= key) break;
      keys[at] = keys[next];
      place[(nodes[at] = nodes[next])] = at;
      at = next;
    }
    keys[at] = key;
    place[(nodes[at] = node)] = at;
    place[first] = -1;
    return first;
  }
}

/** Metrics may be decimals, and sums of decimals that should tie differ in their last bits. */
export function sameDistance(a: number, b: number): boolean {
  return Math.abs(a - b) <= 1e-13 * Math.min(a, b);
}
