import type { RouterContext } from '../../router/protocol.ts';
import type { PrefixRoute } from '../../router/routes.ts';
import { FibLoader } from '../link-state/fib-loader.ts';
import { PrefixOffers } from '../link-state/prefix-offers.ts';

export type FibTable =
  | { readonly byPrefix: readonly (PrefixRoute | undefined)[] }
  | { readonly byRouter: readonly (readonly number[])[] };

/** The forwarding hardware, which lags behind SPF, but stops using a lost neighbour at once. */
export class Fib {
  readonly loader: FibLoader<FibTable>;

  private readonly context: RouterContext<unknown>;
  private readonly offers: PrefixOffers;
  private table: FibTable | undefined;
  /** The ports that have had an adjacency ever since that table was loaded. */
  private usable = new Set<number>();

  constructor(context: RouterContext<unknown>) {
    this.context = context;
    this.loader = new FibLoader(context);
    this.offers = new PrefixOffers(context);
  }

  loaded(key: number, adjacentPorts: readonly number[]): void {
    const table = this.loader.loaded(key);
    if (!table) return;
    this.table = table;
    this.usable = new Set(adjacentPorts);
    this.write();
  }

  prune(port: number): void {
    if (this.usable.delete(port)) this.write();
  }

  private write(): void {
    const { context, table, usable } = this;
    if (!table) return;
    const isUsable = (port: number): boolean => usable.has(port);
    if ('byPrefix' in table) {
      const portsOf = (ports: readonly number[]): readonly number[] =>
        ports.every(isUsable) ? ports : ports.filter(isUsable);
      return this.offers.write(table.byPrefix, portsOf);
    }
    const weights = new Float64Array(context.ports.length);
    table.byRouter.forEach((ports, destination) => {
      for (const port of ports) weights[port] = Number(isUsable(port));
      context.setRoute(destination, weights);
      for (const port of ports) weights[port] = 0;
    });
  }
}
