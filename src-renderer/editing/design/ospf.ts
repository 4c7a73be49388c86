// Running OSPF, and dividing it into areas.
import { bothDirs } from '../../../src-main/graph/direction.ts';
import type { RouterInterface } from '../../../src-main/model/address-plan.ts';
import { configuresIgp, ospfAreaOf } from '../../../src-main/model/config/enabled.ts';
import type { OspfConfig } from '../../../src-main/model/config/ospf.ts';
import { InputError } from '../../../src-main/model/errors.ts';
import type { Scenario } from '../../../src-main/model/scenario.ts';
import { idsOf, patched } from '../edits/records.ts';
import { redesigned, type Draft } from './draft.ts';

const BACKBONE = 0;

export interface Area {
  id: number;
  type?: NonNullable<OspfConfig['areas']>[string]['type'];
}

function areaOf(draft: Draft, own: RouterInterface): number | undefined {
  return ospfAreaOf(draft.read(own.node), own, false);
}

/** The areas of the links that join it to its own network. `except` is left out. */
function areasOf(draft: Draft, node: number, except?: number): number[] {
  const links = draft.innerLinksOf(node).filter(([own]) => own.link !== except);
  return [...new Set(links.flatMap(([own]) => areaOf(draft, own) ?? []))].sort((a, b) => a - b);
}

export function areaType(draft: Draft, id: number): Area['type'] {
  return draft.routers.map((node) => draft.read(node).ospf?.areas?.[id]?.type).find(Boolean);
}

export function freeArea(draft: Draft): number {
  const taken = new Set(draft.routers.flatMap((node) => areasOf(draft, node)));
  let id = BACKBONE + 1;
  while (taken.has(id)) id++;
  return id;
}

function setArea(draft: Draft, own: RouterInterface, id: number): void {
  const area = id === draft.read(own.node).ospf?.area ? undefined : id;
  const entry = draft.writeInterface(own);
  entry.ospf = { ...entry.ospf, area };
}

function setType(draft: Draft, node: number, { id, type }: Area): void {
  const areas = ((draft.write(node).ospf ??= {}).areas ??= {});
  areas[id] = patched(areas[id] ?? {}, {
    type,
    ...(!type && { noSummary: undefined, defaultCost: undefined }),
    ...(type !== 'nssa' && { translator: undefined, translatedMetric: undefined }),
  });
}

/** A loopback or a stub network that is left in an area where its router has no link would be cut off. */
function followLinks(draft: Draft, node: number, left: readonly number[]): void {
  const areas = areasOf(draft, node);
  if (areas.length === 0) return;
  const isLeft = (area?: number): boolean =>
    area !== undefined && left.includes(area) && !areas.includes(area);
  const places = draft.plan.byNode[node].flatMap((own) => {
    const area = areaOf(draft, own);
    const isOuter =
      own.kind === 'link' && !draft.innerLinksOf(node).some(([{ name }]) => name === own.name);
    if (area === undefined || (isOuter && draft.readInterface(own).ospf?.area === undefined))
      return [];
    return { own, area: isLeft(area) ? areas[0] : area };
  });
  const { ospf } = draft.write(node);
  if (ospf && isLeft(ospf.area)) ospf.area = areas[0];
  for (const area of left.filter(isLeft)) delete ospf?.areas?.[area];
  for (const { own, area } of places) setArea(draft, own, area);
}

function moveEnds(draft: Draft, ends: readonly RouterInterface[], area: Area): void {
  for (const [node, own] of Map.groupBy(ends, (end) => end.node)) {
    const left = own.flatMap((end) => areaOf(draft, end) ?? []);
    for (const end of own) setArea(draft, end, area.id);
    setType(draft, node, area);
    followLinks(draft, node, [...left, draft.read(node).ospf?.area ?? area.id]);
  }
}

export function startOspf(draft: Draft, node: number): void {
  (draft.write(node).ospf ??= {}).area ??= BACKBONE;
}

/** A new link is in an area that both routers have, or else a backbone router becomes a border. */
export function joinOspf(draft: Draft, ends: readonly RouterInterface[]): void {
  const [first, second] = ends.map(({ node, link }) => areasOf(draft, node, link));
  const either = [...first, ...second];
  const id =
    first.find((area) => second.includes(area)) ??
    (first.length > 0 && second.length > 0
      ? either.find((area) => area !== BACKBONE)
      : undefined) ??
    either.at(0) ??
    ends.flatMap((end) => areaOf(draft, end) ?? []).at(0) ??
    BACKBONE;
  moveEnds(draft, ends, { id, type: areaType(draft, id) });
}

/** With a LAN, all of it moves. The area's type is set on every router that is in the area. */
export function putLinksInArea(scenario: Scenario, links: readonly number[], area: Area): Scenario {
  if (area.id === BACKBONE && area.type)
    throw new InputError('', 'Area 0 is the backbone, and cannot be a stub area or an NSSA.');
  return redesigned(scenario, (draft) => {
    const runsOspf = (node: number): boolean => configuresIgp(draft.read(node), 'ospf');
    const ends = withSegments(scenario, links)
      .map((link) => bothDirs(link).map((dir) => draft.plan.linkEnds[dir]))
      .filter(([a, b]) => draft.together(a.node, b.node) && runsOspf(a.node) && runsOspf(b.node))
      .flat();
    if (ends.length === 0)
      throw new InputError('', 'No link here joins two routers that run OSPF.');
    moveEnds(draft, ends, area);
    for (const node of draft.routers) {
      if (draft.together(node, ends[0].node) && areasOf(draft, node).includes(area.id))
        setType(draft, node, area);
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
