import cytoscape from 'cytoscape';
import fcose, { type FcoseLayoutOptions } from 'cytoscape-fcose';
import { Random } from '../../src-main/model/random.ts';
import type { Scenario } from '../../src-main/model/scenario.ts';
import type { Point } from './types.ts';

cytoscape.use(fcose);

const LINK_LENGTH = 90;
/** Screens are wider than they are tall. */
const WIDEN = 1.35;

let last: { key: string; points: Point[] } | undefined;

/** fcose takes no seed, and the same network has to look the same on every screen. */
function withSeededChance(work: () => void): void {
  const { random } = Math;
  const stream = new Random(1, 'layout');
  Math.random = () => stream.next();
  try {
    work();
  } finally {
    Math.random = random;
  }
}

/** Turns a drawing so that its long axis lies across the screen. */
function layFlat(points: Point[]): Point[] {
  const mean = (of: (point: Point) => number): number =>
    points.reduce((sum, point) => sum + of(point), 0) / points.length;
  const [cx, cy] = [mean(({ x }) => x), mean(({ y }) => y)];
  const covariance = mean(({ x, y }) => (x - cx) * (y - cy));
  const angle =
    Math.atan2(
      2 * covariance,
      mean(({ x, y }) => (x - cx) ** 2 - (y - cy) ** 2),
    ) / 2;
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  return points.map(({ x, y }) => ({
    x: Math.round(((x - cx) * cos + (y - cy) * sin) * WIDEN),
    y: Math.round((y - cy) * cos - (x - cx) * sin),
  }));
}

/** An `x` and a `y` for each router, in their order, from the links alone. */
export function autoLayout({ nodes, links }: Pick<Scenario, 'nodes' | 'links'>): Point[] {
  if (nodes.length < 2) return nodes.map(() => ({ x: 0, y: 0 }));
  const index = new Map(nodes.map(({ id }, place) => [id, place]));
  const pairs = [
    ...new Set(links.map(({ from, to }) => [index.get(from), index.get(to)].sort().join())),
  ];
  const key = `${nodes.length};${pairs.join(';')}`;
  if (last?.key === key) return last.points;

  const cy = cytoscape({
    headless: true,
    styleEnabled: true,
    layout: { name: 'null' },
    elements: [
      ...nodes.map((_, place) => ({ data: { id: String(place) } })),
      ...pairs.map((id) => ({ data: { id, source: id.split(',')[0], target: id.split(',')[1] } })),
    ],
  });
  const options: FcoseLayoutOptions = {
    name: 'fcose',
    animate: false,
    fit: false,
    idealEdgeLength: LINK_LENGTH,
    nodeRepulsion: 9000,
    numIter: nodes.length > 200 ? 400 : 2500,
    tilingPaddingHorizontal: LINK_LENGTH / 2,
    tilingPaddingVertical: LINK_LENGTH / 2,
  };
  withSeededChance(() => cy.layout(options).run());
  last = { key, points: layFlat(cy.nodes().map((node) => node.position())) };
  cy.destroy();
  return last.points;
}
