import type { Dir } from '../graph/direction.ts';
import type { NetworkState } from '../graph/network-state.ts';
import type { Random } from '../model/random.ts';
import type { Channels } from './channels.ts';
import type { Clock } from './clock.ts';
import type { Detour, Forwarding, PinnedRoute } from './forwarding.ts';
import type { Port, RouterContext, Timer } from '../router/protocol.ts';
import { NOISE_DEVIATIONS, type Traffic } from './traffic.ts';

export interface Machinery {
  state: NetworkState;
  clock: Clock;
  forwarding: Forwarding;
  traffic: Traffic;
  channels: Channels;
  notice(dir: Dir, up: boolean): void;
  log(text: string, node: number, link: number | undefined): void;
}

export type PortState = { -readonly [Field in keyof Port]: Port[Field] };

class RouterTimer implements Timer {
  readonly host: RouterHost;
  callback: (() => void) | undefined;

  constructor(host: RouterHost, callback: () => void) {
    this.host = host;
    this.callback = callback;
  }

  cancel(): void {
    this.callback = undefined;
  }
}

function fire(_: number, timer: RouterTimer): void {
  if (timer.host.alive) timer.callback?.();
}

/** One life of one router: its only way to see or touch the network. */
export class RouterHost implements RouterContext<unknown> {
  readonly node: number;
  readonly nodeCount: number;
  readonly ports: readonly PortState[];
  readonly random: Random;
  drained: boolean;
  alive = true;

  private readonly machinery: Machinery;

  constructor(machinery: Machinery, node: number, ports: readonly PortState[], random: Random) {
    this.machinery = machinery;
    this.node = node;
    this.nodeCount = machinery.state.network.nodeCount;
    this.ports = ports;
    this.random = random;
    this.drained = machinery.state.nodeDrained[node] === 1;
  }

  get now(): number {
    return this.machinery.clock.now;
  }

  get averagingSeconds(): number {
    return this.machinery.traffic.averagingSeconds;
  }

  send(port: number, message: unknown, bytes: number): void {
    this.machinery.channels.send(this.ports[port].dir, message, bytes);
  }

  after(seconds: number, callback: () => void): Timer {
    const timer = new RouterTimer(this, callback);
    this.machinery.clock.schedule(this.now + seconds, fire, 0, timer);
    return timer;
  }

  setRoute(destination: number, weights: ArrayLike<number>, detour?: Detour): void {
    this.machinery.forwarding.setRoute(this.node, destination, weights, detour);
  }

  setPaths(demand: number, route: PinnedRoute): void {
    this.machinery.forwarding.setPaths(this.own(demand), route);
  }

  loadBps(port: number): number {
    return this.machinery.traffic.loadBps(this.ports[port].dir);
  }

  loadErrorBps(port: number): number {
    return this.machinery.traffic.noiseBps(this.ports[port].dir) / NOISE_DEVIATIONS;
  }

  trafficBps(destination: number): number {
    return this.machinery.traffic.trafficBps(this.node, destination);
  }

  originBps(destination: number): number {
    return this.machinery.traffic.originBps(this.node, destination);
  }

  demandBps(demand: number): number {
    return this.machinery.state.demands.admittedBps[this.own(demand)];
  }

  noticeLink(port: number, up: boolean): void {
    this.machinery.notice(this.ports[port].dir, up);
  }

  log(text: string, port?: number): void {
    this.machinery.log(text, this.node, port === undefined ? undefined : this.ports[port].dir >> 1);
  }

  private own(demand: number): number {
    if (this.machinery.state.network.demandFrom[demand] === this.node) return demand;
    throw new Error(`Router ${this.node} reached for demand ${demand}, which is not its own.`);
  }
}
