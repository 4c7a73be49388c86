// Moves discs apart until none overlaps another, and leaves alone those that have room.
import type { Point } from './types.ts';

export interface Disc extends Point {
  radius: number;
}

export const GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));
const MAX_ROUNDS = 60;
/** Discs are parted by a little more than they overlap, which settles a crowd in fewer rounds. */
const OVERSHOOT = 1.5;
const TOLERANCE = 0.98;
/** In radii: with this, the discs on a spiral just about touch. */
const SPIRAL_PITCH = 1.25;
const ROWS = 2 ** 20;

/** Pushing parts a heap only slowly, so each of its discs starts on a sunflower's spiral. */
function unstack(discs: readonly Disc[], cell: number): void {
  const heaps = Map.groupBy(
    discs,
    ({ x, y }) => Math.round(x / cell) * ROWS + Math.round(y / cell),
  );
  for (const heap of heaps.values()) {
    const [{ x, y }] = heap;
    const coincide = heap.some((disc, place) => place > 0 && disc.x === x && disc.y === y);
    if (heap.length < 4 && !coincide) continue;
    heap.forEach((disc, place) => {
      const reach = SPIRAL_PITCH * disc.radius * Math.sqrt(place);
      disc.x += reach * Math.cos(place * GOLDEN_ANGLE);
      disc.y += reach * Math.sin(place * GOLDEN_ANGLE);
    });
  }
}

/** The smaller of the two gives way more. False if they were apart already. */
function push(a: Disc, b: Disc): boolean {
  const wanted = a.radius + b.radius;
  const [dx, dy] = [b.x - a.x, b.y - a.y];
  if (dx * dx + dy * dy >= (wanted * TOLERANCE) ** 2) return false;
  const distance = Math.hypot(dx, dy);
  const [cos, sin] = distance > 0 ? [dx / distance, dy / distance] : [1, 0];
  const step = Math.min(OVERSHOOT * (wanted - distance), 1.05 * wanted - distance) / wanted;
  a.x -= cos * step * b.radius;
  a.y -= sin * step * b.radius;
  b.x += cos * step * a.radius;
  b.y += sin * step * a.radius;
  return true;
}

/** Changes the discs' positions. */
export function spread(discs: readonly Disc[]): void {
  const least = discs.reduce((radius, disc) => Math.min(radius, disc.radius), Infinity);
  if (discs.length < 2 || !(least > 0)) return;
  unstack(discs, 2 * least);
  // From left to right, each disc can only touch those that begin before it ends.
  const order = [...discs];
  for (let round = 0, moved = true; moved && round < MAX_ROUNDS; round++) {
    moved = false;
    order.sort((a, b) => a.x - a.radius - (b.x - b.radius));
    order.forEach((a, place) => {
      for (let next = place + 1; next < order.length; next++) {
        const b = order[next];
        if (b.x - b.radius > a.x + a.radius) break;
        if (push(a, b)) moved = true;
      }
    });
  }
}
