import type { TableView } from '../protocol.ts';
import type { Route } from '../routes.ts';
import type { PolicyRoute } from './route.ts';

/** A route of the table, as a route map sees it when it is redistributed. Its first next hop counts. */
export function policyRouteOf(table: TableView, route: Route): PolicyRoute {
  const { prefix, source, metric, tag } = route;
  const port = Array.from(route.weights).findIndex((weight) => weight > 0);
  const own = route.interface ?? table.interfaces.find(({ ports }) => ports.includes(port));
  const neighbor = source === 'connected' ? undefined : own?.neighbors[own.ports.indexOf(port)];
  const nextHop = route.offer?.gateways?.[0] ?? neighbor;
  return { prefix, source, metric, tag, nextHop, interface: own?.name };
}
