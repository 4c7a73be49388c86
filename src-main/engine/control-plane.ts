import { linkOf, reverseOf, type Dir } from '../graph/direction.ts';
import { startupConfig, type Commit } from '../graph/running-config.ts';
import { Random } from '../model/random.ts';
import type { RouterConfig } from '../model/router-config.ts';
import type { PrefixId } from '../router/prefixes.ts';
import type { Protocol, Router } from '../router/protocol.ts';
import { Channels, type ChannelObserver, type Receiver } from './channels.ts';
import { FailureDetection, type DetectionListener } from './failure-detection.ts';
import { Datagram, portFor } from './datagrams.ts';
import { RoutingTables, type TableListener } from './forwarding/routing-tables.ts';
import { LinkLayer, type LinkLayerListener } from './link-layer.ts';
import { OverseerHost } from './overseer-host.ts';
import { newSettings, portsAtStart } from './ports.ts';
import { ProtocolHost, type Engine, type PortState } from './protocol-host.ts';

export interface LinkListener {
  /** One end of a link, or both, have come to believe that it is up or down. */
  linkNoticed(dirs: readonly Dir[], up: boolean): void;
}

/** The protocols on each router, and their ports. It hands each of them what concerns it. */
export class ControlPlane
  implements Engine, Receiver, DetectionListener, LinkLayerListener, TableListener
{
  readonly state: Engine['state'];
  readonly clock: Engine['clock'];
  readonly forwarding: Engine['forwarding'];
  readonly traffic: Engine['traffic'];
  readonly narrator: Engine['narrator'];
  readonly settings: Engine['settings'];
  readonly routing: RoutingTables;
  readonly channels: Channels;
  /** By direction. */
  readonly ports: readonly PortState[];
  /** By direction: 1 while the router that sends on it takes the link to be up. */
  readonly believedUp: Uint8Array;

  private readonly protocols: readonly Protocol<unknown>[];
  private readonly listener: LinkListener;
  /** By node, then protocol. A router that is down has none. */
  private readonly hosts: (readonly ProtocolHost[])[];
  private readonly overseers: OverseerHost[] = [];
  private readonly streams: Random[];
  private readonly detection: FailureDetection;
  private readonly linkLayer: LinkLayer | undefined;
  /** By protocol: true if it has its ports from the link layer. */
  private readonly onLinkLayer: readonly boolean[];
  /** By node: the configuration that its protocols were last told of, where it has any. */
  private readonly announced: (RouterConfig | undefined)[];

  constructor(
    parts: Omit<Engine, 'routing' | 'notice' | 'reportBfd' | 'send' | 'relay'>,
    protocols: readonly Protocol<unknown>[],
    seed: number,
    listener: LinkListener,
    observer: { messages?: ChannelObserver },
  ) {
    const { state, clock, traffic } = parts;
    const { network } = state;
    this.state = state;
    this.clock = clock;
    this.forwarding = parts.forwarding;
    this.traffic = traffic;
    this.narrator = parts.narrator;
    this.settings = parts.settings;
    this.channels = new Channels(network, clock, traffic, this, observer);
    this.protocols = protocols;
    this.listener = listener;
    this.hosts = network.scenario.nodes.map(() => []);
    this.announced = this.hosts.map(() => undefined);
    this.streams = network.scenario.nodes.map(({ id }) => new Random(seed, `router/${id}`));
    this.detection = new FailureDetection(state, clock, this.channels, this);
    this.ports = portsAtStart(state);
    this.believedUp = Uint8Array.from(this.ports, ({ up }) => Number(up));
    const sections = this.settings.map(({ definition }) => definition.section);
    const needed = sections.includes('bfd') || this.detection.hasSilentLinks;
    this.onLinkLayer = sections.map((section) => needed && section === undefined);
    if (this.onLinkLayer.includes(true)) this.linkLayer = new LinkLayer(state, this.ports, this);
    const offerors = this.settings.map(({ definition: { id, preference, section } }) => ({
      source: id,
      preference,
      tunnelling: network.domains.configured && section === undefined,
    }));
    this.routing = new RoutingTables(this.forwarding, this.ports, offerors);
  }

  /** By node: the strategy's own protocol on it; undefined while it is down. */
  get routers(): (Router<unknown> | undefined)[] {
    return this.hosts.map((hosts) => hosts.at(0)?.router);
  }

  /** True while some router has yet to be told of a change to one of its links. */
  get detecting(): boolean {
    return this.detection.pending;
  }

  /** True if some protocol's routes follow load. */
  get adaptive(): boolean {
    for (const protocol of this.protocols) if (protocol.adaptive) return true;
    return false;
  }

  /** True while some router holds news that it has yet to pass on or to route by. */
  get busy(): boolean {
    return this.hosts.some((hosts) => hosts.some(({ router }) => router?.busy));
  }

  /** The links that no protocol will route over, as they are configured. */
  refusedLinks(): Set<number> {
    const { tail } = this.state.network;
    const refused = this.ports.filter(({ dir, index }) =>
      this.hosts[tail[dir]].every(({ router }) => router?.refuses?.(index)),
    );
    return new Set(refused.map(({ dir }) => linkOf(dir)));
  }

  /** The protocols that run on a router, in the order of `Simulation.protocols`. */
  runningOn(node: number): Router<unknown>[] {
    return this.hosts[node].flatMap(({ router }) => router ?? []);
  }

  /** How far a direction's load strays by chance alone, even when routing is at rest. */
  noiseBps(dir: Dir, loadBps: number): number {
    return this.protocols.reduce((sum, each) => sum + (each.noiseBps?.(dir, loadBps) ?? 0), 0);
  }

  start(): void {
    this.hosts.forEach((_, node) => this.boot(node));
    for (const [index, protocol] of this.protocols.entries()) {
      const host = new OverseerHost(this, index);
      host.overseer = protocol.oversee?.(host);
      if (host.overseer) this.overseers.push(host);
    }
    this.endEvent();
  }

  /** Called when an event has run, and before the next. */
  endEvent(): void {
    this.routing.flush(this);
  }

  tableChanged(node: number, ids: readonly PrefixId[]): void {
    for (const { router } of this.hosts[node]) router?.tableChanged?.(ids);
  }

  send(protocol: number, dir: Dir, message: unknown, bytes: number): void {
    if (this.passes(protocol, dir)) this.channels.send(protocol, dir, message, bytes);
  }

  /** Sends an addressed message on from a router. With no route or no hops left, it is lost. */
  relay(node: number, protocol: number, { header, message, bytes }: Datagram): void {
    const port = header.ttl > 0 ? portFor(this.routing.tables[node], header) : undefined;
    if (port === undefined) return;
    const { outStart, outDirs } = this.state.network;
    const onward = new Datagram({ ...header, ttl: header.ttl - 1 }, message, bytes);
    this.channels.send(protocol, outDirs[outStart[node] + port], onward, bytes);
  }

  /** Gives the routers the settings and static routes of a commit. `sync` does the rest. */
  committed({ edits }: Commit): void {
    this.settings.forEach((layers, protocol) => {
      const own = edits.filter((edit) => layers.concerns(edit));
      if (own.length === 0) return;
      layers.follow(this.state.config);
      const touched = new Set(own.map(({ node }) => node));
      const hosts = this.hosts.flatMap((each, node) =>
        touched.has(undefined) || touched.has(node) ? (each.at(protocol) ?? []) : [],
      );
      for (const host of hosts) host.readSettings();
      for (const host of hosts) for (const edit of own) host.announce(edit);
    });
    const rerouted = edits.flatMap(({ node, path }) =>
      path[0] === 'staticRoutes' || path[2] === 'shutdown' ? (node ?? []) : [],
    );
    for (const node of new Set(rerouted)) {
      if (this.hosts[node].length > 0) this.routing.configure(node, this.state.config.of(node));
    }
  }

  /** Brings routers and links into line with the true state, after an event. */
  sync(): void {
    const { state, hosts } = this;
    state.nodeUp.forEach((up, node) => !up && hosts[node].length > 0 && this.kill(node));
    this.detection.sync();
    this.ports.forEach((port) => this.configure(port));
    for (const host of hosts.flat()) {
      if (host.drained === Boolean(state.nodeDrained[host.node])) continue;
      host.drained = !host.drained;
      host.router?.drainChanged();
    }
    hosts.forEach((_, node) => this.announceConfig(node));
    this.linkLayer?.configChanged();
    state.nodeUp.forEach((up, node) => up && hosts[node].length === 0 && this.boot(node));
    for (const { overseer } of this.overseers) overseer?.networkChanged();
  }

  receive(protocol: number, dir: Dir, message: unknown): void {
    if (!this.passes(protocol, dir)) return;
    const { head, portOf } = this.state.network;
    const node = head[dir];
    const router = this.hosts[node][protocol]?.router;
    if (!(message instanceof Datagram)) return router?.receive(portOf[reverseOf(dir)], message);
    if (this.routing.tables[node].hasAddress(message.header.destination)) {
      router?.receiveFrom?.(message.header, message.message);
    } else if (router) this.relay(node, protocol, message);
  }

  detected(link: number, up: boolean, dirs: readonly Dir[]): void {
    this.signalChanged(dirs, up);
    this.linkLayer?.linkChanged(link, up);
  }

  endDetected(dir: Dir, up: boolean): void {
    this.signalChanged([dir], up);
    this.linkLayer?.review(linkOf(dir));
  }

  linkLayerChanged({ dir, index, up }: PortState): void {
    for (const router of this.runningAt(this.ports[dir], true)) {
      if (up) router.portUp(index);
      else router.portDown(index);
    }
  }

  reportBfd(dir: Dir, up: boolean): void {
    const port = this.ports[dir];
    for (const router of this.runningAt(port, false)) router.bfdChanged?.(port.index, up);
    this.linkLayer?.bfdChanged(dir, up);
  }

  notice(dirs: readonly Dir[], up: boolean): void {
    const news = dirs.filter((dir) => this.believedUp[dir] !== Number(up));
    for (const dir of news) this.believedUp[dir] = Number(up);
    if (news.length > 0) this.listener.linkNoticed(news, up);
  }

  private signalChanged(dirs: readonly Dir[], up: boolean): void {
    const ends = dirs.map((dir) => this.ports[dir]).filter((port) => port.up !== up);
    for (const port of ends) port.up = up;
    const noticing = ends.filter((port) => {
      const running = this.runningAt(port);
      const deaf = running.some((router) => router.ignoresSignal?.(port.index));
      return port.disabled || (running.length > 0 && !deaf);
    });
    this.notice(
      noticing.map(({ dir }) => dir),
      up,
    );
    for (const port of ends) {
      const { node, name } = this.state.network.addresses.linkEnds[port.dir];
      this.routing.interfaceChanged(node, name);
      for (const router of this.runningAt(port, false)) {
        if (up) router.portUp(port.index);
        else router.portDown(port.index);
      }
    }
  }

  private passes(protocol: number, dir: Dir): boolean {
    return !this.linkLayer || !this.onLinkLayer[protocol] || this.linkLayer.passes(dir);
  }

  private portsOf(node: number, protocol: number): PortState[] {
    const { ports } = (this.onLinkLayer[protocol] && this.linkLayer) || this;
    return Array.from(this.state.network.dirsFrom(node), (dir) => ports[dir]);
  }

  private boot(node: number): void {
    const { config } = this.state;
    const plain = config.asBuilt(node) && !this.state.network.domains.configured;
    this.announced[node] = plain ? undefined : config.of(node);
    if (!plain) this.routing.boot(node, config.of(node));
    const hosts = (this.hosts[node] = this.protocols.map(
      (_, protocol) =>
        new ProtocolHost(this, node, protocol, this.portsOf(node, protocol), this.streams[node]),
    ));
    hosts.forEach((host, protocol) => {
      host.router = this.protocols[protocol].createRouter(host);
      host.router.start();
    });
  }

  private announceConfig(node: number): void {
    const { config, network } = this.state;
    if (config.asBuilt(node) || this.hosts[node].length === 0) return;
    const before = this.announced[node] ?? startupConfig(network, node);
    if (before === (this.announced[node] = config.of(node))) return;
    for (const router of this.runningOn(node)) router.configChanged?.(before);
  }

  private kill(node: number): void {
    for (const host of this.hosts[node]) host.router = undefined;
    this.hosts[node] = [];
    for (const dir of this.state.network.dirsFrom(node)) {
      this.ports[dir].up = false;
      this.believedUp[dir] = 0;
      this.linkLayer?.forget(dir);
    }
    this.routing.clear(node);
  }

  private configure(port: PortState): void {
    const settings = newSettings(this.state, port);
    if (!settings) return;
    Object.assign(port, settings);
    if (this.linkLayer) Object.assign(this.linkLayer.ports[port.dir], settings);
    for (const router of this.runningAt(port)) router.portChanged(port.index);
  }

  /** The protocols that run on a port: all, or those that are or are not on the link layer. */
  private runningAt(port: PortState, onLinkLayer?: boolean): Router<unknown>[] {
    return this.hosts[this.state.network.tail[port.dir]].flatMap((host, protocol) => {
      const wanted = onLinkLayer === undefined || onLinkLayer === this.onLinkLayer[protocol];
      return wanted && host.router && host.sees(port) ? host.router : [];
    });
  }
}
