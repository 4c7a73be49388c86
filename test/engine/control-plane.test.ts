import { describe, expect, test } from 'vitest';
import { sketch } from '../support/cases.ts';
import { puppets } from './puppets.ts';

const down = (at: number) => ({ at, type: 'link-down', link: 'A-B' });
const up = (at: number) => ({ at, type: 'link-up', link: 'A-B' });

/** Two routers, half a second apart one way and a quarter the other, that detect in a second. */
function pair(events: object[] = [], rest = {}) {
  const link = { id: 'A-B', delay: 0.5, reverse: { delay: 0.25 } };
  const run = puppets(sketch([link], [], { duration: 20, detectionDelay: 1, events, ...rest }));
  const { simulation, router } = run;
  const told: string[] = [];
  simulation.control.routers.forEach((each, node) => {
    for (const call of ['portDown', 'portUp', 'portChanged', 'drainChanged'] as const) {
      each![call] = () => told.push(`${simulation.now} ${'AB'[node]} ${call}`);
    }
  });
  const send = (at: number, from: string, message: string) =>
    simulation.clock.schedule(at, { due: () => router(from).send(0, message, 100) }, 0, undefined);
  return { ...run, told, send };
}

describe('a channel', () => {
  test("delivers in order after its own direction's delay, and counts what it carries", () => {
    const { simulation, send, heard } = pair();
    for (const message of ['first', 'second', 'third']) send(1, 'A', message);
    send(1, 'B', 'back');
    expect(simulation.run().totals).toMatchObject({ controlMessages: 4, controlBytes: 400 });
    expect(heard).toEqual([
      [1.25, 'back'],
      [1.5, 'first'],
      [1.5, 'second'],
      [1.5, 'third'],
    ]);
  });

  test('loses what is in flight, even if the link is back before it would have arrived', () => {
    const { simulation, send, heard } = pair([down(1.125), up(1.25)], { detectionDelay: 0 });
    send(1, 'A', 'in flight');
    send(1.375, 'A', 'after');
    simulation.run();
    expect(heard).toEqual([[1.875, 'after']]);
  });

  test('carries nothing from the failure until the repair is detected', () => {
    const { simulation, send, heard } = pair([down(2), up(5)]);
    send(2.5, 'A', 'not yet detected');
    send(4, 'A', 'down');
    send(5.5, 'A', 'repair not yet detected');
    send(6.5, 'A', 'up');
    simulation.run();
    expect(heard).toEqual([[7, 'up']]);
  });
});

describe('detection', () => {
  const both = (at: number, call: string) => [`${at} A ${call}`, `${at} B ${call}`];

  test.each([
    ['a cut and its repair', [down(2), up(5)], [both(3, 'portDown'), both(6, 'portUp')]],
    ['a short outage', [down(2), up(2.25)], [both(3, 'portDown'), both(3.25, 'portUp')]],
    ['a repair that does not last', [down(2), up(5), down(5.5)], [both(3, 'portDown')]],
    ['a silent fault', [{ at: 2, type: 'link-loss', link: 'A-B', fraction: 0.5 }], []],
    [
      'a shutdown, which needs no detection',
      [{ at: 2, type: 'link-shut', link: 'A-B' }],
      [both(2, 'portChanged'), both(2, 'portDown')],
    ],
    [
      'a metric at one end',
      [{ at: 2, type: 'link-metric', link: 'A-B', metric: 7, from: 'B' }],
      ['2 B portChanged'],
    ],
    ['a drained router', [{ at: 2, type: 'node-drain', node: 'A' }], ['2 A drainChanged']],
    [
      'a flap, which is down for the first half of each period',
      [{ at: 2, type: 'link-flap', link: 'A-B', period: 4, until: 7.5 }],
      [both(3, 'portDown'), both(5, 'portUp'), both(7, 'portDown'), both(8.5, 'portUp')],
    ],
    [
      'overlapping causes, which each have to clear',
      [down(2), { at: 3, type: 'link-flap', link: 'A-B', period: 20, until: 9 }, up(5)],
      [both(3, 'portDown'), both(10, 'portUp')],
    ],
  ])('of %s', (_, events, expected) => {
    const { simulation, told } = pair(events);
    simulation.run();
    expect(told).toEqual(expected.flat());
  });
});

test('a router that fails loses its routes and timers, and comes back as a new one', () => {
  const { simulation, router, told } = pair([
    { at: 2, type: 'node-down', node: 'A' },
    { at: 4, type: 'node-up', node: 'A' },
  ]);
  const before = router('A');
  const fired: string[] = [];
  simulation.control.routers[0]!.timerFired = (kind) => fired.push(kind);
  before.after(1, 'in time');
  before.after(1.5, 'cancelled').cancel();
  before.after(6, 'from an earlier life');
  simulation.advanceTo(2);
  expect(simulation.forwarding.hasRoute(0, 1)).toBe(false);
  simulation.advanceTo(4);
  expect(router('A')).not.toBe(before);
  expect(router('A').ports[0].up).toBe(false);
  simulation.run();
  expect(router('A').ports[0].up).toBe(true);
  expect(fired).toEqual(['in time']);
  expect(told).toEqual(['3 B portDown', '5 B portUp']);
});
