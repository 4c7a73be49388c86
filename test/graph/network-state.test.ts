import { expect, test } from 'vitest';
import { describeEvent } from '../../src-main/wording/describe-event.ts';
import { eventSchema } from '../../src-main/model/events.ts';
import { stateAt, type NetworkState } from '../../src-main/graph/network-state.ts';
import { Network } from '../../src-main/graph/network.ts';
import { sketch } from '../support/cases.ts';

/** Events without a time of their own happen one a second, from 1. */
function networkWith(events: object[]) {
  const links = [
    { id: 'A-B', riskGroups: ['duct', 'bridge'], bundle: { members: 4, minimum: 3 } },
    { id: 'B-C', riskGroups: ['duct'] },
    { id: 'A-C', standby: true },
  ];
  const timed = events.map((event, index) => ({ at: index + 1, ...event }));
  return new Network(
    sketch(
      links,
      [
        ['A', 'B', 100],
        ['A', 'C', 200],
        ['B', 'C', 400],
      ],
      { version: 2, events: timed },
    ),
  );
}

const on = (type: string, rest = {}) => ({ type, link: 'A-B', ...rest });
const up = (state: NetworkState) =>
  state.network.scenario.links.filter((_, link) => state.linkUp(link)).map(({ id }) => id);
const offered = (state: NetworkState) => [...state.demands.offeredBps];
const admitted = (state: NetworkState) => [...state.demands.admittedBps];
const flap = on('link-flap', { period: 1000, until: 2000 });
const scale = (rest: object) => ({ type: 'demand-scale', factor: 3, ...rest });
const member = (way: string, number: number) => on(`link-member-${way}`, { member: number });
const bundle = (state: NetworkState) => [state.capacityBps[1], state.linkUp(0)];
const limit = { type: 'demand-limit', rate: 150, from: 'A' };

const EFFECTS: [events: any[], read: (state: NetworkState) => unknown, value: unknown][] = [
  [[on('link-down')], up, ['B-C']],
  [[on('link-down'), on('link-down'), on('link-up')], up, ['A-B', 'B-C']],
  [[on('link-shut')], up, ['B-C']],
  [[on('link-shut'), on('link-unshut')], up, ['A-B', 'B-C']],
  [[on('link-standby')], up, ['B-C']],
  [[{ type: 'link-activate', link: 'A-C' }], up, ['A-B', 'B-C', 'A-C']],
  [[{ type: 'link-up', link: 'A-C' }], up, ['A-B', 'B-C', 'A-C']],
  [
    [
      { type: 'link-down', link: 'A-C' },
      { type: 'link-up', link: 'A-C' },
    ],
    up,
    ['A-B', 'B-C'],
  ],
  [
    [
      {
        type: 'configure',
        changes: [{ node: 'B', config: { interfaces: { eth0: { shutdown: true } } } }],
      },
    ],
    up,
    ['B-C'],
  ],
  [[flap], up, ['B-C']],
  [[flap, on('link-steady')], up, ['A-B', 'B-C']],
  [[on('link-drain')], (state) => [state.linkDrained[0], state.linkUp(0)], [1, true]],
  [[on('link-drain'), on('link-undrain')], (state) => state.linkDrained[0], 0],
  [
    [on('link-capacity', { capacity: '5M' })],
    (state) => [...state.capacityBps.slice(0, 3)],
    [5e6, 5e6, 1e9],
  ],
  [[member('down', 4), member('down', 4)], bundle, [750e6, true]],
  [[member('down', 4), member('down', 1)], bundle, [500e6, false]],
  [[member('down', 4), member('down', 1), member('up', 4)], bundle, [750e6, true]],
  [[member('down', 2), on('link-capacity', { capacity: '8G' })], bundle, [6e9, true]],
  [[on('link-metric', { metric: 7 })], (state) => [...state.metric.slice(0, 3)], [7, 7, 1]],
  [[on('link-metric', { metric: 7, from: 'B' })], (state) => [...state.metric.slice(0, 2)], [1, 7]],
  [
    [on('link-loss', { fraction: 0.2 })],
    (state) => [state.lossFraction[0], state.linkUp(0)],
    [0.2, true],
  ],
  [
    [{ type: 'node-down', node: 'C' }],
    (state) => [up(state), state.unroutableBps()],
    [['A-B'], 600],
  ],
  [
    [
      { type: 'node-down', node: 'B' },
      { type: 'node-up', node: 'B' },
    ],
    up,
    ['A-B', 'B-C'],
  ],
  [[{ type: 'node-drain', node: 'B' }], (state) => [...state.nodeDrained], [0, 1, 0]],
  [
    [
      { type: 'node-drain', node: 'B' },
      { type: 'node-undrain', node: 'B' },
    ],
    (state) => state.nodeDrained[1],
    0,
  ],
  [[{ type: 'risk-group-down', group: 'duct' }], up, []],
  [
    [
      { type: 'risk-group-down', group: 'duct' },
      { type: 'risk-group-up', group: 'duct' },
    ],
    up,
    ['A-B', 'B-C'],
  ],
  [[scale({})], offered, [300, 600, 1200]],
  [[scale({ from: 'A' })], offered, [300, 600, 400]],
  [[scale({ to: 'C' })], offered, [100, 600, 1200]],
  [[scale({ from: 'A', to: 'C' })], offered, [100, 600, 400]],
  [[scale({ demand: 'B>C' })], offered, [100, 200, 1200]],
  [[scale({}), scale({ factor: 1 })], offered, [100, 200, 400]],
  [
    [limit],
    (state) => [offered(state), admitted(state)],
    [
      [100, 200, 400],
      [100, 150, 400],
    ],
  ],
  [[limit, scale({})], admitted, [150, 150, 1200]],
  [[limit, { type: 'demand-unlimit' }], admitted, [100, 200, 400]],
  [[{ type: 'strategy-set', key: 'ecmp', value: false }], up, ['A-B', 'B-C']],
];

test.each(EFFECTS)('the effect of %j', (events, read, value) => {
  const network = networkWith(events);
  expect(read(stateAt(network, 10))).toEqual(value);
  expect(describeEvent(network, network.scenario.events.at(-1)!)).not.toMatch(/undefined|NaN/);
});

test('the effects above cover every type of event', () => {
  const covered = new Set(EFFECTS.flatMap(([events]) => events.map(({ type }) => type)));
  expect(covered).toEqual(
    new Set(eventSchema.options.flatMap((each) => [...each.shape.type.values])),
  );
});

const pair = (down: string, back: string, rest: object) => [
  { type: down, ...rest },
  { type: back, ...rest },
];
const CAUSES = Object.entries({
  cut: [on('link-down'), on('link-up')],
  shutdown: [on('link-shut'), on('link-unshut')],
  flap: [flap, on('link-steady')],
  'router A': pair('node-down', 'node-up', { node: 'A' }),
  'router B': pair('node-down', 'node-up', { node: 'B' }),
  duct: pair('risk-group-down', 'risk-group-up', { group: 'duct' }),
  bridge: pair('risk-group-down', 'risk-group-up', { group: 'bridge' }),
});

test.each(CAUSES)(
  'the end of a %s leaves a link down while any other cause holds',
  (name, [begin, end]) => {
    for (const [other, [otherBegins, otherEnds]] of CAUSES.filter(([each]) => each !== name)) {
      for (const beginnings of [
        [begin, otherBegins],
        [otherBegins, begin],
      ]) {
        const network = networkWith([...beginnings, end, otherEnds]);
        const states = [0, 1, 2, 3, 4].map((at) => stateAt(network, at).linkUp(0));
        expect(states, other).toEqual([true, false, false, false, true]);
      }
    }
  },
);

test('a flapping link is down for the first half of each period, and ends up', () => {
  const network = networkWith([on('link-flap', { at: 10, period: 4, until: 19 })]);
  const states = [9.9, 10, 11.9, 12, 14, 16, 18, 19, 99].map((at) =>
    Number(stateAt(network, at).linkUp(0)),
  );
  expect(states).toEqual([1, 0, 0, 1, 0, 1, 0, 1, 1]);
});

test('a ramp is a straight line, and a later one starts from where it stands', () => {
  const network = networkWith([
    scale({ at: 10, over: 20 }),
    scale({ at: 40, factor: 1, over: 10, to: 'B' }),
  ]);
  const rates = [10, 15, 20, 30, 45, 60].map((at) => offered(stateAt(network, at))[0]);
  expect(rates).toEqual([100, 150, 200, 300, 200, 100]);
  expect(offered(stateAt(network, 60))).toEqual([100, 600, 1200]);
});

test('events happen in time order, and those at one time as written', () => {
  const network = networkWith([
    on('link-down', { at: 9 }),
    on('link-down', { at: 5 }),
    on('link-up', { at: 5 }),
  ]);
  expect([5, 9].map((at) => stateAt(network, at).linkUp(0))).toEqual([true, false]);
});
