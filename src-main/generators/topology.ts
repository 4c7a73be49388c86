// Networks of common shapes, with positions that draw well.
import { fibreDelaySeconds } from '../model/geography.ts';
import { Random } from '../model/random.ts';
import type { Scenario, ScenarioLink } from '../model/scenario.ts';
import { distance, joinSites, scatterSites, type Edge, type Point } from './backbone.ts';

export type Shape =
  | { kind: 'ring'; routers: number }
  | { kind: 'grid'; rows: number; columns: number }
  | { kind: 'leaf-spine'; spines: number; leaves: number }
  /** `degree` is the mean number of links at a router. */
  | { kind: 'backbone'; routers: number; degree: number; seed: number };

export type Topology = Pick<Scenario, 'nodes' | 'links'> & {
  /** The routers at which traffic enters and leaves: all but a fabric's spines. */
  edgeRouters: string[];
};

/** Between neighbouring routers, in the units of `x` and `y`. */
const SPACING = 140;
const METRO_DELAY_SECONDS = 0.001;
const FABRIC_DELAY_SECONDS = 5e-6;
const BACKBONE_WIDTH_KM = 3500;

export function generateTopology(shape: Shape, capacityBps: number): Topology {
  const { ids, points, edges, linkValues } = draw(shape);
  return {
    nodes: ids.map((id, node) => ({
      id,
      x: Math.round(points[node].x) || 0,
      y: Math.round(points[node].y) || 0,
    })),
    links: edges.map(([from, to]) => ({
      id: `${ids[from]}-${ids[to]}`,
      from: ids[from],
      to: ids[to],
      capacity: capacityBps,
      ...linkValues(distance(points[from], points[to])),
    })),
    edgeRouters: shape.kind === 'leaf-spine' ? ids.slice(shape.spines) : ids,
  };
}

interface Drawing {
  ids: string[];
  points: Point[];
  edges: Edge[];
  linkValues(length: number): Pick<ScenarioLink, 'delay' | 'metric'>;
}

const upTo = (count: number): number[] => Array.from({ length: count }, (_, index) => index);
const numbered = (stem: string, count: number): string[] =>
  upTo(count).map((index) => `${stem}${index + 1}`);

function draw(shape: Shape): Drawing {
  switch (shape.kind) {
    case 'ring':
      return ring(shape.routers);
    case 'grid':
      return grid(shape.rows, shape.columns);
    case 'leaf-spine':
      return leafSpine(shape.spines, shape.leaves);
    case 'backbone':
      return backbone(shape.routers, shape.degree, new Random(shape.seed, 'backbone'));
  }
}

function ring(count: number): Drawing {
  const step = (2 * Math.PI) / count;
  const radius = Math.max(SPACING, SPACING / 2 / Math.sin(step / 2));
  return {
    ids: numbered('R', count),
    points: upTo(count).map((node) => ({
      x: radius * Math.sin(node * step),
      y: -radius * Math.cos(node * step),
    })),
    edges: upTo(count).map((node) => [node, (node + 1) % count]),
    linkValues: () => ({ delay: METRO_DELAY_SECONDS, metric: 1 }),
  };
}

function grid(rows: number, columns: number): Drawing {
  const all = upTo(rows * columns);
  return {
    ids: numbered('R', all.length),
    points: all.map((node) => ({
      x: (node % columns) * SPACING,
      y: Math.floor(node / columns) * SPACING,
    })),
    edges: all.flatMap((node): Edge[] => [
      ...((node + 1) % columns === 0 ? [] : [[node, node + 1] as const]),
      ...(node + columns >= all.length ? [] : [[node, node + columns] as const]),
    ]),
    linkValues: () => ({ delay: METRO_DELAY_SECONDS, metric: 1 }),
  };
}

function leafSpine(spines: number, leaves: number): Drawing {
  const width = Math.max(spines, leaves) * SPACING;
  const row = (count: number, y: number): Point[] =>
    upTo(count).map((place) => ({ x: ((place + 0.5) / count) * width, y }));
  return {
    ids: [...numbered('Spine', spines), ...numbered('Leaf', leaves)],
    points: [...row(spines, 0), ...row(leaves, Math.max(1.5 * SPACING, width / 3))],
    edges: upTo(leaves).flatMap((leaf) =>
      upTo(spines).map((spine): Edge => [spines + leaf, spine]),
    ),
    linkValues: () => ({ delay: FABRIC_DELAY_SECONDS, metric: 1 }),
  };
}

/** Delays follow the length of fibre, and metrics count hundreds of kilometres. */
function backbone(count: number, degree: number, random: Random): Drawing {
  const height = SPACING * Math.sqrt(count / 2);
  const width = 2 * height;
  const points = scatterSites(count, width, height, random);
  return {
    ids: numbered('R', count),
    points,
    edges: joinSites(points, Math.round((count * degree) / 2), random),
    linkValues(length) {
      const km = (length / width) * BACKBONE_WIDTH_KM;
      return { delay: fibreDelaySeconds(km), metric: Math.max(1, Math.round(km / 100)) };
    },
  };
}
