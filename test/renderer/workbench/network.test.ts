import { expect, test } from 'vitest';
import { stateAt } from '../../../src-main/graph/network-state.ts';
import { Network } from '../../../src-main/graph/network.ts';
import { matchingDemands } from '../../../src-renderer/ui/search.ts';
import {
  columnsThatFit,
  columnWidths,
} from '../../../src-renderer/workbench/inspector/protocol-table.ts';
import { fromMap, type Selection } from '../../../src-renderer/workbench/selection.ts';
import { cutOffMarks } from '../../../src-renderer/workbench/map-overlays.ts';
import { allRepairs } from '../../../src-main/operator/actions/repairs.ts';
import { sketch } from '../../support/cases.ts';
import { submitted } from './forms.ts';

const network = new Network(
  sketch(
    [{ id: 'A-B', riskGroups: ['duct'], reverse: { metric: 7 } }, 'B-C', 'C-D', 'X-Y'],
    [
      ['A', 'C', 1e6],
      ['D', 'A', 1e6],
      ['X', 'Y', 1e6],
    ],
  ),
);
const after = (...actions: any[]) =>
  stateAt(
    network,
    2,
    actions.map((action) => ({ at: 1, ...action })),
  );

test('repairing everything gives the network as it was built', () => {
  const faults = [
    { type: 'risk-group-down', group: 'duct' },
    { type: 'link-metric', link: 'A-B', metric: 3 },
    ...['link-down', 'link-shut', 'link-drain'].map((type) => ({ type, link: 'B-C' })),
    { type: 'link-flap', link: 'C-D', period: 4, until: 99 },
    { type: 'link-capacity', link: 'C-D', capacity: 5 },
    { type: 'link-loss', link: 'X-Y', fraction: 0.1 },
    ...['node-down', 'node-drain'].map((type) => ({ type, node: 'D' })),
    { type: 'demand-scale', from: 'A', factor: 2 },
    { type: 'demand-limit', from: 'X', rate: 9 },
  ];
  const repairs = allRepairs(after(...faults));
  expect(repairs).toHaveLength(faults.length);
  const [mended, built] = [after(...faults, ...repairs.flatMap(({ actions }) => actions)), after()];
  for (const key of ['downCauses', 'metric', 'capacityBps', 'lossFraction', 'nodeUp'] as const)
    expect(mended[key], key).toEqual(built[key]);
  expect(mended.demands.admittedBps).toEqual(built.demands.admittedBps);
  expect(allRepairs(mended)).toEqual([]);
});

test('the smaller side of a partition is cut off, but not an island that was built as one', () => {
  const cutOff = (...actions: any[]) =>
    cutOffMarks(after(...actions)).map((mark: any) => network.nodeName(mark.node));
  expect(cutOff()).toEqual([]);
  expect(cutOff({ type: 'link-down', link: 'A-B' })).toEqual(['A']);
  expect(cutOff({ type: 'node-down', node: 'C' })).toEqual(['D']);
});

test('the metric form changes one end, or both at once', () => {
  const typed = (...metrics: number[]) => submitted(after(), 'link-metric', ...metrics);
  expect(typed(1, 9)).toEqual([{ type: 'link-metric', link: 'A-B', metric: 9, from: 'B' }]);
  expect(typed(4, 4)).toEqual([{ type: 'link-metric', link: 'A-B', metric: 4 }]);
});

test('demands are found by the names of their ends', () => {
  expect(['', 'a', 'A → d', 'a x'].map((text) => matchingDemands(network, text))).toEqual([
    [0, 1, 2],
    [0, 1],
    [1],
    [],
  ]);
});

test("a protocol's long column goes below the row, and the short ones after it stay beside", () => {
  const columns = ['To', 'Path', 'Open'].map((label) => ({ label }));
  const widths = columnWidths({ columns, rows: [['Denver', 'Chicago → '.repeat(5), '12']] });
  expect(columnsThatFit(widths, 300)).toEqual([0, 2]);
  expect(columnsThatFit(widths, 900)).toEqual([0, 1, 2]);
});

test('a click selects one thing, and a second router makes a pair', () => {
  const click = (before: Selection | undefined, nodes: string[], links: string[] = []) =>
    fromMap(network, before, { nodes, links });
  const [a, c] = [network.node('A'), network.node('C')];
  const first = click(undefined, ['C']);
  expect(first).toEqual({ kind: 'node', index: c });
  const pair = click(first, ['A', 'C']);
  expect(pair).toEqual({ kind: 'traffic', from: c, to: a });
  expect(click(pair, ['A'])).toEqual({ kind: 'node', index: a });
  expect(click(pair, ['A', 'C'], ['B-C'])).toEqual({ kind: 'link', index: 1 });
  expect(click(pair, [])).toBeUndefined();
});
