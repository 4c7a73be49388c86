// Whatever starts from a snapshot is held against a plain simulation from time 0.
import { describe, expect, test } from 'vitest';
import { inspect } from '../../../src-main/analysis/inspect/inspect.ts';
import { MessageHistory } from '../../../src-main/analysis/inspect/message-history.ts';
import { timedResultOf, type RunInputs } from '../../../src-main/analysis/recording.ts';
import { RewindableRun } from '../../../src-main/operator/rewind/rewindable-run.ts';
import { recordRun, simulationOf } from '../../../src-main/analysis/simulate.ts';
import { Random } from '../../../src-main/model/random.ts';
import { eventfulRun } from '../../engine/snapshots/eventful-run.ts';

const query = { router: 1, link: 2, messages: { limit: 50 }, frame: true, demandLosses: true };

/** Its clock counts how often it is read, so the snapshots fall in the same places each time. */
function policy(budgetBytes = Infinity) {
  let readings = 0;
  return { budgetBytes, journalBytes: 1e8, nowMs: () => readings++, spacingMs: () => 1200 };
}

/** Plays a run as an operator would, who takes each action when its time has come. */
function played(inputs: RunInputs, budgetBytes?: number) {
  const run = RewindableRun.start({ ...inputs, actions: [] }, policy(budgetBytes));
  for (const { at, ...action } of inputs.actions) {
    run.advanceTo(at);
    run.at(at / 2);
    run.act([action]);
  }
  run.advanceTo(Infinity);
  return run;
}

function expectRecordingOf(inputs: RunInputs, run: RewindableRun) {
  run.advanceTo(Infinity);
  const recording = { ...run.recording, standing: timedResultOf(run.simulation) };
  expect(recording).toEqual(recordRun(inputs, () => {}));
}

describe.for([
  ['ospf', 'packet'],
  ['second-derivative', 'fluid'],
  ['gradient-projection', 'fluid'],
] as const)('under %s with %s traffic', ([strategy, traffic]) => {
  const random = new Random(1, strategy);
  const { inputs, moment } = eventfulRun(random, strategy, traffic);

  test('any past moment is as it was, in any order, though snapshots have been thinned', () => {
    const run = played(inputs, 3e6);
    expect(run.store.thinnedToWork).toBeGreaterThan(0);
    for (const at of [moment, moment + 0.2, inputs.actions[1].at, 29.5, 0]) {
      const messages = new MessageHistory();
      const plain = simulationOf(inputs, { messages });
      plain.advanceTo(at);
      run.seek(at, 100);
      const { simulation, observer } = run.at(at);
      expect(inspect(simulation, observer.messages, query)).toEqual(
        inspect(plain, messages, query),
      );
    }
    expectRecordingOf(inputs, run);
  });

  test('a branch, and a branch of that, record what their own inputs give from time 0', () => {
    const own = { ...inputs, actions: inputs.actions.filter(({ at }) => at <= moment) };
    const branch = played(inputs).branch(own, moment);
    expect(branch.now).toBeGreaterThan(0);
    expect(branch.now).toBeLessThanOrEqual(moment);
    expectRecordingOf(own, branch);
    expectRecordingOf(own, branch.branch(own, 28));
  });
});

test.for([
  [20.5, 40, true],
  [30, 17.5, true],
  [5, 10, false],
] as const)('a run of %d s branches into one of %d s', ([before, after, fromSnapshot]) => {
  const { inputs } = eventfulRun(new Random(2, 'duration'), 'ospf', 'packet');
  const lasting = (duration: number) => ({
    ...inputs,
    actions: [],
    settings: { ...inputs.settings, duration, measureFrom: 1 },
  });
  const branch = played(lasting(before)).branch(lasting(after), Math.min(before, after));
  expect(branch.now > 0).toBe(fromSnapshot);
  expectRecordingOf(lasting(after), branch);
});
