import { expect, test } from 'vitest';
import { stateAt } from '../../src-main/graph/network-state.ts';
import { Network } from '../../src-main/graph/network.ts';
import { inverseOf, startupConfig } from '../../src-main/graph/running-config.ts';
import type { Action } from '../../src-main/model/events.ts';
import { Random } from '../../src-main/model/random.ts';
import { checkRouterSettings } from '../../src-main/protocols/router-settings.ts';
import { assumptionsOf } from '../../src-main/wording/assumptions.ts';
import { describeEvent } from '../../src-main/wording/describe-event.ts';
import { simulate } from '../support/simulate.ts';
import { commit, configured } from './support.ts';

const LINKS = ['A-B', 'B-C', { id: 'A-C', standby: true }];
const line = (configs = {}, rest = {}) => configured(LINKS, [['A', 'C', 1e6]], configs, rest);
const onEth0 = (values: object) => ({ interfaces: { eth0: values } });
const ospf = (settings: object) => ({ protocols: { ospf: settings } });

test.each<[Action, string[]]>([
  [{ type: 'link-metric', link: 'A-B', metric: 7, from: 'B' }, ['B interfaces eth0 metric: 1 > 7']],
  [
    { type: 'link-drain', link: 'B-C' },
    ['B interfaces eth1 drained: - > true', 'C interfaces eth0 drained: - > true'],
  ],
  [
    { type: 'link-shut', link: 'A-B' },
    ['A interfaces eth0 shutdown: - > true', 'B interfaces eth0 shutdown: - > true'],
  ],
  [
    { type: 'link-up', link: 'A-C' },
    ['A interfaces eth1 standby: true > -', 'C interfaces eth1 standby: true > -'],
  ],
  [{ type: 'node-drain', node: 'B' }, ['B drained: - > true']],
  [{ type: 'demand-limit', from: 'A', rate: 5 }, ['A policers A>C: - > 5']],
  [{ type: 'strategy-set', key: 'ecmp', value: false }, ['all ecmp: - > false']],
])('%j is one commit', (action, expected) => {
  const simulation = simulate(line(), 'ospf');
  simulation.advanceTo(3);
  simulation.act(action);
  const [made, ...others] = simulation.state.config.history;
  expect(others).toEqual([]);
  expect(made).toMatchObject({ number: 1, at: 3, author: 'operator' });
  const told = made.edits.map(
    ({ node, path, before, after }) =>
      `${node === undefined ? 'all' : 'ABC'[node]} ${path.join(' ')}: ${before ?? '-'} > ${after ?? '-'}`,
  );
  expect(told).toEqual(expected);
});

test('faults are no commits, and a commit names who made it', () => {
  const events = [
    { at: 1, type: 'link-down', link: 'A-B' },
    { at: 2, type: 'link-up', link: 'A-B' },
    { at: 3, type: 'node-drain', node: 'B' },
    { at: 4, ...commit('B', { drained: false }), author: 'night shift', comment: 'Work is done' },
  ];
  const simulation = simulate(line({}, { events }), 'ospf', {
    actions: [{ at: 5, type: 'link-shut', link: 'A-B' }],
  });
  simulation.run();
  const { history } = simulation.state.config;
  expect(history.map(({ at, author, comment }) => [at, author, comment])).toEqual([
    [3, 'scenario', undefined],
    [4, 'night shift', 'Work is done'],
    [5, 'operator', undefined],
  ]);
  expect(stateAt(simulation.network, 60, simulation.actions).config.history).toEqual(history);
});

test.each<[object, string]>([
  [{ interfaces: { eth9: { metric: 2 } } }, 'this router has no interface "eth9"'],
  [{ interfaces: { lo: { metric: 2 } } }, 'lo is not on a link'],
  [onEth0({ address: '10.9.9.1/24' }), 'cannot be changed during a run'],
  [
    { staticRoutes: { '10.1.0.0/16': [{ via: '10.9.9.9' }] } },
    'no router has the address 10.9.9.9',
  ],
  [{ policers: { 'A>C': 1 } }, 'does not start at "B"'],
  [ospf({ helloInterval: 60 }), 'OSPF on B: deadInterval: must be longer than helloInterval'],
  [onEth0(ospf({ deadInterval: 2 })), 'OSPF on B eth0: deadInterval: must be longer'],
  [onEth0(ospf({ spfDelay: 1 })), 'spfDelay: cannot differ by interface'],
  [ospf({ spfDely: 1 }), 'Did you mean "spfDelay"?'],
  [{ protocols: { gallager: { step: 1 } } }, 'The routers run ospf, not "gallager"'],
])('a commit with %j makes none of its changes', (fault, message) => {
  const simulation = simulate(line(), 'ospf');
  const changes = [
    { node: 'A', config: onEth0({ metric: 5, shutdown: true }) },
    { node: 'B', config: fault },
  ];
  expect(() => simulation.act({ type: 'configure', changes, settings: { ecmp: false } })).toThrow(
    message,
  );
  expect(simulation.state.config.history).toEqual([]);
  expect(simulation.run().digest).toBe(simulate(line(), 'ospf').run().digest);
});

test('settings that go together only are allowed in one commit, or in the right order', () => {
  const simulation = simulate(line(), 'ospf');
  const set = (key: string, value: number): Action => ({ type: 'strategy-set', key, value });
  expect(() => simulation.checkAll([set('helloInterval', 30), set('deadInterval', 20)])).toThrow(
    'must be longer',
  );
  expect(simulation.checkAll([set('deadInterval', 200), set('helloInterval', 50)])).toHaveLength(2);
  simulation.act({ type: 'configure', settings: { helloInterval: 50, deadInterval: '200 s' } });
  expect(simulation.parameters).toMatchObject({ helloInterval: 50, deadInterval: 200 });
  simulation.act({ type: 'configure', settings: { helloInterval: null, deadInterval: null } });
  expect(simulation.parameters).toMatchObject({ helloInterval: 10, deadInterval: 40 });
});

test("a network's setting is refused if it does not go with some router's own", () => {
  const simulation = simulate(line({ B: ospf({ helloInterval: 30 }) }), 'ospf');
  expect(() => simulation.act({ type: 'strategy-set', key: 'deadInterval', value: 20 })).toThrow(
    'OSPF on B',
  );
});

test("a scheduled commit is made under every strategy, without another one's settings", () => {
  const events = [{ at: 1, ...commit('A', onEth0({ shutdown: true })), settings: { ecmp: false } }];
  for (const [id, settings] of [
    ['ospf', { ecmp: false }],
    ['optimal', {}],
  ] as const) {
    const simulation = simulate(line({}, { events }), id);
    expect(simulation.run().final.delivered).toBe(0);
    expect(simulation.state.config.settings).toEqual(settings);
  }
});

test('a scheduled commit that would be refused stops the run before it starts', () => {
  const events = [
    { at: 9, ...commit('B', ospf({ helloInterval: 30 })) },
    { at: 5, type: 'strategy-set', key: 'deadInterval', value: 20 },
  ];
  expect(() => simulate(line({}, { events }), 'ospf')).toThrow(
    'events[0]: OSPF on B: deadInterval: must be longer',
  );
  expect(simulate(line({}, { events }), 'optimal').run().final.delivered).toBe(1e6);
});

test('What if says which of the configuration it leaves out', () => {
  const configs = {
    A: { staticRoutes: { '0.0.0.0/0': [{ discard: true }] }, ...ospf({ spfDelay: 1 }) },
    B: { ...onEth0(ospf({ helloInterval: 1 })), ...ospf({ ecmp: false }) },
  };
  expect(assumptionsOf(stateAt(new Network(line(configs)), 0))).toEqual([
    expect.stringContaining('multipath is off on B,'),
    expect.stringContaining('static routes of A are left out'),
    expect.stringContaining('hello and dead intervals of B are'),
  ]);
});

test.each([
  [
    { protocols: { opsf: { ecmp: false } } },
    'protocols.opsf.ecmp (id "B"): There is no strategy "opsf". Did you mean "ospf"?',
  ],
  [{ protocols: { balanced: { k: 1 } } }, 'must be the same on every router'],
  [ospf({ spfDelay: -1 }), 'nodes[1].config.protocols.ospf.spfDelay (id "B"): must be a time'],
])('%j is refused under any strategy', (config, message) => {
  expect(() => checkRouterSettings(line({ B: config }))).toThrow(message);
});

test('the inverses of any commits, last first, give back the configuration as built', () => {
  const random = new Random(1, 'commits');
  const scenario = line({
    A: { staticRoutes: { '0.0.0.0/0': [{ interface: 'eth0' }] }, ...ospf({ ecmp: false }) },
  });
  const either = () => random.pick([true, false, null]);
  const anyAction = (): Action =>
    random.pick<() => Action>([
      () => ({
        type: random.pick(['link-shut', 'link-unshut', 'link-drain', 'link-activate']),
        link: random.pick(['A-B', 'A-C']),
      }),
      () => ({ type: 'link-metric', link: 'B-C', metric: 1 + random.below(9) }),
      () => ({ type: 'demand-limit', rate: random.below(3) }),
      () => ({ type: 'strategy-set', key: 'ecmp', value: random.next() < 0.5 }),
      () =>
        commit('A', {
          drained: either(),
          ...ospf({ ecmp: either() }),
          ...onEth0(ospf({ dampening: either() })),
        }),
      () =>
        commit('A', { staticRoutes: { '0.0.0.0/0': random.pick([null, [{ discard: true }]]) } }),
    ])();
  for (let trial = 0; trial < 20; trial++) {
    const simulation = simulate(scenario, 'ospf');
    const { network, state } = simulation;
    for (let step = 0; step < 8; step++) simulation.act(anyAction());
    for (const { edits } of state.config.history.toReversed())
      simulation.act(inverseOf(network, edits));
    const built = stateAt(network, 0);
    for (const node of [0, 1, 2])
      expect(state.config.of(node)).toEqual(startupConfig(network, node));
    for (const field of [
      'metric',
      'drained',
      'disabled',
      'downCauses',
      'nodeDrained',
      'ecmp',
    ] as const) {
      expect(state[field], field).toEqual(built[field]);
    }
    expect(simulation.run().final.delivered).toBe(1e6);
  }
});

test('names that objects also have stay plain names', () => {
  const demands = [{ id: '__proto__', from: 'A', to: 'C', rate: 8 }];
  const links = [{ id: 'A-C', fromInterface: 'constructor', toInterface: 'protocols' }];
  const simulation = simulate(configured(links, [], {}, { demands }), 'ospf');
  simulation.act({ type: 'demand-limit', rate: 2 });
  simulation.act({ type: 'link-metric', link: 'A-C', metric: 3 });
  simulation.act({ type: 'link-drain', link: 'A-C' });
  simulation.act({ type: 'link-undrain', link: 'A-C' });
  expect(simulation.result().final.delivered).toBe(2);
  expect([...simulation.state.metric, ...simulation.state.drained]).toEqual([3, 3, 0, 0]);
  simulation.act(inverseOf(simulation.network, simulation.state.config.history[0].edits));
  expect(simulation.result().final.delivered).toBe(8);
});

test('a commit is told in words', () => {
  const config = {
    ...onEth0({ shutdown: true, ...ospf({ helloInterval: 1 }) }),
    staticRoutes: { '0.0.0.0/0': [{ via: '10.0.0.1', preference: 200 }], '10.8.0.0/16': null },
  };
  expect(describeEvent(new Network(line()), commit('A', config))).toBe(
    'A eth0 (to B) is shut down. A eth0 (to B) gets hello interval 1. A gets a static route to 0.0.0.0/0: via 10.0.0.1 (preference 200). The same commit makes 1 more change',
  );
});
