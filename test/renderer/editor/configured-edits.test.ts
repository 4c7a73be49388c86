// Editing a configured network: what follows an edit, what is refused, and what is warned of.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Network } from '../../../src-main/graph/network.ts';
import type { Scenario } from '../../../src-main/model/scenario.ts';
import { parseScenario } from '../../../src-main/model/validate.ts';
import { configForm, type ConfigForm } from '../../../src-main/wording/config-fields/index.ts';
import { describeEdit } from '../../../src-main/wording/describe-edit.ts';
import { Design } from '../../../src-renderer/editing/design/design.ts';
import { setReflectors } from '../../../src-renderer/editing/design/ibgp.ts';
import { runIgp, setBfd } from '../../../src-renderer/editing/design/igp.ts';
import { putRoutersInLevel } from '../../../src-renderer/editing/design/isis.ts';
import { putLinksInArea } from '../../../src-renderer/editing/design/ospf.ts';
import { setRole } from '../../../src-renderer/editing/design/roles.ts';
import { brokenChanges } from '../../../src-renderer/editing/edits/commits.ts';
import { addLan } from '../../../src-renderer/editing/edits/lans.ts';
import { addLink, moveLinkEnd } from '../../../src-renderer/editing/edits/links.ts';
import { policyKindOf } from '../../../src-renderer/editing/edits/policies.ts';
import {
  addStubNetwork,
  changeKey,
  renameInterface,
  setAddress,
  setValue,
} from '../../../src-renderer/editing/edits/router-config.ts';
import { addRouter, changeRouterId } from '../../../src-renderer/editing/edits/routers.ts';
import { deleteSelection, only } from '../../../src-renderer/editing/edits/selection.ts';
import { setSite } from '../../../src-renderer/editing/edits/sites.ts';
import {
  codecOf,
  placed,
  swapped,
  withField,
} from '../../../src-renderer/screens/editor/config/fields.ts';
import { checkUnused } from '../../../src-renderer/screens/editor/config/tables.ts';
import { policyName } from '../../../src-main/model/config/fields.ts';
import { sketch } from '../../support/cases.ts';
import { builtIn, duplicate, interfaceOf, unlessRefused, warnings } from './support.ts';

/** A, B and C share a LAN and D hangs off C. A and B are a site. T is a transit at D, and K a customer at A. */
function network(): Scenario {
  const onLan = { fromInterface: 'lan', toInterface: 'lan', segment: 'LAN' };
  const plain = sketch(['A-B', 'A-C', 'B-C', 'C-D', 'D-T', 'A-K']);
  const drawn = parseScenario({
    ...plain,
    version: 2,
    nodes: plain.nodes.map((node, x) => ({
      ...node,
      x,
      y: 0,
      ...(x < 2 && { site: 'West' }),
      ...(x < 3 && { config: { interfaces: { lan: { address: `192.0.2.${x + 1}/24` } } } }),
    })),
    links: plain.links.map((link, index) => (index < 3 ? { ...link, ...onLan } : link)),
  });
  const scenario = setRole(setRole(drawn, [4], 'transit'), [5], 'customer');
  const config = {
    bgp: { neighbors: { '10.0.0.9': { import: { routeMap: 'AS64501-IN' }, weight: 5 } } },
  };
  return parseScenario({
    ...scenario,
    demands: [
      { from: 'West', to: '198.18.0.0/18', rate: 1 },
      { from: 'K', to: 'West', rate: 2 },
      { from: 'A', to: 'West', rate: 3 },
    ],
    events: [
      { at: 10, type: 'configure', changes: [{ node: 'D', config }] },
      { at: 20, type: 'demand-scale', factor: 2, from: 'West' },
      { at: 30, type: 'demand-scale', factor: 2, demand: 'K>West@K>B' },
    ],
  });
}

/** Each session as the routers at its ends, which no renumbering changes. */
function sessions(scenario: Scenario): string[] {
  const design = new Design(scenario);
  const name = (node?: number) => scenario.nodes[node!]?.x;
  return design.routers
    .flatMap((node) => design.sessionsOf(node).map(({ peer }) => `${name(node)} ${name(peer)}`))
    .sort();
}

test('no sequence of edits breaks an adjacency, a session or a scheduled change', () => {
  const NAMES = ['eth0', 'eth2', 'lo', 'Loopback0', 'constructor', 'West', 'lan'];
  const ADDRESSES = [
    '10.255.0.2/32',
    '10.0.0.8/31',
    '192.0.2.9/25',
    '172.20.0.1/29',
    '198.51.100.1/32',
  ];
  const ROLES = ['transit', 'peer', 'exchange', 'customer', undefined] as const;
  /** Those before `KEEPING` leave every session between the same routers. */
  const KEEPING = 10;
  const edits = (s: Scenario, a: number, b: number): (() => Scenario)[] => {
    const [node, link] = [a % s.nodes.length, a % s.links.length];
    const [one, two] = [a, b].map((index) => s.nodes[index % s.nodes.length].id);
    const own = new Network(s).addresses.byNode[node];
    const target = own[b % own.length];
    const [name, address] = [NAMES[(a + b) % NAMES.length], ADDRESSES[(a + b) % ADDRESSES.length]];
    const [map = ''] = Object.keys(s.nodes[node].config?.policy?.routeMaps ?? {});
    return [
      () => renameInterface(s, target, name),
      () => setAddress(s, target, address),
      () => setAddress(s, target, undefined),
      () => addStubNetwork(s, node, address),
      () => changeRouterId(s, one, name),
      () => changeKey(s, node, ['policy', 'routeMaps'], map, `${name}-${a}`),
      () => setSite(s, [node], b % 3 ? name : undefined),
      () => runIgp(s, b % 2 ? 'ospf' : 'isis'),
      () => setBfd(s, [...s.links.keys()], b % 2 === 0),
      () =>
        s.nodes[node].config?.isis
          ? putRoutersInLevel(s, [node], 'level-1', `49.000${b % 3}`)
          : putLinksInArea(s, [link], { id: b % 3, type: b % 2 ? 'stub' : undefined }),
      () => deleteSelection(s, only({ nodes: [node] })),
      () => deleteSelection(s, only({ links: [link] })),
      () => moveLinkEnd(s, s.links[link], b % 2 ? 'from' : 'to', two),
      () => addLink(addRouter(s, { x: 100 + a, y: 0 }), one, two),
      () => addLink(s, one, two),
      () =>
        addLan(
          s,
          [...s.nodes.keys()].filter((each) => (a >> each) % 2),
        ),
      () => setRole(s, [node], ROLES[b % ROLES.length]),
      () => setReflectors(s, [node], b % 3 > 0),
      () =>
        duplicate(
          s,
          [...s.nodes.keys()].filter((each) => (a >> each) % 2),
        ),
      () =>
        duplicate(
          network(),
          [0, 1, 2, 3, 4, 5].filter((each) => (a >> each) % 2),
          s,
        ),
    ];
  };
  const step = fc.tuple(fc.nat(19), fc.nat(99), fc.nat(99));
  fc.assert(
    fc.property(fc.array(step, { minLength: 5, maxLength: 8 }), (steps) => {
      let scenario = network();
      for (const [kind, a, b] of steps) {
        if (scenario.links.length === 0) break;
        const text = JSON.stringify(scenario);
        const next = unlessRefused(edits(scenario, a, b)[kind]) ?? scenario;
        expect(JSON.stringify(scenario)).toBe(text);
        expect(parseScenario(next)).toEqual(next);
        expect(brokenChanges(next)).toEqual([]);
        expect(
          warnings(next).filter((each) => /come up|No router has|share the/.test(each)),
        ).toEqual([]);
        if (kind < KEEPING) expect(sessions(next)).toEqual(sessions(scenario));
        scenario = next;
      }
    }),
    { seed: 1, numRuns: 20 },
  );
});

test('a session and its scheduled change follow their link to its new address, and go with it', () => {
  const shifted = deleteSelection(network(), only({ links: [3] }));
  expect(JSON.stringify(shifted.events[0])).toContain('"10.0.0.7":{"import"');
  const cut = deleteSelection(network(), only({ links: [4] }));
  expect(cut.events.map(({ at }) => at)).toEqual([20, 30]);
  expect(cut.nodes[4].config!.bgp!.neighbors).toBeUndefined();
});

test('a link that is plugged in elsewhere brings its timers and its key to the new end', () => {
  let scenario = setValue(
    network(),
    3,
    ['interfaces', 'eth0', 'protocols', 'ospf', 'helloInterval'],
    2,
  );
  scenario = setValue(scenario, 3, ['interfaces', 'eth0', 'ospf', 'authentication'], {
    type: 'simple',
  });
  expect(warnings(moveLinkEnd(scenario, scenario.links[3], 'from', 'B'))).toEqual([]);
});

test('a LAN moves to a new subnet as a whole, is copied as one, and loses a router with a link', () => {
  const addresses = (s: Scenario) =>
    s.nodes.flatMap(({ config }) => config?.interfaces?.lan?.address ?? []);
  const moved = setAddress(network(), interfaceOf(network(), 1, 'lan'), '172.20.0.1/29');
  expect(addresses(moved)).toEqual(['172.20.0.2/29', '172.20.0.1/29', '172.20.0.3/29']);
  expect(() => setAddress(moved, interfaceOf(moved, 1, 'lan'), '172.21.0.1/30')).toThrow(
    /no room for the 3/,
  );
  const copied = duplicate(network(), [0, 1, 2]);
  expect(addresses(copied).slice(3)).toEqual(['192.0.3.1/24', '192.0.3.2/24', '192.0.3.3/24']);
  expect(copied.links.slice(6).map(({ segment }) => segment)).toEqual(['LAN-2', 'LAN-2', 'LAN-2']);
  const left = deleteSelection(network(), only({ links: [0] }));
  expect(left.links.filter(({ segment }) => segment).map(({ id }) => id)).toEqual(['A-C']);
});

test('a site’s traffic follows its name, and goes with its routers', () => {
  const ends = (s: Scenario) => s.demands.map(({ from, to }) => `${from} ${to}`);
  const renamed = setSite(network(), [0, 1], 'Cork');
  expect(ends(renamed)).toEqual(['Cork 198.18.0.0/18', 'K Cork', 'A Cork']);
  expect(renamed.events[1]).toMatchObject({ from: 'Cork' });
  const shrunk = deleteSelection(network(), only({ nodes: [1] }));
  expect([ends(shrunk), shrunk.events.length]).toEqual([['West 198.18.0.0/18', 'K West'], 2]);
  expect(ends(setSite(network(), [0, 1], undefined))).toEqual([]);
  expect(duplicate(network(), [0, 1]).nodes[6].site).toBe('West 2');
  expect(() => setSite(network(), [0], 'C')).toThrow(/router’s id/);
});

test('a value that cannot be applied is refused', () => {
  const scenario = network();
  const neighbor = ['bgp', 'neighbors', '10.0.0.9'];
  const set = (path: string[], value: unknown) => () => setValue(scenario, 3, path, value);
  expect(set([...neighbor, 'export', 'routeMap'], 'NOWHERE')).toThrow(/"NOWHERE" is not defined/);
  expect(set(['interfaces', 'lo', 'secondary'], ['192.0.2.77/25'])).toThrow(/overlaps/);
  expect(set(['policy', 'prefixLists', '__proto__'], [])).toThrow(/cannot be used/);
  expect(set(neighbor, undefined)).toThrow(/change scheduled for 00:10/);
  expect(() => checkUnused(scenario.nodes[3].config!, ['policy', 'asPathLists'], 'OWN')).toThrow(
    'OWN is used by the route map TRANSIT-OUT.',
  );
});

test('a route map’s new name, and a neighbour’s new AS number, are followed', () => {
  const renamed = changeKey(network(), 3, ['policy', 'routeMaps'], 'AS64501-IN', 'UPSTREAM');
  expect(JSON.stringify([renamed.nodes[3], renamed.events])).not.toContain('AS64501-IN');
  expect(warnings(setValue(network(), 4, ['bgp', 'as'], 4_200_000_001))).toEqual([]);
});

test.each<[string, number, string[], unknown]>([
  [
    'OSPF will not come up on C–D: the area is 0 on C and 7 on D.',
    3,
    ['interfaces', 'eth0', 'ospf', 'area'],
    7,
  ],
  ['the hello interval is 10 s on C and 2 s on D', 3, ['protocols', 'ospf', 'helloInterval'], 2],
  [
    'the key is none on C and md5 1 “k” on D',
    3,
    ['interfaces', 'eth0', 'ospf', 'authentication'],
    { type: 'md5', keyId: 1, key: 'k' },
  ],
  ['D is passive there', 3, ['interfaces', 'eth0', 'ospf', 'passive'], true],
  ['No IGP joins D to the rest', 3, ['ospf'], undefined],
  ['D expects AS 1, and T is in AS 64501', 3, ['bgp', 'neighbors', '10.0.0.9', 'remoteAs'], 1],
  ['T has no neighbour entry for D', 4, ['bgp', 'neighbors'], undefined],
  ['their keys differ', 3, ['bgp', 'neighbors', '10.0.0.9', 'key'], 'k'],
  ['BFD is on at only one end of C–D', 3, ['interfaces', 'eth0', 'bfd', 'enabled'], true],
  ['A and D share the OSPF router ID', 3, ['ospf', 'routerId'], '10.255.0.1'],
])('Problems says: %s', (words, node, path, value) => {
  expect(warnings(setValue(network(), node, path, value)).join('\n')).toContain(words);
});

test('an area that does not touch the backbone is warned of', () => {
  const line = runIgp(sketch(['A-B', 'B-C', 'C-D']), 'ospf');
  const areas = putLinksInArea(putLinksInArea(line, [1], { id: 1 }), [2], { id: 2 });
  expect(warnings(areas)).toEqual(['Area 2 does not touch the backbone at C–D.']);
  expect(warnings(putLinksInArea(line, [1], { id: 1 }))[0]).toContain('The backbone is in pieces');
});

test.each(['regional-isp', 'enterprise-wan', 'isis-backbone'])(
  '%s has no warning, and stays valid whichever router is deleted',
  (name) => {
    const scenario = builtIn(name);
    expect(warnings(scenario)).toEqual([]);
    for (const node of scenario.nodes.keys()) {
      const next = parseScenario(deleteSelection(scenario, only({ nodes: [node] })));
      expect(warnings(next).filter((each) => /come up|No router has/.test(each))).toEqual([]);
    }
  },
);

test('a scheduled change to a long route map is told by what differs', () => {
  const built = new Network(network());
  const [own, customers] = built.scenario.nodes[3].config!.policy!.routeMaps!['TRANSIT-OUT'];
  const told = (...entries: object[]) =>
    describeEdit(built, { node: 3, path: ['policy', 'routeMaps', 'TRANSIT-OUT'] }, entries);
  expect(told(own, customers, { action: 'permit' })).toBe(
    'D gets route map TRANSIT-OUT with permit',
  );
  expect(told(own, { ...customers, set: { metric: 5 } })).toMatch(
    /changed to have .* set metric 5$/,
  );
  expect(told(customers, own)).toMatch(/in another order$/);
  expect(told(own, customers)).toMatch(/as it was at the start$/);
});

const SECTIONS = ['', 'interfaces', 'staticRoutes', 'ospf', 'isis', 'bgp', 'policy'];
const fieldsOf = (form: ConfigForm): ConfigForm['fields'] =>
  form.fields.flatMap((field) => [field, ...(field.entries ? fieldsOf(field.entries) : [])]);

test('every field that names a policy is known to, so that it follows a new name', () => {
  const fields = SECTIONS.flatMap((section) => fieldsOf(configForm(section)));
  const naming = fields.filter(({ shape }) => shape.schema === policyName);
  expect(naming.length).toBeGreaterThan(20);
  expect(naming.filter(({ path }) => !policyKindOf(path.at(-1)!))).toEqual([]);
});

test('fields read what operators type', () => {
  const read = (place: string, name: string, text: string) =>
    codecOf(configForm(place).fields.find((field) => field.name === name)!).parse(text);
  expect(read('ospf', 'area', '0.0.1.0')).toBe(256);
  expect(read('isis', 'area', '49.0001')).toBe('49.0001');
  expect(read('bgp', 'holdTime', '9 s')).toBe(9);
  expect(read('', 'referenceBandwidth', '400G')).toBe(4e11);
  expect(read('policy.routeMaps', 'set.prepend', '64500, 64500')).toEqual([64500, 64500]);
  expect(read('policy.routeMaps', 'set.communities', 'none')).toEqual([]);
  expect(['next', '20'].map((text) => read('policy.routeMaps', 'continue', text))).toEqual([
    'next',
    20,
  ]);
  expect(read('interfaces', 'ospf.addresses', '192.0.2.1/24 = 3')).toEqual({ '192.0.2.1/24': 3 });
  expect(() => read('bgp', 'as', '0')).toThrow(/at least 1/);
});

test('emptying a field takes with it what cannot be without it', () => {
  const emptied = (place: string, name: string, entry: object) => {
    const form = configForm(place);
    return withField(
      form,
      entry,
      form.fields.find((field) => field.name === name)!,
      undefined,
    );
  };
  const neighbor = { remoteAs: 1, maximumPrefix: { limit: 5, warningOnly: true } };
  expect(emptied('bgp.neighbors', 'maximumPrefix.limit', neighbor)).toEqual({ remoteAs: 1 });
  expect(emptied('ospf.areas', 'type', { type: 'stub', noSummary: true })).toBeUndefined();
});

test('sequence numbers keep rising as entries move', () => {
  const entries = [10, 20, 30].map((seq) => ({ seq, name: `was ${seq}` }));
  expect(swapped(entries, 0).slice(0, 2)).toEqual([
    { seq: 10, name: 'was 20' },
    { seq: 20, name: 'was 10' },
  ]);
  expect(placed(entries, 0, { seq: 25 }).map(({ seq }) => seq)).toEqual([20, 25, 30]);
  expect(() => placed(entries, 3, { seq: 20 })).toThrow(/already has the number/);
});
