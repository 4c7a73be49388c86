// The coastline behind a geographic network: Natural Earth's, from the world-atlas package.
import { feature } from 'topojson-client';
import type { Viewport } from './geometry.ts';
import { mercatorY, wrapDegrees, type Projection } from './projection.ts';
import type { Palette } from './scene.ts';

/** A closed outline, as longitudes that never jump and Mercator northings. */
export interface Ring {
  xs: number[];
  ys: number[];
  box: [west: number, top: number, east: number, bottom: number];
}

const ANTARCTIC_LATITUDE = -60;
const FINEST_STEP_PX = 2.5;
/** The outline is good to a few kilometres, so it would mislead at the scale of a city. */
const MOST_PIXELS_A_DEGREE = 600;

function toRing(coordinates: number[][]): Ring {
  let lon = coordinates[0][0];
  const xs = coordinates.map(([next]) => (lon += wrapDegrees(next - lon)));
  const ys = coordinates.map(([, lat]) => mercatorY(lat));
  return { xs, ys, box: [Math.min(...xs), Math.min(...ys), Math.max(...xs), Math.max(...ys)] };
}

let loading: Promise<Ring[]> | undefined;

export function loadLand(): Promise<Ring[]> {
  return (loading ??= import('world-atlas/land-50m.json?raw').then(({ default: text }) => {
    const world = JSON.parse(text);
    const land: GeoJSON.Feature = feature(world, world.objects.land.geometries[0]);
    return (land.geometry as GeoJSON.MultiPolygon).coordinates
      .flat()
      .filter((ring) => ring[0][1] > ANTARCTIC_LATITUDE)
      .map(toRing);
  }));
}

export function paintLand(
  context: CanvasRenderingContext2D,
  rings: readonly Ring[],
  projection: Projection,
  { zoom, pan, width, height }: Viewport,
  palette: Palette,
): void {
  const scale = projection.scale * zoom;
  const outlined = projection.kind === 'globe' && scale <= MOST_PIXELS_A_DEGREE;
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
        [lastX, lastY] = [x, y];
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
