import { describe, expect, test } from 'vitest';
import { commit, onInterface, onPort, onRouter } from '../configure.ts';
import { cut, repair, ringOf } from '../watch.ts';
import { isisRun, lanOf } from './support.ts';

const silent = (id: string) => ({ id, signal: false });

describe('a point-to-point adjacency', () => {
  test('forms in three steps, and then only what the other end lacks is sent', () => {
    const { simulation, sent, states } = isisRun(
      ringOf('ABC'),
      {},
      { events: [cut(5, 'A-B'), repair(20, 'A-B')] },
    );
    simulation.advanceTo(20.19);
    const fromA = sent
      .filter(({ dir, sentAt }) => dir === 0 && sentAt > 20)
      .map(({ message }) => message);
    const steps = fromA.map((each) => (each.type === 'hello' ? each.state : each.type));
    expect(steps).toEqual(['Down', 'Initializing', 'Up', 'csnp']);
    expect(states('A')).toEqual(['Up', 'Up']);
    simulation.run();
    expect(sent.filter(({ message }) => message.type === 'lsp' && message.retransmission)).toEqual(
      [],
    );
  });

  test.each([
    [
      'their areas differ',
      { isis: { level: 'level-1' } },
      { isis: { level: 'level-1', area: '49.0002' } },
    ],
    ['they have no level in common', { isis: { level: 'level-1' } }, {}],
    ['authentication failed', onPort(0, { isis: { key: 'one' } }), {}],
    [
      'one end is point-to-point and the other broadcast',
      {},
      onPort(0, { isis: { network: 'broadcast' } }),
    ],
    [
      'both have the same system id',
      { isis: { systemId: '0000.0000.0001' } },
      { isis: { systemId: '0000.0000.0001' } },
    ],
  ])('does not form when %s, and the log says so once', (reason, A, B) => {
    const { simulation, states, route, log } = isisRun(['A-B'], { A, B });
    simulation.run();
    expect([states('A'), route('A', 'B'), route('B', 'A')]).toEqual([
      [`Down (${reason})`],
      undefined,
      undefined,
    ]);
    expect(log.filter((line) => line.startsWith('A '))).toEqual([
      `A rejects the IS-IS hellos of B: ${reason}.`,
    ]);
  });

  test('forms at level 1 when any name of the area is shared', () => {
    const { route } = isisRun(['A-B'], {
      A: { isis: { level: 'level-1' } },
      B: { isis: { level: 'level-1', area: '49.0002', otherAreas: ['4900.01'] } },
    });
    expect(route('A', 'B')).toBe('11 eth0');
  });

  test("is held for the neighbour's hold time, which need not be its own", () => {
    const { simulation, states } = isisRun(
      [silent('A-B')],
      { B: onInterface(0, 'isis', { helloInterval: 1, helloMultiplier: 4 }) },
      { events: [cut(10, 'A-B')] },
    );
    const statesAt = (at: number) => (simulation.advanceTo(at), [...states('A'), ...states('B')]);
    expect([12.9, 14.01, 36.9, 40.01].map(statesAt)).toEqual([
      ['Up', 'Up'],
      ['Down', 'Up'],
      ['Down', 'Up'],
      ['Down', 'Down'],
    ]);
  });

  test('goes with its BFD session', () => {
    const bfd = onPort(0, { bfd: { enabled: true } });
    const { simulation, route, log } = isisRun(
      [silent('A-B'), 'B-C', 'C-A'],
      { A: bfd, B: bfd },
      { events: [cut(10, 'A-B')] },
    );
    simulation.advanceTo(11.5);
    expect(route('A', 'B')).toBe('12 eth1');
    expect(log).toContain('A lost its IS-IS level 2 adjacency with B: its BFD session failed.');
  });

  test('stands through a change of key at both ends, and times out after one at one end', () => {
    const key = (value: string) => onPort(0, { isis: { key: value } });
    const { simulation, route, log } = isisRun(['A-B'], { A: key('old'), B: key('old') });
    simulation.act(commit('A', key('new')));
    simulation.advanceTo(5);
    simulation.act(commit('B', key('new')));
    simulation.advanceTo(60);
    expect(log.filter((line) => line.includes('lost'))).toEqual([]);
    simulation.act(commit('A', key('other')));
    expect(simulation.run().incidents.at(-1)!.convergenceTime).toBeGreaterThan(27);
    expect(route('A', 'B')).toBeUndefined();
  });
});

describe('the database', () => {
  test('gets an LSP that was lost, five seconds later', () => {
    const events = [
      cut(10, 'A-B'),
      { at: 10.1, type: 'link-metric', link: 'B-C', metric: 5 },
      repair(11, 'A-B'),
    ];
    const { simulation, route } = isisRun([silent('A-B'), 'B-C'], {}, { events });
    simulation.advanceTo(15);
    expect(route('A', 'C')).toBe('12 eth0');
    simulation.advanceTo(16);
    expect(route('A', 'C')).toBe('16 eth0');
  });

  test('has a restarted router go on above its old sequence number', () => {
    const { simulation, lsps } = isisRun(['A-B', 'B-C']);
    for (const metric of [2, 3, 4]) {
      simulation.act({ type: 'link-metric', link: 'B-C', metric });
      simulation.advanceTo(simulation.now + 10);
    }
    const { sequence } = lsps('A')['C.00'];
    simulation.act({ type: 'node-down', node: 'C' });
    simulation.act({ type: 'node-up', node: 'C' });
    simulation.run();
    expect(lsps('A')['C.00'].sequence).toBe(sequence + 1);
    expect(lsps('A')['C.00']).toBe(lsps('C')['C.00']);
  });

  test("purges a dead router's LSP after 1,200 s, and refreshes the others", () => {
    const slow = onRouter('isis', { helloInterval: 60 });
    const events = [{ at: 0, type: 'node-down', node: 'C' }];
    const { simulation, lsps, route } = isisRun(
      ['A-B', 'B-C'],
      { A: slow, B: slow },
      { events, duration: 3000 },
    );
    const { expiresAt } = lsps('A')['C.00'];
    expect(expiresAt).toBeGreaterThan(1150);
    const purgedAt = (at: number) => (simulation.advanceTo(at), lsps('A')['C.00']?.purged);
    expect([-1, 1, 61].map((seconds) => purgedAt(expiresAt + seconds))).toEqual([
      false,
      true,
      undefined,
    ]);
    simulation.run();
    expect([Object.keys(lsps('A')), route('A', 'B')]).toEqual([['A.00', 'B.00'], '11 eth0']);
  });

  test('is listed in several CSNPs when one would not hold it', () => {
    const chain = Array.from({ length: 95 }, (_, at) => `r${at}-r${at + 1}`);
    const events = [cut(0, 'r0-r1'), repair(1, 'r0-r1')];
    const { simulation, sent, route } = isisRun(chain, {}, { events, duration: 12 });
    simulation.run();
    const lists = sent.flatMap(({ from, message }) =>
      from === 'r1' && message.type === 'csnp' ? message.headers.length : [],
    );
    expect([lists, route('r0', 'r95')]).toEqual([[90, 6], '105 eth0']);
  });

  test('never comes to rest while two routers have one system id', () => {
    const twin = { isis: { systemId: '0000.0000.0001' } };
    const { simulation, lsps } = isisRun(['A-B', 'B-C', 'C-D'], { A: twin, D: twin });
    const { sequence } = lsps('B')['A.00'];
    simulation.run();
    // Each issues its own again at most every 5 s.
    expect(lsps('B')['A.00'].sequence - sequence).toBeGreaterThan(20);
    expect(lsps('B')['A.00'].sequence - sequence).toBeLessThanOrEqual(50);
  });
});

describe('a LAN', () => {
  const pseudonodes = (lsps: object) =>
    Object.entries(lsps).flatMap(([name, { segment, links }]) =>
      segment ? `${name} ${links.size}` : [],
    );

  test('elects the highest address, and gives way at once to a higher priority', () => {
    const { simulation, lsps, route } = isisRun(lanOf('ABC'));
    expect([pseudonodes(lsps('B')), route('A', 'B')]).toEqual([['C.01 3'], '11 lan']);
    simulation.act(commit('A', { interfaces: { lan: { isis: { priority: 100 } } } }));
    simulation.advanceTo(2);
    expect([pseudonodes(lsps('B')), route('A', 'B')]).toEqual([['A.01 3'], '11 lan']);
    expect(lsps('B')['C.01'].purged).toBe(true);
  });

  test('carries traffic between the others while its DIS is overloaded, and after it has died', () => {
    const { simulation, route } = isisRun(lanOf('ABC', { signal: false }), {
      C: { drained: true },
    });
    expect(route('A', 'B')).toBe('11 lan');
    simulation.act({ type: 'node-down', node: 'C' });
    simulation.run();
    expect([route('A', 'B'), route('A', 'C')]).toEqual(['11 lan', undefined]);
  });

  test('acknowledges nothing: a router asks for what the next CSNP shows that it missed', () => {
    const events = [
      cut(10, 'A-B'),
      { at: 10.1, type: 'link-metric', link: 'B-D', metric: 5 },
      repair(11, 'A-B'),
    ];
    const { simulation, sent, route } = isisRun(
      [...lanOf('ABC', { signal: false }), 'B-D'],
      {},
      { events },
    );
    simulation.advanceTo(22);
    const psnps = sent.flatMap(({ from, to, message }) =>
      message.type === 'psnp' && to === 'C' ? `${from} ${message.purpose}` : [],
    );
    expect([psnps, route('A', 'D')]).toEqual([['A request'], '16 lan']);
  });
});
