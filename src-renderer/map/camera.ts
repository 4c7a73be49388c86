import type cytoscape from 'cytoscape';
import type { Viewport } from './geometry.ts';
import type { Point } from './types.ts';

/** Room around the routers for their names, and below them for the legend. */
const MARGIN = { x: 76, top: 30, bottom: 60 };
/** A network of two or three routers is not blown up to fill the screen. */
const CLOSEST_FIT = 0.4;

/** The view that shows all of `points`. */
export function fittedView(points: readonly Point[], width: number, height: number): Viewport {
  const range = (values: number[]): number[] =>
    values.length === 0 ? [0, 0] : [Math.min(...values), Math.max(...values)];
  const [left, right] = range(points.map(({ x }) => x));
  const [top, bottom] = range(points.map(({ y }) => y));
  const zoom = Math.min(
    points.length < 2 ? 0.25 : CLOSEST_FIT,
    Math.max(width / 2, width - 2 * MARGIN.x) / (right - left),
    Math.max(height / 2, height - MARGIN.top - MARGIN.bottom) / (bottom - top),
  );
  const pan = {
    x: (width - (left + right) * zoom) / 2,
    y: (height + MARGIN.top - MARGIN.bottom - (top + bottom) * zoom) / 2,
  };
  return { zoom, pan, width, height };
}

/** Maps that are given the same group pan and zoom together. */
export class CameraGroup {
  readonly members = new Set<Camera>();
}

export class Camera {
  /** True until the user pans or zooms: while it is, a resized map is fitted again. */
  fitted = true;
  /** How much more of the map's foot its legends cover. */
  coveredPx = 0;
  private readonly cy: cytoscape.Core;
  private group: CameraGroup | undefined;
  private following = false;

  constructor(cy: cytoscape.Core) {
    this.cy = cy;
    cy.on('dragpan scrollzoom pinchzoom', () => this.unfit());
    cy.on('viewport', () => {
      if (this.following) return;
      for (const other of this.group?.members ?? []) if (other !== this) other.follow(this);
    });
  }

  get view(): Viewport {
    const { cy } = this;
    return { zoom: cy.zoom(), pan: { ...cy.pan() }, width: cy.width(), height: cy.height() };
  }

  /** Joins a group, until the function that it returns is called. */
  join(group: CameraGroup): () => void {
    const [leader] = group.members;
    if (leader && !leader.fitted) {
      this.follow(leader);
      this.fitted = false;
    }
    group.members.add(this);
    this.group = group;
    return () => {
      group.members.delete(this);
      this.group = undefined;
    };
  }

  toScreen({ x, y }: Point): Point {
    const { zoom, pan } = this.view;
    return { x: x * zoom + pan.x, y: y * zoom + pan.y };
  }

  get centre(): Point {
    const { zoom, pan, width, height } = this.view;
    return { x: (width / 2 - pan.x) / zoom, y: (height / 2 - pan.y) / zoom };
  }

  fit(points: readonly Point[]): void {
    const { width, height } = this.view;
    const { zoom, pan } = fittedView(points, width, height - this.coveredPx);
    if (!(zoom > 0)) return;
    this.cy.minZoom(Math.min(0.05, zoom / 3));
    this.cy.viewport({ zoom, pan });
    this.fitted = true;
  }

  zoomBy(factor: number): void {
    const { zoom, width, height } = this.view;
    this.unfit();
    this.cy.zoom({ level: zoom * factor, renderedPosition: { x: width / 2, y: height / 2 } });
  }

  panBy(pixels: Point): void {
    this.unfit();
    this.cy.panBy(pixels);
  }

  shows(point: Point): boolean {
    const { width, height } = this.view;
    const { x, y } = this.toScreen(point);
    return (
      x > 12 &&
      y > 12 &&
      x < width - 12 &&
      y < height - 16 - (this.coveredPx && this.coveredPx + 24)
    );
  }

  /** Brings a model point to the middle, unless it is in view already. */
  reveal(point: Point): void {
    const { width, height } = this.view;
    const { x, y } = this.toScreen(point);
    if (!this.shows(point)) this.panBy({ x: width / 2 - x, y: height / 2 - y });
  }

  private unfit(): void {
    for (const camera of this.group?.members ?? [this]) camera.fitted = false;
  }

  private follow(leader: Camera): void {
    const { zoom, pan } = leader.view;
    this.following = true;
    this.cy.viewport({ zoom, pan });
    this.following = false;
  }
}
