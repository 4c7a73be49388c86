import type { Network } from '../../graph/network.ts';
import { formatAddress } from '../../model/address.ts';
import { formatTime } from '../../model/units.ts';
import type { Explanation, Section } from '../../router/labelled.ts';
import type { PrefixId } from '../../router/prefixes.ts';
import type { Router } from '../../router/protocol.ts';
import { count } from '../../wording/phrases.ts';
import { FIB_SPREAD } from '../link-state/fib-loader.ts';
import { spfBackOff } from '../link-state/settings.ts';
import { Throttle } from '../link-state/throttle.ts';
import { Adjacency, type AdjacencyOwner } from './adjacency.ts';
import { attach } from './attachment.ts';
import { Calculation } from './calculation.ts';
import type { OspfContext } from './channel.ts';
import { Database, type Area } from './database.ts';
import { explainPrefix } from './explain.ts';
import { Fib, type FibOwner } from './fib.ts';
import { Flooder, type FlooderOwner } from './flooder.ts';
import { HelloTimers } from './hello-timers.ts';
import { costText, inspectRouter } from './inspect.ts';
import type { InterfaceOwner, OspfInterface } from './interface.ts';
import type { Lsa } from './lsa.ts';
import type { OspfMessage } from './messages.ts';
import { Origination } from './origination.ts';
import { planOf, type RouterPlan } from './plan.ts';
import { advertisedCost, routesToPrefixes, routesToRouters, type Routes } from './routes.ts';
import type { OspfSettings } from './settings.ts';
import type { RouterState } from './state.ts';
import type { AdjacencyTimer, RouterTimer } from './timers.ts';
import type { VertexIndex } from './vertex-index.ts';

/** LSRefreshTime. */
const REFRESH_SECONDS = 1800;
/** A restart explains one or two router LSAs in a router's own name that it did not issue, but not this many. */
const DUPLICATE_ID_SIGHTINGS = 5;

/** One router: it floods what its interfaces are, and routes by what the others flood. */
export class OspfRouter
  implements
    Router<OspfMessage>,
    RouterState,
    AdjacencyOwner,
    InterfaceOwner,
    FlooderOwner,
    FibOwner
{
  readonly context: OspfContext;
  readonly settings: OspfSettings;
  readonly index: VertexIndex;
  plan: RouterPlan;
  areas: readonly Area[] = [];
  interfaces: readonly OspfInterface[] = [];
  externals = new Database(0);
  readonly adjacencies: readonly Adjacency[];
  readonly spf: Throttle;
  readonly fib: Fib;
  /** What SPF last gave. */
  routes: Routes | undefined;

  private readonly network: Network;
  private readonly flooder: Flooder;
  private readonly origination: Origination;
  private readonly hellos: HelloTimers;
  /** False until OSPF is first configured on the router. */
  private running = false;
  private ownLsasHeard = 0;

  constructor(context: OspfContext, network: Network, index: VertexIndex) {
    this.context = context;
    this.settings = context.settings;
    this.network = network;
    this.index = index;
    this.plan = planOf(context, index);
    this.adjacencies = context.ports.map((port) => new Adjacency(this, port));
    this.fib = new Fib(this);
    this.flooder = new Flooder(this);
    this.origination = new Origination(this, this.flooder);
    this.hellos = new HelloTimers(context, this.adjacencies);
    this.spf = new Throttle(context, 'spf', spfBackOff(this.settings));
  }

  get busy(): boolean {
    return (
      this.origination.pending ||
      this.spf.dueAt !== undefined ||
      this.fib.loadedAt > this.context.now ||
      this.fib.holdDown !== undefined ||
      this.adjacencies.some((adjacency) => adjacency.busy)
    );
  }

  get databases(): Database[] {
    return [...this.areas.map(({ database }) => database), this.externals];
  }

  /** It takes other routers to have its own timers, and to have backed off about as far as this one. */
  get holdDownSeconds(): number {
    const { alternateHoldDown, spfDelay, fibUpdateTime } = this.settings;
    if (alternateHoldDown === 0) return 0;
    const spfSeconds = Math.max(spfDelay, this.spf.holdSeconds);
    return alternateHoldDown + spfSeconds + FIB_SPREAD.max * fibUpdateTime;
  }

  start(): void {
    this.follow(this.plan);
  }

  receive(port: number, message: OspfMessage): void {
    const adjacency = this.adjacencies[port];
    if (message.type === 'hello') return adjacency.receiveHello(message);
    if (adjacency.dropsPackets) return;
    switch (message.type) {
      case 'description':
        return adjacency.receiveDescription(message);
      case 'request':
        return adjacency.receiveRequest(message.headers);
      case 'update':
        for (const lsa of message.lsas) this.flooder.receive(lsa, adjacency);
        return;
      case 'acknowledgement':
        for (const lsa of message.lsas) adjacency.flooding?.acknowledged(lsa);
    }
  }

  timerFired(kind: RouterTimer | AdjacencyTimer, key: number): void {
    switch (kind) {
      case 'hello':
        return this.hellos.fired(key);
      case 'wait':
        return this.adjacencies[key].interface?.holdElection();
      case 'refresh':
        this.context.after(REFRESH_SECONDS, 'refresh');
        return this.origination.refresh();
      case 'max-age':
        return this.flooder.removeFlushed();
      case 'origination':
        this.origination.issueTopology();
        // Even when a link went and came back unannounced, what was pruned has to be put back.
        return this.spf.schedule();
      case 'redistribution':
        return this.origination.issueExternals();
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
    return this.adjacencies[port].ignoresSignal;
  }

  refuses(port: number): boolean {
    return this.adjacencies[port].mismatch !== undefined;
  }

  portDown(port: number): void {
    this.adjacencies[port].signalLost();
  }

  portUp(port: number): void {
    this.adjacencies[port].lineRestored();
  }

  bfdChanged(port: number, up: boolean): void {
    if (up) this.adjacencies[port].sendHello();
    else this.adjacencies[port].kill();
  }

  portChanged(port: number): void {
    const adjacency = this.adjacencies[port];
    if (adjacency.port.disabled) adjacency.lineLost();
    else this.origination.reviewTopology();
  }

  drainChanged(): void {
    this.origination.reviewTopology();
    // A border router's summaries tell of it too, even if it has no neighbour.
    if (this.areas.length > 1) this.spf.schedule();
  }

  configChanged(): void {
    if (this.index.configured) this.follow(planOf(this.context, this.index));
  }

  tableChanged(ids: readonly PrefixId[]): void {
    if (!this.index.configured) return;
    // A secondary subnet comes and goes with its link.
    for (const own of this.interfaces) if (own.followLine()) this.origination.topology.schedule();
    this.origination.reviewExternals(ids);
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
        if (this.running) this.hellos.restart(adjacencies);
        return;
      case 'fastDetection':
        for (const each of adjacencies) if (!each.port.up) this.portDown(each.port.index);
        return;
      case 'ecmp':
      case 'loopFreeAlternates':
        return this.spf.schedule();
      case 'dampening':
      case 'dampeningHalfLife':
        for (const adjacency of adjacencies) {
          adjacency.dampening.penalty.setHalfLife(
            context.now,
            adjacency.settings.dampeningHalfLife,
          );
          adjacency.reviewDampening();
        }
    }
  }

  inspect(): Section[] {
    return this.areas.length > 0 ? inspectRouter(this) : [];
  }

  explain(id: PrefixId): Explanation | undefined {
    return this.index.configured ? explainPrefix(this, id) : undefined;
  }

  distanceTo(destination: number): string | undefined {
    return this.routes && !this.routes.prefixes
      ? costText(this.routes.areas[0], destination)
      : undefined;
  }

  metricTo(destination: number): number | undefined {
    return this.routes && !this.routes.prefixes
      ? advertisedCost(this.routes, destination)
      : undefined;
  }

  nameOf(node: number): string {
    return this.network.nodeName(node);
  }

  canUse(port: number, { prefixes }: Routes): boolean {
    const { usable, lineUp } = this.adjacencies[port];
    return usable || (lineUp && prefixes?.directPorts.has(port) === true);
  }

  holdDownBegan(destinations: number, seconds: number): void {
    this.log(
      `keeps ${count(destinations, 'route')} on the alternate for up to ${formatTime(seconds)}, while other routers catch up.`,
    );
  }

  adjacencyChanged({ usable, port }: Adjacency): void {
    this.origination.topology.schedule();
    const repaired = usable ? 0 : this.fib.prune(port.index);
    if (repaired === 0) return;
    const what = repaired === 1 ? 'a route to its alternate' : `${repaired} routes to alternates`;
    this.log(`switched ${what}.`, port.index);
  }

  lineChanged({ interface: own }: Adjacency): void {
    own?.followLine();
    // In a drawn network an interface is advertised only for its adjacency.
    if (!own || !this.index.configured) return;
    this.origination.topology.schedule();
    this.origination.reviewExternals();
  }

  interfaceChanged({ state, plan, neighbors }: OspfInterface, wasDesignated: boolean): void {
    this.origination.topology.schedule();
    if (state !== 'DR' || wasDesignated || !neighbors.some(({ twoWay }) => twoWay)) return;
    this.log(`is now the designated router on ${plan.own?.name}.`, plan.ports[0]);
  }

  databaseChanged(): void {
    this.spf.schedule();
  }

  ownLsaHeard({ type }: Lsa): void {
    this.origination.ownLsaHeard();
    if (type !== 'router' || !this.index.configured || this.context.now < 0) return;
    if (++this.ownLsasHeard !== DUPLICATE_ID_SIGHTINGS * this.areas.length) return;
    const routerId = formatAddress(this.plan.routerId);
    this.log(`keeps hearing LSAs in its own name: another router may have the id ${routerId}.`);
  }

  private follow(plan: RouterPlan): void {
    const { context, origination, adjacencies } = this;
    if (plan.vertex !== this.plan.vertex || plan.areas.length === 0) {
      origination.withdrawAll();
      for (const { flooding } of adjacencies) flooding?.sendQueued();
    }
    // A commit may restart an area, which explains as much as a restart of the router does.
    this.ownLsasHeard = 0;
    Object.assign(this, attach(this, plan));
    for (const own of this.interfaces) own.followLine();
    if (this.running) {
      for (const adjacency of adjacencies) adjacency.planChanged();
      for (const own of this.interfaces) own.neighborChanged();
    } else if (plan.areas.length > 0) {
      this.running = true;
      this.hellos.restart(adjacencies);
      context.after(REFRESH_SECONDS * context.random.between(0.75, 1), 'refresh');
    }
    if (!this.running || !this.index.configured) return;
    origination.topology.schedule();
    origination.reviewExternals();
  }

  private runSpf(): void {
    this.spf.fired();
    if (this.index.configured) {
      const calculation = new Calculation(this);
      this.routes = routesToPrefixes(this, calculation);
      this.origination.issueSummaries(calculation);
    } else this.routes = routesToRouters(this);
    this.fib.load(this.routes, this.settings.fibUpdateTime);
  }

  private log(predicate: string, port?: number): void {
    this.context.log(`${this.nameOf(this.context.node)} ${predicate}`, port);
  }
}
