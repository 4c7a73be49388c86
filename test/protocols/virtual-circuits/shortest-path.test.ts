import { describe, expect, it } from 'vitest';
import type { Strategy } from '../../../src-main/router/protocol.ts';
import { vcShortestPath } from '../../../src-main/protocols/virtual-circuits/index.ts';
import { circuitProtocol } from '../../../src-main/protocols/virtual-circuits/protocol.ts';
import type { LinkReport } from '../../../src-main/protocols/virtual-circuits/messages.ts';
import { ShortestPathRule } from '../../../src-main/protocols/virtual-circuits/rule.ts';
import { expectedFor, loadCase, sketch } from '../../support/cases.ts';
import { expectClose } from '../../support/close.ts';
import { simulate } from '../../support/simulate.ts';
import { loadsAt, optimalCost } from './support.ts';

it('comes nearer to the optimum as the update interval shrinks (Theorem 3.1)', () => {
  const gaps = [20, 5, 1].map((updateInterval) => {
    const parameters = { circuits: 'fluid', measurementPeriod: 0, updateInterval };
    const options = { parameters, duration: 400, measureFrom: 200 };
    const { totals } = simulate(loadCase('net8'), 'vc-shortest-path', options).run();
    return totals.meanCost / expectedFor('net8').optimum.cost - 1;
  });
  expect(gaps[1]).toBeLessThan(gaps[0] / 4);
  expect(gaps[2]).toBeLessThan(gaps[1] / 4);
  expect(gaps[2]).toBeGreaterThan(0);
  expect(gaps[2]).toBeLessThan(0.01);
});

it('sticks on one of two equal links while integer lengths cannot tell them apart', () => {
  // At 15% a link's length is 1 / 0.85² = 1.38, which rounds to that of an idle one.
  const run = (integerLengths: boolean) => {
    const parameters = { circuits: 'fluid', updateInterval: 1, integerLengths };
    const scenario = sketch(['A-B', 'A-B#2'], [['A', 'B', 1.5e8]], { duration: 100 });
    const simulation = simulate(scenario, 'vc-shortest-path', { parameters });
    return { cost: simulation.run().final.cost, optimum: optimalCost(simulation) };
  };
  expectClose(run(true).cost, 0.15 / 0.85, 1e-9);
  const { cost, optimum } = run(false);
  expectClose(cost, optimum, 0.002);
});

// The figure is missing. The text gives a2 a length that jumps from 1 to 10 at a flow of 2, and
// says that a2 beats a1 below a length of 2, and a3 below 4. Those are the lengths here.
describe('Example 3.3', () => {
  const scenario = sketch(
    ['W1-D', 'M-D', 'W2-D', 'W1-M', 'W2-M'],
    [
      ['W1', 'D', 3],
      ['W2', 'D', 3],
    ],
  );

  /** The flows x1 to x4 after ten holding times, and their cost under the lengths that jump. */
  function settle(middleLength: (flow: number) => number) {
    class GivenLengths extends ShortestPathRule {
      override linkLength(_: number, link?: LinkReport) {
        const { dir, loadBps } = link!;
        // No path runs backwards along a link, and the two that lead to a2 are free.
        return dir % 2 === 1 ? 1000 : [2, middleLength(loadBps), 4, 0, 0][dir / 2];
      }
    }
    const strategy: Strategy = { ...vcShortestPath, create: circuitProtocol(GivenLengths) };
    const parameters = { circuits: 'fluid', measurementPeriod: 0, updateInterval: 0.5 };
    const simulation = simulate(scenario, strategy, { parameters, duration: 1000 });
    const loads = loadsAt(simulation, 1000);
    const flows = ['W1-D', 'W1-M', 'W2-M', 'W2-D'].map((link) => loads[link]);
    const middle = flows[1] + flows[2];
    return { flows, cost: 2 * flows[0] + middle + 9 * Math.max(0, middle - 2) + 4 * flows[3] };
  }

  it('oscillates about (2, 1, 1, 2), at a cost of 14 where 12 is possible', () => {
    const { flows, cost } = settle((flow) => (flow <= 2 ? 1 : 10));
    [2, 1, 1, 2].forEach((flow, at) => expectClose(flows[at], flow, 0, 0.02));
    expectClose(cost, 14, 0.015);
  });

  it('reaches the optimum (3, 0, 2, 1) once the jump is a slope', () => {
    const { flows, cost } = settle((flow) => Math.min(10, Math.max(1, 4 + 30 * (flow - 2))));
    [3, 0, 2, 1].forEach((flow, at) => expectClose(flows[at], flow, 0, 0.02));
    expectClose(cost, 12, 0.015);
  });
});
