import { expect, test } from 'vitest';
import {
  generateTraffic,
  peakUtilization,
  scaleToUtilization,
} from '../../src-main/generators/traffic.ts';
import { loadCase, sketch } from '../support/cases.ts';

const total = (demands: { rate: number }[]) => demands.reduce((sum, { rate }) => sum + rate, 0);
const uniform = { pattern: { kind: 'uniform' }, peakUtilization: 0.6, seed: 1 } as const;

test('uniform traffic on a ring of five puts three demands on each direction', () => {
  const demands = generateTraffic(sketch(['A-B', 'B-C', 'C-D', 'D-E', 'E-A']), uniform);
  expect(demands).toHaveLength(20);
  expect(new Set(demands.map(({ rate }) => rate))).toEqual(new Set([0.6e9 / 3]));
});

test('gravity traffic is a product of router sizes, follows the seed and meets its target', () => {
  const scenario = loadCase('backbone-20');
  const generate = (seed: number) =>
    generateTraffic(scenario, { pattern: { kind: 'gravity' }, peakUtilization: 0.7, seed });
  const demands = generate(1);
  const rate = (from: number, to: number) =>
    demands.find(
      (each) => each.from === scenario.nodes[from].id && each.to === scenario.nodes[to].id,
    )!.rate;
  expect((rate(0, 1) * rate(2, 3)) / (rate(0, 3) * rate(2, 1))).toBeCloseTo(1, 2);
  expect(peakUtilization({ ...scenario, demands })).toBeCloseTo(0.7, 3);
  expect(generate(1)).toEqual(demands);
  expect(generate(2)).not.toEqual(demands);
});

test.each(['to', 'from'] as const)(
  'a hot spot takes its share of the traffic %s it',
  (direction) => {
    const pattern = { kind: 'hot-spot', router: 'B', share: 0.8, direction } as const;
    const demands = generateTraffic(sketch(['A-B', 'B-C', 'C-D']), { ...uniform, pattern });
    expect(
      total(demands.filter((demand) => demand[direction] === 'B')) / total(demands),
    ).toBeCloseTo(0.8, 3);
  },
);

test('only the chosen routers send, and only where a path exists', () => {
  const scenario = sketch(['A-B', 'B-E', 'C-D', { id: 'B-C', standby: true }]);
  const demands = generateTraffic(scenario, { ...uniform, among: ['A', 'B', 'C'] });
  expect(demands.map(({ from, to }) => from + to)).toEqual(['AB', 'BA']);
  expect(generateTraffic(scenario, { ...uniform, among: ['A', 'C'] })).toEqual([]);
});

test('scaling keeps proportions, and is refused when nothing crosses a link', () => {
  const scenario = sketch(
    ['A-B', 'B-C'],
    [
      ['A', 'C', '100M'],
      ['B', 'C', '300M'],
    ],
  );
  expect(scaleToUtilization(scenario, 0.8).map(({ rate }) => rate)).toEqual([2e8, 6e8]);
  expect(() => scaleToUtilization(sketch(['A-B']), 0.8)).toThrow('No traffic crosses a link');
});
