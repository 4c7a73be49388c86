import { formatPrefix, parseAddress } from '../../model/address.ts';
import { STATIC_PREFERENCE, type RouterConfig } from '../../model/router-config.ts';
import type { TableView } from '../protocol.ts';
import type { Route } from '../routes.ts';
import type { PolicyRoute } from './route.ts';

/**
 * A route of the table, as a route map sees it when it is redistributed. As in FRR, its lowest next hop
 * stands for all. With `config`, a static route has the next hop that was written, if any, and not the
 * one that it resolves to.
 */
export function policyRouteOf(table: TableView, route: Route, config?: RouterConfig): PolicyRoute {
  const { prefix, source, metric, tag } = route;
  const first = table.interfaces
    .flatMap((own) =>
      own.ports.flatMap((port, at) =>
        route.weights[port] > 0 ? { own, neighbor: own.neighbors[at] } : [],
      ),
    )
    .sort((a, b) => a.neighbor - b.neighbor)
    .at(0);
  const given =
    source === 'static' && config ? writtenNextHops(config, route) : route.offer?.gateways;
  const nextHop = given ? given.toSorted((a, b) => a - b).at(0) : first?.neighbor;
  return {
    prefix,
    source,
    metric,
    tag,
    nextHop: source === 'connected' ? undefined : nextHop,
    interface: (route.interface ?? first?.own)?.name,
  };
}

function writtenNextHops({ staticRoutes }: RouterConfig, route: Route): number[] {
  return (staticRoutes?.[formatPrefix(route.prefix)] ?? []).flatMap(
    ({ via = '', preference = STATIC_PREFERENCE }) =>
      preference === route.preference ? (parseAddress(via) ?? []) : [],
  );
}
