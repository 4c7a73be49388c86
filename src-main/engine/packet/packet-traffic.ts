import type { Dir } from '../../graph/direction.ts';
import type { NetworkState } from '../../graph/network-state.ts';
import { describeScale } from '../../workload/packet-work.ts';
import type { Clock } from '../clock.ts';
import { controlShrinkage } from '../equipment/control-queue.ts';
import { congestionOf, emptyLaneSample, summarizeLanes } from '../equipment/lane-sample.ts';
import type { Lanes } from '../equipment/lanes.ts';
import { FluidTraffic } from '../fluid/fluid-traffic.ts';
import type { RouteChange } from '../forwarding/forwarding.ts';
import type { RunSettings } from '../settings.ts';
import {
  NOISE_DEVIATIONS,
  type Ending,
  type Rates,
  type Tally,
  type Traffic,
  type TrafficSample,
  type TrafficSetup,
} from '../traffic.ts';
import { backlogBits } from './backlog.ts';
import { Carrier } from './carrier.ts';
import { Fate, fateRates, lostOf } from './counts.ts';
import { DelayHistogram } from './delay-histogram.ts';
import { Measurements } from './measurements.ts';
import { RateMeter } from './rate-meter.ts';
import { SteadyStretch } from './steady-stretch.ts';

/** Traffic as packets, each with its own size, wait and fate. Every rate is counted from them. */
export class PacketTraffic implements Traffic {
  readonly sample: TrafficSample & { rates: Rates };
  readonly lanes: Lanes;

  private readonly state: NetworkState;
  private readonly clock: Clock;
  private readonly scale: number;
  private readonly controlShrinkage: number;
  private readonly carrier: Carrier;
  private readonly moving: Measurements;
  private readonly steady: SteadyStretch;
  /**
   * The mean rates that the same routing gives, for the cost over time alone. The cost is convex and
   * steep: that of a short count of packets lies far above it, and a long count hides any swing.
   */
  private readonly means: FluidTraffic;
  private readonly sinceFrame: RateMeter;
  private readonly sinceTotals: RateMeter;
  private hopsBeforeTotals = 0;
  private backlogBeforeTotals = 0;
  /** The last regular frame that had a backlog. */
  private backlogAt = -Infinity;
  private started = false;

  constructor(setup: TrafficSetup, { seed, scale, duration }: RunSettings) {
    const { state, clock, forwarding } = setup;
    this.state = state;
    this.clock = clock;
    this.scale = scale;
    this.controlShrinkage = controlShrinkage(state.network.scenario);
    this.means = new FluidTraffic(setup, seed);
    const lanes = (this.lanes = this.means.lanes);
    const { counts } = (this.carrier = new Carrier(state, forwarding, lanes, seed, scale));
    this.moving = new Measurements(state, lanes, counts, scale, duration);
    this.steady = new SteadyStretch(state, lanes, counts, this.moving);
    this.sinceFrame = new RateMeter(counts.fates);
    this.sinceTotals = new RateMeter(counts.fates);
    this.sample = {
      rates: { cost: 0, maxUtilization: 0, ...fateRates(() => 0) },
      ...emptyLaneSample(lanes),
    };
    forwarding.listen(this);
  }

  routeChanged({ demand }: RouteChange): void {
    if (this.started && demand !== undefined) this.carrier.syncDemand(demand, this.clock.now);
  }

  get averagingSeconds(): number {
    return this.moving.windowSeconds;
  }

  get offeredBitsByDemand(): Float64Array {
    return this.carrier.counts.offeredBits;
  }

  start(): void {
    this.started = true;
    this.means.start();
    this.networkChanged();
  }

  runTo(time: number): void {
    if (!this.started) return;
    const { carrier, moving } = this;
    for (let at = moving.nextTickAt; at <= time; at = moving.nextTickAt) {
      carrier.runTo(at);
      moving.tick();
      this.steady.tick(at);
    }
    carrier.runTo(time);
  }

  networkChanged(): void {
    if (!this.started) return;
    this.means.networkChanged();
    this.steady.restart(this.clock.now);
    this.carrier.sync(this.clock.now);
    this.sampleLinks();
  }

  endInstant(): void {
    this.means.endInstant();
    this.sampleCost();
  }

  /** Free during the warm-up, which stands for however long the network has been running. */
  sendControl(dir: Dir, bits: number, addressed: boolean): number {
    const { now } = this.clock;
    if (!this.started) return 0;
    return this.carrier.sendControl(dir, now, bits * this.controlShrinkage, addressed) - now;
  }

  loadBps(dir: Dir): number {
    return this.moving.loadBps(dir, this.clock.now);
  }

  trafficBps(node: number, destination: number): number {
    const { nodeCount } = this.state.network;
    return this.moving.through.rate(destination * nodeCount + node, this.clock.now);
  }

  originBps(node: number, destination: number): number {
    const { nodeCount } = this.state.network;
    return this.moving.origin.rate(destination * nodeCount + node, this.clock.now);
  }

  noiseBps(dir: Dir): number {
    return NOISE_DEVIATIONS * this.moving.deviationBps(this.loadBps(dir));
  }

  takeSample(): void {
    const { now } = this.clock;
    const { sinceFrame, sample } = this;
    this.means.takeSample();
    const fates = fateRates(
      (fate) => sinceFrame.rate(fate, now),
      this.queuedSince(sinceFrame.since),
    );
    sample.rates = {
      cost: sample.rates.cost,
      maxUtilization: sample.rates.maxUtilization,
      ...fates,
    };
    if (fates.queuedBits) this.backlogAt = now;
    sinceFrame.read(now);
    this.sampleCost();
    this.sampleLinks();
  }

  tally(): Tally {
    const { fates, byLevel } = this.carrier.counts;
    const packetBits = this.state.network.scenario.packetSize * this.scale;
    return {
      offeredBits: fates[Fate.offered],
      deliveredBits: fates[Fate.delivered],
      lostBits: lostOf((fate) => fates[fate]),
      costSeconds: this.means.tally().costSeconds,
      // Each packet counts alike: weighting by size would overstate the time to send one.
      delayBitSeconds: fates[Fate.delaySeconds] * packetBits,
      ...(byLevel.length > 1 && {
        priorities: byLevel.map(({ delaySeconds, ...bits }, level) => ({
          priority: this.lanes.priorities[level],
          ...bits,
          delayBitSeconds: delaySeconds * packetBits,
        })),
      }),
    };
  }

  startTotals(): void {
    const { carrier, clock } = this;
    this.steady.restart(clock.now);
    this.sinceTotals.read(clock.now);
    this.hopsBeforeTotals = carrier.counts.fates[Fate.hops];
    this.backlogBeforeTotals = this.backlogBits();
    carrier.delays = new DelayHistogram();
  }

  ending(): Ending {
    const { scale, carrier } = this;
    const { now } = this.clock;
    const { rates, loadBps, seconds } = this.steady.means(now, (at) => this.queuedSince(at));
    return {
      rates,
      loadBps,
      totals: {
        meanDelay: fateRates((fate) => this.sinceTotals.rate(fate, now)).meanDelay,
        packetHops: carrier.counts.fates[Fate.hops] - this.hopsBeforeTotals,
        queuedBits: Math.max(0, this.backlogBits() - this.backlogBeforeTotals),
        delayPercentiles: carrier.delays.percentiles(),
      },
      packets: {
        scale,
        ...(scale > 1 && { note: describeScale(scale) }),
        windowSeconds: this.moving.windowSeconds,
        finalSeconds: seconds,
      },
    };
  }

  private backlogBits(): number {
    return backlogBits(
      this.carrier.wires,
      this.lanes,
      this.means.sample.byLane.loadBps,
      this.clock.now,
    );
  }

  /** The backlog now, or undefined if there has been none since a moment. */
  private queuedSince(at: number): number | undefined {
    const bits = this.backlogBits();
    return bits > 0 || this.backlogAt >= at ? bits : undefined;
  }

  private sampleCost(): void {
    const { cost } = this.means.sample.rates;
    if (cost !== this.sample.rates.cost) this.sample.rates = { ...this.sample.rates, cost };
  }

  private sampleLinks(): void {
    const { sample, moving, state } = this;
    const { now } = this.clock;
    for (let dir = 0; dir < sample.loadBps.length; dir++) {
      sample.loadBps[dir] = moving.loadBps(dir, now);
    }
    for (let lane = this.lanes.first; lane < this.lanes.count; lane++) this.sampleLane(lane);
    summarizeLanes(this.lanes, sample, sample.byLane.loadBps);
    const { maxUtilization } = congestionOf(
      state,
      this.lanes,
      sample.loadBps,
      sample.byLane.loadBps,
    );
    sample.rates = { ...sample.rates, maxUtilization };
  }

  /** Nothing is measured in a lane that has sent no packet, but others may be keeping its wire busy. */
  private sampleLane(lane: number): void {
    const { moving, lanes } = this;
    const { now } = this.clock;
    const { network } = this.state;
    const { loadBps, passFraction, hopSeconds } = this.sample.byLane;
    const wire = (lane - lanes.first) % lanes.wireCount;
    const queueSeconds = moving.queueSeconds(lane, now);
    passFraction[lane] = moving.passFraction(lane, now);
    hopSeconds[lane] =
      network.delaySeconds[lanes.dirOf[wire]] +
      (queueSeconds ?? network.scenario.packetSize / lanes.capacityBps[wire]);
    if (lanes.plain) return;
    loadBps[lane] = lanes.up[wire] * moving.laneBps(lane, now);
    if (queueSeconds !== undefined) return;
    passFraction[lane] = this.means.sample.byLane.passFraction[lane];
    hopSeconds[lane] = this.means.sample.byLane.hopSeconds[lane];
  }
}
