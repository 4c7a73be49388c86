import type { Overseer, World } from '../../router/protocol.ts';
import type { Network } from '../../graph/network.ts';
import { Random } from '../../model/random.ts';
import { CircuitLoads } from './circuit-loads.ts';
import { CountSampler } from './count-sampler.ts';
import { nextMultiple, tickSeconds } from './timers.ts';
import type { CircuitSettings } from './settings.ts';
import { DemandStreams, LegStreams, type Streams } from './streams.ts';

/** Where a stream's circuits are handed in. */
export interface ArrivalHandler {
  readonly settings: CircuitSettings;
  /** The stream has begun or ended. */
  follow(stream: number): void;
  turnOver(stream: number, closed: number, opened: number): void;
}

/**
 * Opens and closes circuits: each stream is an M/M/∞ queue (Tsai, section 2.2). Its count moves a
 * tick at a time, by the exact distribution for that long, and owes nothing to routing.
 */
export class Arrivals implements Overseer {
  readonly streams: Streams;
  /** By node: the origin at its router, while that is up. */
  readonly handlers: (ArrivalHandler | undefined)[] = [];
  /** Undefined until the run begins. */
  circuitLoads: CircuitLoads | undefined;

  private readonly network: Network;
  private readonly settings: CircuitSettings;
  private readonly sampler: CountSampler;
  /** The part of all circuits that the batches have opened. */
  private filled = 0;
  /** True if the network has changed since the streams last followed it. */
  private stale = false;
  private world: World | undefined;

  constructor(network: Network, settings: CircuitSettings, seed: number) {
    this.network = network;
    this.settings = settings;
    this.sampler = new CountSampler(new Random(seed, 'circuits'));
    this.streams = new (network.domains.configured ? LegStreams : DemandStreams)(network, settings);
  }

  begin(world: World, batchTimes: readonly number[]): this {
    this.world = world;
    this.circuitLoads = new CircuitLoads(world, this.streams);
    for (const at of batchTimes) world.at(at, 'batch', 1 / batchTimes.length);
    world.at(0, 'tick', 0);
    return this;
  }

  /** The key is a batch's part of all circuits, or the time since the last tick. */
  timerFired(kind: string, key: number): void {
    if (!this.world) return;
    this.followStreams(this.world);
    if (kind === 'batch') this.openBatch(this.world, key);
    else this.tick(this.world, key);
  }

  networkChanged(): void {
    this.stale = true;
    this.circuitLoads?.changed();
    this.world?.state.nodeUp.forEach((up, node) => up || (this.handlers[node] = undefined));
  }

  holdingSeconds(stream: number): number {
    return this.streams.ownHoldingSeconds[stream] || this.settings.holdingTime;
  }

  /** Traffic that has moved to another exit was flowing already, so its circuits all open at once. */
  private followStreams(world: World): void {
    const { streams } = this;
    for (const stream of streams.follow?.(world, this.stale) ?? []) {
      if (streams.meanCount[stream] > 0)
        streams.open[stream] = this.opening(stream, world.now > 0 ? 1 : this.filled);
      this.handlers[streams.from[stream]]?.follow(stream);
      this.circuitLoads?.changed();
    }
    this.stale = false;
  }

  /** Poisson batches add up to the Poisson count of a queue that has been running for ever. */
  private openBatch(world: World, part: number): void {
    for (let stream = 0; stream < this.streams.open.length; stream++)
      this.turnOver(world, stream, 0, part);
    this.filled += part;
  }

  private tick(world: World, seconds: number): void {
    const { length } = this.streams.open;
    let briefestSeconds = length > 0 ? Infinity : this.settings.holdingTime;
    for (let stream = 0; stream < length; stream++) {
      const holdingSeconds = this.holdingSeconds(stream);
      briefestSeconds = Math.min(briefestSeconds, holdingSeconds);
      // 1 − e^(−μt). Circuits that open and close within one tick are in neither number.
      const turnover = -Math.expm1(-seconds / holdingSeconds);
      this.turnOver(world, stream, turnover, turnover);
    }
    if (this.network.demandCount === 0) return;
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
  private turnOver(world: World, stream: number, closing: number, opening: number): void {
    const { streams, sampler } = this;
    const { open } = streams;
    if (streams.meanCount[stream] === 0) return;
    const fluid = this.settings.circuits === 'fluid';
    const closed = fluid ? open[stream] * closing : sampler.binomial(open[stream], closing);
    const opened = this.opening(stream, opening);
    open[stream] += opened - closed;
    const handler = this.handlers[streams.from[stream]];
    if (handler) handler.turnOver(stream, closed, opened);
    else streams.strand?.(world, stream);
  }

  private opening(stream: number, part: number): number {
    const expected = this.streams.meanCount[stream] * part;
    return this.settings.circuits === 'fluid' ? expected : this.sampler.poisson(expected);
  }
}
