import type { DemandState } from '../../graph/demand-state.ts';
import { linkOf, type Dir } from '../../graph/direction.ts';
import type { NetworkState } from '../../graph/network-state.ts';
import type { Network } from '../../graph/network.ts';
import { Random } from '../../model/random.ts';
import type { PinnedRoute, Tunnel } from '../../router/routes.ts';
import type { Forwarding } from '../forwarding/forwarding.ts';
import { Arrivals } from './arrivals.ts';
import { Counts, Fate } from './counts.ts';
import { DelayHistogram } from './delay-histogram.ts';
import { Earliest } from './earliest.ts';
import { Packet } from './packet.ts';
import { Wire } from './wire.ts';

/** Carries each packet from its source to its fate, by the forwarding state of each moment. */
export class Carrier {
  readonly counts: Counts;
  /** By direction. */
  readonly wires: readonly Wire[];
  delays = new DelayHistogram();

  private readonly state: NetworkState;
  private readonly network: Network;
  private readonly demands: DemandState;
  private readonly forwarding: Forwarding;
  /** By destination: its class, and the router that has it. */
  private readonly classOf: Int32Array;
  private readonly ownerOf: Int32Array;
  private readonly scale: number;
  private readonly arrivals: Arrivals;
  /** By direction: when a packet next reaches its far end. */
  private readonly due: Earliest;
  /** By demand: its traffic as a multiple of its rate, which circuits make wander. */
  private readonly activity: Float64Array;
  private readonly choices: Random;
  private readonly drops: Random;
  private readonly packet = new Packet();

  constructor(state: NetworkState, forwarding: Forwarding, seed: number, scale: number) {
    const { network } = state;
    this.state = state;
    this.network = network;
    this.demands = state.demands;
    this.forwarding = forwarding;
    this.classOf = forwarding.classes.classOf;
    this.ownerOf = Int32Array.from(forwarding.classes.destinations, ({ owner }) => owner);
    this.scale = scale;
    this.counts = new Counts(network);
    const { scenario, demands } = network;
    this.arrivals = new Arrivals(
      { ...scenario, demands: [...demands] },
      scenario.packetSize * scale,
      seed,
    );
    this.wires = Array.from(
      state.capacityBps,
      (bps, dir) => new Wire(bps, network.delaySeconds[dir], network.bufferPackets[dir]),
    );
    this.due = new Earliest(network.dirCount);
    this.activity = new Float64Array(network.demandCount).fill(1);
    this.choices = new Random(seed, 'packets/choices');
    this.drops = new Random(seed, 'packets/drops');
  }

  /** Brings links and sources into line with the state of the network. */
  sync(now: number): void {
    const { state } = this;
    this.wires.forEach((wire, dir) => {
      const up = state.linkUp(linkOf(dir));
      if (wire.up && !up) this.counts.fates[Fate.deadLink] += wire.cut();
      wire.up = up;
      wire.lossFraction = state.lossFraction[linkOf(dir)];
      wire.setCapacity(now, state.capacityBps[dir]);
      this.schedule(dir);
    });
    for (let demand = 0; demand < this.activity.length; demand++) this.syncDemand(demand, now);
  }

  syncDemand(demand: number, now: number): void {
    this.activity[demand] = this.forwarding.activityOf(demand);
    this.arrivals.setRate(demand, now, this.demands.offeredBps[demand] * this.activity[demand]);
  }

  /** Returns when the control packet will have left. */
  sendControl(dir: Dir, now: number, bits: number): number {
    const leavesAt = this.wires[dir].sendControl(now, bits, this.scale);
    this.schedule(dir);
    return leavesAt;
  }

  runTo(time: number): void {
    const { arrivals, due } = this;
    for (;;) {
      const dir = due.first;
      const arrivesAt = due.times[dir];
      if (arrivals.nextAt < arrivesAt) {
        if (arrivals.nextAt > time) return;
        this.originate();
      } else {
        if (arrivesAt > time) return;
        this.arrive(dir);
      }
    }
  }

  private schedule(dir: Dir): void {
    const arrivesAt = this.wires[dir].nextArrivalAt;
    if (arrivesAt === this.due.times[dir]) return;
    this.due.times[dir] = arrivesAt;
    this.due.moved(dir);
  }

  private originate(): void {
    const { packet, network, counts } = this;
    const demand = this.arrivals.take(packet);
    counts.fates[Fate.offered] += packet.bits;
    counts.offeredBits[demand] += packet.bits;
    const admitted = this.demands.admittedBps[demand] / this.demands.offeredBps[demand];
    if (admitted < 1 && this.drops.next() > admitted) return this.lose(Fate.policed);

    const { classes, pinned, detourBudget } = this.forwarding;
    const route = pinned[demand];
    packet.destination = classes.destinationOf[demand];
    packet.propagationSeconds = packet.hops = 0;
    packet.detours = detourBudget;
    packet.tunnel = -1;
    packet.path = route && this.choosePath(route, this.activity[demand]);
    if (route) return packet.path ? this.send(packet.path[0]) : this.lose(Fate.noRoute);
    const node = network.demandFrom[demand];
    const addressClass = classes.classOf[packet.destination];
    if (this.forwarding.sinks[addressClass][node]) this.deliver(node);
    else this.forward(node, addressClass, true);
  }

  private arrive(dir: Dir): void {
    const { packet } = this;
    const wire = this.wires[dir];
    wire.shift(packet);
    this.schedule(dir);
    this.counts.fates[Fate.hops]++;
    const node = this.network.head[dir];
    const addressClass = this.classOf[packet.destination];
    if (packet.tunnel === node) {
      this.counts.throughBits[node * this.network.nodeCount + node] += packet.bits;
      packet.tunnel = -1;
      packet.path = undefined;
      packet.detours = this.forwarding.detourBudget;
    }
    if (wire.lossFraction > 0 && this.drops.next() < wire.lossFraction) this.lose(Fate.linkLoss);
    else if (packet.tunnel >= 0) this.forward(node, packet.tunnel, false);
    else if (this.forwarding.sinks[addressClass][node]) this.deliver(node);
    else if (!packet.path) this.forward(node, addressClass, false);
    else if (packet.hops < packet.path.length) this.send(packet.path[packet.hops]);
    else this.lose(Fate.noRoute);
  }

  private choosePath({ paths }: PinnedRoute, activity: number): readonly Dir[] | undefined {
    let mark = this.choices.next() * activity;
    for (const { dirs, weight } of paths) {
      mark -= weight;
      if (mark < 0) return dirs;
    }
    return undefined;
  }

  private chooseTunnel(tunnels: readonly Tunnel[]): number {
    let mark = tunnels.length > 1 ? this.choices.next() : 0;
    return (tunnels.find(({ share }) => (mark -= share) < 0) ?? tunnels[0]).to;
  }

  /** To a protocol, a packet that enters a tunnel starts here, and is for the tunnel's end. */
  private forward(node: number, ownClass: number, startsHere: boolean): void {
    const { packet, forwarding, counts } = this;
    const { outStart, outDirs, nodeCount } = this.network;
    const mayEnter = packet.tunnel < 0 && forwarding.tunnels.size > 0;
    const tunnels = mayEnter ? forwarding.tunnels.get(ownClass)?.get(node) : undefined;
    if (tunnels) packet.tunnel = this.chooseTunnel(tunnels);
    const addressClass = packet.tunnel < 0 ? ownClass : packet.tunnel;
    const toward = packet.tunnel < 0 ? this.ownerOf[packet.destination] : packet.tunnel;
    counts.throughBits[toward * nodeCount + node] += packet.bits;
    if (startsHere || tunnels) counts.originBits[toward * nodeCount + node] += packet.bits;
    const pinned = tunnels && forwarding.tunnelPaths(node, packet.tunnel);
    if (pinned) packet.path = this.choosePath(pinned, 1);
    const onPath = packet.path?.find((dir) => this.network.tail[dir] === node);
    if (onPath !== undefined) {
      return packet.hops < forwarding.hopLimit ? this.send(onPath) : this.lose(Fate.loop);
    }

    const shares = (packet.detours > 0 ? forwarding.detourShares : forwarding.shares)[addressClass];
    let chosen = -1;
    let mark = 0;
    for (let at = outStart[node], end = outStart[node + 1]; at < end; at++) {
      const share = shares[outDirs[at]];
      if (share === 0) continue;
      if (chosen < 0 && share < 1) mark = this.choices.next();
      chosen = outDirs[at];
      mark -= share;
      if (mark < 0) break;
    }
    if (chosen < 0) return this.lose(Fate.noRoute);
    if (packet.hops >= forwarding.hopLimit) return this.lose(Fate.loop);
    if (packet.detours > 0) packet.detours -= forwarding.detourSpends[addressClass][chosen];
    this.send(chosen);
  }

  private send(dir: Dir): void {
    const { packet, counts } = this;
    const wire = this.wires[dir];
    if (!wire.up) return this.lose(Fate.deadLink);
    counts.routedBits[dir] += packet.bits;
    if (!wire.push(packet)) {
      counts.overflowBits[dir] += packet.bits;
      return this.lose(Fate.overflow);
    }
    counts.queuedPackets[dir]++;
    counts.queuedSeconds[dir] += wire.freeAt - packet.at;
    if (wire.packets === 1) this.schedule(dir);
  }

  private deliver(node: number): void {
    const { at, bornAt, propagationSeconds, bits } = this.packet;
    const { fates } = this.counts;
    const queuedSeconds = Math.max(0, at - bornAt - propagationSeconds);
    const seconds = propagationSeconds + queuedSeconds / this.scale;
    this.counts.throughBits[node * this.network.nodeCount + node] += bits;
    fates[Fate.delivered] += bits;
    fates[Fate.deliveredPackets]++;
    fates[Fate.delaySeconds] += seconds;
    this.delays.add(seconds);
  }

  private lose(fate: number): void {
    this.counts.fates[fate] += this.packet.bits;
  }
}
