// The built-in scenarios show what their descriptions say.
import { describe, expect, it } from 'vitest';
import { BuiltIns } from '../../../db/built-ins.ts';
import { spreadOf } from '../../../src-main/analysis/compare/ranking.ts';
import { builtInFolder } from '../../../src-main/app/paths.ts';
import { resolveInputs } from '../../../src-main/analysis/run-inputs.ts';
import { expectedFor } from '../../support/cases.ts';
import { expectClose } from '../../support/close.ts';
import { simulate } from '../../support/simulate.ts';
import { loadsAt, optimalCost } from './support.ts';

const builtIns = new BuiltIns(builtInFolder);

function open(name: string, strategy?: string, settings = {}) {
  const inputs = resolveInputs(builtIns.read(name), { strategy, settings });
  return simulate(inputs.scenario, inputs.strategy, inputs.settings);
}

/** The median over seeds of the mean cost from 300 s on. */
function meanCost(name: string, strategy: string, parameters = {}, measureFrom = 300) {
  const costs = [1, 2, 3].map(
    (seed) => open(name, strategy, { parameters, seed, measureFrom }).run().totals.meanCost,
  );
  return spreadOf(costs).median;
}

it.each(['net8', 'net8-unbalanced', 'net8-degraded'])('%s has the optimum of its case', (name) => {
  const simulation = open(name, 'ospf');
  simulation.run();
  expectClose(optimalCost(simulation), expectedFor(name).optimum.cost, 1e-5);
});

describe('on Net8', () => {
  it('gradient projection stays near the optimum, and shortest path swings at 30 s', () => {
    const cost = meanCost('net8', 'gradient-projection');
    expect(cost).toBeGreaterThan(40);
    expect(cost).toBeLessThan(52);
    expect(meanCost('net8', 'vc-shortest-path', { updateInterval: 30 })).toBeGreaterThan(10 * cost);
  });

  it('unbalanced, shortest path keeps up only with a shorter interval', () => {
    const cost = meanCost('net8-unbalanced', 'gradient-projection');
    const shortest = (updateInterval: number) =>
      meanCost('net8-unbalanced', 'vc-shortest-path', { updateInterval });
    expect(shortest(10)).toBeGreaterThan(1.2 * cost);
    expect(shortest(2)).toBeLessThan(1.1 * cost);
  });

  it('degraded, circuits leave link 6-7 at once, and shortest path copes far worse', () => {
    const simulation = open('net8-degraded');
    const [before, after] = [319.9, 320.5].map((time) => loadsAt(simulation, time)['6-7']);
    expect(after).toBeLessThan(0.6 * before);
    const frames = Array.from({ length: 100 }, (_, second) => {
      simulation.advanceTo(321 + second);
      return simulation.currentFrame();
    });
    // Routing has not settled while it is still working off the overload that the move causes.
    const relievedAt = frames.find((frame) => frame.maxUtilization < 1.02)!.at;
    expect(relievedAt).toBeGreaterThan(335);
    expect(simulation.result().incidents[0].convergenceTime).toBeGreaterThan(relievedAt - 325);
    const cost = (strategy: string) => meanCost('net8-degraded', strategy, {}, 400);
    expect(cost('vc-shortest-path')).toBeGreaterThan(3 * cost('gradient-projection'));
  });
});

describe('with stale measurements (section 5.2)', () => {
  it('all the traffic changes sides at every report', () => {
    const simulation = open('stale-measurements');
    for (let minute = 1; minute <= 6; minute++) {
      const loads = loadsAt(simulation, 60 * minute - 1);
      expectClose(loads[minute % 2 === 1 ? 'a3' : 'a4'], 2e6, 0.01);
    }
  });

  it('fresh reports end the swing, at 1 Mb/s on each link', () => {
    const simulation = open('stale-measurements');
    simulation.advanceTo(100);
    simulation.act({ type: 'strategy-set', key: 'reportInterval', value: 0.5 });
    for (const time of [130, 160, 190]) expectClose(loadsAt(simulation, time).a3, 1e6, 1e-3);
  });
});
