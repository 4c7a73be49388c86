// The BGP sessions among our own routers: a full mesh, or route reflectors and their clients.
import { formatAddress } from '../../../src-main/model/address.ts';
import { InputError } from '../../../src-main/model/errors.ts';
import type { Scenario } from '../../../src-main/model/scenario.ts';
import { dropBrokenChanges } from '../edits/commits.ts';
import { announceSubnets, filterBlocks } from './announce.ts';
import { redesigned, type Draft, type Neighbor } from './draft.ts';
import { needIgp } from './igp.ts';

/** A larger network starts with two reflectors. */
const MAX_IN_FULL_MESH = 16;
const REFLECTORS_AT_FIRST = 2;
const MAX_SESSIONS = 5000;

function speakers(draft: Draft): number[] {
  return draft.ours.filter((node) => draft.read(node).bgp);
}

export function isReflector(draft: Draft, node: number): boolean {
  return Object.values(draft.read(node).bgp?.neighbors ?? {}).some((each) => each.reflectorClient);
}

function reflectors(draft: Draft): number[] {
  return speakers(draft).filter((node) => isReflector(draft, node));
}

/** One end of a session between loopbacks, which is made unless there is one. */
function sessionTo(draft: Draft, node: number, peer: number): Neighbor {
  const { loopbacks, byNode } = draft.plan;
  const neighbors = (draft.writeBgp(node).neighbors ??= {});
  const addresses = [loopbacks[peer], ...byNode[peer]].map((each) =>
    formatAddress(each.address.address),
  );
  return (neighbors[addresses.find((address) => neighbors[address]) ?? addresses[0]] ??= {
    remoteAs: draft.ownAs,
    updateSource: loopbacks[node].name,
    nextHopSelf: true,
  });
}

/** With no `hubs`, a full mesh. Sessions that stay keep their settings. */
function mesh(draft: Draft, routers: readonly number[], hubs: readonly number[]): void {
  const isHub = (node: number): boolean => hubs.length === 0 || hubs.includes(node);
  if (routers.length * (hubs.length || routers.length / 2) > MAX_SESSIONS)
    throw new InputError(
      '',
      `${routers.length} routers would need more than ${MAX_SESSIONS.toLocaleString('en-US')} sessions. Give them a few reflectors.`,
    );
  for (const node of routers) {
    for (const { address, peer } of draft.sessionsOf(node)) {
      if (peer !== undefined && routers.includes(peer) && !isHub(node) && !isHub(peer))
        draft.removeSession(node, address);
    }
    for (const peer of isHub(node) ? routers : hubs) {
      if (peer !== node) sessionTo(draft, node, peer).reflectorClient = !isHub(peer) || undefined;
    }
    filterBlocks(draft, node);
  }
}

/** Starts BGP on all our routers, unless some run it already. `hubs` are to be the reflectors. */
export function needBgp(draft: Draft, hubs?: readonly number[]): void {
  if (speakers(draft).length > 0) return;
  needIgp(draft);
  const { ours } = draft;
  for (const node of ours) draft.writeBgp(node);
  for (const node of ours) announceSubnets(draft, node);
  const degree = (node: number): number => draft.innerLinksOf(node).length;
  const best = ours.toSorted((a, b) => degree(b) - degree(a)).slice(0, REFLECTORS_AT_FIRST);
  mesh(draft, ours, hubs ?? (ours.length > MAX_IN_FULL_MESH ? best : []));
}

/** One of our routers becomes a client of each reflector or, with none, joins the full mesh. */
export function joinIbgp(draft: Draft, node: number): void {
  const others = speakers(draft).filter((each) => each !== node);
  const hubs = others.filter((each) => isReflector(draft, each));
  const isClient = hubs.length > 0 && !isReflector(draft, node);
  draft.writeBgp(node);
  for (const peer of hubs.length > 0 ? hubs : others) {
    sessionTo(draft, node, peer);
    const back = sessionTo(draft, peer, node);
    if (isClient) back.reflectorClient = true;
    filterBlocks(draft, peer);
  }
  filterBlocks(draft, node);
  announceSubnets(draft, node);
}

/** Once the last reflector has gone, its clients need each other. */
export function replaceLostReflectors(before: Draft, draft: Draft): void {
  const routers = speakers(draft);
  if (reflectors(before).length === 0 || reflectors(draft).length > 0) return;
  mesh(
    draft,
    routers,
    routers.length > MAX_IN_FULL_MESH ? routers.slice(0, REFLECTORS_AT_FIRST) : [],
  );
}

export function runBgp(scenario: Scenario): Scenario {
  return redesigned(scenario, (draft) => {
    needBgp(draft);
    for (const node of draft.ours) if (!draft.read(node).bgp) joinIbgp(draft, node);
  });
}

/** Reflectors have a full mesh, and every other router of ours is a client of them all. */
export function setReflectors(
  scenario: Scenario,
  routers: readonly number[],
  on: boolean,
): Scenario {
  const edited = redesigned(scenario, (draft) => {
    if (!routers.every((node) => draft.isOurs(node)))
      throw new InputError('', 'Only one of our own routers can be a route reflector.');
    const others = reflectors(draft).filter((node) => !routers.includes(node));
    const hubs = on ? [...others, ...routers] : others;
    needBgp(draft, hubs);
    for (const node of hubs) draft.writeBgp(node);
    if (hubs.length === speakers(draft).length)
      throw new InputError(
        '',
        'A reflector needs a client: one of our routers that is not a reflector.',
      );
    mesh(draft, speakers(draft), hubs);
  });
  return dropBrokenChanges(scenario, edited);
}
