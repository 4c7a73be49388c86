import { linkOf, type Dir } from '../graph/direction.ts';
import type { NetworkState } from '../graph/network-state.ts';
import type { Edit } from '../graph/running-config.ts';
import type { ParameterValues } from '../model/parameters.ts';
import type { Random } from '../model/random.ts';
import type { RouterConfig } from '../model/router-config.ts';
import type { PrefixId } from '../router/prefixes.ts';
import type {
  IpHeader,
  Port,
  Router,
  RouterContext,
  TableView,
  Timer,
} from '../router/protocol.ts';
import type { Detour, PinnedRoute, PrefixRoute } from '../router/routes.ts';
import type { ProtocolSettings } from '../router/settings.ts';
import type { Clock, Recipient } from './clock.ts';
import { Datagram } from './datagrams.ts';
import type { Forwarding } from './forwarding/forwarding.ts';
import type { RoutingTables } from './forwarding/routing-tables.ts';
import type { Narrator } from './narrator.ts';
import { QueuedTimer } from './timer.ts';
import { NOISE_DEVIATIONS, type Traffic } from './traffic.ts';

/** The parts of the engine that a router reaches through its host. */
export interface Engine {
  readonly state: NetworkState;
  readonly clock: Clock;
  readonly forwarding: Forwarding;
  readonly traffic: Traffic;
  readonly narrator: Narrator;
  readonly routing: RoutingTables;
  /** By protocol. */
  readonly settings: readonly ProtocolSettings[];
  notice(dirs: readonly Dir[], up: boolean): void;
  reportBfd(dir: Dir, up: boolean): void;
  send(protocol: number, dir: Dir, message: unknown, bytes: number): void;
  relay(node: number, protocol: number, datagram: Datagram): void;
}

export type PortState = { -readonly [Field in keyof Port]: Port[Field] };

/** One protocol in one life of one router: its only way to see or touch the network. */
export class ProtocolHost implements RouterContext<unknown>, Recipient<QueuedTimer> {
  readonly node: number;
  readonly nodeCount: number;
  readonly ports: readonly PortState[];
  readonly random: Random;
  readonly settings: ParameterValues;
  drained: boolean;
  /** Undefined once the router has gone down. */
  router: Router<unknown> | undefined;

  private readonly engine: Engine;
  private readonly protocol: number;
  /** By direction, for a protocol that takes the place of the configured IGP: where it runs. */
  private readonly interior: Uint8Array | undefined;
  /** By port, where an interface has settings of its own. */
  private readonly byPort = new Map<number, Readonly<ParameterValues>>();

  constructor(
    engine: Engine,
    node: number,
    protocol: number,
    ports: readonly PortState[],
    random: Random,
  ) {
    this.engine = engine;
    this.node = node;
    this.protocol = protocol;
    this.nodeCount = engine.state.network.nodeCount;
    const { interior, configured } = engine.state.network.domains;
    this.interior = configured && !engine.settings[protocol].followsConfig ? interior : undefined;
    this.ports = ports.map((port) =>
      this.sees(port) ? port : { ...port, up: false, disabled: true },
    );
    this.random = random;
    this.settings = { ...engine.settings[protocol].values };
    if (!engine.state.config.asBuilt(node)) this.readSettings();
    this.drained = engine.state.nodeDrained[node] === 1;
  }

  get now(): number {
    return this.engine.clock.now;
  }

  get averagingSeconds(): number {
    return this.engine.traffic.averagingSeconds;
  }

  get config(): RouterConfig {
    return this.engine.state.config.of(this.node);
  }

  get table(): TableView {
    return this.engine.routing.tables[this.node];
  }

  /** False for a port that is outside the interior to which this protocol is confined. */
  sees({ dir }: Port): boolean {
    return !this.interior || this.interior[dir] === 1;
  }

  settingsOn(port: number): Readonly<ParameterValues> {
    return this.byPort.get(port) ?? this.settings;
  }

  /** Takes up the settings as they are now committed. */
  readSettings(): void {
    const { config, network } = this.engine.state;
    const layers = this.engine.settings[this.protocol];
    const own = config.of(this.node);
    Object.assign(this.settings, layers.onRouter(own));
    this.byPort.clear();
    for (const { index, dir } of this.ports) {
      const values = layers.onInterface(
        own.interfaces[network.addresses.linkEnds[dir].name],
        this.settings,
      );
      if (values !== this.settings) this.byPort.set(index, values);
    }
  }

  /** Tells the protocol of an edit to its settings, unless it is for another router or is overridden. */
  announce({ node, path }: Edit): void {
    const { config, network } = this.engine.state;
    const key = path[path.length - 1];
    if (node === undefined) {
      const own = this.engine.settings[this.protocol].givenIn(config.of(this.node));
      if (!own || !Object.hasOwn(own, key)) this.router?.parameterChanged?.(key);
    } else if (node === this.node) {
      if (path[0] !== 'interfaces') return this.router?.parameterChanged?.(key);
      for (const dir of network.addresses.named(node, path[1])?.dirs ?? []) {
        this.router?.parameterChanged?.(key, network.portOf[dir]);
      }
    }
  }

  send(port: number, message: unknown, bytes: number): void {
    if (!this.sees(this.ports[port])) return;
    this.engine.send(this.protocol, this.ports[port].dir, message, bytes);
  }

  sendTo(header: IpHeader, message: unknown, bytes: number): void {
    this.engine.relay(this.node, this.protocol, new Datagram(header, message, bytes));
  }

  after(seconds: number, kind: string, key = 0): Timer {
    const timer = new QueuedTimer(kind);
    this.engine.clock.schedule(this.now + seconds, this, key, timer);
    return timer;
  }

  due(key: number, { kind, cancelled }: QueuedTimer): void {
    if (!cancelled) this.router?.timerFired?.(kind, key);
  }

  setRoute(destination: number, weights: ArrayLike<number>, detour?: Detour): void {
    this.engine.routing.offerRoute(this.node, this.protocol, destination, weights, detour);
  }

  setTunnelPaths(destination: number, route: PinnedRoute): void {
    this.engine.routing.offerTunnelPaths(this.node, destination, route);
  }

  setPrefixRoute(id: PrefixId, route: PrefixRoute | undefined): void {
    this.engine.routing.offerPrefix(this.node, this.protocol, id, route);
  }

  setPaths(demand: number, route: PinnedRoute): void {
    this.engine.routing.offerPaths(this.protocol, this.own(demand), route);
  }

  loadBps(port: number): number {
    return this.engine.traffic.loadBps(this.ports[port].dir);
  }

  loadErrorBps(port: number): number {
    return this.engine.traffic.noiseBps(this.ports[port].dir) / NOISE_DEVIATIONS;
  }

  trafficBps(destination: number): number {
    return this.engine.traffic.trafficBps(this.node, destination);
  }

  originBps(destination: number): number {
    return this.engine.traffic.originBps(this.node, destination);
  }

  demandBps(demand: number): number {
    return this.engine.state.demands.admittedBps[this.own(demand)];
  }

  noticeLink(port: number, up: boolean): void {
    this.engine.notice([this.ports[port].dir], up);
  }

  reportBfd(port: number, up: boolean): void {
    this.engine.reportBfd(this.ports[port].dir, up);
  }

  log(text: string, port?: number): void {
    const link = port === undefined ? undefined : linkOf(this.ports[port].dir);
    this.engine.narrator.say('protocol', 'neutral', text, { node: this.node, link });
  }

  private own(demand: number): number {
    if (this.engine.state.network.demandFrom[demand] === this.node) return demand;
    throw new Error(`Router ${this.node} reached for demand ${demand}, which is not its own.`);
  }
}
