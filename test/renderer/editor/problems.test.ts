import { expect, test } from 'vitest';
import { Network } from '../../../src-main/graph/network.ts';
import type { Scenario } from '../../../src-main/model/scenario.ts';
import { analyse as analyseNetwork } from '../../../src-renderer/screens/editor/problems/index.ts';
import { sketch } from '../../support/cases.ts';

const RING = ['A-B', 'B-C', 'C-A'];
const analyse = (scenario: Scenario) => analyseNetwork(new Network(scenario), { settings: [] });
const messages = (scenario: Scenario) => analyse(scenario).problems.map(({ message }) => message);

test('a sound network has no problems, and its peak is that of shortest paths', () => {
  expect(analyse(sketch(RING, [['A', 'B', '400M']]))).toMatchObject({
    problems: [],
    peakUtilization: 0.4,
  });
});

test('each problem leads to its element, and warnings come first', () => {
  const scenario = sketch(
    [...RING, 'D-E', { id: 'C-F', standby: true }],
    [
      ['A', 'B', '1.2G'],
      ['A', 'D', '1M'],
    ],
  );
  expect(analyse(scenario).problems).toMatchObject([
    { message: 'F is isolated: it has only standby links.', selection: { nodes: [5] } },
    { message: 'D and 1 other router are cut off from the rest.', selection: { nodes: [3, 4] } },
    { message: 'The demand A → D has no path.', selection: { demands: [1] } },
    { message: 'A–B is at 120% before anything fails.', selection: { links: [0] } },
    {
      message: 'Cutting D–E would split the network.',
      severity: 'note',
      selection: { links: [3] },
    },
  ]);
});

test('many problems of a kind are told as one', () => {
  const nodes = [...'ABCDEF'].map((id) => ({ id }));
  expect(messages(sketch([], [], { nodes }))).toEqual(['6 routers are isolated.']);
});

test('incidents that cannot act are found, whatever order they were written in', () => {
  const events = [
    { at: 20, type: 'link-up', link: 'A-B' },
    { at: 10, type: 'link-down', link: 'A-B' },
    { at: 30, type: 'node-up', node: 'C' },
    { at: 40, type: 'strategy-set', key: 'k', value: 2 },
    { at: 700, type: 'node-down', node: 'C' },
  ];
  expect(messages(sketch(RING, [['A', 'B', 1]], { events }))).toEqual([
    '“Router C fails” at 11:40 comes after the run has ended.',
    '“Router C restarts” at 00:30 changes nothing.',
    '“Setting k becomes 2” at 00:40 does not fit this scenario’s strategy.',
  ]);
});

test('a metric that OSPF cannot carry is told, unless the strategy is another', () => {
  const links = [{ id: 'A-B', metric: 65_535 }, { id: 'B-C', reverse: { metric: 65_536 } }, 'C-A'];
  const events = [{ at: 10, type: 'link-metric', link: 'C-A', metric: 70_000 }];
  expect(messages(sketch(links, [['A', 'B', 1]], { events }))).toEqual([
    'B–C has a metric above OSPF’s maximum of 65,535.',
    'The incident at 00:10 sets a metric above OSPF’s maximum of 65,535.',
  ]);
  const strategy = { id: 'distance-vector' };
  expect(messages(sketch(links, [['A', 'B', 1]], { events, strategy }))).toEqual([]);
});

test('flaps that a run would refuse are told', () => {
  // Each turns 10,000 times, and the limit is 100,000.
  const events = Array(11).fill({
    at: 0,
    type: 'link-flap',
    link: 'A-B',
    period: 0.12,
    until: 600,
  });
  expect(analyse(sketch(RING, [['A', 'B', 1]], { events })).problems).toMatchObject([
    { message: 'This scenario is too busy to run.', selection: { events: [...events.keys()] } },
  ]);
});

test('what the shortest paths leave out of a configuration is noted', () => {
  const scenario = sketch(RING, [['A', 'B', 1]]);
  const config = {
    staticRoutes: { '0.0.0.0/0': [{ interface: 'eth0' }] },
    protocols: { ospf: { helloInterval: 1 } },
  };
  const nodes = scenario.nodes.with(1, { id: 'B', config });
  expect(messages({ ...scenario, version: 2, nodes })).toEqual([
    'The loads and paths shown here leave out the static routes of B.',
    'The loads and paths shown here leave out the protocol settings of B.',
  ]);
});
