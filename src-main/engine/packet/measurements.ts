import { linkOf, type Dir } from '../../graph/direction.ts';
import type { NetworkState } from '../../graph/network-state.ts';
import type { Lanes } from '../equipment/lanes.ts';
import { frameSeconds } from '../recorder.ts';
import type { Counts } from './counts.ts';
import { RateMeter } from './rate-meter.ts';

/** The ARPANET's period of measurement (Tsai, section 7.3). */
const MAX_WINDOW_SECONDS = 10;
/** With this many packets in a window, a full link's load is known to 2%. */
const PACKETS_PER_WINDOW = 5000;
const TICKS_PER_WINDOW = 5;

/** Moving averages of the counts: what routers measure, and what frames show as load. */
export class Measurements {
  readonly windowSeconds: number;
  readonly fates: RateMeter;
  readonly through: RateMeter;
  readonly origin: RateMeter;

  private readonly state: NetworkState;
  private readonly scale: number;
  private readonly routed: RateMeter;
  private readonly routedByLane: RateMeter;
  private readonly overflow: RateMeter;
  private readonly queuedPackets: RateMeter;
  private readonly queuedSeconds: RateMeter;
  private readonly meters: RateMeter[] = [];
  /** A packet's mean square size over its mean size: Poisson traffic's variance for each bit. */
  private readonly varianceBits: number;
  private ticks = 0;

  constructor(
    state: NetworkState,
    lanes: Lanes,
    counts: Counts,
    scale: number,
    durationSeconds: number,
  ) {
    const { scenario, dirCount } = state.network;
    const packetBits = scenario.packetSize * scale;
    const slowBps = dirCount > 0 ? state.capacityBps.toSorted()[dirCount >> 2] : Infinity;
    this.state = state;
    this.scale = scale;
    this.windowSeconds = Math.min(
      MAX_WINDOW_SECONDS,
      Math.max(frameSeconds(durationSeconds), (PACKETS_PER_WINDOW * packetBits) / slowBps),
    );
    this.varianceBits = packetBits * (scenario.packetSizes === 'fixed' ? 1 : 2);
    this.fates = this.meter(counts.fates);
    this.through = this.meter(counts.throughBits);
    this.origin = this.meter(counts.originBits);
    this.routed = this.meter(counts.routedBits);
    this.routedByLane = lanes.plain ? this.routed : this.meter(counts.laneBits);
    this.overflow = this.meter(counts.overflowBits);
    this.queuedPackets = this.meter(counts.queuedPackets);
    this.queuedSeconds = this.meter(counts.queuedSeconds);
  }

  get nextTickAt(): number {
    return ((this.ticks + 1) * this.windowSeconds) / TICKS_PER_WINDOW;
  }

  tick(): void {
    for (const meter of this.meters) meter.read(this.nextTickAt);
    this.ticks++;
  }

  loadBps(dir: Dir, now: number): number {
    return this.state.linkUp(linkOf(dir)) ? this.routed.rate(dir, now) : 0;
  }

  /** The standard deviation of a measured load. */
  deviationBps(loadBps: number): number {
    const { varianceBits, windowSeconds } = this;
    // A load too thin to show in every window still strays by a packet or so.
    return Math.sqrt(varianceBits * (loadBps * windowSeconds + varianceBits)) / windowSeconds;
  }

  laneBps(lane: number, now: number): number {
    return this.routedByLane.rate(lane, now);
  }

  passFraction(lane: number, now: number): number {
    const overflowBps = this.overflow.rate(lane, now);
    return overflowBps > 0 ? Math.max(0, 1 - overflowBps / this.laneBps(lane, now)) : 1;
  }

  /** Waiting and transmission, as they would be at full size. Undefined if no packet has been sent. */
  queueSeconds(lane: number, now: number): number | undefined {
    const packets = this.queuedPackets.rate(lane, now);
    return packets > 0 ? this.queuedSeconds.rate(lane, now) / packets / this.scale : undefined;
  }

  private meter(sums: Float64Array): RateMeter {
    const meter = new RateMeter(sums, TICKS_PER_WINDOW + 1, this.windowSeconds / TICKS_PER_WINDOW);
    this.meters.push(meter);
    return meter;
  }
}
