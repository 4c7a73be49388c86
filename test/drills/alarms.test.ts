import { expect, test } from 'vitest';
import type { Attempt } from '../../src-main/drills/attempt.ts';
import { openAttempt } from './open-attempt.ts';
import { sampleData, striking } from './sample.ts';

const cut = { at: 0, type: 'link-down', link: 'AB' };
const BOTH_ENDS = [
  'Aspen Hill: interface to Birch is down',
  'Birch: interface to Aspen Hill is down',
];

/** The interface alarms that stand at the end. */
function standing(attempt: Attempt) {
  attempt.advanceTo(120);
  return attempt.monitor.alarms.list
    .filter(({ text, clearedAt }) => text.endsWith('is down') && clearedAt === undefined)
    .map(({ text }) => text)
    .sort();
}

test('a link that was cut while it was shut raises its alarms when it is unshut', () => {
  const { at, attempt } = openAttempt(striking(cut));
  at(10, 'shut A B');
  expect(at(50, 'show alarms')).not.toContain('is down');
  at(50, 'unshut A B');
  expect(standing(attempt)).toEqual(BOTH_ENDS);
  expect(attempt.monitor.outages[0]).toBe(1);
});

test('so does a dead standby link when it is activated', () => {
  const { scenario } = sampleData();
  const links = scenario.links.map((link) => ({ ...link, standby: link.id === 'AB' }));
  const { at, attempt } = openAttempt({
    ...striking(cut),
    tools: ['standby'],
    scenario: { ...scenario, links },
  });
  at(50, 'activate A B');
  expect(standing(attempt)).toEqual(BOTH_ENDS);
});

test('a router that starts with a dead link raises its alarm', () => {
  const reboot = ['node-down', 'node-up'].map((type, index) => ({
    at: 9 * index,
    type,
    node: 'B',
  }));
  expect(standing(openAttempt(striking(...reboot, { ...cut, at: 5 })).attempt)).toEqual(BOTH_ENDS);
});

test('those alarms clear when the link is repaired', () => {
  const { at, attempt } = openAttempt(striking(cut, { ...cut, at: 60, type: 'link-up' }));
  at(10, 'shut A B');
  at(30, 'undo');
  expect(at(60, 'show alarms')).toContain(BOTH_ENDS[0]);
  expect(standing(attempt)).toEqual([]);
});

test.each([5.2, 5.5, 6, 9])('a shut at 5.2 s that is undone at %d s raises no alarm', (time) => {
  const { at, attempt } = openAttempt();
  at(5.2, 'shut C D');
  at(time, 'undo');
  expect(at(60, 'show alarms')).not.toContain('is down');
  expect(at(60, 'show log C')).toMatch(/turned off[^]*is up/);
  expect(attempt.monitor.outages[2]).toBe(0);
});

test('a cut that is shut within the second has raised its alarms', () => {
  const { at, attempt } = openAttempt(striking({ ...cut, at: 0.1 }));
  at(20.5, 'shut A B');
  expect(standing(attempt)).toEqual(BOTH_ENDS);
});

test('with fast detection off, a cut shows nowhere until the dead interval has passed', () => {
  const strategy = { id: 'ospf', parameters: { fastDetection: false } };
  const { at, attempt } = openAttempt({
    ...striking(cut),
    scenario: { ...sampleData().scenario, strategy },
  });
  // The last hello came at most 10 s before the cut at 20 s, and the dead interval is 40 s.
  expect(at(49, 'show interfaces A') + at(49, 'show alarms')).not.toMatch(/down/i);
  expect(at(61, 'show interfaces A')).toContain('DOWN');
  expect(standing(attempt)).toEqual(BOTH_ENDS);
  expect(attempt.monitor.outages[0]).toBe(1);
});
