import { expect, test } from 'vitest';
import { trialOf } from '../../../src-main/analysis/compare/trial.ts';
import { resolveInputs } from '../../../src-main/analysis/run-inputs.ts';
import { recordTask } from '../../../src-main/app/jobs/run-tasks.ts';
import { sketch } from '../../support/cases.ts';

function measured(rate: number, events: object[], settings: any = {}) {
  const scenario = sketch(['A-B', 'B-C', 'A-C'], [['A', 'C', rate]], { duration: 100, events });
  const inputs = resolveInputs(scenario, { strategy: 'ospf', settings });
  return trialOf(
    recordTask(inputs, () => {}),
    settings.measureFrom,
  ).measures;
}

const surge = (at: number, factor: number) => ({ at, type: 'demand-scale', factor });

test('the gap is that of one path against the best split over two', () => {
  // The cost x/(1−x) + 2y/(1−y), with x + y = 0.8, is least where 1 − y = √2 (1 − x).
  const x = 1 - 1.2 / (1 + Math.SQRT2);
  const least = x / (1 - x) + (2 * (0.8 - x)) / (0.2 + x);
  const measures = measured(8e8, []);
  expect(measures.gap).toBeCloseTo(4 / least - 1, 5);
  expect(measures).toMatchObject({ lost: 0, convergence: NaN, loopSeconds: 0 });
});

test('an overload that has passed shows in the peak and the loss, and not in the final load', () => {
  const { lost, peak, finalPeak } = measured(4e8, [surge(20, 3), surge(40, 1)]);
  expect(lost).toBeCloseTo((0.2 * 20) / (0.4 * 80 + 1.2 * 20), 9);
  expect(peak).toBeCloseTo(1.2, 9);
  expect(finalPeak).toBeCloseTo(0.4, 9);
});

test('a spike of under a second is no peak', () => {
  expect(measured(4e8, [surge(20, 3), surge(20.5, 1)]).peak).toBeCloseTo(0.4, 9);
});

test('what happens before measuring starts does not count', () => {
  const measures = measured(4e8, [surge(20, 3), surge(40, 1)], { measureFrom: 50 });
  expect(measures).toMatchObject({ lost: 0, convergence: NaN });
  expect(measures.peak).toBeCloseTo(0.4, 9);
});

test('a routing that keeps using a faulty link has no gap', () => {
  const measures = measured(4e8, [{ at: 50, type: 'link-loss', link: 'A-C', fraction: 0.1 }]);
  expect(measures.gap).toBeNaN();
  expect(measures.lost).toBeCloseTo(0.05, 9);
});

test('a routing that ends in a black hole has no gap, though its cost is below the optimum', () => {
  const cut = { at: 90, type: 'link-down', link: 'A-C' };
  const measures = measured(4e8, [cut], { parameters: { fastDetection: false } });
  expect(measures).toMatchObject({ gap: NaN, convergence: Infinity });
  expect(measures.lost).toBeCloseTo(0.1, 9);
});

test('a strategy that starts on one path and then spreads the load is seen to be starting up', () => {
  const scenario = sketch(['A-B', 'B-C', 'A-C'], [['A', 'C', 9.5e8]], { duration: 60 });
  const [ospf, adaptive] = ['ospf', 'second-derivative'].map((strategy) =>
    recordTask(resolveInputs(scenario, { strategy }), () => {}),
  );
  const trials = [trialOf(ospf), trialOf(adaptive), trialOf(adaptive, 30)];
  expect(trials.map(({ startedUnsettled }) => startedUnsettled)).toEqual([false, true, false]);
});

test('traffic counts as having no path for as long as the network is split', () => {
  const events = [
    { at: 20, type: 'link-down', link: 'B-C' },
    { at: 50, type: 'link-up', link: 'B-C' },
  ];
  const demands: any = [
    ['A', 'B', 3e8],
    ['A', 'C', 1e8],
  ];
  const scenario = sketch(['A-B', 'B-C'], demands, { duration: 100, events });
  const { pathless, measures } = trialOf(recordTask(resolveInputs(scenario, {}), () => {}));
  expect(pathless).toBeCloseTo(0.25 * 0.3, 9);
  expect(measures.lost).toBeGreaterThan(pathless);
});
