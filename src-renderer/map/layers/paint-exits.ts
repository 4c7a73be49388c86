// Each exit has a letter and a colour. Routers wear those of the exits that they use.
import { formatRate } from '../../../src-main/model/units.ts';
import type { Geometry } from '../geometry.ts';
import { placesAround } from '../label-space.ts';
import { PILL_HEIGHT_PX, type Lettering } from '../lettering.ts';
import { arrow, pen as setPen } from '../paint-links.ts';
import { layerInk, type Palette, type Scene } from '../scene.ts';
import { exitLetter } from './layers.ts';

/** In a crowd there is room for the colours alone. */
const MIN_DETAIL_FOR_LETTERS = 0.5;

/** The links that lead toward an exit take its colour, and the exit itself is the widest. */
export function paintExits(
  context: CanvasRenderingContext2D,
  geometry: Geometry,
  { layers, paths }: Scene,
  palette: Palette,
): void {
  if (!layers?.exits || paths) return;
  const { exits, hops } = layers.exits;
  const draw = (dir: number, place: number, widthPx: number): void => {
    setPen(context, layerInk(palette, place), widthPx * Math.max(0.5, geometry.detail));
    arrow(context, geometry, dir, 1, geometry.radiusOf(geometry.network.head[dir]) + 3);
  };
  for (const { dir, exit } of hops) draw(dir, exit, 2.4);
  for (const { dir, number } of exits) if (dir !== undefined) draw(dir, number, 6);
}

/** A router that uses one exit takes its colour, and bears its letter if that fits. */
function paintDisc(pen: Lettering, geometry: Geometry, node: number, exit: number): void {
  const { context, palette } = pen;
  const { x, y } = geometry.routers[node];
  const radius = geometry.radius + 1.5;
  context.fillStyle = layerInk(palette, exit);
  context.beginPath();
  context.arc(x, y, radius, 0, 2 * Math.PI);
  context.fill();
  if (geometry.detail < MIN_DETAIL_FOR_LETTERS) return;
  pen.setFont(700, Math.round(1.15 * radius));
  context.fillStyle = palette.onTone;
  context.fillText(exitLetter(exit), x, y + 0.5, 1.6 * radius);
}

export function labelExits(pen: Lettering, geometry: Geometry, { layers }: Scene): void {
  if (!layers?.exits) return;
  const { exits, byRouter, stranded } = layers.exits;
  const { context, palette } = pen;
  const height = PILL_HEIGHT_PX;
  exits.forEach(({ node, dir, bps, number: place }) => {
    const text = `Exit ${exitLetter(place)}${bps > 0 ? ` · ${formatRate(bps)}` : ''}`;
    const width = pen.width(text) + 14;
    const onLink = dir === undefined ? [] : [0.5, 0.4, 0.6].map((t) => geometry.along(dir, t));
    const beside = onLink.slice(0, 1).flatMap(({ x, y }) => [
      { x: x + width / 2 + 8, y },
      { x: x - width / 2 - 8, y },
      { x, y: y - 20 },
      { x, y: y + 20 },
    ]);
    const roomy = dir !== undefined && geometry.length(dir) > width + 50;
    const points = roomy ? [...onLink, ...beside] : beside;
    const boxes = points.map((point) => ({ ...point, width, height }));
    const box = pen.space.claim([...boxes, ...placesAround(geometry, node, width, height)], true);
    if (box) pen.pill(box, text, layerInk(palette, place), 'solid');
  });

  const lost = new Set(stranded.map((node) => geometry.placeOf(node)));
  for (const node of geometry.places) {
    const routers = geometry.foldedIn[node]?.routers ?? [node];
    const used = [...new Set(routers.flatMap((each) => byRouter[each]))].sort((a, b) => a - b);
    const { x, y } = geometry.routers[node];
    if (used.length === 1 && !geometry.foldedIn[node]) {
      paintDisc(pen, geometry, node, used[0]);
      continue;
    }
    pen.setFont(600, 10.5);
    const turn = (2 * Math.PI) / used.length;
    context.lineWidth = Math.max(2, 3 * geometry.detail);
    used.forEach((place, slice) => {
      context.strokeStyle = layerInk(palette, place);
      context.beginPath();
      context.arc(x, y, geometry.radiusOf(node) + 2.5, slice * turn, (slice + 1) * turn);
      context.stroke();
    });
    const words = [used.map(exitLetter).join(' '), lost.has(node) && 'No exit'].filter(Boolean);
    if (words.length === 0 || geometry.detail < MIN_DETAIL_FOR_LETTERS) continue;
    const text = words.join(' · ');
    const box = pen.space.claim(placesAround(geometry, node, pen.width(text) + 10, 15).reverse());
    const ink = used.length === 1 ? layerInk(palette, used[0]) : palette.text;
    if (box) pen.pill(box, text, lost.has(node) ? palette.bad : ink, 'outline');
  }
}
