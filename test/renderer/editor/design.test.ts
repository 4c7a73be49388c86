// The edits that configure routing in one step, judged by running what they make.
import { expect, test } from 'vitest';
import { routesOf, simulateUntilSettled } from '../../../src-main/analysis/routes.ts';
import { resolveInputs } from '../../../src-main/analysis/run-inputs.ts';
import { defaultStrategyOf } from '../../../src-main/model/default-strategy.ts';
import type { Scenario } from '../../../src-main/model/scenario.ts';
import { parseScenario } from '../../../src-main/model/validate.ts';
import { findStrategy } from '../../../src-main/protocols/strategies.ts';
import { setReflectors } from '../../../src-renderer/editing/design/ibgp.ts';
import { openAsConfigured, runIgp, setBfd } from '../../../src-renderer/editing/design/igp.ts';
import { putLinksInLevel, putRoutersInLevel } from '../../../src-renderer/editing/design/isis.ts';
import { putLinksInArea, putRoutersInArea } from '../../../src-renderer/editing/design/ospf.ts';
import { setRole } from '../../../src-renderer/editing/design/roles.ts';
import { addLan } from '../../../src-renderer/editing/edits/lans.ts';
import { addLink } from '../../../src-renderer/editing/edits/links.ts';
import { addStubNetwork } from '../../../src-renderer/editing/edits/router-config.ts';
import { addRouter } from '../../../src-renderer/editing/edits/routers.ts';
import { deleteSelection, only } from '../../../src-renderer/editing/edits/selection.ts';
import { sketch } from '../../support/cases.ts';
import { at, builtIn, duplicate, warnings } from './support.ts';

const RING = ['A-B', 'B-C', 'C-D', 'D-A'];
const INTERNET = '198.18.0.0/18';

/** A ring with transits at A and C, a peer at B, an exchange at D and a customer at D. */
function isp(start = (scenario: Scenario) => scenario): Scenario {
  const drawn = start(sketch([...RING, 'A-T', 'C-U', 'B-P', 'D-X', 'D-K']));
  const roles = { T: 'transit', P: 'peer', K: 'customer', U: 'transit', X: 'exchange' } as const;
  return Object.entries(roles).reduce(
    (next, [id, role]) => setRole(next, at(next, id), role),
    drawn,
  );
}

/** Runs 1 Mb/s for each pair, such as "A T". Gives the links that carry traffic, and the Mb/s that are lost. */
function run(scenario: Scenario, pairs: string[], events: object[] = []) {
  const demands = pairs.map((pair) => ({
    from: pair.split(' ')[0],
    to: pair.split(' ')[1],
    rate: 1e6,
  }));
  const whole = parseScenario({ ...scenario, demands, events, duration: 30 });
  const { simulation, settled } = simulateUntilSettled(resolveInputs(whole, {}));
  expect(settled).toBe(true);
  const { offered, delivered, links } = simulation.result().final;
  const used = Object.keys(links).filter((id) => links[id].some((bps) => bps > 0));
  return {
    lost: Math.round((offered - delivered) / 1e4) / 100,
    used,
    routes: routesOf(simulation),
  };
}

const between = (ids: string[], others = ids) =>
  ids.flatMap((from) =>
    others.flatMap((to) => (from === to ? [] : [`${from} ${to}`, `${to} ${from}`])),
  );
const everyPair = ({ nodes }: Scenario) => between(nodes.map(({ id }) => id));
const ownPrefix = (scenario: Scenario, id: string) =>
  scenario.nodes[at(scenario, id)[0]].config!.bgp!.networks![0].prefix;
const sessionCount = (scenario: Scenario) =>
  scenario.nodes.map(({ config }) => Object.keys(config?.bgp?.neighbors ?? {}).length);

test('one step makes a transit provider, with traffic both ways and to the Internet', () => {
  const drawn = sketch([...RING, 'A-T']);
  const scenario = setRole(drawn, at(drawn, 'T'), 'transit');
  const { lost, routes } = run(scenario, [...everyPair(scenario), `C ${INTERNET}`]);
  expect(lost).toBe(0);
  expect(routes.C[INTERNET].protocol).toBe('bgp');
  expect(routes.T['10.255.0.0/24'].protocol).toBe('bgp');
  expect(routes.C['10.255.0.0/24']).toBeUndefined();
  expect(Object.values(routes.T).map(({ protocol }) => protocol)).not.toContain('ospf');
  expect(warnings(scenario)).toEqual([]);
});

test.each([
  ['OSPF', isp()],
  ['IS-IS', isp((drawn) => runIgp(drawn, 'isis'))],
  ['a reflector', isp((drawn) => setReflectors(drawn, [1], true))],
])('under %s, we and our customer reach everyone, and nobody else gets transit', (_, scenario) => {
  const others = ['T', 'U', 'P', 'X'];
  expect(run(scenario, between(['A', 'B', 'C', 'D', 'K'], [...others, 'K', 'A'])).lost).toBe(0);
  expect(run(scenario, ['P T', 'X P', `P ${INTERNET}`])).toMatchObject({ lost: 3, used: [] });
  expect(warnings(scenario)).toEqual([]);
});

test('a peer is preferred to transit, which takes over when the peering fails', () => {
  const scenario = isp();
  const demand = [`A ${ownPrefix(scenario, 'P')}`];
  expect(run(scenario, demand).used).toEqual(['A-B', 'B-P']);
  const cut = [{ at: 5, type: 'link-down', link: 'B-P' }];
  expect(run(scenario, demand, cut)).toMatchObject({ lost: 0, used: ['A-T'] });
});

test('when a border router dies, traffic takes the other transit without waiting for the hold time', () => {
  const events = [{ at: 5, type: 'node-down', node: 'A' }];
  const demands = [{ from: 'B', to: INTERNET, rate: 1e6 }];
  const scenario = parseScenario({ ...isp(), demands, events, duration: 30 });
  const { totals } = simulateUntilSettled(resolveInputs(scenario, {})).simulation.result();
  expect(Object.values(totals.lostBits).reduce((sum, bits) => sum + bits)).toBeLessThan(5e6);
});

test('a neighbour that becomes ours again leaves nothing behind', () => {
  const drawn = sketch([...RING, 'A-T']);
  const transit = setRole(drawn, [4], 'transit');
  const back = setRole(
    { ...transit, demands: [{ from: 'A', to: INTERNET, rate: 1 }] },
    [4],
    undefined,
  );
  expect(back.demands).toEqual([]);
  expect(JSON.stringify(back)).not.toMatch(/policy|198\.1[89]|role|networks/);
  expect(run(back, everyPair(back)).lost).toBe(0);
});

test('routers and links that are drawn later join the IGP, iBGP and eBGP', () => {
  let scenario = addRouter(setReflectors(setBfd(isp(), [0, 1, 2, 3], true), [0], true), {});
  scenario = addLink(addLink(scenario, 'R1', 'B'), 'R1', 'U');
  scenario = addStubNetwork(addStubNetwork(scenario, 9, '192.0.2.1/24'), 8, '203.0.113.1/24');
  expect(scenario.nodes[9].config!.interfaces!.eth0.bfd).toEqual({ enabled: true });
  expect(run(scenario, [`R1 ${INTERNET}`]).used).toEqual(['R1-U']);
  expect(
    run(scenario, ['T 192.0.2.9', 'T 203.0.113.9', ...between(['R1'], ['K', 'T', 'P', 'D'])]).lost,
  ).toBe(0);
  expect(warnings(scenario)).toEqual([]);
});

test.each(['ospf', 'isis'] as const)(
  'a LAN carries %s between the routers that are put on it',
  (igp) => {
    const scenario = addLan(runIgp(sketch(['A-B', 'C-D', 'E-F']), igp), [0, 2, 4]);
    expect(run(scenario, everyPair(scenario)).lost).toBe(0);
  },
);

test('reflectors replace the full mesh, which returns when they go', () => {
  const drawn = sketch([...RING, 'D-E']);
  const reflected = setReflectors(drawn, [0, 1], true);
  expect(sessionCount(reflected)).toEqual([4, 4, 2, 2, 2]);
  expect(sessionCount(setReflectors(reflected, [0, 1], false))).toEqual([4, 4, 4, 4, 4]);
  expect(sessionCount(deleteSelection(reflected, only({ nodes: [0, 1] })))).toEqual([2, 2, 2]);
  expect(() => setReflectors(drawn, [0, 1, 2, 3, 4], true)).toThrow(/needs a client/);
});

test('a large network starts with two reflectors', () => {
  const line = sketch(Array.from({ length: 20 }, (_, n) => `n${n}-n${n + 1}`));
  const scenario = setRole(line, [20], 'transit');
  expect(sessionCount(scenario).filter((size) => size > 3)).toEqual([19, 19]);
  expect(run(scenario, [`n0 ${INTERNET}`, 'n20 n0']).lost).toBe(0);
});

test('a stub area gets a default route, and takes in a router that is drawn in it', () => {
  const drawn = runIgp(sketch([...RING, 'A-E', 'E-F']), 'ospf');
  const stub = putRoutersInArea(drawn, at(drawn, 'E', 'F'), { id: 1, type: 'stub' });
  const scenario = addLink(addRouter(stub, {}), 'F', 'R1');
  const { lost, routes } = run(scenario, everyPair(scenario));
  expect(lost).toBe(0);
  expect([routes.R1['0.0.0.0/0']?.protocol, routes.C['0.0.0.0/0']]).toEqual(['ospf', undefined]);
  expect(warnings(scenario)).toEqual([]);
  expect(putLinksInArea(stub, [4, 5], { id: 0 })).toEqual(drawn);
  expect(() => putLinksInArea(drawn, [0], { id: 0, type: 'nssa' })).toThrow(/backbone/);
});

test('a level 1 area leaves by its border routers', () => {
  const drawn = runIgp(sketch([...RING, 'A-E', 'E-F']), 'isis');
  const area = putRoutersInLevel(drawn, at(drawn, 'E', 'F'), 'level-1', '49.0002');
  const scenario = addLink(addRouter(area, {}), 'F', 'R1');
  expect(scenario.nodes.slice(3).map(({ config }) => config!.isis!.level)).toEqual([
    'level-2',
    'level-1-2',
    'level-1',
    'level-1',
  ]);
  const { lost, routes } = run(scenario, everyPair(scenario));
  expect([lost, routes.R1['0.0.0.0/0'].protocol]).toEqual([0, 'isis']);
  expect(() => putLinksInLevel(scenario, [4], 'level-1')).toThrow(/within an area/);
  const mixed = putLinksInLevel(drawn, [5], 'level-1');
  expect(run(mixed, everyPair(mixed)).lost).toBe(0);
});

test('a copy of a router joins iBGP, and a drawing takes up the protocols of what is pasted into it', () => {
  const copied = addLink(duplicate(isp(), [0]), 'A-2', 'B');
  expect(run(copied, between(['A-2'], ['T', 'K', 'C'])).lost).toBe(0);
  const into = addLink(duplicate(isp(), [0, 4], sketch(['Y-Z'])), 'A', 'Y');
  expect(run(into, [...everyPair(into), `Z ${INTERNET}`]).lost).toBe(0);
  expect([...warnings(copied), ...warnings(into)]).toEqual([]);
});

test('a new customer of the regional ISP is treated as its others are', () => {
  const drawn = addLink(addRouter(builtIn('regional-isp'), {}), 'R1', 'man-cr2');
  const scenario = setRole(drawn, at(drawn, 'R1'), 'customer');
  const neighbours = scenario.nodes
    .filter(({ role }) => role && role !== 'customer')
    .map(({ id }) => id);
  const { routes } = run(scenario, []);
  const reached = neighbours.filter((id) => routes[id][ownPrefix(scenario, 'R1')]);
  expect(reached).toEqual(neighbours);
  expect(warnings(scenario)).toEqual([]);
});

test('a drawing that named a strategy opens as configured, with its timers on the routers', () => {
  const strategy = { id: 'ospf', parameters: { helloInterval: 2 } };
  const drawn = sketch(RING, [], { strategy });
  const scenario = openAsConfigured(drawn, runIgp(drawn, 'ospf'), findStrategy('ospf').parameters);
  expect(defaultStrategyOf(scenario)).toBe('configured');
  const grown = addLink(addRouter(scenario, {}), 'A', 'R1');
  expect(grown.nodes[4].config!.protocols).toEqual({ ospf: { helloInterval: 2 } });
});
