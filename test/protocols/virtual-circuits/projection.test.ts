import { describe, it } from 'vitest';
import { resolveParameters } from '../../../src-main/model/parameters.ts';
import { gradientProjection } from '../../../src-main/protocols/virtual-circuits/index.ts';
import { project } from '../../../src-main/protocols/virtual-circuits/projection.ts';
import { Topology } from '../../../src-main/protocols/virtual-circuits/topology.ts';
import { expectedFor, loadCase } from '../../support/cases.ts';
import { expectClose } from '../../support/close.ts';
import { simulate } from '../../support/simulate.ts';
import { groupOf } from './support.ts';

/**
 * One update of three paths that share link 0, in circuits of 1 bit/s. Their own links have lengths
 * 10, 16 and 50, and second derivatives 1, 2 and 1.
 */
function expectTargets(
  parameters: object,
  expected: number[],
  desired = [0, 0, 0],
  capacityBps = 1000,
) {
  const topology = new Topology(2, 4);
  topology.length.set([7, 10, 16, 50]);
  topology.curvature.set([99, 1, 2, 1]);
  topology.maxCurvature.set(topology.curvature);
  topology.capacityBps.fill(capacityBps);
  topology.loadBps.set([100, 200, 100, 100]);
  const group = groupOf(
    [50, 40, 10].map((circuits, at) => ({ dirs: [0, at + 1], circuits, target: desired[at] })),
  );
  const given = { scaling: 'second-derivative', ...parameters };
  const settings: any = resolveParameters(gradientProjection.parameters, given);
  project(group, topology, { bps: 100, holdingSeconds: 100 }, settings);
  group.paths.forEach(({ target }, at) => expectClose(target, expected[at], 1e-12, 1e-12));
}

describe('one update', () => {
  it('on the orthant moves α (d_p − d_p̄) / L_p to the shortest path, and no more than is there', () => {
    expectTargets({ step: 0.25 }, [55.5, 40 - (0.25 * 6) / 3, 10 - (0.25 * 40) / 2]);
    expectTargets({ step: 1 }, [62, 38, 0]);
  });

  it('from desired flows takes the same step from the last targets', () => {
    expectTargets({ step: 0.25, projection: 'desired' }, [55.5, 19.5, 25], [50, 20, 30]);
  });

  it('from desired flows never asks for more circuits than there are', () => {
    expectTargets({ step: 0.25, projection: 'desired' }, [0, 75, 25], [0, 150.5, 55]);
  });

  it('on the simplex gives each path x_p − α (d_p − λ) / M_p, at the λ that keeps the total', () => {
    // λ is the mean of the lengths, weighted by 1 / M_p: 68 / 2.5 = 27.2.
    expectTargets({ step: 0.25, projection: 'simplex' }, [54.3, 41.4, 4.3]);
    // Path 3 is emptied, and the others share its 10 circuits at λ = 56 / 3.
    expectTargets({ step: 1, projection: 'simplex' }, [50 + 26 / 3, 40 + 4 / 3, 0]);
  });

  it('is shared among the updates that a moving average lags by', () => {
    const [second, third] = [6 / (2 + 2 * 1.25), 40 / (1 + 2 * 2)].map((move) => move / 4);
    const parameters = { step: 1, scaling: 'normalized', measurementPeriod: 80 };
    expectTargets(parameters, [50 + second + third, 40 - second, 10 - third]);
  });

  it('gives no more than the shortest path has room for, if all on the link did the same', () => {
    // It has 25 to spare, and each of the other links carries 100.
    expectTargets({ step: 100, scaling: 'normalized' }, [62.5, 30, 7.5], undefined, 225);
  });

  it('is normalized by the other demands on a link, and the other paths that give', () => {
    // The shortest path's link carries twice this demand, and takes from both other paths.
    const [second, third] = [6 / (2 + 2 * 1.25), 40 / (1 + 2 * 2)];
    expectTargets({ step: 1, scaling: 'normalized' }, [
      50 + second + third,
      40 - second,
      10 - third,
    ]);
  });
});

it('keeps its step in hand when loads are noisy counts of packets', () => {
  const cost = (seed: number) =>
    simulate(loadCase('net8'), 'gradient-projection', {
      parameters: { circuits: 'fluid' },
      traffic: 'packet',
      seed,
      duration: 300,
    }).run().totals.meanCost;
  for (const seed of [1, 2]) expectClose(cost(seed), expectedFor('net8').optimum.cost, 0.1);
});

describe('with fluid circuits, from an empty network', () => {
  function expectOptimal(name: string, parameters: object) {
    const { final } = simulate(loadCase(name), 'gradient-projection', {
      parameters: { circuits: 'fluid', start: 'empty', ...parameters },
      // Ten holding times, for the network to fill.
      duration: 1000,
    }).run();
    expectClose(final.cost, expectedFor(name).optimum.cost, 0.01);
  }

  const variants = ['orthant', 'simplex', 'desired'].flatMap((projection) =>
    ['deficiency', 'fraction', 'random'].map((assignment) => ({ projection, assignment })),
  );
  it.each(variants)('$projection with $assignment comes within 1% on Net8', (parameters) =>
    expectOptimal('net8', parameters),
  );

  it.each([
    ['net8', { updates: 'async' }],
    ['net8', { scaling: 'second-derivative' }],
    ['net8-unbalanced', {}],
    ['net8-degraded', {}],
    ['funnel', {}],
    ['grid', {}],
  ])('it comes as near on %s with %j', expectOptimal);
});
