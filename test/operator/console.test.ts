import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { InputError } from '../../src-main/model/errors.ts';
import {
  completeRunCommand,
  runGrammar,
} from '../../src-main/operator/actions/grammar/run-commands.ts';
import { RunConsole } from '../../src-main/operator/console/run-console.ts';
import { strategyInfos } from '../../src-main/protocols/strategies.ts';
import { operate } from './square.ts';

const rows = (text: string) =>
  text
    .split('\n')
    .slice(1)
    .map((line) => line.split(/ {2,}/));
const hops = (text: string) =>
  [...text.matchAll(/^\d+ +(\S+)/gm)].map((match) => match[1]).join('');

describe('show', () => {
  test('a route has its prefix, its protocol and its interface', () => {
    const { type } = operate();
    expect(rows(type('show route A C'))).toEqual([
      ['C', 'B', 'eth0', '10.255.0.3/32', 'ospf', '2'],
    ]);
    type('route A 192.0.2.0/25 via D via eth0 preference 200');
    expect(rows(type('show route A 192.0.2.9')).map((row) => row.slice(1, 5))).toEqual([
      ['D', 'eth1', '192.0.2.0/25', 'static'],
      ['B', 'eth0', '192.0.2.0/25', 'static, not in use'],
    ]);
    expect(rows(type('show route A 192.0.2.200'))[0].slice(3, 5)).toEqual(['192.0.2.0/24', 'ospf']);
    expect(type('show route A 198.51.100.1')).toBe('It has no such route.');
    type('fail D', 5);
    expect(rows(type('show route A D'))[0].slice(0, 2)).toEqual(['D', 'no route']);
  });

  test('interfaces have their names and addresses', () => {
    const named = rows(operate().type('show interfaces C')).map((row) => row.slice(-2).join(' '));
    expect(named).toEqual(
      expect.arrayContaining(['eth0 10.0.0.3/31', 'lan 192.0.2.1/24', 'lo 10.255.0.3/32']),
    );
  });

  test.each(strategyInfos().map(({ id }) => id))('every view and probe works under %s', (id) => {
    const { type } = operate(id);
    for (const view of ['interfaces', 'route', 'neighbors', 'log', 'traffic'])
      expect(type(`show ${view} A`)).not.toMatch(/NaN|undefined/);
    expect(type('show route A 192.0.2.1')).toContain(id === 'configured' ? 'ospf' : id);
    expect(type('ping A 192.0.2.1')).toContain('100 of 100');
  });
});

describe('a change on one router', () => {
  test('a drain at one end moves the traffic of that direction alone', () => {
    const { type } = operate();
    type('interface A B drain', 5);
    expect([hops(type('traceroute A C')), hops(type('traceroute C A'))]).toEqual(['DC', 'BA']);
  });

  test('a shutdown at one end raises an alarm at the other', () => {
    const { type } = operate();
    type('interface A eth0 shut', 20);
    expect(rows(type('show interfaces A'))[0][1]).toBe('shut');
    expect(rows(type('show interfaces B'))[0][1]).toBe('DOWN');
    expect(rows(type('show alarms')).map((row) => row.at(-1))).toEqual([
      'B: interface to A is down',
    ]);
  });

  test('a hello interval that differs at the two ends brings the adjacency down', () => {
    const { type } = operate();
    type('set helloInterval 5 on A B', 50);
    expect(type('show settings')).toMatch(/helloInterval +5 +A eth0/);
    expect(hops(type('traceroute A C'))).toBe('DC');
    type('unset helloInterval on A eth0', 30);
    expect(hops(type('traceroute A C'))).toBe('BC');
  });

  test('a static route takes only the traffic for its prefix', () => {
    const { type, simulation } = operate();
    type('route A 192.0.2.0/25 via D', 1);
    expect(simulation.result().final.links).toMatchObject({ AB: [1e9, 4e9], DA: [0, 2e9] });
    const ways = ['C', '192.0.2.9', '10.0.0.1'].map((to) => hops(type(`traceroute A ${to}`)));
    expect(ways).toEqual(['BC', 'DC', 'B']);
    type('limit A any 1M');
    type('route D 192.0.2.0/24 via A');
    expect(type('ping A 192.0.2.1')).toContain('time to live exceeded');
    type('no route A 192.0.2.0/25');
    expect(type('ping A 192.0.2.1')).toContain('100 of 100');
  });
});

describe('the change log', () => {
  test('a rollback of several values is one commit', () => {
    const { type, simulation } = operate();
    const { config } = simulation.state;
    const configs = () => [0, 1, 2, 3].map((node) => config.of(node));
    const built = configs();
    const lines = [
      'metric A B 7 both',
      'shut C D',
      'limit A any 1G',
      'route B C discard',
      'set helloInterval 1',
      'set deadInterval 4',
    ];
    for (const line of lines) type(line, 1);
    type('rollback 6');
    expect(config.history).toHaveLength(7);
    expect(configs()).toEqual(built);
    expect(simulation.parameters).toMatchObject({ helloInterval: 10, deadInterval: 40 });
  });

  test('lists what was done by click, and leaves alone what the scenario committed', () => {
    const events = [{ at: 2, type: 'link-metric', link: 'AB', from: 'A', metric: 3 }];
    const { type, run, simulation } = operate('ospf', { events });
    run.act([{ type: 'link-metric', link: 'AB', metric: 8 }]);
    run.advanceTo(5);
    expect(type('undo')).toMatch(/^Change 1 is undone/);
    expect([...simulation.state.metric.slice(0, 2)]).toEqual([3, 1]);
    expect(() => type('undo')).toThrow('nothing to undo');
  });

  test('a past moment shows what it had then, and takes no change', () => {
    const { type, run } = operate();
    type('cut A B', 20);
    type('drain C D', 10);
    type('undo', 10);
    const at = (time: number, line: string) => {
      const { simulation, observer } = run.at(time);
      return new RunConsole('past').enter(simulation, observer.monitor, line).lines.join('\n');
    };
    expect(at(35, 'show changes')).toContain('(undone at 00:30)');
    expect(at(25, 'show changes')).toContain('(in force)');
    expect(at(25, 'show alarms')).toContain('A: interface to B is down');
    expect(at(0.5, 'show alarms')).toBe('There are no alarms.');
    expect(() => at(25, 'undo')).toThrow('Branch from here');
  });
});

test.each([
  ['restart B', 'B is not down'],
  ['standby A B', 'not a standby link'],
  ['unroute A C', 'Nothing changed'],
  ['route A 192.0.2.1/24 discard', 'Did you mean "192.0.2.0/24"?'],
  ['route A C via 203.0.113.1', /^No router has the address/],
  ['set spfDelay 1 on A B', 'cannot differ by interface'],
  ['loss A B 5', 'as in 5%'],
  ['ping A 1.2.3.400', 'not an IPv4 address'],
])('"%s" is refused: %s', (line, message) => {
  const { type, simulation } = operate();
  expect(() => type(line)).toThrow(message);
  expect(simulation.actions).toEqual([]);
});

test('any line is either carried out or explained', () => {
  const { type, simulation } = operate();
  const verb = fc.constantFrom(...Object.keys(runGrammar(simulation).commands), 'no', 'help');
  const words =
    'A B C A B eth0 lan lo any on via discard preference group duct shut drain 0 2 1e999 5% 2G route ecmp helloInterval 192.0.2.0/24 0.0.0.0/0 10.0.0.1 ::1 __proto__';
  const rest = fc.array(fc.constantFrom(...words.split(' ')), { maxLength: 5 });
  const check = (first: string, others: string[]) => {
    const line = [first, ...others].join(' ');
    try {
      expect(type(line)).not.toMatch(/NaN|undefined/);
    } catch (error) {
      expect(error).toBeInstanceOf(InputError);
    }
    completeRunCommand(line, simulation);
  };
  fc.assert(fc.property(verb, rest, check), { seed: 2, numRuns: 2000 });
});
