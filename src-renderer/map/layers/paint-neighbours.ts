import type { Geometry } from '../geometry.ts';
import type { Lettering } from '../lettering.ts';
import type { Scene } from '../scene.ts';

/** In a square of 24 by 24, round whose middle it has a radius of about 11. */
export const CLOUD = 'M6.5 19a5 5 0 0 1-.7-9.95a6.3 6.3 0 0 1 12.1-.55a5.3 5.3 0 0 1-.4 10.5z';
const CLOUD_RADIUS = 10.5;

/** A neighbouring network is a cloud, as on any diagram. */
export function paintNeighbours(pen: Lettering, geometry: Geometry, scene: Scene): void {
  const { context, palette } = pen;
  for (const node of scene.layers?.neighbours?.keys() ?? []) {
    if (geometry.foldedIn[node]) continue;
    const { x, y } = geometry.routers[node];
    const scale = geometry.radiusOf(node) / CLOUD_RADIUS;
    const cloud = new Path2D(CLOUD);
    const drained = scene.condition.nodeDrained[node];
    context.save();
    context.transform(scale, 0, 0, scale, x - 12 * scale, y - 12 * scale);
    context.fillStyle = scene.selectedNodes.has(node) ? palette.accent : palette.surface;
    context.strokeStyle = drained ? palette.accent : palette.router;
    context.lineWidth = 1.5;
    context.setLineDash(drained ? [1.5, 1.5] : []);
    context.fill(cloud);
    context.stroke(cloud);
    context.restore();
  }
}
