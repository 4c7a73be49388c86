// What every registered strategy must do. `npm run storms` runs many more storms.
import { describe, expect, test } from 'vitest';
import { InputError } from '../../../src-main/model/errors.ts';
import { allowedValues, parseParameter } from '../../../src-main/model/parameters.ts';
import { findStrategy, STRATEGIES } from '../../../src-main/protocols/strategies.ts';
import { loadCase, sketch } from '../../support/cases.ts';
import { simulate } from '../../support/simulate.ts';
import { commit, configured, onInterface, onPort, onRouter } from '../configure.ts';
import { otherValues } from './commits.ts';
import { conservationFault, deliveryFault, drainFault } from './checkers.ts';
import { inspectorFault } from './inspection.ts';
import { runStorm } from './run-storm.ts';

const STORMS = 8;

const ring = (size: number, fields: object, rate: number) =>
  sketch(
    Array.from({ length: size }, (_, at) => ({ id: `r${at}-r${(at + 1) % size}`, ...fields })),
    [
      ['r0', `r${size >> 1}`, rate],
      ['r1', 'r0', rate],
    ],
  );

const AWKWARD = {
  'no delay': ring(6, { delay: 0 }, 1e8),
  'satellite links': ring(12, { delay: 0.6 }, 1e8),
  'links of 9.6 kb/s': ring(6, { capacity: 9600 }, 2000),
  'no traffic': sketch(['A-B', 'B-C', 'C-A']),
  'a demand of zero': sketch(['A-B', 'B-C', 'C-A'], [['A', 'C', 0]]),
  'two islands': sketch(
    ['A-B', 'C-D'],
    [
      ['A', 'B', 1e8],
      ['A', 'D', 1e8],
    ],
  ),
  'a router with no link': sketch(['A-B'], [['A', 'Z', 1e8]], {
    nodes: [{ id: 'A' }, { id: 'B' }, { id: 'Z' }],
  }),
};

// The short way from A to T is through B, and the long way through C and D.
const twoWays = sketch(
  ['A-B', 'B-T', 'A-C', 'C-D', 'D-T'],
  [
    ['A', 'T', 2e8],
    ['B', 'T', 1e8],
  ],
);

const bothWays = sketch(
  ['A-B', 'B-C', 'C-A'],
  [
    ['A', 'B', 1e8],
    ['B', 'A', 1e8],
  ],
);

describe.each(STRATEGIES.map((strategy) => [strategy.id, strategy] as const))(
  '%s',
  (_, strategy) => {
    test('conserves traffic through storms, and recovers in the calm', () => {
      for (let seed = 1; seed <= STORMS; seed++) {
        expect(runStorm(strategy, seed, { commits: seed % 2 === 0 }).simulation.finished).toBe(
          true,
        );
      }
    });

    test('shows its state and messages as text, and being looked at changes nothing', () => {
      const { simulation } = runStorm(strategy, STORMS + 1, { inspect: true, commits: true });
      const running = simulation.control.runningOn(simulation.state.nodeUp.indexOf(1));
      expect(running.flatMap((router) => router.inspect())).not.toHaveLength(0);
    });

    test.each(Object.entries(AWKWARD))('has every route from time 0, with %s', (_, scenario) => {
      const simulation = simulate(scenario, strategy, { duration: 10 });
      expect(deliveryFault(simulation)).toBeUndefined();
      expect(conservationFault(simulation.run().final)).toBeUndefined();
      expect(deliveryFault(simulation)).toBeUndefined();
      expect(inspectorFault(simulation)).toBeUndefined();
    });

    test.each([
      { type: 'link-drain', link: 'B-T' },
      { type: 'node-drain', node: 'B' },
    ] as const)('goes round a $type, and falls back on it as the last resort', (drain) => {
      const simulation = simulate(twoWays, strategy, { duration: 110 });
      simulation.advanceTo(10);
      simulation.act(drain);
      simulation.advanceTo(60);
      expect(drainFault(simulation)).toBeUndefined();
      expect(deliveryFault(simulation)).toBeUndefined();
      simulation.act({ type: 'link-down', link: 'C-D' });
      simulation.run();
      expect(deliveryFault(simulation)).toBeUndefined();
    });

    test('moves only the traffic that leaves by an interface drained at one end', () => {
      const simulation = simulate(bothWays, strategy, { duration: 100 });
      simulation.act(commit('A', onPort(0, { drained: true })));
      const [fromA, fromB] = simulation.run().final.links['A-B'];
      expect(fromA).toBe(0);
      expect(fromB).toBeGreaterThan(0);
      expect(deliveryFault(simulation)).toBeUndefined();
    });

    test('goes round a link that is shut at one end, and takes it back', () => {
      const shut = configured(bothWays, { B: onPort(0, { shutdown: true }) });
      const simulation = simulate(shut, strategy, { duration: 100 });
      const expectUsed = (used: boolean, at: number) => {
        simulation.advanceTo(at);
        const loads = simulation.result().final.links['A-B'] ?? [0, 0];
        expect(loads.map((bps) => bps > 0)).toEqual([used, used]);
        expect(deliveryFault(simulation)).toBeUndefined();
      };
      expectUsed(false, 0);
      simulation.act(commit('B', onPort(0, { shutdown: null })));
      expectUsed(true, 50);
      simulation.act(commit('A', onPort(0, { shutdown: true })));
      expectUsed(false, 100);
    });

    test('has every route from time 0 when one router or interface has any setting of its own', () => {
      for (const spec of strategy.parameters.filter(({ scope }) => scope)) {
        for (const value of otherValues(spec)) {
          const own = { [spec.key]: value };
          const config =
            spec.scope === 'router' ? onRouter(strategy.id, own) : onInterface(0, strategy.id, own);
          const simulation = simulate(configured(twoWays, { B: config }), strategy, {
            duration: 5,
          });
          expect(deliveryFault(simulation), spec.key).toBeUndefined();
          simulation.run();
          expect(deliveryFault(simulation) ?? inspectorFault(simulation), spec.key).toBeUndefined();
        }
      }
    });

    test('has a metric that rises along a chain, and none for a router out of reach', () => {
      const { control } = simulate(sketch(['A-B', 'B-C', 'D-E']), strategy);
      const router = control.runningOn(0).find((each) => each.metricTo);
      const [near, far, cutOff] = [1, 2, 3].map((node) => router!.metricTo!(node));
      expect(near).toBeGreaterThan(0);
      expect([far, cutOff]).toEqual([2 * near!, undefined]);
    });

    test('takes a change to any setting during a run, or refuses it in words', () => {
      for (const spec of strategy.parameters) {
        const simulation = simulate(loadCase('fork'), strategy, { duration: 20 });
        const values =
          spec.type === 'boolean'
            ? [!spec.default]
            : spec.type === 'choice'
              ? spec.choices.map(({ value }) => value)
              : [Math.min(spec.max, 2 * (spec.default || 5))];
        for (const value of [...values, spec.default]) {
          simulation.advanceTo(simulation.now + 2.5);
          const change = () => simulation.act({ type: 'strategy-set', key: spec.key, value });
          if (spec.fixed) expect(change).toThrow(InputError);
          else change();
        }
        expect(conservationFault(simulation.run().final), spec.key).toBeUndefined();
        expect(deliveryFault(simulation), spec.key).toBeUndefined();
      }
    });

    test('answers a bad setting with the allowed values', () => {
      const start = (parameters: any) => () => simulate(twoWays, strategy, { parameters });
      for (const spec of strategy.parameters) {
        expect(parseParameter(strategy.parameters, spec.key, spec.default)).toBe(spec.default);
        expect(start({ [spec.key]: 'max' in spec ? 2 * spec.max + 1 : '?' })).toThrow(
          allowedValues(spec),
        );
        expect(start({ unheardOf: 1 })).toThrow(spec.key);
      }
    });
  },
);

// In these storms every link empties between two balances, where rounding can leave a residue.
test.each([
  ['gallager', 1490],
  ['vc-shortest-path', 808],
])('the cost never falls below zero under %s in storm %i', (id, seed) => {
  expect(runStorm(findStrategy(id), seed).simulation.finished).toBe(true);
});
