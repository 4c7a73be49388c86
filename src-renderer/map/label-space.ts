// Keeps labels off each other: each takes the best place that is still free, or is left out.
import { linkOf } from '../../src-main/graph/direction.ts';
import type { Geometry } from './geometry.ts';
import type { Point } from './types.ts';

/** A rectangle, by its centre. */
export interface Box extends Point {
  width: number;
  height: number;
}

const CELL_PX = 64;
const SIDES = [2, 6, 0, 4, 1, 3, 5, 7].map((eighth) => heading((eighth * Math.PI) / 4));

export function overlap(a: Box, b: Box): boolean {
  return (
    2 * Math.abs(a.x - b.x) < a.width + b.width && 2 * Math.abs(a.y - b.y) < a.height + b.height
  );
}

export class LabelSpace {
  private readonly cells = new Map<number, Box[]>();

  take(box: Box): void {
    for (const key of cellsOf(box)) {
      const others = this.cells.get(key);
      if (others) others.push(box);
      else this.cells.set(key, [box]);
    }
  }

  /** Takes the first of the boxes that is free. With `insist`, the very first if none is. */
  claim(boxes: readonly Box[], insist = false): Box | undefined {
    const box = boxes.find((each) => this.isFree(each)) ?? (insist ? boxes[0] : undefined);
    if (box) this.take(box);
    return box;
  }

  isFree(box: Box): boolean {
    return !cellsOf(box).some((key) => this.cells.get(key)?.some((each) => overlap(box, each)));
  }
}

function cellsOf({ x, y, width, height }: Box): number[] {
  const cell = (at: number): number => Math.floor(at / CELL_PX);
  const keys: number[] = [];
  for (let column = cell(x - width / 2); column <= cell(x + width / 2); column++) {
    for (let row = cell(y - height / 2); row <= cell(y + height / 2); row++) {
      keys.push(column * 65_536 + row);
    }
  }
  return keys;
}

/** The places around a router for a label of some size: those clear of its links come first. */
export function placesAround(
  geometry: Geometry,
  node: number,
  width: number,
  height: number,
  usable: (box: Box) => boolean = () => true,
): Box[] {
  const centre = geometry.routers[node];
  const gap = geometry.radiusOf(node) + 3;
  const boxes = SIDES.map(({ x: cos, y: sin }) => ({
    x: centre.x + Math.round(cos) * (gap + width / 2),
    y: centre.y + Math.round(sin) * (gap * Math.abs(sin) + height / 2),
    width,
    height,
  })).filter(usable);
  if (boxes.length < 2) return boxes;
  const bearings = (geometry.foldedIn[node]?.routers ?? [node])
    .flatMap((each) => Array.from(geometry.network.dirsFrom(each)))
    .filter((dir) => !geometry.isFolded(linkOf(dir)))
    .map((dir) => {
      const { x, y } = geometry.along(dir, 0.2);
      return heading(Math.atan2(y - centre.y, x - centre.x));
    });
  return boxes
    .map((box) => ({ box, crossings: bearings.filter((way) => rayMeets(centre, way, box)).length }))
    .sort((a, b) => a.crossings - b.crossings)
    .map(({ box }) => box);
}

function heading(radians: number): Point {
  return { x: Math.cos(radians), y: Math.sin(radians) };
}

function rayMeets(from: Point, { x: cos, y: sin }: Point, box: Box): boolean {
  const [dx, dy] = [box.x - from.x, box.y - from.y];
  const reach = (Math.abs(sin) * box.width + Math.abs(cos) * box.height) / 2 + 3;
  return dx * cos + dy * sin > 0 && Math.abs(dy * cos - dx * sin) < reach;
}
