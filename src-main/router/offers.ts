import { UNROUTED, type Detour, type PinnedRoute } from './routes.ts';

/** The routes that one protocol offers to one router's table. */
export class Offers {
  readonly preference: number;
  /** By demand that starts here. */
  readonly paths = new Map<number, PinnedRoute>();

  private readonly ports: number;
  /** A row for each destination router, with a column for each port. Made when first written. */
  private weights = new Float64Array(0);
  private detourWeights = new Float64Array(0);
  private spends = new Float64Array(0);
  private readonly cells: number;

  constructor(preference: number, nodeCount: number, ports: number) {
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
    const row = (cells: Float64Array): Float64Array =>
      cells.subarray(destination * this.ports, (destination + 1) * this.ports);
    const weights = row(this.weights);
    if (!weights.some((weight) => weight > 0)) return undefined;
    if (this.spends.length === 0) return { weights };
    return { weights, detour: { weights: row(this.detourWeights), spends: row(this.spends) } };
  }

  withdrawAll(): void {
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
