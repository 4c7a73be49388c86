import fc from 'fast-check';
import { expect, test } from 'vitest';
import { generateTopology, type Shape } from '../../src-main/generators/topology.ts';
import { stateAt } from '../../src-main/graph/network-state.ts';
import { Network } from '../../src-main/graph/network.ts';
import { parseScenario } from '../../src-main/model/validate.ts';
import { weakPoints } from '../../src-main/graph/weak-points.ts';

function build(shape: Shape) {
  const { nodes, links } = generateTopology(shape, 1e9);
  return new Network(parseScenario({ version: 1, name: 'Generated', nodes, links }));
}

test.each<[Shape, number, number[]]>([
  [{ kind: 'ring', routers: 5 }, 5, [2, 2, 2, 2, 2]],
  [{ kind: 'grid', rows: 2, columns: 3 }, 7, [2, 3, 2, 2, 3, 2]],
  [{ kind: 'grid', rows: 1, columns: 3 }, 2, [1, 2, 1]],
  [{ kind: 'leaf-spine', spines: 2, leaves: 3 }, 6, [3, 3, 2, 2, 2]],
])('%o has the links and degrees of its shape, and no routers crowd', (shape, links, degrees) => {
  const network = build(shape);
  expect(network.linkCount).toBe(links);
  expect(degrees.map((_, node) => network.dirsFrom(node).length)).toEqual(degrees);
  const { nodes } = network.scenario;
  const gaps = nodes.flatMap((a, index) =>
    nodes.slice(0, index).map((b) => Math.hypot(a.x! - b.x!, a.y! - b.y!)),
  );
  expect(Math.min(...gaps)).toBeGreaterThan(100);
});

test('only the leaves of a fabric carry customers', () => {
  expect(generateTopology({ kind: 'leaf-spine', spines: 2, leaves: 2 }, 1e9).edgeRouters).toEqual([
    'Leaf1',
    'Leaf2',
  ]);
});

test('a random backbone stays whole after the loss of any one router', () => {
  fc.assert(
    fc.property(
      fc.integer({ min: 3, max: 40 }),
      fc.integer({ min: 2, max: 5 }),
      fc.nat(),
      (routers, degree, seed) => {
        const network = build({ kind: 'backbone', routers, degree, seed });
        for (const { id } of network.scenario.nodes) {
          const parts = new Set(
            stateAt(network, 0, [{ at: 0, type: 'node-down', node: id }]).components(),
          );
          parts.delete(-1);
          expect(parts.size).toBe(1);
        }
      },
    ),
    { seed: 1, numRuns: 40 },
  );
});

test('a random backbone has the degree asked for, and follows its seed', () => {
  const shape = { kind: 'backbone', routers: 30, degree: 3.2, seed: 7 } as const;
  expect(build(shape).linkCount).toBe(48);
  expect(build(shape).scenario).toEqual(build(shape).scenario);
  expect(build({ ...shape, seed: 8 }).scenario).not.toEqual(build(shape).scenario);
});

test('weak points: a triangle with a tail, whose last hop is doubled', () => {
  const { nodes, edges } = weakPoints(6, [
    [0, 1],
    [1, 2],
    [2, 0],
    [2, 3],
    [3, 4],
    [4, 3],
  ]);
  expect(nodes.toSorted()).toEqual([2, 3]);
  expect(edges).toEqual([3]);
});
