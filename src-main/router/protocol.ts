// What a routing protocol is to a router, and all that it may see and do. Its state must be data:
// no field may hold a function, since the whole simulation is copied.
import type { Dir } from '../graph/direction.ts';
import type { Handover } from '../graph/handover.ts';
import type { NetworkState } from '../graph/network-state.ts';
import type { Network } from '../graph/network.ts';
import type { Prefix } from '../model/address.ts';
import type { ParameterSpec, ParameterValues } from '../model/parameters.ts';
import type { Random } from '../model/random.ts';
import type { RouterConfig } from '../model/router-config.ts';
import type { Interface } from './interface.ts';
import type { Explanation, MessageView, Section, SessionView } from './labelled.ts';
import type { PrefixId, PrefixIndex } from './prefixes.ts';
import type { Detour, PinnedRoute, PrefixRoute, Route } from './routes.ts';

/** The part of a strategy that is plain data, for lists, forms and help. */
export interface StrategyInfo {
  id: string;
  name: string;
  family: 'Shortest path' | 'Minimum delay' | 'Virtual circuits' | 'Yardstick';
  /** Two or three sentences each, for an operator who has not read the paper. */
  howItWorks: string;
  whereItFails: string;
  source: string;
  parameters: readonly ParameterSpec[];
}

export interface ProtocolDefinition {
  readonly id: string;
  readonly name: string;
  /** The administrative distance of its routes: of two routes to one prefix, the lower is used. */
  readonly preference: number;
  readonly parameters: readonly ParameterSpec[];
  /**
   * The part of a router's configuration that is for it, if there is one. A protocol with none has no
   * hellos of its own to find a failure by, so to it a port also goes down and up with its BFD session.
   */
  readonly section?: 'ospf' | 'isis' | 'bgp' | 'bfd';
  /** For one that runs alongside: false if the network has no use for it. */
  runsIn?(network: Network): boolean;
  /** Throws an InputError if settings that are each allowed do not go together. */
  check?(parameters: Readonly<ParameterValues>): void;
  create(setup: Setup): Protocol<unknown>;
}

/** What all routers run: the protocol of the same name, and any others beside it. */
export interface Strategy extends StrategyInfo, Omit<ProtocolDefinition, keyof StrategyInfo> {
  readonly alongside?: readonly ProtocolDefinition[];
}

export interface Setup {
  /** For sizes, the packet size and names. A router learns the topology only from messages. */
  network: Network;
  /** The settings of the whole network. They are the live values, which a commit changes. */
  parameters: Readonly<ParameterValues>;
  /** Those, and each set that some router or interface starts with in their place. */
  settingsInUse: readonly Readonly<ParameterValues>[];
  seed: number;
  /**
   * True if it runs where and as its section of each router's configuration says, and offers routes to
   * prefixes. Otherwise it runs on every port and offers routes to routers, and a port that leads out
   * of the interior looks shut down to it.
   */
  configured: boolean;
}

/** A protocol, set up for one run. */
export interface Protocol<Message, Settings = unknown> {
  /** Routers start this long before time 0, when traffic starts, and must have routes by then. */
  readonly warmUpSeconds: number;
  /** True if that time starts only once the other protocols have their routes. */
  readonly needsIgp?: boolean;
  /** True if routes follow load. They then count as settled when the loads stop moving. */
  readonly adaptive: boolean;
  /** The sideways hops that a packet may take: see `Detour`. Read once. */
  readonly detourBudget?: number;
  /** Called at the start, and whenever a router restarts with nothing remembered. */
  createRouter(context: RouterContext<Message, Settings>): Router<Message>;
  describe(message: Message): MessageView;
  /** How far a direction's load strays by chance alone, even when routing is at rest. */
  noiseBps?(dir: Dir, loadBps: number): number;
  /** The prefixes whose routes keep changing, though the network does not. It only looks. */
  oscillating?(now: number): Prefix[];
  /** For what stands outside the routers: a central controller, or customers opening circuits. */
  oversee?(world: World): Overseer;
}

/** A router's end of a link. The engine keeps these fields current. */
export interface Port {
  readonly index: number;
  /** The direction on which it sends. It is unique in the network. */
  readonly dir: Dir;
  readonly neighbor: number;
  /** What failure detection last reported. Messages pass only while both ends are up. */
  readonly up: boolean;
  /** Shut or on standby by configuration, which a router knows without any detection. */
  readonly disabled: boolean;
  readonly drained: boolean;
  readonly capacityBps: number;
  readonly metric: number;
  readonly delaySeconds: number;
  /** What one bit/s adds to the cost by propagation; zero unless the objective is delay. */
  readonly propagationCost: number;
}

export interface Timer {
  cancel(): void;
}

export interface IpHeader {
  readonly source: number;
  readonly destination: number;
  /** The links that it may still cross. */
  readonly ttl: number;
}

/** A router's own routing table, as its protocols may read it. */
export interface TableView {
  readonly prefixes: PrefixIndex;
  /** Its links in port order, and then its loopbacks and stub networks. */
  readonly interfaces: readonly Interface[];
  isUp(own: Interface): boolean;
  /** True if an interface that is up has this very address. */
  hasAddress(address: number): boolean;
  /** The route in use to just this prefix. */
  selected(id: PrefixId): Route | undefined;
  /** The route that traffic for an address takes, hop by hop. */
  lookUp(address: number): Route | undefined;
  /** The same for a next hop, which the default route does not lead to. */
  resolve(address: number): Route | undefined;
}

export interface RouterContext<Message, Settings = unknown> {
  readonly node: number;
  readonly nodeCount: number;
  readonly ports: readonly Port[];
  /** True while the operator has taken this router out of transit. */
  readonly drained: boolean;
  /** Negative during the warm-up. */
  readonly now: number;
  /** This router's own stream, which goes on across restarts. */
  readonly random: Random;
  /** The protocol's settings on this router. They are the live values, so the object may be kept. */
  readonly settings: Settings;
  /** The same, with those of one interface. Do not keep the object. */
  settingsOn(port: number): Settings;

  /** As it is now committed. */
  readonly config: RouterConfig;
  readonly table: TableView;

  /** A message must not be changed once it is sent. `bytes` is its size on the wire. */
  send(port: number, message: Message, bytes: number): void;
  /** Sends it hop by hop, by each router's table, to `receiveFrom`. It is lost wherever a packet would be. */
  sendTo(header: IpHeader, message: Message, bytes: number): void;
  /** Has `timerFired` called with this kind and key. Timers die with the router. */
  after(seconds: number, kind: string, key?: number): Timer;

  /**
   * Offers the routing table a route to a router's loopbacks and stub networks, which splits traffic in
   * proportion to one weight for each port. All zero: no route.
   */
  setRoute(destination: number, weights: ArrayLike<number>, detour?: Detour): void;
  /** On a configured network: shares all that it sends across to a router among these paths, if any. */
  setTunnelPaths(destination: number, route: PinnedRoute): void;
  /** Offers it a route to a prefix, or withdraws one. Offering the same object again costs nothing. */
  setPrefixRoute(id: PrefixId, route: PrefixRoute | undefined): void;
  /** Offers it paths for a demand that starts here. */
  setPaths(demand: number, route: PinnedRoute): void;

  /** Measurements: the load on a port; the traffic for a destination that starts or arrives here… */
  loadBps(port: number): number;
  trafficBps(destination: number): number;
  /** …and the part of that which starts here. */
  originBps(destination: number): number;
  /** How long those three are averaged over: 0 in fluid mode, where they are exact. */
  readonly averagingSeconds: number;
  /** The standard error of a port's measured load, which is 0 there too. */
  loadErrorBps(port: number): number;
  /** The admitted rate of a demand that starts here. */
  demandBps(demand: number): number;

  /** Says what the router has found out about a link by itself: see `ignoresSignal`. */
  noticeLink(port: number, up: boolean): void;
  /** For BFD, to tell the router's other protocols: see `Router.bfdChanged`. */
  reportBfd(port: number, up: boolean): void;
  /** Tells the event log of something rare that an operator would want to know, as a sentence. */
  log(text: string, port?: number): void;
}

export interface Router<Message> {
  /** Ports that are up by now get no `portUp`. After a restart, all are still down. */
  start(): void;
  receive(port: number, message: Message): void;
  receiveFrom?(header: IpHeader, message: Message): void;
  timerFired?(kind: string, key: number): void;
  /**
   * Both ends hear of every outage, however short, and messages in flight are lost with it. But on a link
   * that gives no loss of signal, a protocol with a `section` hears only of its own end being shut.
   */
  portDown(port: number): void;
  portUp(port: number): void;
  /**
   * False: the BFD session on a port was up and has failed, so the neighbour there is to be taken for
   * dead. The port may still be up. True: the session has come up, or has been turned off since it failed.
   */
  bfdChanged?(port: number, up: boolean): void;
  /** The port's metric, capacity, `drained` or `disabled` has changed. It may be down. */
  portChanged(port: number): void;
  drainChanged(): void;
  /** A setting was committed for the router, or for one of its interfaces. */
  parameterChanged?(key: string, port?: number): void;
  /** A commit has changed this router's configuration. Ports and the table have followed by now. */
  configChanged?(before: RouterConfig): void;
  /**
   * The routes to these prefixes may have changed, its own offers included. It is called at the end of
   * the event, and first after `start`, with the connected and static routes.
   */
  tableChanged?(ids: readonly PrefixId[]): void;
  /** True while it learns of a failure or a repair there only from its own messages. */
  ignoresSignal?(port: number): boolean;
  /** True while it will not route over a port, because the settings of the two ends disagree. */
  refuses?(port: number): boolean;
  /** True while it holds news that it has yet to pass on or to route by. */
  readonly busy?: boolean;
  /** How long its slowest timer may take to find a failure, or a repair, that nothing else shows. */
  readonly longestWaitSeconds?: number;
  /** None of these may change anything or take a measurement: looking never alters a run. */
  inspect(): Section[];
  /** Undefined if it has heard nothing of the prefix. */
  explain?(id: PrefixId): Explanation | undefined;
  sessions?(): SessionView[];
  /** The distance to a destination by this protocol's own measure, for the routing table. */
  distanceTo?(destination: number): string | undefined;
  /** The same as a number. */
  metricTo?(destination: number): number | undefined;
}

/** The whole truth, which no router may see. */
export interface World {
  readonly state: NetworkState;
  readonly now: number;
  /** Has the overseer's `timerFired` called at a time, with this kind and key. */
  at(time: number, kind: string, key?: number): Timer;
  /** These offer a route to a router's table, as the protocol on that router would. */
  setRoute(node: number, destination: number, weights: ArrayLike<number>): void;
  setPaths(demand: number, route: PinnedRoute): void;
  /** The paths on which a demand is being forwarded: none, if it follows the routers' tables. */
  pathsOf(demand: number): PinnedRoute;
  /** Counts the changes to forwarding, so that what is worked out from it can be kept until the next. */
  readonly routeChanges: number;
  /** On a configured network: where traffic enters and leaves each interior, as it is now forwarded… */
  handover(): Handover;
  /** …a count of the changes to forwarding that may have altered that… */
  readonly exitChanges: number;
  /** …and the paths on which one router's traffic crosses to another. */
  tunnelPathsOf(from: number, to: number): PinnedRoute;
  log(text: string): void;
}

export interface Overseer {
  /** Called after each event, each turn of a flap and each step of a ramp. */
  networkChanged(): void;
  /** On a configured network: called at each change to forwarding, in the midst of an event. */
  routesChanged?(): void;
  timerFired?(kind: string, key: number): void;
}
