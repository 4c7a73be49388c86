// BGP sessions, as arcs that stand clear of the links.
import type { Geometry } from '../geometry.ts';
import { placesAround, type Box } from '../label-space.ts';
import { PILL_HEIGHT_PX, type Lettering } from '../lettering.ts';
import type { Palette, Scene } from '../scene.ts';
import type { Point } from '../types.ts';
import type { MapSession } from './sessions.ts';

const BULGE = 0.2;
const MIN_BULGE_PX = 26;
const MAX_BULGE_PX = 90;
const FADED = 0.18;
/** With more sessions down than this, words would bury the map, and each has only a cross. */
const MAX_LABELS = 4;
const STYLES = {
  external: { width: 2.6, dashes: [] },
  internal: { width: 1.4, dashes: [7, 4] },
  client: { width: 1.2, dashes: [] },
};

interface Arc extends MapSession {
  /** A quadratic curve. */
  points: [Point, Point, Point];
}

/** Sessions that are alike and join the same two marks share an arc. Those inside a folded site have none. */
function arcsOf(geometry: Geometry, sessions: readonly MapSession[]): Arc[] {
  const drawn = new Map<string, string[]>();
  return sessions.flatMap((session) => {
    const [from, to] = [geometry.placeOf(session.from), geometry.placeOf(session.to)];
    const pair = `${Math.min(from, to)} ${Math.max(from, to)}`;
    const look = `${session.kind} ${session.down} ${session.kind === 'client' && to}`;
    const others = drawn.get(pair) ?? [];
    if (from === to || others.includes(look)) return [];
    drawn.set(pair, [...others, look]);
    const [a, b] = [geometry.routers[from], geometry.routers[to]];
    const length = Math.hypot(b.x - a.x, b.y - a.y) || 1;
    const bulge = Math.min(MAX_BULGE_PX, Math.max(MIN_BULGE_PX, BULGE * length));
    const aside = ((from < to ? 1 : -1) * (bulge + others.length * MIN_BULGE_PX)) / length;
    const control = {
      x: (a.x + b.x) / 2 + (b.y - a.y) * aside,
      y: (a.y + b.y) / 2 - (b.x - a.x) * aside,
    };
    return { ...session, from, to, points: [a, control, b] };
  });
}

function pointOn({ points: [a, control, b] }: Arc, t: number): Point {
  const mix = (axis: 'x' | 'y'): number =>
    (1 - t) ** 2 * a[axis] + 2 * t * (1 - t) * control[axis] + t ** 2 * b[axis];
  return { x: mix('x'), y: mix('y') };
}

function arrowhead(context: CanvasRenderingContext2D, arc: Arc, shortPx: number): void {
  const [, control, end] = arc.points;
  const speed = 2 * Math.hypot(end.x - control.x, end.y - control.y);
  const [tip, base] = [shortPx, shortPx + 9].map((px) => pointOn(arc, 1 - px / speed));
  const [dx, dy] = [(tip.x - base.x) * 0.42, (tip.y - base.y) * 0.42];
  context.beginPath();
  context.moveTo(tip.x, tip.y);
  context.lineTo(base.x - dy, base.y + dx);
  context.lineTo(base.x + dy, base.y - dx);
  context.fill();
}

/** While routers are selected, the sessions of the others fade. */
export function paintSessions(
  context: CanvasRenderingContext2D,
  geometry: Geometry,
  { layers, selectedNodes }: Scene,
  palette: Palette,
): void {
  for (const arc of arcsOf(geometry, layers?.sessions ?? [])) {
    const { from, to, kind, down, points } = arc;
    const chosen = selectedNodes.size === 0 || selectedNodes.has(from) || selectedNodes.has(to);
    context.globalAlpha = chosen || down ? 1 : FADED;
    context.strokeStyle = context.fillStyle = down ? palette.bad : palette.session;
    context.lineWidth = Math.max(down ? 2 : 0.8, STYLES[kind].width * geometry.detail);
    context.setLineDash(down ? [2, 4] : STYLES[kind].dashes);
    context.beginPath();
    context.moveTo(points[0].x, points[0].y);
    context.quadraticCurveTo(points[1].x, points[1].y, points[2].x, points[2].y);
    context.stroke();
    if (kind === 'client') arrowhead(context, arc, geometry.radiusOf(to) + 1);
  }
  context.globalAlpha = 1;
  context.setLineDash([]);
}

/** A session that is down says so in words, on its arc or by the folded site that it is in. */
export function labelSessions(pen: Lettering, geometry: Geometry, { layers }: Scene): void {
  const sessions = layers?.sessions ?? [];
  const label = (down: string, places: (width: number) => Box[]): boolean => {
    const text = `BGP ${down.toLowerCase()}`;
    const box = pen.space.claim(places(pen.width(text) + 12));
    if (box) pen.pill(box, text, pen.palette.bad, 'outline');
    return box !== undefined;
  };
  const broken = arcsOf(geometry, sessions).filter(({ down }) => down);
  for (const arc of broken) {
    const onArc = (width: number): Box[] =>
      [0.5, 0.4, 0.6, 0.3, 0.7].map((t) => ({ ...pointOn(arc, t), width, height: PILL_HEIGHT_PX }));
    if (broken.length > MAX_LABELS || !label(arc.down ?? '', onArc))
      pen.cross(pointOn(arc, 0.5), 5);
  }
  const hiding = sessions
    .filter(({ from, to, down }) => down && geometry.placeOf(from) === geometry.placeOf(to))
    .map(({ from }) => geometry.placeOf(from));
  for (const node of new Set(hiding))
    label('down inside', (width) => placesAround(geometry, node, width, PILL_HEIGHT_PX));
}
