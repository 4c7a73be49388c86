import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { OPERATOR_COMMANDS } from '../../src-main/operator/actions/grammar/commands.ts';
import { completeCommand, parseCommand } from '../../src-main/drills/console.ts';
import { InputError } from '../../src-main/model/errors.ts';
import { openAttempt } from './open-attempt.ts';
import { instance } from './players.ts';
import { sample, sampleData, striking } from './sample.ts';

const hops = (text: string) => [...text.matchAll(/^\d+ +(\S.*?) {2}/gm)].map((match) => match[1]);
const lossOf = (text: string) => Number(/(\d+)% loss/.exec(text)![1]);

describe('reading a line', () => {
  const vocabulary = instance(sample(), 1);
  const read = (line: string) => parseCommand(line, vocabulary);

  test.each([
    ['sh int', 'show interfaces'],
    ['SH IP RO asp ced', 'show route A C'],
    ['tr Aspen Hill Cedar', 'traceroute A C'],
    ['ping "Aspen Hill" dog', 'ping A D'],
    ['no shutdown birch cedar', 'unshut B C'],
    ['dr aspenhill b', 'drain link AB'],
    ['limit a any 1.5 Gb/s', 'limit A any 1500M'],
  ])('"%s" is "%s"', (short, long) => {
    expect(read(short)).toEqual(read(long));
  });

  test.each([
    ['tracerout3 A C', 'Did you mean "traceroute"?'],
    ['show interfcaes', 'Did you mean "interfaces"?'],
    ['ping Brich C', 'Did you mean "Birch"?'],
    ['set spfDlay 1', 'Did you mean "spfDelay"?'],
    ['cause loss A C', 'Did you mean "silent-loss"?'],
    ['un A B', 'could be undrain or unshut'],
    ['metric A B', 'metric A B N [both]'],
    ['metric A B -3', 'must be a number above 0'],
    ['limit A C 500', 'must have a unit'],
    ['limit A C 0.5', 'must have a unit'],
    ['drain A C', 'No link joins Aspen Hill and Cedar'],
  ])('"%s" is told: %s', (line, message) => {
    expect(() => read(line)).toThrow(message);
  });

  test('completion offers what could come next', () => {
    expect(completeCommand('sh', vocabulary)).toEqual({ start: 0, candidates: ['show', 'shut'] });
    expect(completeCommand('sh int c', vocabulary)).toEqual({ start: 7, candidates: ['Cedar'] });
    expect(completeCommand('shut Birch ', vocabulary).candidates).toEqual(['AspenHill', 'Cedar']);
  });

  test('any line is either carried out or explained', () => {
    const words = [
      ...Object.keys(OPERATOR_COMMANDS),
      ...['help', 'cause', 'hint', 'postpone'],
      ...'A B C AB any both direct 0 5 1e999 2G interfaces route traffic log neighbors cut spfDelay ecmp constructor __proto__ " ?'.split(
        ' ',
      ),
    ];
    const word = fc.oneof({ weight: 9, arbitrary: fc.constantFrom(...words) }, fc.string());
    const { at } = openAttempt();
    const check = (line: string[]) => {
      try {
        expect(at(30, line.join(' '))).not.toMatch(/NaN|undefined/);
      } catch (error) {
        expect(error).toBeInstanceOf(InputError);
      }
      completeCommand(line.join(' '), vocabulary);
    };
    fc.assert(fc.property(fc.array(word, { maxLength: 4 }), check), { seed: 1, numRuns: 3000 });
  });
});

describe('probes follow the forwarding state', () => {
  test('a ping crosses a lossy link twice', () => {
    const { at } = openAttempt();
    expect(lossOf(at(10, 'ping A C'))).toBe(0);
    const losses = Array.from({ length: 20 }, () => lossOf(at(30, 'ping A C')));
    // 1 − 0.5², and three standard errors of 2,000 probes are 2.9%.
    expect(Math.abs(losses.reduce((a, b) => a + b) / 20 - 75)).toBeLessThan(2.9);
    expect(lossOf(at(30, 'ping B C direct'))).toBe(0);
  });

  test('a metric at one end makes the way back differ', () => {
    const { at } = openAttempt(
      striking({ at: 0, type: 'link-metric', link: 'AB', from: 'A', metric: 9 }),
    );
    expect(hops(at(30, 'traceroute A C'))).toEqual(['Dogwood', 'Cedar']);
    expect(hops(at(30, 'traceroute C A'))).toEqual(['Birch', 'Aspen Hill']);
  });

  test('a change takes effect when the protocol has converged, and not before', () => {
    const { at } = openAttempt();
    at(1, 'set spfDelay 3');
    at(5, 'shut A B');
    expect(lossOf(at(7, 'ping A C'))).toBe(100);
    expect(lossOf(at(9, 'ping A C'))).toBe(0);
  });

  test('a trace shows a distance-vector loop', () => {
    const scenario = {
      ...sampleData().scenario,
      strategy: { id: 'distance-vector', parameters: { infinity: 500 } },
    };
    const { at } = openAttempt({ scenario, ...striking({ at: 0, type: 'node-down', node: 'C' }) });
    expect(at(30, 'traceroute A C')).toContain('the same routers keep answering');
    expect(at(30, 'show route C')).toBe('Cedar does not answer.');
  });
});

describe('moves', () => {
  test('undo puts back what was there before', () => {
    const { at, attempt } = openAttempt();
    const metrics = () => Array.from(attempt.run.simulation.state.metric.slice(0, 2));
    at(1, 'metric A B 7');
    at(2, 'metric A B 9 both');
    expect(at(3, 'undo')).toMatch(/^Change 2 is undone \(.*9/);
    expect(metrics()).toEqual([7, 1]);
    at(4, 'undo');
    expect(metrics()).toEqual([1, 1]);
    expect(() => at(5, 'undo')).toThrow('nothing to undo');
  });

  test('one that is refused changes nothing', () => {
    const { at, attempt } = openAttempt({ tools: ['metric'] }, 'assessment');
    expect(() => at(1, 'shut A B')).toThrow('not among the actions');
    expect(() => at(1, 'hint')).toThrow('no hints');
    expect(() => at(1, 'metric A B 1')).toThrow('already 1');
    expect(attempt.run.steps).toEqual([]);
    expect(at(1, 'help')).not.toContain('shut');
  });

  test("a guide's steps may be done in any order, once their alarm has come", () => {
    const guide = ['alarm', 'acknowledge', 'show', 'ping', 'diagnose'].map((until) => ({
      text: until,
      until,
    }));
    const { at, attempt } = openAttempt({
      guide,
      ...striking({ at: 0, type: 'link-down', link: 'AB' }),
    });
    const done = () => attempt.board().guide.flatMap(({ text, done }) => (done ? text : []));
    at(5, 'show log');
    expect(done()).toEqual([]);
    at(40, 'show log');
    expect(done()).toEqual(['alarm', 'show']);
    at(41, 'cause cut A B');
    expect(done()).toHaveLength(5);
  });

  test('alarms come late, and can be acknowledged', () => {
    const { at, attempt } = openAttempt(striking({ at: 0, type: 'link-down', link: 'AB' }));
    const critical = () => attempt.board().alarms.filter(({ severity }) => severity === 'critical');
    attempt.advanceTo(21);
    expect(critical()).toEqual([]);
    at(40, 'ack');
    expect(critical().map(({ acknowledged }) => acknowledged)).toEqual([true, true]);
  });

  test('planned work that is postponed once it has begun takes 30 s to back out', () => {
    const maintenance = [{ id: 'W1', title: 'Splice', link: 'AB', start: 0, end: 90 }];
    const variants = [{ maintenance, cause: { kind: 'oscillation' } }];
    const { at } = openAttempt({ tools: ['postpone'], variants });
    at(30, 'postpone w1');
    expect(lossOf(at(59, 'ping A B direct'))).toBe(100);
    expect(lossOf(at(61, 'ping A B direct'))).toBe(0);
  });
});
