// A checker that never fires proves nothing, so each meets a strategy that deserves it.
import { expect, test } from 'vitest';
import type { Router, Strategy } from '../../../src-main/router/protocol.ts';
import { findStrategy } from '../../../src-main/protocols/strategies.ts';
import { loadCase } from '../../support/cases.ts';
import { simulate } from '../../support/simulate.ts';
import { conservationFault, loadFault } from './checkers.ts';
import { runStorm, type StormOptions } from './run-storm.ts';

/** Distance vector, with some of each router's reactions replaced. */
function crippled(faults: Record<string, () => unknown>): Strategy {
  const sound = findStrategy('distance-vector');
  return {
    ...sound,
    create(setup) {
      const protocol = sound.create(setup);
      const create = protocol.createRouter.bind(protocol);
      protocol.createRouter = (context): Router<unknown> => Object.assign(create(context), faults);
      return protocol;
    },
  };
}

test.each<[string, Strategy, StormOptions]>([
  ['loop', findStrategy('ospf'), { loopFree: true }],
  ['start', crippled({ receive() {} }), {}],
  ['recovery', crippled({ portDown() {} }), {}],
  ['drain', crippled({ drained: () => false }), {}],
  ['inspector', crippled({ distanceTo: () => `${NaN} hops` }), { inspect: true }],
])('the %s checker fires', (checker, strategy, options) => {
  expect(() => {
    for (let seed = 1; seed <= 30; seed++) runStorm(strategy, seed, options);
  }).toThrow(`${checker} checker:`);
});

test('the conservation and load checkers fire at an error of one part in a million', () => {
  const simulation = simulate(loadCase('fork'), 'ospf');
  const { rates, loadBps } = simulation.traffic.sample;
  expect([conservationFault(rates), loadFault(simulation)]).toEqual([undefined, undefined]);
  expect(conservationFault({ ...rates, delivered: rates.delivered * 1.000001 })).toBeDefined();
  loadBps[0] *= 1.000001;
  expect(loadFault(simulation)).toContain('is said to carry');
});
