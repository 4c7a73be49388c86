// Between a scenario's positions and the plane on which the map is laid out.
import type { ScenarioNode } from '../../src-main/model/scenario.ts';
import type { Placement, Point } from './types.ts';

/** Every network is scaled to about this size, as Cytoscape rounds to whole units in places. */
export const MODEL_EXTENT = 3200;
/** Model units to one of `x` and `y`, for drawings of an ordinary size. */
export const PLANE_SCALE = 4;

const RADIANS = Math.PI / 180;
const HIGHEST_LATITUDE = 85;

export type Projection =
  | { kind: 'plane'; scale: number }
  | { kind: 'globe'; scale: number; centreLon: number; centreY: number };

/** Mercator's northing, in degrees and pointing down. */
export function mercatorY(lat: number): number {
  const bounded = Math.max(-HIGHEST_LATITUDE, Math.min(HIGHEST_LATITUDE, lat));
  return -Math.asinh(Math.tan(bounded * RADIANS)) / RADIANS;
}

export function wrapDegrees(degrees: number): number {
  return degrees - 360 * Math.round(degrees / 360);
}

function spread(values: number[]): number {
  return values.length === 0 ? 0 : Math.max(...values) - Math.min(...values);
}

/** Cuts the globe in the widest gap between sites, so that a Pacific network stays in one piece. */
function longitudeSpan(lons: number[]): { centreLon: number; span: number } {
  const sorted = lons.toSorted((a, b) => a - b);
  let west = sorted[0];
  let span = sorted[sorted.length - 1] - west;
  for (let index = 1; index < sorted.length; index++) {
    const across = 360 - (sorted[index] - sorted[index - 1]);
    if (across < span) [west, span] = [sorted[index], across];
  }
  return { centreLon: wrapDegrees(west + span / 2), span };
}

export function chooseProjection(nodes: readonly ScenarioNode[]): Projection {
  const sites = nodes.flatMap(({ lat, lon }) =>
    lat === undefined || lon === undefined ? [] : { lon, y: mercatorY(lat) },
  );
  const drawn = nodes.flatMap(({ x, y }) => (x === undefined || y === undefined ? [] : { x, y }));
  if (sites.length > 0 && sites.length >= drawn.length) {
    const { centreLon, span } = longitudeSpan(sites.map((site) => site.lon));
    const ys = sites.map((site) => site.y);
    const scale = MODEL_EXTENT / (Math.max(span, spread(ys)) || 10);
    return { kind: 'globe', scale, centreLon, centreY: Math.min(...ys) + spread(ys) / 2 };
  }
  const extent = Math.max(spread(drawn.map(({ x }) => x)), spread(drawn.map(({ y }) => y)));
  const ordinary = extent === 0 || (extent >= 200 && extent <= 4000);
  return { kind: 'plane', scale: ordinary ? PLANE_SCALE : (MODEL_EXTENT * 0.6) / extent };
}

export function toModel(
  projection: Projection,
  { x, y, lat, lon }: Omit<ScenarioNode, 'id'>,
): Point | undefined {
  const { scale } = projection;
  if (projection.kind === 'plane') {
    return x === undefined || y === undefined ? undefined : { x: x * scale, y: y * scale };
  }
  if (lat === undefined || lon === undefined) return undefined;
  return {
    x: wrapDegrees(lon - projection.centreLon) * scale,
    y: (mercatorY(lat) - projection.centreY) * scale,
  };
}

/** Rounded to what a pointer can tell apart, so that saved files stay readable. */
export function toPlacement(projection: Projection, { x, y }: Point): Placement {
  const { scale } = projection;
  const decimals = Math.min(12, Math.max(0, Math.ceil(Math.log10(scale / PLANE_SCALE))));
  const round = (value: number): number => Number(value.toFixed(decimals)) + 0;
  if (projection.kind === 'plane') return { x: round(x / scale), y: round(y / scale) };
  const northing = -(y / scale + projection.centreY) * RADIANS;
  return {
    lat: round(Math.atan(Math.sinh(northing)) / RADIANS),
    lon: round(wrapDegrees(x / scale + projection.centreLon)),
  };
}
