// Operating a configured network: BGP's actions, and the console's questions about any address.
import { expect, test } from 'vitest';
import { routesOf } from '../../src-main/analysis/routes.ts';
import { offersFor } from '../../src-main/operator/actions/catalogue.ts';
import type { Answers } from '../../src-main/operator/actions/form.ts';
import { allRepairs } from '../../src-main/operator/actions/repairs.ts';
import { LONGER, TWO_EXITS } from '../analysis/inspect/two-exits.ts';
import { bgpScenario, P } from '../protocols/bgp/support.ts';
import { operate } from './square.ts';

function twoExits() {
  const { scenario, addressOf } = bgpScenario(...TWO_EXITS);
  const { simulation, run, type } = operate('configured', scenario);
  const offers = (router: string) =>
    offersFor(simulation, { kind: 'node', index: simulation.network.node(router) });
  const take = (router: string, id: string, answers: Answers) => {
    const offer = offers(router).find((each) => each.id === id)!;
    for (const action of 'form' in offer ? offer.form().actions(answers, 0) : [])
      simulation.act(action);
    run.advanceTo(run.now + 130);
  };
  const exitOf = (router: string) =>
    type(`show route ${router} ${P}`).match(/\b(West|East|T1|T2)\b/)?.[0];
  return { simulation, run, type, addressOf, offers, take, exitOf };
}

test('a session is shut and restored, by its form or at the console', () => {
  const { type, addressOf, offers, take, exitOf } = twoExits();
  const neighbor = addressOf('T1', 'West');
  expect(offers('West').map(({ id }) => id)).not.toContain('bgp-restore');
  take('West', 'bgp-shut', { neighbor });
  expect(exitOf('Mid')).toBe('East');
  take('West', 'bgp-restore', { neighbor });
  expect(exitOf('Mid')).toBe('West');
  type(`bgp shut West ${neighbor}`, 5);
  expect(exitOf('Mid')).toBe('East');
  type('undo', 130);
  expect(exitOf('Mid')).toBe('West');
  expect(() => type('bgp shut West 192.0.2.1')).toThrow(/West has no BGP neighbour "192.0.2.1"/);
});

test('a local preference moves every router, leaves the filter in force, and can be taken back', () => {
  const { simulation, run, addressOf, take, exitOf } = twoExits();
  const built = simulation.state.config.of(simulation.network.node('East'));
  take('East', 'bgp-local-preference', { neighbor: addressOf('T2', 'East'), value: 200 });
  expect(exitOf('Mid')).toBe('East');
  expect(routesOf(simulation).West[P].via).toEqual(['eth0']);
  expect(routesOf(simulation).East[LONGER]).toBeUndefined();
  for (const action of allRepairs(simulation.state).flatMap(({ actions }) => actions))
    simulation.act(action);
  run.advanceTo(run.now + 5);
  expect(exitOf('Mid')).toBe('West');
  expect(simulation.state.config.of(simulation.network.node('East'))).toEqual(built);
});

test('a neighbour with no route map, or one that it shares, gets its own', () => {
  const { simulation, addressOf, take } = twoExits();
  const [transit, inside] = [addressOf('T2', 'East'), addressOf('Mid', 'East')];
  const east = () => simulation.state.config.of(simulation.network.node('East'));
  const shared = { bgp: { neighbors: { [inside]: { import: { routeMap: 'IN' } } } } };
  simulation.act({ type: 'configure', changes: [{ node: 'East', config: shared }] });
  const before = east().policy!.routeMaps!.IN;
  take('East', 'bgp-local-preference', { neighbor: transit, value: 50 });
  take('East', 'bgp-local-preference', { neighbor: addressOf('West', 'East'), value: 70 });
  expect(east().policy!.routeMaps).toEqual({
    IN: before,
    [`FROM-${transit}`]: [before[0], { ...before[1], set: { localPreference: 50 } }],
    [`FROM-${addressOf('West', 'East')}`]: [
      { seq: 10, action: 'permit', set: { localPreference: 70 } },
    ],
  });
});

test('probes go to any address, and are answered only where there is a route back', () => {
  const { type } = twoExits();
  expect(type('ping Mid 198.51.100.77')).toMatch(/ 100% loss\n.*"source 192\.0\.2\.1"/);
  expect(type('ping Mid 198.51.100.77 source 192.0.2.1')).toMatch(/100 of 100 answered/);
  expect(type('traceroute Mid 198.51.100.200 source 192.0.2.9')).toMatch(
    /1 +West.*\n2 +T1.*\n3 +Far/,
  );
  expect(type('ping Mid 203.0.113.1')).toMatch(/U: Mid has no route/);
  expect(type('ping West East')).toMatch(/100 of 100 answered/);
  expect(type('ping Mid Far source 198.51.100.1')).toMatch(/not an address of Mid/);
});

test('each protocol lists its neighbours, and a route gives its distant next hop', () => {
  const { type, addressOf } = twoExits();
  expect(type('show neighbors West')).toMatch(/^OSPF\n[^]*Mid[^]*\nBGP\n[^]*T1/);
  expect(type('show route Mid 198.51.100.1')).toContain(`West, to ${addressOf('West', 'Mid')}`);
  expect(type('show route Mid')).not.toContain('no route');
});
