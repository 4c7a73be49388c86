import { describe, expect, test } from 'vitest';
import { routingTableOf } from '../../../src-main/analysis/inspect/routing-table.ts';
import { RunRecorder } from '../../../src-main/analysis/recording.ts';
import type { Simulation } from '../../../src-main/engine/simulation.ts';
import { lab } from '../../formats/configs/support.ts';
import { commit } from '../../router/support.ts';
import { simulate } from '../../support/simulate.ts';
import { ispLab, SWAPPED } from './support.ts';

const { shut } = lab('isp').expected;
const shutdown = commit(shut.router, { interfaces: { [shut.interface]: { shutdown: true } } });
const scenario = ispLab({ events: [{ at: 60, ...shutdown }] });

/** Each router's BGP prefixes with their next hops, and the loads of the links to other networks. */
function exitsOf(simulation: Simulation) {
  const { network, traffic } = simulation;
  const routes = network.scenario.nodes.flatMap(({ id }, node) =>
    routingTableOf(simulation, node)
      .filter(({ selected, protocol }) => selected && protocol === 'bgp')
      .map(({ prefix, gateways }) => `${id} ${prefix} ${gateways}`),
  );
  const external = traffic.sample.loadBps.filter((_, dir) => network.domains.external[dir]);
  return { routes, megabits: Array.from(external, (bps) => Math.round(bps / 1e6)) };
}

/** At the start, just before the shutdown, and at the end. */
function stages(strategy: string) {
  const recorder = new RunRecorder();
  const simulation = simulate(scenario, strategy, {
    onFrame: (...given) => recorder.onFrame(...given),
  });
  return [0, 59, 120].map((at) => {
    simulation.advanceTo(at);
    const optimum = recorder.recording.optima.at(-1)!;
    return { exits: exitsOf(simulation), final: simulation.result().final, optimum };
  });
}

describe('the ISP lab', () => {
  const asConfigured = stages('configured');

  test.each([...SWAPPED.map(({ id }) => id), 'isis'])(
    'has the same exits and optimum under %s',
    (id) => {
      stages(id).forEach(({ exits, final, optimum }, stage) => {
        expect(exits.routes.length).toBeGreaterThan(50);
        expect(exits).toEqual(asConfigured[stage].exits);
        expect(final.maxUtilization).toBeLessThan(1);
        expect(final.delivered / final.offered).toBeCloseTo(1, 9);
        expect(optimum.cost / asConfigured[stage].optimum.cost).toBeCloseTo(1, 5);
        expect(final.cost).toBeGreaterThanOrEqual(optimum.lowerBound * (1 - 1e-12));
      });
    },
  );

  test.each([
    ['second-derivative', 0.01],
    ['optimal', 1e-5],
  ])('comes near the optimum under %s', (id, gap) => {
    const [, before, after] = stages(id);
    for (const { final, optimum } of [before, after])
      expect(final.cost / optimum.cost - 1).toBeLessThan(gap);
    expect(asConfigured[2].final.cost / after.optimum.cost).toBeGreaterThan(1.02);
  });

  test.each(SWAPPED)('delivers packets under $id', ({ id }) => {
    const { totals } = simulate(scenario, id, {
      traffic: 'packet',
      scale: 2000,
      duration: 80,
    }).run();
    expect(totals.deliveredBits / totals.offeredBits).toBeGreaterThan(0.99);
  });
});
