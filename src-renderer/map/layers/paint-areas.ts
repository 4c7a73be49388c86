// An area is a tinted band along its links, with its name on it.
import type { Geometry } from '../geometry.ts';
import { PILL_HEIGHT_PX, type Lettering } from '../lettering.ts';
import { middle } from '../placement.ts';
import { layerInk, type Palette, type Scene } from '../scene.ts';
import type { Point } from '../types.ts';

const TINT = 0.17;
/** From a band's middle line, the nearest first. */
const SHIFTS_PX = [-17, 17, 0, -32, 32, -46, 46];
const MAX_PLACES_TRIED = 40;

/** The backbone is the narrower, so that both show where it runs through another area. */
function bandPx(place: number, { detail }: Geometry): number {
  return (place === 0 ? 30 : 42) * Math.max(0.35, detail);
}

export function paintAreas(
  context: CanvasRenderingContext2D,
  geometry: Geometry,
  { layers }: Scene,
  palette: Palette,
): void {
  context.globalAlpha = TINT;
  context.lineJoin = context.lineCap = 'round';
  layers?.areas?.forEach(({ routers, dirs }, place) => {
    // One stroke tints each pixel once, however many links cross there.
    context.beginPath();
    for (const dir of dirs) geometry.trace(context, dir, 0, 0.5);
    for (const { x, y } of routers.map((node) => geometry.routers[node])) {
      context.moveTo(x, y);
      context.lineTo(x + 0.01, y);
    }
    context.strokeStyle = layerInk(palette, place);
    context.lineWidth = bandPx(place, geometry);
    context.stroke();
  });
  context.globalAlpha = 1;
  context.lineCap = 'butt';
}

export function labelAreas(pen: Lettering, geometry: Geometry, { layers }: Scene): void {
  pen.setFont(650, 10.5);
  layers?.areas?.forEach(({ name, routers, dirs }, place) => {
    const points = routers.map((node) => geometry.routers[node]);
    const centre = middle(points);
    const distance = ({ x, y }: Point): number => Math.hypot(x - centre.x, y - centre.y);
    const size = { width: pen.width(name) + 14, height: PILL_HEIGHT_PX };
    const boxes = [...dirs.map((dir) => geometry.along(dir, 0.5)), ...points]
      .filter((point) => geometry.inView(point))
      .sort((a, b) => distance(a) - distance(b))
      .slice(0, MAX_PLACES_TRIED)
      .map((point) => ({ ...point, ...size }));
    const box = pen.space.claim(
      SHIFTS_PX.flatMap((shift) => boxes.map((each) => ({ ...each, y: each.y + shift }))),
    );
    if (box) pen.pill(box, name, layerInk(pen.palette, place), 'outline');
  });
}
