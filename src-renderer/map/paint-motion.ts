// What moves: beads of traffic, control messages, and a link that is being drawn.
import { linkOf, type Dir } from '../../src-main/graph/direction.ts';
import type { Geometry } from './geometry.ts';
import { loadBand } from './load-scale.ts';
import { bandWidth } from './paint-links.ts';
import type { Palette, Scene } from './scene.ts';
import type { MapMessage, Point } from './types.ts';

type Context = CanvasRenderingContext2D;

const BEAD_PX_A_SECOND = 26;
const NARROWEST_BEADED_PX = 2;
const MAX_BEADS = 1200;

function disc(context: Context, { x, y }: Point, radius: number): void {
  context.beginPath();
  context.arc(x, y, radius, 0, 2 * Math.PI);
  context.fill();
}

/** Beads run the way the traffic does, closer together where there is more of it. */
export function paintFlow(
  context: Context,
  geometry: Geometry,
  { network, condition, utilization, paths }: Scene,
  palette: Palette,
  seconds: number,
): void {
  let beads = 0;
  const thread = (dir: Dir, end: number, gap: number, radius: number): void => {
    if (geometry.isFolded(linkOf(dir))) return;
    const length = geometry.length(dir);
    const last = length * end - 6 * radius;
    const first = geometry.radius + ((seconds * BEAD_PX_A_SECOND) % gap);
    for (let at = first; at < last && beads < MAX_BEADS; at += gap) {
      const point = geometry.along(dir, at / length);
      const { width, height } = geometry.view;
      if (point.x < 0 || point.y < 0 || point.x > width || point.y > height) continue;
      disc(context, point, radius);
      beads++;
    }
  };
  context.fillStyle = palette.land;
  context.globalAlpha = 0.85;
  if (paths) {
    for (const [dir, share] of paths.shares) thread(dir, 0.94, 18, 0.6 + 0.8 * Math.min(1, share));
  } else if (utilization) {
    for (let dir = 0; dir < network.dirCount; dir++) {
      const band = loadBand(utilization[dir]);
      const width = bandWidth(band, geometry.detail);
      if (band === 0 || width < NARROWEST_BEADED_PX || condition.downCauses[linkOf(dir)]) continue;
      if (geometry.linkInView(linkOf(dir))) thread(dir, 0.5, 30 - 3.4 * band, width * 0.22);
    }
  }
  context.globalAlpha = 1;
}

export function paintMessages(
  context: Context,
  geometry: Geometry,
  messages: readonly MapMessage[],
  palette: Palette,
): void {
  context.fillStyle = palette.message;
  context.strokeStyle = palette.surface;
  context.lineWidth = 1.5;
  for (const { dir, progress, routine } of messages) {
    if (dir >= geometry.network.dirCount || geometry.isFolded(linkOf(dir))) continue;
    const { x, y } = geometry.along(dir, progress);
    const size = (routine ? 4.5 : 7.5) * Math.max(0.55, geometry.detail);
    context.beginPath();
    context.moveTo(x - size, y);
    context.lineTo(x, y - size);
    context.lineTo(x + size, y);
    context.lineTo(x, y + size);
    context.closePath();
    context.fill();
    context.stroke();
  }
}

export function paintDraftLink(context: Context, from: Point, to: Point, palette: Palette): void {
  context.strokeStyle = context.fillStyle = palette.accent;
  context.lineWidth = 2;
  context.setLineDash([6, 4]);
  context.beginPath();
  context.moveTo(from.x, from.y);
  context.lineTo(to.x, to.y);
  context.stroke();
  context.setLineDash([]);
  disc(context, to, 3.5);
}
