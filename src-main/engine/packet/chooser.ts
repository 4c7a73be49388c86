import type { Dir } from '../../graph/direction.ts';
import { Random } from '../../model/random.ts';
import type { PinnedRoute, Tunnel } from '../../router/routes.ts';
import type { Hashing } from '../equipment/hashing.ts';

/**
 * Chooses among ways that each have a share: by a fresh draw, or by the hash of the packet's flow. One
 * hash makes all of a router's choices for a packet, so that it takes the way that fluid traffic does.
 */
export class Chooser {
  private readonly random: Random;
  private readonly hashing: Hashing | undefined;
  private hashed = NaN;

  constructor(seed: number, hashing: Hashing | undefined) {
    this.random = new Random(seed, 'packets/choices');
    this.hashing = hashing;
  }

  /** The key of the flow of a demand's next packet. */
  flowOf(demand: number): number {
    return this.hashing?.draw(demand, this.random) ?? 0;
  }

  /** The choices that follow are this router's, for this flow. */
  begin(flow: number, node: number, choice: number): void {
    if (this.hashing) this.hashed = this.hashing.mark(flow, node, choice);
  }

  /** A number between 0 and 1. */
  mark(): number {
    return this.hashing ? this.hashed : this.random.next();
  }

  /** Undefined for the part of the traffic that has no path. */
  path({ paths, unrouted }: PinnedRoute, activity: number): readonly Dir[] | undefined {
    let mark = this.mark() * activity;
    if (this.hashing && (mark -= unrouted) < 0) return undefined;
    for (const { dirs, weight } of paths) {
      mark -= weight;
      if (mark < 0) return dirs;
    }
    return undefined;
  }

  /** The router at which the chosen tunnel ends. */
  tunnel(tunnels: readonly Tunnel[]): number {
    if (tunnels.length === 1) return tunnels[0].to;
    let mark = this.mark();
    const { to, share } = tunnels.find((each) => (mark -= each.share) < 0) ?? tunnels[0];
    this.hashed = (mark + share) / share;
    return to;
  }
}
