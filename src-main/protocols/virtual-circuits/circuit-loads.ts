import type { Dir } from '../../graph/direction.ts';
import type { World } from '../../router/protocol.ts';

/** Two readings of a load at rest hardly ever differ by more standard deviations than this. */
const NOISE_DEVIATIONS = 5;

interface Sums {
  /** The world's count of route changes when these were added up. */
  readonly routeChanges: number;
  /** By direction. */
  readonly loadBps: Float64Array;
  readonly noiseBps: Float64Array;
}

/** What the circuits set up through each direction add up to. It is worked out only when asked for. */
export class CircuitLoads {
  private readonly world: World;
  private readonly meanCount: Float64Array;
  private sums: Sums | undefined;

  constructor(world: World, meanCount: Float64Array) {
    this.world = world;
    this.meanCount = meanCount;
  }

  changed(): void {
    this.sums = undefined;
  }

  loadBps(dir: Dir): number {
    return this.current().loadBps[dir];
  }

  /** How far a load strays as random circuits come and go, with routing at rest. */
  noiseBps(dir: Dir): number {
    return this.current().noiseBps[dir];
  }

  private current(): Sums {
    if (this.sums?.routeChanges !== this.world.routeChanges) this.sums = this.addUp();
    return this.sums;
  }

  private addUp(): Sums {
    const { world } = this;
    const { state, routeChanges } = world;
    const { demandCount } = state.network;
    const loadBps = new Float64Array(state.network.dirCount);
    const variance = new Float64Array(state.network.dirCount);
    for (let demand = 0; demand < demandCount; demand++) {
      const { paths } = world.pathsOf(demand);
      const demandBps = state.demands.admittedBps[demand];
      const circuitBps = demandBps / this.meanCount[demand];
      for (const { dirs, weight } of paths) {
        const bps = weight * demandBps;
        for (let hop = 0; hop < dirs.length; hop++) {
          loadBps[dirs[hop]] += bps;
          // The variance of a Poisson count is its mean.
          variance[dirs[hop]] += bps * circuitBps;
        }
      }
    }
    const noiseBps = variance.map((each) => NOISE_DEVIATIONS * Math.sqrt(each));
    // An overload that circuits are being steered away from is not at rest, however slowly it falls.
    const overloaded = (dir: Dir): boolean => loadBps[dir] > state.capacityBps[dir];
    if (loadBps.some((_, dir) => overloaded(dir))) {
      for (let demand = 0; demand < demandCount; demand++) {
        const { paths } = world.pathsOf(demand);
        if (paths.length < 2 || paths[0].dirs.some(overloaded)) continue;
        for (const { dirs } of paths)
          for (const dir of dirs) if (overloaded(dir)) noiseBps[dir] = 0;
      }
    }
    return { routeChanges, loadBps, noiseBps };
  }
}
