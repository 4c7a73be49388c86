import { expect, test } from 'vitest';
import { OptimumTrack } from '../../src-main/analysis/optimum-track.ts';
import { stateAt } from '../../src-main/graph/network-state.ts';
import { Network } from '../../src-main/graph/network.ts';
import { sketch } from '../support/cases.ts';

test('there is a new point whenever links or traffic change, and only then', () => {
  const events = [
    { at: 1, type: 'link-metric', link: 'A-B', metric: 9 },
    { at: 2, type: 'link-down', link: 'A-B' },
    { at: 3, type: 'link-up', link: 'A-B' },
    { at: 4, type: 'demand-scale', factor: 2 },
    { at: 5, type: 'link-down', link: 'A-B' },
    { at: 6, type: 'link-capacity', link: 'B-A', capacity: 2e9 },
  ];
  const network = new Network(sketch(['A-B', 'B-A'], [['A', 'B', 4e8]], { events }));
  const track = new OptimumTrack(network);
  const costs = [0, 1, 2, 3, 4, 5, 6].map((at) => track.update(at, stateAt(network, at))?.cost);
  // F/(C−F) on each of two parallel links, or on the one that is left.
  const expected = [2 * (2 / 8), undefined, 4 / 6, 2 * (2 / 8), 2 * (4 / 6), 8 / 2, 8 / 12];
  expect(costs).toEqual(expected.map((cost) => cost && expect.closeTo(cost, 5)));
});
