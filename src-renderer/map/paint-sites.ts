// A folded site is a square with the number of its routers. An open one is the ground under them.
import type { Geometry } from './geometry.ts';
import { placesAround } from './label-space.ts';
import { PILL_HEIGHT_PX, type Lettering } from './lettering.ts';
import { middle } from './placement.ts';
import { inkOf, type Palette, type Scene } from './scene.ts';
import { handleSize, handleText, siteStatus, type Site } from './sites.ts';

const GROUND_PX = 22;

export function paintSiteGrounds(
  context: CanvasRenderingContext2D,
  geometry: Geometry,
  palette: Palette,
): void {
  const reach = GROUND_PX * Math.max(0.5, geometry.detail);
  context.lineJoin = context.lineCap = 'round';
  for (const { routers, handle } of geometry.sites) {
    if (!handle) continue;
    const points = routers.map((node) => geometry.routers[node]);
    const centre = middle(points);
    const bearing = ({ x, y }: typeof centre): number => Math.atan2(y - centre.y, x - centre.x);
    context.beginPath();
    for (const { x, y } of points.sort((a, b) => bearing(a) - bearing(b))) context.lineTo(x, y);
    context.closePath();
    for (const [colour, rim] of [[palette.border, 1] as const, [palette.site, 0] as const]) {
      context.strokeStyle = context.fillStyle = colour;
      context.lineWidth = 2 * (reach + rim);
      context.stroke();
      context.fill();
    }
  }
  context.lineCap = 'butt';
}

function paintSquare(pen: Lettering, geometry: Geometry, site: Site, ink: string): void {
  const { context, palette } = pen;
  const { x, y } = geometry.routers[site.routers[0]];
  const half = 0.86 * geometry.radiusOf(site.routers[0]);
  context.beginPath();
  context.roundRect(x - half, y - half, 2 * half, 2 * half, half / 2.5);
  context.strokeStyle = palette.land;
  context.lineWidth = 3;
  context.stroke();
  context.fillStyle = ink;
  context.fill();
  if (half < 6) return;
  pen.setFont(650, half < 9 ? 9 : 12);
  context.fillStyle = palette.surface;
  context.fillText(String(site.routers.length), x, y + 0.5);
}

export function paintSiteMarks(pen: Lettering, geometry: Geometry, scene: Scene): void {
  const { palette } = pen;
  for (const site of geometry.sites) {
    if (site.handle) {
      pen.setFont(600, 10.5);
      const text = handleText(site);
      const size = { ...handleSize(site), width: pen.width(text) + 14 };
      const box = { ...geometry.toScreen(site.handle), ...size };
      pen.space.take(box);
      pen.pill(box, text, palette.muted, 'outline');
      continue;
    }
    const status = siteStatus(scene.network, scene.condition, scene.utilization, site);
    const amiss = status.kind !== 'up' && status.kind !== 'off';
    paintSquare(pen, geometry, site, amiss ? inkOf(palette, status) : palette.router);
    if (!amiss) continue;
    pen.setFont(600, 10.5);
    const width = pen.width(status.label) + 12;
    const box = pen.space.claim(placesAround(geometry, site.routers[0], width, PILL_HEIGHT_PX));
    if (box) pen.pill(box, status.label, inkOf(palette, status), 'outline');
  }
}
