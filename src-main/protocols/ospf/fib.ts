import type { RouterContext, Timer } from '../../router/protocol.ts';
import { HoldDown } from './hold-down.ts';
import { PrefixOffers } from '../link-state/prefix-offers.ts';
import { alternateTo, nextHopsTo, type Routes } from './routes.ts';
import { NO_PORTS } from '../link-state/spf.ts';
import { FibLoader } from '../link-state/fib-loader.ts';

/** What the FIB needs of its router. */
export interface FibOwner {
  readonly context: RouterContext<unknown>;
  /** How long a hold-down that began now would last. */
  readonly holdDownSeconds: number;
  readonly index: { readonly configured: boolean };
  canUse(port: number, routes: Routes): boolean;
  holdDownBegan(destinations: number, seconds: number): void;
}

/** The forwarding hardware, which lags behind the routing table. */
export class Fib {
  /** The table last loaded. */
  routes: Routes | undefined;
  /** Present while some destinations are kept off their new primary next hops. */
  holdDown: { state: HoldDown; endsAt: number; timer: Timer } | undefined;

  private readonly owner: FibOwner;
  private readonly context: RouterContext<unknown>;
  /** The ports pruned since the table was loaded. */
  private readonly pruned = new Set<number>();
  private readonly offers: PrefixOffers;
  private readonly loader: FibLoader<Routes>;

  constructor(owner: FibOwner) {
    this.owner = owner;
    this.context = owner.context;
    this.offers = new PrefixOffers(owner.context);
    this.loader = new FibLoader(owner.context);
  }

  /** When the latest table has been, or will be, loaded. */
  get loadedAt(): number {
    return this.loader.loadedAt;
  }

  load(routes: Routes, meanSeconds: number): void {
    this.loader.load(routes, meanSeconds);
  }

  loaded(key: number): void {
    const routes = this.loader.loaded(key);
    if (!routes) return;
    this.reviewHoldDown(routes);
    this.routes = routes;
    this.pruned.clear();
    for (const { index } of this.context.ports) {
      if (!this.owner.canUse(index, routes)) this.pruned.add(index);
    }
    this.write();
  }

  holdDownExpired(): void {
    this.endHoldDown();
    this.write();
  }

  /** Stops using a port at once. Says how many destinations that moves onto an alternate. */
  prune(port: number): number {
    const before = this.repairs();
    this.pruned.add(port);
    this.write();
    return Math.max(0, this.repairs() - before);
  }

  /** The ports that a destination's traffic takes. */
  portsTo(destination: number): readonly number[] {
    if (!this.routes) return NO_PORTS;
    const held = this.holdDown?.state.ports
      .get(destination)
      ?.filter((port) => !this.pruned.has(port));
    if (held?.length) return held;
    const primaries = nextHopsTo(this.routes, destination);
    if (!primaries.some((port) => this.pruned.has(port))) return primaries;
    const left = primaries.filter((port) => !this.pruned.has(port));
    const alternate = alternateTo(this.routes, destination);
    return left.length > 0 || !alternate || this.pruned.has(alternate.port)
      ? left
      : [alternate.port];
  }

  /** Called as `routes` is about to replace the present table. */
  private reviewHoldDown(routes: Routes): void {
    this.holdDown?.state.review(routes);
    if (this.holdDown?.state.ports.size === 0) this.endHoldDown();
    if (!this.holdDown) this.beginHoldDown(routes);
  }

  private beginHoldDown(routes: Routes): void {
    const { routes: before, pruned, context, owner } = this;
    const seconds = owner.holdDownSeconds;
    if (!before?.areas.some(({ protection }) => protection) || seconds === 0) return;
    const repairs = new Map<number, readonly number[]>();
    before.nextHops.forEach((primaries, destination) => {
      const ports = primaries.some((port) => pruned.has(port))
        ? this.portsTo(destination)
        : NO_PORTS;
      if (ports.length > 0) repairs.set(destination, ports);
    });
    const lost = before.areas
      .flatMap(({ protection }) => protection?.hops.filter(({ port }) => pruned.has(port)) ?? [])
      .flatMap(({ neighbor, segment = neighbor }) => [neighbor, segment]);
    const state = new HoldDown(before, new Set(lost), repairs);
    state.review(routes);
    if (state.ports.size === 0) return;
    const timer = context.after(seconds, 'hold-down');
    this.holdDown = { state, endsAt: context.now + seconds, timer };
    owner.holdDownBegan(state.ports.size, seconds);
  }

  private endHoldDown(): void {
    this.holdDown?.timer.cancel();
    this.holdDown = undefined;
  }

  private repairs(): number {
    const { routes } = this;
    if (!routes?.areas.some(({ protection }) => protection)) return 0;
    return routes.nextHops.filter((_, destination) => {
      const alternate = alternateTo(routes, destination);
      return alternate && this.portsTo(destination)[0] === alternate.port;
    }).length;
  }

  private write(): void {
    const { context, routes } = this;
    if (routes?.prefixes)
      return this.offers.write(routes.prefixes.offers, (_, id) => this.portsTo(id));
    if (!routes && this.owner.index.configured) return;
    const weights = new Float64Array(context.ports.length);
    for (let destination = 0; destination < context.nodeCount; destination++) {
      const ports = this.portsTo(destination);
      for (const port of ports) weights[port] = 1;
      context.setRoute(destination, weights);
      for (const port of ports) weights[port] = 0;
    }
  }
}
