import { describe, expect, test } from 'vitest';
import { digestOf } from '../../src-main/engine/frame-hash.ts';
import type { Frame } from '../../src-main/engine/frame.ts';
import { InputError } from '../../src-main/model/errors.ts';
import { Random } from '../../src-main/model/random.ts';
import { loadCase, sketch } from '../support/cases.ts';
import { simulate } from '../support/simulate.ts';
import { puppets } from './puppets.ts';

const scenario = sketch(
  ['A-B', 'B-C', 'C-D', 'D-E', 'E-A', 'B-E'].map((id) => ({ id, capacity: 1e6 })),
  [
    ['A', 'C', 7e5],
    ['D', 'B', 6e5],
  ],
  {
    duration: 20,
    events: [
      { at: 3, type: 'link-down', link: 'B-C' },
      { at: 5, type: 'demand-scale', factor: 1.6, over: 4 },
      { at: 8, type: 'link-flap', link: 'B-E', period: 1.3, until: 14 },
    ],
  },
);

describe.each([
  ['ospf', 'fluid'],
  ['balanced', 'packet'],
  ['second-derivative', 'fluid'],
] as const)('%s with %s traffic', (strategy, traffic) => {
  const start = (options = {}) => simulate(scenario, strategy, { traffic, ...options });

  test('gives one result however time is divided up and however often it is looked at', () => {
    const whole = start().run();
    const random = new Random(1, 'pace');
    const jerky = start();
    while (!jerky.finished) {
      if (random.next() < 0.5) jerky.step();
      else jerky.advanceTo(jerky.now + random.exponential(0.05));
      jerky.currentFrame();
      jerky.result();
    }
    expect(jerky.result()).toEqual(whole);
  });

  test("repeats an operator's actions, even one at the moment of an event and a frame", () => {
    const live = start();
    live.advanceTo(3);
    live.act({ type: 'node-down', node: 'E' });
    live.advanceTo(6.283);
    live.act({ type: 'node-up', node: 'E' });
    live.act({ type: 'link-up', link: 'B-C' });
    const result = live.run();
    expect(start({ actions: live.actions }).run()).toEqual(result);
    expect(result.digest).not.toBe(start().run().digest);
  });
});

test('the digest is that of the frames, and depends on the seed', () => {
  const frames: Frame[] = [];
  const { digest } = simulate(scenario, 'ospf', { onFrame: (frame) => frames.push(frame) }).run();
  expect(digestOf(frames)).toBe(digest);
  expect(simulate(scenario, 'ospf', { seed: 2 }).run().digest).not.toBe(digest);
  frames[4].loadBps = frames[4].loadBps.map((bps, dir) => bps + Number(dir === 0));
  expect(digestOf(frames)).not.toBe(digest);
});

test('an action that is not valid changes nothing', () => {
  const simulation = simulate(scenario, 'ospf');
  simulation.advanceTo(1.5);
  expect(() => simulation.act({ type: 'link-down', link: 'X' })).toThrow(InputError);
  const setting = { type: 'strategy-set', key: 'deadInterval', value: 1 } as const;
  expect(() => simulation.act(setting)).toThrow('must be longer than helloInterval');
  expect(simulation.run()).toEqual(simulate(scenario, 'ospf').run());
});

test("a scheduled setting of another strategy's is passed over, and the log says so", () => {
  const texts: string[] = [];
  const events = [{ at: 1, type: 'strategy-set', key: 'k', value: 2 } as const];
  const onLog = ({ text }: { text: string }) => texts.push(text);
  expect(simulate({ ...scenario, events }, 'ospf', { onLog }).run().incidents).toEqual([]);
  expect(texts).toContainEqual(expect.stringContaining('does not apply to OSPF'));
});

describe('frames', () => {
  test.each([
    [0.7, 11],
    [60.5, 62],
    [7200, 1201],
  ])('of a quiet run of %d s number %d, from its start to its end', (duration, count) => {
    const times: number[] = [];
    simulate(loadCase('fork'), 'ospf', { duration, onFrame: ({ at }) => times.push(at) }).run();
    expect([times.length, times[0], times.at(-1)]).toEqual([count, 0, duration]);
  });

  test('follow overflow as routes converge after an event', () => {
    const events = [{ at: 2, type: 'demand-scale', factor: 3 }];
    const links = ['A-B', 'B-T', 'A-T'];
    const frames: number[][] = [];
    const { simulation, route } = puppets(
      sketch(links, [['A', 'T', 1e9]], { duration: 10, events }),
      { onFrame: ({ at, lost }) => at % 1 > 0 && frames.push([at, Math.round(lost.overflow)]) },
    );
    route(2.4, 'A', 'T', 'B', 'T');
    simulation.run();
    expect(frames).toEqual([[2.4, 1e9]]);
  });

  test('catch a black hole that lasts a millisecond', () => {
    const frames: number[][] = [];
    const { simulation, route } = puppets(sketch(['A-B'], [['A', 'B', 5]], { duration: 10 }), {
      onFrame: ({ at, lost }) => at % 1 > 0 && frames.push([at, lost.noRoute]),
    });
    route(2.4, 'A', 'B');
    route(2.401, 'A', 'B', 'B');
    simulation.run();
    expect(frames).toEqual([
      [2.4, 5],
      [2.401, 0],
    ]);
  });
});
