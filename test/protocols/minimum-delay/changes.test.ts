// Resting, waking, recovering and draining. The conformance suite adds random storms of these.
import { describe, expect, test } from 'vitest';
import type { Simulation } from '../../../src-main/engine/simulation.ts';
import type { Action } from '../../../src-main/model/events.ts';
import { DEFAULT_DETECTION_SECONDS } from '../../../src-main/model/scenario.ts';
import { OptimumSolver } from '../../../src-main/optimum/solver.ts';
import { findStrategy } from '../../../src-main/protocols/strategies.ts';
import { loadCase, sketch } from '../../support/cases.ts';
import { expectClose } from '../../support/close.ts';
import { simulate } from '../../support/simulate.ts';
import { deliveryFault, drainFault } from '../conformance/checkers.ts';
import { runStorm } from '../conformance/run-storm.ts';
import { ALLOWED_EXCESS, optimumOf } from './family.ts';

// Two ways of two links from A to T, and a dear one of three.
const threeWays = sketch(
  ['A-B', 'B-T', 'A-C', 'C-T', ...['A-D', 'D-E', 'E-T'].map((id) => ({ id, capacity: 5e8 }))],
  [['A', 'T', 4e8]],
);
/** The cost of `hops` links of 1 Gb/s that each carry `gbps`. */
const queues = (hops: number, gbps: number) => (hops * gbps) / (1 - gbps);

function messagesBetween(simulation: Simulation, from: number, to: number) {
  simulation.advanceTo(from);
  const before = simulation.control.channels.messagesSent;
  simulation.advanceTo(to);
  return simulation.control.channels.messagesSent - before;
}

describe.each(Object.entries(ALLOWED_EXCESS))('%s', (id, allowed) => {
  const settled = (parameters = {}) => {
    const simulation = simulate(threeWays, id, { parameters, duration: 300 });
    simulation.advanceTo(100);
    return simulation;
  };

  test.each<[Action, number]>([
    [{ type: 'demand-scale', factor: 1.5 }, queues(4, 0.3)],
    [{ type: 'link-down', link: 'B-T' }, queues(2, 0.4)],
    [{ type: 'node-down', node: 'C' }, queues(2, 0.4)],
    [{ type: 'link-capacity', link: 'B-T', capacity: 1e8 }, queues(2, 0.4)],
  ])('rests under the delay constraint, wakes at %j, and rests again', (action, cost) => {
    const simulation = settled();
    expect(messagesBetween(simulation, 100, 150)).toBe(0);
    expectClose(simulation.currentFrame().cost, queues(4, 0.2), 1e-4);
    simulation.act(action);
    expect(messagesBetween(simulation, 150, 152)).toBeGreaterThan(0);
    expect(messagesBetween(simulation, 250, 300)).toBe(0);
    expectClose(simulation.currentFrame().cost, cost, 1e-4);
  });

  test('stops sooner under a looser constraint, and goes on when it is tightened', () => {
    const scenario = loadCase('net8');
    const simulation = simulate(scenario, id, { parameters: { tolerance: 0.5 } });
    expect(messagesBetween(simulation, 100, 200)).toBe(0);
    const { cost } = optimumOf(scenario);
    expect(simulation.currentFrame().cost).toBeGreaterThan(1.001 * cost);
    simulation.act({ type: 'strategy-set', key: 'tolerance', value: 1e-4 });
    expectClose(simulation.run().final.cost, cost, 1e-5);
  });

  test('restores routes by messages, without waiting for the interval', () => {
    const simulation = settled({ interval: 600, tolerance: 0 });
    simulation.act({ type: 'link-down', link: 'B-T' });
    simulation.act({ type: 'link-down', link: 'C-T' });
    simulation.advanceTo(100 + DEFAULT_DETECTION_SECONDS - 1e-6);
    expectClose(simulation.currentFrame().lost.deadLink, 4e8, 1e-9);
    // B and C know by now, but A cannot have heard: the link takes 1 ms.
    simulation.advanceTo(100 + DEFAULT_DETECTION_SECONDS + 5e-4);
    expectClose(simulation.currentFrame().lost.noRoute, 4e8, 1e-9);
    simulation.advanceTo(100 + DEFAULT_DETECTION_SECONDS + 0.03);
    expect(deliveryFault(simulation)).toBeUndefined();
    expect(simulation.result().totals.loopSeconds).toBe(0);
  });

  test('falls silent in a partition, and joins up again when the destination restarts', () => {
    const simulation = settled();
    simulation.act({ type: 'node-down', node: 'T' });
    expect(messagesBetween(simulation, 110, 150)).toBe(0);
    expect(simulation.forwarding.shares[2].every((share) => share === 0)).toBe(true);
    simulation.act({ type: 'node-up', node: 'T' });
    expectClose(simulation.run().final.cost, queues(4, 0.2), 1e-4);
  });

  test.each<[Action, Action]>([
    [
      { type: 'link-drain', link: 'B-T' },
      { type: 'link-undrain', link: 'B-T' },
    ],
    [
      { type: 'node-drain', node: 'B' },
      { type: 'node-undrain', node: 'B' },
    ],
  ])('leaves %j at once with no loss, and comes back after it', (drain, undrain) => {
    const simulation = settled();
    simulation.act(drain);
    simulation.advanceTo(100.1);
    expect(drainFault(simulation)).toBeUndefined();
    expect(messagesBetween(simulation, 150, 200)).toBe(0);
    expect(simulation.result().final.links['B-T']).toEqual([0, 0]);
    simulation.act(undrain);
    const { final, totals } = simulation.run();
    expectClose(final.cost, queues(4, 0.2), 1e-4);
    expectClose(totals.deliveredBits, totals.offeredBits, 1e-12);
  });

  test('keeps balancing while a link flaps faster than the interval', () => {
    const calm = loadCase('net8');
    const spare = { ...calm.links[0], id: 'spare', capacity: 1 };
    const simulation = simulate({ ...calm, links: [...calm.links, spare] }, id, { duration: 80 });
    simulation.act({ type: 'link-flap', link: 'spare', period: 0.4, until: 80 });
    expectClose(simulation.run().final.cost, optimumOf(calm).cost, 0.02);
  });

  test.each([21, 22, 23])('finds the optimum again after storm %i', (seed) => {
    const { simulation } = runStorm(findStrategy(id), seed, { recoverySeconds: 100 });
    const { cost } = new OptimumSolver(simulation.network).solve(simulation.state, {
      avoidDrained: true,
    });
    expectClose(simulation.result().final.cost, cost, allowed);
  });
});
