import type { RunInputs } from '../analysis/recording.ts';
import { Simulation } from '../engine/simulation.ts';
import { Network } from '../graph/network.ts';
import { findStrategy } from '../protocols/strategies.ts';

export interface Costs {
  average: number;
  /** At the last moment. A result's final cost is an average when traffic is packets. */
  final: number;
}

export function measureCosts({ scenario, strategy, settings }: RunInputs): Costs {
  const simulation = new Simulation(new Network(scenario), findStrategy(strategy), settings);
  const { totals } = simulation.run();
  return { average: totals.meanCost, final: simulation.currentFrame().cost };
}
