/** How a router divides one destination's traffic. It is replaced, and never changed. */
export interface Split {
  /** φ, by port. */
  readonly shares: readonly number[];
  /** The ports with a share. */
  readonly nextHops: readonly number[];
}

/** Makes one router's splits. Most routes have a single next hop, and those on a port share one. */
export class Splits {
  /** No next hop. */
  readonly none: Split;

  /** By port. */
  private readonly single: (Split | undefined)[];

  constructor(portCount: number) {
    this.none = { shares: Array.from({ length: portCount }, () => 0), nextHops: [] };
    this.single = this.none.shares.map(() => undefined);
  }

  only(port: number): Split {
    return (this.single[port] ??= { shares: this.none.shares.with(port, 1), nextHops: [port] });
  }

  /** In proportion to the weights. It keeps the list of next hops from `before` if that still holds. */
  weighted(weights: readonly number[], before: Split): Split {
    const used: number[] = [];
    let total = 0;
    for (let port = 0; port < weights.length; port++) {
      if (weights[port] > 0) used.push(port);
      total += weights[port];
    }
    if (used.length < 2) return used.length === 0 ? this.none : this.only(used[0]);
    const { nextHops } = before;
    const same = used.length === nextHops.length && used.every((port, at) => port === nextHops[at]);
    // The copy has no spare room, which counts when there is one for each pair of routers.
    return {
      shares: weights.map((weight) => weight / total),
      nextHops: same ? nextHops : used.slice(),
    };
  }
}
