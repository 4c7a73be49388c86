// The BGP session on a link between two networks, with the policy that their relationship calls for.
import type { RouterInterface } from '../../../src-main/model/address-plan.ts';
import { formatAddress } from '../../../src-main/model/address.ts';
import type { PolicyEntry } from '../../../src-main/model/config/policy.ts';
import { valueIn } from '../edits/tree.ts';
import { announceLoopbacks, customerListName } from './announce.ts';
import type { Draft, Neighbor, Role } from './draft.ts';
import { joinIbgp, needBgp } from './ibgp.ts';

type RouteMap = PolicyEntry<'routeMaps'>[];

/** A customer pays us, a peer is free, and transit we pay for. `tag` is the community's second half. */
const TERMS: Record<Role, { localPreference: number; tag: number; maximumPrefix: number }> = {
  customer: { localPreference: 200, tag: 100, maximumPrefix: 100 },
  peer: { localPreference: 150, tag: 200, maximumPrefix: 10_000 },
  exchange: { localPreference: 140, tag: 300, maximumPrefix: 250_000 },
  transit: { localPreference: 100, tag: 400, maximumPrefix: 2_000_000 },
};

/** Half a community has no room for a 4-byte AS number, so the first private one stands in. */
const MAX_SHORT_AS = 65_535;
const PRIVATE_AS = 64_512;

/** What `peer` is to `node`. Roles are given as we see them, and other networks follow from that. */
function relation(draft: Draft, node: number, peer: number): Role {
  const role = draft.roleOf(peer);
  if (draft.isOurs(node) && role) return role;
  const [own, theirs] = [node, peer].map((each) => {
    const rank = { transit: 1, customer: -1, peer: 0, exchange: 0 };
    return rank[draft.roleOf(each) ?? 'peer'];
  });
  return own === theirs ? 'peer' : own > theirs ? 'customer' : 'transit';
}

/** How a network marks the routes of such a neighbour: as it already does, or else by default. */
function marks(
  draft: Draft,
  node: number,
  role: Role,
): { localPreference: number; community: string } {
  const sets = draft.routers
    .filter((each) => draft.together(node, each))
    .flatMap((each) =>
      draft.sessionsOf(each).flatMap(({ neighbor, peer }) => {
        if (
          peer === undefined ||
          draft.together(each, peer) ||
          relation(draft, each, peer) !== role
        )
          return [];
        const path = ['policy', 'routeMaps', neighbor.import?.routeMap ?? ''];
        const entries = valueIn(draft.read(each), path) as RouteMap | undefined;
        return entries?.findLast(({ action }) => action === 'permit')?.set ?? [];
      }),
    );
  const as = draft.read(node).bgp?.as ?? draft.ownAs;
  const community = `${as > MAX_SHORT_AS ? PRIVATE_AS : as}:${TERMS[role].tag}`;
  return {
    localPreference: sets.at(0)?.localPreference ?? TERMS[role].localPreference,
    community: sets.at(0)?.communities?.at(0) ?? community,
  };
}

/** A route's communities are replaced, so that no neighbour can pass itself off as a customer. */
function importMap(draft: Draft, node: number, peer: number, role: Role): string {
  const { as, networks = [] } = draft.writeBgp(peer);
  const { localPreference, community } = marks(draft, node, role);
  const entry: RouteMap[number] = {
    action: 'permit',
    set: { localPreference, communities: [community] },
  };
  if (role === 'customer' && draft.isOurs(node)) {
    const permitted = networks.map(({ prefix }) => ({ action: 'permit' as const, prefix }));
    entry.match = {
      prefixList: draft.define(node, 'prefixLists', customerListName(as), permitted),
    };
  }
  return draft.define(node, 'routeMaps', `AS${as}-IN`, [entry]);
}

/** A customer is sent everything. Anyone else gets the network's own routes and its customers'. */
function exportMap(draft: Draft, node: number, role: Role): string {
  if (role === 'customer')
    return draft.define(node, 'routeMaps', 'CUSTOMER-OUT', [{ action: 'permit' }]);
  const communities = [marks(draft, node, 'customer').community];
  const asPathList = draft.define(node, 'asPathLists', 'OWN', [{ action: 'permit', regex: '^$' }]);
  const communityList = draft.define(node, 'communityLists', 'CUSTOMERS', [
    { action: 'permit', communities },
  ]);
  return draft.define(node, 'routeMaps', `${role.toUpperCase()}-OUT`, [
    { action: 'permit', description: 'Our own routes', match: { asPathList } },
    { action: 'permit', description: 'Our customers’ routes', match: { communityList } },
  ]);
}

function sessionEnd(draft: Draft, node: number, peer: number): Neighbor {
  const role = relation(draft, node, peer);
  const { as, networks = [] } = draft.writeBgp(peer);
  const routes = networks.reduce((sum, { count = 1 }) => sum + count, 0);
  const limit = Math.max(TERMS[role].maximumPrefix, 2 * routes);
  return {
    remoteAs: as,
    import: { routeMap: importMap(draft, node, peer, role) },
    export: { routeMap: exportMap(draft, node, role) },
    ...(draft.isOurs(node) && { maximumPrefix: { limit } }),
  };
}

/** Starts a session on a link, at each end that has none. No IGP runs across it. */
export function joinEbgp(draft: Draft, ends: readonly RouterInterface[]): void {
  if (ends.some(({ node }) => !draft.isOurs(node) && !draft.read(node).bgp)) return;
  for (const { node } of ends.filter((end) => draft.isOurs(end.node))) {
    needBgp(draft);
    if (!draft.read(node).bgp) joinIbgp(draft, node);
    announceLoopbacks(draft, node);
  }
  for (const [own, far] of [ends, ends.toReversed()]) {
    const address = formatAddress(far.address.address);
    if (!draft.read(own.node).bgp?.neighbors?.[address]) {
      const neighbor = sessionEnd(draft, own.node, far.node);
      (draft.writeBgp(own.node).neighbors ??= {})[address] = neighbor;
    }
    if (draft.innerLinksOf(own.node).some(([{ name }]) => name === own.name)) continue;
    Object.assign(draft.writeInterface(own), { ospf: undefined, isis: undefined });
  }
}
