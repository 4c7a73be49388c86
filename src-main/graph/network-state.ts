import { autoMetricOf, DEFAULT_REFERENCE_BPS } from '../model/equipment.ts';
import { inTimeOrder, isConfigAction, type NetworkEvent } from '../model/events.ts';
import { autoMetrics } from '../model/link-values.ts';
import { readBoolean } from '../model/parameters.ts';
import { Bundles } from './bundles.ts';
import { DemandState } from './demand-state.ts';
import { bothDirs, isForward, linkOf, type Dir } from './direction.ts';
import { Flaps } from './flaps.ts';
import { perDirection, type Network } from './network.ts';
import { RunningConfig, type Candidate, type Commit } from './running-config.ts';

/** Who makes a commit that names no author: the scenario's schedule, or the person at the controls. */
export type Author = 'scenario' | 'operator';

/** The causes that can hold a link down, as bits. A link is up when none does. */
export const DownCause = {
  cut: 1,
  flap: 2,
  riskGroup: 4,
  router: 8,
  shut: 16,
  standby: 32,
  /** A bundle has fewer members up than its minimum. */
  members: 64,
} as const;

/**
 * The true condition of a network at one moment: what is up, what is configured, and what is offered.
 * The arrays of configured values follow `config`, for the code that reads them by index.
 */
export class NetworkState {
  readonly network: Network;
  readonly config: RunningConfig;
  readonly demands: DemandState;
  readonly bundles: Bundles;

  /** By direction: what it carries now, and what it would with every member up. Never zero. */
  readonly capacityBps: Float64Array;
  readonly fullCapacityBps: Float64Array;

  /** By direction, of the interface that sends on it. */
  readonly metric: Float64Array;
  readonly drained: Uint8Array;
  /** Its own part in `downCauses`: shut or on standby. */
  readonly disabled: Uint8Array;

  /** By link. It counts as drained if either end is. */
  readonly downCauses: Uint8Array;
  readonly linkDrained: Uint8Array;
  readonly lossFraction: Float64Array;

  /** By node. */
  readonly nodeUp: Uint8Array;
  readonly nodeDrained: Uint8Array;
  /** Whether its OSPF splits traffic over equal paths, as the scenario and the commits have it. */
  readonly ecmp: Uint8Array;

  readonly groupsDown = new Set<string>();
  private readonly flaps: Flaps;

  constructor(network: Network) {
    const { nodes, links } = network.scenario;
    this.network = network;
    this.demands = new DemandState(network);
    this.config = new RunningConfig(network, this.demands);
    this.flaps = new Flaps(network.linkCount);
    this.bundles = new Bundles(links);
    this.capacityBps = perDirection(links, 'capacity');
    this.fullCapacityBps = this.capacityBps.slice();
    this.metric = perDirection(links, 'metric');
    this.drained = new Uint8Array(network.dirCount);
    this.downCauses = Uint8Array.from(links, (link) => (link.standby ? DownCause.standby : 0));
    this.disabled = this.drained.map((_, dir) => this.downCauses[linkOf(dir)]);
    this.linkDrained = new Uint8Array(network.linkCount);
    this.lossFraction = new Float64Array(network.linkCount);
    this.nodeUp = new Uint8Array(network.nodeCount).fill(1);
    this.nodeDrained = new Uint8Array(network.nodeCount);
    this.ecmp = new Uint8Array(network.nodeCount).fill(Number(this.networkEcmp()));
    nodes.forEach(({ config }, node) => {
      if (!config) return;
      this.followRouter(node);
      for (const dir of network.dirsFrom(node)) this.followInterface(dir);
    });
    links.forEach(({ autoMetric, reverse }, link) => {
      if (autoMetric || reverse?.autoMetric) this.followCapacity(link);
    });
  }

  /** Whether a direction takes its metric from its router's reference bandwidth. */
  hasAutoMetric(dir: Dir): boolean {
    const { network, config } = this;
    if (config.asBuilt(network.tail[dir])) {
      return autoMetrics(network.scenario.links[linkOf(dir)])[isForward(dir) ? 0 : 1];
    }
    const { node, name } = network.addresses.linkEnds[dir];
    return config.of(node).interfaces[name].metric === undefined;
  }

  linkUp(link: number): boolean {
    return this.downCauses[link] === 0;
  }

  flapping(link: number): boolean {
    return this.flaps.runningOn(link);
  }

  /**
   * Applies a checked event, and returns the commit if it is one. Flaps and ramps then go on changing
   * the state: see `advance`.
   */
  apply(event: NetworkEvent, author: Author = 'scenario'): Commit | undefined {
    if (isConfigAction(event)) return this.commit(this.config.prepare(event), event.at, author);
    // Repairing a cut standby link leaves it on standby; otherwise "up" brings it into service.
    if (event.type === 'link-up') {
      const link = this.network.link(event.link);
      const causes = this.downCauses[link];
      const spare = causes & DownCause.standby || this.network.scenario.links[link].standby;
      if (spare && !(causes & DownCause.cut)) {
        return this.apply({ ...event, type: 'link-activate' }, author);
      }
    }
    this.applyToEquipment(event);
    return undefined;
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

  /** Labels each live node with its connected part, less some links, and each dead one with -1. */
  components(without?: ReadonlySet<number>): Int32Array {
    const { network } = this;
    const part = new Int32Array(network.nodeCount).fill(-1);
    for (let root = 0; root < network.nodeCount; root++) {
      if (part[root] >= 0 || !this.nodeUp[root]) continue;
      part[root] = root;
      const reached = [root];
      for (const node of reached) {
        for (const dir of network.dirsFrom(node)) {
          const next = network.head[dir];
          if (part[next] >= 0 || !this.linkUp(linkOf(dir)) || without?.has(linkOf(dir))) continue;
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

  private commit(candidate: Candidate, at: number, author: Author): Commit {
    const { network } = this;
    const commit = this.config.commit(candidate, at, author);
    for (const { node, path, after } of commit.edits) {
      if (node === undefined) {
        if (path[0] === 'ecmp') this.ecmp.forEach((_, each) => this.followRouter(each));
      } else if (path[0] === 'policers') {
        this.demands.setLimit(network.demand(path[1]), Number(after ?? Infinity));
      } else if (path[0] === 'interfaces') {
        for (const dir of network.addresses.named(node, path[1])?.dirs ?? []) {
          this.followInterface(dir);
        }
      } else if (path[0] === 'referenceBandwidth') {
        for (const dir of network.dirsFrom(node)) this.followMetric(dir);
      } else this.followRouter(node);
    }
    return commit;
  }

  private networkEcmp(): boolean {
    const { strategy } = this.network.scenario;
    const atStart = strategy?.id === 'ospf' ? readBoolean(strategy.parameters?.ecmp) : undefined;
    return readBoolean(this.config.settings.ecmp) ?? atStart ?? true;
  }

  private followRouter(node: number): void {
    const { drained, protocols } = this.config.of(node);
    this.nodeDrained[node] = Number(drained ?? false);
    this.ecmp[node] = Number(readBoolean(protocols?.ospf?.ecmp) ?? this.networkEcmp());
  }

  private followMetric(dir: Dir): void {
    const { node, name } = this.network.addresses.linkEnds[dir];
    const { interfaces, referenceBandwidth = DEFAULT_REFERENCE_BPS } = this.config.of(node);
    const { metric, bandwidth = this.capacityBps[dir] } = interfaces[name];
    this.metric[dir] = metric ?? autoMetricOf(referenceBandwidth, bandwidth);
  }

  /** A bundle with no member left is down, and keeps the capacity of its last one. */
  private followCapacity(link: number): void {
    const { bundles } = this;
    const [size, up] = [bundles.size(link), Math.max(1, bundles.upCount(link))];
    for (const dir of bothDirs(link)) {
      const fullBps = this.fullCapacityBps[dir];
      this.capacityBps[dir] = up === size ? fullBps : (fullBps / size) * up;
      if (this.hasAutoMetric(dir)) this.followMetric(dir);
    }
    this.setDownCause(link, DownCause.members, bundles.belowMinimum(link));
  }

  private followInterface(dir: Dir): void {
    const { node, name } = this.network.addresses.linkEnds[dir];
    const { drained, shutdown, standby } = this.config.of(node).interfaces[name];
    this.followMetric(dir);
    this.drained[dir] = Number(drained ?? false);
    this.disabled[dir] = (shutdown ? DownCause.shut : 0) | (standby ? DownCause.standby : 0);
    const link = linkOf(dir);
    const [forward, backward] = bothDirs(link);
    this.linkDrained[link] = this.drained[forward] | this.drained[backward];
    this.setDownCause(link, DownCause.shut | DownCause.standby, false);
    this.setDownCause(link, this.disabled[forward] | this.disabled[backward], true);
  }

  private applyToEquipment(event: NetworkEvent): void {
    const { network } = this;
    switch (event.type) {
      case 'node-down':
      case 'node-up':
        return this.setNodeUp(network.node(event.node), event.type === 'node-up');
      case 'risk-group-down':
      case 'risk-group-up':
        return this.setGroupDown(event.group, event.type === 'risk-group-down');
      case 'demand-scale':
        return this.demands.scale(event);
      case 'link-down':
      case 'link-up':
        return this.setDownCause(
          network.link(event.link),
          DownCause.cut,
          event.type === 'link-down',
        );
      case 'link-capacity':
        for (const dir of network.dirsOf(event)) this.fullCapacityBps[dir] = event.capacity;
        return this.followCapacity(network.link(event.link));
      case 'link-member-down':
      case 'link-member-up':
        this.bundles.set(
          network.link(event.link),
          event.member - 1,
          event.type === 'link-member-up',
        );
        return this.followCapacity(network.link(event.link));
      case 'link-loss':
        this.lossFraction[network.link(event.link)] = event.fraction;
        return;
      case 'link-flap':
        this.flaps.start(network.link(event.link), event.at, event.period, event.until);
        return this.refreshFlap(network.link(event.link));
      case 'link-steady':
        this.flaps.stop(network.link(event.link));
        return this.refreshFlap(network.link(event.link));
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
    this.demands.followRouters(this.nodeUp);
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
  const taken = new Set(actions);
  for (const event of inTimeOrder([...network.scenario.events, ...actions])) {
    if (event.at > at) break;
    // A ramp starts from where an earlier one has got to. No event depends on a flap's phase.
    state.demands.advance(event.at);
    state.apply(event, taken.has(event) ? 'operator' : 'scenario');
  }
  state.advance(at);
  state.demands.interpolate(at);
  return state;
}
