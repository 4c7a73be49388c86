import fc from 'fast-check';
import { expect, test } from 'vitest';
import { tuneMetrics } from '../../../src-main/analysis/what-if/tune.ts';
import { Network } from '../../../src-main/graph/network.ts';
import { parsePrefix } from '../../../src-main/model/address.ts';
import { gatewayOf } from '../../../src-main/model/destinations.ts';
import type { Scenario } from '../../../src-main/model/scenario.ts';
import { parseScenario } from '../../../src-main/model/validate.ts';
import { causeOf } from '../../../src-main/wording/drill-cause.ts';
import { scenarioMetricWarning } from '../../../src-main/wording/ospf-metric.ts';
import { copyFragment, pasteFragment } from '../../../src-renderer/editing/edits/clipboard.ts';
import { allConfigs } from '../../../src-renderer/editing/edits/configs.ts';
import { editDemands, nameDemand } from '../../../src-renderer/editing/edits/demands.ts';
import { addLink, changeLinkId, moveLinkEnd } from '../../../src-renderer/editing/edits/links.ts';
import {
  addStubNetwork,
  removeInterface,
  renameInterface,
  setAddress,
  setValue,
} from '../../../src-renderer/editing/edits/router-config.ts';
import { addRouter, changeRouterId } from '../../../src-renderer/editing/edits/routers.ts';
import {
  deleteSelection,
  describeLosses,
  only,
} from '../../../src-renderer/editing/edits/selection.ts';
import { TrafficMatrix } from '../../../src-renderer/screens/editor/tables/matrix.ts';
import { sketch } from '../../support/cases.ts';
import { duplicate, interfaceOf, unlessRefused } from './support.ts';

/**
 * A ring with a chord. Routers have 10.255.0.1 to .5, and links 10.0.0.0/31 onwards. Each router has
 * an `x`, each link a capacity, each demand a rate and each route a preference, to know it by.
 */
const configured = (): Scenario =>
  parseScenario({
    version: 2,
    name: 'Configured',
    nodes: [
      { id: 'A' },
      {
        id: 'B',
        config: {
          interfaces: { eth1: { description: 'to C' }, eth3: { address: '203.0.113.1/24' } },
          staticRoutes: {
            '192.0.2.0/24': [
              { interface: 'eth1', preference: 1 },
              { via: '10.0.0.11', preference: 2 },
            ],
            '10.255.0.4/32': [{ via: '10.255.0.5', preference: 3 }],
          },
        },
      },
      { id: 'C' },
      { id: 'D', config: { interfaces: { lan0: { address: '192.0.2.1/24' } } } },
      { id: 'E' },
    ].map((node, x) => ({ ...node, x, y: 0 })),
    links: ['AB', 'BC', 'CD', 'DE', 'EA', 'BE'].map((id, at) => ({
      id,
      from: id[0],
      to: id[1],
      capacity: 1e9 + at,
    })),
    demands: [
      { from: 'B', to: '10.255.0.3', rate: 1 },
      { from: 'B', to: '192.0.2.77', rate: 2 },
      { from: 'A', to: '192.0.2.0/24', rate: 3 },
      { from: 'B', to: 'D', rate: 4 },
    ],
    events: [
      {
        at: 10,
        type: 'configure',
        changes: [
          { node: 'E', config: { interfaces: { eth2: { metric: 70_000 } } } },
          { node: 'B', config: { policers: { 'B>10.255.0.3': 5 } } },
          {
            node: 'C',
            config: { staticRoutes: { '0.0.0.0/0': [{ via: '10.0.0.5', preference: 4 }] } },
          },
        ],
      },
    ],
  });

/** What each reference stands for, in terms that no edit changes. */
function meanings(scenario: Scenario): Map<string, string> {
  const network = new Network(scenario);
  const plan = network.addresses;
  const router = (node: number) => `router ${scenario.nodes[node].x}`;
  const link = (index?: number) => `link ${scenario.links[index!].capacity}`;
  const found = new Map(
    scenario.demands.map(({ rate }, at) => [`demand ${rate}`, router(network.demandTo[at])]),
  );
  for (const { node: id, config } of allConfigs(scenario)) {
    const node = network.node(id);
    for (const [name, entry] of Object.entries(config.interfaces ?? {})) {
      if (entry.description ?? entry.metric)
        found.set(`interface on ${router(node)}`, link(plan.named(node, name)!.link));
    }
    for (const [prefix, hops] of Object.entries(config.staticRoutes ?? {})) {
      const owner = plan.holderOf(parsePrefix(prefix)!.address);
      for (const hop of hops!) {
        const way: any = gatewayOf(plan, node, hop);
        const through = way.address
          ? router(plan.holderOf(way.address)!.node)
          : link(plan.linkEnds[way.dir].link);
        found.set(`route ${hop.preference}`, `${owner && router(owner.node)} by ${through}`);
      }
    }
    for (const id of Object.keys('policers' in config ? config.policers! : {}))
      found.set('policer', `demand ${scenario.demands[network.demand(id)].rate}`);
  }
  return found;
}

test('deleting the first router shifts nothing, and takes only what was its own', () => {
  const before = configured();
  const after = parseScenario(deleteSelection(before, only({ nodes: [0] })));
  const expected = meanings(before);
  expected.delete('demand 3');
  expect(meanings(after)).toEqual(expected);
  expect(after.demands[0].to).toBe('10.255.0.3');
});

test('deleting a router deletes the routes, demands and changes that led to it', () => {
  const before = configured();
  const after = parseScenario(deleteSelection(before, only({ nodes: [3] })));
  expect([...meanings(after).keys()]).toEqual([
    'demand 1',
    'interface on router 1',
    'interface on router 4',
    'policer',
  ]);
  expect(describeLosses(before, after)).toBe('1 router, 2 links, 3 demands and 4 static routes');
});

test('a new link does not take over a stub network that has its name', () => {
  const after = addLink(configured(), 'B', 'D');
  expect(interfaceOf(after, 1, 'eth3').kind).toBe('stub');
  expect(after.links.at(-1)!.fromInterface).toBe('eth4');
});

test('demands and routes follow a network to its new address', () => {
  const before = configured();
  const after = setAddress(before, interfaceOf(before, 3, 'lan0'), '198.51.100.1/24');
  expect(after.demands.slice(1, 3).map(({ to }) => to)).toEqual([
    '198.51.100.77',
    '198.51.100.0/24',
  ]);
  expect(meanings(after)).toEqual(meanings(before));
  expect(() => setAddress(before, interfaceOf(before, 0, 'lo'), '10.255.0.3/32')).toThrow(
    /already the address/,
  );
});

test('copies of routers route among themselves, on addresses of their own', () => {
  const after = parseScenario(duplicate(configured(), [1, 2, 3]));
  expect(after.nodes[5].config).toEqual({
    interfaces: { eth1: { description: 'to C' }, eth3: { address: '203.0.114.1/24' } },
    staticRoutes: {
      '192.0.3.0/24': [{ interface: 'eth1', preference: 1 }],
      '10.255.0.8/32': [{ via: '10.255.0.5', preference: 3 }],
    },
  });
  expect(after.demands.slice(4).map(({ to }) => to)).toEqual(['10.255.0.7', '192.0.3.77', 'D-2']);
});

test('a scenario becomes version 2 only with its first use of it', () => {
  const plain = sketch(['X-Y', 'Y-Z'], [['X', 'Z', 1]]);
  expect(duplicate(configured(), [0, 4], plain).version).toBe(1);
  expect(setAddress(plain, interfaceOf(plain, 0, 'lo'), undefined)).toEqual(plain);
  expect(duplicate(configured(), [3], plain).version).toBe(2);
  expect(renameInterface(plain, interfaceOf(plain, 0, 'eth0'), 'ge-0/0/0').version).toBe(2);
});

test('a route that could never be used is refused', () => {
  const path = ['staticRoutes', '192.0.2.0/24'];
  expect(() => setValue(configured(), 0, path, [{ via: '10.9.9.9' }])).toThrow(
    /no router has the address/,
  );
});

test('the matrix holds only the traffic between routers', () => {
  const matrix = new TrafficMatrix(new Network(configured()));
  const cell = { row: 1, column: 3 };
  expect([matrix.bps(cell), matrix.demandsIn(cell)]).toEqual([4, [3]]);
});

test('a metric that a commit sets is warned of, can be a drill’s cause, and is not tuned', () => {
  expect(causeOf(configured(), configured().events[0])).toEqual({ kind: 'metric', places: ['BE'] });
  expect(scenarioMetricWarning(configured())).toContain('1 link (BE)');
  const direct = sketch(['A-B', 'A-C', 'C-B'], [['A', 'B', 9e8]]);
  const changes = [{ node: 'A', config: { interfaces: { eth0: { metric: 1 } } } }];
  const held = parseScenario({
    ...direct,
    version: 2,
    events: [{ at: 0, type: 'configure', changes }],
  });
  const tuned = (scenario: Scenario) =>
    tuneMetrics(new Network(scenario), { effort: 0.1 }).changes.map(
      ({ link, from }) => link + from,
    );
  expect(tuned(direct)).toContain('A-BA');
  expect(tuned(held)).not.toContain('A-BA');
});

test('no sequence of edits points anything at something else', () => {
  const NAMES = ['eth0', 'eth1', 'eth3', 'lo', 'Loopback0', 'constructor', '10.255.0.3', 'B'];
  const ADDRESSES = [
    '10.255.0.2/32',
    '10.0.0.2/31',
    '10.0.0.1/24',
    '192.0.2.9/25',
    '172.20.0.1/30',
  ];
  /** The first five may take references away. */
  const edits = (s: Scenario, a: number, b: number): (() => Scenario)[] => {
    const [node, link, demand] = [s.nodes, s.links, s.demands].map(({ length }) => a % length);
    const [one, two] = [a, b].map((index) => s.nodes[index % s.nodes.length].id);
    const plan = new Network(s).addresses;
    const target = plan.byNode[node][b % plan.byNode[node].length];
    const [name, address] = [NAMES[(a + b) % NAMES.length], ADDRESSES[(a + b) % ADDRESSES.length]];
    return [
      () => deleteSelection(s, only({ nodes: [node] })),
      () => deleteSelection(s, only({ links: [link] })),
      () => deleteSelection(s, only({ demands: [demand] })),
      () => moveLinkEnd(s, s.links[link], b % 2 ? 'from' : 'to', two),
      () => (target.kind === 'stub' ? removeInterface(s, target) : s),
      () => addRouter(s, { x: 10 + a, y: 0 }),
      () => addLink(s, one, two),
      () => changeRouterId(s, one, name),
      () => changeLinkId(s, s.links[link].id, name),
      () => nameDemand(s, demand, name),
      () => editDemands(s, [demand], () => ({ from: two })),
      () => renameInterface(s, target, name),
      () => setAddress(s, target, address),
      () => setAddress(s, target, undefined),
      () => addStubNetwork(s, node, address),
      () => setValue(s, node, ['drained'], b % 2 === 0 || undefined),
    ];
  };
  const step = fc.tuple(fc.nat(15), fc.nat(99), fc.nat(99));
  fc.assert(
    fc.property(fc.array(step, { minLength: 6, maxLength: 12 }), (steps) => {
      let scenario = configured();
      for (const [kind, a, b] of steps) {
        if (scenario.links.length * scenario.demands.length === 0) break;
        const [before, text] = [meanings(scenario), JSON.stringify(scenario)];
        const nodes = [...scenario.nodes.keys()].filter((node) => (a >> node) % 2);
        const copy = copyFragment(scenario, only({ nodes, links: [b % scenario.links.length] }));
        for (const into of [scenario, configured()])
          parseScenario(pasteFragment(into, copy, () => ({})));

        const next = unlessRefused(edits(scenario, a, b)[kind]) ?? scenario;
        expect(JSON.stringify(scenario)).toBe(text);
        expect(parseScenario(next)).toEqual(next);
        const after = meanings(next);
        expect(after).toEqual(new Map([...before].filter(([key]) => kind >= 5 || after.has(key))));
        scenario = next;
      }
    }),
    { seed: 1, numRuns: 20 },
  );
});
