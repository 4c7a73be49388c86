// When a router issues its own LSAs.
import type { PrefixId } from '../../router/prefixes.ts';
import { Throttle, type BackOff } from '../link-state/throttle.ts';
import type { Calculation } from './calculation.ts';
import type { Area } from './database.ts';
import {
  nssaAddress,
  nssaLsas,
  originatedDefault,
  redistributed,
  summarized,
  translations,
} from './externals.ts';
import type { Flooder } from './flooder.ts';
import { sameContent, type ExternalContent } from './lsa.ts';
import type { RouterState } from './state.ts';
import { summariesInto } from './summaries.ts';
import { topologyLsas } from './topology-lsas.ts';

/** How often a router may issue its LSAs. */
export const LSA_BACK_OFF: BackOff = { delaySeconds: 0.05, holdSeconds: 0.2, maxHoldSeconds: 5 };

export class Origination {
  /** For router and network LSAs, and for external and NSSA LSAs. Summaries follow each SPF run. */
  readonly topology: Throttle;
  readonly redistribution: Throttle;

  private readonly router: RouterState;
  private readonly flooder: Flooder;
  /** By prefix: what it takes from its own table. */
  private readonly imported = new Map<PrefixId, ExternalContent>();
  /** The prefixes that have to be looked at again. */
  private stale: Set<PrefixId> | 'all' = new Set();
  private translated: readonly ExternalContent[] = [];
  /** The forwarding address that it last chose in each NSSA. */
  private readonly nssaAddresses = new Map<Area, number | undefined>();
  /** True if it has heard an LSA in its own name since it last issued any. */
  private contested = false;

  constructor(router: RouterState, flooder: Flooder) {
    this.router = router;
    this.flooder = flooder;
    this.topology = new Throttle(router.context, 'origination', LSA_BACK_OFF);
    this.redistribution = new Throttle(router.context, 'redistribution', LSA_BACK_OFF);
  }

  get pending(): boolean {
    return (this.topology.dueAt ?? this.redistribution.dueAt) !== undefined;
  }

  /** Schedules new router LSAs only if those that it has issued would now read otherwise. */
  reviewTopology(): void {
    const { router } = this;
    const outdated = router.areas.some((area) => {
      const issued = area.database.issued.get(router.plan.vertex);
      return issued && !sameContent(topologyLsas(router, area)[0], issued);
    });
    if (outdated) this.topology.schedule();
  }

  ownLsaHeard(): void {
    this.contested = true;
    this.topology.schedule();
  }

  /** With no ids, anything may have changed. */
  reviewExternals(ids?: readonly PrefixId[]): void {
    const { plan, context } = this.router;
    if (!plan.redistributes && this.imported.size === 0) return;
    // Its own routes are most of what changes, and bear only on those that they replace.
    const news = ids?.filter(
      (id) =>
        this.imported.has(id) ||
        context.config.ospf?.defaultRoute?.routeMap !== undefined ||
        (context.table.selected(id)?.source ?? 'ospf') !== 'ospf',
    );
    if (news?.length === 0) return;
    if (!news) this.stale = 'all';
    else if (this.stale !== 'all') for (const id of news) this.stale.add(id);
    this.redistribution.schedule();
  }

  issueTopology(): void {
    const { router, flooder } = this;
    this.topology.fired();
    for (const area of router.areas) {
      flooder.originate(area.database, ['router', 'network'], topologyLsas(router, area));
    }
    if (this.contested) flooder.reclaim();
    this.contested = false;
  }

  issueSummaries(calculation: Calculation): void {
    const { router, flooder } = this;
    for (const { plan, database } of router.areas) {
      const wanted = summariesInto(plan, router, calculation);
      flooder.originate(database, ['summary', 'asbr-summary'], wanted);
    }
    const before = this.translated;
    this.translated = router.areas.flatMap((area, at) =>
      translations(router, area, calculation.areas[at]),
    );
    if (before.length + this.translated.length > 0) this.floodExternals();
  }

  issueExternals(): void {
    const { router, imported } = this;
    const { count } = router.context.table.prefixes;
    this.redistribution.fired();
    const ids = this.stale === 'all' ? Array.from({ length: count }, (_, id) => id) : this.stale;
    this.stale = new Set();
    const defaultId = router.plan.defaultRoute?.id;
    for (const id of new Set([...ids, ...(defaultId === undefined ? [] : [defaultId])])) {
      const lsa = id === defaultId ? originatedDefault(router) : redistributed(router, id);
      if (lsa) imported.set(id, Object.freeze(lsa));
      else imported.delete(id);
    }
    this.floodExternals();
  }

  /** Each half hour. In a drawn network a dead router's LSA stays, and one that is due is left to its timer. */
  refresh(): void {
    const { router, flooder } = this;
    if (router.index.configured || !this.pending) flooder.refresh();
    if (!router.index.configured) return;
    flooder.flushExpired();
    this.nssaAddresses.clear();
    this.floodExternals();
  }

  /** Flushes all that it has issued, before it takes another id or stops. */
  withdrawAll(): void {
    const { areas, externals } = this.router;
    this.imported.clear();
    this.translated = [];
    for (const database of [externals, ...areas.map((area) => area.database)]) {
      const types = new Set(Array.from(database.issued.values(), ({ type }) => type));
      this.flooder.originate(database, [...types], []);
    }
  }

  private floodExternals(): void {
    const { router, flooder } = this;
    const own = summarized(router, this.imported.values());
    // Its own route to a prefix comes before one that it translates.
    const byKey = new Map([...this.translated, ...own].map((lsa) => [lsa.key, lsa]));
    const heard = router.areas.some(({ externals }) => externals);
    flooder.originate(router.externals, ['external'], heard ? [...byKey.values()] : []);
    for (const area of router.areas) {
      if (area.plan.type !== 'nssa') continue;
      const kept = router.context.config.ospf?.staleNssa ? this.nssaAddresses.get(area) : undefined;
      const address = kept ?? nssaAddress(router, area);
      this.nssaAddresses.set(area, own.length > 0 ? address : undefined);
      flooder.originate(
        area.database,
        ['nssa'],
        address === undefined ? [] : nssaLsas(router, own, address),
      );
    }
  }
}
