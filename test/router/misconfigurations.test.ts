// What a run says when the routers do as they are told, and were told wrongly.
import { expect, test } from 'vitest';
import { inspect } from '../../src-main/analysis/inspect/inspect.ts';
import { MessageHistory } from '../../src-main/analysis/inspect/message-history.ts';
import { traceTraffic } from '../../src-main/analysis/inspect/trace.ts';
import { checkRouterSettings } from '../../src-main/protocols/router-settings.ts';
import { simulate } from '../support/simulate.ts';
import { commit, configured } from './support.ts';

const LINKS = ['A-B', 'B-C', 'A-C', 'C-D'];
const LAN = { D: { interfaces: { lan: { address: '192.0.2.1/24' } } } };
const HALVES = [
  ['A', '192.0.2.7', 3e6],
  ['A', '192.0.2.200', 1e6],
];
const DISCARD = commit('C', { staticRoutes: { '192.0.2.128/25': [{ discard: true }] } });

function runWith(events: object[], configs = {}, demands = [['A', 'D', 1e6]]) {
  const log: string[] = [];
  const scenario = configured(LINKS, demands, configs, { events, duration: 90 });
  const simulation = simulate(scenario, 'ospf', { onLog: ({ text }) => log.push(text) });
  return { simulation, log, ...simulation.run() };
}

test('routing settles though two default routes point at each other', () => {
  const events = [{ at: 10, type: 'node-down', node: 'D' }];
  const config = { staticRoutes: { '0.0.0.0/0': [{ interface: 'eth0' }] } };
  const looping = runWith(events, { A: config, B: config });
  expect(looping.final.lost.loop).toBe(1e6);
  // Detection takes 0.15 s and the route calculation waits 0.2 s.
  expect(looping.incidents[0].convergenceTime).toBeGreaterThan(0.3);
  expect(looping.incidents[0].convergenceTime).toBeLessThan(1);
});

test('hellos that do not match settle when the dead interval has run out, and not before', () => {
  const events = [{ at: 10, ...commit('D', { protocols: { ospf: { helloInterval: 5 } } }) }];
  const { final, incidents, log } = runWith(events);
  expect(final.lost.noRoute).toBe(1e6);
  // The last hello that matched came up to 10 s before the change.
  expect(incidents[0].convergenceTime).toBeGreaterThan(30);
  expect(incidents[0].convergenceTime).toBeLessThan(41);
  expect(log).not.toContain('The last event changed no route.');
});

test('a discard on the way is logged as a change, marked on the map and seen in a trace', () => {
  const { simulation, log } = runWith([{ at: 10, ...DISCARD }], LAN, HALVES);
  expect(log.at(-1)).toBe('Routing settled at once after the last event.');
  expect(inspect(simulation, new MessageHistory(), {}).trouble.blackHoles).toEqual([2]);
  expect(traceTraffic(simulation, { from: 0, to: 3 })).toMatchObject({
    offeredBps: 4e6,
    delivered: 0.75,
    lost: { noRoute: 0.25 },
    blackHoles: [2],
    paths: [
      { dirs: [4, 6], fraction: 0.75, fate: 'delivered' },
      { dirs: [4], fraction: 0.25, fate: 'noRoute' },
    ],
  });
});

test('a setting that would get a scheduled commit refused is refused itself', () => {
  const config = {
    protocols: { ospf: { helloInterval: 30 } },
    interfaces: { eth1: { shutdown: true } },
  };
  const events = [{ at: 20, ...commit('A', config) }];
  const simulation = simulate(configured(LINKS, [], {}, { events }), 'ospf');
  expect(() => simulation.act({ type: 'strategy-set', key: 'deadInterval', value: 20 })).toThrow(
    'a commit that the scenario makes later: events[0]: OSPF on A: deadInterval',
  );
  simulation.act({ type: 'strategy-set', key: 'deadInterval', value: 35 });
  simulation.run();
  expect(simulation.state.linkUp(2)).toBe(false);
});

test.each([
  [{ helloIntervall: 3 }, 'no strategy has this setting. Did you mean "helloInterval"?'],
  [{ helloInterval: -3 }, 'events[0].settings.helloInterval: must be a time'],
])('a scheduled commit of %j is refused under any strategy', (settings, message) => {
  const events = [{ at: 1, ...DISCARD, settings }];
  expect(() => checkRouterSettings(configured(LINKS, [], {}, { events }))).toThrow(message);
});

test.each([
  '{"interfaces": {"__proto__": {"shutdown": true}}}',
  '{"staticRoutes": {"__proto__": [{"discard": true}]}}',
  '{"protocols": {"ospf": {"__proto__": 1}}}',
])('%s is refused, and not dropped', (text) => {
  const message = 'the key "__proto__" cannot be used';
  expect(() => configured(LINKS, [], { A: JSON.parse(text) })).toThrow(message);
  const events = [{ at: 1, ...commit('A', JSON.parse(text)) }];
  expect(() => configured(LINKS, [], {}, { events })).toThrow(message);
});

test.each([
  ['192.0.2.300', 'must be an IPv4 address'],
  ['192.0.2.0/33', 'must be an IPv4 prefix'],
  ['2001:db8::1', 'is IPv6'],
])('a demand to %s is told what is wrong with the address', (to, message) => {
  expect(() => configured(LINKS, [['A', to, 1]], LAN)).toThrow(message);
});

test('a port may be named by its numbers alone', () => {
  const scenario = configured([{ id: 'A-B', fromInterface: '1/1/3' }], [['A', 'B', 1e6]], {
    A: { interfaces: { '1/1/3': { shutdown: true } } },
  });
  expect(simulate(scenario, 'ospf').run().final.lost.noRoute).toBe(1e6);
});
