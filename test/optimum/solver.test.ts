import { describe, expect, test } from 'vitest';
import { stateAt } from '../../src-main/graph/network-state.ts';
import { Network } from '../../src-main/graph/network.ts';
import { Random } from '../../src-main/model/random.ts';
import type { Scenario } from '../../src-main/model/scenario.ts';
import { OptimumSolver } from '../../src-main/optimum/solver.ts';
import { sketch } from '../support/cases.ts';
import { expectClose } from '../support/close.ts';
import { randomNetwork } from '../support/random-network.ts';
import { solveByPaths } from './path-solver.ts';

function solve(scenario: Scenario, gap?: number) {
  const network = new Network(scenario);
  return new OptimumSolver(network).solve(stateAt(network, 0), { gap });
}

describe('against theory', () => {
  test.each([1, 1e3, 1e9, 1e12, 1e15])(
    'parallel links keep spare capacity in proportion to √C, in units of %d bit/s',
    (unit) => {
      const links = [16, 9, 4].map((size) => ({ id: `A-B#${size}`, capacity: size * unit }));
      const { loadBps, cost } = solve(sketch(links, [['A', 'B', 20 * unit]]), 1e-12);
      [12, 6, 2].forEach((load, link) => expectClose(loadBps[2 * link], load * unit, 1e-5));
      expectClose(cost, 12 / 4 + 6 / 3 + 2 / 2, 1e-11);
    },
  );

  test('the delay objective trades queueing against propagation', () => {
    // The marginal delays are equal at loads of 0.8 and 0.5: 1/0.2² = 1/0.5² + 21 packet times.
    const links = [
      { id: 'A-B', capacity: 8e6, delay: 0 },
      { id: 'A-B#2', capacity: 8e6, delay: 0.021 },
    ];
    const optimum = solve(sketch(links, [['A', 'B', 1.3 * 8e6]], { objective: 'delay' }), 1e-12);
    expectClose(optimum.maxUtilization, 0.8, 1e-6);
    expectClose(optimum.cost, 4 + 1 + 0.5 * 21, 1e-11);
    expectClose(optimum.meanDelay, optimum.cost / 1300, 1e-9);
  });

  test('an overloaded link costs its Taylor polynomial', () => {
    const optimum = solve(sketch(['A-B'], [['A', 'B', 2e9]]));
    expectClose(optimum.cost, 99 + 1e4 * 1.01 + 1e6 * 1.01 ** 2, 1e-12);
    expect(optimum).toMatchObject({ fits: false, converged: true, maxUtilization: 2 });
  });

  test.each([
    ['no routers', sketch([]), 0],
    ['no traffic', sketch(['A-B']), 0],
    ['no path', sketch(['A-B', 'C-D'], [['A', 'D', 5]]), 5],
  ])('%s costs nothing', (_, scenario, unroutable) => {
    expect(solve(scenario)).toMatchObject({
      cost: 0,
      lowerBound: 0,
      gap: 0,
      meanDelay: 0,
      unroutable,
      fits: true,
      converged: true,
    });
  });
});

test('agrees with a solver that lists every path, from idle to overloaded', () => {
  let decided = 0;
  for (let seed = 0; seed < 120; seed++) {
    const scenario = randomNetwork(seed, {
      nodes: 5,
      extraLinks: 1 + (seed % 4),
      demands: 6,
      load: [0.01, 0.3, 1, 4][seed % 4],
      minBps: [1e3, 1e6, 1e11][seed % 3],
      objective: seed % 5 < 2 ? 'delay' : 'congestion',
    });
    if (seed % 7 < 2) scenario.events.push({ at: 0, type: 'node-down', node: 'n1' });
    const reference = solveByPaths(stateAt(new Network(scenario), 0), 150);
    const optimum = solve(scenario, 1e-8);
    expect(optimum.converged).toBe(true);
    expect(optimum.lowerBound).toBeLessThanOrEqual(reference.cost * (1 + 1e-12));
    expect(optimum.cost).toBeGreaterThanOrEqual(reference.lowerBound * (1 - 1e-12));
    if (reference.lowerBound >= reference.cost * (1 - 1e-7)) decided++;
  }
  expect(decided).toBeGreaterThan(100);
});

test('a warm start after any change ends where a cold one does, over nine decades of capacity', () => {
  for (let seed = 0; seed < 100; seed++) {
    const random = new Random(seed, 'changes');
    const decades = random.pick([0, 1, 3, 6, 9]);
    const network = new Network(
      randomNetwork(seed, {
        nodes: 16,
        extraLinks: random.below(30),
        demands: 80,
        decades,
        minBps: 1e3,
        load: 10 ** (random.between(-2, 0.5) + random.next() * decades),
        objective: random.pick(['congestion', 'delay']),
      }),
    );
    const state = stateAt(network, 0);
    const solver = new OptimumSolver(network);
    for (let step = 0; step < 5; step++) {
      const [warm, cold] = [solver.solve(state), new OptimumSolver(network).solve(state)];
      expect([warm.converged, cold.converged]).toEqual([true, true]);
      expectClose(warm.cost, cold.cost, 1e-6);
      const link = `l${random.below(network.linkCount)}`;
      const node = `n${random.below(2)}`;
      for (const event of [
        { type: random.pick(['link-down', 'link-up'] as const), link },
        { type: random.pick(['node-down', 'node-up'] as const), node },
        { type: 'link-capacity', link, capacity: 1e3 * 10 ** (random.next() * decades) },
        { type: 'demand-scale', to: `n${random.below(16)}`, factor: random.pick([0, 0.1, 5]) },
      ] as const) {
        if (random.next() < 0.5) state.apply({ at: 0, ...event });
      }
    }
  }
});

describe('whether any routing fits', () => {
  test('one demand fits exactly when it is no more than the smallest cut', () => {
    for (let seed = 0; seed < 40; seed++) {
      const scenario = randomNetwork(seed, { nodes: 8, extraLinks: 8, demands: 0, load: 0 });
      const { network, capacityBps } = stateAt(new Network(scenario), 0);
      let cutBps = Infinity;
      for (let side = 1; side < 128; side += 2) {
        const crosses = (dir: number) =>
          (side >> network.tail[dir]) & ~(side >> network.head[dir]) & 1;
        cutBps = Math.min(
          cutBps,
          capacityBps.reduce((sum, bps, dir) => sum + bps * crosses(dir), 0),
        );
      }
      for (const share of [0.9, 0.9995, 1, 1.0005, 1.1]) {
        const demands = [{ from: 'n0', to: 'n7', rate: share * cutBps }];
        expect(solve({ ...scenario, demands }).fits, `${seed} at ${share}`).toBe(share <= 1);
      }
    }
  });

  test('an optimum above capacity does not mean that nothing fits', () => {
    const detour = ['A-C', 'C-D', 'D-E', 'E-F', 'F-B'];
    const optimum = solve(sketch(['A-B', ...detour], [['A', 'B', 1.995e9]]));
    expect(optimum.maxUtilization).toBeGreaterThan(1);
    expect(optimum.fits).toBe(true);
  });
});
