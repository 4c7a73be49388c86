import { describe, expect, test } from 'vitest';
import { FAILURE_SETS } from '../../../src-main/analysis/what-if/failures.ts';
import { MAX_PAIRS_LISTED, sweepFailures } from '../../../src-main/analysis/what-if/sweep.ts';
import { ecmpLoads } from '../../../src-main/graph/ecmp.ts';
import { maxUtilization, networkCost } from '../../../src-main/graph/link-cost.ts';
import { stateAt } from '../../../src-main/graph/network-state.ts';
import { Network } from '../../../src-main/graph/network.ts';
import type { Scenario } from '../../../src-main/model/scenario.ts';
import { expectedFor, loadCase, sketch } from '../../support/cases.ts';
import { expectClose } from '../../support/close.ts';
import { randomNetwork } from '../../support/random-network.ts';

const sweep = (scenario: Scenario, failures?: any) =>
  sweepFailures(stateAt(new Network(scenario), 0), { failures });

test.each([
  ['backbone-20', 'link', 'l15'],
  ['parallel', 'link', 'p2'],
  ['partition', 'node', 'C'],
])('%s: the failure of %s %s matches a separate solver', (name, kind, id) => {
  const found = sweep(loadCase(name)).failures.find((each) => each.kind === kind && each.id === id);
  for (const figure of ['cost', 'maxUtilization', 'unroutable'] as const) {
    expectClose(found![figure], expectedFor(name).ospf[figure], 1e-9);
  }
});

test('every failure and worst case equals routing the failed network from nothing', () => {
  for (let seed = 0; seed < 40; seed++) {
    const scenario = randomNetwork(seed, {
      nodes: 8,
      extraLinks: seed % 7,
      demands: 20,
      load: 0.3,
    });
    if (seed % 2) scenario.events.push({ at: 0, type: 'link-down', link: 'l2' });
    if (seed % 3 === 0) scenario.events.push({ at: 0, type: 'node-drain', node: 'n1' });
    const network = new Network(scenario);
    const result = sweep(scenario, FAILURE_SETS);
    const worstBps = ecmpLoads(stateAt(network, 0));
    for (const failure of result.failures) {
      const state = stateAt(
        network,
        0,
        failure.actions.map((action) => ({ ...action, at: 0 })),
      );
      const loadBps = ecmpLoads(state);
      loadBps.forEach((bps, dir) => (worstBps[dir] = Math.max(worstBps[dir], bps)));
      expectClose(failure.cost, networkCost(state, loadBps), 1e-9, 1e-12);
      expectClose(failure.maxUtilization, maxUtilization(state, loadBps), 1e-9, 1e-12);
      expectClose(failure.unroutable, state.unroutableBps(), 1e-9);
    }
    const { capacityBps } = stateAt(network, 0);
    for (const { link, utilization } of result.worstCases) {
      const dir = 2 * network.link(link);
      for (const end of [0, 1]) {
        expectClose(utilization[end], worstBps[dir + end] / capacityBps[dir + end], 1e-9);
      }
    }
  }
});

describe('a triangle with a spur', () => {
  const duct = { riskGroups: ['duct'] };
  const scenario = sketch(
    [{ id: 'A-B', ...duct }, 'B-C', { id: 'A-C', ...duct }, 'C-D', { id: 'B-D', standby: true }],
    [
      ['A', 'B', 7e8],
      ['A', 'D', 5e8],
    ],
  );
  const { baseline, failures, counts, worstCases } = sweep(scenario);

  test('ranks by traffic without a path, then by peak utilization', () => {
    expect(baseline).toMatchObject({ maxUtilization: 0.7, unroutable: 0, overload: 0 });
    expect(failures.map((each) => [each.id, each.unroutable, each.maxUtilization])).toEqual([
      ['A', 12e8, 0],
      ['duct', 12e8, 0],
      ['B', 7e8, 0.5],
      ['C-D', 5e8, 0.7],
      ['C', 5e8, 0.7],
      ['D', 5e8, 0.7],
      ['A-B', 0, 1.2],
      ['A-C', 0, 1.2],
      ['B-C', 0, 0.7],
    ]);
    expect(counts).toEqual({ examined: 9, cuttingOff: 3, overloading: 2 });
  });

  test('lists the sites cut off, and not the router that fails', () => {
    const cutOff = failures.filter((each) => each.cutOff.length > 0);
    expect(cutOff.map((each) => [each.id, each.cutOff])).toEqual([
      ['duct', ['A']],
      ['C-D', ['D']],
      ['C', ['D']],
    ]);
  });

  test('names the busiest direction, and the failure behind each worst case', () => {
    expect(failures.find((each) => each.id === 'A-B')).toMatchObject({
      busiest: { link: 'A-C', from: 'A', to: 'C' },
      overload: 2e8,
    });
    expect(worstCases.map((each) => [each.link, each.utilization, each.under?.id])).toEqual([
      ['A-B', [1.2, 0], 'A-C'],
      ['B-C', [0.5, 0.7], 'A-B'],
      ['A-C', [1.2, 0], 'A-B'],
      ['C-D', [0.5, 0], undefined],
    ]);
  });
});

test('a site is cut off even if it has no traffic, and an island that was apart is not', () => {
  const { failures } = sweep(sketch(['A-B', 'B-C', 'C-A', 'C-D', 'X-Y', 'X-Y#2']), ['links']);
  expect(failures.flatMap((each) => each.cutOff.map((site) => [each.id, site]))).toEqual([
    ['C-D', 'D'],
  ]);
});

test('a drained link carries traffic only when nothing else can', () => {
  const events = [{ at: 0, type: 'link-drain', link: 'A-B' }];
  const result = sweep(sketch(['A-B', 'A-C', 'C-B'], [['A', 'B', 5e8]], { events }), ['links']);
  expect(result.baseline.cost).toBe(2);
  expect(result.failures.map((each) => [each.id, each.cost])).toEqual([
    ['A-B', 2],
    ['A-C', 1],
    ['C-B', 1],
  ]);
});

test('examines every pair, lists the worst, and reports progress to the end', () => {
  const state = stateAt(
    new Network(randomNetwork(1, { nodes: 25, extraLinks: 26, demands: 60, load: 0.1 })),
    0,
  );
  const progress: number[] = [];
  const result = sweepFailures(state, {
    failures: ['pairs'],
    onProgress: (done) => progress.push(done),
  });
  expect(result.counts.examined).toBe((50 * 49) / 2);
  expect(result.failures).toHaveLength(MAX_PAIRS_LISTED);
  expect(result.failures.filter((each) => each.cutOff.length > 0).length).toBeGreaterThan(0);
  expect(progress.at(-1)).toBe(1);
});

test('refuses the pairs of too many links', () => {
  const scenario = randomNetwork(1, { nodes: 50, extraLinks: 2000, demands: 1, load: 1 });
  expect(() => sweep(scenario, ['pairs'])).toThrow(/up to 2,000 links/);
});

test('routers that share a name are told apart by their ids', () => {
  const nodes = [
    { id: 'A', label: 'Hub' },
    { id: 'B', label: 'Hub' },
    { id: 'C', label: 'Edge' },
  ];
  const state = stateAt(new Network(sketch(['A-B', 'B-C'], [], { nodes })), 0);
  const { failures } = sweepFailures(state, { failures: ['nodes'] });
  expect(failures.map(({ name }) => name)).toEqual(['Hub (A)', 'Hub (B)', 'Edge']);
});
