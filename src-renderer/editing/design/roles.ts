// Makes a router stand for a neighbouring network, or brings it back as one of ours.
import {
  formatPrefix,
  HOST_LENGTH,
  hostRange,
  parsePrefix,
  type Prefix,
} from '../../../src-main/model/address.ts';
import { InputError } from '../../../src-main/model/errors.ts';
import type { Scenario } from '../../../src-main/model/scenario.ts';
import { dropLostDestinations } from '../edits/addressing.ts';
import { dropBrokenChanges } from '../edits/commits.ts';
import { patched } from '../edits/records.ts';
import { readdressed } from '../edits/router-config.ts';
import { firstFree } from '../edits/subnets.ts';
import { announceSubnets, isLikeAssigned, withdrawLoopbacks } from './announce.ts';
import { Design, redesigned, type Role } from './design.ts';
import { needBgp, replaceLostReflectors } from './ibgp.ts';
import { IGPS, needIgp, stopIgp } from './igp.ts';
import { joinLink, joinRouters } from './join.ts';

/** A prefix whose hosts are not drawn, and how many routes it stands for. */
interface Hosts {
  prefix: string;
  count?: number;
}

/** All in 198.18.0.0/15, which RFC 2544 keeps off the Internet. The rest of a full table comes first. */
const INTERNET = { first: '198.18.0.0/18', counts: [400_000, 300_000, 250_000] };
const OWN_PREFIXES: Record<Role, { first: string; counts: number[] }> = {
  transit: { first: '198.19.0.0/22', counts: [1] },
  peer: { first: '198.19.64.0/22', counts: [1500, 500] },
  exchange: { first: '198.19.128.0/22', counts: [50_000, 30_000, 20_000] },
  customer: { first: '198.19.192.0/24', counts: [1, 1] },
};

function hostsOf(design: Design, node: number): Hosts[] {
  const { staticRoutes = {}, bgp } = design.read(node);
  return Object.entries(staticRoutes)
    .filter(([, hops]) => hops.some((hop) => hop.hosts))
    .map(([prefix]) => ({
      prefix,
      count: bgp?.networks?.find((each) => each.prefix === prefix)?.count,
    }));
}

function allocate(design: Design, { first, counts }: typeof INTERNET): Hosts[] {
  const routed = design.routers.flatMap((node) =>
    Object.keys(design.read(node).staticRoutes ?? {}),
  );
  const wanted = parsePrefix(first) as Prefix;
  const taken = [
    ...design.plan.byNode.flat().map(({ address }) => address),
    // A default route, or one as wide, leaves room within it.
    ...routed.flatMap((text) => parsePrefix(text) ?? []).filter(({ length }) => length > 8),
  ];
  return counts.map((count) => {
    const prefix = firstFree(wanted, taken);
    taken.push(prefix);
    return { prefix: formatPrefix(prefix), ...(count > 1 && { count }) };
  });
}

function originate(design: Design, node: number, hosts: readonly Hosts[]): void {
  for (const { prefix, count } of hosts) {
    const routes = (design.write(node).staticRoutes ??= {});
    if (routes[prefix]) continue;
    routes[prefix] = [{ discard: true, hosts: true }];
    (design.writeBgp(node).networks ??= []).push(patched<Hosts>({ prefix }, { count }));
  }
}

/** Every transit reaches the whole Internet, with our peers in it. That gives traffic a choice of exits. */
function givePrefixes(design: Design, node: number, role: Role): void {
  const others = (...roles: Role[]): number[] =>
    design.routers.filter(
      (each) => each !== node && roles.some((one) => one === design.roleOf(each)),
    );
  const uncounted = (hosts: Hosts[]): Hosts[] => hosts.map(({ prefix }) => ({ prefix }));
  const own = allocate(design, OWN_PREFIXES[role]);
  originate(design, node, own);
  const transits = others('transit').filter((each) => hostsOf(design, each).length > 0);
  if (role === 'transit') {
    const known = transits.flatMap((each) => hostsOf(design, each));
    originate(design, node, known.length > 0 ? known : allocate(design, INTERNET));
    originate(
      design,
      node,
      uncounted(others('peer', 'exchange').flatMap((each) => hostsOf(design, each))),
    );
  }
  if (role !== 'customer') for (const each of transits) originate(design, each, uncounted(own));
}

/** Takes a router out of routing: its protocols, its policy, and every session that leads to it. */
function detach(design: Design, node: number): void {
  for (const each of design.routers) {
    const ends = design.sessionsOf(each);
    const lost = ends.filter(({ peer }) => peer === node);
    for (const { address } of lost) design.removeSession(each, address);
    const isExternal = ({ neighbor }: (typeof ends)[number]): boolean =>
      neighbor.remoteAs !== design.ownAs;
    if (lost.some(isExternal) && !design.sessionsOf(each).some(isExternal))
      withdrawLoopbacks(design, each);
  }
  for (const igp of IGPS) stopIgp(design, node, igp);
  const config = design.write(node);
  if (design.roleOf(node))
    for (const { prefix } of hostsOf(design, node)) delete config.staticRoutes?.[prefix];
  Object.assign(config, { bgp: undefined, policy: undefined });
}

/** A neighbour's loopback lies in its own first prefix, so that traffic to the router finds it. */
function moveLoopback(scenario: Scenario, node: number, wasNeighbour: boolean): Scenario {
  const design = new Design(scenario);
  const loopback = design.plan.loopbacks[node];
  if (loopback.kind !== 'loopback' || !(wasNeighbour || isLikeAssigned(loopback))) return scenario;
  if (!design.roleOf(node)) return readdressed(scenario, loopback, undefined);
  const own = parsePrefix(design.read(node).bgp?.networks?.[0].prefix ?? '') as Prefix;
  return readdressed(
    scenario,
    loopback,
    formatPrefix({ address: hostRange(own).last, length: HOST_LENGTH }),
  );
}

function hasGivenLoopback(design: Design, node: number): boolean {
  const { address } = design.plan.loopbacks[node].address;
  return hostsOf(design, node).some(
    ({ prefix }) => hostRange(parsePrefix(prefix) as Prefix).last === address,
  );
}

function withRole(scenario: Scenario, node: number, role: Role | undefined): Scenario {
  const before = new Design(scenario);
  const wasOurs = before.isOurs(node);
  if (role ? before.roleOf(node) === role : wasOurs) return scenario;
  const detached = redesigned(scenario, (design) => detach(design, node));
  const nodes = detached.nodes.with(node, patched(detached.nodes[node], { role }));
  const cast = redesigned({ ...detached, nodes, configured: true }, (design) => {
    if (!role) return;
    if (design.ours.length === 0)
      throw new InputError('', 'A neighbouring network needs at least one router of ours.');
    const kept = wasOurs ? undefined : before.read(node).bgp?.as;
    design.write(node).bgp = { as: kept ?? design.freeAs(design.ownAs + 1) };
    givePrefixes(design, node, role);
  });
  const joined = redesigned(moveLoopback(cast, node, hasGivenLoopback(before, node)), (design) => {
    if (role) {
      if (!before.plan.configured) needIgp(design);
      needBgp(design);
      replaceLostReflectors(before, design);
      announceSubnets(design, node);
    } else joinRouters(design, [node]);
    for (const [{ link = -1 }] of design.linksOf(node)) joinLink(design, link);
  });
  return patched(joined, { configured: scenario.configured });
}

/** With no role, the routers are ours. Traffic and scheduled changes that lose their object go. */
export function setRole(
  scenario: Scenario,
  routers: readonly number[],
  role: Role | undefined,
): Scenario {
  const edited = routers.reduce((next, node) => withRole(next, node, role), scenario);
  return dropBrokenChanges(scenario, dropLostDestinations(scenario, edited));
}
