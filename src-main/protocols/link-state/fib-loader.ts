import type { RouterContext } from '../../router/protocol.ts';

/** The time to load a table, as a multiple of the mean. */
export const FIB_SPREAD = { min: 0.5, max: 1.5 };

/** The tables on their way into the forwarding hardware. Each sets a `fib` timer, with its number as key. */
export class FibLoader<Table> {
  /** When the latest table has been, or will be, loaded. */
  loadedAt = -Infinity;

  private readonly context: RouterContext<unknown>;
  private readonly loading = new Map<number, Table>();
  private tablesGiven = 0;
  private tablesLoaded = 0;

  constructor(context: RouterContext<unknown>) {
    this.context = context;
  }

  /** Loads a table, in about `meanSeconds`. */
  load(table: Table, meanSeconds: number): void {
    const { context } = this;
    const seconds = meanSeconds * context.random.between(FIB_SPREAD.min, FIB_SPREAD.max);
    this.loadedAt = context.now + seconds;
    this.loading.set(++this.tablesGiven, table);
    context.after(seconds, 'fib', this.tablesGiven);
  }

  /** The table whose timer has fired, unless a later one has overtaken it. */
  loaded(key: number): Table | undefined {
    const table = this.loading.get(key);
    this.loading.delete(key);
    if (key < this.tablesLoaded) return undefined;
    this.tablesLoaded = key;
    return table;
  }
}
