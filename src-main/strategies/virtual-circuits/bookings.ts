import type { World } from '../../engine/strategy.ts';

/** Two readings of a load at rest hardly ever differ by more standard deviations than this. */
const NOISE_DEVIATIONS = 5;

/** What the circuits set up through each direction add up to. It is worked out only when asked for. */
export class Bookings {
  private readonly world: World;
  private readonly meanCount: Float64Array;
  private loads: Float64Array | undefined;
  private noise: Float64Array | undefined;

  constructor(world: World, meanCount: Float64Array) {
    this.world = world;
    this.meanCount = meanCount;
    world.forwarding.onChange(() => this.changed());
  }

  changed(): void {
    this.loads = this.noise = undefined;
  }

  loadBps(dir: number): number {
    const { admittedBps } = this.world.state.demands;
    this.loads ??= this.sumOverPaths((demand) => admittedBps[demand]);
    return this.loads[dir];
  }

  /** How far a load strays as random circuits come and go, with routing at rest. */
  noiseBps(dir: number): number {
    this.noise ??= this.findNoise();
    return this.noise[dir];
  }

  private findNoise(): Float64Array {
    const { state, forwarding } = this.world;
    const { admittedBps } = state.demands;
    // The variance of Poisson counts.
    const variance = this.sumOverPaths(
      (demand) => admittedBps[demand] ** 2 / this.meanCount[demand],
    );
    const noise = variance.map((each) => NOISE_DEVIATIONS * Math.sqrt(each));
    // An overload that circuits are being steered away from is not at rest, however slowly it falls.
    const overloaded = (dir: number): boolean => this.loadBps(dir) > state.capacityBps[dir];
    for (const { paths } of forwarding.pinned) {
      if (paths.length < 2 || paths[0].dirs.some(overloaded)) continue;
      for (const { dirs } of paths) for (const dir of dirs) if (overloaded(dir)) noise[dir] = 0;
    }
    return noise;
  }

  /** By direction: the sum of an amount for each demand, shared among its paths as its circuits are. */
  private sumOverPaths(amountOf: (demand: number) => number): Float64Array {
    const { network, pinned } = this.world.forwarding;
    const sums = new Float64Array(network.dirCount);
    pinned.forEach(({ paths }, demand) => {
      const amount = amountOf(demand);
      for (const { dirs, weight } of paths) for (const dir of dirs) sums[dir] += weight * amount;
    });
    return sums;
  }
}
