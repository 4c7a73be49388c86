// Settings that differ between routers, under the strategies other than OSPF.
import { describe, expect, test } from 'vitest';
import { UNREACHABLE } from '../../src-main/protocols/distance-vector/distance.ts';
import type { Update } from '../../src-main/protocols/distance-vector/messages.ts';
import type { Report } from '../../src-main/protocols/virtual-circuits/messages.ts';
import { expectedFor, loadCase, sketch } from '../support/cases.ts';
import { expectClose } from '../support/close.ts';
import { simulate } from '../support/simulate.ts';
import { commit, configured, onInterface, onRouter } from './configure.ts';
import { ALLOWED_EXCESS } from './minimum-delay/family.ts';
import { ringOf, watch } from './watch.ts';

describe.each(['distance-vector', 'balanced'])('%s', (id) => {
  const chain = sketch(['A-B', 'B-C'], [], { duration: 60 });

  test('sends updates at each router’s own period', () => {
    const scenario = configured(chain, { A: onRouter(id, { updatePeriod: 2 }) });
    const { simulation, sent } = watch(scenario, id);
    simulation.run();
    expect([...'AC'].map((name) => sent.filter(({ from }) => from === name).length)).toEqual([
      30, 2,
    ]);
  });

  test('poisons routes only on the interface that is set to', () => {
    const scenario = configured(chain, { B: onInterface(0, id, { splitHorizon: 'poison' }) });
    const { simulation, sent } = watch<unknown, Update>(scenario, id);
    simulation.run();
    const toldTo = (name: string) => [...sent.findLast(({ to }) => to === name)!.message.distances];
    expect(toldTo('A')).toEqual([UNREACHABLE, 0, 1]);
    expect(toldTo('C')).toEqual([1, 0, 1]);
  });

  test('has every route by time 0 when one router passes news on only every ten minutes', () => {
    const slow = onRouter(id, { updatePeriod: 600, triggeredUpdates: false });
    const { nextHops, router } = watch<any>(configured(chain, { B: slow }), id);
    expect([nextHops('A', 'C'), nextHops('C', 'A'), router('A').metricTo(2)]).toEqual([
      'B',
      'B',
      2,
    ]);
  });
});

test.each([
  ['AB', 'C'],
  ['A', 'BC'],
  ['B', 'BC'],
])(
  'balanced, with %s aware of congestion, has A use %s while B is congested',
  (aware, expected) => {
    const demands: any = [
      ['A', 'T', 2e8],
      ['B', 'T', 8e8],
    ];
    const scenario = sketch(ringOf('ABTC'), demands, { duration: 30 });
    const { simulation, nextHops } = watch(scenario, 'balanced');
    for (const name of aware)
      simulation.act(commit(name, onRouter('balanced', { congestionAware: true })));
    simulation.run();
    expect(nextHops('A', 'T')).toBe(expected);
  },
);

describe.each(Object.entries(ALLOWED_EXCESS))('%s', (id, excess) => {
  test('reaches the optimum, with no loop, when routers take steps of different sizes', () => {
    const net8 = loadCase('net8');
    const configs = net8.nodes.map((node, at) => [
      node.id,
      onRouter(id, { step: [0.4, 0.7, 1][at % 3] }),
    ]);
    const { final, totals } = simulate(configured(net8, Object.fromEntries(configs)), id).run();
    expectClose(final.cost, expectedFor('net8').optimum.cost, excess);
    expect(totals.loopSeconds).toBe(0);
  });

  test('leaves the split of a router whose own delay constraint holds, and levels the other', () => {
    // With all on one link, its marginal delay is 1 / 0.8² = 1.56 times that of the idle one.
    const demands: any = [
      ['A', 'B', 2e8],
      ['B', 'A', 2e8],
    ];
    const pair = sketch(['A-B', 'A-B#2'], demands, { duration: 100 });
    const scenario = configured(pair, { A: onRouter(id, { tolerance: 0.6 }) });
    const [fromA, fromB] = simulate(scenario, id).run().final.links['A-B'];
    expect(Math.abs(fromA - 1e8)).toBe(1e8);
    expectClose(fromB, 1e8, 0.01);
  });

  test('gives the marginal delay of an idle link as its metric: the time to send a packet', () => {
    const { router } = watch<any>(sketch(['A-B', 'B-C']), id);
    expect(router('A').metricTo(2)).toBe(2 * 8);
  });
});

describe.each(['vc-shortest-path', 'gradient-projection'])('%s', (id) => {
  const parameters = { circuits: 'fluid' };

  test('reports at each router’s own interval', () => {
    const pair = sketch(['A-B'], [['A', 'B', 1e8]], { duration: 99 });
    const scenario = configured(pair, { A: onRouter(id, { updateInterval: 2 }) });
    const { simulation, sent } = watch<unknown, Report>(scenario, id, { parameters });
    simulation.run();
    const made = (node: number) => sent.filter(({ message }) => message.router === node).length;
    expect([made(0), made(1)]).toEqual([50, 10]);
  });

  test.each([
    [0, false],
    [1, true],
  ])('with a high threshold on port %i, reports a rise on port 0: %s', (port, reports) => {
    const events = [{ at: 30, type: 'demand-scale', factor: 3 }];
    const fork = sketch(['A-B', 'A-C'], [['A', 'B', 1e8]], { duration: 50, events });
    const config = {
      ...onRouter(id, { updates: 'async', reportInterval: 3600 }),
      ...onInterface(port, id, { threshold: 0.5 }),
    };
    const { simulation, sent } = watch<unknown, Report>(configured(fork, { A: config }), id, {
      parameters,
    });
    simulation.run();
    expect(sent.some(({ message }) => message.reason === 'threshold')).toBe(reports);
  });
});

test('one origin can round its lengths while another does not', () => {
  // At 15% a link's length is 1 / 0.85² = 1.38, which rounds to that of an idle one.
  const demands: any = [
    ['A', 'B', 1.5e8],
    ['B', 'A', 1.5e8],
  ];
  const pair = sketch(['A-B', 'A-B#2'], demands, { duration: 100 });
  const scenario = configured(pair, { A: onRouter('vc-shortest-path', { integerLengths: true }) });
  const parameters = { circuits: 'fluid', updateInterval: 1, measurementPeriod: 0 };
  const [fromA, fromB] = simulate(scenario, 'vc-shortest-path', { parameters }).run().final.links[
    'A-B'
  ];
  expectClose(fromA, 1.5e8, 1e-9);
  expectClose(fromB, 0.75e8, 0.02);
});
