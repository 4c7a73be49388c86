// From the databases to the best path to each prefix (RFC 2328, section 16; RFC 3101, section 2.5).
import type { PrefixId } from '../../router/prefixes.ts';
import { NO_PORTS, union } from '../link-state/spf.ts';
import { areaPaths, type AreaPaths } from './area-paths.ts';
import type { Area } from './database.ts';
import { LS_INFINITY, type ExternalContent, type Instance, type Lsa } from './lsa.ts';
import { comparePaths, PathType, staysInArea, type Path } from './path.ts';
import { BACKBONE, rangeOf, type AreaPlan, type Range } from './plan.ts';
import { hasBackboneNeighbor, isBorderRouter, passes, type RouterState } from './state.ts';

/** Why an LSA gives no path. */
export type Obstacle =
  | 'unreachable'
  | 'own'
  | 'infinite'
  | 'not backbone'
  | 'in range'
  | 'stub default'
  | 'no boundary'
  | 'own address'
  | 'no forwarding address';

/** All that was weighed for one prefix. */
export interface Trace {
  readonly id: PrefixId;
  readonly paths: Path[];
  readonly dropped: { lsa: Lsa; area: number | undefined; obstacle: Obstacle }[];
}

type ExternalLsa = ExternalContent & Instance;

/** One run of SPF in a configured network. It changes nothing, and is not kept. */
export class Calculation {
  /** In the order of the router's areas. */
  readonly areas: readonly AreaPaths[];
  /** By prefix. */
  readonly paths: (Path | undefined)[];
  /** By vertex: the best path through each area to a border or boundary router. */
  readonly routers = new Map<number, Path[]>();
  /** The ranges that something is in, each with the cost of the farthest. */
  readonly activeRanges = new Map<Range, number>();
  /** The ports to forwarding addresses on the router's own links, where no neighbour need run OSPF. */
  readonly directPorts = new Set<number>();
  readonly border: boolean;

  private readonly router: RouterState;
  private readonly byAnyArea: boolean;
  private readonly trace: Trace | undefined;

  constructor(router: RouterState, trace?: Trace) {
    const { areas, externals, context } = router;
    this.router = router;
    this.trace = trace;
    this.byAnyArea = context.config.ospf?.boundaryByAnyArea ?? false;
    this.border = isBorderRouter(router);
    this.areas = areas.map((area) => areaPaths(router, area));
    this.paths = new Array<Path | undefined>(context.table.prefixes.count).fill(undefined);
    areas.forEach((area, at) => this.addIntraArea(area, this.areas[at]));
    if (this.border) this.addRanges();
    // RFC 3509: a border router that has lost the backbone listens to its other areas.
    const backboneOnly = this.border && hasBackboneNeighbor(router);
    for (const area of areas) this.addInterArea(area, backboneOnly && area.plan.id !== BACKBONE);
    const internal = this.paths.slice();
    for (const { database, plan } of [{ database: externals, plan: undefined }, ...areas]) {
      for (const lsa of database.routes.values()) {
        if (lsa.type === 'external' || lsa.type === 'nssa') this.addExternal(lsa, plan, internal);
      }
    }
  }

  /**
   * Section 16.4, step 3, for an external LSA or for one from `nssa`. Its origin has to be reachable
   * where it is flooded, or else it may be long out of date.
   */
  pathToBoundary(vertex: number, nssa?: AreaPlan): Path | undefined {
    const paths = this.routers.get(vertex)?.filter(({ cost }) => cost < LS_INFINITY) ?? [];
    const inScope = paths.filter((path) => this.isInScope(path, nssa));
    if (inScope.length === 0) return undefined;
    const [best] = (this.byAnyArea ? paths : inScope).sort(
      (a, b) =>
        Number(staysInArea(b)) - Number(staysInArea(a)) || a.cost - b.cost || b.area - a.area,
    );
    if (best.lsa?.type === 'router' && !best.lsa.boundary) return undefined;
    return nssa || inScope.includes(best) ? best : undefined;
  }

  /** RFC 3101, section 2.5: an NSSA LSA is reached inside its area, and an external LSA by one that has it. */
  private isInScope({ type, area }: Path, nssa: AreaPlan | undefined): boolean {
    if (nssa) return area === nssa.id && type === PathType.intraArea;
    return this.router.plan.areas.some((each) => each.id === area && each.type === 'normal');
  }

  /** Section 16.1. */
  private addIntraArea({ database: { vertices } }: Area, tree: AreaPaths): void {
    const { area } = tree;
    const type = PathType.intraArea;
    for (let exit = 0; exit < vertices.length; exit++) {
      const lsa = vertices[exit];
      const [cost, ports] = [tree.cost[exit], tree.nextHops[exit]];
      if (!lsa) continue;
      if (cost === Infinity) {
        for (const { id } of lsa.type === 'router' ? lsa.stubs : [lsa]) {
          this.drop(id, lsa, area, 'unreachable');
        }
      } else if (lsa.type === 'network') {
        this.offer(lsa.id, { type, cost, ports, area, exit, lsa, inner: undefined });
      } else {
        for (const { id, metric } of lsa.stubs) {
          this.offer(id, { type, cost: cost + metric, ports, area, exit, lsa, inner: undefined });
        }
        if ((lsa.border || lsa.boundary) && ports.length > 0) {
          this.offerRouter(exit, { type, cost, ports, area, exit, lsa, inner: undefined });
        }
      }
    }
  }

  private addRanges(): void {
    const { activeRanges, router } = this;
    const { prefixes } = router.context.table;
    for (const plan of router.plan.areas) {
      if (plan.ranges.length === 0) continue;
      if (router.plan.areas.every((other) => other === plan || other.noSummary)) continue;
      this.paths.forEach((path, id) => {
        if (path?.area !== plan.id || path.type !== PathType.intraArea) return;
        const prefix = prefixes.at(id);
        const range = passes(router, plan.filterOut, prefix) && rangeOf(plan.ranges, prefix);
        if (range) activeRanges.set(range, Math.max(activeRanges.get(range) ?? 0, path.cost));
      });
      for (const range of plan.ranges) {
        if (range.hidden || !activeRanges.has(range)) continue;
        const [type, exit] = [PathType.range, router.plan.vertex];
        const discard = { cost: 0, ports: NO_PORTS, lsa: undefined, inner: undefined };
        this.offer(range.id, { ...discard, type, area: plan.id, exit });
      }
    }
  }

  /** Section 16.2. */
  private addInterArea({ plan, database }: Area, ignored: boolean): void {
    const area = plan.id;
    for (const lsa of database.routes.values()) {
      if (lsa.type !== 'summary' && lsa.type !== 'asbr-summary') continue;
      if (lsa.origin === this.router.plan.vertex) continue;
      const border = this.routers.get(lsa.origin)?.find((each) => each.area === area);
      const id = lsa.type === 'summary' ? lsa.id : undefined;
      const obstacle = ignored ? 'not backbone' : this.obstacleTo(lsa, plan);
      if (obstacle || border?.lsa?.type !== 'router' || !border.lsa.border) {
        this.drop(id, lsa, area, obstacle ?? 'unreachable');
        continue;
      }
      const { ports, exit } = border;
      const cost = border.cost + lsa.metric;
      const path = { type: PathType.interArea, cost, ports, area, exit, lsa, inner: undefined };
      if (lsa.type === 'summary') this.offer(lsa.id, path);
      else if (lsa.asbr !== this.router.plan.vertex) this.offerRouter(lsa.asbr, path);
    }
  }

  private obstacleTo(lsa: Lsa & { metric: number }, plan: AreaPlan): Obstacle | undefined {
    if (lsa.metric >= LS_INFINITY) return 'infinite';
    if (lsa.type !== 'summary' || !this.border) return undefined;
    if (lsa.prefix.length === 0 && plan.type !== 'normal') return 'stub default';
    const { activeRanges } = this;
    return activeRanges.size > 0 && rangeOf([...activeRanges.keys()], lsa.prefix)
      ? 'in range'
      : undefined;
  }

  /** Section 16.4. `internal` has the paths that are not external. */
  private addExternal(
    lsa: ExternalLsa,
    from: AreaPlan | undefined,
    internal: readonly (Path | undefined)[],
  ): void {
    const inner = this.innerPath(lsa, from, internal);
    if (typeof inner === 'string') return this.drop(lsa.id, lsa, from?.id, inner);
    const { ports, area, exit } = inner;
    const type = lsa.metricType === 1 ? PathType.external1 : PathType.external2;
    const cost = inner.cost + (lsa.metricType === 1 ? lsa.metric : 0);
    this.offer(lsa.id, { type, cost, ports, area, exit, lsa, inner });
  }

  private innerPath(
    lsa: ExternalLsa,
    from: AreaPlan | undefined,
    internal: readonly (Path | undefined)[],
  ): Path | Obstacle {
    const { table } = this.router.context;
    const address = lsa.forwardingAddress;
    if (lsa.origin === this.router.plan.vertex) return 'own';
    if (lsa.metric >= LS_INFINITY) return 'infinite';
    const boundary = this.pathToBoundary(lsa.origin, from);
    if (!boundary) return 'no boundary';
    if (address === undefined) return boundary;
    if (table.hasAddress(address)) return 'own address';
    const path = table.prefixes
      .covering(address)
      .map((id) => internal[id])
      .find((each) => each !== undefined);
    if (!path || path.type === PathType.range) return 'no forwarding address';
    if (!this.byAnyArea && !this.isInScope(path, from)) return 'no forwarding address';
    if (path.ports.length > 0) return path;
    const link = table.interfaces.find(({ neighbors }) => neighbors.includes(address));
    if (!link) return 'no forwarding address';
    const port = link.ports[link.neighbors.indexOf(address)];
    this.directPorts.add(port);
    return { ...path, ports: [port] };
  }

  private offer(id: PrefixId, path: Path): void {
    if (id === this.trace?.id) this.trace.paths.push(path);
    this.paths[id] = better(path, this.paths[id]);
  }

  private offerRouter(vertex: number, path: Path): void {
    const paths = this.routers.get(vertex) ?? [];
    const at = paths.findIndex(({ area }) => area === path.area);
    if (at < 0) paths.push(path);
    else paths[at] = better(path, paths[at]);
    this.routers.set(vertex, paths);
  }

  private drop(
    id: PrefixId | undefined,
    lsa: Lsa,
    area: number | undefined,
    obstacle: Obstacle,
  ): void {
    if (this.trace && id === this.trace.id) this.trace.dropped.push({ lsa, area, obstacle });
  }
}

/** Two that tie become one, with the next hops of both. What the router is attached to stays so. */
function better(path: Path, known: Path | undefined): Path {
  const order = known ? comparePaths(path, known) : -1;
  if (!known || order < 0) return path;
  if (order > 0 || known.ports.length === 0) return known;
  if (path.ports.length === 0) return path;
  const ports = union(known.ports, path.ports);
  return ports === known.ports ? known : { ...known, ports };
}
