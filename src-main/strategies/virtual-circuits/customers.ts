import type { Overseer, World } from '../../engine/strategy.ts';
import type { Network } from '../../model/network.ts';
import { Random } from '../../model/random.ts';
import { Chance } from './chance.ts';
import { nextMultiple, tickSeconds } from './pace.ts';
import type { CircuitSettings } from './settings.ts';

/** Two readings of a load at rest hardly ever differ by more standard deviations than this. */
const NOISE_DEVIATIONS = 5;

/** Where a demand's circuits are handed in. */
export interface Exchange {
  turnOver(demand: number, closed: number, opened: number): void;
}

/**
 * Opens and closes circuits: each demand is an M/M/∞ queue (Tsai, section 2.2). Its count moves a
 * tick at a time, by the exact distribution for that long, and owes nothing to routing.
 */
export class Customers implements Overseer {
  /** By demand. */
  readonly meanCount: Float64Array;
  readonly open: Float64Array;
  /** By node: the exchange of its router, while that is up. */
  readonly exchanges: (Exchange | undefined)[] = [];

  private readonly network: Network;
  private readonly settings: CircuitSettings;
  private readonly chance: Chance;
  /** By demand: its own holding time, or 0 if it gives none. */
  private readonly ownHoldingSeconds: Float64Array;
  private world: World | undefined;
  private variance: Float64Array | undefined;

  constructor(network: Network, settings: CircuitSettings, seed: number) {
    const { demands } = network.scenario;
    this.network = network;
    this.settings = settings;
    this.chance = new Chance(new Random(seed, 'circuits'));
    this.meanCount = Float64Array.from(
      demands,
      ({ circuits }) => circuits?.count ?? settings.circuitCount,
    );
    this.ownHoldingSeconds = Float64Array.from(
      demands,
      ({ circuits }) => circuits?.holdingTime ?? 0,
    );
    this.open = new Float64Array(demands.length);
  }

  begin(world: World): this {
    this.world = world;
    // A warm network is one that has been filling for ever.
    world.clock.at(0, () => this.tick(world, this.settings.start === 'warm' ? Infinity : 0));
    return this;
  }

  networkChanged(): void {
    this.variance = undefined;
    this.world?.state.nodeUp.forEach((up, node) => up || (this.exchanges[node] = undefined));
  }

  holdingSeconds(demand: number): number {
    return this.ownHoldingSeconds[demand] || this.settings.holdingTime;
  }

  /** How far a load strays as circuits come and go: its variance is that of Poisson counts. */
  noiseBps(dir: number): number {
    if (!this.world || this.settings.circuits === 'fluid') return 0;
    this.variance ??= this.loadVariance(this.world);
    return NOISE_DEVIATIONS * Math.sqrt(this.variance[dir]);
  }

  private tick(world: World, seconds: number): void {
    const { open, meanCount, chance, settings } = this;
    const { demandFrom, demandCount } = this.network;
    const fluid = settings.circuits === 'fluid';
    let briefestSeconds = Infinity;
    for (let demand = 0; demand < demandCount; demand++) {
      const holdingSeconds = this.holdingSeconds(demand);
      briefestSeconds = Math.min(briefestSeconds, holdingSeconds);
      // 1 − e^(−μt). Circuits that open and close within one tick are in neither number.
      const turnover = -Math.expm1(-seconds / holdingSeconds);
      const expected = meanCount[demand] * turnover;
      const closed = fluid ? open[demand] * turnover : chance.binomial(open[demand], turnover);
      const opened = fluid ? expected : chance.poisson(expected);
      open[demand] += opened - closed;
      const exchange = this.exchanges[demandFrom[demand]];
      if (exchange) exchange.turnOver(demand, closed, opened);
      else {
        world.forwarding.setPaths(demand, {
          paths: [],
          unrouted: open[demand] / meanCount[demand],
        });
      }
    }
    this.variance = undefined;
    const { now } = world.clock;
    const next = nextMultiple(now, tickSeconds(settings, demandCount, briefestSeconds));
    if (demandCount > 0) world.clock.at(next, () => this.tick(world, next - now));
  }

  private loadVariance({ state, forwarding }: World): Float64Array {
    const variance = new Float64Array(this.network.dirCount);
    forwarding.pinned.forEach(({ paths }, demand) => {
      const wholeVariance = state.demands.admittedBps[demand] ** 2 / this.meanCount[demand];
      for (const { dirs, weight } of paths) {
        for (const dir of dirs) variance[dir] += weight * wholeVariance;
      }
    });
    return variance;
  }
}
