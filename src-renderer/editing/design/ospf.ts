// Running OSPF, and dividing it into areas.
import { bothDirs } from '../../../src-main/graph/direction.ts';
import type { RouterInterface } from '../../../src-main/model/address-plan.ts';
import { configuresIgp, ospfAreaOf } from '../../../src-main/model/config/enabled.ts';
import type { OspfConfig } from '../../../src-main/model/config/ospf.ts';
import { InputError } from '../../../src-main/model/errors.ts';
import type { Scenario } from '../../../src-main/model/scenario.ts';
import { idsOf, patched } from '../edits/records.ts';
import { mostCommon, redesigned, type Design } from './design.ts';

const BACKBONE = 0;

export interface Area {
  id: number;
  type?: NonNullable<OspfConfig['areas']>[string]['type'];
}

function areaOf(design: Design, own: RouterInterface): number | undefined {
  return ospfAreaOf(design.read(own.node), own, false);
}

/** The areas of the links that join it to its own network. `except` is left out. */
function areasOf(design: Design, node: number, except?: number): number[] {
  const links = design.innerLinksOf(node).filter(([own]) => own.link !== except);
  return [...new Set(links.flatMap(([own]) => areaOf(design, own) ?? []))].sort((a, b) => a - b);
}

export function areaType(design: Design, id: number): Area['type'] {
  return design.routers.map((node) => design.read(node).ospf?.areas?.[id]?.type).find(Boolean);
}

export function freeArea(design: Design): number {
  const taken = new Set(design.routers.flatMap((node) => areasOf(design, node)));
  let id = BACKBONE + 1;
  while (taken.has(id)) id++;
  return id;
}

function setArea(design: Design, own: RouterInterface, id: number): void {
  const area = id === design.read(own.node).ospf?.area ? undefined : id;
  const entry = design.writeInterface(own);
  entry.ospf = { ...entry.ospf, area };
}

function setType(design: Design, node: number, { id, type }: Area): void {
  const areas = ((design.write(node).ospf ??= {}).areas ??= {});
  areas[id] = patched(areas[id] ?? {}, {
    type,
    ...(!type && { noSummary: undefined, defaultCost: undefined }),
    ...(type !== 'nssa' && { translator: undefined, translatedMetric: undefined }),
  });
}

/** A loopback or a stub network that is left in an area where its router has no link would be cut off. */
function followLinks(design: Design, node: number, left: readonly number[]): void {
  const areas = areasOf(design, node);
  if (areas.length === 0) return;
  const isLeft = (area?: number): boolean =>
    area !== undefined && left.includes(area) && !areas.includes(area);
  const places = design.plan.byNode[node].flatMap((own) => {
    const area = areaOf(design, own);
    const isOuter =
      own.kind === 'link' && !design.innerLinksOf(node).some(([{ name }]) => name === own.name);
    if (area === undefined || (isOuter && design.readInterface(own).ospf?.area === undefined))
      return [];
    return { own, area: isLeft(area) ? areas[0] : area };
  });
  const { ospf } = design.write(node);
  if (ospf && isLeft(ospf.area)) ospf.area = areas[0];
  for (const area of left.filter(isLeft)) delete ospf?.areas?.[area];
  for (const { own, area } of places) setArea(design, own, area);
}

function moveEnds(design: Design, ends: readonly RouterInterface[], area: Area): void {
  for (const [node, own] of Map.groupBy(ends, (end) => end.node)) {
    const left = own.flatMap((end) => areaOf(design, end) ?? []);
    for (const end of own) setArea(design, end, area.id);
    setType(design, node, area);
    followLinks(design, node, [...left, design.read(node).ospf?.area ?? area.id]);
  }
}

export function startOspf(design: Design, node: number): void {
  (design.write(node).ospf ??= {}).area ??= BACKBONE;
}

/** A new link is in an area that both routers have, or else a backbone router becomes a border. */
export function joinOspf(design: Design, ends: readonly RouterInterface[]): void {
  const [first, second] = ends.map(({ node, link }) => areasOf(design, node, link));
  const either = [...first, ...second];
  const id =
    first.find((area) => second.includes(area)) ??
    (first.length > 0 && second.length > 0
      ? either.find((area) => area !== BACKBONE)
      : undefined) ??
    either.at(0) ??
    ends.flatMap((end) => areaOf(design, end) ?? []).at(0) ??
    BACKBONE;
  moveEnds(design, ends, { id, type: areaType(design, id) });
}

/** Puts all the ends of some links in the area that most of them are in. */
export function unifyArea(design: Design, links: readonly number[]): void {
  const ends = links
    .flatMap(bothDirs)
    .map((dir) => design.plan.linkEnds[dir])
    .filter((end) => areaOf(design, end) !== undefined);
  const id = mostCommon(ends.map((end) => areaOf(design, end)));
  if (id !== undefined) moveEnds(design, ends, { id, type: areaType(design, id) });
}

/** With a LAN, all of it moves. The area's type is set on every router that is in the area. */
export function putLinksInArea(scenario: Scenario, links: readonly number[], area: Area): Scenario {
  if (area.id === BACKBONE && area.type)
    throw new InputError('', 'Area 0 is the backbone, and cannot be a stub area or an NSSA.');
  return redesigned(scenario, (design) => {
    const runsOspf = (node: number): boolean => configuresIgp(design.read(node), 'ospf');
    const ends = withSegments(scenario, links)
      .map((link) => bothDirs(link).map((dir) => design.plan.linkEnds[dir]))
      .filter(([a, b]) => design.together(a.node, b.node) && runsOspf(a.node) && runsOspf(b.node))
      .filter((pair) => !pair.some((end) => design.readInterface(end).ospf?.passive))
      .flat();
    if (ends.length === 0)
      throw new InputError('', 'No link here joins two routers that run OSPF.');
    moveEnds(design, ends, area);
    for (const node of design.routers) {
      if (design.together(node, ends[0].node) && areasOf(design, node).includes(area.id))
        setType(design, node, area);
    }
  });
}

/** All their links go in the area, so the routers at the far ends are its borders. */
export function putRoutersInArea(
  scenario: Scenario,
  routers: readonly number[],
  area: Area,
): Scenario {
  const ids = idsOf(routers.map((node) => scenario.nodes[node]));
  const links = scenario.links.flatMap(({ from, to }, link) =>
    ids.has(from) || ids.has(to) ? link : [],
  );
  return putLinksInArea(scenario, links, area);
}

function withSegments({ links }: Scenario, chosen: readonly number[]): number[] {
  const [picked, segments] = [
    new Set(chosen),
    new Set(chosen.flatMap((link) => links[link].segment ?? [])),
  ];
  return [...links.keys()].filter(
    (link) => picked.has(link) || segments.has(links[link].segment ?? ''),
  );
}
