// Commits to the parts of a configuration that are for OSPF, IS-IS, BGP and policy.
import { expect, test } from 'vitest';
import { NetworkState } from '../../src-main/graph/network-state.ts';
import { Network } from '../../src-main/graph/network.ts';
import { inverseOf } from '../../src-main/graph/running-config.ts';
import { describeEvent } from '../../src-main/wording/describe-event.ts';
import { simulate } from '../support/simulate.ts';
import { commit, configured } from './support.ts';

const PEER = '10.0.0.1';
const A = {
  ospf: { area: 0 },
  bgp: { as: 64500, neighbors: { [PEER]: { remoteAs: 64501, import: { routeMap: 'IN' } } } },
  policy: { routeMaps: { IN: [{ action: 'permit' }] } },
};
const pair = (configs: any = { A }, rest = {}) => configured(['A-B'], [], configs, rest);
const onPeer = (patch: object | null) => ({ bgp: { neighbors: { [PEER]: patch } } });

test.each([
  [{ policy: { routeMaps: { IN: null } } }, /A.*import\.routeMap.*"IN" is not defined/],
  [onPeer({ export: { prefixList: 'OWN' } }), /A.*export\.prefixList.*"OWN" is not defined/],
  [onPeer({ remoteAs: null }), /A.*remoteAs.*is missing/],
  [onPeer({ updateSource: 'eth7' }), /A.*updateSource.*no interface "eth7"/],
])('%j is refused, and changes nothing', (patch, message) => {
  const simulation = simulate(pair(), 'configured');
  const before = simulation.state.config.of(0);
  expect(() => simulation.act(commit('A', { ...patch, drained: true }))).toThrow(message);
  expect(simulation.state.config.of(0)).toBe(before);
  expect(simulation.actions).toEqual([]);
});

test('a scenario that schedules such a commit does not start', () => {
  const events = [{ at: 5, ...commit('A', { policy: null }) }];
  expect(() => simulate(pair({ A }, { events }), 'configured')).toThrow(/events\[0\].*not defined/);
});

test('a commit that would be ignored is refused', () => {
  const area = commit('A', { ospf: { area: 1 } });
  expect(() => simulate(pair(), 'distance-vector').act(area)).toThrow('does not follow');
  expect(() => simulate(pair({}), 'ospf').act(area)).toThrow('no router starts with OSPF');
});

test.each([
  [[{ bgp: null }], undefined],
  [[onPeer(null), onPeer({ remoteAs: 7 })], { as: 64500, neighbors: { [PEER]: { remoteAs: 7 } } }],
  [[onPeer({ weight: 7 }), onPeer(null)], { as: 64500 }],
])('%j removes a part whole, and can be undone', (patches, bgp) => {
  const network = new Network(pair());
  const state = new NetworkState(network);
  const before = state.config.of(0);
  const changes = patches.map((config) => ({ node: 'A', config }));
  const { edits } = state.apply({ at: 0, type: 'configure', changes })!;
  expect(state.config.of(0).bgp).toEqual(bgp);
  state.apply({ at: 1, ...inverseOf(network, edits) });
  expect(state.config.of(0)).toEqual(before);
});

test.each([
  [onPeer({ shutdown: true }), 'A shuts down its BGP session with 10.0.0.1'],
  [onPeer({ import: { routeMap: 'ospf' } }), 'A gets BGP neighbour 10.0.0.1 import route map ospf'],
  [{ interfaces: { eth0: { ospf: { passive: true } } } }, 'A eth0 (to B) turns on OSPF passive'],
  [onPeer({ export: null }), 'A removes its export policy for BGP neighbour 10.0.0.1'],
  [{ isis: null }, 'A no longer has IS-IS'],
  [
    {
      policy: { routeMaps: { IN: [{ seq: 10, action: 'permit', set: { localPreference: 50 } }] } },
    },
    'A gets route map IN: 10 permit set local preference 50',
  ],
])('%j is put into words', (patch, sentence) => {
  expect(describeEvent(new Network(pair()), commit('A', patch))).toBe(sentence);
});
