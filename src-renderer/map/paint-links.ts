// Links, as on a network weather map: each half leaves its router and points at the middle.
import { bothDirs, forwardDir, linkOf, type Dir } from '../../src-main/graph/direction.ts';
import type { Geometry } from './geometry.ts';
import { LOAD_BANDS, loadBand } from './load-scale.ts';
import type { Palette, Scene } from './scene.ts';
import { linkStatus } from './status.ts';
import type { MapPaths } from './types.ts';

type Context = CanvasRenderingContext2D;

const FADED = 0.25;
/** Below this detail, an arrowhead would be too small to see. */
const MIN_DETAIL_FOR_ARROWS = 0.5;

function stroke(context: Context, geometry: Geometry, dir: Dir, from: number, to: number): void {
  context.beginPath();
  geometry.trace(context, dir, from, to);
  context.stroke();
}

/** A line along a direction that ends in an arrowhead, `short` pixels before the share `end`. */
export function arrow(
  context: Context,
  geometry: Geometry,
  dir: Dir,
  end: number,
  short: number,
): void {
  if (geometry.isFolded(linkOf(dir))) return;
  const width = context.lineWidth;
  const length = geometry.length(dir);
  const tipAt = end - short / length;
  const baseAt = Math.max(tipAt / 2, tipAt - (width * 1.1 + 3) / length);
  stroke(context, geometry, dir, 0, baseAt + 0.5 / length);
  const [base, tip] = [geometry.along(dir, baseAt), geometry.along(dir, tipAt)];
  const wing = (width * 0.75 + 1.5) / (Math.hypot(tip.x - base.x, tip.y - base.y) || 1);
  const [dx, dy] = [(tip.x - base.x) * wing, (tip.y - base.y) * wing];
  context.beginPath();
  context.moveTo(tip.x, tip.y);
  context.lineTo(base.x - dy, base.y + dx);
  context.lineTo(base.x + dy, base.y - dx);
  context.fill();
}

export function pen(context: Context, colour: string, width: number, dashes: number[] = []): void {
  context.strokeStyle = context.fillStyle = colour;
  context.lineWidth = width;
  context.setLineDash(dashes);
}

/** In a crowd, quiet links thin to a hairline, so that the busy ones stand out. */
export function bandWidth(band: number, detail: number): number {
  return Math.max(1, LOAD_BANDS[band].widthPx * detail ** (band > 3 ? 1 : 1.5));
}

function paintPaths(context: Context, geometry: Geometry, paths: MapPaths, colour: string): void {
  for (const [dir, share] of paths.shares) {
    pen(context, colour, (1.5 + 4 * Math.min(1, share)) * Math.max(0.5, geometry.detail));
    arrow(context, geometry, dir, 1, geometry.radiusOf(geometry.network.head[dir]) + 2);
  }
}

export function paintLinks(
  context: Context,
  geometry: Geometry,
  scene: Scene,
  palette: Palette,
  hovered: number | undefined,
): void {
  const { network, condition, utilization, paths } = scene;
  const { detail } = geometry;

  pen(context, palette.accent, 8 + 10 * detail);
  context.globalAlpha = 0.13;
  if (hovered !== undefined) stroke(context, geometry, 2 * hovered, 0, 1);
  context.globalAlpha = 0.26;
  for (const link of scene.selectedLinks) stroke(context, geometry, forwardDir(link), 0, 1);

  const bands = LOAD_BANDS.map((): number[] => []);
  const down: [link: number, failed: boolean][] = [];
  context.globalAlpha = paths || scene.layers?.exits ? FADED : 1;
  pen(context, palette.link, Math.max(1, 2.5 * detail));
  for (let link = 0; link < network.linkCount; link++) {
    if (!geometry.linkInView(link)) continue;
    if (condition.downCauses[link]) {
      down.push([link, linkStatus(network, condition, link).kind === 'failed']);
    } else if (utilization) {
      for (const dir of bothDirs(link)) bands[loadBand(utilization[dir])].push(dir);
    } else stroke(context, geometry, forwardDir(link), 0, 1);
  }
  bands.forEach((dirs, band) => {
    pen(context, palette.loads[band], bandWidth(band, detail));
    for (const dir of dirs) {
      if (detail < MIN_DETAIL_FOR_ARROWS) stroke(context, geometry, dir, 0, 0.5);
      else arrow(context, geometry, dir, 0.5, 0.5);
    }
  });

  context.globalAlpha = 1;
  for (const [link, failed] of down) {
    if (failed) pen(context, palette.bad, 1.2 + detail, [7, 5]);
    else pen(context, palette.link, 1 + detail, [2, 4]);
    stroke(context, geometry, forwardDir(link), 0, 1);
  }
  if (paths) paintPaths(context, geometry, paths, palette.path);
  context.setLineDash([]);
}
