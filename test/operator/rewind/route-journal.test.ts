// The journal is held against the routing tables of a plain simulation from time 0.
import { expect, test } from 'vitest';
import { inspectRouter } from '../../../src-main/analysis/inspect/router.ts';
import type { RunInputs } from '../../../src-main/analysis/recording.ts';
import { simulationOf } from '../../../src-main/analysis/simulate.ts';
import { Random } from '../../../src-main/model/random.ts';
import { RewindableRun } from '../../../src-main/operator/rewind/rewindable-run.ts';
import { STRATEGIES } from '../../../src-main/protocols/strategies.ts';
import { eventfulRun } from '../../engine/snapshots/eventful-run.ts';

function played(inputs: RunInputs, journalBytes = 1e8) {
  let readings = 0;
  const policy = { budgetBytes: 1e8, journalBytes, nowMs: () => readings++, spacingMs: () => 2000 };
  const run = RewindableRun.start({ ...inputs, actions: [] }, policy);
  for (const { at, ...action } of inputs.actions) {
    run.advanceTo(at);
    run.act([action]);
  }
  run.advanceTo(Infinity);
  return run;
}

function expectRoutesOf(inputs: RunInputs, run: RewindableRun, moments: number[]) {
  const plain = simulationOf(inputs);
  for (const at of moments.toSorted((a, b) => a - b)) {
    plain.advanceTo(at);
    inputs.scenario.nodes.forEach((_, node) => {
      const { up, routes } = inspectRouter(plain, node);
      const recorded = run.journal.routesAt(at, node)!;
      if (!up) return expect(recorded.flatMap(({ nextHops }) => nextHops)).toEqual([]);
      expect(recorded, `router ${node} at ${at} s`).toEqual(
        routes.map(({ destination, nextHops, protocol }) => ({
          destination,
          ...(protocol === 'static' && { protocol }),
          nextHops: nextHops.map(({ dir, share }) => ({ dir, share: expect.closeTo(share, 6) })),
        })),
      );
    });
  }
}

test.each(STRATEGIES.map(({ id }) => id))('under %s it has every moment, in a branch too', (id) => {
  const random = new Random(2, id);
  const { inputs, moment } = eventfulRun(random, id, 'fluid');
  const changes = [...inputs.scenario.events, ...inputs.actions];
  const moments = [0, moment, ...changes.flatMap(({ at }) => [at, at + random.between(0.1, 0.5)])];
  const run = played(inputs);
  expectRoutesOf(inputs, run, moments);

  const own = { ...inputs, actions: inputs.actions.filter(({ at }) => at <= moment) };
  const branch = run.branch(own, moment);
  branch.advanceTo(Infinity);
  expectRoutesOf(own, branch, moments.slice(0, 8));
});

test('a journal that is full keeps its start, and gives nothing for later', () => {
  const { inputs } = eventfulRun(new Random(2, 'full'), 'second-derivative', 'fluid');
  const run = played(inputs, 40 * inputs.scenario.nodes.length ** 2);
  expectRoutesOf(inputs, run, [0]);
  expect(run.journal.routesAt(inputs.settings.duration, 0)).toBeUndefined();
});
