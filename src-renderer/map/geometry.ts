import { forwardDir, isForward, linkOf, type Dir } from '../../src-main/graph/direction.ts';
import type { Network } from '../../src-main/graph/network.ts';
import type { PlacedSite } from './sites.ts';
import type { Point } from './types.ts';

export interface Viewport {
  zoom: number;
  pan: Point;
  width: number;
  height: number;
}

const ROOMY_SPACING_PX = 56;
const TIGHT_SPACING_PX = 12;
const ROUTER_RADIUS_PX = 9;
/** A folded site or a neighbouring network, against a router. */
export const LARGE_RADIUS = 1.6;

/** The median distance from a router to the one nearest to it, in model units. */
export function typicalSpacing(points: readonly Point[]): number {
  const stride = Math.ceil(points.length / 100);
  const nearest = points
    .filter((_, index) => index % stride === 0)
    .map((a) =>
      points.reduce(
        (least, b) => (a === b ? least : Math.min(least, (a.x - b.x) ** 2 + (a.y - b.y) ** 2)),
        Infinity,
      ),
    )
    .sort((a, b) => a - b);
  return Math.sqrt(nearest[nearest.length >> 1] ?? Infinity);
}

/** Routers and links keep their size on screen, until they crowd each other: then they shrink. */
export function detailAt(spacing: number, zoom: number): number {
  const least = spacing * zoom < TIGHT_SPACING_PX ? 0.3 : 0.4;
  return Math.max(least, Math.min(1, Math.round((10 * spacing * zoom) / ROOMY_SPACING_PX) / 10));
}

export function routerRadius(detail: number): number {
  return ROUTER_RADIUS_PX * detail;
}

/** Where everything is on screen, for one frame. */
export class Geometry {
  readonly routers: Point[];
  readonly radius: number;
  readonly network: Network;
  readonly bends: Float64Array;
  readonly view: Viewport;
  readonly detail: number;
  readonly sites: readonly PlacedSite[];
  /** By router. */
  readonly foldedIn: (PlacedSite | undefined)[] = [];
  /** A router for each mark: itself, or the first of its folded site. */
  readonly places: number[];

  private readonly clouds: ReadonlySet<number>;

  constructor(
    network: Network,
    points: readonly Point[],
    bends: Float64Array,
    view: Viewport,
    detail: number,
    sites: readonly PlacedSite[] = [],
    /** The routers that are drawn as neighbouring networks. */
    clouds: ReadonlySet<number> = new Set(),
  ) {
    this.network = network;
    this.bends = bends;
    this.view = view;
    this.detail = detail;
    this.radius = routerRadius(detail);
    this.routers = points.map((point) => this.toScreen(point));
    this.sites = sites;
    this.clouds = clouds;
    for (const site of sites) {
      if (!site.handle) for (const node of site.routers) this.foldedIn[node] = site;
    }
    this.places = [...points.keys()].filter((node) => this.placeOf(node) === node);
  }

  toScreen({ x, y }: Point): Point {
    const { zoom, pan } = this.view;
    return { x: x * zoom + pan.x, y: y * zoom + pan.y };
  }

  inView({ x, y }: Point): boolean {
    return x > 0 && y > 0 && x < this.view.width && y < this.view.height;
  }

  /** See `places`. */
  placeOf(node: number): number {
    return this.foldedIn[node]?.routers[0] ?? node;
  }

  /** Of the mark that stands for a router. */
  radiusOf(node: number): number {
    return this.radius * (this.foldedIn[node] || this.clouds.has(node) ? LARGE_RADIUS : 1);
  }

  /** True for a link inside a folded site. */
  isFolded(link: number): boolean {
    const { tail, head } = this.network;
    return this.placeOf(tail[forwardDir(link)]) === this.placeOf(head[forwardDir(link)]);
  }

  length(dir: Dir): number {
    const [a, b] = [this.routers[this.network.tail[dir]], this.routers[this.network.head[dir]]];
    return Math.hypot(b.x - a.x, b.y - a.y) || 1;
  }

  /** The point a share `t` of the way along a direction. */
  along(dir: Dir, t: number): Point {
    return this.blossom(dir, t, t);
  }

  /** Adds the stretch of a direction from `start` to `end` to a path. */
  trace(path: CanvasPath, dir: Dir, start: number, end: number): void {
    const [from, to] = [this.along(dir, start), this.along(dir, end)];
    path.moveTo(from.x, from.y);
    if (this.bends[linkOf(dir)] === 0) return path.lineTo(to.x, to.y);
    const control = this.blossom(dir, start, end);
    path.quadraticCurveTo(control.x, control.y, to.x, to.y);
  }

  linkInView(link: number): boolean {
    if (this.isFolded(link)) return false;
    const [a, b] = [this.along(forwardDir(link), 0), this.along(forwardDir(link), 1)];
    const margin = 12 + Math.abs(this.bends[link]) * this.length(forwardDir(link));
    return (
      Math.max(a.x, b.x) > -margin &&
      Math.max(a.y, b.y) > -margin &&
      Math.min(a.x, b.x) < this.view.width + margin &&
      Math.min(a.y, b.y) < this.view.height + margin
    );
  }

  /** The polar form of a direction's quadratic curve: the control point of its part from s to t. */
  private blossom(dir: Dir, s: number, t: number): Point {
    const [a, b] = [this.routers[this.network.tail[dir]], this.routers[this.network.head[dir]]];
    const [dx, dy] = [b.x - a.x, b.y - a.y];
    const aside = (isForward(dir) ? 1 : -1) * this.bends[linkOf(dir)] * (s + t - 2 * s * t);
    const ahead = (s + t) / 2;
    return { x: a.x + dx * ahead - dy * aside, y: a.y + dy * ahead + dx * aside };
  }
}
