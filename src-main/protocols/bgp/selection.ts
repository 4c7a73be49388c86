// Chooses for the prefixes that have had news, and offers the routing table what it chose.
import type { PrefixId } from '../../router/prefixes.ts';
import type { PrefixRoute } from '../../router/routes.ts';
import { EXTERNAL_BGP_PREFERENCE, INTERNAL_BGP_PREFERENCE } from '../preference.ts';
import { Decision } from './decision.ts';
import type { NextHops } from './next-hops.ts';
import type { OscillationWatch } from './oscillation.ts';
import type { AcceptedPath, Choice, Path, Rib } from './rib.ts';
import type { BgpContext, Speaker } from './speaker.ts';

/** A route with this preference is never used. */
const UNUSABLE_PREFERENCE = 255;
const MAX_REMEMBERED_ROUTES = 1024;
const NO_PATHS: readonly AcceptedPath[] = Object.freeze([]);

export class Selection {
  private readonly context: BgpContext;
  private readonly rib: Rib;
  private readonly nextHops: NextHops;
  private readonly watch: OscillationWatch;
  /** Equal routes are one object, so that the table sees at a glance that nothing has changed. */
  private readonly routes = new Map<string, PrefixRoute>();

  constructor(context: BgpContext, rib: Rib, nextHops: NextHops, watch: OscillationWatch) {
    this.context = context;
    this.rib = rib;
    this.nextHops = nextHops;
    this.watch = watch;
  }

  /** Gives the prefixes whose best paths have changed. */
  run(speaker: Speaker): PrefixId[] {
    const { context, rib } = this;
    const known = new Map<readonly Path[], { old: Choice | undefined; next: Choice | undefined }>();
    const changed: PrefixId[] = [];
    for (const id of rib.takeUndecided()) {
      const [paths, old] = [rib.paths[id], rib.choices[id]];
      let step = known.get(paths);
      if (!step || step.old?.best.source !== old?.best.source) {
        known.set(paths, (step = { old, next: this.choose(speaker, paths, old) }));
      }
      const { next } = step;
      rib.choices[id] = next;
      if (next?.route !== old?.route) context.setPrefixRoute(id, next?.route);
      if (next?.best === old?.best) continue;
      changed.push(id);
      if (old) this.watch.note(context, id, old.best.attributes, next?.best.attributes);
    }
    return changed;
  }

  withdrawAll(): void {
    this.rib.choices.forEach((choice, id) => choice && this.context.setPrefixRoute(id, undefined));
  }

  private choose(speaker: Speaker, paths: readonly Path[], old?: Choice): Choice | undefined {
    const decision = new Decision(speaker, this.nextHops, old?.best.source);
    const usable = decision.usable(paths);
    const best = decision.best(usable);
    if (!best) return undefined;
    const shared = decision.shared(best, usable);
    const route = this.routeFor(speaker, best, shared);
    return Object.freeze({ best, shared: shared.length > 0 ? shared : NO_PATHS, route });
  }

  private routeFor(
    { config }: Speaker,
    best: AcceptedPath,
    shared: readonly AcceptedPath[],
  ): PrefixRoute | undefined {
    const { source } = best;
    // Of the router's own routes only an aggregate is new to the table, which discards by it.
    if (source.local && source.kind !== 'aggregate') return undefined;
    const kind = source.kind === 'client' ? 'internal' : source.kind;
    const given = {
      external: config.externalPreference ?? EXTERNAL_BGP_PREFERENCE,
      internal: config.internalPreference,
    };
    const preference =
      (kind === 'external' || kind === 'internal' ? given[kind] : undefined) ??
      INTERNAL_BGP_PREFERENCE;
    if (preference === UNUSABLE_PREFERENCE) return undefined;
    const { metric = 0, tag } = best.attributes;
    // A single-hop session's next hops are not resolved through other routes.
    const gateways = [best, ...shared].flatMap(({ source: from, attributes: { nextHop } }) =>
      from.local || (from.direct && !this.nextHops.isConnected(nextHop)) ? [] : nextHop,
    );
    if (gateways.length === 0 && !source.local) return undefined;
    const key = `${kind} ${preference} ${metric} ${tag} ${gateways.join()}`;
    let route = this.routes.get(key);
    if (!route) {
      if (this.routes.size >= MAX_REMEMBERED_ROUTES) this.routes.clear();
      this.routes.set(key, (route = Object.freeze({ preference, metric, gateways, tag, kind })));
    }
    return route;
  }
}
