import { expect, test } from 'vitest';
import { stateAt } from '../../../src-main/graph/network-state.ts';
import { Network } from '../../../src-main/graph/network.ts';
import { parseEvent } from '../../../src-main/model/validate.ts';
import { allRepairs } from '../../../src-main/operator/actions/repairs.ts';
import { sketch } from '../../support/cases.ts';
import { submitted } from './forms.ts';

const scenario = sketch([
  { id: 'A-B', capacity: 1e9, metric: 2, reverse: { capacity: 1e8, metric: 7 } },
  { id: 'B-C', standby: true },
]);
const after = (actions: object[]) =>
  stateAt(
    new Network(scenario),
    1,
    actions.map((action) => parseEvent(scenario, { ...action, at: 1 })),
  );

test.each([
  { type: 'link-capacity', link: 'A-B', capacity: 5e8 },
  { type: 'link-capacity', link: 'A-B', capacity: 1e9 },
  { type: 'link-capacity', link: 'A-B', capacity: 1e8 },
  { type: 'link-capacity', link: 'B-C', capacity: 5e8, from: 'C' },
  { type: 'link-metric', link: 'A-B', metric: 2 },
  { type: 'link-activate', link: 'B-C' },
  { type: 'link-standby', link: 'A-B' },
])('each direction is put back as built after %o', (change) => {
  const repairs = allRepairs(after([change]));
  expect(repairs).toHaveLength(1);
  const mended = after([change, ...repairs[0].actions]);
  expect([...mended.capacityBps]).toEqual([1e9, 1e8, 1e9, 1e9]);
  expect([...mended.metric]).toEqual([2, 7, 1, 1]);
  expect([mended.linkUp(0), mended.linkUp(1)]).toEqual([true, false]);
});

test('the capacity form halves each direction, and then offers each its own rate back', () => {
  const accept = (actions: object[]) => [...actions, ...submitted(after(actions), 'link-capacity')];
  const halved = accept([]);
  expect([...after(halved).capacityBps.subarray(0, 2)]).toEqual([5e8, 5e7]);
  expect([...after(accept(halved)).capacityBps.subarray(0, 2)]).toEqual([1e9, 1e8]);
});

test('a capacity for one direction names an end of the link', () => {
  const event = { type: 'link-capacity', link: 'A-B', capacity: 5, from: 'B' };
  expect([...after([event]).capacityBps.subarray(0, 2)]).toEqual([1e9, 5]);
  expect(() => after([{ ...event, from: 'C' }])).toThrow('"C" is not an end of "A-B"');
});
