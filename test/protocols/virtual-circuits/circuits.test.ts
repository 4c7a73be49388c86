import { describe, expect, it } from 'vitest';
import { Random } from '../../../src-main/model/random.ts';
import { CountSampler } from '../../../src-main/protocols/virtual-circuits/count-sampler.ts';
import { loadCase, sketch } from '../../support/cases.ts';
import { expectClose } from '../../support/close.ts';
import { simulate } from '../../support/simulate.ts';
import { BOTH, groupsOf, loadsAt, mean, optimalCost, variance } from './support.ts';

/** Expects samples of mean 0 and variance 1, within four standard errors. */
function expectStandard(scores: number[]) {
  expectClose(mean(scores), 0, 0, 4 / Math.sqrt(scores.length));
  expectClose(variance(scores), 1, 4 * Math.sqrt(2 / scores.length));
}

// Counted in circuits, the lemma's εγ is 1 and its r̄ is the mean count.
describe('Lemma 4.1', () => {
  const [COUNT, HOLDING] = [200, 20];
  /** Many demands that are alike, each an independent sample. */
  const crowd = (parameters: object) =>
    simulate(
      sketch(
        ['A-B', { id: 'A-B#2', capacity: 6e8 }],
        Array.from({ length: 2000 }, () => ['A', 'B', 5e5]),
      ),
      'gradient-projection',
      { parameters: { circuitCount: COUNT, holdingTime: HOLDING, ...parameters } },
    );
  const counts = (simulation: ReturnType<typeof crowd>, time: number) => {
    simulation.advanceTo(time);
    return groupsOf(simulation, 'A').map((group) => group.circuits);
  };
  /** Equations 7 and 8 have one form: from `before`, toward `aim`, after `seconds`. */
  const score = (after: number, before: number, aim: number, seconds: number) => {
    const decay = Math.exp(-seconds / HOLDING);
    const expected = aim + decay * (before - aim);
    return (after - expected) / Math.sqrt((1 - decay) * (aim + decay * before));
  };

  it('gives the mean and variance of a demand that starts empty', () => {
    const simulation = crowd({ start: 'empty' });
    expect(Math.max(...counts(simulation, 0))).toBe(0);
    for (const time of [5, 30]) {
      expectStandard(counts(simulation, time).map((count) => score(count, 0, COUNT, time)));
    }
  });

  it('gives those of a warm demand, from the start and from any count', () => {
    const simulation = crowd({});
    const before = counts(simulation, 0);
    expectStandard(before.map((count) => score(count, 0, COUNT, Infinity)));
    expectStandard(counts(simulation, 8).map((count, at) => score(count, before[at], COUNT, 8)));
  });

  it('gives those of each path under random assignment', () => {
    const simulation = crowd({ assignment: 'random', step: 3 });
    simulation.advanceTo(10.9);
    const watched = groupsOf(simulation, 'A').map(({ paths: [path], circuits }) => ({
      path,
      before: path.circuits,
      aim: (COUNT * path.target) / circuits,
    }));
    expect(mean(watched.map(({ before, aim }) => aim - before))).toBeGreaterThan(1);
    simulation.advanceTo(20);
    expectStandard(watched.map(({ path, before, aim }) => score(path.circuits, before, aim, 10)));
  });
});

describe('the circuits that close', () => {
  it.each([
    [20, 8, 5],
    [300, 100, 12],
    [5000, 2000, 900],
  ])('are a fair draw: of %s, with %s on a path and %s closing', (all, marked, drawn) => {
    const sampler = new CountSampler(new Random(1, 'test'));
    const expected = (drawn * marked) / all;
    const spread = Math.sqrt((expected * (1 - marked / all) * (all - drawn)) / (all - 1));
    const draws = Array.from({ length: 4000 }, () => sampler.hypergeometric(all, marked, drawn));
    expectStandard(draws.map((hits) => (hits - expected) / spread));
  });
});

describe.each(BOTH)('%s', (id) => {
  it('fills an empty network as 1 − e^(−μt) when circuits are fluid', () => {
    const scenario = sketch(['A-B', 'C-D'], [], {
      demands: [
        { from: 'A', to: 'B', rate: 1e8, circuits: { holdingTime: 25 } },
        { from: 'C', to: 'D', rate: 1e8 },
      ],
    });
    const parameters = { circuits: 'fluid', start: 'empty' };
    const loads = loadsAt(simulate(scenario, id, { parameters }), 50);
    expectClose(loads['A-B'], 1e8 * (1 - Math.exp(-2)), 1e-9);
    expectClose(loads['C-D'], 1e8 * (1 - Math.exp(-0.5)), 1e-9);
  });

  it('carries a whole number of circuits, of the size that the demand gives', () => {
    const demands = [{ from: 'A', to: 'B', rate: 7e6, circuits: { count: 7, holdingTime: 2 } }];
    const simulation = simulate(sketch(['A-B'], [], { demands }), id);
    const loads = Array.from({ length: 30 }, (_, time) => loadsAt(simulation, time)['A-B'] / 1e6);
    for (const circuits of loads) expectClose(circuits, Math.round(circuits), 1e-9);
    expect(new Set(loads.map(Math.round)).size).toBeGreaterThan(3);
  });

  it('leaves open circuits where they are, so a path empties no faster than they close', () => {
    const scenario = sketch(['A-B', { id: 'A-B#2', standby: true }], [['A', 'B', 9e8]], {
      events: [{ at: 5, type: 'link-activate', link: 'A-B#2' }],
    });
    const eager = id === 'gradient-projection' && { step: 100 };
    const parameters = { circuits: 'fluid', updateInterval: 30, ...eager };
    const simulation = simulate(scenario, id, { parameters });
    expect(loadsAt(simulation, 30)['A-B#2']).toBe(0);
    expectClose(loadsAt(simulation, 50)['A-B'], 9e8 * Math.exp(-0.2), 1e-9);
  });

  it('starts a warm network spread out, where one path would be overloaded', () => {
    const simulation = simulate(loadCase('grid'), id, { parameters: { circuits: 'fluid' } });
    expectClose(simulation.result().final.cost, optimalCost(simulation), 0.05);
  });
});

it('offers both strategies the same circuits', () => {
  const [first, second] = BOTH.map(
    (id) => simulate(loadCase('net8'), id, { duration: 100 }).run().totals.offeredBits,
  );
  expectClose(first, second, 1e-12);
});
