import { expect, test } from 'vitest';
import { diagnose } from '../../../src-main/analysis/what-if/diagnose.ts';
import type { Action } from '../../../src-main/model/events.ts';
import { Network } from '../../../src-main/graph/network.ts';
import { sketch } from '../../support/cases.ts';
import { expectClose } from '../../support/close.ts';

/** A thick link from A to T, and two ways round of 1 Gb/s, of which OSPF prefers that through B. */
function after(actions: Action[], bps: number, events: object[] = []) {
  const links = [
    { id: 'A-T', capacity: 1e10 },
    'A-B',
    'B-T',
    { id: 'A-C', metric: 2 },
    'C-T',
    'T-S',
  ];
  const demands: [string, string, number][] = [
    ['A', 'T', bps],
    ['S', 'T', 1e8],
  ];
  return diagnose(new Network(sketch(links, demands, { events })), 10, actions);
}
const cut = (link: string): Action => ({ type: 'link-down', link });

test.each([
  [0.8e9, 'none', 0.4, 'No link is overloaded: OSPF peaks at 80%.'],
  [1.6e9, 'routing', 0.8, 'could carry the traffic with a peak of 80%'],
  [2.4e9, 'capacity', 1.2, 'no routing fits the capacities'],
])('with %d bit/s to send round, the fault is %s', (bps, fault, peak, words) => {
  const diagnosis = after([cut('A-T')], bps);
  expect(diagnosis.fault).toBe(fault);
  expectClose(diagnosis.optimum.maxUtilization, peak, 1e-3);
  expect(diagnosis.verdict).toEqual([expect.stringContaining(words)]);
});

test('a site that is cut off is told apart from one that is down', () => {
  const stranded = after([cut('T-S')], 1e9);
  expect(stranded.fault).toBe('connectivity');
  expect(stranded.verdict[0]).toContain('100 Mb/s has no path left');
  const dead = after([{ type: 'node-down', node: 'S' }], 1e9);
  expect(dead.fault).toBe('none');
  expect(dead.verdict[1]).toBe('100 Mb/s starts or ends at a router that is down.');
});

test('routing is not blamed for keeping off a drained link', () => {
  const drain = { at: 5, type: 'link-drain', link: 'A-C' };
  expect(after([cut('A-T')], 1.6e9, [drain]).fault).toBe('capacity');
});
