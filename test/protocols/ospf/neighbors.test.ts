import { describe, expect, test } from 'vitest';
import { commit } from '../configure.ts';
import { loopback, network } from './support.ts';

const BROADCAST = { network: 'broadcast' };
const on = (name: string, ospf: object) => ({ interfaces: { [name]: { ospf } } });

describe('on a LAN', () => {
  const lan = (configs = {}) => network(['ABCD 0 10'], configs, BROADCAST);

  test('the highest ids are elected, and the others stay 2-Way and still forward to each other', () => {
    const { states, route } = lan();
    expect(states('A')).toEqual(['B 2-Way/DROther', 'C Full/Backup', 'D Full/DR']);
    expect(route('A', loopback('B'))).toBe('10 ABCD');
  });

  test('priority comes before the id, and 0 is never elected', () => {
    const { states } = lan({ A: on('ABCD', { priority: 9 }), D: on('ABCD', { priority: 0 }) });
    expect(states('B')).toEqual(['A Full/DR', 'C Full/Backup', 'D 2-Way/DROther']);
  });

  test('the backup takes over, and keeps the job when the old one returns', () => {
    const { states, after, route, log } = lan();
    after({ type: 'node-down', node: 'D' }, 1);
    expect(route('A', loopback('B'))).toBe('10 ABCD');
    expect(log).toContain('C is now the designated router on ABCD.');
    // Seeing a backup ends the wait early.
    after({ type: 'node-up', node: 'D' }, 2);
    expect(states('D')).toEqual(['A 2-Way/DROther', 'B Full/Backup', 'C Full/DR']);
  });

  test('only the designated router passes an LSA on, and nothing is sent twice', () => {
    const { after, sent } = lan();
    after(commit('A', on('lo', { cost: 5 })));
    const updates = sent.filter(({ message }) => message.type === 'update');
    expect(updates.map(({ from, to }) => from + to).sort()).toEqual(['AC', 'AD', 'DB', 'DC']);
  });

  test('the backup sends what the designated router died before sending', () => {
    const { after, route } = lan();
    after({ type: 'link-down', link: 'B-D' }, 0);
    after(commit('A', on('lo', { cost: 5 })), 0.1);
    after({ type: 'node-down', node: 'D' });
    expect(route('B', loopback('A'))).toBe('15 ABCD');
  });
});

test('a repaired broadcast link waits one dead interval, and a point-to-point link does not', () => {
  const secondsToReturn = (onAll: object) => {
    const { after, route, simulation } = network(['AB 0 1'], {}, onAll);
    after({ type: 'link-down', link: 'A-B' });
    after({ type: 'link-up', link: 'A-B' }, 0);
    while (!route('A', loopback('B'))) simulation.advanceTo(simulation.now + 1);
    return simulation.now - 60;
  };
  expect([secondsToReturn({}), secondsToReturn(BROADCAST)]).toEqual([1, 41]);
});

const md5 = (key: string) => on('AB', { authentication: { type: 'md5', keyId: 1, key } });

test.each([
  [{ A: on('AB', { area: 2 }) }, 'the area is 2 at A and 1 at B'],
  [
    { A: { ospf: { areas: { 1: { type: 'nssa' } } } } },
    'the area type is NSSA at A and normal at B',
  ],
  [{ A: md5('a') }, 'the authentication is MD5 key 1 at A and none at B'],
  [{ A: md5('a'), B: md5('b') }, 'the authentication is MD5 key 1 at A and another key at B'],
  [{ A: { ospf: { routerId: '10.255.0.2' } } }, 'both have the router id 10.255.0.2'],
])('a mismatch keeps the adjacency down, and the log says why: %j', (configs, reason) => {
  const { simulation, log, route } = network(['AB 1 1'], configs, BROADCAST);
  simulation.advanceTo(100);
  expect(route('B', loopback('A'))).toBeUndefined();
  expect(log.filter((line) => line.startsWith('A '))).toEqual([
    `A can have no adjacency with B: ${reason}.`,
  ]);
  expect(simulation.control.busy).toBe(false);
});

test('ends of different network types become Full, and route nothing over the link', () => {
  const { states, route } = network(['AB 0 1'], { B: on('AB', BROADCAST) });
  expect(states('A')).toEqual(['B Full']);
  expect(route('A', loopback('B'))).toBeUndefined();
});

test('a passive interface sends nothing, and its subnet is advertised', () => {
  const { simulation, sent, route } = network(['AB 0 1', 'BC 0 5'], {
    B: on('BC', { passive: true }),
  });
  simulation.advanceTo(30);
  expect(sent.filter(({ from, to }) => from + to === 'BC')).toEqual([]);
  expect([route('A', '10.0.1.0/24'), route('A', loopback('C'))]).toEqual(['6 AB', undefined]);
});

test('two distant routers with one id fight over its LSA until one is given another', () => {
  const { simulation, after, log, route } = network(['AB 0 1', 'BC 0 1'], {
    A: { ospf: { routerId: '10.255.0.3' } },
  });
  simulation.advanceTo(60);
  expect(log).toContain(
    'C keeps hearing LSAs in its own name: another router may have the id 10.255.0.3.',
  );
  after(commit('A', { ospf: { routerId: null } }));
  expect([route('A', loopback('C')), simulation.control.busy]).toEqual(['2 AB', false]);
});

test('a router that rejoins its area again and again suspects no duplicate id', () => {
  const { after, log } = network(['AB 1 1']);
  for (let turn = 0; turn < 6; turn++) {
    for (const type of ['stub', null]) after(commit('A', { ospf: { areas: { 1: { type } } } }));
  }
  expect(log.filter((line) => line.includes('its own name'))).toEqual([]);
});

test('a router that stops running OSPF flushes its LSAs, as FRR does', () => {
  const { after, route } = network(['AB 0 1', 'BC 0 1']);
  const run = (ospf: object | null) => commit('C', { interfaces: { BC: { ospf }, lo: { ospf } } });
  after(run(null), 2);
  expect(route('A', loopback('C'))).toBeUndefined();
  after(run({ area: 0 }), 10);
  expect(route('A', loopback('C'))).toBe('2 AB');
});

test("a link's metric is the only cost of its interface, and so of a secondary subnet", () => {
  const interfaces = { BC: { secondary: ['10.9.0.1/24'] } };
  const { after, route } = network(['AB 0 7', 'BC 0 7'], { B: { interfaces } });
  // What FRR 8.4.4 gives.
  expect(route('A', '10.9.0.0/24')).toBe('14 AB');
  after({ type: 'link-metric', link: 'B-C', metric: 20 });
  expect(route('A', '10.9.0.0/24')).toBe('27 AB');
  expect(() => after(commit('B', on('BC', { cost: 5 })))).toThrow('set its "metric" instead');
});

test('alternates take over at detection, for prefixes and across broadcast links', () => {
  const protect = { A: { protocols: { ospf: { loopFreeAlternates: true } } } };
  const { after, route } = network(['AB 0 1', 'AC 0 1', 'CB 0 1', 'BD 1 1'], protect, BROADCAST);
  after({ type: 'link-down', link: 'A-B' }, 0.151);
  expect([route('A', loopback('B')), route('A', loopback('D'))]).toEqual(['1 AC', '2 AC']);
});
