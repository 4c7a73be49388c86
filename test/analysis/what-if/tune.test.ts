import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { sweepFailures } from '../../../src-main/analysis/what-if/sweep.ts';
import type { TuneOptions } from '../../../src-main/analysis/what-if/metric-tuning.ts';
import { tuneMetrics } from '../../../src-main/analysis/what-if/tune.ts';
import { ecmpLoads } from '../../../src-main/graph/ecmp.ts';
import { maxUtilization, networkCost } from '../../../src-main/graph/link-cost.ts';
import { stateAt } from '../../../src-main/graph/network-state.ts';
import { Network } from '../../../src-main/graph/network.ts';
import type { Scenario } from '../../../src-main/model/scenario.ts';
import { tuningRows } from '../../../src-main/wording/tuning-table.ts';
import { parseScenario } from '../../../src-main/model/validate.ts';
import { loadCase, sketch } from '../../support/cases.ts';
import { expectClose } from '../../support/close.ts';
import { randomNetwork } from '../../support/random-network.ts';

const tune = (scenario: Scenario, options: TuneOptions = {}) =>
  tuneMetrics(new Network(scenario), { effort: 0.05, ...options });

const mesh = (seed: number) =>
  randomNetwork(seed, { nodes: 7, extraLinks: 6, demands: 20, load: 0.5 });

test('backbone-20 comes within 15% of the optimum, with less than the usual work', () => {
  const { before, after, optimum } = tune(loadCase('backbone-20'), { effort: 0.3 });
  expect(before.maxUtilization).toBeGreaterThan(2);
  expect(after.cost).toBeLessThan(1.15 * optimum.cost);
});

test.each([1, 1000, 0.1])('one change makes two paths tie, with metrics in units of %d', (unit) => {
  const links = ['A-B', 'B-D', 'A-C', 'C-D'].map((id, index) => ({
    id,
    metric: [1, 2, 3, 4][index] * unit,
  }));
  const { after, changes } = tune(sketch(links, [['A', 'D', 1e9]]));
  expect(after).toMatchObject({ cost: 4, maxUtilization: 0.5 });
  expect(changes).toHaveLength(1);
});

test('the changes keep to their limits, and give the figures that are reported', () => {
  for (let seed = 0; seed < 12; seed++) {
    const options = { maxChanges: [1, 2, 3, Infinity][seed % 4], bothEnds: seed % 3 === 0 };
    const network = new Network(mesh(seed));
    const { before, after, optimum, changes, changeCount } = tune(network.scenario, {
      ...options,
      effort: 0.01,
    });
    const state = stateAt(
      network,
      0,
      changes.map(({ link, from, metric }) => ({ at: 0, type: 'link-metric', link, from, metric })),
    );
    expectClose(after.cost, networkCost(state, ecmpLoads(state)), 1e-9);
    expect(after.cost).toBeLessThanOrEqual(before.cost);
    expect(after.cost).toBeGreaterThan(optimum.cost * (1 - 1e-6));
    const count = options.bothEnds ? new Set(changes.map(({ link }) => link)).size : changes.length;
    expect(changeCount).toBe(count);
    expect(count).toBeLessThanOrEqual(options.maxChanges);
    for (const { link, metric } of changes) {
      expect(Number.isInteger(metric) && metric >= 1 && metric <= 65535).toBe(true);
      if (options.bothEnds)
        expect(state.metric[2 * network.link(link)]).toBe(state.metric[2 * network.link(link) + 1]);
    }
  }
});

test.each([
  ['cost', 'cost', networkCost],
  ['peak', 'maxUtilization', maxUtilization],
] as const)('one change gives the least %s that trying them all does', (objective, figure, of) => {
  for (let seed = 0; seed < 8; seed++) {
    const state = stateAt(new Network(mesh(seed)), 0);
    let least = Infinity;
    for (const [dir, was] of state.metric.entries()) {
      for (state.metric[dir] = 1; state.metric[dir] < 20; state.metric[dir]++) {
        least = Math.min(least, of(state, ecmpLoads(state)));
      }
      state.metric[dir] = was;
    }
    expectClose(tune(mesh(seed), { objective, maxChanges: 1 }).after[figure], least, 1e-3);
  }
});

test('three changes take Abilene to 73%, and tuning for the cost owns up to a rise', () => {
  const file = new URL('../../../scenarios/abilene.backhoe', import.meta.url);
  const abilene = parseScenario(JSON.parse(readFileSync(file, 'utf8')));
  const peak = tune(abilene, { objective: 'peak', maxChanges: 3, effort: 0.1 });
  expect(peak.after.maxUtilization).toBeLessThan(0.735);
  expect(peak.warnings).toEqual([]);
  const { warnings } = tune(abilene, { maxChanges: 3, effort: 0.1 });
  expect(warnings).toEqual([expect.stringContaining('raise the peak from 76% to')]);
});

test('a higher peak comes only with a warning, and never from tuning the peak alone', () => {
  for (let seed = 0; seed < 24; seed++) {
    const objective = seed % 2 ? 'peak' : 'cost';
    const failures = seed % 3 ? [] : (['links'] as const);
    const { before, after, warnings } = tune(mesh(seed), {
      objective,
      failures,
      maxChanges: 2,
      effort: 0.003,
    });
    const rises = after.maxUtilization > before.maxUtilization * (1 + 1e-9);
    expect(warnings.some((text) => text.includes('raise the peak from'))).toBe(rises);
    if (objective === 'peak' && failures.length === 0) expect(rises).toBe(false);
  }
});

test('no metric above 65,535 is proposed, even where such metrics are in use', () => {
  for (let seed = 0; seed < 4; seed++) {
    const scenario = mesh(seed);
    for (const link of scenario.links) link.metric *= 40_000;
    const { changes } = tune(scenario, { objective: 'peak', effort: 0.01 });
    expect(changes.length).toBeGreaterThan(0);
    expect(changes.filter(({ metric }) => metric > 65535)).toEqual([]);
  }
});

test('the table leads with loss, delay and peak, and has no cost for an overload', () => {
  const links = ['A-B', 'B-D', { id: 'A-C', metric: 2 }, 'C-D'];
  const rows = tuningRows(tune(sketch(links, [['A', 'D', 1.25e9]]), { objective: 'peak' }));
  expect(rows.map(([name, before]) => [name, name === 'Delay' || before])).toEqual([
    ['Lost', '20%'],
    ['Delay', true],
    ['Peak utilization', '125%'],
    ['Cost', '–'],
    ['Above optimum', '–'],
  ]);
});

test('a seed gives one result, and progress runs to the end', () => {
  const progress: number[] = [];
  const first = tune(mesh(1), { seed: 7, onProgress: (done) => progress.push(done) });
  expect(tune(mesh(1), { seed: 7 })).toEqual(first);
  expect(progress).toEqual(progress.toSorted((a, b) => a - b));
  expect(progress.at(-1)).toBe(1);
});

test('taking failures into account moves the backup path off a thin link', () => {
  const thin = { capacity: 1e8 };
  const scenario = sketch(
    ['A-B', { id: 'A-C', ...thin }, { id: 'C-B', ...thin }, { id: 'A-D', metric: 2 }, 'D-E', 'E-B'],
    [['A', 'B', 3e8]],
  );
  expect(tune(scenario).changes).toEqual([]);
  const { before, after, changes } = tune(scenario, { failures: ['links'] });
  expect(before.underFailures).toMatchObject({ maxUtilization: 3, overloading: 1, examined: 6 });
  expect(after.underFailures).toMatchObject({ maxUtilization: 0.3, overloading: 0 });
  expect(after.cost).toBe(before.cost);
  expect(changes).toHaveLength(1);
  const events = changes.map(({ link, from, metric }) => ({
    at: 0,
    type: 'link-metric' as const,
    link,
    from,
    metric,
  }));
  expect(sweepFailures(stateAt(new Network(scenario), 0, events)).counts.overloading).toBe(0);
});

test('leaves alone what is down, drained or set by an event', () => {
  const events = [
    { at: 0, type: 'link-down', link: 'l8' },
    { at: 0, type: 'link-drain', link: 'l9' },
    { at: 0, type: 'link-metric', link: 'l0', metric: 9 },
  ] as const;
  for (let seed = 0; seed < 4; seed++) {
    const { changes } = tune({ ...mesh(seed), events: [...events] }, { effort: 0.01 });
    expect(changes.length).toBeGreaterThan(0);
    expect(changes.filter(({ link }) => events.some((event) => event.link === link))).toEqual([]);
  }
});

test.each([
  ['no traffic', sketch(['A-B', 'B-C', 'A-C'])],
  ['no choice of path', sketch(['A-B', 'B-C'], [['A', 'C', 2e9]])],
  ['no path', sketch(['A-B', 'C-D'], [['A', 'C', 1e6]])],
])('a network with %s needs no change', (_, scenario) => {
  const { before, after, changes } = tune(scenario, { failures: ['links', 'nodes'] });
  expect(changes).toEqual([]);
  expect(after).toEqual(before);
});

test("guards against the traffic that a site's other router takes over", () => {
  // With A down, B sends all 12G, and has to split it, though that raises the peak while A is up.
  const links = ['A-E', 'B-E', 'B-C', 'C-E'].map((id) => ({
    id,
    capacity: id === 'A-E' ? '100G' : '10G',
  }));
  const plain = sketch(links, []);
  const scenario = parseScenario({
    ...plain,
    version: 2,
    nodes: plain.nodes.map((node) => ('AB'.includes(node.id) ? { ...node, site: 'West' } : node)),
    demands: [
      { from: 'West', to: 'E', rate: '12G' },
      { from: 'C', to: 'E', rate: '3.3G' },
    ],
  });
  const { before, after } = tune(scenario, { objective: 'peak', failures: ['nodes'] });
  expect(before.underFailures?.maxUtilization).toBeCloseTo(1.2);
  expect(after.underFailures?.maxUtilization).toBeCloseTo(0.93);
});
