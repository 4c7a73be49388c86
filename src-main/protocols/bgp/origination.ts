// The routes that start at this router: its networks, what it redistributes, and its aggregates.
import { contains, parsePrefix, type Prefix } from '../../model/address.ts';
import type { BgpConfig } from '../../model/config/bgp.ts';
import { COMMUNITY, sortedCommunities } from '../../model/config/communities.ts';
import type { PolicyLine } from '../../router/labelled.ts';
import { policyRouteOf } from '../../router/policy/table-route.ts';
import type { PrefixId } from '../../router/prefixes.ts';
import { comesFrom } from '../../router/routes.ts';
import { attributesOf, ORIGINS, withCommunity, type Attributes } from './attributes.ts';
import { throughRouteMap, type Outcome } from './filters.ts';
import type { NextHops } from './next-hops.ts';
import { isAccepted, type Path, type Rib, type Source } from './rib.ts';
import type { BgpContext, Speaker } from './speaker.ts';

type Network = NonNullable<BgpConfig['networks']>[number];
type Aggregate = NonNullable<BgpConfig['aggregates']>[number];

interface Originated {
  readonly received: Attributes;
  readonly outcome: Outcome;
}

const LOCAL_WEIGHT = 32768;

/** Where all else is equal, the address puts them in this order. */
const [NETWORK, AGGREGATE, REDISTRIBUTED] = (
  ['network', 'aggregate', 'redistributed'] as const
).map((kind, address): Source =>
  Object.freeze({ kind, local: true, address, routerId: 0, as: 0, direct: false }),
);

export class Origination {
  private readonly context: BgpContext;
  private readonly rib: Rib;
  private readonly nextHops: NextHops;
  private speaker: Speaker;
  private networks: ReadonlyMap<PrefixId, Network> = new Map();
  private aggregates: ReadonlyMap<PrefixId, Aggregate> = new Map();
  /** The aggregates that are advertised in place of what they cover. */
  private summaries: readonly Prefix[] = [];
  /** The prefixes whose routes in the table may have changed. */
  private readonly stale = new Set<PrefixId>();

  constructor(context: BgpContext, rib: Rib, nextHops: NextHops, speaker: Speaker) {
    this.context = context;
    this.rib = rib;
    this.nextHops = nextHops;
    this.speaker = speaker;
  }

  get pending(): boolean {
    return this.stale.size > 0;
  }

  configure(speaker: Speaker): void {
    const { prefixes } = this.context.table;
    const byId = <Entry extends { prefix: string }>(entries: Entry[] = []): Map<PrefixId, Entry> =>
      new Map(
        entries.flatMap((entry) => {
          const prefix = parsePrefix(entry.prefix);
          return prefix ? [[prefixes.idOf(prefix), entry]] : [];
        }),
      );
    this.speaker = speaker;
    this.networks = Object.freeze(byId(speaker.config.networks));
    this.aggregates = Object.freeze(byId(speaker.config.aggregates));
    this.summaries = [...this.aggregates].flatMap(([id, { summaryOnly }]) =>
      summaryOnly ? prefixes.at(id) : [],
    );
    for (const id of this.rib.idsWith(({ source }) => source.local)) this.stale.add(id);
    for (const id of this.aggregates.keys()) this.rib.reconsider(id);
    this.tableChanged(Array.from({ length: prefixes.count }, (_, id) => id));
  }

  tableChanged(ids: readonly PrefixId[]): void {
    const { networks, stale } = this;
    const redistributes = Boolean(this.speaker.config.redistribute?.length);
    if (!redistributes && networks.size === 0) return;
    for (const id of ids) if (redistributes || networks.has(id)) stale.add(id);
  }

  /** Brings the router's own paths up to date. */
  refresh(): void {
    const { rib, stale } = this;
    for (const source of [NETWORK, REDISTRIBUTED]) this.install(source, [...stale]);
    const { prefixes } = this.context.table;
    const affected = [...this.aggregates.keys()].filter((id) =>
      rib
        .peekUndecided()
        .some((each) => each === id || isWithin(prefixes.at(each), prefixes.at(id))),
    );
    const removed = [...stale].filter((id) => !this.aggregates.has(id));
    this.install(AGGREGATE, [...affected, ...removed]);
    stale.clear();
  }

  /** The aggregate that is advertised in place of a prefix, if there is one. */
  summaryOf(id: PrefixId, { kind }: Source): Prefix | undefined {
    if (this.summaries.length === 0 || kind === 'aggregate') return undefined;
    const prefix = this.context.table.prefixes.at(id);
    return this.summaries.find((summary) => isWithin(prefix, summary));
  }

  /** Undefined if the source has nothing to do with the prefix. */
  originate(source: Source, id: PrefixId, lines?: PolicyLine[]): Originated | undefined {
    if (source.kind === 'network') return this.network(id, lines);
    return source.kind === 'aggregate' ? this.aggregate(id, lines) : this.redistributed(id, lines);
  }

  /** Prefixes that come out alike share one path, and so go into one UPDATE. */
  private install(source: Source, ids: readonly PrefixId[]): void {
    const alike = new Map<string, { path: Path | undefined; ids: PrefixId[] }>();
    for (const id of ids) {
      const route = this.originate(source, id);
      const attributes = typeof route?.outcome === 'object' ? route.outcome : undefined;
      const key = route ? JSON.stringify([route.received, attributes]) : '';
      const set = alike.get(key) ?? {
        path: route && Object.freeze({ source, received: route.received, attributes }),
        ids: [],
      };
      alike.set(key, set);
      set.ids.push(id);
    }
    for (const set of alike.values()) this.rib.replace(source, set.ids, set.path);
  }

  private network(id: PrefixId, lines?: PolicyLine[]): Originated | undefined {
    const network = this.networks.get(id);
    if (!network) return undefined;
    const received = attributesOf({ weight: LOCAL_WEIGHT, metric: 0, count: network.count });
    const route = this.context.table.selected(id);
    if (!this.speaker.config.skipImportCheck && (!route || route.source === 'bgp')) {
      return {
        received,
        outcome: 'The table has no route to just this prefix, other than by BGP.',
      };
    }
    return this.mapped(id, network.routeMap, received, lines);
  }

  private redistributed(id: PrefixId, lines?: PolicyLine[]): Originated | undefined {
    const { table, config } = this.context;
    const entries = this.speaker.config.redistribute;
    const route = entries && table.selected(id);
    const entry = route && entries.find(({ source }) => comesFrom(route, source));
    if (!entry) return undefined;
    const { nextHop, tag, interface: name } = policyRouteOf(table, route, config);
    const received = attributesOf({
      weight: LOCAL_WEIGHT,
      origin: 'incomplete',
      metric: entry.metric ?? Math.round(route.metric),
      nextHop,
      tag,
      source: entry.source,
    });
    return this.mapped(id, entry.routeMap, received, lines, name);
  }

  /** As in FRR, every usable path within it counts, and not only the best. */
  private aggregate(id: PrefixId, lines?: PolicyLine[]): Originated | undefined {
    const aggregate = this.aggregates.get(id);
    if (!aggregate) return undefined;
    const { prefixes } = this.context.table;
    const parts = new Set<Attributes>();
    this.rib.paths.forEach((paths, each) => {
      if (paths.length === 0 || !isWithin(prefixes.at(each), prefixes.at(id))) return;
      for (const { source, attributes } of paths.filter(isAccepted)) {
        const usable = source.local
          ? source !== AGGREGATE
          : this.nextHops.metricTo(attributes.nextHop, source.direct) !== undefined;
        if (usable) parts.add(attributes);
      }
    });
    const all = [...parts];
    const received = attributesOf({
      weight: LOCAL_WEIGHT,
      metric: 0,
      origin: ORIGINS.findLast((origin) => all.some((each) => each.origin === origin)),
      ...(aggregate.asSet && all.length > 0 && merged(all)),
    });
    if (all.length === 0) return { received, outcome: 'BGP has no longer prefix within it.' };
    return this.mapped(id, aggregate.routeMap, received, lines);
  }

  private mapped(
    id: PrefixId,
    routeMap: string | undefined,
    received: Attributes,
    lines: PolicyLine[] | undefined,
    leavesBy?: string,
  ): Originated {
    const { policy, config } = this.speaker;
    const prefix = this.context.table.prefixes.at(id);
    let route = throughRouteMap(
      policy,
      routeMap,
      prefix,
      { ...received, interface: leavesBy },
      lines,
    );
    if (typeof route === 'string') return { received, outcome: route };
    if (config.gracefulShutdown) {
      route = { ...withCommunity(route, COMMUNITY['graceful-shutdown']), localPreference: 0 };
    }
    return { received, outcome: attributesOf(route) };
  }
}

function isWithin(prefix: Prefix, aggregate: Prefix): boolean {
  return prefix.length > aggregate.length && contains(aggregate, prefix.address);
}

/** The start that all the paths share, and a set of the rest (RFC 4271, section 9.2.2.2). */
function merged(parts: readonly Attributes[]): Partial<Attributes> {
  const [{ asPath: first }] = parts;
  const parting = first.findIndex((as, at) => parts.some(({ asPath }) => asPath[at] !== as));
  const asPath = parting < 0 ? first : first.slice(0, parting);
  const rest = parts.flatMap((each) => [...each.asPath.slice(asPath.length), ...each.asSet]);
  return {
    asPath,
    asSet: [...new Set(rest)].sort((a, b) => a - b),
    communities: sortedCommunities(parts.flatMap(({ communities }) => communities)),
  };
}
