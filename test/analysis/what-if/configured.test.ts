import { describe, expect, test } from 'vitest';
import { comparisonOf, optimalCostOf } from '../../../src-main/analysis/compare/comparison.ts';
import { inputsForEach } from '../../../src-main/analysis/compare/plan.ts';
import { trialOf } from '../../../src-main/analysis/compare/trial.ts';
import { resolveInputs } from '../../../src-main/analysis/run-inputs.ts';
import { recordRun } from '../../../src-main/analysis/simulate.ts';
import { failureRun } from '../../../src-main/analysis/what-if/failure-run.ts';
import type { FailureSet } from '../../../src-main/analysis/what-if/failures.ts';
import {
  diagnoseTask,
  optimumTask,
  sweepTask,
  tuneTask,
} from '../../../src-main/app/jobs/what-if-tasks.ts';
import { generateDrill } from '../../../src-main/drills/generate/generate.ts';
import { changeMetrics } from '../../../src-main/model/link-values.ts';
import type { Scenario } from '../../../src-main/model/scenario.ts';
import { parseScenario } from '../../../src-main/model/validate.ts';
import { findStrategy } from '../../../src-main/protocols/strategies.ts';
import { NEVER_SETTLED } from '../../../src-main/wording/assumptions.ts';
import { bgpScenario, medDispute, P } from '../../protocols/bgp/support.ts';
import { ispLab, wan } from '../../protocols/swap/support.ts';
import { configured } from '../../router/support.ts';
import { sketch } from '../../support/cases.ts';
import { simulate } from '../../support/simulate.ts';

const OUTBOUND = [['branch', '203.0.113.9', 8e8]];
const quietly = () => {};
const sweepOf = (scenario: Scenario, failures: FailureSet[] = ['links', 'nodes']) =>
  sweepTask({ scenario, at: 0, failures }, quietly);
const record = (scenario: Scenario, strategy?: string) =>
  recordRun(resolveInputs(scenario, { strategy }), quietly);

/** F/(C−F): 400 Mb/s on each of four 1 Gb/s links, and all 800 on the 10 Gb/s one to the provider. */
const COST_BY_WEST = 4 * (4 / 6) + 8 / 92;
const COST_BY_EAST = 8 / 2 + 8 / 92;

describe('the optimum for the same exits', () => {
  test('leaves the other exit idle, and never goes through the provider', () => {
    const { cost, lowerBound, links, unroutable } = optimumTask({ scenario: wan(OUTBOUND), at: 0 });
    expect(cost).toBeCloseTo(COST_BY_WEST, 4);
    expect(lowerBound).toBeLessThanOrEqual(COST_BY_WEST);
    expect([links['east-isp'], unroutable]).toEqual([[0, 0], 0]);
    const inside = optimumTask({ scenario: wan([['branch', 'west', 8e8]]), at: 0 });
    expect(inside.links['west-isp']).toEqual([0, 0]);
  });

  test('follows the exit, and does not count what convergence loses', () => {
    const scenario = wan(OUTBOUND, { events: [{ at: 20, type: 'link-down', link: 'west-isp' }] });
    expect(optimumTask({ scenario, at: 20 }).cost).toBeCloseTo(COST_BY_EAST, 4);
    for (const strategy of ['configured', 'second-derivative', 'gradient-projection']) {
      const { optima } = record(scenario, strategy);
      expect(optima.map(({ cost }) => cost)).toEqual([
        expect.closeTo(COST_BY_WEST, 4),
        expect.closeTo(COST_BY_EAST, 4),
      ]);
      expect(optima.map(({ unroutable }) => unroutable)).toEqual([0, 0]);
    }
  });

  test('waits out the dead interval of a cut with no loss of signal', () => {
    const plain = wan(OUTBOUND, { events: [{ at: 5, type: 'link-down', link: 'a-west' }] });
    const links = plain.links.map((link) => ({ ...link, signal: false }));
    const { optima } = record(parseScenario({ ...plain, links }));
    expect(optima.map(({ unroutable }) => unroutable)).toEqual([0, 0]);
    expect(optima[1].at).toBeGreaterThan(30);
  });

  test('counts traffic that has a path but no route as unroutable', () => {
    const plain = { ospf: { area: 0 } };
    const scenario = wan(OUTBOUND, {}, { west: plain, east: plain });
    expect(optimumTask({ scenario, at: 0 })).toMatchObject({ cost: 0, unroutable: 8e8 });
    const { fault, verdict } = diagnoseTask({ scenario, at: 0, actions: [] });
    expect(fault).toBe('connectivity');
    expect(verdict[0]).toContain('800 Mb/s has no route');
  });

  test('does not fit if the exit itself is too small', () => {
    const events = [{ at: 0, type: 'link-capacity', link: 'west-isp', capacity: 5e8 }];
    const { fault, verdict, optimum } = diagnoseTask({
      scenario: wan(OUTBOUND, { events }),
      at: 0,
      actions: [],
    });
    expect(fault).toBe('capacity');
    expect(verdict[0]).toContain('no routing to the same exits fits');
    expect(optimum.delivered).toBeCloseTo(5e8, -1);
  });
});

describe('Compare', () => {
  const defaults = (scenario: Scenario) =>
    inputsForEach(scenario, undefined, {}).map(({ strategy }) => strategy);

  test('runs every strategy, and leads a configured network with its own', () => {
    expect(defaults(sketch(['A-B']))[0]).toBe('ospf');
    expect(defaults(wan([]))[0]).toBe('configured');
    expect(defaults(wan([])).toSorted()).toEqual(defaults(sketch(['A-B'])).toSorted());
  });

  test('says when a swap has changed the exits', () => {
    // The mismatch keeps OSPF off both ways west. A swap takes no notice of it.
    const apart = { ospf: { area: 0 }, protocols: { ospf: { helloInterval: 3 } } };
    const scenario = wan(OUTBOUND, {}, { a: apart, b: apart });
    const contenders = ['configured', 'second-derivative'].map((strategy, index) => {
      const recording = record(scenario, strategy);
      const { settings } = resolveInputs(scenario, { strategy });
      return {
        index,
        strategy,
        label: strategy,
        settings,
        actions: [],
        recording,
        trials: [trialOf(recording)],
      };
    });
    const comparison = comparisonOf(scenario, contenders);
    expect(comparison.notes[1]).toContain(
      'Under second-derivative, some traffic ends with other exits',
    );
    expect(optimalCostOf(comparison)).toBeCloseTo(COST_BY_WEST, 4);
  });
});

describe('What if', () => {
  test.each([
    ['an enterprise', () => wan([...OUTBOUND, ['isp', '192.0.2.9', 4e8]]), ['links', 'nodes'], 1],
    ['an ISP', ispLab, ['nodes'], 4],
  ] as const)('gives the figures that a run of %s settles at', (_, make, sets, stride) => {
    const scenario = make();
    for (const swept of sweepOf(scenario, [...sets]).failures.filter(
      (_, rank) => rank % stride === 0,
    )) {
      const { actions, ...replaced } = failureRun(scenario, 0, swept.actions);
      const { final } = simulate(parseScenario({ ...scenario, ...replaced }), 'configured', {
        actions,
      }).run();
      expect(swept.settled).toBe(true);
      expect(swept.maxUtilization).toBeCloseTo(final.maxUtilization, 9);
      expect(swept.delivered).toBeCloseTo(final.delivered, 0);
      // Some of what has no route may overflow a link first.
      const undelivered = final.lost.noRoute + final.lost.loop;
      expect(swept.unroutable).toBeGreaterThan(undelivered - 1);
      expect(swept.unroutable).toBeLessThan(undelivered + final.lost.overflow + 1);
    }
  });

  test('says which failure leaves routing that never settles', () => {
    // While Ra has its own link to the origin, nobody uses the paths that MED cannot order.
    const { links, routers } = medDispute({ holdTime: 9 });
    const direct = { id: 'Ra-O', riskGroups: ['duct'] };
    const spare = { id: 'X-Y', riskGroups: ['bridge'] };
    const over = (used: object[]) =>
      bgpScenario(used, routers, [['Ra', P, 1e8]], { strategy: { id: 'ospf' } }).scenario;
    const scenario = over([...links, direct, spare]);
    const { baseline, failures, assumptions } = sweepOf(scenario, ['groups']);
    expect(baseline.settled).toBe(true);
    expect(Object.fromEntries(failures.map(({ id, settled }) => [id, settled]))).toEqual({
      duct: false,
      bridge: true,
    });
    expect(assumptions.at(-1)).toMatch(/^Routing never settles without .*duct/);
    expect(sweepOf(over(links), []).assumptions.at(-1)).toBe(NEVER_SETTLED);
  });

  test('finds the other exit, where one flat area would cross the provider', () => {
    const { failures } = sweepOf(wan([['branch', 'east', 1e8], ...OUTBOUND]));
    const without = (id: string) => failures.find((each) => each.id === id);
    expect(without('west')).toMatchObject({ unroutable: 0, maxUtilization: 0.9 });
    expect(without('branch-east')).toMatchObject({ unroutable: 1e8, cutOff: [] });
  });

  test('tunes the interior, and promises what the routers then do', () => {
    const scenario = wan(OUTBOUND);
    const { before, after, changes } = tuneTask(
      { scenario, at: 0, objective: 'peak', effort: 0.05 },
      quietly,
    );
    expect([before.maxUtilization, after.maxUtilization]).toEqual([0.8, 0.4]);
    expect(changes.filter(({ link }) => link.endsWith('isp'))).toEqual([]);
    expect(
      simulate(changeMetrics(scenario, changes), 'configured').run().final.maxUtilization,
    ).toBeCloseTo(0.4, 9);
  });

  test('proposes nothing that only a flat area would gain by', () => {
    // A path within the area is preferred, whatever the metrics of the way round through the backbone.
    const border = { ospf: { area: 0 }, interfaces: { eth0: { ospf: { area: 1 } } } };
    const inArea = { ospf: { area: 1 } };
    const target = {
      ospf: { area: 0 },
      interfaces: { eth0: { ospf: { area: 1 } }, lo: { ospf: { area: 1 } } },
    };
    const scenario = configured(['A-T', 'A-B', 'B-T'], [['A', 'T', 8e8]], {
      A: inArea,
      B: border,
      T: target,
    });
    const { after, changes } = tuneTask(
      { scenario, at: 0, objective: 'peak', effort: 0.05 },
      quietly,
    );
    expect([after.maxUtilization, changes]).toEqual([0.8, []]);
  });

  test('moves a site’s traffic to its other router, on a drawn network too', () => {
    const plain = configured(['A-T', 'B-T']);
    const nodes = plain.nodes.map((node) => (node.id === 'T' ? node : { ...node, site: 'Town' }));
    const scenario = parseScenario({
      ...plain,
      nodes,
      demands: [{ from: 'Town', to: 'T', rate: 8e8 }],
    });
    const { failures } = sweepOf(scenario);
    expect(failures.find(({ id }) => id === 'A')).toMatchObject({
      unroutable: 0,
      maxUtilization: 0.8,
    });
  });
});

test('no drill is generated by figures that would be wrong', () => {
  expect(generateDrill(wan(OUTBOUND), findStrategy('ospf'), 1)).toEqual({
    reason: expect.stringContaining('only for drawn networks'),
  });
});
