import { describe, expect, test } from 'vitest';
import { trafficTable } from '../../src-main/formats/export/tables.ts';
import { previewTraffic } from '../../src-main/formats/import-traffic.ts';
import { Network } from '../../src-main/graph/network.ts';
import { parseScenario } from '../../src-main/model/validate.ts';
import { STRATEGIES } from '../../src-main/protocols/strategies.ts';
import { describeEvent } from '../../src-main/wording/describe-event.ts';
import { addTraffic } from '../../src-renderer/import/traffic.ts';
import { simulate } from '../support/simulate.ts';

const link = (id: string) => ({ id, from: id.slice(0, 2), to: id.slice(3), capacity: '100M' });

/** Two sites of two routers, as a ladder. Each pair of routers has one shortest path. */
const ladder = (rest = {}) =>
  parseScenario({
    version: 2,
    name: 'Ladder',
    duration: 90,
    nodes: ['w1', 'w2', 'e1', 'e2'].map((id) => ({ id, site: id < 'w' ? 'East' : 'West' })),
    links: [link('w1-e1'), link('w2-e2'), link('w1-w2'), { ...link('e1-e2'), metric: 1.5 }],
    demands: [{ id: 'across', from: 'West', to: 'East', rate: '8M' }],
    ...rest,
  });

const forward = (simulation: ReturnType<typeof simulate>) =>
  Object.fromEntries(
    Object.entries(simulation.run().final.links).map(([id, [bps]]) => [id, Math.round(bps / 1e6)]),
  );

test('each pair of routers carries an even share', () => {
  expect(forward(simulate(ladder(), 'ospf'))).toEqual({
    'w1-e1': 4,
    'w2-e2': 4,
    'w1-w2': 2,
    'e1-e2': 0,
  });
});

test.each(STRATEGIES.map(({ id }) => id))('under %s the routers that are up take it all', (id) => {
  const scenario = ladder({ events: [{ at: 5, type: 'node-down', node: 'w1' }] });
  const parameters = /vc-|projection/.test(id) ? { circuits: 'fluid' } : {};
  const { offered, delivered } = simulate(scenario, id, { parameters }).run().final;
  expect(offered / 8e6).toBeCloseTo(1, 6);
  expect(delivered / 8e6).toBeCloseTo(1, 6);
});

test('a router that returns takes its share back, in packets too', () => {
  const events = [
    { at: 5, type: 'node-down', node: 'e2' },
    { at: 20, type: 'node-up', node: 'e2' },
  ];
  const loads = forward(simulate(ladder({ events }), 'ospf', { traffic: 'packet' }));
  expect(loads).toMatchObject({ 'w1-e1': 4, 'w2-e2': 4 });
});

test('the traffic of a site with no router up is lost', () => {
  const events = ['e1', 'e2'].map((node) => ({ at: 5, type: 'node-down', node }));
  expect(simulate(ladder({ events }), 'ospf').run().final.lost.noRoute).toBeCloseTo(8e6);
});

test.each([
  [{ type: 'demand-scale', demand: 'across', factor: 2 }, 16e6, 'Traffic West → East goes to 2×'],
  [{ type: 'demand-scale', from: 'West', factor: 2 }, 16e6, 'Traffic from West goes to 2×'],
  [{ type: 'demand-scale', to: 'e1', factor: 2 }, 12e6, 'Traffic to e1 goes to 2×'],
  [{ type: 'demand-limit', demand: 'across', rate: 2e6 }, 2e6, 'Traffic West → East is limited'],
])('%j acts on all its parts', (event, deliveredBps, sentence) => {
  const scenario = ladder({ events: [{ at: 5, ...event }] });
  expect(simulate(scenario, 'ospf').run().final.delivered).toBeCloseTo(deliveredBps);
  expect(describeEvent(new Network(scenario), scenario.events[0])).toContain(sentence);
});

test("a router's traffic for its own site goes to the others there", () => {
  const { demands } = new Network(ladder({ demands: [{ from: 'w1', to: 'West', rate: 6 }] }));
  expect(demands).toMatchObject([{ from: 'w1', to: 'w2', rate: 6 }]);
});

describe('a table of traffic', () => {
  const read = (text: string) => {
    const scenario = ladder();
    const files = [{ name: 'traffic.csv', bytes: Buffer.from(text) }];
    return previewTraffic({ files, routers: scenario.nodes, scenario });
  };

  test('is read back with its sites', () => {
    const demands = [
      { from: 'West', to: 'East', rate: 8e6 },
      { from: 'e1', to: 'West', rate: 1e6 },
      { from: 'West', to: '10.255.0.3', rate: 2e6 },
    ];
    expect(read(trafficTable(ladder({ demands }))).demands).toEqual(demands);
  });

  test('is added to the scenario', () => {
    const { demands } = read('from,to,rate\nEast,West,3M\n');
    expect(addTraffic(ladder(), { demands: demands! }, false).demands).toMatchObject([
      { from: 'West', to: 'East', rate: 8e6 },
      { from: 'East', to: 'West', rate: 3e6 },
    ]);
  });

  test('may be a matrix of sites', () => {
    expect(read(',West,East\nWest,,3M\nEast,,\n')).toMatchObject({
      demands: [{ from: 'West', to: 'East', rate: 3e6 }],
      matrix: { senders: ['West', 'East'], receivers: ['West', 'East'] },
    });
  });
});

test.each([
  [{ demands: [{ from: 'Wset', to: 'East', rate: 1 }] }, 'Did you mean "West"?'],
  [{ demands: [{ from: 'West', to: 'West', rate: 1 }] }, 'both ends are the site "West"'],
  [{ nodes: [{ id: 'a', site: 'b' }, { id: 'b' }], links: [], demands: [] }, 'nodes[0].site'],
  [{ links: [{ ...link('w1-e1'), to: 'East' }] }, 'unknown router "East"'],
  [{ version: 1 }, 'needs "version": 2'],
])('%j is refused', (rest, message) => {
  expect(() => ladder(rest)).toThrow(message);
});
