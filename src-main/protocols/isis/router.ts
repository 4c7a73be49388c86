import type { Network } from '../../graph/network.ts';
import type { RouterConfig } from '../../model/router-config.ts';
import type { Explanation, Section } from '../../router/labelled.ts';
import type { PrefixId } from '../../router/prefixes.ts';
import type { Router, Timer } from '../../router/protocol.ts';
import { spfBackOff } from '../link-state/settings.ts';
import { Throttle } from '../link-state/throttle.ts';
import { MIN_JITTER, type Circuit, type IsisContext } from './circuit.ts';
import { Database, type DatabaseListener } from './database.ts';
import { decide, NO_DECISION, pathTo, portsToRouters } from './decision.ts';
import { explainRoute } from './explain.ts';
import { Fib } from './fib.ts';
import { distanceText, inspectRouter } from './inspect.ts';
import { LanCircuit } from './lan.ts';
import type { LspIds } from './lsp-ids.ts';
import type { IsisMessage, Level, Lsp } from './messages.ts';
import { Origination, type Originator } from './origination.ts';
import {
  DRAINED_METRIC,
  planConfigured,
  planEveryPort,
  type CircuitPlan,
  type Plan,
} from './plan.ts';
import { PointToPointCircuit } from './point-to-point.ts';
import { Redistribution } from './redistribution.ts';
import { readTimerKey, type CircuitTimer, type RouterTimer } from './timers.ts';

/** maximumLSPGenerationInterval. */
const REFRESH_SECONDS = 900;

/** What the routers of one run share. */
export interface IsisSetup {
  readonly network: Network;
  readonly ids: LspIds;
  /** See `Setup.configured`. */
  readonly configured: boolean;
}

/** One router: at each of its levels it floods what it is joined to, and routes by what the others flood. */
export class IsisRouter implements Router<IsisMessage>, Originator, DatabaseListener {
  readonly context: IsisContext;
  readonly network: Network;
  readonly ids: LspIds;
  readonly configured: boolean;
  readonly databases: Readonly<Record<Level, Database>>;
  readonly redistribution: Redistribution;
  readonly spf: Throttle;
  readonly fib: Fib;
  plan: Plan;
  circuits: Circuit[] = [];
  byPort: (Circuit | undefined)[] = [];
  decision = NO_DECISION;

  private readonly origination: Origination;
  private refreshTimer: Timer | undefined;

  constructor(context: IsisContext, { network, ids, configured }: IsisSetup) {
    this.context = context;
    this.network = network;
    this.ids = ids;
    this.configured = configured;
    this.plan = this.makePlan();
    this.databases = { 1: new Database(context, 1, this), 2: new Database(context, 2, this) };
    this.redistribution = new Redistribution(context);
    this.origination = new Origination(this);
    this.spf = new Throttle(context, 'spf' satisfies RouterTimer, spfBackOff(context.settings));
    this.fib = new Fib(context);
  }

  get busy(): boolean {
    return (
      (this.origination.throttle.dueAt ?? this.spf.dueAt) !== undefined ||
      this.fib.loader.loadedAt > this.context.now ||
      this.circuits.some(({ busy }) => busy)
    );
  }

  start(): void {
    if (this.configured) this.redistribution.reviewAll();
    this.replan();
  }

  receive(port: number, message: IsisMessage): void {
    this.byPort[port]?.receive(port, message);
  }

  timerFired(kind: RouterTimer | CircuitTimer, key: number): void {
    switch (kind) {
      case 'origination':
        this.origination.throttle.fired();
        this.origination.issue(false);
        // Even when a link went and came back unannounced, what was pruned has to be put back.
        return this.spf.schedule();
      case 'spf':
        return this.runSpf();
      case 'fib':
        return this.fib.loaded(key, this.adjacentPorts());
      case 'refresh':
        this.origination.issue(true);
        return this.scheduleRefresh();
      case 'ageing':
        return this.databases[key as Level].ageingTimerFired();
      default: {
        const { port, level } = readTimerKey(key);
        return this.byPort[port]?.timerFired(kind, port, level);
      }
    }
  }

  portDown(port: number): void {
    this.byPort[port]?.signalLost(port);
    if (this.configured) this.replan();
  }

  portUp(port: number): void {
    this.byPort[port]?.restartHellos();
    if (this.configured) this.replan();
  }

  bfdChanged(port: number, up: boolean): void {
    const circuit = this.byPort[port];
    if (!up) circuit?.drop(port, 'its BFD session failed');
    else if (!this.adjacentPorts().includes(port)) circuit?.restartHellos();
  }

  portChanged(): void {
    this.replan();
  }

  drainChanged(): void {
    this.replan();
  }

  parameterChanged(key: string, port?: number): void {
    this.spf.backOff = spfBackOff(this.context.settings);
    if (key !== 'helloInterval' && key !== 'helloMultiplier') return;
    for (const circuit of this.circuits) {
      if (port === undefined || circuit.id === port) circuit.restartHellos();
    }
  }

  configChanged(before: RouterConfig): void {
    if (!this.configured) return;
    const { isis, policy } = this.context.config;
    if (isis !== before.isis || policy !== before.policy) this.redistribution.reviewAll();
    if (isis !== before.isis) this.spf.schedule();
    this.replan();
  }

  tableChanged(ids: readonly PrefixId[]): void {
    if (this.configured && this.redistribution.review(ids)) this.origination.review();
  }

  inspect(): Section[] {
    return this.plan.levels.length > 0 ? inspectRouter(this) : [];
  }

  explain(id: PrefixId): Explanation | undefined {
    return this.configured ? explainRoute(this, id) : undefined;
  }

  distanceTo(destination: number): string | undefined {
    const found = pathTo(this.decision, destination);
    return found && distanceText(found.topology, found.key);
  }

  metricTo(destination: number): number | undefined {
    const found = pathTo(this.decision, destination);
    if (!found) return undefined;
    const { topology, key } = found;
    const plainCost = topology.cost[key] - (topology.maxMetricCost?.[key] ?? 0);
    return plainCost + DRAINED_METRIC * topology.maxMetricLinks[key];
  }

  adjacencyChanged(port?: number): void {
    this.origination.throttle.schedule();
    if (port !== undefined && !this.adjacentPorts().includes(port)) this.fib.prune(port);
  }

  accept(level: Level, lsp: Lsp, port: number): void {
    this.databases[level].install(lsp, port);
    // Section 7.3.16.1: one of its own, from before a restart, has to be superseded.
    if (this.ids.systemOf(lsp.key) === this.plan.system.id) this.origination.throttle.schedule();
  }

  flood(level: Level, lsp: Lsp, from?: number): void {
    for (const circuit of this.circuits) circuit.flood(level, lsp, from);
  }

  contentChanged(): void {
    this.spf.schedule();
  }

  private makePlan(): Plan {
    return Object.freeze((this.configured ? planConfigured : planEveryPort)(this.context));
  }

  /** A new system id, area or level starts IS-IS afresh. A new kind or level does so for one circuit. */
  private replan(): void {
    const plan = this.makePlan();
    const afresh = identityOf(plan) !== identityOf(this.plan);
    const goesOn = (circuit: Circuit | undefined, { kind, levels }: CircuitPlan): boolean =>
      !afresh && circuit?.plan.kind === kind && circuit.plan.levels.join() === levels.join();
    const kept = plan.circuits.map((each) => {
      const circuit = this.byPort[each.ports[0]];
      return goesOn(circuit, each) ? circuit : undefined;
    });
    for (const circuit of this.circuits) if (!kept.includes(circuit)) circuit.stop();
    if (afresh) {
      for (const database of Object.values(this.databases)) database.clear();
      this.decision = NO_DECISION;
    }

    this.plan = plan;
    this.byPort = this.context.ports.map(() => undefined);
    this.circuits = plan.circuits.map((each, index) => {
      const Kind = each.kind === 'broadcast' ? LanCircuit : PointToPointCircuit;
      const circuit = kept[index] ?? new Kind(this, each);
      const before = circuit.plan;
      circuit.plan = each;
      for (const port of each.ports) this.byPort[port] = circuit;
      const news = each.key !== before.key || each.priority !== before.priority;
      if (!kept[index] || news) circuit.restartHellos();
      return circuit;
    });
    if (afresh) this.origination.throttle.schedule();
    else this.origination.review();
    if (!this.refreshTimer && plan.levels.length > 0) this.scheduleRefresh();
  }

  private scheduleRefresh(): void {
    const seconds = REFRESH_SECONDS * this.context.random.between(MIN_JITTER, 1);
    this.refreshTimer = this.context.after(seconds, 'refresh' satisfies RouterTimer);
  }

  private runSpf(): void {
    const { context, configured, origination } = this;
    this.spf.fired();
    const decision = (this.decision = decide(this, origination.issued));
    const table = configured
      ? { byPrefix: decision.routes }
      : { byRouter: portsToRouters(decision, this.ids, context.nodeCount) };
    this.fib.loader.load(Object.freeze(table), context.settings.fibUpdateTime);
    if (this.plan.levels.length > 1) origination.review();
  }

  private adjacentPorts(): number[] {
    return this.circuits
      .flatMap(({ adjacencies }) => adjacencies)
      .filter(({ state }) => state === 'Up')
      .map(({ port }) => port);
  }
}

function identityOf({ system, levels }: Plan): string {
  return [system.id, system.areas, levels].join('/');
}
