import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { rank, spreadOf } from '../../../src-main/analysis/compare/ranking.ts';
import { verdict } from '../../../src-main/analysis/compare/verdict.ts';
import { byCause } from '../../../src-main/model/loss.ts';

const QUIET = {
  ...{ lost: 0, lostBits: 0, queued: 0, convergence: NaN, delay: 0.01, meanCost: 10 },
  ...{ peak: 0.5, finalPeak: 0.5, gap: NaN, loopSeconds: 0, controlBps: 1000 },
};

/** One set of figures for each seed. What is lost is lost to `causes`, in those proportions. */
function entrant(label: string, ...seeds: any[]) {
  const trials = seeds.map(({ causes = { overflow: 1 }, optimum, pathless = 0, ...measures }) => ({
    pathless,
    excess: 0,
    measures: { ...QUIET, ...measures },
    optimum: { fits: true, ...optimum },
    result: { totals: { lostBits: byCause((cause) => causes[cause] ?? 0) } },
  }));
  return { label, strategy: label.toLowerCase(), trials } as any;
}

const order = (...entrants: any[]) => rank(entrants).map(({ label }) => label);
const said = (...entrants: any[]) => verdict(rank(entrants));

describe('a spread', () => {
  test.for([
    [[3, 1, 2], { median: 2, least: 1, most: 3 }],
    [[10, 9, 1, 2], { median: 5.5, least: 1, most: 10 }],
    [[1, Infinity, 2], { median: 2, least: 1, most: Infinity }],
    [[1, Infinity], { median: Infinity, least: 1, most: Infinity }],
    [[NaN, 4], { median: 4, least: 4, most: 4 }],
    [[NaN], { median: NaN, least: NaN, most: NaN }],
  ] as const)('of %j', ([values, spread]) => expect(spreadOf(values)).toEqual(spread));
});

describe('the ranking', () => {
  test('puts loss before cost, since dropping traffic lowers the cost', () => {
    const cheap = entrant('A', { lost: 0.01, meanCost: 1 });
    expect(order(cheap, entrant('B', { meanCost: 500 }))).toEqual(['B', 'A']);
  });

  test('lets cost decide between losses within 0.01% of the traffic', () => {
    const [a, b] = [entrant('A', { meanCost: 20 }), entrant('B', { lost: 9e-5 })];
    expect(order(a, b, entrant('C', { lost: 2e-4, meanCost: 1 }))).toEqual(['B', 'A', 'C']);
  });

  test('allows for the error of a correction for unequal traffic, and no more', () => {
    const offeredLess = (lost: number) => {
      const circuits = entrant('A', { lost: 0.1, meanCost: 20 });
      Object.assign(circuits.trials[0], { excess: -0.05, nominal: { lost } });
      return circuits;
    };
    expect(order(offeredLess(0.199), entrant('B', { lost: 0.2 }))).toEqual(['B', 'A']);
    expect(order(offeredLess(0.19), entrant('B', { lost: 0.2 }))).toEqual(['A', 'B']);
  });

  test('goes by the median, so one unlucky seed does not decide', () => {
    const unlucky = entrant('A', { lost: 0.01 }, { lost: 0.9 }, { lost: 0.01 });
    expect(order(entrant('B', { lost: 0.02 }), unlucky)).toEqual(['A', 'B']);
  });

  test('does not depend on the order given, and ranks nobody above one that clearly lost less', () => {
    fc.assert(
      fc.property(fc.array(fc.nat(40), { minLength: 1, maxLength: 8 }), (losses) => {
        const entrants = losses.map((loss, index) =>
          entrant(`E${index}`, { lost: loss * 1e-5, meanCost: 1 + ((index * 5) % 8) }),
        );
        expect(order(...entrants.toReversed())).toEqual(order(...entrants));
        const lost = rank(entrants).map(({ spreads }) => spreads.lost.median);
        lost.forEach((each, place) =>
          expect(each - Math.min(...lost.slice(place))).toBeLessThan(1.001e-4),
        );
      }),
      { seed: 1 },
    );
  });
});

describe('the verdict', () => {
  test('names the best and the worst, with every cause of their losses', () => {
    const a = entrant('A', { lost: 0.001, causes: { deadLink: 6, loop: 4 } });
    expect(said(entrant('B', { lost: 0.05 }), a, entrant('C', { lost: 0.01 }))).toEqual([
      'A did best: it lost 0.1% of the traffic (0.06% into links whose failure was not yet known, 0.04% in loops). B lost 5% of the traffic, all on overloaded links.',
    ]);
  });

  test('gives delay and peak where losses tie', () => {
    expect(said(entrant('A', { meanCost: 12, delay: 0.02, peak: 0.8 }), entrant('B', {}))).toEqual([
      'B did best: it lost no traffic, with a delay of 10 ms and a peak of 50%. A lost no traffic, with a delay of 20 ms and a peak of 80%.',
    ]);
  });

  test('does not call best a contender that another beats on delay and peak, and matches on loss', () => {
    const cheap = entrant('A', { meanCost: 9, delay: 0.014, peak: 0.98 });
    expect(said(cheap, entrant('B', {}))[0]).toMatch(
      /^A ranks first only on mean cost: it lost no/,
    );
  });

  test('states the margin when it puts a greater loss first', () => {
    expect(said(entrant('A', { meanCost: 20 }), entrant('B', { lost: 9e-5 })).at(-1)).toBe(
      'B ranks above A though it lost more: losses within 0.01% of the traffic are a tie, which mean cost decides.',
    );
  });

  test('counts a backlog against a run that has lost nothing yet', () => {
    expect(said(entrant('A', { queued: 0.5, meanCost: 1 }), entrant('B', { lost: 0.01 }))).toEqual([
      'B did best: it lost 1% of the traffic, all on overloaded links. A left 50% of the traffic still queued at the end.',
    ]);
  });

  test('calls no winner between equals, or where the seeds disagree', () => {
    const tie = /^A and B are too close to call/;
    expect(said(entrant('A', {}), entrant('B', { meanCost: 10.05 }))[0]).toMatch(tie);
    const a = entrant('A', { lost: 0.01 }, { lost: 0.02 }, { lost: 0.05 });
    expect(said(a, entrant('B', { lost: 0.03 }, { lost: 0.04, meanCost: 90 }))[0]).toMatch(tie);
    expect(said(a, entrant('B', { lost: 0.06 }, { lost: 0.07 }))[0]).toMatch(/^A did best/);
  });

  test('judges by the loss that could have been avoided', () => {
    const [a, b] = [0.4001, 0.402].map((lost) => ({ lost, pathless: 0.4 }));
    expect(said(entrant('A', a), entrant('B', b))[0]).toMatch(/^A did best/);
  });

  test('leaves out the yardstick, unless it is alone', () => {
    const yardstick = entrant('Optimal', { controlBps: 0 });
    expect(said(yardstick, entrant('A', { meanCost: 20 }))).toEqual(['A lost no traffic.']);
    expect(said(yardstick)).toEqual(['Optimal lost no traffic.']);
  });

  test('tells of gaps, delay, speed, loops and overhead', () => {
    const [, ...findings] = said(
      entrant('A', { gap: 0.001, convergence: 30, controlBps: 20_000 }),
      entrant('B', { lost: 0.1, finalPeak: 1.2, convergence: 0.2, delay: 0.005 }),
      entrant('C', { lost: 0.01, gap: 0.3, convergence: Infinity, loopSeconds: 4 }),
      entrant('D', { lost: 0.01, convergence: 0 }),
    );
    expect(findings).toEqual([
      'The busiest link ended overloaded: at 120% under B.',
      'A ended within 2% of the optimum.',
      "C ended with its busiest link at 50%, and 30.0% above the optimum's cost.",
      'B has the lowest delay, but delay counts only the traffic that arrived.',
      'B settled soonest, in 200 ms; A took 30 s.',
      'C had not settled after at least one incident.',
      'Routes formed loops under C for 4 s.',
      'A sent 20 times as much control traffic as C.',
    ]);
  });

  test('says what no routing could have mended, and in which runs', () => {
    const cutOff = entrant('A', { lost: 0.3, pathless: 0.25, optimum: { fits: false } });
    expect(said(cutOff, entrant('B', { optimum: { fits: false } })).slice(1)).toEqual([
      '25% of the traffic of A had no path at all, so no routing could deliver it.',
      'At the end, no routing fits the capacities: the network needs more capacity or less traffic.',
    ]);
  });
});
