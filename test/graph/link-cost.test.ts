import { expect, test } from 'vitest';
import {
  linkCost,
  linkCurvature,
  linkMarginal,
  maxUtilization,
  networkCost,
} from '../../src-main/graph/link-cost.ts';
import { NetworkState } from '../../src-main/graph/network-state.ts';
import { Network } from '../../src-main/graph/network.ts';
import { sketch } from '../support/cases.ts';
import { expectClose } from '../support/close.ts';

const CAPACITY = 2.5e9;

// At 99%, u/(1−u) is 99, its slope 10⁴ and its curvature 2·10⁶.
test.each([
  [0, 0],
  [0.5, 1],
  [0.9, 9],
  [0.99, 99],
  [1, 99 + 100 + 100],
  [1.49, 99 + 5000 + 250_000],
])('a direction at utilization %d costs %d', (utilization, cost) => {
  expectClose(linkCost(utilization * CAPACITY, CAPACITY), cost, 1e-12);
});

test.each([0.1, 0.8, 0.989, 0.99, 0.991, 3])(
  'the derivatives are the slopes at %d',
  (utilization) => {
    const [load, step] = [utilization * CAPACITY, 1e-8 * CAPACITY];
    const slope = (of: typeof linkCost) =>
      (of(load + step, CAPACITY) - of(load - step, CAPACITY)) / (2 * step);
    expectClose(linkMarginal(load, CAPACITY), slope(linkCost), 1e-5);
    expectClose(linkCurvature(load, CAPACITY), slope(linkMarginal), 1e-5);
  },
);

test('the network sums its directions, and the delay objective adds the packets in flight', () => {
  const link = { id: 'A-B', delay: '8ms', reverse: { capacity: '500M', delay: '4ms' } };
  const state = (objective: string) =>
    new NetworkState(new Network(sketch([link], [], { objective })));
  const loadBps = [500e6, 400e6];
  expectClose(networkCost(state('congestion'), loadBps), 1 + 4, 1e-12);
  expectClose(networkCost(state('delay'), loadBps), 5 + 62_500 * 0.008 + 50_000 * 0.004, 1e-12);
  expect(maxUtilization(state('congestion'), loadBps)).toBe(0.8);
});
