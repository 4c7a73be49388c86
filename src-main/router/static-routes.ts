import type { AddressPlan } from '../model/address-plan.ts';
import { parsePrefix, subnetOf, type Prefix } from '../model/address.ts';
import { gatewayOf, type Gateway } from '../model/destinations.ts';
import { STATIC_PREFERENCE, type NextHop, type RouterConfig } from '../model/router-config.ts';

/** The next hops that are configured for one prefix with one preference. They share the traffic. */
export interface StaticRoute {
  readonly prefix: Prefix;
  readonly preference: number;
  readonly gateways: readonly Gateway[];
}

interface Entry {
  readonly hops: readonly NextHop[];
  /** The most preferred first. */
  readonly routes: readonly StaticRoute[];
}

/** A router's static routes. They never change: a commit makes another set. */
export class StaticRoutes {
  static readonly NONE = new StaticRoutes(new Map());

  readonly all: readonly StaticRoute[];

  /** By prefix, as it is written. */
  private readonly entries: ReadonlyMap<string, Entry>;
  /** For each length in use, the longest first: the routes by the address of their prefix. */
  private readonly byLength: readonly [number, Map<number, StaticRoute[]>][];
  /** The routers that have some distant next hop. */
  private readonly distant = new Set<number>();

  private constructor(entries: ReadonlyMap<string, Entry>) {
    this.entries = entries;
    this.all = [...entries.values()].flatMap(({ routes }) => routes);
    this.byLength = [...Map.groupBy(this.all, ({ prefix }) => prefix.length)]
      .sort(([a], [b]) => b - a)
      .map(([length, routes]) => [length, Map.groupBy(routes, ({ prefix }) => prefix.address)]);
    for (const { gateways } of this.all) {
      for (const gateway of gateways) {
        if (gateway !== 'discard' && 'toward' in gateway) this.distant.add(gateway.toward.owner);
      }
    }
    Object.freeze(this);
  }

  /** Those of a new configuration. Only the routes that differ are read again. */
  after(plan: AddressPlan, node: number, { staticRoutes = {} }: RouterConfig): StaticRoutes {
    const entries = new Map<string, Entry>();
    for (const [text, hops] of Object.entries(staticRoutes)) {
      const known = this.entries.get(text);
      entries.set(text, known?.hops === hops ? known : entryOf(plan, node, text, hops));
    }
    return new StaticRoutes(entries);
  }

  /** The routes that match an address: the longest prefix first, and then the most preferred. */
  matching(address: number): StaticRoute[] {
    return this.byLength.flatMap(
      ([length, routes]) => routes.get(subnetOf({ address, length }).address) ?? [],
    );
  }

  /** True if some next hop is reached by the route to this router. */
  resolveThrough(owner: number): boolean {
    return this.distant.has(owner);
  }
}

function entryOf(plan: AddressPlan, node: number, text: string, hops: readonly NextHop[]): Entry {
  const prefix = parsePrefix(text);
  if (!prefix) throw new Error(`The static route to ${text} was not checked.`);
  const groups = Map.groupBy(hops, (hop) => hop.preference ?? STATIC_PREFERENCE);
  const routes = Array.from(groups, ([preference, group]) => {
    const gateways = group.map((hop) => gatewayOf(plan, node, hop));
    return { prefix, preference, gateways };
  });
  return { hops, routes: routes.sort((a, b) => a.preference - b.preference) };
}
