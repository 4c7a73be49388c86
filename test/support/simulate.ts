import { Simulation, type SimulationOptions } from '../../src-main/engine/simulation.ts';
import type { Strategy } from '../../src-main/router/protocol.ts';
import { Network } from '../../src-main/graph/network.ts';
import type { Scenario } from '../../src-main/model/scenario.ts';
import { findStrategy } from '../../src-main/protocols/strategies.ts';

/** A run at time 0. Call `run()` for its result. */
export const simulate = (
  scenario: Scenario,
  strategy: string | Strategy,
  options: SimulationOptions = {},
) =>
  new Simulation(
    new Network(scenario),
    typeof strategy === 'string' ? findStrategy(strategy) : strategy,
    options,
  );
