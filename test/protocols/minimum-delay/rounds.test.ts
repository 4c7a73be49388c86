// With no failures, the messages must compute just what the papers' equations say.
import { describe, expect, test } from 'vitest';
import type { Simulation } from '../../../src-main/engine/simulation.ts';
import { perDirection } from '../../../src-main/graph/network.ts';
import { Random } from '../../../src-main/model/random.ts';
import type { MinimumDelayRouter } from '../../../src-main/protocols/minimum-delay/router.ts';
import { randomNetwork } from '../../support/random-network.ts';
import { simulate } from '../../support/simulate.ts';
import {
  gallagerStep,
  newtonBoundStep,
  secondDerivativeStep,
  segallStep,
  derivatives,
  type Derivatives,
} from './equations.ts';

const SWEEPS = 8;
/** Longer than a sweep over the slowest links. */
const INTERVAL = 20;
const FIRST_DERIVATIVE_STEP = 0.01;

/** One of a few networks, with each direction's delay drawn from 0.1 ms to 0.1 s. */
function withDelays(seed: number, delaySeed: number) {
  const scenario = randomNetwork(seed, {
    nodes: 8,
    extraLinks: 8,
    demands: 14,
    load: 0.25,
    decades: 0.4,
  });
  const random = new Random(delaySeed, 'delays');
  const delay = () => 10 ** random.between(-4, -1);
  // Parallel links get levelled to the last digit, and the papers leave such ties open.
  const pairs = new Map(scenario.links.map((link) => [[link.from, link.to].sort().join(), link]));
  const links = [...pairs.values()].map((link) => ({
    ...link,
    delay: delay(),
    reverse: { ...link.reverse, delay: delay() },
  }));
  return { ...scenario, links };
}

const routingOf = ({ forwarding }: Simulation) => forwarding.shares.map((shares) => [...shares]);

type Step = (at: Derivatives, eta: number, heardAt: (dir: number) => number) => number[];
const METHODS: [id: string, parameters: any, step: Step][] = [
  ['gallager', { step: FIRST_DERIVATIVE_STEP, order: 'all-at-once' }, gallagerStep],
  ['gallager', { step: FIRST_DERIVATIVE_STEP, order: 'one-at-a-time' }, gallagerStep],
  ['second-derivative', { step: 1 }, (at) => secondDerivativeStep(at, 1)],
  [
    'second-derivative',
    { step: 0.5, bound: 'averaged' },
    (at) => secondDerivativeStep(at, 0.5, true),
  ],
  ['second-derivative', { step: 0.3, order: 'all-at-once' }, (at) => secondDerivativeStep(at, 0.3)],
  ['newton-bound', { step: 1 }, newtonBoundStep],
  ['segall', { step: FIRST_DERIVATIVE_STEP, order: 'all-at-once' }, segallStep],
  ['segall', { step: FIRST_DERIVATIVE_STEP, order: 'one-at-a-time' }, segallStep],
];

describe.each(METHODS)('%s with %j', (id, given, step) => {
  const parameters = { ...given, stepRule: 'fixed', tolerance: 0, interval: INTERVAL };
  const duration = SWEEPS * INTERVAL;

  test.each([
    [1, 1],
    [1, 2],
    [2, 3],
    [3, 4],
  ])('follows the equations round by round, on network %i with delays %i', (seed, delaySeed) => {
    const scenario = withDelays(seed, delaySeed);
    const capacities = perDirection(scenario.links, 'capacity');
    const eta = given.step * (capacities.reduce((a, b) => a + b) / capacities.length) ** 2;
    // By destination, in the order of their turns: when each direction's far end was heard.
    const turns = new Map<number, number[]>();
    const observer = {
      sent({ dir, message: sent, arrivesAt }: any) {
        const message = sent.kind === 'conclusion' ? sent.report : sent;
        if (message.kind !== 'report' || message.purpose !== 'balance') return;
        if (!turns.has(message.destination)) turns.set(message.destination, []);
        turns.get(message.destination)![dir ^ 1] = arrivesAt;
      },
      closed() {},
    };
    const simulation = simulate(scenario, id, { parameters, duration, messages: observer });
    const { network } = simulation;
    const start = routingOf(simulation);
    const routing = [...start];

    for (let sweep = 1; sweep <= SWEEPS; sweep++) {
      simulation.advanceTo(sweep * INTERVAL - 1);
      expect(new Set(turns.keys())).toEqual(new Set(network.demandTo));
      const seen = given.order === 'all-at-once' ? [...routing] : routing;
      for (const [destination, heardAt] of turns) {
        routing[destination] = step(
          derivatives(network, seen, destination),
          eta,
          (dir) => heardAt[dir],
        );
      }
      turns.clear();
      expect(distance(routingOf(simulation), routing), `sweep ${sweep}`).toBeLessThan(1e-9);
    }
    expect(distance(start, routing)).toBeGreaterThan(0.1);
  });

  test('keeps every router within one round of every other', () => {
    let [lead, rounds] = [0, 0];
    const afterEvent = ({ control, network }: Simulation) => {
      for (let to = 0; to < network.nodeCount; to++) {
        const all = control.routers.map(
          (router) => (router as MinimumDelayRouter).routes[to].round,
        );
        lead = Math.max(lead, Math.max(...all) - Math.min(...all));
        rounds = Math.max(rounds, ...all);
      }
    };
    // Rounds follow each other with no pause, so that a quick router has its chance to run ahead.
    const hurried = { ...parameters, interval: 0.05, turnTime: 0 };
    simulate(withDelays(4, 5), id, { parameters: hurried, duration: 40, afterEvent }).run();
    expect(lead).toBe(1);
    expect(rounds).toBeGreaterThan(10);
  });
});

function distance(a: number[][], b: number[][]) {
  return Math.max(...a.flatMap((phi, to) => phi.map((share, dir) => Math.abs(share - b[to][dir]))));
}
