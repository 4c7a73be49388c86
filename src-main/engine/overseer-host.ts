import type { Handover } from '../graph/handover.ts';
import type { NetworkState } from '../graph/network-state.ts';
import type { Overseer, Timer, World } from '../router/protocol.ts';
import { UNROUTED, type PinnedRoute } from '../router/routes.ts';
import type { Recipient } from './clock.ts';
import { handoverOf } from './forwarding/handover.ts';
import type { Engine } from './protocol-host.ts';
import { QueuedTimer } from './timer.ts';

/** What a protocol's overseer sees and does. */
export class OverseerHost implements World, Recipient<QueuedTimer> {
  readonly state: NetworkState;
  overseer: Overseer | undefined;

  private readonly engine: Engine;
  private readonly protocol: number;

  constructor(engine: Engine, protocol: number) {
    this.protocol = protocol;
    this.engine = engine;
    this.state = engine.state;
    if (this.state.network.domains.configured) engine.forwarding.listen(this);
  }

  get now(): number {
    return this.engine.clock.now;
  }

  get routeChanges(): number {
    return this.engine.forwarding.changes;
  }

  get exitChanges(): number {
    return this.routeChanges - this.engine.forwarding.pathChanges;
  }

  handover(): Handover {
    return handoverOf(this.state, this.engine.forwarding);
  }

  routeChanged(): void {
    this.overseer?.routesChanged?.();
  }

  at(time: number, kind: string, key = 0): Timer {
    const timer = new QueuedTimer(kind);
    this.engine.clock.schedule(time, this, key, timer);
    return timer;
  }

  due(key: number, { kind, cancelled }: QueuedTimer): void {
    if (!cancelled) this.overseer?.timerFired?.(kind, key);
  }

  setRoute(node: number, destination: number, weights: ArrayLike<number>): void {
    this.engine.routing.offerRoute(node, this.protocol, destination, weights);
  }

  setPaths(demand: number, route: PinnedRoute): void {
    this.engine.routing.offerPaths(this.protocol, demand, route);
  }

  pathsOf(demand: number): PinnedRoute {
    return this.engine.forwarding.pinned[demand] ?? UNROUTED;
  }

  tunnelPathsOf(from: number, to: number): PinnedRoute {
    return this.engine.forwarding.tunnelPaths(from, to) ?? UNROUTED;
  }

  log(text: string): void {
    this.engine.narrator.say('protocol', 'neutral', text);
  }
}
