// What a list shows of a scenario: its words, its size, and a thumbnail of its shape.
import type { Scenario, ScenarioNode } from '../src-main/model/scenario.ts';

const MAX_PREVIEW_LINES = 1500;

type Point = [x: number, y: number];

interface Preview {
  /** Routers in their true proportions, from 0 to `width` and `height`, with y downwards. */
  points: Point[];
  /** The longer of the two is 1. */
  width: number;
  height: number;
  /** Links, as positions in `points`. Parallel ones appear once. */
  lines: [from: number, to: number][];
}

export interface Outline {
  name: string;
  description?: string;
  tryThis?: string;
  strategy?: string;
  durationSeconds: number;
  counts: { nodes: number; links: number; demands: number; events: number };
  preview: Preview;
}

/** Drawn positions or else geographic ones. Routers with neither stand on a circle. */
function place(nodes: readonly ScenarioNode[]): Point[] {
  const drawn = nodes.filter((node) => node.x !== undefined).length;
  const latitudes = nodes.flatMap((node) => node.lat ?? []);
  const meanLatitude = latitudes.reduce((sum, lat) => sum + lat, 0) / latitudes.length;
  const narrowing = Math.cos((meanLatitude * Math.PI) / 180);
  const given = nodes.map(({ x, y, lat, lon }): Point | undefined => {
    if (drawn > latitudes.length) return x === undefined || y === undefined ? undefined : [x, y];
    return lat === undefined || lon === undefined ? undefined : [lon * narrowing, -lat];
  });
  const { left, top, width, height } = bounds(given.filter((point) => point !== undefined));
  const radius = Math.max(width, height) / 2 || 1;
  return given.map((point, index) => {
    const angle = (2 * Math.PI * index) / nodes.length;
    const x = left + width / 2 + radius * Math.sin(angle);
    return point ?? [x, top + height / 2 - radius * Math.cos(angle)];
  });
}

function bounds(points: Point[]): { left: number; top: number; width: number; height: number } {
  if (points.length === 0) return { left: 0, top: 0, width: 0, height: 0 };
  const [xs, ys] = [points.map(([x]) => x), points.map(([, y]) => y)];
  const [left, top] = [Math.min(...xs), Math.min(...ys)];
  return { left, top, width: Math.max(...xs) - left, height: Math.max(...ys) - top };
}

function previewOf({ nodes, links }: Scenario): Preview {
  const points = place(nodes);
  const { left, top, width, height } = bounds(points);
  const size = Math.max(width, height) || 1;
  const scale = (length: number): number => Math.round((length / size) * 1000) / 1000;
  const position = new Map(nodes.map((node, index) => [node.id, index]));
  const lines = new Map<string, [number, number]>();
  for (const link of links) {
    if (lines.size === MAX_PREVIEW_LINES) break;
    const [a, b] = [position.get(link.from) ?? 0, position.get(link.to) ?? 0];
    lines.set(a < b ? `${a} ${b}` : `${b} ${a}`, [a, b]);
  }
  return {
    points: points.map(([x, y]) => [scale(x - left), scale(y - top)]),
    width: scale(width),
    height: scale(height),
    lines: [...lines.values()],
  };
}

export function outlineOf(scenario: Scenario): Outline {
  const { name, description, tryThis, nodes, links, demands, events } = scenario;
  return {
    name,
    description,
    tryThis,
    strategy: scenario.strategy?.id,
    durationSeconds: scenario.duration,
    counts: {
      nodes: nodes.length,
      links: links.length,
      demands: demands.length,
      events: events.length,
    },
    preview: previewOf(scenario),
  };
}

/** For a scenario of which only the name is known. */
export function emptyOutline(name: string): Outline {
  const counts = { nodes: 0, links: 0, demands: 0, events: 0 };
  return {
    name,
    durationSeconds: 0,
    counts,
    preview: { points: [], lines: [], width: 0, height: 0 },
  };
}
