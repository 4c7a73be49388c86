// What is drawn in a configured network joins it: the IGP, iBGP, or eBGP toward a neighbour.
import { bothDirs } from '../../../src-main/graph/direction.ts';
import { isConfigured } from '../../../src-main/model/config/enabled.ts';
import type { Scenario } from '../../../src-main/model/scenario.ts';
import { announceLoopbacks, announcesBlocks, announceSubnets } from './announce.ts';
import { redesigned, type Draft } from './draft.ts';
import { joinEbgp } from './ebgp.ts';
import { joinIbgp } from './ibgp.ts';
import { hasBfd, igpsOf, networkIgp, startIgp, switchBfd } from './igp.ts';
import { joinIsis } from './isis.ts';
import { joinOspf } from './ospf.ts';

function followLoopbacks(draft: Draft): void {
  for (const node of draft.ours) if (announcesBlocks(draft, node)) announceLoopbacks(draft, node);
}

/** A router that has no protocol gets the network's IGP, and each joins iBGP if the network has it. */
export function joinRouters(draft: Draft, routers: readonly number[]): void {
  const igp = networkIgp(draft);
  const hasBgp = draft.ours.some((node) => draft.read(node).bgp);
  for (const node of routers.filter((each) => draft.isOurs(each))) {
    if (igpsOf(draft, node).length === 0) startIgp(draft, node, igp);
    if (hasBgp) joinIbgp(draft, node);
  }
  followLoopbacks(draft);
}

/** Timers have to match, so a router takes them from the first that it is linked to. */
function takeSettings(draft: Draft, node: number, from: number): void {
  const { protocols, referenceBandwidth } = draft.read(from);
  if (draft.innerLinksOf(node).length > 1) return;
  const config = draft.write(node);
  config.protocols ??= structuredClone(protocols);
  config.referenceBandwidth ??= referenceBandwidth;
}

export function joinLink(draft: Draft, link: number): void {
  const ends = bothDirs(link).map((dir) => draft.plan.linkEnds[dir]);
  const [a, b] = ends.map(({ node }) => node);
  if (!draft.together(a, b)) return joinEbgp(draft, ends);
  takeSettings(draft, a, b);
  takeSettings(draft, b, a);
  const shared = igpsOf(draft, a).filter((igp) => igpsOf(draft, b).includes(igp));
  if (shared.includes('ospf')) joinOspf(draft, ends);
  if (shared.includes('isis')) joinIsis(draft, ends);
  const others = [a, b]
    .flatMap((node) => draft.innerLinksOf(node))
    .flatMap(([own]) => (own.link === link ? [] : (own.link ?? [])));
  if (others.length > 0 && others.every((other) => hasBfd(draft, other)))
    switchBfd(draft, link, true);
}

export function joinNetwork(
  scenario: Scenario,
  { routers = [], links = [] }: { routers?: readonly number[]; links?: readonly number[] },
): Scenario {
  if (!isConfigured(scenario)) return scenario;
  return redesigned(scenario, (draft) => {
    if (routers.length > 0) joinRouters(draft, routers);
    for (const link of links) joinLink(draft, link);
  });
}

/** Where there are neighbouring networks, they learn of a subnet that is new or has moved. */
export function announceInterface(scenario: Scenario, node: number, name: string): Scenario {
  if (!scenario.nodes.some(({ role }) => role)) return scenario;
  return redesigned(scenario, (draft) => {
    announceSubnets(draft, node, name);
    followLoopbacks(draft);
  });
}
