import { describe, expect, test } from 'vitest';
import type { ControlPacket } from '../../../src-main/protocols/bfd/messages.ts';
import { commit, configured } from '../../router/support.ts';
import { deliveryFault } from '../conformance/checkers.ts';
import { cut, repair, watch } from '../watch.ts';

const on = (bfd: object | null = {}) => ({
  interfaces: { eth0: { bfd: bfd && { enabled: true, ...bfd } } },
});

/** A triangle whose link A-B, eth0 at both ends, gives no loss of signal. */
function triangle(configs: object, events: object[] = [], strategy = 'distance-vector') {
  const links = [{ id: 'A-B', signal: false }, 'B-C', 'C-A'];
  const run = watch<unknown, ControlPacket>(
    configured(links, [['A', 'B', 1e8]], configs, { events }),
    strategy,
  );
  const { simulation, sent } = run;
  const session = (id: string) => {
    const sections = simulation.control
      .runningOn(simulation.network.node(id))
      .flatMap((router) => router.inspect());
    const row = sections.find(({ title }) => title === 'BFD sessions')?.table?.rows[0];
    return row?.slice(2, 5).join(', ');
  };
  const packets = (from: string) =>
    sent.filter((each) => each.from === from && 'myDiscriminator' in each.message);
  return { ...run, session, packets };
}

describe('a session', () => {
  test('sends at the slower of the two rates, and detects by the far multiplier', () => {
    const { simulation, session, packets } = triangle({
      A: on({ transmitInterval: '50ms', receiveInterval: '200ms', multiplier: 5 }),
      B: on({ transmitInterval: '20ms', receiveInterval: '100ms', multiplier: 2 }),
    });
    expect([session('A'), session('B')]).toEqual(['Up, 100 ms, 400 ms', 'Up, 200 ms, 500 ms']);
    simulation.run();
    const gaps = packets('A').flatMap((each, at, all) =>
      at ? each.sentAt - all[at - 1].sentAt : [],
    );
    expect(Math.min(...gaps)).toBeCloseTo(0.075, 3);
    expect(Math.max(...gaps)).toBeCloseTo(0.1, 3);
  });

  test('at one end alone stays down, sends once a second and takes nothing down', () => {
    const { simulation, session, packets, nextHops, log } = triangle({ A: on() });
    simulation.run();
    expect([session('A'), session('B'), nextHops('A', 'B')]).toEqual([
      'Down, 1 s, –',
      undefined,
      'B',
    ]);
    expect(packets('A').length).toBeGreaterThanOrEqual(60);
    expect(packets('A').length).toBeLessThanOrEqual(80);
    expect(log).toEqual([]);
  });

  test('slows down only once the neighbour has answered its poll', () => {
    const fast = on({ transmitInterval: '10ms', receiveInterval: '10ms' });
    const { simulation, session, packets, log } = triangle({ A: fast, B: fast });
    simulation.act(commit('A', on({ transmitInterval: '2s' })));
    simulation.advanceTo(10);
    expect(packets('A').filter(({ message }) => message.poll)).toHaveLength(1);
    expect(packets('B').filter(({ message }) => message.final)).toHaveLength(1);
    expect([session('A'), session('B'), log]).toEqual(['Up, 2 s, 30 ms', 'Up, 10 ms, 6 s', []]);
  });

  test('takes no late answer to one poll for the answer to the next', () => {
    const fast = on({ transmitInterval: '20ms', receiveInterval: '20ms' });
    const scenario = configured([{ id: 'A-B', delay: 0.3 }], [], { A: fast, B: fast });
    const { simulation, log } = watch(scenario, 'distance-vector');
    simulation.act(commit('A', on({ receiveInterval: '100ms' })));
    // The first answer comes after 0.6 s, and the last after 1.2 s.
    simulation.advanceTo(0.9);
    simulation.act(commit('A', on({ receiveInterval: '20ms' })));
    simulation.advanceTo(10);
    expect(log).toEqual([]);
  });

  test('that is turned off at one end is no failure', () => {
    const { simulation, session, nextHops } = triangle({ A: on(), B: on() });
    simulation.act(commit('B', on(null)));
    expect(session('B')).toMatch(/^AdminDown/);
    const { totals } = simulation.run();
    expect([session('B'), nextHops('A', 'B')]).toEqual([undefined, 'B']);
    expect(session('A')).toMatch(/^Down/);
    expect(totals.deliveredBits).toBe(totals.offeredBits);
  });

  test('finds that the neighbour has restarted, however fast', () => {
    const events = [
      { at: 5, type: 'node-down', node: 'B' },
      { at: 5.001, type: 'node-up', node: 'B' },
    ];
    const { simulation, log } = triangle({ A: on(), B: on() }, events);
    simulation.run();
    expect(log.filter((line) => line.includes('session of A'))).toEqual([
      'The BFD session of A with B is down: neighbour signalled session down.',
      'The BFD session of A with B is up.',
    ]);
  });

  test('refuses an interval that no router could keep', () => {
    expect(() => triangle({ A: on({ transmitInterval: '1us' }) })).toThrow('from 3 ms to 60 s');
  });
});

describe.each(['distance-vector', 'gallager'])('a cut with no loss of signal, under %s', (id) => {
  const events = [cut(10, 'A-B'), repair(30, 'A-B')];

  test('is found within the detection time', () => {
    const { simulation, nextHops } = triangle({ A: on(), B: on() }, events, id);
    // The last packet came at most 300 ms before the cut.
    simulation.advanceTo(10.6);
    expect(nextHops('A', 'B')).toContain('B');
    simulation.advanceTo(10.9);
    expect(nextHops('A', 'B')).not.toContain('B');
    expect(simulation.control.believedUp[0]).toBe(1);
    simulation.run();
    expect(nextHops('A', 'B')).toContain('B');
    expect(deliveryFault(simulation)).toBeUndefined();
  });

  test('is never found with no BFD, and routing goes on after the repair', () => {
    const { simulation, nextHops } = triangle({}, events, id);
    simulation.advanceTo(29);
    expect(nextHops('A', 'B')).toContain('B');
    expect(simulation.traffic.sample.rates.lost.deadLink).toBeGreaterThan(0);
    simulation.run();
    expect(deliveryFault(simulation)).toBeUndefined();
  });

  test('does not hold the link down if the far end gives up BFD meanwhile', () => {
    const off = { at: 20, ...commit('B', on(null)) };
    const { simulation, nextHops } = triangle({ A: on(), B: on() }, [...events, off], id);
    simulation.run();
    expect(nextHops('A', 'B')).toContain('B');
  });
});

test('on a link with no loss of signal, a shutdown is seen at that end only', () => {
  const { simulation } = triangle({});
  const believed = () => [...simulation.control.believedUp.subarray(0, 2)];
  simulation.act(commit('B', { interfaces: { eth0: { shutdown: true } } }));
  simulation.advanceTo(5);
  expect(believed()).toEqual([1, 0]);
  simulation.act(commit('B', { interfaces: { eth0: { shutdown: null } } }));
  simulation.run();
  expect([believed(), deliveryFault(simulation)]).toEqual([[1, 1], undefined]);
});

test.each(['ospf', 'configured'])(
  '%s settles beside BFD when a mismatch cuts a router off',
  (id) => {
    const configs = { A: on(), B: on() };
    const { simulation } = watch(configured(['A-B'], [], configs, { duration: 120 }), id);
    simulation.act(commit('A', { protocols: { ospf: { helloInterval: 5 } } }));
    expect(simulation.run().incidents[0].convergenceTime).toBeGreaterThan(30);
  },
);

test('OSPF gives a neighbour up with its session, long before the dead interval', () => {
  const { simulation, nextHops } = triangle({ A: on(), B: on() }, [cut(10, 'A-B')], 'ospf');
  simulation.advanceTo(11.5);
  expect(nextHops('A', 'B')).toBe('C');
});
