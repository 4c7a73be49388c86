import { expect, test } from 'vitest';
import { layOut } from '../../src-main/graph/layout.ts';

function graph(count: number, pairs: number[][]) {
  return {
    nodes: Array.from({ length: count }, (_, at) => ({ id: String(at) })),
    links: pairs.map(([from, to]) => ({ from: String(from), to: String(to) })),
  };
}

function grid(side: number) {
  const pairs = Array.from({ length: side * side }, (_, at) => [
    ...(at % side > 0 ? [[at - 1, at]] : []),
    ...(at >= side ? [[at - side, at]] : []),
  ]);
  return graph(side * side, pairs.flat());
}

test.each([5, 20])('a grid of side %i has no square folded over', (side) => {
  const points = layOut(grid(side));
  const turns = points.flatMap((a, at) => {
    if (at % side === 0 || at < side) return [];
    const [b, c] = [points[at - 1], points[at - side]];
    return Math.sign((b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x));
  });
  expect(new Set(turns).size).toBe(1);
  expect(layOut(grid(side))).toEqual(points);
});

test('the spokes of a hub, and routers with no link, are not drawn on one another', () => {
  const spokes = Array.from({ length: 40 }, (_, at) => [0, at + 1]);
  const points = layOut(graph(45, spokes));
  const gaps = points.flatMap((a, at) =>
    points.slice(0, at).map((b) => Math.hypot(a.x - b.x, a.y - b.y)),
  );
  expect(Math.min(...gaps)).toBeGreaterThan(50);
});

test('a network with no router, or one, has a layout', () => {
  expect([layOut(graph(0, [])), layOut(graph(1, []))]).toEqual([[], [{ x: 0, y: 0 }]]);
});
