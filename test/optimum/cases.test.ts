import { expect, test } from 'vitest';
import { stateAt } from '../../src-main/graph/network-state.ts';
import { Network } from '../../src-main/graph/network.ts';
import { OptimumSolver } from '../../src-main/optimum/solver.ts';
import { caseNames, expectedFor, loadCase } from '../support/cases.ts';

test.each(caseNames)('%s has the optimum that a separate solver found', (name) => {
  const network = new Network(loadCase(name));
  const expected = expectedFor(name).optimum;
  for (const gap of [1e-6, 1e-9]) {
    const optimum = new OptimumSolver(network).solve(stateAt(network, Infinity), { gap });
    expect(optimum.gap).toBeLessThanOrEqual(gap);
    expect(Math.abs(optimum.cost / expected.cost - 1)).toBeLessThan(gap + 2e-9);
    expect(optimum.lowerBound).toBeLessThan(expected.cost * (1 + 1e-9));
    expect(optimum.maxUtilization).toBeCloseTo(expected.maxUtilization, 4);
    expect(optimum).toMatchObject({ unroutable: expected.unroutable, fits: true, converged: true });
  }
});
