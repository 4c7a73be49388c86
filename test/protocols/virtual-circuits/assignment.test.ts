import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { Random } from '../../../src-main/model/random.ts';
import { assign } from '../../../src-main/protocols/virtual-circuits/assignment.ts';
import { CountSampler } from '../../../src-main/protocols/virtual-circuits/count-sampler.ts';
import { expectClose } from '../../support/close.ts';
import { groupOf, mean } from './support.ts';

type Rule = Parameters<typeof assign>[2];
type Standing = [circuits: number, target: number];

const sampler = new CountSampler(new Random(1, 'test'));

/** The circuits on each path once `count` more have come. */
function after(paths: Standing[], count: number, rule: Rule, fluid = false) {
  const group = groupOf(
    paths.map(([circuits, target], dir) => ({ dirs: [dir], circuits, target })),
    fluid ? undefined : sampler,
  );
  assign(group, count, rule);
  return group.paths.map((path) => path.circuits);
}

const LEVELS = {
  deficiency: (circuits: number, target: number) => circuits - target,
  fraction: (circuits: number, target: number) => circuits / target,
};

describe('a new circuit', () => {
  const paths: Standing[] = [
    [90, 100],
    [5, 10],
  ];

  it('takes the path that lacks the most, or that has the least fraction', () => {
    expect(after(paths, 1, 'deficiency')).toEqual([91, 5]);
    expect(after(paths, 1, 'fraction')).toEqual([90, 6]);
  });

  it('levels the deficiencies or the fractions when circuits are fluid', () => {
    expect(after(paths, 9, 'deficiency', true)).toEqual([97, 7]);
    const [first, second] = after(paths, 9.5, 'fraction', true);
    expectClose(first, 95, 1e-12);
    expectClose(second, 9.5, 1e-12);
  });

  it('is drawn in proportion to the targets, whatever is open', () => {
    const uneven: Standing[] = [
      [500, 60],
      [0, 0],
      [0, 20],
    ];
    expect(after(uneven, 8, 'random', true)).toEqual([506, 0, 2]);
    const draws = Array.from({ length: 4000 }, () => after(uneven, 1, 'random'));
    expect(draws.every(([first, second, third]) => first + third === 501 && !second)).toBe(true);
    expectClose(mean(draws.map((draw) => draw[2])), 0.25, 0, 4 * Math.sqrt(0.1875 / 4000));
  });

  it.each(['deficiency', 'fraction', 'random'] as const)(
    'takes the shortest path under %s while there are no targets',
    (rule) => {
      const none = paths.map(([circuits]): Standing => [circuits, 0]);
      expect(after(none, 3, rule)).toEqual([93, 5]);
    },
  );
});

it.each(['deficiency', 'fraction'] as const)(
  'leaves a batch under the %s rule within a circuit of the same ones metered singly',
  (rule) => {
    const standing = fc.tuple(fc.nat(300), fc.integer({ min: 1, max: 300 }));
    const property = fc.property(
      fc.array(standing, { minLength: 2, maxLength: 6 }),
      fc.nat(500),
      (paths, count) => {
        const singly = paths.map(([circuits]) => circuits);
        for (let left = count; left > 0; left--) {
          const levels = singly.map((circuits, at) => LEVELS[rule](circuits, paths[at][1]));
          singly[levels.indexOf(Math.min(...levels))]++;
        }
        const batch = after(paths, count, rule);
        expect(mean(batch)).toBe(mean(singly));
        batch.forEach((circuits, at) => expectClose(circuits, singly[at], 0, 1));
      },
    );
    fc.assert(property, { seed: 1, numRuns: 200 });
  },
);
