// Keeps labels off each other: each takes the best place that is still free, or is left out.
import type { Geometry } from './geometry.ts';
import type { Point } from './types.ts';

/** A rectangle, by its centre. */
export interface Box extends Point {
  width: number;
  height: number;
}

const CELL_PX = 64;
const SIDES = [2, 6, 0, 4, 1, 3, 5, 7].map((eighth) => (eighth * Math.PI) / 4);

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
    for (const box of boxes) {
      const clash = (key: number): unknown =>
        this.cells.get(key)?.some((each) => overlap(box, each));
      if (cellsOf(box).some(clash)) continue;
      this.take(box);
      return box;
    }
    if (!insist || boxes.length === 0) return undefined;
    this.take(boxes[0]);
    return boxes[0];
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
): Box[] {
  const centre = geometry.routers[node];
  const bearings = Array.from(geometry.network.dirsFrom(node), (dir) => {
    const { x, y } = geometry.along(dir, 0.2);
    return Math.atan2(y - centre.y, x - centre.x);
  });
  const gap = geometry.radius + 3;
  return SIDES.map((side) => {
    const [cos, sin] = [Math.cos(side), Math.sin(side)];
    const box = {
      x: centre.x + Math.round(cos) * (gap + width / 2),
      y: centre.y + Math.round(sin) * (gap * Math.abs(sin) + height / 2),
      width,
      height,
    };
    const crossings = bearings.filter((bearing) => rayMeets(centre, bearing, box)).length;
    return { box, crossings };
  })
    .sort((a, b) => a.crossings - b.crossings)
    .map(({ box }) => box);
}

function rayMeets(from: Point, bearing: number, box: Box): boolean {
  const [cos, sin] = [Math.cos(bearing), Math.sin(bearing)];
  const [dx, dy] = [box.x - from.x, box.y - from.y];
  const reach = (Math.abs(sin) * box.width + Math.abs(cos) * box.height) / 2 + 3;
  return dx * cos + dy * sin > 0 && Math.abs(dy * cos - dx * sin) < reach;
}
