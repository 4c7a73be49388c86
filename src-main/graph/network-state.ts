import { DemandState } from './demand-state.ts';
import { inTimeOrder, type NetworkEvent } from '../model/events.ts';
import { linkOf } from './direction.ts';
import { Flaps } from './flaps.ts';
import { perDirection, type Network } from './network.ts';
import { readBoolean } from '../model/parameters.ts';

/** The causes that can hold a link down, as bits. A link is up when none does. */
export const DownCause = {
  cut: 1,
  flap: 2,
  riskGroup: 4,
  router: 8,
  shut: 16,
  standby: 32,
} as const;

/** The true condition of a network at one moment: what is up, and what is offered. */
export class NetworkState {
  readonly network: Network;
  readonly demands: DemandState;

  /** By direction. */
  readonly capacityBps: Float64Array;
  readonly metric: Float64Array;

  /** By link. */
  readonly downCauses: Uint8Array;
  readonly linkDrained: Uint8Array;
  readonly lossFraction: Float64Array;

  /** By node. */
  readonly nodeUp: Uint8Array;
  readonly nodeDrained: Uint8Array;

  readonly groupsDown = new Set<string>();
  /** Whether OSPF splits traffic over equal paths, as the scenario and its events have set it. */
  ecmp: boolean;
  private readonly flaps: Flaps;

  constructor(network: Network) {
    const { links, strategy } = network.scenario;
    this.network = network;
    this.ecmp = strategy?.id !== 'ospf' || (readBoolean(strategy.parameters?.ecmp) ?? true);
    this.demands = new DemandState(network);
    this.flaps = new Flaps(network.linkCount);
    this.capacityBps = perDirection(links, 'capacity');
    this.metric = perDirection(links, 'metric');
    this.downCauses = Uint8Array.from(links, (link) => (link.standby ? DownCause.standby : 0));
    this.linkDrained = new Uint8Array(network.linkCount);
    this.lossFraction = new Float64Array(network.linkCount);
    this.nodeUp = new Uint8Array(network.nodeCount).fill(1);
    this.nodeDrained = new Uint8Array(network.nodeCount);
  }

  linkUp(link: number): boolean {
    return this.downCauses[link] === 0;
  }

  flapping(link: number): boolean {
    return this.flaps.runningOn(link);
  }

  /** Applies a checked event. Flaps and ramps then go on changing the state: see `advance`. */
  apply(event: NetworkEvent): void {
    switch (event.type) {
      case 'node-down':
      case 'node-up':
        return this.setNodeUp(this.network.node(event.node), event.type === 'node-up');
      case 'node-drain':
      case 'node-undrain':
        this.nodeDrained[this.network.node(event.node)] = Number(event.type === 'node-drain');
        return;
      case 'risk-group-down':
      case 'risk-group-up':
        return this.setGroupDown(event.group, event.type === 'risk-group-down');
      case 'demand-scale':
      case 'demand-limit':
      case 'demand-unlimit':
        return this.demands.apply(event);
      case 'strategy-set':
        if (event.key === 'ecmp') this.ecmp = readBoolean(event.value) ?? this.ecmp;
        return;
      default:
        return this.applyToLink(this.network.link(event.link), event);
    }
  }

  /** When a flap or a ramp next changes something; Infinity if none is running. */
  nextChangeAt(): number {
    return Math.min(this.flaps.nextAt, this.demands.nextChangeAt());
  }

  /** Makes the changes that are due by `now`, and says of which kinds they were. */
  advance(now: number): { links: boolean; demands: boolean } {
    const due = this.flaps.advance(now);
    for (const link of due) this.refreshFlap(link);
    return { links: due.length > 0, demands: this.demands.advance(now) };
  }

  /** Labels each live node with its connected part of the network, and each dead one with -1. */
  components(): Int32Array {
    const { network } = this;
    const part = new Int32Array(network.nodeCount).fill(-1);
    for (let root = 0; root < network.nodeCount; root++) {
      if (part[root] >= 0 || !this.nodeUp[root]) continue;
      part[root] = root;
      const reached = [root];
      for (const node of reached) {
        for (const dir of network.dirsFrom(node)) {
          const next = network.head[dir];
          if (part[next] >= 0 || !this.linkUp(linkOf(dir))) continue;
          part[next] = root;
          reached.push(next);
        }
      }
    }
    return part;
  }

  /** The admitted bit/s for which no path exists. */
  unroutableBps(): number {
    const { demandFrom, demandTo } = this.network;
    const part = this.components();
    return this.demands.admittedBps.reduce((sum, bps, demand) => {
      const origin = part[demandFrom[demand]];
      return origin < 0 || origin !== part[demandTo[demand]] ? sum + bps : sum;
    }, 0);
  }

  private applyToLink(link: number, event: Extract<NetworkEvent, { link: string }>): void {
    switch (event.type) {
      case 'link-down':
        return this.setDownCause(link, DownCause.cut, true);
      case 'link-up':
        // Repairing a cut standby link leaves it on standby; otherwise "up" brings it into service.
        return this.setDownCause(
          link,
          this.downCauses[link] & DownCause.cut ? DownCause.cut : DownCause.standby,
          false,
        );
      case 'link-shut':
      case 'link-unshut':
        return this.setDownCause(link, DownCause.shut, event.type === 'link-shut');
      case 'link-standby':
      case 'link-activate':
        return this.setDownCause(link, DownCause.standby, event.type === 'link-standby');
      case 'link-drain':
      case 'link-undrain':
        this.linkDrained[link] = Number(event.type === 'link-drain');
        return;
      case 'link-capacity':
        for (const dir of this.network.dirsOf(event)) this.capacityBps[dir] = event.capacity;
        return;
      case 'link-loss':
        this.lossFraction[link] = event.fraction;
        return;
      case 'link-metric':
        for (const dir of this.network.dirsOf(event)) this.metric[dir] = event.metric;
        return;
      case 'link-flap':
        this.flaps.start(link, event.at, event.period, event.until);
        return this.refreshFlap(link);
      case 'link-steady':
        this.flaps.stop(link);
        return this.refreshFlap(link);
    }
  }

  private setDownCause(link: number, cause: number, held: boolean): void {
    this.downCauses[link] = held ? this.downCauses[link] | cause : this.downCauses[link] & ~cause;
  }

  private refreshFlap(link: number): void {
    this.setDownCause(link, DownCause.flap, this.flaps.holdsDown(link));
  }

  private setNodeUp(node: number, up: boolean): void {
    this.nodeUp[node] = Number(up);
    for (const dir of this.network.dirsFrom(node)) {
      this.setDownCause(linkOf(dir), DownCause.router, !up || !this.nodeUp[this.network.head[dir]]);
    }
  }

  private setGroupDown(group: string, down: boolean): void {
    if (down) this.groupsDown.add(group);
    else this.groupsDown.delete(group);
    for (const link of this.network.riskGroups.get(group) ?? []) {
      const groups = this.network.scenario.links[link].riskGroups ?? [];
      this.setDownCause(
        link,
        DownCause.riskGroup,
        groups.some((each) => this.groupsDown.has(each)),
      );
    }
  }
}

/** The state at a moment, after the scenario's events and any operator actions up to then. */
export function stateAt(
  network: Network,
  at: number,
  actions: readonly NetworkEvent[] = [],
): NetworkState {
  const state = new NetworkState(network);
  for (const event of inTimeOrder([...network.scenario.events, ...actions])) {
    if (event.at > at) break;
    // A ramp starts from where an earlier one has got to. No event depends on a flap's phase.
    state.demands.advance(event.at);
    state.apply(event);
  }
  state.advance(at);
  state.demands.interpolate(at);
  return state;
}
