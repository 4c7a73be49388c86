// When a router may give up an alternate for its new primary next hop (RFC 5286, section 4.1).
import type { Topology } from './database.ts';
import { isLoopFreeTo, nextHopsTo, type Routes } from './routes.ts';

/**
 * Keeps repaired traffic where it is known not to loop, while the neighbour that will take it over
 * may still be sending it back. Of the section's three endings, `review` sees to (a), a primary that
 * was loop-free all along, and (c), an unrelated change. The FIB's timer is (b).
 */
export class HoldDown {
  /** By destination: the ports that are used in place of the new primaries. */
  readonly ports: Map<number, readonly number[]>;

  /** The table from before the failure. */
  private readonly before: Routes;
  private readonly lostNeighbors: ReadonlySet<number>;

  constructor(before: Routes, lostNeighbors: Set<number>, repairs: Map<number, readonly number[]>) {
    this.before = before;
    this.lostNeighbors = lostNeighbors;
    this.ports = repairs;
  }

  /** Lets go of whatever a new table makes it needless, or unsafe, to hold. */
  review(routes: Routes): void {
    const { before, ports } = this;
    const unrelated = routes.areas.some(({ area, protection: now }) => {
      const was = before.areas.find((each) => each.area === area)?.protection;
      return !was || !now || this.hasUnrelatedChange(was.topology, now.topology);
    });
    if (unrelated) return ports.clear();
    for (const [destination, held] of ports) {
      const primaries = nextHopsTo(routes, destination);
      const safe = primaries.filter((port) => isLoopFreeTo(before, port, destination));
      // An alternate that protects only the link may turn back here once the router behind it is gone.
      const kept =
        safe.length > 0 ? safe : held.filter((port) => isLoopFreeTo(routes, port, destination));
      if (safe.length === primaries.length || kept.length === 0) ports.delete(destination);
      else ports.set(destination, kept);
    }
  }

  /** A cut link cannot be told from a dead router, so any link of a lost neighbour may go too. */
  private hasUnrelatedChange(was: Topology, now: Topology): boolean {
    const { lostNeighbors } = this;
    return now.some((lsa, origin) => {
      const old = was[origin];
      if (lsa === old || !lsa) return false;
      if (!old) return true;
      const withdrawn = [...old.links].filter(([key]) => !lsa.links.has(key));
      return (
        withdrawn.some(
          ([, { neighbor }]) => !lostNeighbors.has(neighbor) && !lostNeighbors.has(origin),
        ) ||
        [...lsa.links].some(([key, { metric, maxMetric }]) => {
          const earlier = old.links.get(key);
          return earlier?.metric !== metric || earlier.maxMetric !== maxMetric;
        })
      );
    });
  }
}
