// How near the optimum the default settings come.
import { describe, expect, test } from 'vitest';
import type { Scenario } from '../../../src-main/model/scenario.ts';
import { caseNames, expectedFor, loadCase } from '../../support/cases.ts';
import { expectClose } from '../../support/close.ts';
import { randomNetwork } from '../../support/random-network.ts';
import { simulate } from '../../support/simulate.ts';
import { ALLOWED_EXCESS, optimumOf, withDemandsTimes } from './family.ts';

describe.each(Object.entries(ALLOWED_EXCESS))('%s', (id, allowed) => {
  const expectNear = (scenario: Scenario, optimalCost: number, options = {}) => {
    const { final, totals } = simulate(scenario, id, options).run();
    expect(final.cost / optimalCost - 1).toBeGreaterThan(-1e-6);
    expect(final.cost / optimalCost - 1).toBeLessThan(allowed);
    expect(totals.loopSeconds).toBe(0);
    return final;
  };

  test.each(caseNames)('ends near the optimum of %s', (name) => {
    const { cost, unroutable } = expectedFor(name).optimum;
    expectClose(expectNear(loadCase(name), cost).lost.noRoute, unroutable, 1e-9);
  });

  test('takes the same course at kbit/s and at Tbit/s', () => {
    const slow = loadCase('net8');
    // A power of two, so that not even rounding differs.
    const factor = 2 ** 30;
    const links = slow.links.map((link) => ({ ...link, capacity: link.capacity * factor }));
    const fast = { ...withDemandsTimes(slow, factor), links };
    for (const duration of [3, 10, 60]) {
      const [a, b] = [slow, fast].map((each) => simulate(each, id, { duration }).run().final.cost);
      expectClose(a, b, 1e-9);
    }
    expectNear(fast, expectedFor('net8').optimum.cost);
  });

  test.each([
    ['capacities over two decades', { decades: 2, load: 0.6 }],
    ['propagation in the cost', { objective: 'delay', minBps: 1e7, load: 0.4 }],
    ['more traffic than fits', { decades: 0, load: 0.5 }],
  ] as const)('ends near the optimum of random networks with %s', (name, shape) => {
    for (const seed of [101, 102]) {
      const scenario = randomNetwork(seed, { nodes: 8, extraLinks: 6, demands: 20, ...shape });
      const { cost, fits } = optimumOf(scenario);
      if (name === 'more traffic than fits') expect(fits).toBe(false);
      expectNear(scenario, cost);
    }
  });

  test('balances packets, from loads that are noisy and ten seconds old', () => {
    const options = { traffic: 'packet', scale: 400, duration: 400, measureFrom: 250 } as const;
    const { totals, final } = simulate(loadCase('funnel'), id, options).run();
    const { cost, maxUtilization } = expectedFor('funnel').optimum;
    // Each reading of a load is off by about 3%, and the even split has twice this cost.
    expectClose(totals.meanCost, cost, 0.05);
    expectClose(final.maxUtilization, maxUtilization, 0.05);
  });
});

test.each([
  ['second-derivative', { bound: 'averaged' }],
  ['second-derivative', { order: 'all-at-once' }],
  ['gallager', { order: 'one-at-a-time' }],
  ['segall', { order: 'one-at-a-time' }],
])('%s also converges with %j', (id, parameters) => {
  const { final } = simulate(loadCase('net8'), id, { parameters, duration: 200 }).run();
  expectClose(final.cost, expectedFor('net8').optimum.cost, 0.01);
});
