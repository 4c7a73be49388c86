// The coastline behind a geographic network: Natural Earth's, from the world-atlas package.
import coastlineUrl from 'world-atlas/land-50m.json?rings';
import { unpackRings, type Ring } from './coastline.ts';
import type { Viewport } from './geometry.ts';
import type { Projection } from './projection.ts';
import type { Palette } from './scene.ts';

const FINEST_STEP_PX = 2.5;
/** The outline is good to a few kilometres, so it would mislead at the scale of a city. */
const MAX_PIXELS_A_DEGREE = 600;

let loading: Promise<Ring[]> | undefined;

export function loadLand(): Promise<Ring[]> {
  return (loading ??= fetch(coastlineUrl)
    .then((response) => response.arrayBuffer())
    .then((bytes) => unpackRings(new Float32Array(bytes))));
}

export function paintLand(
  context: CanvasRenderingContext2D,
  rings: readonly Ring[],
  projection: Projection,
  { zoom, pan, width, height }: Viewport,
  palette: Palette,
): void {
  const scale = projection.scale * zoom;
  const outlined = projection.kind === 'globe' && scale <= MAX_PIXELS_A_DEGREE;
  context.fillStyle = outlined && rings.length > 0 ? palette.sea : palette.land;
  context.fillRect(0, 0, width, height);
  if (!outlined) return;

  const top = pan.y - projection.centreY * scale;
  context.beginPath();
  for (const turn of [-360, 0, 360]) {
    const left = pan.x + (turn - projection.centreLon) * scale;
    for (const { xs, ys, box } of rings) {
      if (box[2] * scale + left < 0 || box[0] * scale + left > width) continue;
      if (box[3] * scale + top < 0 || box[1] * scale + top > height) continue;
      if ((box[2] - box[0] + box[3] - box[1]) * scale < 4 * FINEST_STEP_PX) continue;
      let [lastX, lastY] = [Infinity, Infinity];
      for (let index = 0; index < xs.length; index++) {
        // What lies outside is pressed against the edges, where it costs next to nothing to fill.
        const x = Math.max(-9, Math.min(width + 9, xs[index] * scale + left));
        const y = Math.max(-9, Math.min(height + 9, ys[index] * scale + top));
        if (Math.abs(x - lastX) + Math.abs(y - lastY) < FINEST_STEP_PX) continue;
        if (index === 0) context.moveTo(x, y);
        else context.lineTo(x, y);
        lastX = x;
        lastY = y;
      }
      context.closePath();
    }
  }
  context.fillStyle = palette.land;
  context.fill('evenodd');
  context.strokeStyle = palette.coast;
  context.lineWidth = 1;
  context.stroke();
}
