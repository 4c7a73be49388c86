// The single path protocol (Cobb and Gouda, section 3).
import type { Section } from '../../router/labelled.ts';
import { UNREACHABLE } from './distance.ts';
import { distancesSection, neighborsSection, neighborsText } from './inspect.ts';
import type { VectorSettings } from './settings.ts';
import { VectorRouter } from './vector-router.ts';

const NONE = -1;

export class SinglePathRouter extends VectorRouter<VectorSettings> {
  /** par, as a port, by destination. */
  readonly parent = new Int32Array(this.context.nodeCount).fill(NONE);
  private readonly weights = new Float64Array(this.context.ports.length);

  isParent(port: number, destination: number): boolean {
    return this.parent[destination] === port;
  }

  inspect(): Section[] {
    const nextHop = (destination: number): string =>
      neighborsText(this, (port) => this.isParent(port, destination));
    return [neighborsSection(this), distancesSection(this, [{ label: 'Next hop', cell: nextHop }])];
  }

  /** The parent is kept unless another neighbour is strictly nearer. */
  protected chooseNextHops(destination: number): boolean {
    const { context, weights } = this;
    const distance = this.distance[destination];
    const before = this.parent[destination];
    const best = (port: number): boolean =>
      distance < UNREACHABLE && this.through(port, destination) === distance;
    const parent =
      before !== NONE && best(before)
        ? before
        : context.ports.findIndex(({ index }) => best(index));
    this.parent[destination] = parent;
    weights.fill(0);
    if (parent !== NONE) weights[parent] = 1;
    context.setRoute(destination, weights);
    return parent !== before;
  }
}
