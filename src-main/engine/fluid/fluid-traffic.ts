import type { Dir } from '../../graph/direction.ts';
import { byCause } from '../../model/loss.ts';
import type { NetworkState } from '../../graph/network-state.ts';
import type { Clock } from '../clock.ts';
import { controlShrinkage } from '../equipment/control-queue.ts';
import { congestionOf, emptyLaneSample, type LaneSample } from '../equipment/lane-sample.ts';
import { Lanes } from '../equipment/lanes.ts';
import type { Forwarding, RouteChange } from '../forwarding/forwarding.ts';
import type { Rates, Tally, Traffic, TrafficSetup } from '../traffic.ts';
import { ClassFlow } from './class-flow.ts';
import { emptyOutcome, type LinkEffects } from '../forwarding/flow-graph.ts';
import { ControlLoad } from './control-load.ts';
import { Queues } from './queues.ts';
import { Tallies } from './tallies.ts';

const EXACT = 1e-10;
const ROUGH = 1e-3;
const OLD_LOOP_SECONDS = 1;

/**
 * Traffic as rates. A change of route redoes only its own class of addresses, and counts from that very
 * moment if it can start or end a loop or a black hole. Overflow and queueing tie all classes
 * together, so they follow at most `lagSeconds` later, and are exact at every frame and event.
 */
export class FluidTraffic implements Traffic {
  readonly sample: LaneSample & { rates: Rates };
  readonly lanes: Lanes;
  readonly averagingSeconds = 0;

  private readonly state: NetworkState;
  private readonly clock: Clock;
  private readonly forwarding: Forwarding;
  private byClass: (ClassFlow | undefined)[] = [];
  private flows: ClassFlow[] = [];
  private readonly queues: Queues;
  private readonly control: ControlLoad;
  private readonly tallies: Tallies;
  private readonly links: LinkEffects;
  /** The links as if none ever overflowed, which is how loads are defined. */
  private readonly unlimited: LinkEffects;
  private readonly lagSeconds: number;
  /** By class; Infinity while it has no loop. */
  private loopingSince = new Float64Array(0);

  private started = false;
  private staleFlows: ClassFlow[] = [];
  private due: 'nothing' | 'outcomes' | 'everything' = 'nothing';
  private exact = true;
  private balancedAt = -Infinity;
  private balanceDueAt = Infinity;

  /** With no seed, traffic splits evenly even if the scenario has hashing. */
  constructor({ state, clock, forwarding }: TrafficSetup, seed?: number) {
    const { nodeCount, dirCount } = state.network;
    this.state = state;
    this.clock = clock;
    this.forwarding = forwarding;
    const lanes = (this.lanes = new Lanes(state, seed));
    this.queues = new Queues(state.network, lanes);
    this.control = new ControlLoad(lanes, clock);
    this.tallies = new Tallies(lanes, clock);
    this.groupDemands();
    this.sample = {
      ...emptyLaneSample(lanes),
      rates: {
        cost: 0,
        maxUtilization: 0,
        meanDelay: 0,
        offered: 0,
        delivered: 0,
        lost: byCause(() => 0),
      },
    };
    const { passFraction, hopSeconds } = this.sample.byLane;
    this.links = { ...lanes.faults(), passFraction, hopSeconds };
    this.unlimited = { ...this.links, passFraction: passFraction.slice() };
    // The lag grows with the work of one pass: 3 ms for 11 routers, 50 ms for 40.
    this.lagSeconds = Math.min(1, Math.max(1e-3, nodeCount * dirCount * 1e-5));
    forwarding.listen(this);
  }

  start(): void {
    this.started = true;
    this.networkChanged();
  }

  runTo(): void {}

  networkChanged(): void {
    if (!this.started) return;
    this.lanes.sync();
    this.control.networkChanged();
    const { up, lossFraction } = this.lanes.faults();
    this.links.up.set(up);
    this.links.lossFraction.set(lossFraction);
    for (const flow of this.flows) {
      flow.fed = false;
      this.markStale(flow);
    }
    this.due = 'everything';
  }

  endInstant(): void {
    if (this.control.review()) {
      this.exact = false;
      this.balanceSoon();
    }
    if (this.due === 'everything') this.balance(EXACT);
    else if (this.clock.now >= this.balanceDueAt) this.balance(ROUGH);
    else if (this.due === 'outcomes') {
      this.reroute();
      for (const flow of this.flows) if (!flow.carried) flow.carry(this.links);
      this.updateRates();
    }
    this.due = 'nothing';
  }

  /** Free in version 1, and during the warm-up, which stands for however long the network has run. */
  sendControl(dir: Dir, bits: number, addressed: boolean): number {
    const { scenario } = this.state.network;
    if (scenario.version === 1 || !this.started) return 0;
    return this.control.send(dir, bits * controlShrinkage(scenario), addressed) - this.clock.now;
  }

  loadBps(dir: Dir): number {
    this.reroute();
    return this.sample.loadBps[dir];
  }

  trafficBps(node: number, destination: number): number {
    let bps = 0;
    for (const each of this.forwarding.classes.ownedBy[destination])
      bps += this.current(each)?.trafficBps(node) ?? 0;
    if (this.forwarding.tunnelledTo.size === 0) return bps;
    for (const each of this.forwarding.tunnelledTo.get(destination) ?? [])
      bps += this.current(each)?.tunnelledBps(node, destination) ?? 0;
    return bps + this.enteringBps(node, destination);
  }

  originBps(node: number, destination: number): number {
    let bps = 0;
    for (const each of this.forwarding.classes.ownedBy[destination])
      bps += this.current(each)?.originBps(node) ?? 0;
    return this.forwarding.tunnelledTo.size === 0 ? bps : bps + this.enteringBps(node, destination);
  }

  noiseBps(): number {
    return 0;
  }

  takeSample(): void {
    if (!this.exact) this.balance(EXACT);
  }

  tally(): Tally {
    return this.tallies.read();
  }

  /** What a router puts into tunnels to another. */
  private enteringBps(node: number, end: number): number {
    const { tunnels, tunnelledTo } = this.forwarding;
    let bps = 0;
    for (const each of tunnelledTo.get(end) ?? []) {
      const tunnel = tunnels
        .get(each)
        ?.get(node)
        ?.find(({ to }) => to === end);
      if (tunnel) bps += tunnel.share * (this.current(each)?.trafficBps(node) ?? 0);
    }
    return bps;
  }

  private groupDemands(): void {
    const { forwarding, loopingSince } = this;
    this.byClass = forwarding.classes
      .demandsByClass()
      .map((demands, index) =>
        demands.length > 0 ? new ClassFlow(forwarding, index, demands, this.lanes) : undefined,
      );
    this.flows = this.byClass.filter((flow) => flow !== undefined);
    this.loopingSince = new Float64Array(this.byClass.length).fill(Infinity);
    this.loopingSince.set(loopingSince);
  }

  private current(addressClass: number): ClassFlow | undefined {
    const flow = this.started ? this.byClass[addressClass] : undefined;
    if (flow?.stale) this.reroute();
    return flow;
  }

  classesSplit(): void {
    this.groupDemands();
    this.staleFlows = [];
    this.sample.loadBps.fill(0);
    this.networkChanged();
  }

  routeChanged({ addressClass, node, demand, reshaped, critical }: RouteChange): void {
    const flow = this.byClass[addressClass];
    if (!flow || !this.started) return;
    flow.reshaped ||= reshaped;
    // Of a prefix's many routers, few carry its traffic. What the others do can wait until they get some.
    if (this.state.network.domains.configured && demand === undefined && flow.avoids(node)) return;
    this.markStale(flow);
    const urgent = critical || flow.troubled || (reshaped && this.touchesFailure(node));
    if (!this.loopIsOld(addressClass) && urgent && this.due === 'nothing') this.due = 'outcomes';
    this.balanceSoon();
  }

  private balanceSoon(): void {
    if (this.balanceDueAt < Infinity) return;
    this.balanceDueAt = Math.max(this.clock.now, this.balancedAt + this.lagSeconds);
    this.clock.wakeAt(this.balanceDueAt);
  }

  /** A count to infinity reshapes its loop thousands of times. Only its start and end are urgent. */
  private loopIsOld(addressClass: number): boolean {
    const { loopingSince, clock } = this;
    if (!this.forwarding.looping.has(addressClass)) loopingSince[addressClass] = Infinity;
    else loopingSince[addressClass] = Math.min(loopingSince[addressClass], clock.now);
    return clock.now - loopingSince[addressClass] > OLD_LOOP_SECONDS;
  }

  private touchesFailure(node: number): boolean {
    const { outStart, outDirs } = this.state.network;
    for (let at = outStart[node]; at < outStart[node + 1]; at++) {
      if (!this.unlimited.up[outDirs[at]]) return true;
    }
    return false;
  }

  private markStale(flow: ClassFlow): void {
    if (!flow.stale) this.staleFlows.push(flow);
    flow.stale = true;
    this.exact = false;
  }

  private reroute(): void {
    if (this.staleFlows.length === 0) return;
    for (const flow of this.staleFlows) flow.route(this.state, this.unlimited, this.sample.loadBps);
    this.staleFlows = [];
  }

  /** Redoes all that ties classes together. */
  private balance(tolerance: number): void {
    const { flows, sample, links } = this;
    this.reroute();
    // Summing afresh clears the rounding that each move of a class leaves behind.
    sample.loadBps.fill(0);
    for (const flow of flows) flow.addLoads(sample.loadBps);
    if (!this.lanes.plain) {
      sample.byLane.loadBps.fill(0);
      for (const flow of flows) flow.addLaneLoads(sample.byLane.loadBps);
    }
    const overflowing = this.queues.solve(flows, links, sample, this.control.takenBps, tolerance);
    for (const flow of flows) flow.carry(links);
    this.exact = !overflowing || tolerance === EXACT;
    this.balancedAt = this.clock.now;
    this.balanceDueAt = Infinity;
    this.updateRates();
  }

  private updateRates(): void {
    const total = emptyOutcome();
    const { lost } = total;
    for (const { outcome } of this.flows) {
      total.offered += outcome.offered;
      total.delivered += outcome.delivered;
      total.delayBits += outcome.delayBits;
      lost.noRoute += outcome.lost.noRoute;
      lost.deadLink += outcome.lost.deadLink;
      lost.loop += outcome.lost.loop;
      lost.overflow += outcome.lost.overflow;
      lost.linkLoss += outcome.lost.linkLoss;
      lost.policed += outcome.lost.policed;
    }
    this.sample.rates = {
      ...congestionOf(this.state, this.lanes, this.sample.loadBps, this.sample.byLane.loadBps),
      meanDelay: total.delivered > 0 ? total.delayBits / total.delivered : 0,
      offered: total.offered,
      delivered: total.delivered,
      lost,
    };
    this.tallies.follow(this.sample.rates, this.flows);
  }
}
