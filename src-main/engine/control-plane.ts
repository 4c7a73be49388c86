import { backwardDir, forwardDir, linkOf, reverseOf, type Dir } from '../graph/direction.ts';
import { DownCause } from '../graph/network-state.ts';
import { Random } from '../model/random.ts';
import { DEFAULT_DETECTION_SECONDS } from '../model/scenario.ts';
import { Channels } from './channels.ts';
import { RouterHost, type Machinery, type PortState } from './router-host.ts';
import type { Protocol, Router } from '../router/protocol.ts';

const CONFIGURED_DOWN = DownCause.shut | DownCause.standby;

/** The routers, and how they come to know what has happened to their links. */
export class ControlPlane {
  readonly channels: Channels;
  /** By node; undefined while it is down. */
  readonly routers: (Router<unknown> | undefined)[] = [];
  /** By direction. */
  readonly ports: readonly PortState[];
  /** By direction: 1 while the router that sends on it takes the link to be up. */
  readonly believedUp: Uint8Array;
  /** Called when one end of a link, or both, have come to believe that it is up or down. */
  onNotice: ((dirs: readonly Dir[], up: boolean) => void) | undefined;

  private readonly machinery: Machinery;
  private readonly protocol: Protocol<unknown>;
  private readonly hosts: (RouterHost | undefined)[] = [];
  private readonly streams: Random[];
  private readonly detectionSeconds: number;
  /** By link: its true state when last looked at, and how often that has changed. */
  private readonly wasUp: Uint8Array;
  private readonly changes: Float64Array;
  private readonly lastReportAt: Float64Array;

  constructor(
    parts: Omit<Machinery, 'channels' | 'notice'>,
    protocol: Protocol<unknown>,
    seed: number,
  ) {
    const { state, clock, traffic } = parts;
    const { network } = state;
    this.channels = new Channels(network, clock, traffic, (dir, message) =>
      this.routers[network.head[dir]]?.receive(network.portOf[reverseOf(dir)], message),
    );
    this.machinery = {
      ...parts,
      channels: this.channels,
      notice: (dir, up) => this.notice([dir], up),
    };
    this.protocol = protocol;
    this.streams = network.scenario.nodes.map(({ id }) => new Random(seed, `router/${id}`));
    this.detectionSeconds = network.scenario.detectionDelay ?? DEFAULT_DETECTION_SECONDS;
    this.wasUp = state.downCauses.map((causes) => Number(causes === 0));
    this.changes = new Float64Array(network.linkCount);
    this.lastReportAt = new Float64Array(network.linkCount).fill(-Infinity);
    this.ports = Array.from(network.head, (neighbor, dir) => ({
      index: network.portOf[dir],
      dir,
      neighbor,
      up: state.linkUp(linkOf(dir)),
      delaySeconds: network.delaySeconds[dir],
      propagationCost: network.propagationCost[dir],
      ...this.settingsOf(dir),
    }));
    this.believedUp = Uint8Array.from(this.ports, ({ up }) => Number(up));
  }

  start(): void {
    this.wasUp.forEach((up, link) => up && this.channels.open(link));
    this.streams.forEach((_, node) => this.boot(node));
  }

  /** Brings routers and links into line with the true state, after an event. */
  sync(): void {
    const { state } = this.machinery;
    state.nodeUp.forEach((up, node) => !up && this.hosts[node] && this.kill(node));
    this.wasUp.forEach(
      (was, link) => Boolean(was) !== state.linkUp(link) && this.linkChanged(link),
    );
    this.ports.forEach((port) => this.configure(port));
    this.hosts.forEach((host, node) => {
      if (!host || host.drained === Boolean(state.nodeDrained[node])) return;
      host.drained = !host.drained;
      this.routers[node]?.drainChanged();
    });
    state.nodeUp.forEach((up, node) => up && !this.hosts[node] && this.boot(node));
  }

  /** True while some router has yet to be told of a change to one of its links. */
  get detecting(): boolean {
    return this.lastReportAt.some((at) => at > this.machinery.clock.now);
  }

  private portsOf(node: number): PortState[] {
    return Array.from(this.machinery.state.network.dirsFrom(node), (dir) => this.ports[dir]);
  }

  private boot(node: number): void {
    const host = new RouterHost(this.machinery, node, this.portsOf(node), this.streams[node]);
    this.hosts[node] = host;
    const router = (this.routers[node] = this.protocol.createRouter(host));
    router.start();
  }

  private kill(node: number): void {
    const host = this.hosts[node];
    if (host) host.alive = false;
    this.hosts[node] = this.routers[node] = undefined;
    for (const port of this.portsOf(node)) {
      port.up = false;
      this.believedUp[port.dir] = 0;
    }
    this.machinery.forwarding.clearRouter(node);
  }

  private settingsOf(dir: Dir): Pick<PortState, 'disabled' | 'drained' | 'capacityBps' | 'metric'> {
    const { state } = this.machinery;
    return {
      disabled: (state.downCauses[linkOf(dir)] & CONFIGURED_DOWN) !== 0,
      drained: state.linkDrained[linkOf(dir)] === 1,
      capacityBps: state.capacityBps[dir],
      metric: state.metric[dir],
    };
  }

  private configure(port: PortState): void {
    const settings = this.settingsOf(port.dir);
    const fields = Object.keys(settings) as (keyof typeof settings)[];
    if (fields.every((field) => port[field] === settings[field])) return;
    Object.assign(port, settings);
    this.routerAt(port)?.portChanged(port.index);
  }

  private routerAt(port: PortState): Router<unknown> | undefined {
    return this.routers[this.machinery.state.network.tail[port.dir]];
  }

  private linkChanged(link: number): void {
    const { state, clock } = this.machinery;
    const up = state.linkUp(link);
    const change = ++this.changes[link];
    this.wasUp[link] = Number(up);
    if (!up) this.channels.close(link);
    const seconds = state.downCauses[link] & CONFIGURED_DOWN ? 0 : this.detectionSeconds;
    this.lastReportAt[link] = Math.max(this.lastReportAt[link], clock.now + seconds);
    clock.at(this.lastReportAt[link], () => {
      // A link that fails again before it is reported up stays down in both routers' eyes.
      if (!up || change === this.changes[link]) this.report(link, up);
    });
  }

  private notice(dirs: readonly Dir[], up: boolean): void {
    const news = dirs.filter((dir) => this.believedUp[dir] !== Number(up));
    for (const dir of news) this.believedUp[dir] = Number(up);
    if (news.length > 0) this.onNotice?.(news, up);
  }

  private report(link: number, up: boolean): void {
    const ends = [this.ports[forwardDir(link)], this.ports[backwardDir(link)]].filter(
      (port) => port.up !== up,
    );
    if (ends.length === 0) return;
    if (up) this.channels.open(link);
    for (const port of ends) port.up = up;
    const noticing = ends.filter((port) => port.disabled || !this.protocol.ignoresSignal);
    this.notice(
      noticing.map(({ dir }) => dir),
      up,
    );
    for (const port of ends) {
      if (up) this.routerAt(port)?.portUp(port.index);
      else this.routerAt(port)?.portDown(port.index);
    }
  }
}
