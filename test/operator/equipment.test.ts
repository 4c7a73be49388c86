import { describe, expect, test } from 'vitest';
import { bestOutcome } from '../../src-main/analysis/what-if/delivery.ts';
import { changeMetrics } from '../../src-main/model/link-values.ts';
import { parseScenario } from '../../src-main/model/validate.ts';
import { inverseOf } from '../../src-main/operator/actions/catalogue.ts';
import { allRepairs } from '../../src-main/operator/actions/repairs.ts';
import { commit } from '../router/support.ts';
import { operate, SQUARE } from './square.ts';

/** A reaches C by way of B, at a cost of 3 + 3, or by way of D, at 4 + 4. */
const BUNDLED = {
  links: [
    { id: 'AB', from: 'A', to: 'B', capacity: '40G', bundle: { members: 4, minimum: 2 } },
    { id: 'BC', from: 'B', to: 'C', capacity: '40G' },
    { id: 'CD', from: 'C', to: 'D', capacity: '25G' },
    { id: 'DA', from: 'D', to: 'A', capacity: '25G' },
  ].map((link) => ({ ...link, autoMetric: true })),
  demands: [{ from: 'A', to: 'C', rate: '12G' }],
};

describe('a bundle with an automatic metric', () => {
  test('costs more with each member lost, until it goes down', () => {
    const { simulation, type, run } = operate('ospf', BUNDLED);
    const { state, traffic } = simulation;
    const seen = () => [
      state.metric[0],
      state.capacityBps[0],
      traffic.sample.loadBps[0],
      state.linkUp(0),
    ];
    expect(seen()).toEqual([3, 40e9, 12e9, true]);
    type('cut member A B 1', 10);
    expect(seen()).toEqual([3, 30e9, 12e9, true]);
    type('cut member A B 3', 10);
    expect(seen()).toEqual([5, 20e9, 6e9, true]);
    expect(type('show interfaces A')).toContain('up, 2 of 4 members');
    expect(type('show log B')).toContain('Member 3 of the bundle to A is down.');
    expect(bestOutcome(state).optimum.maxUtilization).toBeGreaterThanOrEqual(12 / 45);
    type('cut member A B 4', 10);
    expect(seen()).toEqual([10, 10e9, 0, false]);
    for (const { actions } of allRepairs(state)) for (const each of actions) simulation.act(each);
    run.advanceTo(run.now + 60);
    expect(seen()).toEqual([3, 40e9, 12e9, true]);
  });

  test('keeps a metric that is set by hand, until that is undone or repaired', () => {
    const { simulation, type } = operate('ospf', BUNDLED);
    const { state, network } = simulation;
    type('metric A B 7');
    for (const member of [1, 2]) type(`cut member A B ${member}`);
    expect([...state.metric.slice(0, 2)]).toEqual([7, 5]);
    type('undo');
    expect([...state.metric.slice(0, 2)]).toEqual([5, 5]);

    const set = simulation.act({ type: 'link-metric', link: 'AB', metric: 5 });
    expect(allRepairs(state).map(({ condition }) => condition)).toEqual([
      '2 of 4 members',
      'Metric',
    ]);
    for (const action of inverseOf(network.scenario, set)) simulation.act(action);
    type('restore member A B 1');
    expect([...state.metric.slice(0, 2)]).toEqual([3, 3]);
  });

  test("follows its router's reference, and a bandwidth that is given", () => {
    const { simulation } = operate('ospf', BUNDLED);
    simulation.act(commit('A', { referenceBandwidth: '1T' }));
    simulation.act(commit('B', { interfaces: { eth0: { bandwidth: '1M' } } }));
    expect(simulation.control.ports.map(({ metric }) => metric)).toEqual([
      25, 65_535, 3, 3, 4, 4, 4, 40,
    ]);
  });

  test('is fixed at the end that tuning changes', () => {
    const scenario = parseScenario({ ...SQUARE, ...BUNDLED });
    const { links } = changeMetrics(scenario, [{ link: 'AB', from: 'B', metric: 9 }]);
    expect(links[0]).toMatchObject({ autoMetric: true, reverse: { autoMetric: false, metric: 9 } });
  });

  test.each([
    ['restore member A B 2', 'Nothing changed: A–B has not lost that member.'],
    ['cut member A B 5', '"AB" has no member above 4.'],
    ['cut member B C 1', '"BC" is not a bundle.'],
    ['ping A C port 70000', 'The source port must be from 1 to 65535, not 70000.'],
  ])('refuses %s', (line, reason) => {
    const { type } = operate('ospf', BUNDLED);
    type('cut member A B 1');
    expect(() => type(line)).toThrow(reason);
  });
});

describe('probes', () => {
  const links = SQUARE.links.slice(0, 4).map((link) => ({ ...link, metric: 1 }));
  const ports = Array.from({ length: 16 }, (_, index) => 1000 + index);

  test('take the path that their source port hashes to', () => {
    const { type } = operate('ospf', { links, hashing: true });
    const firstHop = (line: string) => /^\s*1\s+(.*?)\s+0%/m.exec(type(line))![1];
    const hops = ports.map((port) => firstHop(`traceroute A C port ${port}`));
    expect(new Set(hops)).toEqual(new Set(['B', 'D']));
    expect(ports.map((port) => firstHop(`traceroute A C port ${port}`))).toEqual(hops);
    expect(firstHop('traceroute A C')).toMatch(/^B \(\d+%\), D \(\d+%\)$/);
  });

  test('are lost only on the member that is full, and not there with priority', () => {
    const { type } = operate('ospf', {
      hashing: true,
      links: [{ ...links[0], bundle: { members: 2 } }],
      demands: [
        { from: 'A', to: 'B', rate: '9G', flows: { large: [1] } },
        { from: 'B', to: 'A', rate: '1M', priority: 'high' },
      ],
    });
    const clean = (rest: string) => (port: number) =>
      type(`ping A B port ${port} ${rest}`).includes('100 of 100');
    expect(new Set(ports.map(clean('')))).toEqual(new Set([true, false]));
    expect(ports.every(clean('priority 1'))).toBe(true);
  });

  test('say when a port makes no difference', () => {
    expect(operate().type('ping A C port 7')).toContain('Hashing is off');
  });
});
