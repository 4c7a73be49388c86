// Where routers are drawn at one zoom. Each stands at its own position if it has room there.
import type { Network } from '../../src-main/graph/network.ts';
import { typicalSpacing } from './geometry.ts';
import { LabelSpace } from './label-space.ts';
import { linkBends, middle } from './placement.ts';
import { handleSize, type PlacedSite, type Site } from './sites.ts';
import { spread, type Disc } from './spread.ts';
import type { Point } from './types.ts';

/** The least distance between two routers, unless the network has too many for that. */
const GAP_PX = 38;
/** The smallest dots do not touch at this distance. */
const MIN_GAP_PX = 8;
/** The part of the mean distance between routers that a crowd is spread to. */
const CROWD_GAP = 0.52;
const MIN_EXTENT_PX = 130;
/** In gaps: the room of a mark that is larger than a router's, and the step round an open site. */
const LARGE_MARK = 1.45;
const RING_STEP = 1.8;
const HANDLE_RISE_PX = 30;
const STEPS_TO_DOUBLE = 4;

export interface Arrangement {
  /** By router, in model units. Those of a folded site share its position. */
  points: Point[];
  /** See `linkBends`. */
  bends: Float64Array;
  sites: PlacedSite[];
  /** See `typicalSpacing`. */
  spacing: number;
}

interface Body extends Disc {
  routers: readonly number[];
  /** For an open site whose routers stand round a circle. */
  ring?: number;
}

/** An arrangement serves for all the zooms that have the same step. */
export function zoomStep(zoom: number): number {
  return 2 ** (Math.floor(Math.log2(zoom) * STEPS_TO_DOUBLE) / STEPS_TO_DOUBLE);
}

function gapFor(homes: readonly Point[], marks: number, zoom: number): number {
  const range = (axis: 'x' | 'y'): number =>
    Math.max(...homes.map((home) => home[axis])) - Math.min(...homes.map((home) => home[axis]));
  const [width, height] = [range('x'), range('y')];
  const long = Math.max(width, height, MIN_EXTENT_PX / zoom);
  const area = long * Math.max(Math.min(width, height), long / 2);
  const gapPx = CROWD_GAP * Math.sqrt(area / marks) * zoom;
  return Math.max(MIN_GAP_PX, Math.min(GAP_PX, gapPx)) / zoom;
}

/** Puts each router on the side of the circle that its links to other places leave from. */
function placeOnRing(network: Network, body: Body, radius: number, points: Point[]): void {
  const inside = new Set(body.routers);
  const bearings = body.routers
    .map((node) => {
      const pull = { x: 0, y: 0 };
      for (const dir of network.dirsFrom(node)) {
        if (inside.has(network.head[dir])) continue;
        const { x, y } = points[network.head[dir]];
        const distance = Math.hypot(x - body.x, y - body.y) || 1;
        pull.x += (x - body.x) / distance;
        pull.y += (y - body.y) / distance;
      }
      return { node, angle: Math.atan2(pull.y, pull.x) };
    })
    .sort((a, b) => a.angle - b.angle);
  const step = (2 * Math.PI) / bearings.length;
  const miss = (start: number): number =>
    bearings.reduce((sum, { angle }, place) => sum - Math.cos(start + place * step - angle), 0);
  // Eighths of a turn look deliberate.
  const start = Array.from({ length: 8 }, (_, eighth) => (eighth * Math.PI) / 4).reduce(
    (best, each) => (miss(each) < miss(best) - 1e-9 ? each : best),
  );
  bearings.forEach(({ node }, place) => {
    const angle = start + place * step;
    points[node] = { x: body.x + radius * Math.cos(angle), y: body.y + radius * Math.sin(angle) };
  });
}

/** Above an open site's routers if there is room, or else under them. All is in pixels. */
function placeHandle(
  space: LabelSpace,
  site: Site,
  routers: readonly Point[],
  rise: number,
): Point {
  const size = handleSize(site);
  const places = [-1, 1].flatMap((side) => {
    const edge = side * Math.max(...routers.map(({ y }) => side * y));
    const { x } = middle(routers.filter(({ y }) => Math.abs(y - edge) < rise / 3));
    return [0, -0.3, 0.3].map((shift) => ({
      x: x + shift * size.width,
      y: edge + side * rise,
      ...size,
    }));
  });
  return space.claim(places, true) ?? places[0];
}

/** `homes` are the routers' own positions, and `open` names the sites that are not folded. */
export function arrange(
  network: Network,
  homes: readonly Point[],
  sites: readonly Site[],
  open: ReadonlySet<string>,
  zoom: number,
): Arrangement {
  const folded = sites.filter(({ name }) => !open.has(name));
  const placeOf = [...homes.keys()];
  for (const { routers } of folded) for (const node of routers) placeOf[node] = routers[0];
  const places = [...new Set(placeOf)];
  const gap = gapFor(homes, places.length, zoom);

  const bodies: Body[] = [];
  for (const { name, routers } of sites) {
    const own = routers.map((node) => homes[node]);
    const step = RING_STEP * gap;
    if (!open.has(name)) bodies.push({ ...middle(own), routers, radius: (LARGE_MARK * gap) / 2 });
    else if (typicalSpacing(own) < 0.8 * step) {
      const ring = step / 2 / Math.sin(Math.PI / routers.length);
      bodies.push({ ...middle(own), routers, ring, radius: ring + 0.9 * gap });
    }
  }
  const housed = new Set(bodies.flatMap(({ routers }) => routers));
  homes.forEach((home, node) => {
    const size = network.scenario.nodes[node].role ? LARGE_MARK : 1;
    if (!housed.has(node)) bodies.push({ ...home, routers: [node], radius: (size * gap) / 2 });
  });
  spread(bodies);

  const points = [...homes];
  for (const { x, y, routers } of bodies) for (const node of routers) points[node] = { x, y };
  for (const body of bodies) if (body.ring) placeOnRing(network, body, body.ring, points);
  const space = new LabelSpace();
  const inPixels = ({ x, y }: Point): Point => ({ x: x * zoom, y: y * zoom });
  if (folded.length < sites.length) {
    for (const node of places) space.take({ ...inPixels(points[node]), width: 16, height: 16 });
  }
  const risePx = HANDLE_RISE_PX * Math.max(0.6, (gap * zoom) / GAP_PX);
  const handleOf = (site: Site): Point => {
    const own = site.routers.map((node) => inPixels(points[node]));
    const { x, y } = placeHandle(space, site, own, risePx);
    return { x: x / zoom, y: y / zoom };
  };
  return {
    points,
    bends: linkBends(network, points, placeOf),
    sites: sites.map((site) => (open.has(site.name) ? { ...site, handle: handleOf(site) } : site)),
    spacing: typicalSpacing(places.map((node) => points[node])),
  };
}
