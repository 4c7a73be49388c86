import { describe, expect, test } from 'vitest';
import { rank } from '../../../src-main/analysis/compare/ranking.ts';
import { trialOf } from '../../../src-main/analysis/compare/trial.ts';
import { resolveInputs } from '../../../src-main/analysis/run-inputs.ts';
import { recordTask } from '../../../src-main/app/jobs/run-tasks.ts';
import type { Scenario } from '../../../src-main/model/scenario.ts';
import { sketch } from '../../support/cases.ts';

const SEEDS = [1, 2, 3, 4, 5, 6];

function ranked(scenario: Scenario, settings: any, parameters: any = { circuitCount: 100 }) {
  return rank(
    ['gradient-projection', 'optimal'].map((strategy) => {
      const own = { ...settings, parameters: strategy === 'optimal' ? {} : parameters };
      const recording = recordTask(resolveInputs(scenario, { strategy, settings: own }), () => {});
      return { label: strategy, strategy, trials: [trialOf(recording, settings.measureFrom)] };
    }),
  );
}

const line = (toB: number, toC: number, events: object[]) =>
  sketch(
    ['A-B', 'B-C'],
    [
      ['A', 'B', toB],
      ['A', 'C', toC],
    ],
    { duration: 100, events },
  );

describe.for([
  // A quarter of the traffic, for 80 of the 100 s.
  ['a site cut off', line(3e8, 1e8, [{ at: 20, type: 'node-down', node: 'C' }]), 0.2],
  ['a rate limit', line(3e8, 1e8, [{ at: 20, type: 'demand-limit', to: 'B', rate: 2e8 }]), 0.2],
  ['twice what a link can carry', line(1e9, 1e9, []), 0.5],
  ['nothing wrong', line(3e8, 1e8, []), 0],
] as const)('with %s', ([, scenario, loss]) => {
  test('random circuits rank below the optimum, whatever chance offered them', () => {
    const excesses = SEEDS.map((seed) => {
      const [first, circuits] = ranked(scenario, { seed });
      expect(first).toMatchObject({ strategy: 'optimal', corrected: false });
      expect(circuits.spreads.lost.median).toBeCloseTo(loss, 4);
      return circuits.trials[0].excess;
    });
    expect(Math.min(...excesses)).toBeLessThan(-0.01);
    expect(Math.max(...excesses)).toBeGreaterThan(0.01);
  });
});

describe('with a site cut off from 20 s', () => {
  const scenario = line(3e8, 1e8, [{ at: 20, type: 'node-down', node: 'C' }]);

  test('a network that starts empty gains nothing by it', () => {
    const [first, circuits] = ranked(scenario, {}, { start: 'empty', circuits: 'fluid' });
    expect(first.strategy).toBe('optimal');
    // The mean of 1 − e^(−t/100) over 100 s is 1/e. Circuits open in ticks of a second.
    expect(circuits.trials[0].excess).toBeCloseTo(1 / Math.E - 1, 2);
  });

  test('the chance in the arrival of packets is taken out too', () => {
    for (const seed of [1, 2]) {
      const rows = ranked(scenario, { seed, traffic: 'packet', scale: 100, measureFrom: 30 });
      expect(rows[0].strategy).toBe('optimal');
      for (const { undelivered } of rows) expect(undelivered.median).toBeCloseTo(0.25, 6);
    }
  });
});

test('an overloaded routing has no gap to the optimum', () => {
  const scenario = sketch(['A-B', 'B-C', 'A-C'], [['A', 'C', 1.2e9]], { duration: 20 });
  const { measures, optimum } = trialOf(recordTask(resolveInputs(scenario, {}), () => {}));
  expect([measures.gap, optimum.fits]).toEqual([NaN, true]);
});
