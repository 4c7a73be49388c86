import type { PrefixId } from './prefixes.ts';
import { UNROUTED, type Detour, type PinnedRoute, type PrefixRoute } from './routes.ts';

/** What a table knows of a protocol. */
export interface Offeror {
  readonly source: string;
  /** Of its routes to routers. A route to a prefix has its own. */
  readonly preference: number;
  /** True if traffic that its routes take to a router is not looked up again until it is there. */
  readonly tunnelling: boolean;
}

/** The routes that one protocol offers to one router's table. */
export class Offers implements Offeror {
  readonly source: string;
  readonly preference: number;
  readonly tunnelling: boolean;
  /** By demand that starts here. */
  readonly paths = new Map<number, PinnedRoute>();

  private readonly ports: number;
  /** A row for each destination router, with a column for each port. Made when first written. */
  private weights = new Float64Array(0);
  private detourWeights = new Float64Array(0);
  private spends = new Float64Array(0);
  private readonly cells: number;
  private readonly byPrefix: (PrefixRoute | undefined)[] = [];

  constructor({ source, preference, tunnelling }: Offeror, nodeCount: number, ports: number) {
    this.source = source;
    this.tunnelling = tunnelling;
    this.preference = preference;
    this.ports = ports;
    this.cells = nodeCount * ports;
  }

  /** False if that is what was on offer already. */
  set(destination: number, weights: ArrayLike<number>, detour?: Detour): boolean {
    if (this.weights.length < this.cells) this.weights = new Float64Array(this.cells);
    if (detour && this.spends.length < this.cells) {
      this.detourWeights = this.weights.slice();
      this.spends = new Float64Array(this.cells);
    }
    const changed = this.write(this.weights, destination, weights);
    if (this.spends.length === 0) return changed;
    const detourChanged = this.write(this.detourWeights, destination, detour?.weights ?? weights);
    return this.write(this.spends, destination, detour?.spends ?? []) || detourChanged || changed;
  }

  /** Undefined if there is no route. The arrays are views, which the next offer changes. */
  get(destination: number): { weights: Float64Array; detour?: Detour } | undefined {
    if (this.weights.length === 0) return undefined;
    const row = (cells: Float64Array): Float64Array =>
      cells.subarray(destination * this.ports, (destination + 1) * this.ports);
    const weights = row(this.weights);
    if (!weights.some((weight) => weight > 0)) return undefined;
    if (this.spends.length === 0) return { weights };
    return { weights, detour: { weights: row(this.detourWeights), spends: row(this.spends) } };
  }

  /** The ports that its route to a router uses, in a form that can be compared. */
  nextHopsTo(destination: number): string {
    return this.get(destination)?.weights.map(Math.sign).join('') ?? '';
  }

  setPrefix(id: PrefixId, route: PrefixRoute | undefined): boolean {
    if (this.toPrefix(id) === route) return false;
    // An array with a wide gap in it would become a dictionary.
    while (this.byPrefix.length < id) this.byPrefix.push(undefined);
    this.byPrefix[id] = route;
    return true;
  }

  toPrefix(id: PrefixId): PrefixRoute | undefined {
    return id < this.byPrefix.length ? this.byPrefix[id] : undefined;
  }

  withdrawAll(): void {
    this.byPrefix.length = 0;
    for (const cells of [this.weights, this.detourWeights, this.spends]) cells.fill(0);
    for (const demand of this.paths.keys()) this.paths.set(demand, UNROUTED);
  }

  private write(cells: Float64Array, destination: number, row: ArrayLike<number>): boolean {
    const { ports } = this;
    let changed = row.length > ports;
    for (let port = 0, cell = destination * ports; port < ports; port++, cell++) {
      const weight = port < row.length ? row[port] : 0;
      if (cells[cell] === weight) continue;
      cells[cell] = weight;
      changed = true;
    }
    return changed;
  }
}
