// The canvases under and over Cytoscape's own. Each is repainted only when what it shows changes.
import type { Camera } from './camera.ts';
import type { Ring } from './coastline.ts';
import { Geometry } from './geometry.ts';
import type { Graph } from './graph.ts';
import { LabelPainter } from './paint-labels.ts';
import { loadLand, paintLand } from './paint-land.ts';
import { paintGround } from './paint-ground.ts';
import { paintDraftLink, paintFlow, paintMessages } from './paint-motion.ts';
import { paintStill } from './paint-still.ts';
import type { Palette, Scene } from './scene.ts';
import type { MapMessage, Point } from './types.ts';

const SHEETS = ['land', 'links', 'motion', 'labels', 'messages'] as const;
type Sheet = (typeof SHEETS)[number];
export type Canvases = Record<Sheet, HTMLCanvasElement>;

const FLOW_FRAME_MS = 30;
/** Panning a larger network slides what is painted, and paints afresh only this often. */
const MAX_LINKS_TO_PAINT_AT_ONCE = 300;
const SLIDE_MS = 150;
const PICTURE_SCALE = 2;

export class CanvasStack {
  scene: Scene;
  palette: Palette;
  flowing = false;
  messages: readonly MapMessage[] = [];
  hoveredLink: number | undefined;
  /** The link being drawn: from a router to a point of the screen. */
  draft: { node: number; to: Point } | undefined;

  private readonly canvases: Canvases;
  private readonly graph: Graph;
  private readonly camera: Camera;
  private readonly stale = new Set<Sheet>();
  private land: Ring[] | undefined;
  private frame = 0;
  private flowPaintedMs = 0;
  private closed = false;
  /** The view that the canvases hold, and when they were last all painted. */
  private painted = { zoom: NaN, x: 0, y: 0, ms: 0 };
  private moved = false;

  constructor(canvases: Canvases, graph: Graph, camera: Camera, scene: Scene, palette: Palette) {
    this.canvases = canvases;
    this.graph = graph;
    this.camera = camera;
    this.scene = scene;
    this.palette = palette;
  }

  /** Repaints the named sheets, or all of them, on the next frame. */
  refresh(...sheets: Sheet[]): void {
    for (const sheet of sheets.length > 0 ? sheets : SHEETS) this.stale.add(sheet);
    this.schedule();
  }

  /** Follows the camera on the next frame. */
  move(): void {
    this.moved = true;
    this.schedule();
  }

  close(): void {
    this.closed = true;
    cancelAnimationFrame(this.frame);
  }

  /** The map as it stands, at twice the screen's resolution. */
  picture(): HTMLCanvasElement {
    const geometry = this.geometry();
    const canvas = document.createElement('canvas');
    const context = prepare(canvas, geometry, PICTURE_SCALE);
    const { scene, palette, graph } = this;
    paintStill(context, geometry, scene, palette, graph.projection, this.coasts());
    return canvas;
  }

  private schedule(): void {
    if (!this.closed) this.frame ||= requestAnimationFrame((now) => this.paintStale(now));
  }

  private geometry(): Geometry {
    const { network, points, arrangement, detail, clouds } = this.graph;
    const { bends, sites } = arrangement;
    return new Geometry(network, points, bends, this.camera.view, detail, sites, clouds);
  }

  private paintStale(nowMs: number): void {
    this.frame = 0;
    if (this.moved && this.slide(nowMs)) return this.schedule();
    if (this.flowing) {
      this.schedule();
      if (nowMs - this.flowPaintedMs >= FLOW_FRAME_MS) this.stale.add('motion');
      if (this.stale.has('motion')) this.flowPaintedMs = nowMs;
    }
    if (this.stale.size === 0) return;
    const geometry = this.geometry();
    for (const sheet of this.stale) {
      const canvas = this.canvases[sheet];
      canvas.hidden = this.isEmpty(sheet);
      if (!canvas.hidden) this.paint(sheet, prepare(canvas, geometry, devicePixelRatio), geometry);
    }
    this.stale.clear();
  }

  /** Shifts the canvases to the camera's view or, giving false, has them all painted in it. */
  private slide(nowMs: number): boolean {
    const { zoom, pan } = this.camera.view;
    const { painted } = this;
    const slides =
      this.graph.network.linkCount > MAX_LINKS_TO_PAINT_AT_ONCE &&
      zoom === painted.zoom &&
      nowMs - painted.ms < SLIDE_MS;
    const shift = `${Math.round(pan.x - painted.x)}px ${Math.round(pan.y - painted.y)}px`;
    for (const sheet of SHEETS) this.canvases[sheet].style.translate = slides ? shift : '';
    if (slides) return true;
    this.painted = { zoom, ...pan, ms: nowMs };
    this.moved = false;
    for (const sheet of SHEETS) this.stale.add(sheet);
    return false;
  }

  private isEmpty(sheet: Sheet): boolean {
    if (sheet === 'motion') return !this.flowing;
    return sheet === 'messages' && this.messages.length === 0 && !this.draft;
  }

  private paint(sheet: Sheet, context: CanvasRenderingContext2D, geometry: Geometry): void {
    const { scene, palette, draft } = this;
    switch (sheet) {
      case 'land':
        return paintLand(context, this.coasts(), this.graph.projection, geometry.view, palette);
      case 'links':
        return paintGround(context, geometry, scene, palette, this.hoveredLink);
      case 'labels':
        return new LabelPainter(context, geometry, scene, palette).paint();
      case 'motion':
        return paintFlow(context, geometry, scene, palette, this.flowPaintedMs / 1000);
      case 'messages':
        if (draft) paintDraftLink(context, geometry.routers[draft.node], draft.to, palette);
        return paintMessages(context, geometry, this.messages, palette);
    }
  }

  private coasts(): Ring[] {
    if (!this.land && this.graph.projection.kind === 'globe') {
      this.land = [];
      void loadLand().then((rings) => {
        this.land = rings;
        this.refresh('land');
      });
    }
    return this.land ?? [];
  }
}

function prepare(
  canvas: HTMLCanvasElement,
  { view }: Geometry,
  scale: number,
): CanvasRenderingContext2D {
  const [width, height] = [Math.round(view.width * scale), Math.round(view.height * scale)];
  if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
  const context = canvas.getContext('2d');
  if (!context) throw new Error('The map cannot be drawn: there is no memory for its canvas.');
  context.reset();
  context.scale(scale, scale);
  return context;
}
