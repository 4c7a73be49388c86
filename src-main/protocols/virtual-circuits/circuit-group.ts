import type { PinnedRoute } from '../../router/routes.ts';
import type { Dir } from '../../graph/direction.ts';
import type { CountSampler } from './count-sampler.ts';
import type { Topology } from './topology.ts';

/** A stream with this many paths in use takes on no other until one has emptied. */
const MAX_PATHS = 32;
/** Fluid circuits never quite all close. A path that is left with this part of them is empty. */
const EMPTY_FRACTION = 1e-4;

export interface Path {
  readonly dirs: readonly Dir[];
  /** N_p. Not a whole number when circuits are fluid. */
  circuits: number;
  /** N*_p, the desired number. Only gradient projection sets one. */
  target: number;
}

/** The circuits of one stream, as its origin keeps them: a count for each path. */
export class CircuitGroup {
  readonly stream: number;
  readonly destination: number;
  readonly meanCount: number;
  /** Absent when circuits are fluid. */
  readonly sampler: CountSampler | undefined;
  /** P_w. The shortest at the last update comes first, and so wins ties. */
  paths: Path[] = [];
  /** Open circuits that have no path. */
  waiting = 0;

  constructor(stream: number, destination: number, meanCount: number, sampler?: CountSampler) {
    this.stream = stream;
    this.destination = destination;
    this.meanCount = meanCount;
    this.sampler = sampler;
  }

  /** N_w, less those that wait. */
  get circuits(): number {
    let circuits = 0;
    for (const path of this.paths) circuits += path.circuits;
    return circuits;
  }

  route(rerouted: boolean): PinnedRoute {
    const { meanCount } = this;
    const paths = this.paths.map(({ dirs, circuits }) => ({ dirs, weight: circuits / meanCount }));
    return { paths, unrouted: this.waiting / meanCount, rerouted };
  }

  /** Any open circuit is as likely as another to be among those that close. */
  close(count: number): void {
    if (this.paths.length === 0) {
      this.waiting = Math.max(0, this.waiting - count);
      return;
    }
    let [all, left] = [this.circuits, count];
    const kept = all > count ? 1 - count / all : 0;
    for (const path of this.paths) {
      if (!this.sampler) {
        path.circuits *= kept;
        continue;
      }
      const closed = this.sampler.hypergeometric(all, path.circuits, left);
      all -= path.circuits;
      left -= closed;
      path.circuits -= closed;
    }
  }

  /** Puts the shortest path first, adding it if it is new, and drops the paths that have emptied. */
  adoptShortest(topology: Topology): void {
    const negligible = this.sampler ? 0 : EMPTY_FRACTION * this.meanCount;
    const empty = (path: Path): boolean => path.circuits <= negligible && path.target <= negligible;
    let shortest = this.paths.find((path) => topology.isShortest(path.dirs));
    if (!shortest && this.paths.length >= MAX_PATHS && !this.paths.some(empty)) {
      shortest = this.paths.reduce((best, path) =>
        topology.lengthOf(path.dirs) < topology.lengthOf(best.dirs) ? path : best,
      );
    }
    shortest ??= { dirs: topology.shortestPath(this.destination), circuits: 0, target: 0 };
    const paths = [shortest];
    for (const path of this.paths) {
      if (path === shortest) continue;
      if (empty(path)) shortest.circuits += path.circuits;
      else paths.push(path);
    }
    this.paths = paths;
  }

  /**
   * Moves the circuits that a failure or a drain has hit to the shortest path (section 7.5.2).
   * `shrunk` gives the part of its capacity that a direction has kept, where it has lost some; as
   * large a part of its circuits stay. True if any circuit has gained, lost or changed its path.
   */
  repair(topology: Topology, shrunk: ReadonlyMap<number, number>): boolean {
    const waited = this.waiting;
    let moving = 0;
    let target = 0;
    const allowed = this.paths.filter((path) => {
      const allows = topology.allows(path.dirs, this.destination);
      let kept = Number(allows);
      if (shrunk.size > 0) for (const dir of path.dirs) kept = Math.min(kept, shrunk.get(dir) ?? 1);
      const staying = this.sampler ? Math.round(path.circuits * kept) : path.circuits * kept;
      moving += path.circuits - staying;
      target += path.target * (1 - kept);
      path.circuits = staying;
      path.target *= kept;
      return allows;
    });
    if (allowed.length === this.paths.length && moving === 0 && this.circuits > 0) return false;
    this.paths = allowed;
    if (!topology.reaches(this.destination)) {
      this.waiting += moving;
      return moving > 0;
    }
    this.adoptShortest(topology);
    this.paths[0].circuits += waited + moving;
    this.paths[0].target += target;
    this.waiting = 0;
    return waited + moving > 0;
  }
}
