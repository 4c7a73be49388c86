/**
 * The traffic for one destination, on an acyclic set of directions that gives every router with a
 * path at least one way out (Dial, "A path-based user-equilibrium traffic assignment algorithm that
 * obviates path storage and enumeration").
 *
 * The edges fill slots 0 to `size`. Those that leave one router are adjacent, and come after every
 * edge that enters it.
 */
export class Bush {
  readonly destination: number;
  /** What each router sends to the destination. */
  readonly demandBps: Float64Array;
  /** By direction: 1 where this destination's traffic may go. */
  usable: Uint8Array;

  size = 0;
  dirs: Int32Array = new Int32Array(0);
  flowBps: Float64Array = new Float64Array(0);

  constructor(destination: number, nodeCount: number, usable: Uint8Array) {
    this.destination = destination;
    this.demandBps = new Float64Array(nodeCount);
    this.usable = usable;
  }

  /** Makes room for `size` edges, whose slots the caller then fills. */
  resize(size: number): void {
    this.size = size;
    if (size <= this.dirs.length) return;
    this.dirs = new Int32Array(size + (size >> 2));
    this.flowBps = new Float64Array(this.dirs.length);
  }

  addTo(loadBps: Float64Array): void {
    const { dirs, flowBps, size } = this;
    for (let slot = 0; slot < size; slot++) loadBps[dirs[slot]] += flowBps[slot];
  }

  copy(): Bush {
    const copy = new Bush(this.destination, this.demandBps.length, this.usable);
    copy.demandBps.set(this.demandBps);
    copy.size = this.size;
    copy.dirs = this.dirs.slice();
    copy.flowBps = this.flowBps.slice();
    return copy;
  }
}
