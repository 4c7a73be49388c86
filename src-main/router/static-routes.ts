import type { Network } from '../graph/network.ts';
import { parsePrefix, type Prefix } from '../model/address.ts';
import { gatewayOf, type Gateway } from '../model/destinations.ts';
import { STATIC_PREFERENCE, type RouterConfig } from '../model/router-config.ts';

/** The next hops that are configured for one prefix with one preference. They share the traffic. */
export interface StaticRoute {
  readonly prefix: Prefix;
  readonly preference: number;
  readonly gateways: readonly Gateway[];
}

/** A router's static routes, the longest prefix first and then the most preferred. */
export function staticRoutesOf(
  { addresses }: Network,
  node: number,
  { staticRoutes = {} }: RouterConfig,
): StaticRoute[] {
  return Object.entries(staticRoutes)
    .flatMap(([text, hops]) => {
      const prefix = parsePrefix(text);
      if (!prefix) throw new Error(`The static route to ${text} was not checked.`);
      const groups = Map.groupBy(hops, (hop) => hop.preference ?? STATIC_PREFERENCE);
      return Array.from(groups, ([preference, group]) => {
        const gateways = group.map((hop) => gatewayOf(addresses, node, hop));
        return Object.freeze({ prefix, preference, gateways });
      });
    })
    .sort((a, b) => b.prefix.length - a.prefix.length || a.preference - b.preference);
}
