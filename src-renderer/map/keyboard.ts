// Moving about the map without a pointer.
import { linkOf } from '../../src-main/graph/direction.ts';
import type { Network } from '../../src-main/graph/network.ts';
import type { Point } from './types.ts';

export const MAP_KEYS = [
  { label: 'Nearest router that way', keys: '← ↑ → ↓' },
  { label: 'Next or previous link of the router', keys: '] [' },
  { label: 'Actions for the selection', keys: 'Enter' },
  { label: 'Add the next router to the selection', keys: 'Shift+arrows' },
  { label: 'Open or fold the selection’s site, or every site', keys: 'O, Shift+O' },
  { label: 'Pan, or in Build move the selection', keys: 'Alt+arrows' },
  { label: 'Zoom in, zoom out, fit', keys: '+ − 0' },
  { label: 'Select nothing', keys: 'Escape' },
];

export const ARROWS: Record<string, Point | undefined> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: -1 },
  ArrowDown: { x: 0, y: 1 },
};

/** The nearest router in a direction. One that lies off to the side counts as farther away. */
export function routerToward(
  points: readonly Point[],
  from: Point,
  way: Point,
): number | undefined {
  let best: number | undefined;
  let least = Infinity;
  points.forEach(({ x, y }, node) => {
    const ahead = (x - from.x) * way.x + (y - from.y) * way.y;
    const aside = Math.abs((x - from.x) * way.y - (y - from.y) * way.x);
    const distance = ahead + 2 * aside;
    if (ahead > 0 && distance < least) [best, least] = [node, distance];
  });
  return best;
}

/** The link after `current` among a router's links, or before it if `step` is -1. */
export function nextLink(
  network: Network,
  node: number,
  current: number | undefined,
  step: 1 | -1,
): number | undefined {
  const links = Array.from(network.dirsFrom(node), (dir) => linkOf(dir));
  const place = current === undefined ? -1 : links.indexOf(current);
  return place < 0 ? links.at(step > 0 ? 0 : -1) : links.at((place + step) % links.length);
}
