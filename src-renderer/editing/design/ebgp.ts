// The BGP session on a link between two networks, with the policy that their relationship calls for.
import type { RouterInterface } from '../../../src-main/model/address-plan.ts';
import { formatAddress } from '../../../src-main/model/address.ts';
import type { PolicyEntry } from '../../../src-main/model/config/policy.ts';
import { valueIn } from '../edits/tree.ts';
import { announceLoopbacks, customerListName } from './announce.ts';
import type { Design, Neighbor, Role } from './design.ts';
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
function relation(design: Design, node: number, peer: number): Role {
  const role = design.roleOf(peer);
  if (design.isOurs(node) && role) return role;
  const [own, theirs] = [node, peer].map((each) => {
    const rank = { transit: 1, customer: -1, peer: 0, exchange: 0 };
    return rank[design.roleOf(each) ?? 'peer'];
  });
  return own === theirs ? 'peer' : own > theirs ? 'customer' : 'transit';
}

/** How a network marks the routes of such a neighbour: as it already does, or else by default. */
function marks(
  design: Design,
  node: number,
  role: Role,
): { localPreference: number; community: string } {
  const sets = design.routers
    .filter((each) => design.together(node, each))
    .flatMap((each) =>
      design.sessionsOf(each).flatMap(({ neighbor, peer }) => {
        if (
          peer === undefined ||
          design.together(each, peer) ||
          relation(design, each, peer) !== role
        )
          return [];
        const path = ['policy', 'routeMaps', neighbor.import?.routeMap ?? ''];
        const entries = valueIn(design.read(each), path) as RouteMap | undefined;
        return entries?.findLast(({ action }) => action === 'permit')?.set ?? [];
      }),
    );
  const as = design.read(node).bgp?.as ?? design.ownAs;
  const community = `${as > MAX_SHORT_AS ? PRIVATE_AS : as}:${TERMS[role].tag}`;
  return {
    localPreference: sets.at(0)?.localPreference ?? TERMS[role].localPreference,
    community: sets.at(0)?.communities?.at(0) ?? community,
  };
}

/** A route's communities are replaced, so that no neighbour can pass itself off as a customer. */
function importMap(design: Design, node: number, peer: number, role: Role): string {
  const { as, networks = [] } = design.writeBgp(peer);
  const { localPreference, community } = marks(design, node, role);
  const entry: RouteMap[number] = {
    action: 'permit',
    set: { localPreference, communities: [community] },
  };
  if (role === 'customer' && design.isOurs(node)) {
    const permitted = networks.map(({ prefix }) => ({ action: 'permit' as const, prefix }));
    entry.match = {
      prefixList: design.define(node, 'prefixLists', customerListName(as), permitted),
    };
  }
  return design.define(node, 'routeMaps', `AS${as}-IN`, [entry]);
}

/** A customer is sent everything. Anyone else gets the network's own routes and its customers'. */
function exportMap(design: Design, node: number, role: Role): string {
  if (role === 'customer')
    return design.define(node, 'routeMaps', 'CUSTOMER-OUT', [{ action: 'permit' }]);
  const communities = [marks(design, node, 'customer').community];
  const asPathList = design.define(node, 'asPathLists', 'OWN', [{ action: 'permit', regex: '^$' }]);
  const communityList = design.define(node, 'communityLists', 'CUSTOMERS', [
    { action: 'permit', communities },
  ]);
  return design.define(node, 'routeMaps', `${role.toUpperCase()}-OUT`, [
    { action: 'permit', description: 'Our own routes', match: { asPathList } },
    { action: 'permit', description: 'Our customers’ routes', match: { communityList } },
  ]);
}

function sessionEnd(design: Design, node: number, peer: number): Neighbor {
  const role = relation(design, node, peer);
  const { as, networks = [] } = design.writeBgp(peer);
  const routes = networks.reduce((sum, { count = 1 }) => sum + count, 0);
  const limit = Math.max(TERMS[role].maximumPrefix, 2 * routes);
  return {
    remoteAs: as,
    import: { routeMap: importMap(design, node, peer, role) },
    export: { routeMap: exportMap(design, node, role) },
    ...(design.isOurs(node) && { maximumPrefix: { limit } }),
  };
}

/** Starts a session on a link, at each end that has none. No IGP runs across it. */
export function joinEbgp(design: Design, ends: readonly RouterInterface[]): void {
  if (ends.some(({ node }) => !design.isOurs(node) && !design.read(node).bgp)) return;
  for (const { node } of ends.filter((end) => design.isOurs(end.node))) {
    needBgp(design);
    if (!design.read(node).bgp) joinIbgp(design, node);
    announceLoopbacks(design, node);
  }
  for (const [own, far] of [ends, ends.toReversed()]) {
    const address = formatAddress(far.address.address);
    if (!design.read(own.node).bgp?.neighbors?.[address]) {
      const neighbor = sessionEnd(design, own.node, far.node);
      (design.writeBgp(own.node).neighbors ??= {})[address] = neighbor;
    }
    if (design.innerLinksOf(own.node).some(([{ name }]) => name === own.name)) continue;
    Object.assign(design.writeInterface(own), { ospf: undefined, isis: undefined });
  }
}
