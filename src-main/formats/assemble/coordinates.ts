import type { ScenarioNode } from '../../model/scenario.ts';

export interface Point {
  x: number;
  y: number;
}

export type Position = Pick<ScenarioNode, 'x' | 'y' | 'lat' | 'lon'>;

/** For formats whose x and y are longitude and latitude in some files and pixels in others. */
export function planeOrGlobe(
  points: readonly (Point | undefined)[],
  mayBeGlobe: boolean,
): Position[] {
  const onGlobe =
    mayBeGlobe &&
    points.every((point) => !point || (Math.abs(point.x) <= 180 && Math.abs(point.y) <= 90));
  return points.map((point) => (point && onGlobe ? { lon: point.x, lat: point.y } : { ...point }));
}
