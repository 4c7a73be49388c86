// A copy of a run, taken at any moment, goes on exactly as the run does.
import { describe, expect, test } from 'vitest';
import type { LogEntry } from '../../../src-main/engine/narrator.ts';
import { Simulation } from '../../../src-main/engine/simulation.ts';
import { copyGraph, sharedBy } from '../../../src-main/engine/snapshots/copy.ts';
import { Network } from '../../../src-main/graph/network.ts';
import { Random } from '../../../src-main/model/random.ts';
import { STRATEGIES } from '../../../src-main/protocols/strategies.ts';
import { eventfulRun } from './eventful-run.ts';

/** For each strategy and kind of traffic. Set it higher after changing a protocol's state. */
const SEEDS = Number(process.env.BACKHOE_COPY_SEEDS ?? 2);

function listener(log: LogEntry[] = []) {
  return { log, onLog: (entry: LogEntry) => log.push(entry) };
}

describe.for(['fluid', 'packet'] as const)('with %s traffic', (traffic) => {
  test.for(STRATEGIES.map((each, index) => ({ ...each, index })))(
    'a copy of a run under $id ends as the original does',
    ({ index }) => {
      for (let seed = index; seed < SEEDS * STRATEGIES.length; seed += STRATEGIES.length) {
        const random = new Random(seed, `copy/${traffic}`);
        const strategy = STRATEGIES[index];
        const { inputs, moment } = eventfulRun(random, strategy.id, traffic);
        const network = new Network(inputs.scenario);
        const options = { ...inputs.settings, actions: inputs.actions };
        const whole = listener();
        const expected = new Simulation(network, strategy, options, whole).run();

        const before = listener();
        const original = new Simulation(network, strategy, options, before);
        original.advanceTo(moment);
        for (let steps = random.below(5); steps > 0; steps--) original.step();
        const after = listener([...before.log]);
        const copy = copyGraph(original, {
          shared: sharedBy(original),
          replaced: [[before, after]],
        });
        // Whichever goes first would spoil for the other anything that they wrongly share.
        for (const each of random.next() < 0.5 ? [copy, original] : [original, copy]) {
          expect(each.run(), `seed ${seed}`).toEqual(expected);
        }
        expect([before.log, after.log]).toEqual([whole.log, whole.log]);
      }
    },
  );
});
