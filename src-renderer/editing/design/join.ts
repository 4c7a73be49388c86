// What is drawn in a configured network joins it: the IGP, iBGP, or eBGP toward a neighbour.
import { bothDirs } from '../../../src-main/graph/direction.ts';
import type { RouterInterface } from '../../../src-main/model/address-plan.ts';
import { isConfigured } from '../../../src-main/model/config/enabled.ts';
import type { Scenario } from '../../../src-main/model/scenario.ts';
import { isSame } from '../edits/same.ts';
import { valueIn, withValueIn } from '../edits/tree.ts';
import { announceLoopbacks, announcesBlocks, announceSubnets } from './announce.ts';
import { redesigned, type Design } from './design.ts';
import { joinEbgp } from './ebgp.ts';
import { joinIbgp } from './ibgp.ts';
import { hasBfd, igpsOf, networkIgp, startIgp, switchBfd } from './igp.ts';
import { joinIsis } from './isis.ts';
import { joinOspf, unifyArea } from './ospf.ts';

function followLoopbacks(design: Design): void {
  for (const node of design.ours)
    if (announcesBlocks(design, node)) announceLoopbacks(design, node);
}

/** A router that has no protocol gets the network's IGP, and each joins iBGP if the network has it. */
export function joinRouters(design: Design, routers: readonly number[]): void {
  const igp = networkIgp(design);
  const hasBgp = design.ours.some((node) => design.read(node).bgp);
  for (const node of routers.filter((each) => design.isOurs(each))) {
    if (igpsOf(design, node).length === 0) startIgp(design, node, igp);
    if (hasBgp) joinIbgp(design, node);
  }
  followLoopbacks(design);
}

/** Timers have to match, so a router takes them from the first that it is linked to. */
function takeSettings(design: Design, node: number, from: number): void {
  const { protocols, referenceBandwidth } = design.read(from);
  if (design.innerLinksOf(node).length > 1) return;
  const config = design.write(node);
  config.protocols ??= structuredClone(protocols);
  config.referenceBandwidth ??= referenceBandwidth;
}

/** What the ends of a link must agree on, by path in an interface's configuration. */
const TO_MATCH = [
  ['protocols', 'ospf', 'helloInterval'],
  ['protocols', 'ospf', 'deadInterval'],
  ['ospf', 'network'],
  ['ospf', 'authentication'],
  ['isis', 'network'],
  ['isis', 'key'],
  ['bfd', 'enabled'],
];

/** An end that was there before, or whose router has timers of its own, is matched by the other. */
function matchEnds(design: Design, ends: readonly RouterInterface[]): void {
  for (const path of TO_MATCH) {
    const values = ends.map(
      (end) =>
        valueIn(design.readInterface(end), path) ??
        (path[0] === 'protocols' ? valueIn(design.read(end.node), path) : undefined),
    );
    const wanted = values[0] ?? values[1];
    for (const end of ends.filter((_, side) => !isSame(values[side], wanted))) {
      const entry = design.writeInterface(end);
      Object.assign(entry, withValueIn(entry, path, wanted));
    }
  }
}

export function joinLink(design: Design, link: number): void {
  const ends = bothDirs(link).map((dir) => design.plan.linkEnds[dir]);
  const [a, b] = ends.map(({ node }) => node);
  if (!design.together(a, b)) return joinEbgp(design, ends);
  takeSettings(design, a, b);
  takeSettings(design, b, a);
  matchEnds(design, ends);
  const shared = igpsOf(design, a).filter((igp) => igpsOf(design, b).includes(igp));
  if (shared.includes('ospf')) joinOspf(design, ends);
  if (shared.includes('isis')) joinIsis(design, ends);
  const others = [a, b]
    .flatMap((node) => design.innerLinksOf(node))
    .flatMap(([own]) => (own.link === link ? [] : (own.link ?? [])));
  if (others.length > 0 && others.every((other) => hasBfd(design, other)))
    switchBfd(design, link, true);
}

export function joinNetwork(
  scenario: Scenario,
  { routers = [], links = [] }: { routers?: readonly number[]; links?: readonly number[] },
): Scenario {
  if (!isConfigured(scenario)) return scenario;
  return redesigned(scenario, (design) => {
    if (routers.length > 0) joinRouters(design, routers);
    for (const link of links) joinLink(design, link);
  });
}

/** All of a LAN is in one OSPF area: the one that most of its links would be in. */
export function joinLan(scenario: Scenario, links: readonly number[]): Scenario {
  const joined = joinNetwork(scenario, { links });
  return redesigned(joined, (design) => unifyArea(design, links));
}

/** Where there are neighbouring networks, they learn of a subnet that is new or has moved. */
export function announceInterface(scenario: Scenario, node: number, name: string): Scenario {
  if (!scenario.nodes.some(({ role }) => role)) return scenario;
  return redesigned(scenario, (design) => {
    announceSubnets(design, node, name);
    followLoopbacks(design);
  });
}
