import { expect, test } from 'vitest';
import { Clock } from '../../src-main/engine/clock.ts';
import { Random } from '../../src-main/model/random.ts';
import { at } from '../support/simulate.ts';

test('runs events by time, and those at one time in the order scheduled', () => {
  const clock = new Clock(-5);
  const random = new Random(1, 'clock');
  const scheduled: { at: number }[] = [];
  const ran: { at: number }[] = [];
  // Each event sets two more, some for the same moment, so the queue grows while it is in use.
  const set = () => {
    if (scheduled.length === 5000) return;
    const event = { at: clock.now + random.below(4), order: scheduled.length };
    scheduled.push(event);
    at({ clock }, event.at, () => {
      expect(clock.now).toBe(event.at);
      ran.push(event);
      set();
      set();
    });
  };
  set();
  while (clock.nextAt < Infinity) clock.runNext();
  expect(ran).toHaveLength(5000);
  expect(ran).toEqual(scheduled.toSorted((a, b) => a.at - b.at));
});

test.each([2.999, NaN])('refuses at 3 s an event for %d s', (time) => {
  expect(() => new Clock(3).wakeAt(time)).toThrow('An event was set for');
});
