// Gives every router a place, all on the globe or all on a plane.
import { layOut, neighboursOf } from '../../graph/layout.ts';
import { patched } from '../../model/patched.ts';
import { nodeName, type ScenarioNode } from '../../model/scenario.ts';
import type { Warn } from '../draft.ts';
import { count, some } from '../wording.ts';
import type { Point } from './coordinates.ts';

/** Successive multiples of this angle never point the same way. */
const GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));

type Ends = readonly { from: string; to: string }[];

/** The routers without half a position or one that is off the globe. */
export function withSoundPositions<T extends ScenarioNode>(nodes: readonly T[], warn: Warn): T[] {
  const faulty: string[] = [];
  const sound = nodes.map((node) => {
    const { lat, lon, x, y } = node;
    const onGlobe = Math.abs(lat ?? NaN) <= 90 && Math.abs(lon ?? NaN) <= 180;
    const onPlane = Math.abs(x ?? NaN) < 1e12 && Math.abs(y ?? NaN) < 1e12;
    if ((!onGlobe && (lat ?? lon) !== undefined) || (!onPlane && (x ?? y) !== undefined)) {
      faulty.push(nodeName(node));
    }
    return {
      ...node,
      ...(!onGlobe && { lat: undefined, lon: undefined }),
      ...(!onPlane && { x: undefined, y: undefined }),
    };
  });
  if (faulty.length > 0) warn(`Ignored the incomplete or impossible position of ${some(faulty)}.`);
  return sound;
}

export function placeRouters(
  nodes: readonly ScenarioNode[],
  links: Ends,
  warn: Warn,
): ScenarioNode[] {
  const pointsOf = (across: 'lon' | 'x', down: 'lat' | 'y'): (Point | undefined)[] =>
    nodes.map(({ [across]: x, [down]: y }) =>
      x === undefined || y === undefined ? undefined : { x, y },
    );
  const known = (points: (Point | undefined)[]): Point[] => points.filter((point) => !!point);
  const [globe, plane] = [pointsOf('lon', 'lat'), pointsOf('x', 'y')];
  const onGlobe = known(globe).length >= Math.max(1, known(plane).length);
  const points = onGlobe ? globe : plane;
  const missing = nodes.filter((_, at) => !points[at]);
  const extent = extentOf(known(points));

  if (extent === 0 && (missing.length > 0 || (!onGlobe && nodes.length > 1))) {
    warn('The file gives no usable positions, so the routers were laid out automatically.');
    return layOut({ nodes, links }).map((point, at) =>
      patched(nodes[at], { ...point, lat: undefined, lon: undefined }),
    );
  }
  if (missing.length > 0) {
    warn(
      `${count(missing.length, 'router')} with no position went near the neighbours: ${some(missing.map(nodeName))}.`,
    );
  }
  const clamp = (value: number, most: number): number => Math.max(-most, Math.min(most, value));
  return fillGaps(points, neighboursOf({ nodes, links }), extent / 15).map(({ x, y }, at) => {
    if (points[at]) return nodes[at];
    return { ...nodes[at], ...(onGlobe ? { lon: clamp(x, 180), lat: clamp(y, 85) } : { x, y }) };
  });
}

function extentOf(points: readonly Point[]): number {
  const span = (values: number[]): number => Math.max(...values) - Math.min(...values);
  return Math.max(0, span(points.map(({ x }) => x)), span(points.map(({ y }) => y)));
}

/** Works outwards from the placed routers, setting each other one a step from its neighbours' middle. */
function fillGaps(
  given: readonly (Point | undefined)[],
  neighbours: number[][],
  step: number,
): Point[] {
  const points = [...given];
  let turns = 0;
  const placeNear = (node: number, others: (Point | undefined)[]): void => {
    const placed = others.filter((point) => !!point);
    const angle = GOLDEN_ANGLE * turns++;
    const beside = (axis: 'x' | 'y', offset: number): number => {
      const middle = placed.reduce((sum, point) => sum + point[axis], 0) / placed.length;
      return Number((middle + step * offset).toPrecision(7));
    };
    points[node] = { x: beside('x', Math.cos(angle)), y: beside('y', Math.sin(angle)) };
  };
  const spread = (queue: number[]): void => {
    for (const node of queue) {
      for (const next of neighbours[node]) {
        if (points[next]) continue;
        placeNear(
          next,
          neighbours[next].map((each) => points[each]),
        );
        queue.push(next);
      }
    }
  };
  spread([...points.keys()].filter((node) => points[node]));
  for (const node of points.keys()) {
    if (points[node]) continue;
    placeNear(node, [...given]);
    spread([node]);
  }
  return points as Point[];
}
