import type { Overseer, World } from '../../router/protocol.ts';
import type { Network } from '../../graph/network.ts';
import { Random } from '../../model/random.ts';
import { CircuitLoads } from './circuit-loads.ts';
import { CountSampler } from './count-sampler.ts';
import { nextMultiple, tickSeconds } from './timers.ts';
import type { CircuitSettings } from './settings.ts';

/** Where a demand's circuits are handed in. */
export interface ArrivalHandler {
  readonly settings: CircuitSettings;
  turnOver(demand: number, closed: number, opened: number): void;
}

/**
 * Opens and closes circuits: each demand is an M/M/∞ queue (Tsai, section 2.2). Its count moves a
 * tick at a time, by the exact distribution for that long, and owes nothing to routing.
 */
export class Arrivals implements Overseer {
  /** By demand. */
  readonly meanCount: Float64Array;
  readonly open: Float64Array;
  /** By node: the origin at its router, while that is up. */
  readonly handlers: (ArrivalHandler | undefined)[] = [];
  /** Undefined until the run begins. */
  circuitLoads: CircuitLoads | undefined;

  private readonly network: Network;
  private readonly settings: CircuitSettings;
  private readonly sampler: CountSampler;
  /** By demand: its own holding time, or 0 if it gives none. */
  private readonly ownHoldingSeconds: Float64Array;
  private world: World | undefined;

  constructor(network: Network, settings: CircuitSettings, seed: number) {
    const { demands } = network;
    this.network = network;
    this.settings = settings;
    this.sampler = new CountSampler(new Random(seed, 'circuits'));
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

  begin(world: World, batchTimes: readonly number[]): this {
    this.world = world;
    this.circuitLoads = new CircuitLoads(world, this.meanCount);
    for (const at of batchTimes) world.at(at, 'batch', 1 / batchTimes.length);
    world.at(0, 'tick', 0);
    return this;
  }

  /** The key is a batch's part of all circuits, or the time since the last tick. */
  timerFired(kind: string, key: number): void {
    if (!this.world) return;
    if (kind === 'batch') this.openBatch(this.world, key);
    else this.tick(this.world, key);
  }

  networkChanged(): void {
    this.circuitLoads?.changed();
    this.world?.state.nodeUp.forEach((up, node) => up || (this.handlers[node] = undefined));
  }

  holdingSeconds(demand: number): number {
    return this.ownHoldingSeconds[demand] || this.settings.holdingTime;
  }

  /** Poisson batches add up to the Poisson count of a queue that has been running for ever. */
  private openBatch(world: World, part: number): void {
    for (let demand = 0; demand < this.open.length; demand++) this.turnOver(world, demand, 0, part);
  }

  private tick(world: World, seconds: number): void {
    const { demandCount } = this.network;
    let briefestSeconds = Infinity;
    for (let demand = 0; demand < demandCount; demand++) {
      const holdingSeconds = this.holdingSeconds(demand);
      briefestSeconds = Math.min(briefestSeconds, holdingSeconds);
      // 1 − e^(−μt). Circuits that open and close within one tick are in neither number.
      const turnover = -Math.expm1(-seconds / holdingSeconds);
      this.turnOver(world, demand, turnover, turnover);
    }
    if (demandCount === 0) return;
    const next = nextMultiple(world.now, this.shortestTick(briefestSeconds));
    world.at(next, 'tick', next - world.now);
  }

  /** Circuits turn over as finely as the quickest origin needs. */
  private shortestTick(holdingSeconds: number): number {
    const { demandCount } = this.network;
    let seconds = tickSeconds(this.settings, demandCount, holdingSeconds);
    for (const handler of this.handlers) {
      if (handler)
        seconds = Math.min(seconds, tickSeconds(handler.settings, demandCount, holdingSeconds));
    }
    return seconds;
  }

  /** Closes a part of the open circuits and opens a part of the mean number, on average. */
  private turnOver(world: World, demand: number, closing: number, opening: number): void {
    const { open, meanCount, sampler } = this;
    const fluid = this.settings.circuits === 'fluid';
    const expected = meanCount[demand] * opening;
    const closed = fluid ? open[demand] * closing : sampler.binomial(open[demand], closing);
    const opened = fluid ? expected : sampler.poisson(expected);
    open[demand] += opened - closed;
    const handler = this.handlers[this.network.demandFrom[demand]];
    if (handler) return handler.turnOver(demand, closed, opened);
    world.setPaths(demand, { paths: [], unrouted: open[demand] / meanCount[demand] });
  }
}
