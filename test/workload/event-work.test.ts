import { expect, test } from 'vitest';
import { repeatedChanges } from '../../src-main/workload/event-work.ts';
import { NetworkState, stateAt } from '../../src-main/graph/network-state.ts';
import { Network } from '../../src-main/graph/network.ts';
import { Random } from '../../src-main/model/random.ts';
import { sketch } from '../support/cases.ts';
import { simulate } from '../support/simulate.ts';

const scenarioWith = (events: object[]) =>
  sketch(['A-B', 'B-C', 'A-C'], [['A', 'B', 1e6]], { duration: 100, events });
const flap = (at: number, period: number, until: number, link = 'A-B') =>
  ({ at, type: 'link-flap', link, period, until }) as const;
const ramp = (at: number, over: number) => ({ at, type: 'demand-scale', factor: 2, over });
const times = <T>(count: number, make: (index: number) => T) =>
  Array.from({ length: count }, (_, index) => make(index));

test.each([
  ['a flap, twice a period', [flap(0, 2, 20)], 20],
  ['only what is before the end', [flap(90, 1, 500), flap(101, 1, 500), ramp(95, 10)], 25],
  [
    'only what is before it is steadied',
    [flap(0, 1, 90), { at: 5, type: 'link-steady', link: 'A-B' }],
    10,
  ],
  ['ramps that keep in step, once', [ramp(0, 30), ramp(0, 30), ramp(1, 30)], 60],
])('the work counts %s', (_, events, changes) => {
  expect(repeatedChanges(scenarioWith(events).events, 100)).toBe(changes);
});

test.each([
  ['flaps', times(200, () => flap(0, 0.01, 100)), '4,000,000'],
  ['ramps', times(2000, (index) => ramp(index / 1000, 90)), '180,000'],
])('a scenario with too many %s opens, and its run is refused', (_, events, changes) => {
  const scenario = scenarioWith(events);
  expect(stateAt(new Network(scenario), 100).linkUp(0)).toBe(true);
  expect(() => simulate(scenario, 'ospf')).toThrow(
    `${changes} times in this run, and the limit is 100,000`,
  );
  expect(() => simulate(scenario, 'ospf', { duration: 1 })).not.toThrow();
});

test('actions count toward the same limit', () => {
  const fast = flap(0, 0.01, 100);
  const simulation = simulate(scenarioWith([fast, fast]), 'ospf', { actions: [fast] });
  expect(() => simulation.checkAll([fast, fast, fast])).toThrow('120,000');
  simulation.act(fast);
  simulation.act(fast);
  expect(() => simulation.act(fast)).toThrow('120,000');
  simulation.act({ type: 'link-steady', link: 'A-B' });
  simulation.act(fast);
  expect(simulation.actions).toHaveLength(5);
});

test('overlapping flaps hold a link down when any is in its first half, by steps or at a jump', () => {
  for (let seed = 0; seed < 20; seed++) {
    const random = new Random(seed, 'flaps');
    const flaps = times(6, () =>
      flap(0, random.between(0.5, 9), random.between(1, 60), random.pick(['A-B', 'B-C', 'A-C'])),
    );
    const network = new Network(scenarioWith(flaps));
    const stepped = new NetworkState(network);
    for (const each of flaps) stepped.apply(each);
    for (let at = random.next(); at < 70; at += 3 * random.next()) {
      while (stepped.nextChangeAt() <= at) stepped.advance(stepped.nextChangeAt());
      const down = flaps.filter(({ period, until }) => at < until && at % period < period / 2);
      const up = network.scenario.links.map(({ id }) => !down.some(({ link }) => link === id));
      for (const state of [stepped, stateAt(network, at)]) {
        expect(up.map((_, link) => state.linkUp(link))).toEqual(up);
      }
    }
  }
});
