import { describe, expect, it } from 'vitest';
import { BuiltIns } from '../../../db/built-ins.ts';
import { builtInFolder } from '../../../src-main/app/paths.ts';
import { totalLost } from '../../../src-main/model/loss.ts';
import { estimatePacketWork } from '../../../src-main/workload/packet-work.ts';
import { STRATEGIES } from '../../../src-main/protocols/strategies.ts';
import { planStorm, stormNetwork } from '../../protocols/conformance/storm.ts';
import { expectedFor, loadCase, sketch } from '../../support/cases.ts';
import { expectClose } from '../../support/close.ts';
import { simulate } from '../../support/simulate.ts';

type Loads = Record<string, [number, number]>;

function expectSameLoads(actual: Loads, expected: Loads, absoluteBps = 0) {
  expect(Object.keys(actual)).toEqual(Object.keys(expected));
  for (const [link, both] of Object.entries(expected)) {
    both.forEach((bps, way) => expectClose(actual[link][way], bps, 0.03, absoluteBps));
  }
}

describe('packet and fluid loads agree within 3%', () => {
  it('on Abilene scaled down, whose delay is that of full size too', () => {
    const abilene = new BuiltIns(builtInFolder).read('abilene');
    const fluid = simulate(abilene, 'ospf').run();
    const packet = simulate(abilene, 'ospf', { traffic: 'packet', scale: 2000 }).run();
    expectSameLoads(packet.final.links, fluid.final.links);
    expectClose(packet.totals.meanDelay, fluid.totals.meanDelay, 0.005);
    expect(packet.packets?.note).toContain('Scaled down 2,000 times');
  });

  it.each([0, 2])("with balanced's count of %s sideways hops carried in the packet", (k) => {
    const scenario = loadCase('fork');
    const scale = Math.ceil((scenario.demands[0].rate * 900) / scenario.packetSize / 3e5);
    const options = { traffic: 'packet', scale, parameters: { k } } as const;
    const { final } = simulate(scenario, 'balanced', options).run();
    expectSameLoads(final.links, expectedFor('fork')[`balanced${k}`].loads);
  });

  it('under circuits, which swell and shrink the packet rate alike', () => {
    const demands = [{ from: 'A', to: 'C', rate: 2e6, circuits: { count: 4, holdingTime: 50 } }];
    const scenario = sketch(['A-B', 'B-C'], [], { demands, duration: 200 });
    const [fluid, packet] = (['fluid', 'packet'] as const).map(
      (traffic) => simulate(scenario, 'vc-shortest-path', { traffic }).run().totals.deliveredBits,
    );
    expectClose(packet, fluid, 0.03);
    expect(Math.abs(fluid / (200 * 2e6) - 1)).toBeGreaterThan(0.06);
  });
});

it.each(STRATEGIES.map(({ id }) => id))('%s carries packets round a cut', (id) => {
  const links = ['A-B', 'B-D', 'A-C', 'C-E', 'E-D'].map((link) => ({ id: link, capacity: 8e6 }));
  const events = [{ at: 20, type: 'link-down', link: 'B-D' }];
  const scenario = sketch(links, [['A', 'D', 3e6]], { duration: 100, events });
  const { totals, final } = simulate(scenario, id, { traffic: 'packet' }).run();
  expect(totals.lostBits.deadLink).toBeGreaterThan(0);
  expect(totalLost(totals.lostBits)).toBeLessThan(0.02 * totals.offeredBits);
  expectClose(final.links['E-D'][0], 3e6, 0.1);
  expect(totals.delayPercentiles!.p99).toBeGreaterThan(totals.delayPercentiles!.p50);
});

it('shows a swing of the routing in the mean cost, as fluid traffic does', () => {
  const scenario = sketch(
    ['A-B', 'A-B#2'].map((id) => ({ id, capacity: 8e4 })),
    [['A', 'B', 7.2e4]],
  );
  const parameters = { circuits: 'fluid', holdingTime: 1, updateInterval: 20 };
  const { totals } = simulate(scenario, 'vc-shortest-path', {
    traffic: 'packet',
    parameters,
  }).run();
  // Nearly all the time one link is at 90%. The mean loads, of 45%, would cost 1.6.
  expectClose(totals.meanCost, 9, 0.2);
});

it.each(STRATEGIES.map(({ id }, index) => [id, index + 1] as const))(
  '%s accounts for every packet through storm %s',
  (id, seed) => {
    const network = stormNetwork(seed);
    const blows = planStorm(seed, network).flatMap((blow) =>
      'action' in blow ? { ...blow.action, at: blow.at } : [],
    );
    const silence = { at: 40, type: 'demand-scale', factor: 0 } as const;
    const scenario = { ...network, duration: 200, events: [...blows, silence] };
    const scale = Math.ceil(estimatePacketWork(scenario).hops / 3e4);
    const { totals } = simulate(scenario, id, { traffic: 'packet', scale }).run();
    expect(totals.deliveredBits).toBeGreaterThan(0);
    expectClose(totals.deliveredBits + totalLost(totals.lostBits), totals.offeredBits, 1e-9);
  },
);
