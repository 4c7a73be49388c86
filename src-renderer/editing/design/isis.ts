// Running IS-IS, and dividing it into levels.
import { bothDirs } from '../../../src-main/graph/direction.ts';
import type { RouterInterface } from '../../../src-main/model/address-plan.ts';
import type { IsisConfig } from '../../../src-main/model/config/isis.ts';
import { InputError } from '../../../src-main/model/errors.ts';
import type { Scenario } from '../../../src-main/model/scenario.ts';
import { mostCommon, redesigned, type Design } from './design.ts';

export type Level = NonNullable<IsisConfig['level']>;

const areaNumbered = (number: number): string => `49.${String(number).padStart(4, '0')}`;
const BOTH = 'level-1-2';

export function startIsis(design: Design, node: number): void {
  const others = design.ours.flatMap((each) => design.read(each).isis ?? []);
  const area = mostCommon(others.map((isis) => isis.area)) ?? areaNumbered(1);
  design.write(node).isis ??= { area, level: 'level-2', allInterfaces: true };
}

export function freeIsisArea(design: Design): string {
  const taken = new Set(design.routers.map((node) => design.read(node).isis?.area));
  let number = 2;
  while (taken.has(areaNumbered(number))) number++;
  return areaNumbered(number);
}

function needLevel(design: Design, node: number, level: Level): void {
  const { isis } = design.write(node);
  if (isis && (isis.level ?? BOTH) !== level) isis.level = isis.level && BOTH;
}

/** The attached bit says that another area can be reached. With one area, level 2 must do for that. */
function offerWayOut(design: Design): void {
  const running = design.ours.filter((node) => design.read(node).isis);
  if (new Set(running.map((node) => design.read(node).isis?.area)).size > 1) return;
  for (const node of running.filter((each) => design.read(each).isis?.level === BOTH))
    Object.assign(design.write(node).isis ?? {}, { attachedByAdjacency: true });
}

/** A router's first link puts it in its neighbour's area. Routers with no level in common meet at level 2. */
export function joinIsis(design: Design, ends: readonly RouterInterface[]): void {
  const [a, b] = ends.map(({ node }) => design.write(node).isis);
  if (!a || !b) return;
  const lone = ends.findLastIndex(({ node }) => design.innerLinksOf(node).length === 1);
  if (lone >= 0) {
    const { area, level } = lone === 0 ? b : a;
    Object.assign(lone === 0 ? a : b, { area, level });
  }
  const levels = [a.level, b.level];
  if (levels.includes('level-1') && (levels.includes('level-2') || a.area !== b.area))
    for (const { node } of ends) needLevel(design, node, 'level-2');
  ends.forEach((end, side) => {
    if ([a, b][side].allInterfaces) return;
    const entry = design.writeInterface(end);
    entry.isis = { ...entry.isis, enabled: true };
  });
}

/** At level 1, those with a link out of the area keep level 2 as well, and are its way out. */
export function putRoutersInLevel(
  scenario: Scenario,
  routers: readonly number[],
  level: Level,
  area: string,
): Scenario {
  return redesigned(scenario, (design) => {
    const running = routers.filter((node) => design.read(node).isis);
    if (running.length === 0) throw new InputError('', 'No router that is selected runs IS-IS.');
    for (const node of running) Object.assign(design.write(node).isis ?? {}, { area, level });
    for (const node of running) {
      for (const [, far] of design.innerLinksOf(node)) {
        const theirs = design.read(far.node).isis;
        if (!theirs) continue;
        const levels = [level, theirs.level];
        if (!levels.includes('level-1') || (theirs.area === area && !levels.includes('level-2')))
          continue;
        for (const end of [node, far.node]) needLevel(design, end, 'level-2');
      }
    }
    offerWayOut(design);
  });
}

/** The routers at their ends take up the level too, if they lack it. */
export function putLinksInLevel(
  scenario: Scenario,
  links: readonly number[],
  level: Level,
): Scenario {
  return redesigned(scenario, (design) => {
    const pairs = links
      .map((link) => bothDirs(link).map((dir) => design.plan.linkEnds[dir]))
      .filter((ends) => ends.every(({ node }) => design.read(node).isis));
    if (pairs.length === 0)
      throw new InputError('', 'No link that is selected joins two routers that run IS-IS.');
    for (const ends of pairs) {
      const [first, second] = ends.map(({ node }) => design.read(node).isis?.area);
      if (level === 'level-1' && first !== second)
        throw new InputError(
          '',
          `Level 1 stays within an area, and a link joins ${first} to ${second}.`,
        );
      for (const end of ends) {
        needLevel(design, end.node, level);
        const entry = design.writeInterface(end);
        entry.isis = { ...entry.isis, level: level === BOTH ? undefined : level };
      }
    }
    // With no link left at level 2, it must leave that level to take the area's default route.
    for (const { node } of pairs.flat()) {
      const levels = design
        .innerLinksOf(node)
        .map(([own]) => design.readInterface(own).isis?.level);
      if (levels.every((each) => each === 'level-1'))
        Object.assign(design.write(node).isis ?? {}, { level });
    }
    offerWayOut(design);
  });
}
