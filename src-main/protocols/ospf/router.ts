import { linkOf } from '../../graph/direction.ts';
import type { Section } from '../../router/labelled.ts';
import type { Router, Timer } from '../../router/protocol.ts';
import type { Network } from '../../graph/network.ts';
import { formatTime } from '../../model/units.ts';
import { count } from '../../wording/phrases.ts';
import { Adjacency, type AdjacencyOwner } from './adjacency.ts';
import { Fib, type FibOwner } from './fib.ts';
import { costText, inspectRouter } from './inspect.ts';
import type { OspfContext } from './interface.ts';
import {
  compareInstances,
  sameLinks,
  type Lsa,
  type LsaLink,
  type OspfMessage,
} from './messages.ts';
import { advertisedCost, computeRoutes, type Routes } from './routes.ts';
import type { OspfSettings } from './settings.ts';
import { FIB_SPREAD } from '../link-state/fib-loader.ts';
import { Throttle, type BackOff } from '../link-state/throttle.ts';
import type { AdjacencyTimer, RouterTimer } from './timers.ts';

/** How often a router may issue its LSA. */
export const LSA_BACK_OFF: BackOff = { delaySeconds: 0.05, holdSeconds: 0.2, maxHoldSeconds: 5 };
/** LSRefreshTime. */
const REFRESH_SECONDS = 1800;

/** One router: it floods what its adjacencies are, and routes by what the others flood. */
export class OspfRouter implements Router<OspfMessage>, AdjacencyOwner, FibOwner {
  readonly context: OspfContext;
  readonly settings: OspfSettings;
  readonly database: (Lsa | undefined)[];
  /** By port. */
  readonly adjacencies: readonly Adjacency[];
  readonly spf: Throttle;
  readonly fib: Fib;
  /** What SPF last gave. */
  routes: Routes | undefined;

  private readonly network: Network;
  private readonly origination: Throttle;
  private issued: Lsa | undefined;
  /** By hello interval: one timer serves all the interfaces that have it. */
  private readonly helloTimers = new Map<number, Timer>();

  constructor(context: OspfContext, network: Network) {
    this.context = context;
    this.settings = context.settings;
    this.network = network;
    this.database = new Array<Lsa | undefined>(context.nodeCount).fill(undefined);
    this.adjacencies = context.ports.map((port) => new Adjacency(this, port));
    this.fib = new Fib(this);
    this.origination = new Throttle(context, 'origination', LSA_BACK_OFF);
    this.spf = new Throttle(context, 'spf', spfBackOff(this.settings));
  }

  get busy(): boolean {
    return (
      (this.origination.dueAt ?? this.spf.dueAt) !== undefined ||
      this.fib.loadedAt > this.context.now ||
      this.fib.holdDown !== undefined ||
      this.adjacencies.some(({ full, state, mismatch }) => state !== 'Down' && (!full || mismatch))
    );
  }

  /** It takes other routers to have its own timers, and to have backed off about as far as this one. */
  get holdDownSeconds(): number {
    const { alternateHoldDown, spfDelay, fibUpdateTime } = this.settings;
    if (alternateHoldDown === 0) return 0;
    const spfSeconds = Math.max(spfDelay, this.spf.holdSeconds);
    return alternateHoldDown + spfSeconds + FIB_SPREAD.max * fibUpdateTime;
  }

  start(): void {
    const { context } = this;
    this.restartHellos(this.adjacencies);
    context.after(REFRESH_SECONDS * context.random.between(0.75, 1), 'refresh');
  }

  receive(port: number, message: OspfMessage): void {
    const adjacency = this.adjacencies[port];
    switch (message.type) {
      case 'hello':
        return adjacency.receiveHello(message);
      case 'description':
        return adjacency.receiveDescription(message);
      case 'request':
        for (const { origin } of message.headers) {
          const lsa = this.database[origin];
          if (lsa) adjacency.flooding?.offer(lsa);
        }
        return;
      case 'update':
        for (const lsa of message.lsas) this.receiveLsa(lsa, adjacency);
        return;
      case 'acknowledgement':
        for (const lsa of message.lsas) adjacency.flooding?.acknowledged(lsa);
    }
  }

  timerFired(kind: RouterTimer | AdjacencyTimer, key: number): void {
    switch (kind) {
      case 'hello':
        return this.sendHellos(key);
      case 'refresh':
        return this.refresh();
      case 'origination':
        return this.originate();
      case 'spf':
        return this.runSpf();
      case 'fib':
        return this.fib.loaded(key);
      case 'hold-down':
        return this.fib.holdDownExpired();
      default:
        return this.adjacencies[key].timerFired(kind);
    }
  }

  ignoresSignal(port: number): boolean {
    return !this.adjacencies[port].settings.fastDetection;
  }

  refuses(port: number): boolean {
    return this.adjacencies[port].mismatch !== undefined;
  }

  portDown(port: number): void {
    if (!this.ignoresSignal(port)) this.adjacencies[port].lineLost();
  }

  portUp(port: number): void {
    this.adjacencies[port].lineRestored();
  }

  portChanged(port: number): void {
    const adjacency = this.adjacencies[port];
    if (adjacency.port.disabled) adjacency.lineLost();
    else this.drainChanged();
  }

  drainChanged(): void {
    if (this.issued && !sameLinks(this.ownLinks(), this.issued.links)) this.origination.schedule();
  }

  parameterChanged(changed: string, port?: number): void {
    const { context, settings } = this;
    const key = changed as keyof OspfSettings;
    // A change to the router passes over the interfaces that have another value of their own.
    const adjacencies =
      port === undefined
        ? this.adjacencies.filter((each) => each.settings[key] === settings[key])
        : [this.adjacencies[port]];
    this.spf.backOff = spfBackOff(settings);
    switch (key) {
      case 'helloInterval':
      case 'deadInterval':
        for (const adjacency of adjacencies) adjacency.timersChanged(port === undefined);
        return this.restartHellos(adjacencies);
      case 'fastDetection':
        for (const each of adjacencies) if (!each.port.up) this.portDown(each.port.index);
        return;
      case 'ecmp':
      case 'loopFreeAlternates':
        return this.spf.schedule();
      case 'dampening':
      case 'dampeningHalfLife':
        for (const adjacency of adjacencies) {
          adjacency.penalty.setHalfLife(context.now, adjacency.settings.dampeningHalfLife);
          adjacency.reviewDampening();
        }
    }
  }

  inspect(): Section[] {
    return inspectRouter(this);
  }

  distanceTo(destination: number): string | undefined {
    return this.routes && costText(this.routes, destination);
  }

  metricTo(destination: number): number | undefined {
    return this.routes && advertisedCost(this.routes, destination);
  }

  nameOf(node: number): string {
    return this.network.nodeName(node);
  }

  isAdjacent(port: number): boolean {
    return this.adjacencies[port].full;
  }

  holdDownBegan(destinations: number, seconds: number): void {
    const { context } = this;
    context.log(
      `${this.nameOf(context.node)} keeps ${count(destinations, 'route')} on the alternate for up to ${formatTime(seconds)}, while other routers catch up.`,
    );
  }

  adjacencyChanged({ full, port }: Adjacency): void {
    this.origination.schedule();
    const repaired = full ? 0 : this.fib.prune(port.index);
    if (repaired === 0) return;
    const what = repaired === 1 ? 'a route to its alternate' : `${repaired} routes to alternates`;
    this.context.log(`${this.nameOf(this.context.node)} switched ${what}.`, port.index);
  }

  /** These send a hello at once, and from then on at a phase drawn afresh, as real routers drift apart. */
  private restartHellos(restarted: readonly Adjacency[]): void {
    const { context, helloTimers } = this;
    const intervalOf = ({ settings }: Adjacency): number => settings.helloInterval;
    const inUse = new Set([this.settings.helloInterval, ...this.adjacencies.map(intervalOf)]);
    // An interface that goes on as it was keeps its timer, or its neighbour could time out.
    const kept = new Set(
      this.adjacencies.filter((each) => !restarted.includes(each)).map(intervalOf),
    );
    for (const [seconds, timer] of helloTimers) {
      if (kept.has(seconds)) continue;
      timer.cancel();
      helloTimers.delete(seconds);
    }
    for (const adjacency of restarted) adjacency.sendHello();
    for (const seconds of inUse) {
      if (helloTimers.has(seconds)) continue;
      helloTimers.set(seconds, context.after(seconds * context.random.next(), 'hello', seconds));
    }
  }

  private sendHellos(intervalSeconds: number): void {
    for (const adjacency of this.adjacencies) {
      if (adjacency.settings.helloInterval === intervalSeconds) adjacency.sendHello();
    }
    this.helloTimers.set(
      intervalSeconds,
      this.context.after(intervalSeconds, 'hello', intervalSeconds),
    );
  }

  private refresh(): void {
    if (this.issued && this.origination.dueAt === undefined) this.issue(this.issued.links, true);
    this.context.after(REFRESH_SECONDS, 'refresh');
  }

  private runSpf(): void {
    const { context, settings } = this;
    this.spf.fired();
    this.routes = computeRoutes(this.database, context.node, settings);
    this.fib.load(this.routes, settings.fibUpdateTime);
  }

  private ownLinks(): Map<number, LsaLink> {
    const links = new Map<number, LsaLink>();
    for (const { full, port } of this.adjacencies) {
      if (!full) continue;
      const { neighbor, index, metric } = port;
      const subnet = linkOf(port.dir);
      const maxMetric = port.drained || this.context.drained;
      links.set(subnet, { neighbor, port: index, subnet, back: subnet, metric, maxMetric });
    }
    return links;
  }

  private originate(): void {
    this.origination.fired();
    const links = this.ownLinks();
    const current = this.database[this.context.node] === this.issued;
    if (!current || !sameLinks(links, this.issued?.links)) this.issue(links, false);
    // Even when a link went and came back unannounced, what was pruned has to be put back.
    this.spf.schedule();
  }

  private issue(links: Lsa['links'], refresh: boolean): void {
    const { node: origin, now } = this.context;
    const sequence = (this.database[origin]?.sequence ?? 0) + 1;
    this.issued = { key: origin, origin, sequence, originatedAt: now, links, refresh };
    this.install(this.issued);
  }

  /** Section 13. */
  private receiveLsa(lsa: Lsa, sender: Adjacency): void {
    const { flooding } = sender;
    if (!flooding) return;
    const held = this.database[lsa.origin];
    const order = compareInstances(lsa, held);
    if (order === 0) flooding.duplicate(lsa);
    else if (order > 0) {
      flooding.acknowledge(lsa);
      this.install(lsa, sender);
      // Section 13.4: our own LSA, from before a restart, has to be superseded.
      if (lsa.origin === this.context.node) this.origination.schedule();
      else if (!sameLinks(lsa.links, held?.links)) this.spf.schedule();
    } else if (held && !flooding.holds(lsa.origin)) flooding.offer(held);
  }

  /** Section 13.3. */
  private install(lsa: Lsa, sender?: Adjacency): void {
    this.database[lsa.origin] = lsa;
    for (const adjacency of this.adjacencies) {
      const { exchange } = adjacency;
      if (!exchange || exchange.state === 'ExStart') continue;
      if (exchange.obtained(lsa) > 0 && adjacency !== sender) exchange.flooding.offer(lsa);
      else exchange.flooding.withdraw(lsa.origin);
    }
  }
}

function spfBackOff({ spfDelay, spfHold, spfMaxHold }: OspfSettings): BackOff {
  return { delaySeconds: spfDelay, holdSeconds: spfHold, maxHoldSeconds: spfMaxHold };
}
