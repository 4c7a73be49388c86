import type { SimulationOptions } from '../../../src-main/engine/simulation.ts';
import { stateAt } from '../../../src-main/graph/network-state.ts';
import { Network } from '../../../src-main/graph/network.ts';
import type { Scenario } from '../../../src-main/model/scenario.ts';
import { OptimumSolver } from '../../../src-main/optimum/solver.ts';
import { simulate } from '../../support/simulate.ts';

/** Each strategy, and how far above the optimum its defaults may leave the cost. */
export const ALLOWED_EXCESS = {
  gallager: 0.02,
  'second-derivative': 0.01,
  'newton-bound': 0.01,
  segall: 0.02,
};
export const FAMILY = Object.keys(ALLOWED_EXCESS);

/** The optimum after the last event. */
export function optimumOf(scenario: Scenario) {
  const network = new Network(scenario);
  return new OptimumSolver(network).solve(stateAt(network, Infinity));
}

export const withDemandsTimes = (scenario: Scenario, factor: number): Scenario => ({
  ...scenario,
  demands: scenario.demands.map((demand) => ({ ...demand, rate: demand.rate * factor })),
});

/** The cost in the middle of each second, when the round that began with it is over. */
export function costBySecond(scenario: Scenario, id: string, options: SimulationOptions) {
  const simulation = simulate(scenario, id, options);
  const costs = [simulation.currentFrame().cost];
  for (let at = 0.5; at < simulation.settings.duration; at++) {
    simulation.advanceTo(at);
    costs.push(simulation.currentFrame().cost);
  }
  return costs;
}
