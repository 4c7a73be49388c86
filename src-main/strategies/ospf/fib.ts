import type { RouterContext } from '../../engine/strategy.ts';
import type { Routes } from './routes.ts';
import { NO_PORTS } from './spf.ts';

/** The forwarding hardware, which lags behind the routing table. */
export class Fib {
  /** The table last loaded. */
  routes: Routes | undefined;
  /** When the latest table has been, or will be, loaded. */
  loadedAt = -Infinity;

  private readonly context: RouterContext<unknown>;
  private readonly adjacent: (port: number) => boolean;
  /** The ports pruned since the table was loaded. */
  private readonly pruned = new Set<number>();
  private tablesGiven = 0;
  private tablesLoaded = 0;

  constructor(context: RouterContext<unknown>, adjacent: (port: number) => boolean) {
    this.context = context;
    this.adjacent = adjacent;
  }

  /** Loads a table, in half to one and a half times `meanSeconds`. */
  load(routes: Routes, meanSeconds: number): void {
    const { context } = this;
    const seconds = meanSeconds * context.random.between(0.5, 1.5);
    const table = ++this.tablesGiven;
    this.loadedAt = context.now + seconds;
    context.after(seconds, () => {
      if (table < this.tablesLoaded) return;
      this.tablesLoaded = table;
      this.routes = routes;
      this.pruned.clear();
      for (const { index } of context.ports) if (!this.adjacent(index)) this.pruned.add(index);
      this.write();
    });
  }

  /** Stops using a port at once. Says how many destinations that moves onto an alternate. */
  prune(port: number): number {
    const before = this.repairs();
    this.pruned.add(port);
    this.write();
    return Math.max(0, this.repairs() - before);
  }

  /** The ports that a destination's traffic takes. */
  portsTo(destination: number): readonly number[] {
    if (!this.routes) return NO_PORTS;
    const primaries = this.routes.nextHops[destination];
    if (this.pruned.size === 0) return primaries;
    const left = primaries.filter((port) => !this.pruned.has(port));
    const alternate = this.routes.alternates[destination];
    return left.length > 0 || !alternate || this.pruned.has(alternate.port)
      ? left
      : [alternate.port];
  }

  private repairs(): number {
    const alternates = this.routes?.alternates ?? [];
    return alternates.filter((each, node) => each && this.portsTo(node)[0] === each.port).length;
  }

  private write(): void {
    const { context } = this;
    const weights = new Float64Array(context.ports.length);
    for (let destination = 0; destination < context.nodeCount; destination++) {
      const ports = this.portsTo(destination);
      for (const port of ports) weights[port] = 1;
      context.setRoute(destination, weights);
      for (const port of ports) weights[port] = 0;
    }
  }
}
