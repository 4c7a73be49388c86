// The exchange of distance vectors (Cobb and Gouda, sections 3 and 6). The paper's processes read
// their neighbours' variables; a router reads its copy of each neighbour's last update.
import type { Section } from '../../router/labelled.ts';
import type { Router, RouterContext, Timer } from '../../router/protocol.ts';
import type { Network } from '../../graph/network.ts';
import { distanceText, hopsOf, OMITTED, oneHopMore, UNREACHABLE } from './distance.ts';
import type { VectorSettings } from './settings.ts';
import { updateBytes, type Update } from './messages.ts';
import { PROCESSING_SECONDS, TIMEOUT_PERIODS, type VectorTimer } from './timers.ts';

/** A distance that has risen this often in a row is taken to be counting to infinity. */
const COUNTING_RISES = 3;

export abstract class VectorRouter<Settings extends VectorSettings> implements Router<Update> {
  readonly context: RouterContext<Update, Settings>;
  readonly settings: Settings;
  readonly network: Network;
  /** dis, by destination. */
  readonly distance: Int32Array;
  /** dis.v, by port and destination; and when it came. */
  readonly heard: readonly Int32Array[];
  readonly heardAt: Float64Array;
  nextPeriodAt = Infinity;

  /** By port: the routes in use that its updates leave out, and when each times out. */
  private readonly expiring: readonly Map<number, number>[];
  private readonly rises: Int32Array;
  private readonly news = new Set<number>();
  private givenUp: number[] = [];
  /** True if any interface has split horizon, so that a new parent is news. */
  private anySplitHorizon: boolean;
  private lastTriggeredAt = -Infinity;
  private periodTimer: Timer | undefined;
  private triggerTimer: Timer | undefined;

  constructor(context: RouterContext<Update, Settings>, network: Network) {
    const { nodeCount, ports, node } = context;
    const nothingKnown = (): Int32Array => new Int32Array(nodeCount).fill(UNREACHABLE);
    this.context = context;
    this.settings = context.settings;
    this.network = network;
    this.distance = nothingKnown();
    this.distance[node] = 0;
    this.heard = ports.map(nothingKnown);
    this.heardAt = new Float64Array(ports.length).fill(-Infinity);
    this.expiring = ports.map(() => new Map());
    this.rises = new Int32Array(nodeCount);
    this.anySplitHorizon = hasSplitHorizon(context);
  }

  abstract isParent(port: number, destination: number): boolean;
  abstract inspect(): Section[];
  /** Chooses and installs next hops to match the distance. True if the parents have changed. */
  protected abstract chooseNextHops(destination: number): boolean;

  /** D. */
  get infinity(): number {
    return this.settings.infinity || this.context.nodeCount;
  }

  get busy(): boolean {
    return this.news.size > 0;
  }

  /** What updates say of this router's congestion. */
  protected get congestion(): boolean | undefined {
    return undefined;
  }

  start(): void {
    for (const { index, up } of this.context.ports) if (up) this.portUp(index);
    this.restartPeriod();
  }

  receive(port: number, { distances }: Update): void {
    const heard = this.heard[port];
    const expiring = this.expiring[port];
    const { now } = this.context;
    this.heardAt[port] = now;
    for (const destination of expiring.keys()) {
      if (distances[destination] !== OMITTED) expiring.delete(destination);
    }
    for (let destination = 0; destination < heard.length; destination++) {
      const distance = Math.min(distances[destination], UNREACHABLE);
      if (distance === heard[destination]) continue;
      if (distances[destination] === OMITTED && this.isParent(port, destination)) {
        const timeoutAt = now + TIMEOUT_PERIODS * this.settings.updatePeriod;
        const expiresAt = expiring.get(destination) ?? timeoutAt;
        expiring.set(destination, expiresAt);
        if (now < expiresAt) continue;
      }
      expiring.delete(destination);
      heard[destination] = distance;
      this.reconsider(destination);
    }
    this.reportCounts();
  }

  timerFired(kind: VectorTimer): void {
    if (kind === 'trigger') {
      this.lastTriggeredAt = this.context.now;
      return this.broadcast('change');
    }
    // Starting afresh each period mends any corrupted state.
    if (this.news.size === 0) this.rises.fill(0);
    this.reconsiderAll();
    this.broadcast('period');
    this.setPeriodTimer(this.settings.updatePeriod);
  }

  portDown(port: number): void {
    this.heard[port].fill(UNREACHABLE);
    this.heardAt[port] = -Infinity;
    this.expiring[port].clear();
    this.reconsiderAll();
  }

  portUp(port: number): void {
    this.send(port, this.compose('new link', []));
  }

  portChanged(): void {
    this.reconsiderAll();
  }

  drainChanged(): void {
    this.reconsiderAll();
  }

  parameterChanged(key: string): void {
    this.anySplitHorizon = hasSplitHorizon(this.context);
    if (key === 'updatePeriod') this.restartPeriod();
    if (key === 'splitHorizon' || this.news.size > 0) this.trigger();
    this.reconsiderAll();
  }

  distanceTo(destination: number): string | undefined {
    const distance = this.distance[destination];
    return distance < UNREACHABLE ? distanceText(distance) : undefined;
  }

  metricTo(destination: number): number | undefined {
    const distance = this.distance[destination];
    return distance < UNREACHABLE ? hopsOf(distance) : undefined;
  }

  counting(destination: number): boolean {
    return this.rises[destination] >= COUNTING_RISES;
  }

  /** Every way out of a drained router counts as drained, so the others go round it. */
  drained(port: number): boolean {
    return this.context.drained || this.context.ports[port].drained;
  }

  /** The distance by way of one port. */
  protected through(port: number, destination: number): number {
    return oneHopMore(this.heard[port][destination], this.drained(port), this.infinity);
  }

  protected reconsiderAll(): void {
    for (let node = 0; node < this.distance.length; node++) this.reconsider(node);
    this.reportCounts();
  }

  /** Asks for an update ahead of the period. */
  protected trigger(): void {
    const { context, settings } = this;
    if (!settings.triggeredUpdates || this.triggerTimer) return;
    const heldSeconds = this.lastTriggeredAt + settings.triggerSpacing - context.now;
    this.triggerTimer = context.after(Math.max(PROCESSING_SECONDS, heldSeconds), 'trigger');
  }

  private reconsider(destination: number): void {
    const before = this.distance[destination];
    let best = destination === this.context.node ? 0 : UNREACHABLE;
    for (let port = 0; port < this.heard.length; port++) {
      best = Math.min(best, this.through(port, destination));
    }
    this.distance[destination] = best;
    const newParents = this.chooseNextHops(destination);
    if (best === before && !(newParents && this.anySplitHorizon)) return;
    this.news.add(destination);
    this.trigger();

    if (best === UNREACHABLE && this.counting(destination) && hopsOf(before) + 2 >= this.infinity) {
      this.givenUp.push(destination);
    }
    if (best < before || best === UNREACHABLE) this.rises[destination] = 0;
    else if (best > before) this.rises[destination]++;
  }

  private reportCounts(): void {
    const { givenUp, network, context } = this;
    if (givenUp.length === 0) return;
    const whom = givenUp.length > 1 ? `${givenUp.length} routers` : network.nodeName(givenUp[0]);
    context.log(
      `${network.nodeName(context.node)} counted to infinity (${this.infinity} hops) and gave up on ${whom}.`,
    );
    this.givenUp = [];
  }

  /** Each router has a phase of its own. */
  private restartPeriod(): void {
    this.periodTimer?.cancel();
    this.setPeriodTimer(this.settings.updatePeriod * this.context.random.next());
  }

  private setPeriodTimer(seconds: number): void {
    this.nextPeriodAt = this.context.now + seconds;
    this.periodTimer = this.context.after(seconds, 'period');
  }

  private broadcast(cause: Update['cause']): void {
    this.triggerTimer?.cancel();
    this.triggerTimer = undefined;
    const update = this.compose(cause, [...this.news]);
    this.news.clear();
    for (const { index, up } of this.context.ports) if (up) this.send(index, update);
  }

  private compose(cause: Update['cause'], news: readonly number[]): Update {
    return { distances: this.distance.slice(), cause, news, congested: this.congestion };
  }

  private send(port: number, update: Update): void {
    const { splitHorizon } = this.context.settingsOn(port);
    let routes = update.distances.length;
    if (splitHorizon === 'off') return this.context.send(port, update, updateBytes(routes));
    const distances = update.distances.slice();
    for (let destination = 0; destination < distances.length; destination++) {
      if (!this.isParent(port, destination)) continue;
      distances[destination] = splitHorizon === 'poison' ? UNREACHABLE : OMITTED;
      if (splitHorizon === 'simple') routes--;
    }
    this.context.send(port, { ...update, distances }, updateBytes(routes));
  }
}

function hasSplitHorizon(context: RouterContext<Update, VectorSettings>): boolean {
  return context.ports.some(({ index }) => context.settingsOn(index).splitHorizon !== 'off');
}
