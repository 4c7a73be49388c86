import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { asRun, scoreMoves } from '../../src-main/drills/debrief.ts';
import { checkDrill } from '../../src-main/drills/playable.ts';
import { parseScenario } from '../../src-main/model/validate.ts';
import type { TimedMove } from '../../src-main/drills/moves.ts';
import type { Attempt } from '../../src-main/drills/attempt.ts';
import { DownCause } from '../../src-main/graph/network-state.ts';
import { openAttempt } from './open-attempt.ts';
import { instance, typed } from './players.ts';
import { sample, sampleData, striking } from './sample.ts';

const inForce = (attempt: Attempt) =>
  attempt.board().changes.flatMap((change) => (change.inForce ? change.number : []));

describe('under any order of changes, undos and rollbacks', () => {
  const ORIGINAL = {
    drained: false,
    shut: false,
    standby: true,
    router: false,
    metricA: 1,
    metricB: 1,
    toC: Infinity,
    toD: Infinity,
    ecmp: true,
  };
  type Values = typeof ORIGINAL;
  /** What each line sets, written down apart from the code under test. */
  const LINES: Record<string, Partial<Values>> = {
    'drain A B': { drained: true },
    'undrain A B': { drained: false },
    'shut A B': { shut: true },
    'unshut A B': { shut: false },
    'activate A C': { standby: false },
    'standby A C': { standby: true },
    'drain router B': { router: true },
    'undrain router B': { router: false },
    'metric A B 1': { metricA: 1 },
    'metric A B 7': { metricA: 7 },
    'metric B A 7': { metricB: 7 },
    'metric A B 1 both': { metricA: 1, metricB: 1 },
    'metric A B 7 both': { metricA: 7, metricB: 7 },
    'limit A C 1G': { toC: 1e9 },
    'limit A any 2G': { toC: 2e9, toD: 2e9 },
    'unlimit A D': { toD: Infinity },
    'unlimit any any': { toC: Infinity, toD: Infinity },
    'set ecmp off': { ecmp: false },
    'set ecmp on': { ecmp: true },
  };
  const { scenario, tools } = sampleData();
  const network = {
    tools: [...tools, 'standby'],
    scenario: {
      ...scenario,
      links: [...scenario.links, { id: 'AC', from: 'A', to: 'C', capacity: '10G', standby: true }],
      demands: [...scenario.demands, { from: 'A', to: 'D', rate: '1G' }],
    },
  };

  function valuesOf({ run }: Attempt): Values {
    const { state, parameters } = run.simulation;
    return {
      drained: state.linkDrained[0] === 1,
      shut: (state.downCauses[0] & DownCause.shut) !== 0,
      standby: (state.downCauses[4] & DownCause.standby) !== 0,
      router: state.nodeDrained[1] === 1,
      metricA: state.metric[0],
      metricB: state.metric[1],
      toC: state.demands.limitBps[0],
      toD: state.demands.limitBps[1],
      ecmp: parameters.ecmp as boolean,
    };
  }

  const counted = (verb: string) => fc.integer({ min: 1, max: 6 }).map((n) => `${verb} ${n}`);
  const line = fc.oneof(
    { weight: 6, arbitrary: fc.constantFrom(...Object.keys(LINES)) },
    { weight: 2, arbitrary: counted('undo') },
    fc.constant('undo'),
    counted('rollback'),
  );

  test('the configuration is the original with the standing changes made in order', () => {
    const check = (lines: string[], gap: number) => {
      const { attempt, at } = openAttempt(network);
      const made: Partial<Values>[] = [];
      /** By commit: the numbers of the changes that stand. */
      const history: number[][] = [[]];
      const resultOf = (numbers: number[]): Values =>
        Object.assign({ ...ORIGINAL }, ...numbers.map((number) => made[number - 1]));

      for (const [index, text] of lines.entries()) {
        const standing = history.at(-1)!;
        const [verb, given] = text.split(' ');
        let next: number[] | undefined;
        if (verb === 'rollback') next = history.at(-1 - Number(given));
        else if (verb === 'undo') {
          const number = given ? Number(given) : standing.at(-1)!;
          if (standing.includes(number)) next = standing.filter((each) => each !== number);
        } else {
          const now: Record<string, unknown> = resultOf(standing);
          if (Object.entries(LINES[text]).some(([key, value]) => now[key] !== value))
            next = [...standing, made.push(LINES[text])];
        }
        if (next) {
          at(index * gap, text);
          history.push(next);
        } else expect(() => at(index * gap, text)).toThrow(/Nothing|There is no|was undone/);

        const numbers = history.at(-1)!;
        const expected = resultOf(numbers);
        expect(valuesOf(attempt)).toEqual(expected);
        const authors = (Object.keys(ORIGINAL) as (keyof Values)[])
          .filter((key) => expected[key] !== ORIGINAL[key])
          .map((key) => numbers.findLast((number) => key in made[number - 1]));
        expect(new Set(inForce(attempt))).toEqual(new Set(authors));
      }

      for (const number of history.at(-1)!) at(100, `undo ${number}`);
      expect(valuesOf(attempt)).toEqual(ORIGINAL);
    };
    const lines = fc.array(line, { maxLength: 25, size: 'max' });
    fc.assert(fc.property(lines, fc.constantFrom(0, 1), check), { seed: 4, numRuns: 150 });
  });
});

test('a drain and its reversal, both undone, leave nothing to clean up', () => {
  const given = instance('planned-maintenance', 1);
  const at = given.solution.at(-1)!.at;
  const undos = [1, 2].map((change): TimedMove => ({ at, type: 'undo', change }));
  expect(scoreMoves(given, [...given.solution, ...undos]).score).toBe(100);
});

test('the console says what has become of each change', () => {
  const { at } = openAttempt();
  for (const line of ['drain A B', 'undrain A B', 'metric C D 3', 'shut C D']) at(1, line);
  expect(at(2, 'rollback 1')).toMatch(/^Rolled back 1 commit. Change 4 is undone/);
  expect(at(3, 'show changes').match(/\(.*\)/g)).toEqual([
    '(replaced by no. 2)',
    '(back to the original)',
    '(in force)',
    '(undone at 00:02)',
  ]);
  expect(at(4, 'rollback 1')).toContain('Change 4 is made again');
  expect(at(5, 'undo 1')).toContain('The configuration stays as it was');
  expect(() => at(6, 'rollback 0')).toThrow('rollback 0 is the configuration in force');
  expect(() => at(6, 'rollback 8')).toThrow('you have made only 7 commits');
});

test('a rollback takes settings back in an order that the protocol allows', () => {
  const { at, attempt } = openAttempt();
  const { parameters } = attempt.run.simulation;
  at(1, 'set helloInterval 1');
  at(2, 'set deadInterval 4');
  expect(() => at(3, 'undo 1')).toThrow(/dead/i);
  expect(inForce(attempt)).toEqual([1, 2]);
  at(4, 'rollback 2');
  expect(parameters).toMatchObject({ helloInterval: 10, deadInterval: 40 });
  at(5, 'rollback 1');
  expect(parameters).toMatchObject({ helloInterval: 1, deadInterval: 4 });
});

describe("another operator's metric", () => {
  const mistyped = striking({ at: 0, type: 'link-metric', link: 'CD', from: 'C', metric: 9 });

  test('stays when an earlier change of ours is undone', () => {
    const { at, attempt } = openAttempt(mistyped);
    at(5, 'metric C D 3 both');
    at(30, 'undo');
    expect([...attempt.run.simulation.state.metric.slice(4, 6)]).toEqual([9, 2]);
  });

  test('leaves no change in force once it is put right, nor once that is undone', () => {
    const { at, attempt } = openAttempt(mistyped);
    at(30, 'metric C D 2');
    expect(inForce(attempt)).toEqual([]);
    const given = instance(sample(mistyped), 1);
    const { items } = scoreMoves(given, typed(given, [10, 'metric C D 2'], [20, 'undo']));
    const cleanUp = items.find(({ id }) => id === 'clean-up')!;
    expect(cleanUp.points).toBe(cleanUp.outOf);
  });
});

test('a probe checks a change if it follows it, even with the clock stopped', () => {
  const given = instance(sample({ objectives: [{ kind: 'verify' }] }), 1);
  const met = (...lines: [number, string][]) =>
    scoreMoves(given, typed(given, ...lines)).objectives[0].met;
  expect(met([5, 'drain A B'], [5, 'ping A C'])).toBe(true);
  expect(met([5, 'ping A C'], [5, 'drain A B'])).toBe(false);
  expect(met([0, 'ping A C'])).toBe(true);
  expect(met([-1, 'ping A C'])).toBe(false);
});

test('in a model solution, the line "rollback N" undoes change N', () => {
  const solution = ['metric C D 3', 'drain A B', 'cause silent-loss A B', 'rollback 1'].map(
    (command) => ({ at: 20, command }),
  );
  const given = instance(sample({ variants: [{ ...sampleData().variants[0], solution }] }), 1);
  expect(scoreMoves(given, given.solution).score).toBe(100);
});

describe('changes on one router', () => {
  const LINES = {
    'one-end': 'interface A B drain',
    'local-setting': 'set ecmp off on A',
    'static-route': 'route A C via D',
  };

  test.each(Object.entries(LINES))('need the tool %s', (tool, line) => {
    expect(() => openAttempt().at(1, line)).toThrow('not among the actions');
    expect(openAttempt({ tools: [tool] }).at(1, line)).toMatch(/^Change 1: /);
  });

  test('no tool allows a commit of anything else', () => {
    const { attempt } = openAttempt({ tools: ['metric', ...Object.keys(LINES)] });
    const config = { interfaces: { eth0: { drained: true, metric: 5 } } };
    expect(() => attempt.make({ type: 'configure', changes: [{ node: 'A', config }] })).toThrow(
      'No drill allows',
    );
  });

  test('count against clean-up unless they are needed', () => {
    const given = instance(sample({ tools: ['drain', 'static-route'] }), 1);
    const moves = typed(given, [20, 'route A C via D'], [20, 'route B D via C']);
    const { reason } = scoreMoves(given, moves).items.find(({ id }) => id === 'clean-up')!;
    expect(reason).toMatch(/needed: Birch still has a static route to 10.255.0.4\/32.$/);
  });

  test('their commands take no short form from the older ones', () => {
    const { at } = openAttempt();
    at(1, 'shut A B');
    expect(at(2, 'uns A B')).toContain('enabled again');
    expect(at(3, 'r 1')).toMatch(/^Rolled back/);
  });
});

describe('a hidden commit', () => {
  const setting = (key: string) => {
    const config = { interfaces: { eth0: { protocols: { ospf: { [key]: 5 } } } } };
    return striking({ at: 0, type: 'configure', changes: [{ node: 'A', config }] });
  };

  test("shows in its router's log, and replays as a valid scenario", () => {
    const { at, attempt } = openAttempt(setting('helloInterval'));
    expect(at(30, 'show log A')).toMatch(/00:20.0 .* committed by another operator/);
    expect(parseScenario(asRun(attempt.run).scenario).version).toBe(2);
  });

  test('is refused with its place if the protocol has no such setting', () => {
    expect(() => checkDrill(sampleData(setting('helloIntervall')))).toThrow(
      /variants\[0\].*incident\[0\]/,
    );
  });
});

test('an undo that alters nothing is no incident', () => {
  const incidentsAfter = (...lines: string[]) => {
    const { at, attempt } = openAttempt();
    for (const line of ['metric A B 5', 'metric A B 7']) at(1, line);
    for (const line of lines) at(5.5, line);
    attempt.advanceTo(10);
    return attempt.run.simulation.result().incidents;
  };
  expect(incidentsAfter('undo 1')).toEqual(incidentsAfter());
});
