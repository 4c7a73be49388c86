import { describe, expect, test } from 'vitest';
import { builtInDrills } from '../../src-main/app/drills/built-in-drills.ts';
import { Attempt } from '../../src-main/drills/attempt.ts';
import type { DrillInstance } from '../../src-main/drills/instance.ts';
import { briefingOf } from '../../src-main/drills/trainee-view.ts';
import { findCause } from './detective.ts';
import { playAllWays, scorer, instance, typed } from './players.ts';

const SEEDS = [1, 2, 3, 4, 5];

test('there are twelve drills, in three levels, on several networks', () => {
  const drills = builtInDrills();
  expect(new Set(drills.map(({ id }) => id)).size).toBe(12);
  expect(new Set(drills.map(({ level }) => level))).toEqual(new Set([1, 2, 3]));
  expect(new Set(drills.map(({ scenario }) => scenario.name)).size).toBe(6);
});

describe.each(builtInDrills())('$id', (drill) => {
  test('the solution passes, a late one scores less, and idling, draining and guessing fail', () => {
    expect(SEEDS.map((seed) => playAllWays(drill, seed).faults)).toEqual(SEEDS.map(() => []));
  });

  test('the seed moves the fault in place and in time', () => {
    const situations = SEEDS.map((seed) => instance(drill, seed));
    expect(new Set(situations.map(({ story }) => story)).size).toBeGreaterThan(2);
    expect(new Set(situations.map(({ strikeAt }) => strikeAt)).size).toBeGreaterThan(2);
  });

  test('each cause can be found from what the trainee sees', () => {
    drill.variants.forEach(({ cause, maintenance }, index) => {
      const given = instance(drill, index + 1);
      const attempt = new Attempt(given, 'assessment');
      const found = findCause({
        briefing: briefingOf(given, 'assessment'),
        board: () => attempt.board(),
        type: (command) => attempt.make({ type: 'command', command }).lines,
        wait: (seconds) => attempt.advanceTo(attempt.now + seconds),
      });
      const places = cause?.places ?? [maintenance[0].link ?? maintenance[0].node];
      expect(found?.kind).toBe(cause?.kind ?? 'planned');
      expect(places.length > 0 ? places : [undefined]).toContain(found?.place);
    });
  });
});

const placeOf = ({ cause, maintenance }: DrillInstance) => cause?.places[0] ?? maintenance[0].link;

// None of these names the cause, so each passes on what it does for the traffic.
const OTHER_FIXES: [string, string, (given: DrillInstance) => [number, string][]][] = [
  [
    'planned-maintenance',
    'shutting the link',
    (given) => [
      [-20, `shut ${placeOf(given)}`],
      [120, `unshut ${placeOf(given)}`],
    ],
  ],
  [
    'planned-maintenance',
    'a high metric at both ends',
    (given) => [
      [-20, `metric ${placeOf(given)} 1000`],
      [120, 'undo'],
    ],
  ],
  [
    'two-windows',
    'postponing the other job',
    ({ maintenance, strikeAt }) => [
      [-20, `postpone ${maintenance.find(({ start }) => start === strikeAt)!.id}`],
    ],
  ],
  ['flapping-link', 'dampening', () => [[60, 'set dampening on']]],
  ['flapping-link', 'draining', (given) => [[70, `drain ${placeOf(given)}`]]],
  ['silent-loss', 'a high metric', (given) => [[100, `metric ${placeOf(given)} 500`]]],
  [
    'router-reboot',
    'draining each of its links',
    ({ maintenance: [{ node }], drill }) =>
      drill.scenario.links
        .filter(({ from, to }) => from === node || to === node)
        .flatMap(({ id }): [number, string][] => [
          [-30, `drain ${id}`],
          [130, `undrain ${id}`],
        ]),
  ],
  [
    'counting-to-infinity',
    "dropping the lost site's traffic at the edge",
    (given) => [[100, `limit any ${placeOf(given)} 0`]],
  ],
  ['see-saw', 'an adaptive step', () => [[100, 'set stepRule adaptive']]],
];

test.each(OTHER_FIXES)('%s is also passed by %s', (id, _, fix) => {
  for (const seed of [1, 2, 3]) {
    const given = instance(id, seed);
    expect(scorer(given)(typed(given, ...fix(given)))).toMatchObject({ passed: true });
  }
});

test.each([
  [
    'two-windows',
    'postponing once the site is dark',
    ({ maintenance, strikeAt }: DrillInstance) => [
      {
        at: strikeAt + 25,
        type: 'postpone' as const,
        work: maintenance.find(({ start }) => start === strikeAt)!.id,
      },
    ],
  ],
  [
    'planned-maintenance',
    'costing out one end only',
    (given: DrillInstance) => {
      const { from, to } = given.drill.scenario.links.find(({ id }) => id === placeOf(given))!;
      return typed(given, [-20, `metric ${to} ${from} 1000`], [120, 'undo']);
    },
  ],
  [
    'planned-maintenance',
    'leaving the link drained',
    (given: DrillInstance) => typed(given, [-20, `drain ${placeOf(given)}`]),
  ],
  [
    'planned-maintenance',
    'sending the crew away',
    (given: DrillInstance) => typed(given, [-20, `postpone ${given.maintenance[0].id}`]),
  ],
  [
    'two-windows',
    'postponing everything',
    (given: DrillInstance) =>
      given.maintenance.flatMap(({ id }) => typed(given, [-20, `postpone ${id}`])),
  ],
  [
    'half-a-bundle',
    'draining the link',
    (given: DrillInstance) =>
      typed(given, [130, `drain ${placeOf(given)}`], [130, `cause capacity ${placeOf(given)}`]),
  ],
  [
    'surge',
    'cutting the whole site off',
    (given: DrillInstance) =>
      typed(given, [60, `limit ${placeOf(given)} any 0`], [60, `cause surge ${placeOf(given)}`]),
  ],
])('%s is failed by %s', (id, _, mistake) => {
  for (const seed of [1, 2, 3]) {
    const given = instance(id, seed);
    expect(scorer(given)(mistake(given))).toMatchObject({ passed: false });
  }
});
