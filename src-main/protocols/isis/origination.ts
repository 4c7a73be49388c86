// A router's own LSPs: what they should say, and their sequence numbers (ISO 10589, section 7.3).
import { applyRouteMap } from '../../router/policy/route-map.ts';
import type { PrefixId } from '../../router/prefixes.ts';
import { Throttle, type BackOff } from '../link-state/throttle.ts';
import type { Circuit, CircuitOwner } from './circuit.ts';
import { LIFETIME_SECONDS } from './database.ts';
import type { Decision } from './decision.ts';
import { LanCircuit } from './lan.ts';
import {
  sameContent,
  type Level,
  type Lsp,
  type LspContent,
  type LspLink,
  type LspPrefix,
} from './messages.ts';
import type { Redistribution } from './redistribution.ts';
import type { RouterTimer } from './timers.ts';

/** How often a router may issue its LSPs. */
export const LSP_BACK_OFF: BackOff = { delaySeconds: 0.05, holdSeconds: 0.2, maxHoldSeconds: 5 };

/** What origination needs of its router. */
export interface Originator extends CircuitOwner {
  readonly circuits: readonly Circuit[];
  readonly redistribution: Redistribution;
  readonly decision: Decision;
}

export class Origination {
  readonly throttle: Throttle;
  /** By level, then key. The database may hold newer ones for a moment, from before a restart. */
  readonly issued = { 1: new Map<number, Lsp>(), 2: new Map<number, Lsp>() };

  private readonly router: Originator;

  constructor(router: Originator) {
    this.router = router;
    this.throttle = new Throttle(router.context, 'origination' satisfies RouterTimer, LSP_BACK_OFF);
  }

  /** Has them issued soon, if they no longer say what they should. */
  review(): void {
    const stale = (level: Level): boolean => {
      const wanted = this.wanted(level);
      const issued = this.issued[level];
      if (wanted.size !== issued.size) return true;
      return [...wanted].some(([key, content]) => !sameContent(content, issued.get(key)));
    };
    if (this.throttle.dueAt !== undefined || stale(1) || stale(2)) this.throttle.schedule();
  }

  /** Issues those that have changed or been overtaken, and purges those that it no longer has. */
  issue(refresh: boolean): void {
    const { context, databases, ids, plan } = this.router;
    for (const level of [1, 2] as const) {
      const database = databases[level];
      const before = this.issued[level];
      const issued = (this.issued[level] = new Map());
      for (const [key, content] of this.wanted(level)) {
        const held = database.lsps[key];
        const same = held === before.get(key) && sameContent(content, held);
        if (held && same && !refresh) {
          issued.set(key, held);
          continue;
        }
        const lsp: Lsp = Object.freeze({
          key,
          sequence: (held?.sequence ?? 0) + 1,
          expiresAt: context.now + LIFETIME_SECONDS,
          purged: false,
          origin: plan.system,
          refresh: same,
          ...content,
        });
        issued.set(key, lsp);
        database.install(lsp);
      }
      for (const lsp of database.all) {
        const own = ids.systemOf(lsp.key) === plan.system.id;
        if (own && !lsp.purged && !issued.has(lsp.key)) database.purge(lsp);
      }
    }
  }

  /** By key: its own, and a pseudonode's for each LAN of which it is the DIS. */
  private wanted(level: Level): Map<number, LspContent> {
    const { circuits, context, ids, plan, decision } = this.router;
    const wanted = new Map<number, LspContent>();
    if (!plan.levels.includes(level)) return wanted;
    const root = ids.keyOf(plan.system);
    const links = new Map<number, LspLink>();
    for (const circuit of circuits) {
      const neighbor = circuit.neighborKey(level);
      if (neighbor === undefined) continue;
      const { metrics, maxMetric } = circuit.plan;
      const link = { neighbor, back: root, metric: metrics[level], maxMetric };
      addLink(links, { ...link, circuits: [circuit.id] });
      if (!(circuit instanceof LanCircuit && circuit.isDis(level))) continue;
      const members = circuit.upAt(level).map(({ system }) => ids.keyOf(system));
      wanted.set(neighbor, pseudonode(neighbor, [root, ...members]));
    }
    const { noAttachedBit, attachedByAdjacency } = context.config.isis ?? {};
    const invites =
      decision.attached && !noAttachedBit && (!plan.overloaded || !!attachedByAdjacency);
    return wanted.set(root, {
      links,
      prefixes: this.prefixes(level),
      overloaded: plan.overloaded,
      attached: level === 1 && invites,
    });
  }

  private prefixes(level: Level): Map<PrefixId, LspPrefix> {
    const { plan, redistribution } = this.router;
    const prefixes = new Map([...this.fromOtherLevel(level), ...redistribution.prefixes[level]]);
    for (const [id, metric] of plan.subnets[level]) {
      const redistributed = redistribution.prefixes[level].get(id);
      if (redistributed && redistributed.metric < metric) continue;
      prefixes.set(id, { metric, source: 'interface' });
    }
    return prefixes;
  }

  /** RFC 5302. What has been leaked down is never carried up again, nor is the default route. */
  private fromOtherLevel(level: Level): [PrefixId, LspPrefix][] {
    const { context, plan, decision } = this.router;
    const { isis, policy } = context.config;
    if (plan.levels.length < 2 || plan.overloaded) return [];
    if (level === 2 ? isis?.noLevel1Export : isis?.leakRouteMap === undefined) return [];
    return decision.routes.flatMap((route, id): [PrefixId, LspPrefix][] => {
      if (route?.kind !== (level === 2 ? 'level 1' : 'level 2')) return [];
      const prefix = context.table.prefixes.at(id);
      const { metric, tag } = route;
      if (level === 2) return prefix.length > 0 ? [[id, { metric, source: 'level 1', tag }]] : [];
      const given = { prefix, source: 'isis', metric, tag };
      const leaked = applyRouteMap(policy, isis?.leakRouteMap, given);
      return leaked ? [[id, { metric: leaked.metric, source: 'leaked', tag: leaked.tag }]] : [];
    });
  }
}

/** Of parallel links only the best count. */
function addLink(links: Map<number, LspLink>, link: LspLink): void {
  const other = links.get(link.neighbor);
  const order =
    other && (Number(link.maxMetric) - Number(other.maxMetric) || link.metric - other.metric);
  if (other && order === 0) {
    links.set(link.neighbor, { ...link, circuits: [...other.circuits, ...link.circuits] });
  } else if (order === undefined || order < 0) links.set(link.neighbor, link);
}

function pseudonode(key: number, members: readonly number[]): LspContent {
  const links = members.map((neighbor): [number, LspLink] => [
    neighbor,
    { neighbor, back: key, metric: 0, maxMetric: false, circuits: [] },
  ]);
  return { segment: true, links: new Map(links), prefixes: new Map() };
}
