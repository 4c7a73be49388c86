// Where each tag goes on its link.
import { linkOf, type Dir } from '../../src-main/graph/direction.ts';
import type { Geometry } from './geometry.ts';
import { overlap, type Box, type LabelSpace } from './label-space.ts';
import type { LinkTag } from './link-tags.ts';

const HEIGHT_PX = 14;
const PADDING_PX = 8;
const SHARES = { middle: [0.5, 0.4, 0.6], half: [0.28, 0.35, 0.21, 0.5] };

export interface PlacedTag extends LinkTag {
  box: Box;
}

/** On the link or beside it, and always on the half of the router that the tag belongs to. */
function boxesAtEnd(geometry: Geometry, dir: Dir, width: number): Box[] {
  const nearest =
    (geometry.radiusOf(geometry.network.tail[dir]) + width / 2 + 6) / geometry.length(dir);
  const shares = [1, 1.4, 1.8].map((factor) => Math.min(factor * nearest, 0.4));
  const [from, to] = [geometry.along(dir, 0), geometry.along(dir, 0.4)];
  const angle = Math.atan2(to.y - from.y, to.x - from.x);
  const normal = { x: -Math.sin(angle), y: Math.cos(angle) };
  const clearance = (Math.abs(normal.x) * width + Math.abs(normal.y) * HEIGHT_PX) / 2;
  return [0, clearance, -clearance].flatMap((aside) =>
    shares.map((share) => {
      const { x, y } = geometry.along(dir, share);
      return { x: x + aside * normal.x, y: y + aside * normal.y, width, height: HEIGHT_PX };
    }),
  );
}

/**
 * Gives each tag, in order, the best place that is free. The two ends of a link are shown both or
 * neither, since one alone would be taken for the value of the whole link.
 */
export function placeTags(
  tags: readonly LinkTag[],
  geometry: Geometry,
  space: LabelSpace,
  widthOf: (text: string) => number,
): PlacedTag[] {
  const freePlaces = (tag: LinkTag): PlacedTag[] => {
    const { dir, place, text } = tag;
    const width = widthOf(text) + PADDING_PX;
    const boxes =
      place === 'end'
        ? boxesAtEnd(geometry, dir, width)
        : SHARES[place].map((at) => ({ ...geometry.along(dir, at), width, height: HEIGHT_PX }));
    return boxes.filter((box) => space.isFree(box)).map((box) => ({ ...tag, box }));
  };
  const placeBoth = (ends: LinkTag[]): PlacedTag[] | undefined => {
    const [near, far] = ends.map(freePlaces);
    return near.flatMap((a) => far.filter((b) => !overlap(a.box, b.box)).map((b) => [a, b])).at(0);
  };
  const brief = (tag: LinkTag): LinkTag => ({ ...tag, text: tag.brief ?? tag.text });
  // A link may have two pairs: its metrics, which have a brief form, and its capacities or delays.
  const pairs = Map.groupBy(
    tags.filter(({ place }) => place === 'end'),
    ({ dir, brief }) => `${linkOf(dir)} ${brief === undefined}`,
  );
  const pairStartedBy = new Map(Array.from(pairs.values(), (ends) => [ends[0], ends]));

  return tags.flatMap((tag) => {
    const ends = pairStartedBy.get(tag);
    if (tag.place === 'end' && !ends) return [];
    const placed = ends
      ? (placeBoth(ends) ?? placeBoth(ends.map(brief)) ?? [])
      : freePlaces(tag).slice(0, 1);
    for (const { box } of placed) space.take(box);
    return placed;
  });
}
