// Everything written on the map, most urgent first: faults and marks, router names, link figures.
import { forwardDir, type Dir } from '../../src-main/graph/direction.ts';
import { shortened } from '../../src-main/wording/phrases.ts';
import { DownCause } from '../../src-main/graph/network-state.ts';
import type { Geometry } from './geometry.ts';
import { LabelSpace, placesAround, type Box } from './label-space.ts';
import { chooseTags } from './link-tags.ts';
import { placeTags } from './place-tags.ts';
import type { Palette, Scene } from './scene.ts';
import { linkStatus } from './status.ts';
import type { MapMark, Point } from './types.ts';

const MAX_NAME = 24;
const MAX_NAMES_TRIED = 320;
const MAX_NAMES_IN_A_CROWD = 30;
/** Up to this many marks show even where they have to cover a router. */
const MAX_INSISTENT_MARKS = 4;
const PILL_HEIGHT_PX = 16;
const MARK_INK = {
  loop: 'bad',
  blackHole: 'bad',
  alarm: 'bad',
  warning: 'warn',
  note: 'accent',
} as const;
const STATUS_INK = { off: 'muted', drained: 'accent', degraded: 'warn' } as const;

const textWidths = new Map<string, number>();

export class LabelPainter {
  private readonly space = new LabelSpace();
  private readonly context: CanvasRenderingContext2D;
  private readonly geometry: Geometry;
  private readonly scene: Scene;
  private readonly palette: Palette;
  private fontKey = '';

  constructor(
    context: CanvasRenderingContext2D,
    geometry: Geometry,
    scene: Scene,
    palette: Palette,
  ) {
    this.context = context;
    this.geometry = geometry;
    this.scene = scene;
    this.palette = palette;
  }

  paint(): void {
    const { context, geometry, scene } = this;
    context.textAlign = 'center';
    context.textBaseline = 'middle';
    context.lineJoin = 'round';
    const size = 2 * geometry.radius;
    for (const point of geometry.routers) this.space.take({ ...point, width: size, height: size });

    const links = scene.network.scenario.links
      .map((_, link) => link)
      .filter((link) => geometry.linkInView(link));
    this.setFont(600, 10.5);
    geometry.routers.forEach((point, node) => this.routerSign(point, node));
    for (const link of links) this.linkSign(link);
    for (const mark of scene.marks) this.mark(mark);
    this.routerNames();
    this.setFont(600, 10);
    this.tags(links);
  }

  private routerSign({ x, y }: Point, node: number): void {
    const { context, palette, geometry } = this;
    const { condition, paths } = this.scene;
    if (node === paths?.source || node === paths?.destination) {
      context.strokeStyle = palette.path;
      context.lineWidth = 2;
      for (const gap of node === paths.destination ? [2.5, 6] : [2.5]) {
        context.beginPath();
        context.arc(x, y, geometry.radius + gap, 0, 2 * Math.PI);
        context.stroke();
      }
    }
    if (!condition.nodeUp[node]) this.cross({ x, y }, Math.max(6, geometry.radius));
  }

  private linkSign(link: number): void {
    const { network, condition } = this.scene;
    const { kind, label } = linkStatus(network, condition, link);
    // A dead router's own cross explains its links.
    if (kind === 'up' || condition.downCauses[link] === DownCause.router) return;
    if (kind === 'failed') {
      const middle = this.geometry.along(forwardDir(link), 0.5);
      const radius = 5 + 3 * this.geometry.detail;
      this.space.take({ ...middle, width: 2 * radius, height: 2 * radius });
      return this.cross(middle, radius);
    }
    const box = this.space.claim(
      this.onLink(forwardDir(link), [0.5, 0.38, 0.62], this.width(label) + 12),
    );
    if (box) this.pill(box, label, this.palette[STATUS_INK[kind]], 'outline');
  }

  private mark(mark: MapMark): void {
    const width = this.width(mark.text) + 14;
    const places =
      'node' in mark
        ? placesAround(this.geometry, mark.node, width, PILL_HEIGHT_PX + 2)
        : [0, -20, 20].flatMap((shift) =>
            this.onLink(forwardDir(mark.link), [0.5], width).map((box) => ({
              ...box,
              y: box.y + shift,
            })),
          );
    const box = this.space.claim(places, this.scene.marks.length <= MAX_INSISTENT_MARKS);
    const ink = this.palette[MARK_INK[mark.kind]];
    if (box) this.pill(box, mark.text, ink, 'solid');
    if (!('node' in mark)) return;
    const { x, y } = this.geometry.routers[mark.node];
    this.context.strokeStyle = ink;
    this.context.lineWidth = 2;
    this.context.beginPath();
    this.context.arc(x, y, this.geometry.radius + 2, 0, 2 * Math.PI);
    this.context.stroke();
  }

  /** The best-connected routers are named first, and in a crowd only a few are. */
  private routerNames(): void {
    const { context, geometry, palette } = this;
    const { network, selectedNodes, paths } = this.scene;
    const { width: viewWidth, height: viewHeight } = geometry.view;
    const special = (node: number): boolean =>
      selectedNodes.has(node) || node === paths?.source || node === paths?.destination;
    const rank = (node: number): number =>
      network.outStart[node + 1] - network.outStart[node] + (special(node) ? 1e6 : 0);
    const nodes = geometry.routers
      .flatMap(({ x, y }, node) => (x > 0 && y > 0 && x < viewWidth && y < viewHeight ? node : []))
      .sort((a, b) => rank(b) - rank(a))
      .slice(0, MAX_NAMES_TRIED);
    let spare = geometry.detail < 0.5 ? MAX_NAMES_IN_A_CROWD : Infinity;
    this.setFont(550, geometry.detail < 0.7 ? 10.5 : 12);
    context.lineWidth = 3.5;
    context.strokeStyle = palette.land;
    context.fillStyle = palette.text;
    for (const node of nodes) {
      const name = shortened(network.nodeName(node), MAX_NAME);
      const usable = (box: Box): boolean =>
        box.x > box.width / 2 &&
        box.x < viewWidth - box.width / 2 &&
        (special(node) || this.space.isFree(box));
      const places = placesAround(geometry, node, this.width(name) + 4, 15, usable);
      const box = this.space.claim(places, special(node));
      if (!box) continue;
      if (spare-- === 0) return;
      context.strokeText(name, box.x, box.y + 0.5);
      context.fillText(name, box.x, box.y + 0.5);
    }
  }

  private tags(links: number[]): void {
    const { geometry, scene } = this;
    const tags = chooseTags(scene, geometry, links);
    const placed = placeTags(tags, geometry, this.space, (text) => this.width(text));
    for (const { box, text, ink } of placed) {
      const solid = ink === 'bad' || ink === 'path';
      this.pill(box, text, this.palette[ink], solid ? 'solid' : 'quiet');
    }
  }

  private onLink(dir: Dir, shares: number[], width: number): Box[] {
    const height = PILL_HEIGHT_PX;
    return shares.map((share) => ({ ...this.geometry.along(dir, share), width, height }));
  }

  private pill(box: Box, text: string, ink: string, look: 'solid' | 'outline' | 'quiet'): void {
    const { context, palette } = this;
    const { x, y, width, height } = box;
    context.beginPath();
    context.roundRect(x - width / 2, y - height / 2, width, height, look === 'quiet' ? 4 : 7);
    context.fillStyle = look === 'solid' ? ink : palette.surface;
    context.fill();
    context.strokeStyle = look === 'quiet' ? palette.coast : ink;
    context.lineWidth = 1;
    context.stroke();
    context.fillStyle = look === 'solid' ? palette.onTone : ink;
    context.fillText(text, x, y + 0.5);
  }

  private cross({ x, y }: Point, radius: number): void {
    const { context } = this;
    const arm = radius * 0.38;
    context.beginPath();
    context.arc(x, y, radius, 0, 2 * Math.PI);
    context.fillStyle = this.palette.bad;
    context.fill();
    context.beginPath();
    for (const side of [-arm, arm]) {
      context.moveTo(x - arm, y - side);
      context.lineTo(x + arm, y + side);
    }
    context.strokeStyle = this.palette.onTone;
    context.lineWidth = 1.8;
    context.stroke();
  }

  private setFont(weight: number, sizePx: number): void {
    this.fontKey = `${weight} ${sizePx}px`;
    this.context.font = `${this.fontKey} ${this.palette.font}`;
  }

  private width(text: string): number {
    const key = `${this.fontKey} ${text}`;
    if (textWidths.size > 20_000) textWidths.clear();
    const width = textWidths.get(key) ?? this.context.measureText(text).width;
    textWidths.set(key, width);
    return width;
  }
}
