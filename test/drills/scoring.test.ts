import { describe, expect, test } from 'vitest';
import { strategyOf } from '../../src-main/drills/playable.ts';
import { debriefOf } from '../../src-main/drills/debrief.ts';
import { playOut } from '../../src-main/drills/drill-run.ts';
import { progressOf } from '../../src-main/drills/progress.ts';
import { sum } from '../../src-main/drills/scoring/yardsticks.ts';
import { validateDrill } from '../../src-main/drills/validate.ts';
import { scorer, instance, typed } from './players.ts';
import { sample, sampleData, striking } from './sample.ts';

const given = instance(sample(), 1);
const score = scorer(given);
const points = (...lines: [number, string][]) =>
  Object.fromEntries(score(typed(given, ...lines)).items.map((item) => [item.id, item.points]));

describe('customer impact', () => {
  const impact = (changes: object, ...lines: [number, string][]) =>
    sum(playOut(instance(sample(changes), 1), typed(given, ...lines)).impact.bySecond);

  test('is the time of total outage that loses as much', () => {
    expect(impact({})).toBeCloseTo(0.5 * 100, 9);
  });

  test('counts a priority bit five times', () => {
    const { scenario } = sampleData();
    const demands = [...scenario.demands, { from: 'D', to: 'C', rate: '1G', priority: 'high' }];
    expect(impact({ scenario: { ...scenario, demands } })).toBeCloseTo((0.5 * 100) / 6, 9);
  });

  test("counts each pair of routers in a site's demand", () => {
    const { scenario } = sampleData();
    const nodes = scenario.nodes.map((node) =>
      'AD'.includes(node.id) ? { ...node, site: 'West' } : node,
    );
    const demands = [
      { from: 'B', to: 'C', rate: '1G' },
      { from: 'West', to: 'C', rate: '2G', priority: 'high' },
      { from: 'C', to: 'West', rate: '2G' },
    ];
    // Of 1 + 5 × 2 + 2, A–B carries 5 × 1 + 1.
    const lost = impact({ scenario: { ...scenario, version: 2, nodes, demands } });
    expect(lost).toBeCloseTo((0.5 * 100 * 6) / 13, 9);
  });

  test('takes no account of a surge above the contract, and all of a limit below it', () => {
    const surge = striking({ at: 0, type: 'demand-scale', factor: 5 });
    expect(impact(surge, [10, 'limit A C 1G'])).toBe(0);
    expect(impact(surge, [10, 'limit A C 750M'])).toBeCloseTo(0.25 * 90, 9);
  });
});

describe('the score', () => {
  test('puts impact and time between doing nothing and the model solution', () => {
    // The model acts after 20 s and the drill ends after 100 s, so 60 s is half way, and 7.5 rounds up.
    expect(points([60, 'drain A B'])).toMatchObject({
      impact: 20,
      time: 8,
      harm: 15,
      'clean-up': 10,
    });
    expect(points([10, 'drain A B'])).toMatchObject({ impact: 40, time: 15 });
    expect(points()).toMatchObject({ impact: 0, time: 0, diagnosis: 0 });
  });

  test('is the sum of its items, which are out of 100', () => {
    const card = score(typed(given, [5, 'hint'], [47, 'shut A B']));
    expect(card.items.reduce((total, item) => total + item.points, 0)).toBe(card.score);
    expect(card.items.reduce((total, item) => total + item.outOf, 0)).toBe(100);
    expect(card.items.at(-1)).toMatchObject({ id: 'hints', points: -5 });
  });

  test('gives the kind and the place of a cause their own shares, and a guess beforehand nothing', () => {
    expect(points([5, 'cause silent-loss A B']).diagnosis).toBe(20);
    expect(points([5, 'cause cut A B']).diagnosis).toBe(12);
    expect(points([5, 'cause silent-loss B C']).diagnosis).toBe(8);
    expect(points([5, 'cause silent-loss A B'], [6, 'cause router D']).diagnosis).toBe(0);
    expect(points([-5, 'cause silent-loss A B']).diagnosis).toBe(0);
  });

  test('charges for harm, and less when it is rolled back soon', () => {
    const harmFor = (seconds: number) =>
      points([-15, 'limit A C 0'], [seconds - 15, 'undo'], [20, 'drain A B']).harm;
    expect(harmFor(2)).toBeLessThan(15);
    expect(harmFor(2)).toBeGreaterThan(harmFor(6));
    expect(harmFor(15)).toBe(0);
  });

  test('asks for needless changes to be undone, and lets needed ones stand', () => {
    expect(points([20, 'metric B C 50 both'])['clean-up']).toBe(10);
    expect(points([20, 'drain A B'], [30, 'metric C D 3'])['clean-up']).toBe(5);
    expect(points([20, 'drain A B'], [30, 'metric C D 3'], [40, 'undo'])['clean-up']).toBe(10);
  });

  test('fails without a required objective, whatever its points', () => {
    const strict = instance(sample({ objectives: [{ kind: 'verify', required: true }] }), 1);
    expect(scorer(strict)(strict.solution)).toMatchObject({ score: 60, passed: false });
  });
});

test('the debrief sets what happened beside what was seen and done', () => {
  const debrief = debriefOf(given, typed(given, [30, 'ping A C'], [60, 'drain A B']));
  expect(debrief).toMatchObject({ story: 'The story.', lesson: 'The lesson.' });
  expect(debrief.happened.map(({ at }) => at)).toEqual([20]);
  expect(debrief.saw.some(({ kind, at }) => kind === 'complaint' && at > 30)).toBe(true);
  expect(debrief.did.map(({ at, kind }) => [at, kind])).toEqual([
    [50, 'look'],
    [80, 'change'],
  ]);
  expect(debrief.did[0].lines?.at(-1)).toMatch(/of 100 answered/);
  const { trainee, idle, model } = debrief.impact;
  expect([10, 30, 60, 100].map((at) => [trainee[at], idle[at], model[at]])).toEqual([
    [0, 0, 0],
    [0.5, 0.5, 0.5],
    [0.5, 0.5, 0],
    [0, 0.5, 0],
  ]);
});

describe('validation', () => {
  const problems = (solution: object[], changes = {}) => {
    const drill = sample({ variants: [{ ...sampleData().variants[0], solution }], ...changes });
    return validateDrill(drill, strategyOf(drill)).variants[0].problems.join(' ');
  };

  test('accepts a sound drill', () => {
    expect(problems(sampleData().variants[0].solution)).toBe('');
  });

  test('says what is wrong with the others', () => {
    expect(problems([])).toMatch(/no model solution/);
    expect(problems([{ at: 5, command: 'drain A C' }])).toMatch(/^Step 1 .*No link joins/);
    expect(problems([{ at: 5, command: 'drain A B' }])).toMatch(
      /misses an objective: Name the cause/,
    );
    expect(problems([{ at: 5, command: 'limit A C 0' }])).toMatch(/worse for customers/);
    const lax = { passMark: 20, objectives: [{ kind: 'no-harm' }] };
    expect(problems(sampleData().variants[0].solution, lax)).toMatch(/Doing nothing passes/);
  });
});

test('progress keeps the best scores, and leaves out second tries', () => {
  const tried = (
    drillId: string,
    mode: 'practice' | 'assessment',
    score: number | null,
    retrySeconds: number | null = null,
  ) => ({ drillId, mode, score, passed: score === null ? null : score >= 70, retrySeconds });
  const { drills, skills } = progressOf(
    ['a', 'b', 'c'].map((id) => ({ id, skills: ['probing'] })),
    [
      tried('a', 'practice', 80),
      tried('a', 'assessment', 60),
      tried('b', 'practice', 40),
      tried('b', 'practice', 100, 30),
      tried('c', 'practice', null),
    ],
  );
  expect(drills.map(({ best }) => best)).toEqual([
    { practice: 80, assessment: 60 },
    { practice: 40, assessment: null },
    { practice: null, assessment: null },
  ]);
  expect(skills).toContainEqual({ skill: 'probing', drills: 3, passed: 1, meanBest: 60 });
});
