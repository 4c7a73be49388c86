import { expect, test } from 'vitest';
import type { LogEntry } from '../../src-main/engine/narrator.ts';
import { sketch } from '../support/cases.ts';
import { simulate } from '../support/simulate.ts';

function run(events: object[], parameters: object = { fastDetection: false }) {
  const log: LogEntry[] = [];
  const links = [{ id: 'A-B', riskGroups: ['duct'] }, 'B-C', 'A-C'];
  const scenario = sketch(links, [['A', 'B', 1e6]], { duration: 200, events });
  const simulation = simulate(scenario, 'ospf', {
    parameters: { ...parameters },
    onLog: (entry) => log.push(entry),
  });
  simulation.run();
  return { log, seen: log.filter(({ kind, link }) => kind === 'detection' && link === 0) };
}
const on = (at: number, type: string) => ({ at, type, link: 'A-B' });

test.each([
  [on(10, 'link-down'), 2],
  [{ at: 10, type: 'risk-group-down', group: 'duct' }, 2],
  [{ at: 10, type: 'link-flap', link: 'A-B', period: 400, until: 400 }, 2],
  [{ at: 10, type: 'node-down', node: 'B' }, 1],
])('without fast detection, each end sees %o when its dead interval runs out', (event, ends) => {
  const { log, seen } = run([event]);
  const dead = log.filter(({ text, link }) => text.includes('dead after') && link === 0);
  expect(seen.map(({ at, node }) => [at, node])).toEqual(dead.map(({ at, node }) => [at, node]));
  expect(seen).toHaveLength(ends);
  // The last hello came at most 10 s before the failure.
  for (const { at } of seen) expect(at >= 40 && at <= 50.01).toBe(true);
});

test('an outage shorter than the dead interval is never seen', () => {
  expect(run([on(10, 'link-down'), on(25, 'link-up')]).seen).toEqual([]);
});

test('a repair is seen with the first hello', () => {
  const ups = run([on(10, 'link-down'), on(100, 'link-up')]).seen.slice(2);
  expect(ups.map(({ text }) => text).sort()).toEqual([
    'A sees A–B come up.',
    'B sees A–B come up.',
  ]);
  for (const { at } of ups) expect(at > 100.15 && at < 110.2).toBe(true);
});

test.each([
  [[on(20, 'link-shut')]],
  [[on(10, 'link-down'), on(20, 'link-shut')]],
  [[on(10, 'link-down'), { at: 20, type: 'strategy-set', key: 'fastDetection', value: true }]],
])('a shutdown, or fast detection being turned on, is seen at once', (events) => {
  expect(new Set(run(events).seen.map(({ at }) => at))).toEqual(new Set([20]));
});

test('with fast detection both ends see it after the detection delay', () => {
  expect(run([on(10, 'link-down'), on(20, 'link-up')], {}).seen).toMatchObject([
    { at: 10.15, text: 'Both ends see A–B go down.' },
    { at: 20.15, text: 'Both ends see A–B come up.' },
  ]);
});

test('OSPF tells of a metric above 65,535, once, and routes by it', () => {
  const set = (at: number, metric: number) => ({ ...on(at, 'link-metric'), metric });
  const { log } = run([set(5, 65535), set(10, 65536), { at: 15, type: 'node-drain', node: 'C' }]);
  expect(log.filter(({ text }) => text.includes('65,535'))).toMatchObject([{ at: 10 }]);
});
