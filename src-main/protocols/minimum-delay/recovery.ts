// What a router does when its links change, which the papers leave out. In short: keep the other
// next hops, or take a neighbour that is safe, or else detach; and ask for a new round.
import type { RoundRequest, Report } from './messages.ts';
import type { Route } from './route.ts';

/** Asks the destination for a round higher than `above`, unless that has been done. */
export function askForRound(route: Route, above: number): void {
  if (above <= route.wantedAbove) return;
  route.wantedAbove = above;
  repeatRequest(route);
}

/** Sends any open request down the present route. A detached router keeps it until it has one. */
export function repeatRequest(route: Route): void {
  if (!route.superseded) return;
  const { instance, destination, wantedAbove: above } = route;
  if (route.atDestination) return instance.initiator?.requested(above);
  const port = route.nextHops.at(0);
  if (port !== undefined) instance.send(port, { kind: 'request', destination, above });
}

export function linkLost(route: Route, port: number): void {
  // An unfinished round may be waiting for a message that went down with the link.
  forget(route, port, route.active ? route.round : -1);
}

export function neighborDetached(route: Route, port: number, { above }: RoundRequest): void {
  forget(route, port, above);
}

/** What a new neighbour needs to know of this route, if there has ever been one. */
export function summaryEntry(route: Route): Report | RoundRequest | undefined {
  return route.own ?? (route.round > 0 ? detachedNotice(route) : undefined);
}

function forget(route: Route, port: number, above: number): void {
  const wasNextHop = route.shares[port] > 0;
  route.record(port, undefined);
  route.wantedAbove = Math.max(route.wantedAbove, above, wasNextHop ? route.round : -1);
  if (wasNextHop) replaceNextHop(route, port);
  // An earlier request may have gone to this very neighbour.
  repeatRequest(route);
}

function replaceNextHop(route: Route, lost: number): void {
  const rest = route.shares.with(lost, 0);
  if (rest.some((share) => share > 0)) return route.install(rest);
  const candidates = route.candidates(route.instance.meter.read());
  if (candidates.length > 0) return route.install(route.only(route.best(candidates).port));
  route.install(rest);
  route.own = undefined;
  route.active = false;
  const notice = detachedNotice(route);
  for (const { index } of route.ports) route.instance.send(index, notice);
}

function detachedNotice({ destination, wantedAbove }: Route): RoundRequest {
  return { kind: 'detached', destination, above: wantedAbove };
}
