import { expect, test } from 'vitest';
import { ecmpLoads } from '../../src-main/graph/ecmp.ts';
import { loadsByLink } from '../../src-main/graph/link-cost.ts';
import { stateAt } from '../../src-main/graph/network-state.ts';
import { Network } from '../../src-main/graph/network.ts';
import { caseNames, expectedFor, loadCase } from '../support/cases.ts';

test.each(caseNames)('settled ECMP loads on %s match a separate solver', (name) => {
  const scenario = loadCase(name);
  const state = stateAt(new Network(scenario), scenario.duration);
  const loads = loadsByLink(state, ecmpLoads(state));
  const expected: Record<string, number[]> = expectedFor(name).ospf.loads;
  expect(Object.keys(loads).sort()).toEqual(Object.keys(expected).sort());
  for (const [link, pair] of Object.entries(expected)) {
    pair.forEach((bps, end) =>
      expect(Math.abs(loads[link][end] - bps)).toBeLessThanOrEqual(1e-9 * bps),
    );
  }
});
