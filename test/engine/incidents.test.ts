import { expect, test } from 'vitest';
import type { LogEntry } from '../../src-main/engine/narrator.ts';
import { sketch } from '../support/cases.ts';
import { expectClose } from '../support/close.ts';
import { simulate } from '../support/simulate.ts';
import { puppets } from './puppets.ts';

const cut = (at: number, link = 'A-T') => ({ at, type: 'link-down', link });
const triangle = (events: object[], duration = 60) =>
  sketch(['A-B', 'A-T', 'B-T'], [['A', 'T', 1e8]], { duration, events });

/** Routers that begin with the direct way to each other, and change nothing by themselves. */
function still(events: object[]) {
  const log: LogEntry[] = [];
  const run = puppets(triangle(events), { onLog: (entry) => log.push(entry) });
  for (const node of 'ABT') for (const to of 'ABT') run.route(0, node, to, to);
  const detour = (at: number) => {
    run.route(at, 'A', 'T', 'B');
    run.route(at, 'T', 'A', 'B');
  };
  return { ...run, log, detour };
}

test('convergence lasts until the last change of route, and is told in the log', () => {
  const { simulation, route, log } = still([cut(10)]);
  route(10.5, 'A', 'T', 'B');
  route(12, 'T', 'A', 'B');
  expect(simulation.run().incidents).toEqual([
    { at: 10, type: 'link-down', convergenceTime: 2, lostBits: 5e7, convergenceLostBits: 5e7 },
  ]);
  expect(log.map(({ at, text }) => `${at} ${text}`)).toEqual([
    '10 A–T is cut.',
    '10 100 Mb/s of traffic is being lost: dead link.',
    '10.15 Both ends see A–T go down.',
    '10.5 A changes its route to T.',
    '10.5 The loss (dead link) has stopped, after 50 Mb.',
    '12 T changes its route to A.',
    '22 Routing settled 2 s after the last event.',
  ]);
});

test('a late change of route is told again', () => {
  const { simulation, route, detour, log } = still([cut(10)]);
  detour(11);
  route(40, 'B', 'T');
  route(41, 'B', 'T', 'T');
  expect(simulation.run().incidents[0].convergenceTime).toBe(31);
  expect(log.at(-1)?.text).toBe('Routing settled 31 s after the last event.');
});

test.each<[string, (run: ReturnType<typeof still>) => void]>([
  ['a route still points at the dead link', ({ route }) => route(11, 'A', 'T', 'B')],
  ['a loop stays', ({ route, detour }) => (detour(11), route(11, 'B', 'T', 'A'))],
  ['a router has a path but no route', ({ route, detour }) => (detour(11), route(11, 'B', 'A'))],
  ['routes moved just before the end', ({ detour }) => detour(55)],
])('routing has not settled if %s', (_, script) => {
  const run = still([cut(10)]);
  script(run);
  expect(run.simulation.run().incidents[0].convergenceTime).toBeNull();
});

test('an incident owns the loss until the next, and those at one time share it', () => {
  const leak = (at: number, fraction: number) => ({ at, type: 'link-loss', link: 'B-T', fraction });
  const { simulation, detour } = still([cut(10), leak(10, 0.1), leak(40, 0), cut(61, 'A-B')]);
  detour(11);
  const { incidents } = simulation.run();
  expect(incidents.map(({ convergenceTime }) => convergenceTime)).toEqual([1, 1, 0]);
  for (const { lostBits, convergenceLostBits } of incidents.slice(0, 2)) {
    expectClose(lostBits, 1e8 + 29e7, 1e-12);
    expectClose(convergenceLostBits, 1e8, 1e-12);
  }
  expect(incidents[2].lostBits).toBe(0);
});

test('a partition settles, and goes on losing what has no path', () => {
  const [{ convergenceTime, lostBits }] = simulate(
    triangle([cut(10), cut(10, 'B-T')]),
    'ospf',
  ).run().incidents;
  expect(convergenceTime).toBeLessThan(1);
  expectClose(lostBits, 50e8, 1e-12);
});

test.each([
  ['ospf', 0.1, { type: 'link-up', link: 'A-T' }],
  ['ospf', 0.2, { type: 'link-up', link: 'A-T' }],
  ['ospf', 0.07, { type: 'link-metric', link: 'A-B', metric: 9 }],
  ['distance-vector', 0.1, { type: 'link-up', link: 'A-T' }],
])('%s has not settled %d s after %j, though its old routes work', (strategy, seconds, event) => {
  const scenario = triangle([cut(1), { at: 30, ...event }], 30 + seconds);
  expect(simulate(scenario, strategy).run().incidents[1].convergenceTime).toBeNull();
});
