// The canvases under and over Cytoscape's own. Each is repainted only when what it shows changes.
import type { Camera } from './camera.ts';
import type { Ring } from './coastline.ts';
import { Geometry } from './geometry.ts';
import type { Graph } from './graph.ts';
import { LabelPainter } from './paint-labels.ts';
import { loadLand, paintLand } from './paint-land.ts';
import { paintLinks } from './paint-links.ts';
import { paintDraftLink, paintFlow, paintMessages } from './paint-motion.ts';
import { paintStill } from './paint-still.ts';
import type { Palette, Scene } from './scene.ts';
import type { MapMessage, Point } from './types.ts';

const LAYERS = ['land', 'links', 'motion', 'labels', 'messages'] as const;
type Layer = (typeof LAYERS)[number];
export type Canvases = Record<Layer, HTMLCanvasElement>;

const FLOW_FRAME_MS = 30;
/** Panning a larger network slides what is painted, and paints afresh only this often. */
const MAX_LINKS_TO_PAINT_AT_ONCE = 300;
const SLIDE_MS = 150;
const PICTURE_SCALE = 2;

export class Layers {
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
  private readonly stale = new Set<Layer>();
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

  /** Repaints the named layers, or all of them, on the next frame. */
  refresh(...layers: Layer[]): void {
    for (const layer of layers.length > 0 ? layers : LAYERS) this.stale.add(layer);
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
    const { network, points, bends, detail } = this.graph;
    return new Geometry(network, points, bends, this.camera.view, detail);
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
    for (const layer of this.stale) {
      const canvas = this.canvases[layer];
      canvas.hidden = this.isEmpty(layer);
      if (!canvas.hidden) this.paint(layer, prepare(canvas, geometry, devicePixelRatio), geometry);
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
    for (const layer of LAYERS) this.canvases[layer].style.translate = slides ? shift : '';
    if (slides) return true;
    this.painted = { zoom, ...pan, ms: nowMs };
    this.moved = false;
    for (const layer of LAYERS) this.stale.add(layer);
    return false;
  }

  private isEmpty(layer: Layer): boolean {
    if (layer === 'motion') return !this.flowing;
    return layer === 'messages' && this.messages.length === 0 && !this.draft;
  }

  private paint(layer: Layer, context: CanvasRenderingContext2D, geometry: Geometry): void {
    const { scene, palette, draft } = this;
    switch (layer) {
      case 'land':
        return paintLand(context, this.coasts(), this.graph.projection, geometry.view, palette);
      case 'links':
        return paintLinks(context, geometry, scene, palette, this.hoveredLink);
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
