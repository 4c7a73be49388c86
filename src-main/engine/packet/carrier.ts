import type { DemandState } from '../../graph/demand-state.ts';
import { linkOf, type Dir } from '../../graph/direction.ts';
import type { NetworkState } from '../../graph/network-state.ts';
import type { Network } from '../../graph/network.ts';
import { Random } from '../../model/random.ts';
import type { Lanes } from '../equipment/lanes.ts';
import { Choice } from '../equipment/hashing.ts';
import type { Forwarding } from '../forwarding/forwarding.ts';
import { Arrivals } from './arrivals.ts';
import { Chooser } from './chooser.ts';
import { Counts, Fate } from './counts.ts';
import { DelayHistogram } from './delay-histogram.ts';
import { Earliest } from './earliest.ts';
import { FifoWire } from './fifo-wire.ts';
import { Packet } from './packet.ts';
import { PriorityWire } from './priority-wire.ts';
import type { Wire } from './wire.ts';

/** Carries each packet from its source to its fate, by the forwarding state of each moment. */
export class Carrier {
  readonly counts: Counts;
  /** As `Lanes` numbers them. */
  readonly wires: readonly Wire[];
  delays = new DelayHistogram();

  private readonly state: NetworkState;
  private readonly network: Network;
  private readonly demands: DemandState;
  private readonly forwarding: Forwarding;
  private readonly lanes: Lanes;
  /** By destination: its class, and the router that has it. */
  private readonly classOf: Int32Array;
  private readonly ownerOf: Int32Array;
  private readonly scale: number;
  private readonly arrivals: Arrivals;
  /** By wire: when a packet next reaches its far end. */
  private readonly due: Earliest;
  /** By demand: its traffic as a multiple of its rate, which circuits make wander. */
  private readonly activity: Float64Array;
  private readonly chooser: Chooser;
  private readonly drops: Random;
  private readonly packet = new Packet();

  constructor(
    state: NetworkState,
    forwarding: Forwarding,
    lanes: Lanes,
    seed: number,
    scale: number,
  ) {
    const { network } = state;
    this.state = state;
    this.network = network;
    this.demands = state.demands;
    this.forwarding = forwarding;
    this.classOf = forwarding.classes.classOf;
    this.ownerOf = Int32Array.from(forwarding.classes.destinations, ({ owner }) => owner);
    this.scale = scale;
    this.lanes = lanes;
    const counts = (this.counts = new Counts(network, lanes));
    this.arrivals = new Arrivals(network, network.scenario.packetSize * scale, seed);
    this.wires = Array.from(lanes.dirOf, (dir, wire) =>
      network.scenario.version === 1
        ? new FifoWire(counts, dir, network.delaySeconds[dir], scale)
        : new PriorityWire(counts, network, lanes, wire, scale),
    );
    this.due = new Earliest(lanes.wireCount);
    this.activity = new Float64Array(network.demandCount).fill(1);
    this.chooser = new Chooser(seed, lanes.hashing);
    this.drops = new Random(seed, 'packets/drops');
  }

  /** Brings links and sources into line with the state of the network. */
  sync(now: number): void {
    const { state, lanes } = this;
    this.wires.forEach((wire, index) => {
      const up = lanes.up[index] === 1;
      if (wire.up && !up) this.counts.fates[Fate.deadLink] += wire.cut();
      wire.up = up;
      wire.lossFraction = state.lossFraction[linkOf(lanes.dirOf[index])];
      wire.resize(now, lanes.capacityBps[index], lanes.bufferPackets[index]);
      this.schedule(index);
    });
    for (let demand = 0; demand < this.activity.length; demand++) this.syncDemand(demand, now);
  }

  syncDemand(demand: number, now: number): void {
    this.activity[demand] = this.forwarding.activityOf(demand);
    this.arrivals.setRate(demand, now, this.demands.offeredBps[demand] * this.activity[demand]);
  }

  /** Returns when the control packet will have left. */
  sendControl(dir: Dir, now: number, bits: number, addressed: boolean): number {
    const [index] = this.lanes.wiresOf[dir];
    const leavesAt = this.wires[index].sendControl(now, bits, addressed);
    this.schedule(index);
    return leavesAt;
  }

  runTo(time: number): void {
    const { arrivals, due } = this;
    for (;;) {
      const index = due.first;
      const arrivesAt = due.times[index];
      if (arrivals.nextAt < arrivesAt) {
        if (arrivals.nextAt > time) return;
        this.originate();
      } else {
        if (arrivesAt > time) return;
        this.arrive(index);
      }
    }
  }

  private schedule(index: number): void {
    const { dueAt } = this.wires[index];
    if (dueAt === this.due.times[index]) return;
    this.due.times[index] = dueAt;
    this.due.moved(index);
  }

  private originate(): void {
    const { packet, network, counts } = this;
    const demand = this.arrivals.take(packet);
    counts.fates[Fate.offered] += packet.bits;
    counts.offeredBits[demand] += packet.bits;
    if (!this.lanes.plain) {
      packet.level = this.lanes.levelOf[demand];
      counts.byLevel[packet.level].offeredBits += packet.bits;
      packet.flow = this.chooser.flowOf(demand);
      this.chooser.begin(packet.flow, network.demandFrom[demand], Choice.entrance);
    }
    const admitted = this.demands.admittedBps[demand] / this.demands.offeredBps[demand];
    if (admitted < 1 && this.drops.next() > admitted) return this.lose(Fate.policed);

    const { classes, pinned, detourBudget } = this.forwarding;
    const route = pinned[demand];
    packet.destination = classes.destinationOf[demand];
    packet.propagationSeconds = packet.hops = 0;
    packet.detours = detourBudget;
    packet.tunnel = -1;
    packet.path = route && this.chooser.path(route, this.activity[demand]);
    if (route) return packet.path ? this.send(packet.path[0]) : this.lose(Fate.noRoute);
    const node = network.demandFrom[demand];
    const addressClass = classes.classOf[packet.destination];
    if (this.forwarding.sinks[addressClass][node]) this.deliver(node);
    else this.forward(node, addressClass, true);
  }

  private arrive(index: number): void {
    const { packet } = this;
    const wire = this.wires[index];
    const arrived = wire.shift(packet);
    this.schedule(index);
    if (!arrived) return;
    this.counts.fates[Fate.hops]++;
    const node = this.network.head[this.lanes.dirOf[index]];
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

  /** To a protocol, a packet that enters a tunnel starts here, and is for the tunnel's end. */
  private forward(node: number, ownClass: number, startsHere: boolean): void {
    const { packet, forwarding, counts } = this;
    const { outStart, outDirs, nodeCount } = this.network;
    const mayEnter = packet.tunnel < 0 && forwarding.tunnels.size > 0;
    const tunnels = mayEnter ? forwarding.tunnels.get(ownClass)?.get(node) : undefined;
    this.chooser.begin(packet.flow, node, Choice.nextHop);
    if (tunnels) packet.tunnel = this.chooser.tunnel(tunnels);
    const addressClass = packet.tunnel < 0 ? ownClass : packet.tunnel;
    const toward = packet.tunnel < 0 ? this.ownerOf[packet.destination] : packet.tunnel;
    counts.throughBits[toward * nodeCount + node] += packet.bits;
    if (startsHere || tunnels) counts.originBits[toward * nodeCount + node] += packet.bits;
    const pinned = tunnels && forwarding.tunnelPaths(node, packet.tunnel);
    if (pinned) packet.path = this.chooser.path(pinned, 1);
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
      if (chosen < 0 && share < 1) mark = this.chooser.mark();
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
    const index = this.lanes.wireFor(dir, packet.flow);
    const wire = this.wires[index];
    if (!wire.up) return this.lose(Fate.deadLink);
    counts.routedBits[dir] += packet.bits;
    if (wire.push(packet)) this.schedule(index);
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
    if (this.lanes.plain) return;
    const level = this.counts.byLevel[this.packet.level];
    level.deliveredBits += bits;
    level.delaySeconds += seconds;
  }

  private lose(fate: number): void {
    this.counts.fates[fate] += this.packet.bits;
  }
}
