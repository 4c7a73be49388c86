// The map as a picture, with nothing that moves.
import { arrange } from './arrangement.ts';
import type { Ring } from './coastline.ts';
import { fittedView } from './camera.ts';
import { detailAt, Geometry } from './geometry.ts';
import { neighboursOf } from './layers/neighbours.ts';
import { paintGround } from './paint-ground.ts';
import { LabelPainter } from './paint-labels.ts';
import { loadLand, paintLand } from './paint-land.ts';
import { placeRouters } from './placement.ts';
import { chooseProjection, type Projection } from './projection.ts';
import type { Palette, Scene } from './scene.ts';
import { foldableSites } from './sites.ts';

export function paintStill(
  context: CanvasRenderingContext2D,
  geometry: Geometry,
  scene: Scene,
  palette: Palette,
  projection: Projection,
  coasts: readonly Ring[],
): void {
  paintLand(context, coasts, projection, geometry.view, palette);
  paintGround(context, geometry, scene, palette);
  // Cytoscape's own export goes through an image that loads later, so the routers are drawn here.
  context.fillStyle = palette.surface;
  context.strokeStyle = palette.router;
  context.lineWidth = geometry.radius * 0.38;
  for (const node of geometry.places) {
    const { x, y } = geometry.routers[node];
    context.beginPath();
    context.arc(x, y, geometry.radius * 0.81, 0, 2 * Math.PI);
    context.fill();
    context.stroke();
  }
  new LabelPainter(context, geometry, scene, palette).paint();
}

/** A whole network that need not be on screen, fitted to a size, with its sites folded. */
export async function paintFitted(
  context: CanvasRenderingContext2D,
  scene: Scene,
  palette: Palette,
  { width, height }: { width: number; height: number },
): Promise<void> {
  const { network } = scene;
  const projection = chooseProjection(network.scenario.nodes);
  const homes = placeRouters(network, projection);
  const { zoom } = fittedView(homes, width, height);
  const { points, bends, sites, spacing } = arrange(
    network,
    homes,
    foldableSites(network),
    new Set(),
    zoom,
  );
  const view = fittedView(points, width, height);
  const detail = detailAt(spacing, view.zoom);
  const neighbours = neighboursOf(network, scene.condition);
  const clouds = new Set(neighbours.keys());
  const geometry = new Geometry(network, points, bends, view, detail, sites, clouds);
  const coasts = projection.kind === 'globe' ? await loadLand() : [];
  paintStill(context, geometry, { ...scene, layers: { neighbours } }, palette, projection, coasts);
}

export async function pngOf(picture?: HTMLCanvasElement): Promise<Uint8Array<ArrayBuffer>> {
  const blob = await new Promise<Blob | null>((done) =>
    picture ? picture.toBlob(done) : done(null),
  );
  if (!blob) throw new Error('The map could not be turned into a picture.');
  return new Uint8Array(await blob.arrayBuffer());
}
