// The BGP sessions among our own routers: a full mesh, or route reflectors and their clients.
import { formatAddress } from '../../../src-main/model/address.ts';
import { InputError } from '../../../src-main/model/errors.ts';
import type { Scenario } from '../../../src-main/model/scenario.ts';
import { dropBrokenChanges } from '../edits/commits.ts';
import { announceSubnets, filterBlocks } from './announce.ts';
import { redesigned, type Design, type Neighbor } from './design.ts';
import { needIgp } from './igp.ts';

/** A larger network starts with two reflectors. */
const MAX_IN_FULL_MESH = 16;
const REFLECTORS_AT_FIRST = 2;
const MAX_SESSIONS = 5000;

function speakers(design: Design): number[] {
  return design.ours.filter((node) => design.read(node).bgp);
}

export function isReflector(design: Design, node: number): boolean {
  return Object.values(design.read(node).bgp?.neighbors ?? {}).some((each) => each.reflectorClient);
}

function reflectors(design: Design): number[] {
  return speakers(design).filter((node) => isReflector(design, node));
}

/** One end of a session between loopbacks, which is made unless there is one. */
function sessionTo(design: Design, node: number, peer: number): Neighbor {
  const { loopbacks, byNode } = design.plan;
  const neighbors = (design.writeBgp(node).neighbors ??= {});
  const addresses = [loopbacks[peer], ...byNode[peer]].map((each) =>
    formatAddress(each.address.address),
  );
  return (neighbors[addresses.find((address) => neighbors[address]) ?? addresses[0]] ??= {
    remoteAs: design.ownAs,
    updateSource: loopbacks[node].name,
    nextHopSelf: true,
  });
}

/** With no `hubs`, a full mesh. Sessions that stay keep their settings. */
function mesh(design: Design, routers: readonly number[], hubs: readonly number[]): void {
  const isHub = (node: number): boolean => hubs.length === 0 || hubs.includes(node);
  if (routers.length * (hubs.length || routers.length / 2) > MAX_SESSIONS)
    throw new InputError(
      '',
      `${routers.length} routers would need more than ${MAX_SESSIONS.toLocaleString('en-US')} sessions. Give them a few reflectors.`,
    );
  for (const node of routers) {
    for (const { address, peer } of design.sessionsOf(node)) {
      if (peer !== undefined && routers.includes(peer) && !isHub(node) && !isHub(peer))
        design.removeSession(node, address);
    }
    for (const peer of isHub(node) ? routers : hubs) {
      if (peer !== node) sessionTo(design, node, peer).reflectorClient = !isHub(peer) || undefined;
    }
    filterBlocks(design, node);
  }
}

/** Starts BGP on all our routers, unless some run it already. `hubs` are to be the reflectors. */
export function needBgp(design: Design, hubs?: readonly number[]): void {
  if (speakers(design).length > 0) return;
  needIgp(design);
  const { ours } = design;
  for (const node of ours) design.writeBgp(node);
  for (const node of ours) announceSubnets(design, node);
  const degree = (node: number): number => design.innerLinksOf(node).length;
  const best = ours.toSorted((a, b) => degree(b) - degree(a)).slice(0, REFLECTORS_AT_FIRST);
  mesh(design, ours, hubs ?? (ours.length > MAX_IN_FULL_MESH ? best : []));
}

/** One of our routers becomes a client of each reflector or, with none, joins the full mesh. */
export function joinIbgp(design: Design, node: number): void {
  const others = speakers(design).filter((each) => each !== node);
  const hubs = others.filter((each) => isReflector(design, each));
  const isClient = hubs.length > 0 && !isReflector(design, node);
  design.writeBgp(node);
  for (const peer of hubs.length > 0 ? hubs : others) {
    sessionTo(design, node, peer);
    const back = sessionTo(design, peer, node);
    if (isClient) back.reflectorClient = true;
    filterBlocks(design, peer);
  }
  filterBlocks(design, node);
  announceSubnets(design, node);
}

/** Once the last reflector has gone, its clients need each other. */
export function replaceLostReflectors(before: Design, design: Design): void {
  const routers = speakers(design);
  if (reflectors(before).length === 0 || reflectors(design).length > 0) return;
  mesh(
    design,
    routers,
    routers.length > MAX_IN_FULL_MESH ? routers.slice(0, REFLECTORS_AT_FIRST) : [],
  );
}

export function runBgp(scenario: Scenario): Scenario {
  return redesigned(scenario, (design) => {
    needBgp(design);
    for (const node of design.ours) if (!design.read(node).bgp) joinIbgp(design, node);
  });
}

/** Reflectors have a full mesh, and every other router of ours is a client of them all. */
export function setReflectors(
  scenario: Scenario,
  routers: readonly number[],
  on: boolean,
): Scenario {
  const edited = redesigned(scenario, (design) => {
    if (!routers.every((node) => design.isOurs(node)))
      throw new InputError('', 'Only one of our own routers can be a route reflector.');
    const others = reflectors(design).filter((node) => !routers.includes(node));
    const hubs = on ? [...others, ...routers] : others;
    needBgp(design, hubs);
    for (const node of hubs) design.writeBgp(node);
    if (hubs.length === speakers(design).length)
      throw new InputError(
        '',
        'A reflector needs a client: one of our routers that is not a reflector.',
      );
    mesh(design, speakers(design), hubs);
  });
  return dropBrokenChanges(scenario, edited);
}
