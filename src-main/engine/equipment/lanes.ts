import { bufferPackets } from '../../graph/buffers.ts';
import { linkOf, type Dir } from '../../graph/direction.ts';
import type { NetworkState } from '../../graph/network-state.ts';
import type { Scenario } from '../../model/scenario.ts';
import type { LinkEffects } from '../forwarding/flow-graph.ts';
import { Choice, Hashing } from './hashing.ts';

/** The queues of an interface. */
const MAX_LEVELS = 8;

/**
 * Where traffic waits. A *wire* is a transmitter with its buffer: a direction or, with hashing, one
 * member of it. A *lane* is a wire's queue for one level of priority, 0 being the lowest.
 *
 * In a `plain` network a lane is a direction. In any other, the numbers below `first` stand for the
 * directions as ordinary traffic meets them on average, so a direction is always good as a lane.
 */
export class Lanes {
  readonly hashing: Hashing | undefined;
  /** By level: the lowest priority that it serves. */
  readonly priorities: readonly number[];
  /** By demand. */
  readonly levelOf: Uint8Array;
  readonly plain: boolean;
  readonly first: number;
  readonly count: number;

  /** By wire. */
  readonly dirOf: Int32Array;
  readonly up: Uint8Array;
  readonly capacityBps: Float64Array;
  readonly bufferPackets: Float64Array;
  /** By direction: the wires that traffic is sent on. One that is down has one all the same. */
  readonly wiresOf: (readonly number[])[];

  private readonly state: NetworkState;

  /** With no seed there is no hashing, whatever the scenario says. */
  constructor(state: NetworkState, seed?: number) {
    const { network, bundles } = state;
    const { scenario, dirCount } = network;
    this.state = state;
    this.hashing = scenario.hashing && seed !== undefined ? new Hashing(network, seed) : undefined;
    this.priorities = prioritiesOf(scenario);
    this.levelOf = new Uint8Array(network.demandCount);
    if (this.levels > 1) {
      network.demands.forEach(({ priority }, at) => (this.levelOf[at] = this.levelFor(priority)));
    }
    const dirs = Array.from({ length: dirCount }, (_, dir) => dir);
    this.dirOf = Int32Array.from(
      this.hashing ? dirs.flatMap((dir) => Array<Dir>(bundles.size(linkOf(dir))).fill(dir)) : dirs,
    );
    this.plain = !this.hashing && this.levels === 1;
    this.first = this.plain ? 0 : dirCount;
    this.count = this.first + this.levels * this.wireCount;
    this.up = new Uint8Array(this.wireCount);
    this.capacityBps = new Float64Array(this.wireCount);
    this.bufferPackets = new Float64Array(this.wireCount);
    this.wiresOf = dirs.map((dir) => Object.freeze([dir]));
    this.sync();
  }

  get levels(): number {
    return this.priorities.length;
  }

  get wireCount(): number {
    return this.dirOf.length;
  }

  levelFor(priority = 0): number {
    return this.priorities.findLastIndex((lowest) => lowest <= priority);
  }

  laneOf(level: number, wire: number): number {
    return this.first + level * this.wireCount + wire;
  }

  /** The sum of a figure over a wire's lanes. */
  sumOver(byLane: Float64Array, wire: number): number {
    let sum = 0;
    for (let level = 0; level < this.levels; level++) sum += byLane[this.laneOf(level, wire)];
    return sum;
  }

  /** Without hashing, a bundle's members are all one wire. */
  memberWire(dir: Dir, member: number): number {
    return this.hashing ? this.dirOf.indexOf(dir) + member : dir;
  }

  /** The wire that a flow takes. */
  wireFor(dir: Dir, key: number): number {
    if (!this.hashing) return dir;
    const wires = this.wiresOf[dir];
    if (wires.length === 1) return wires[0];
    const mark = this.hashing.mark(key, this.state.network.tail[dir], Choice.member);
    return wires[Math.floor(mark * wires.length)];
  }

  /** Follows the state of the network. */
  sync(): void {
    const { state, hashing, dirOf } = this;
    const { network, bundles } = state;
    for (let dir = 0, wire = 0; dir < network.dirCount; dir++) {
      const link = linkOf(dir);
      const first = wire;
      const capacityBps = hashing
        ? state.fullCapacityBps[dir] / bundles.size(link)
        : state.capacityBps[dir];
      for (; wire < dirOf.length && dirOf[wire] === dir; wire++) {
        const working = !hashing || bundles.isUp(link, wire - first);
        this.up[wire] = Number(state.linkUp(link) && working);
        this.capacityBps[wire] = capacityBps;
        this.bufferPackets[wire] = bufferPackets(network, dir, capacityBps);
      }
      if (!hashing) continue;
      const working = bundles.members(link, true).map((member) => first + member);
      this.wiresOf[dir] = Object.freeze(working.length > 0 ? working : [first]);
    }
  }

  /** Which lanes are up, and what each loses silently. */
  faults(): Pick<LinkEffects, 'up' | 'lossFraction'> {
    const { state, first, wireCount } = this;
    const [up, lossFraction] = [new Uint8Array(this.count), new Float64Array(this.count)];
    for (let lane = 0; lane < this.count; lane++) {
      const wire = (lane - first) % wireCount;
      const link = linkOf(lane < first ? lane : this.dirOf[wire]);
      up[lane] = lane < first ? Number(state.linkUp(link)) : this.up[wire];
      lossFraction[lane] = state.lossFraction[link];
    }
    return { up, lossFraction };
  }
}

/** Version 1 has one queue. With more priorities than queues, neighbouring ones share. */
function prioritiesOf({ version, demands }: Scenario): number[] {
  if (version === 1) return [0];
  const given = new Set([0]);
  for (const { priority = 0 } of demands) given.add(priority);
  const sorted = [...given].sort((a, b) => a - b);
  const levels = Math.min(MAX_LEVELS, sorted.length);
  return Array.from(
    { length: levels },
    (_, at) => sorted[Math.ceil((at * sorted.length) / levels)],
  );
}
