// Blocking is what prevents loops, and the storms' checker would notice if it did not.
import { describe, expect, test } from 'vitest';
import { Gallager } from '../../../src-main/protocols/minimum-delay/methods/gallager.ts';
import { NewtonBound } from '../../../src-main/protocols/minimum-delay/methods/newton-bound.ts';
import type { Report } from '../../../src-main/protocols/minimum-delay/messages.ts';
import { refine } from '../../../src-main/protocols/minimum-delay/protocol.ts';
import { SecondDerivative } from '../../../src-main/protocols/minimum-delay/methods/second-derivative.ts';
import { Segall } from '../../../src-main/protocols/minimum-delay/methods/segall.ts';
import { findStrategy } from '../../../src-main/protocols/strategies.ts';
import { runStorm } from '../conformance/run-storm.ts';

const MAX_STORMS = 40;

describe.each([
  ['gallager', Gallager, {}],
  ['second-derivative', SecondDerivative, {}],
  // Its own moves are so short that they seldom make an improper link.
  ['newton-bound', NewtonBound, { stepRule: 'fixed', step: 10 }],
  ['segall', Segall, {}],
])('%s', (id, Refined, parameters) => {
  class Unblocked extends (Refined as typeof Gallager) {
    override mayAdd(report: Report) {
      return super.mayAdd({ ...report, blocked: false });
    }
  }

  test('loops if routers ignore the blocked bit, in a storm that it otherwise weathers', () => {
    const strategy = findStrategy(id);
    for (let seed = 1; seed <= MAX_STORMS; seed++) {
      try {
        runStorm({ ...strategy, create: refine(Unblocked) }, seed, { parameters });
      } catch (error) {
        expect(String(error)).toMatch(/loop checker: traffic for .* loops through/);
        expect(runStorm(strategy, seed, { parameters }).loopSeconds).toBe(0);
        return;
      }
    }
    expect.unreachable('No storm had a loop.');
  });
});
