import type { PrefixId } from '../../router/prefixes.ts';
import type { RouterContext } from '../../router/protocol.ts';
import type { PrefixRoute } from '../../router/routes.ts';

/** What a protocol has on offer to its router's table. Only what differs is offered again. */
export class PrefixOffers {
  private readonly context: RouterContext<unknown>;
  private readonly offered: (PrefixRoute | undefined)[] = [];

  constructor(context: RouterContext<unknown>) {
    this.context = context;
  }

  /**
   * Offers a whole table, by prefix, and withdraws the rest. `portsOf` gives the next hops that can be
   * used now: a route that has lost all of its own is withdrawn, and one that never had any discards.
   */
  write(
    routes: readonly (PrefixRoute | undefined)[],
    portsOf: (ports: readonly number[], id: PrefixId) => readonly number[],
  ): void {
    const { context, offered } = this;
    while (offered.length < routes.length) offered.push(undefined);
    for (let id = 0; id < offered.length; id++) {
      const route = id < routes.length ? routes[id] : undefined;
      const ports = route?.ports?.length ? portsOf(route.ports, id) : undefined;
      if (!route || ports?.length === 0) {
        if (offered[id]) context.setPrefixRoute(id, (offered[id] = undefined));
      } else if (!isRoute(offered[id], route, ports)) {
        const asGiven = ports === route.ports && Object.isFrozen(route);
        offered[id] = asGiven ? route : Object.freeze({ ...route, ports });
        context.setPrefixRoute(id, offered[id]);
      }
    }
  }
}

function isRoute(
  offer: PrefixRoute | undefined,
  { preference, metric, tag, kind, interface: own }: PrefixRoute,
  ports: readonly number[] | undefined,
): boolean {
  if (offer?.metric !== metric || offer.preference !== preference || offer.interface !== own)
    return false;
  if (offer.tag !== tag || offer.kind !== kind || offer.ports?.length !== ports?.length)
    return false;
  return offer.ports?.every((port, at) => port === ports?.[at]) ?? true;
}
