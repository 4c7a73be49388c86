// Everything written on the map, most urgent first: faults and marks, router names, link figures.
import { forwardDir, type Dir } from '../../src-main/graph/direction.ts';
import { shortened } from '../../src-main/wording/phrases.ts';
import { DownCause } from '../../src-main/graph/network-state.ts';
import type { Geometry } from './geometry.ts';
import { placesAround, type Box } from './label-space.ts';
import { labelAreas } from './layers/paint-areas.ts';
import { labelExits } from './layers/paint-exits.ts';
import { paintNeighbours } from './layers/paint-neighbours.ts';
import { labelSessions } from './layers/paint-sessions.ts';
import { Lettering, PILL_HEIGHT_PX } from './lettering.ts';
import { chooseTags } from './link-tags.ts';
import { paintSiteMarks } from './paint-sites.ts';
import { placeTags } from './place-tags.ts';
import { inkOf, type Palette, type Scene } from './scene.ts';
import { linkStatus } from './status.ts';
import type { MapMark } from './types.ts';

const MAX_NAME = 24;
const MAX_NAMES_TRIED = 320;
const MAX_NAMES_IN_A_CROWD = 30;
/** Up to this many marks show even where they have to cover a router. */
const MAX_INSISTENT_MARKS = 4;
const MIN_DETAIL_FOR_NOTES = 0.6;
const LINE_PX = 12;
const MARK_INK = {
  loop: 'bad',
  blackHole: 'bad',
  alarm: 'bad',
  warning: 'warn',
  note: 'accent',
} as const;

export class LabelPainter {
  private readonly pen: Lettering;
  private readonly geometry: Geometry;
  private readonly scene: Scene;
  private readonly palette: Palette;

  constructor(
    context: CanvasRenderingContext2D,
    geometry: Geometry,
    scene: Scene,
    palette: Palette,
  ) {
    this.pen = new Lettering(context, palette);
    this.geometry = geometry;
    this.scene = scene;
    this.palette = palette;
  }

  paint(): void {
    const { pen, geometry, scene } = this;
    for (const node of geometry.places) {
      const size = 2 * geometry.radiusOf(node);
      pen.space.take({ ...geometry.routers[node], width: size, height: size });
    }
    for (const { width, height } of scene.legends ?? []) {
      pen.space.take({ x: width / 2, y: geometry.view.height - height / 2, width, height });
    }
    const links = scene.network.scenario.links
      .map((_, link) => link)
      .filter((link) => geometry.linkInView(link));
    paintNeighbours(pen, geometry, scene);
    paintSiteMarks(pen, geometry, scene);
    pen.setFont(600, 10.5);
    this.routerSigns();
    for (const link of links) this.linkSign(link);
    this.marks();
    labelSessions(pen, geometry, scene);
    labelExits(pen, geometry, scene);
    this.names();
    labelAreas(pen, geometry, scene);
    pen.setFont(600, 10);
    this.tags(links);
  }

  private routerSigns(): void {
    const { pen, palette, geometry } = this;
    const { condition, paths } = this.scene;
    const circle = (ends: number | readonly number[] | undefined, gaps: number[]): void => {
      for (const node of [ends ?? []].flat()) {
        for (const gap of gaps)
          pen.ring(geometry.routers[node], geometry.radiusOf(node) + gap, palette.path);
      }
    };
    circle(paths?.source, [2.5]);
    circle(paths?.destination, [2.5, 6]);
    geometry.routers.forEach((point, node) => {
      if (!condition.nodeUp[node] && !geometry.foldedIn[node])
        pen.cross(point, Math.max(6, geometry.radius));
    });
  }

  private linkSign(link: number): void {
    const { pen } = this;
    const { network, condition } = this.scene;
    const status = linkStatus(network, condition, link);
    const { kind, label } = status;
    // A dead router's own cross explains its links.
    if (kind === 'up' || condition.downCauses[link] === DownCause.router) return;
    if (kind === 'failed') {
      const middle = this.geometry.along(forwardDir(link), 0.5);
      const radius = 5 + 3 * this.geometry.detail;
      pen.space.take({ ...middle, width: 2 * radius, height: 2 * radius });
      return pen.cross(middle, radius);
    }
    const box = pen.space.claim(
      this.onLink(forwardDir(link), [0.5, 0.38, 0.62], pen.width(label) + 12),
    );
    if (box) pen.pill(box, label, inkOf(this.palette, status), 'outline');
  }

  /** What is marked inside a folded site is marked once, on the site. */
  private marks(): void {
    const { geometry } = this;
    const distinct = new Map<string, MapMark>();
    for (const mark of this.scene.marks) {
      if ('link' in mark && !geometry.isFolded(mark.link)) {
        distinct.set(`link ${mark.link} ${mark.text}`, mark);
        continue;
      }
      const within = 'node' in mark ? mark.node : geometry.network.tail[forwardDir(mark.link)];
      const node = geometry.placeOf(within);
      distinct.set(`node ${node} ${mark.text}`, { node, kind: mark.kind, text: mark.text });
    }
    for (const mark of distinct.values()) this.mark(mark, distinct.size <= MAX_INSISTENT_MARKS);
  }

  private mark(mark: MapMark, insist: boolean): void {
    const { pen, geometry } = this;
    const width = pen.width(mark.text) + 14;
    const places =
      'node' in mark
        ? placesAround(geometry, mark.node, width, PILL_HEIGHT_PX + 2)
        : [0, -20, 20].flatMap((shift) =>
            this.onLink(forwardDir(mark.link), [0.5], width).map((box) => ({
              ...box,
              y: box.y + shift,
            })),
          );
    const box = pen.space.claim(places, insist);
    const ink = this.palette[MARK_INK[mark.kind]];
    if (box) pen.pill(box, mark.text, ink, 'solid');
    if ('node' in mark)
      pen.ring(geometry.routers[mark.node], geometry.radiusOf(mark.node) + 2, ink);
  }

  /** Sites and the best-connected routers are named first, and in a crowd only a few are. */
  private names(): void {
    const { pen, geometry, palette } = this;
    const { network, selectedNodes, paths, layers } = this.scene;
    const { width: viewWidth, height: viewHeight } = geometry.view;
    const ends = [paths?.source ?? [], paths?.destination ?? []].flat();
    const special = new Set([...selectedNodes, ...ends].map((node) => geometry.placeOf(node)));
    const rank = (node: number): number =>
      network.dirsFrom(node).length +
      (special.has(node) ? 1e6 : 0) +
      (geometry.radiusOf(node) > geometry.radius ? 1e4 : 0);
    const nodes = geometry.places
      .filter((node) => geometry.inView(geometry.routers[node]))
      .map((node) => ({ node, rank: rank(node) }))
      .sort((a, b) => b.rank - a.rank)
      .slice(0, MAX_NAMES_TRIED);
    let spare = geometry.detail < 0.5 ? MAX_NAMES_IN_A_CROWD : Infinity;
    const nameFont = (): void => pen.setFont(550, geometry.detail < 0.7 ? 10.5 : 12);
    const noteFont = (): void => pen.setFont(500, 10);
    for (const { node } of nodes) {
      const name = shortened(geometry.foldedIn[node]?.name ?? network.nodeName(node), MAX_NAME);
      const bare = geometry.foldedIn[node] || geometry.detail < MIN_DETAIL_FOR_NOTES;
      const note = bare ? undefined : layers?.neighbours?.get(node);
      const usable = (box: Box): boolean =>
        box.x > box.width / 2 &&
        box.x < viewWidth - box.width / 2 &&
        box.y > box.height / 2 - 1 &&
        box.y < viewHeight &&
        (special.has(node) || pen.space.isFree(box));
      const claim = (width: number, height: number): Box | undefined =>
        pen.space.claim(placesAround(geometry, node, width + 4, height, usable), special.has(node));
      if (note) noteFont();
      const noteWidth = note ? pen.width(note) : 0;
      nameFont();
      const tall = note ? claim(Math.max(pen.width(name), noteWidth), 15 + LINE_PX) : undefined;
      const box = tall ?? claim(pen.width(name), 15);
      if (!box) continue;
      if (spare-- === 0) return;
      pen.write(name, { x: box.x, y: box.y - (tall ? LINE_PX / 2 : 0) }, palette.text);
      if (!tall || !note) continue;
      noteFont();
      pen.write(note, { x: box.x, y: box.y + LINE_PX / 2 + 1 }, palette.muted);
    }
  }

  private tags(links: number[]): void {
    const { pen, geometry, scene } = this;
    const tags = chooseTags(scene, geometry, links);
    const placed = placeTags(tags, geometry, pen.space, (text) => pen.width(text));
    for (const { box, text, ink } of placed) {
      const solid = ink === 'bad' || ink === 'path';
      pen.pill(box, text, this.palette[ink], solid ? 'solid' : 'quiet');
    }
  }

  private onLink(dir: Dir, shares: number[], width: number): Box[] {
    const height = PILL_HEIGHT_PX;
    return shares.map((share) => ({ ...this.geometry.along(dir, share), width, height }));
  }
}
