// What the papers say of step sizes.
import { describe, expect, test } from 'vitest';
import type { Scenario } from '../../../src-main/model/scenario.ts';
import { expectedFor, loadCase, sketch } from '../../support/cases.ts';
import { simulate } from '../../support/simulate.ts';
import { costBySecond, withDemandsTimes } from './family.ts';

const fixed = (scenario: Scenario, id: string, step: number, duration: number) =>
  costBySecond(scenario, id, { parameters: { stepRule: 'fixed', step, tolerance: 0 }, duration });

/** The rounds after which the cost was higher than before. */
const rises = (costs: number[]) =>
  costs.flatMap((cost, round) => (cost > costs[round - 1] * (1 + 1e-12) ? [round] : []));

test.each(['net8', 'fork', 'funnel'])(
  'with a small step, segall lowers the cost of %s in every cycle',
  (name) => {
    const costs = fixed(withDemandsTimes(loadCase(name), 0.8), 'segall', 1e-6, 60);
    // The first cycle may move no flow, if idle routers have yet to adopt better sons.
    expect(costs[1]).toBeLessThanOrEqual(costs[0]);
    costs.slice(2).forEach((cost, cycle) => expect(cost).toBeLessThan(costs[cycle + 1]));
  },
);

describe('on the funnel', () => {
  const funnel = loadCase('funnel');
  const optimalCost = expectedFor('funnel').optimum.cost;

  test('second-derivative overshoots for ever with a step of 1, and not with 1/4', () => {
    const costs = fixed(funnel, 'second-derivative', 1, 100);
    expect(rises(costs).filter((round) => round > 80).length).toBeGreaterThan(3);
    expect(Math.max(...costs.slice(80))).toBeGreaterThan(1.1 * optimalCost);
    const quarter = fixed(funnel, 'second-derivative', 0.25, 40);
    expect(rises(quarter)).toEqual([]);
    expect(quarter.at(-1)).toBeCloseTo(optimalCost, 6);
  });

  test('newton-bound descends to the optimum with a step of 1', () => {
    const costs = fixed(funnel, 'newton-bound', 1, 40);
    expect(rises(costs)).toEqual([]);
    expect(costs.at(-1)).toBeCloseTo(optimalCost, 6);
  });
});

describe('one fixed step, under light and heavy load', () => {
  const ROUNDS = 30;
  /** Two links share a demand evenly, until one loses a twentieth of its capacity. */
  function converges(utilization: number, id: string, step: number) {
    const [wide, narrow, bps] = [1e9, 0.95e9, 2e9 * utilization];
    const simulation = simulate(sketch(['A-B#1', 'A-B#2'], [['A', 'B', bps]]), id);
    simulation.advanceTo(60);
    for (const [key, value] of Object.entries({ stepRule: 'fixed', step, tolerance: 0 })) {
      simulation.act({ type: 'strategy-set', key, value });
    }
    simulation.advanceTo(60.5);
    simulation.act({ type: 'link-capacity', link: 'A-B#2', capacity: narrow });
    // The optimum of two M/M/1 queues, by the square-root rule.
    const optimalCost = (Math.sqrt(wide) + Math.sqrt(narrow)) ** 2 / (wide + narrow - bps) - 2;
    const excess = () => simulation.currentFrame().cost - optimalCost;
    const atFirst = excess();
    simulation.advanceTo(60.5 + ROUNDS);
    return excess() < 0.01 * atFirst;
  }

  test('does not suit both for gallager', () => {
    const steps = [1, 0.3, 0.1, 0.03, 0.01, 3e-3, 1e-3, 3e-4, 1e-4];
    const light = steps.filter((step) => converges(0.15, 'gallager', step));
    const heavy = steps.filter((step) => converges(0.9, 'gallager', step));
    expect(light).not.toEqual([]);
    expect(heavy).not.toEqual([]);
    expect(Math.min(...light)).toBeGreaterThan(Math.max(...heavy));
  });

  test.each([0.15, 0.5, 0.9])('suits second-derivative at a utilization of %f', (utilization) => {
    expect(converges(utilization, 'second-derivative', 1)).toBe(true);
  });
});
