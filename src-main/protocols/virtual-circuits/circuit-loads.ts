import type { Dir } from '../../graph/direction.ts';
import type { World } from '../../router/protocol.ts';
import type { Streams } from './streams.ts';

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
  private readonly streams: Streams;
  private sums: Sums | undefined;

  constructor(world: World, streams: Streams) {
    this.world = world;
    this.streams = streams;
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
    const { world, streams } = this;
    const { state, routeChanges } = world;
    const { length } = streams.open;
    const loadBps = new Float64Array(state.network.dirCount);
    const variance = new Float64Array(state.network.dirCount);
    for (let stream = 0; stream < length; stream++) {
      if (streams.meanCount[stream] === 0) continue;
      const { paths } = streams.pathsOf(world, stream);
      const streamBps = streams.bps(world, stream);
      const circuitBps = streamBps / streams.meanCount[stream];
      for (const { dirs, weight } of paths) {
        const bps = weight * streamBps;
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
      for (let stream = 0; stream < length; stream++) {
        const { paths } = streams.pathsOf(world, stream);
        if (paths.length < 2 || paths[0].dirs.some(overloaded)) continue;
        for (const { dirs } of paths)
          for (const dir of dirs) if (overloaded(dir)) noiseBps[dir] = 0;
      }
    }
    return { routeChanges, loadBps, noiseBps };
  }
}
