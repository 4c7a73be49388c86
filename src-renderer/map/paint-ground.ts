// All that lies under the routers, from the bottom up.
import type { Geometry } from './geometry.ts';
import { paintAreas } from './layers/paint-areas.ts';
import { paintExits } from './layers/paint-exits.ts';
import { paintSessions } from './layers/paint-sessions.ts';
import { paintLinks } from './paint-links.ts';
import { paintSiteGrounds } from './paint-sites.ts';
import type { Palette, Scene } from './scene.ts';

export function paintGround(
  context: CanvasRenderingContext2D,
  geometry: Geometry,
  scene: Scene,
  palette: Palette,
  hoveredLink?: number,
): void {
  paintSiteGrounds(context, geometry, palette);
  paintAreas(context, geometry, scene, palette);
  paintLinks(context, geometry, scene, palette, hoveredLink);
  paintExits(context, geometry, scene, palette);
  paintSessions(context, geometry, scene, palette);
}
