import { expect, test } from 'vitest';
import { stateAt } from '../../../src-main/graph/network-state.ts';
import { Network } from '../../../src-main/graph/network.ts';
import { parseEvent } from '../../../src-main/model/validate.ts';
import { offersFor } from '../../../src-main/operator/actions/catalogue.ts';
import { findStrategy, STRATEGIES } from '../../../src-main/protocols/strategies.ts';
import { linkStatus } from '../../../src-renderer/map/status.ts';
import { lastEventOn, oneEnded } from '../../../src-renderer/workbench/inspector/link-condition.ts';
import {
  commitsOn,
  ownSettings,
  staticRoutes,
} from '../../../src-renderer/workbench/inspector/router-config.ts';
import { parametersAfter } from '../../../src-renderer/workbench/run/moments.ts';
import { configured } from '../../router/support.ts';
import { sketch } from '../../support/cases.ts';

const scenario = sketch(['A-B', 'B-C']);
const network = new Network(scenario);
const timed = (actions: object[]) =>
  actions.map((action, at) => parseEvent(scenario, { ...action, at }));
const after = (...actions: any[]) => ({
  state: stateAt(network, 99, timed(actions)),
  strategy: findStrategy('ospf'),
  parameters: { helloInterval: 10 },
});
const onB = (config: object) => ({ type: 'configure', changes: [{ node: 'B', config }] });
const B = 1;

test("a router's own settings and routes are listed, and each can be taken out alone", () => {
  const commit = onB({
    interfaces: { eth1: { protocols: { ospf: { helloInterval: 2 } } } },
    staticRoutes: { '192.0.2.0/24': [{ discard: true }] },
  });
  const [setting] = ownSettings(after(commit), B);
  const [route] = staticRoutes(after(commit), B);
  expect(setting).toMatchObject({
    name: 'Hello interval on eth1',
    value: '2 s',
    note: 'For the network: 10 s',
  });
  expect(route).toMatchObject({ name: '192.0.2.0/24', value: 'discard' });
  const left = (context: any) => [ownSettings, staticRoutes].map((list) => list(context, B).length);
  expect(left(after(commit, setting.removal))).toEqual([0, 1]);
  expect(left(after(commit, route.removal))).toEqual([1, 0]);
});

test('as configured, a router has the settings of the IGPs that it runs', () => {
  const [ospf, isis] = [{ area: 0 }, { area: '49.0001', allInterfaces: true }];
  const mixed = configured(['A-B', 'B-C'], [], { A: { ospf }, B: { ospf, isis }, C: { isis } });
  const after = (...actions: object[]) => ({
    state: stateAt(
      new Network(mixed),
      9,
      actions.map((action) => parseEvent(mixed, { ...action, at: 0 })),
    ),
    strategy: findStrategy('configured'),
    parameters: {},
    strategies: STRATEGIES,
  });
  const offers = (index: number): any[] =>
    offersFor(after(), { kind: 'node', index }).filter(({ id }) => id === 'router-set');
  expect([0, B].map((node) => offers(node).map(({ label }) => label))).toEqual([
    ['Change a setting here…'],
    ['Change a setting of OSPF here…', 'Change a setting of IS-IS here…'],
  ]);
  const commits = offers(B)[0].form().actions({ setting: 'helloInterval', 'helloInterval at ': 2 });
  expect(ownSettings(after(...commits), B)).toMatchObject([
    { name: 'Hello interval', value: '2 s', note: 'OSPF’s default: 10 s' },
  ]);
});

test('a commit shows on the routers that it changed, and is reverted on all of them, once', () => {
  const metric = { type: 'link-metric', link: 'A-B', metric: 5 };
  const [commit, ...others] = commitsOn(after(metric, metric), B);
  expect(others).toEqual([]);
  expect(commit).toMatchObject({
    number: 1,
    changes: ['B eth0 (to A) gets metric 5'],
    elsewhere: 1,
  });
  expect(commitsOn(after(metric), network.node('C'))).toEqual([]);
  const reverted = after(metric, commit.revert);
  expect([...reverted.state.metric]).toEqual([1, 1, 1, 1]);
  expect(commitsOn(reverted, B).map(({ revert }) => revert !== undefined)).toEqual([true, false]);
});

test.each(['drained', 'shutdown'])('a link says which end alone is %s, and since when', (key) => {
  const end = (...actions: object[]) => {
    const { state } = after(...actions);
    return oneEnded(state, 1, linkStatus(network, state, 1));
  };
  const oneEnd = onB({ interfaces: { eth1: { [key]: true } } });
  expect(end(oneEnd)).toBe(B);
  expect(end(oneEnd, { type: 'link-down', link: 'B-C' })).toBeUndefined();
  expect(
    end({ type: key === 'drained' ? 'link-drain' : 'link-shut', link: 'B-C' }),
  ).toBeUndefined();
  const events = timed([
    oneEnd,
    onB({ interfaces: { eth0: { [key]: true }, eth1: { metric: 3 } } }),
  ]);
  expect([0, 1].map((link) => lastEventOn(network, link, events)?.at)).toEqual([1, 0]);
});

test('a setting that a commit takes back has the value that the run began with', () => {
  const events = timed([
    { type: 'configure', settings: { ecmp: false, helloInterval: 2, deadInterval: 8 } },
    { type: 'configure', settings: { ecmp: null, helloInterval: null } },
  ]);
  expect(parametersAfter({ helloInterval: 5 }, events)).toEqual({
    helloInterval: 5,
    deadInterval: 8,
  });
});
