// What if promises figures without simulating. The run that it opens has to settle on them.
import { test } from 'vitest';
import { tuneMetrics } from '../../../src-main/analysis/what-if/tune.ts';
import { resolveInputs } from '../../../src-main/analysis/run-inputs.ts';
import { failureRun } from '../../../src-main/analysis/what-if/failure-run.ts';
import { diagnoseTask, sweepTask } from '../../../src-main/app/jobs/what-if-tasks.ts';
import type { Action } from '../../../src-main/model/events.ts';
import { changeMetrics } from '../../../src-main/model/link-values.ts';
import { LOSS_CAUSES } from '../../../src-main/model/loss.ts';
import { Network } from '../../../src-main/graph/network.ts';
import { Random } from '../../../src-main/model/random.ts';
import type { Scenario } from '../../../src-main/model/scenario.ts';
import { parseScenario } from '../../../src-main/model/validate.ts';
import { sketch } from '../../support/cases.ts';
import { expectClose } from '../../support/close.ts';
import { randomNetwork } from '../../support/random-network.ts';
import { simulate } from '../../support/simulate.ts';

function settle(scenario: Scenario, at: number, failure: Action[]) {
  const { actions, ...replaced } = failureRun(scenario, at, failure);
  const opened = parseScenario({ ...scenario, ...replaced });
  const { settings } = resolveInputs(opened, { strategy: 'ospf' });
  return simulate(opened, 'ospf', { ...settings, actions }).run().final;
}

const sweep = (scenario: Scenario, at: number) =>
  sweepTask({ scenario, at, failures: ['links', 'nodes', 'groups', 'pairs'] }, () => {});

test.each([
  ['ECMP on', {}, 0.3],
  ['ECMP off', { strategy: { id: 'ospf', parameters: { ecmp: false } } }, 0.6],
  [
    'ECMP turned off',
    { events: [{ at: 5, type: 'strategy-set', key: 'ecmp', value: 'off' }] },
    0.6,
  ],
  ['half a ramp', { events: [{ at: 10, type: 'demand-scale', factor: 3, over: 20 }] }, 0.6],
  [
    'a flap, down',
    { events: [{ at: 19, type: 'link-flap', link: 'A-B', period: 4, until: 50 }] },
    0.6,
  ],
  [
    'a flap, up',
    { events: [{ at: 17, type: 'link-flap', link: 'A-B', period: 4, until: 900 }] },
    0.3,
  ],
])('two equal ways round a cut, with %s', (_, rest, peak) => {
  const scenario = sketch(['A-D', 'A-B', 'B-D', 'A-C', 'C-D'], [['A', 'D', 6e8]], rest);
  const promised = sweep(scenario, 20).failures.find(({ id }) => id === 'A-D')!;
  expectClose(promised.maxUtilization, peak, 1e-9);
  expectClose(settle(scenario, 20, promised.actions).maxUtilization, peak, 1e-9);
});

/** Every kind of event, before and after the moment, under all sorts of settings. */
function eventful(seed: number): Scenario {
  const random = new Random(seed, 'events');
  const base = randomNetwork(seed, { nodes: 6, extraLinks: 6, demands: 14, load: 0.7 });
  const link = () => random.pick(base.links).id;
  const node = () => random.pick(base.nodes).id;
  const either = () => random.next() < 0.5;
  const kinds = [
    () => ({
      type: random.pick(['link-down', 'link-up', 'link-shut', 'link-steady']),
      link: link(),
    }),
    () => ({ type: random.pick(['link-drain', 'link-standby', 'link-activate']), link: link() }),
    () => ({ type: random.pick(['node-down', 'node-up', 'node-drain']), node: node() }),
    () => ({
      type: 'link-flap',
      link: link(),
      period: random.between(1, 9),
      until: random.between(41, 90),
    }),
    () => ({ type: 'link-loss', link: link(), fraction: random.next() }),
    () => ({ type: 'link-metric', link: link(), metric: 1 + random.below(4) }),
    () => ({ type: 'link-capacity', link: link(), capacity: 5e8 }),
    () => ({ type: 'demand-scale', factor: 2 * random.next(), over: 60 * random.next() }),
    () => ({ type: 'demand-scale', from: node(), factor: 3, over: random.pick([0, 50]) }),
    () => ({ type: 'demand-limit', to: node(), rate: 2e8 }),
    () => ({
      type: 'strategy-set',
      key: random.pick(['ecmp', 'fastDetection', 'k']),
      value: either(),
    }),
  ];
  const parameters = {
    ecmp: either(),
    fastDetection: either(),
    loopFreeAlternates: either(),
    dampening: either(),
    deadInterval: random.pick([40, 300]),
  };
  return parseScenario({
    ...base,
    duration: 50,
    strategy: seed % 5 ? { id: 'ospf', parameters } : { id: 'gallager' },
    events: Array.from({ length: 10 }, () => ({ at: 40 * random.next(), ...random.pick(kinds)() })),
  });
}

test('on random networks and incidents, the run ends with the promised peak, loss and delay', () => {
  for (let seed = 0; seed < 30; seed++) {
    const scenario = eventful(seed);
    const { failures } = sweep(scenario, 30);
    const { actions, ...promised } = new Random(seed, 'failure').pick(failures);
    const { ospf } = diagnoseTask({ scenario, at: 30, actions });
    const final = settle(scenario, 30, actions);
    expectClose(final.maxUtilization, promised.maxUtilization, 1e-9, 1e-12);
    expectClose(final.cost, promised.cost, 1e-8, 1e-9);
    expectClose(final.meanDelay, ospf.meanDelay, 1e-6);
    for (const cause of LOSS_CAUSES) expectClose(final.lost[cause], ospf.lost[cause], 1e-6, 1);
  }
});

test('tuned metrics give the promised peak when they are run', () => {
  for (let seed = 0; seed < 8; seed++) {
    const scenario = eventful(seed);
    const options = { at: 30, objective: 'peak', effort: 0.01 } as const;
    const { after, changes } = tuneMetrics(new Network(scenario), options);
    const final = settle(changeMetrics(scenario, changes), 30, []);
    expectClose(final.maxUtilization, after.maxUtilization, 1e-9);
  }
});
