import type { AddressPlan } from '../model/address-plan.ts';
import { parsePrefix, type Prefix } from '../model/address.ts';
import { gatewayOf, type Gateway } from '../model/destinations.ts';
import { STATIC_PREFERENCE, type NextHop, type RouterConfig } from '../model/router-config.ts';
import type { PrefixId, PrefixIndex } from './prefixes.ts';

/** The next hops that are configured for one prefix with one preference. They share the traffic. */
export interface StaticRoute {
  readonly id: PrefixId;
  readonly prefix: Prefix;
  readonly preference: number;
  readonly gateways: readonly Gateway[];
  readonly tag: number | undefined;
}

interface Entry {
  readonly id: PrefixId;
  readonly hops: readonly NextHop[];
  /** The most preferred first. */
  readonly routes: readonly StaticRoute[];
}

/** A router's static routes. They never change: a commit makes another set. */
export class StaticRoutes {
  static readonly NONE = new StaticRoutes(new Map());

  readonly all: readonly StaticRoute[];
  /** The prefixes whose routes come and go with an interface or with other routes. */
  readonly dependent: readonly PrefixId[];

  /** By prefix, as it is written. */
  private readonly entries: ReadonlyMap<string, Entry>;
  private readonly byId: ReadonlyMap<PrefixId, readonly StaticRoute[]>;

  private constructor(entries: ReadonlyMap<string, Entry>) {
    const listed = [...entries.values()];
    this.entries = entries;
    this.all = listed.flatMap(({ routes }) => routes);
    this.byId = new Map(listed.map(({ id, routes }) => [id, routes]));
    this.dependent = listed.flatMap(({ id, hops }) => (hops.every((hop) => hop.discard) ? [] : id));
    Object.freeze(this);
  }

  /** Those of a new configuration. Only the routes that differ are read again. */
  after(
    plan: AddressPlan,
    prefixes: PrefixIndex,
    node: number,
    { staticRoutes = {} }: RouterConfig,
  ): StaticRoutes {
    const entries = new Map<string, Entry>();
    for (const [text, hops] of Object.entries(staticRoutes)) {
      const known = this.entries.get(text);
      entries.set(text, known?.hops === hops ? known : entryOf(plan, prefixes, node, text, hops));
    }
    return new StaticRoutes(entries);
  }

  /** The most preferred first. */
  to(id: PrefixId): readonly StaticRoute[] | undefined {
    return this.byId.get(id);
  }

  /** The prefixes whose routes differ from those of another set. */
  changedFrom(before: StaticRoutes): PrefixId[] {
    const ids = new Set([...before.byId.keys(), ...this.byId.keys()]);
    return [...ids].filter((id) => before.to(id) !== this.to(id));
  }
}

function entryOf(
  plan: AddressPlan,
  prefixes: PrefixIndex,
  node: number,
  text: string,
  hops: readonly NextHop[],
): Entry {
  const prefix = parsePrefix(text);
  if (!prefix) throw new Error(`The static route to ${text} was not checked.`);
  const id = prefixes.idOf(prefix);
  const groups = Map.groupBy(hops, (hop) => hop.preference ?? STATIC_PREFERENCE);
  const routes = Array.from(groups, ([preference, group]) => {
    const gateways = group.map((hop) => gatewayOf(plan, node, hop));
    return { id, prefix, preference, gateways, tag: group.find((hop) => hop.tag)?.tag };
  });
  return { id, hops, routes: routes.sort((a, b) => a.preference - b.preference) };
}
