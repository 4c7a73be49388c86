import {
  Simulation,
  type Observer,
  type SimulationOptions,
} from '../../src-main/engine/simulation.ts';
import type { Strategy } from '../../src-main/router/protocol.ts';
import { Network } from '../../src-main/graph/network.ts';
import type { Scenario } from '../../src-main/model/scenario.ts';
import { findStrategy } from '../../src-main/protocols/strategies.ts';

export type RunOptions = SimulationOptions & Observer;

/** A run at time 0. Call `run()` for its result. */
export const simulate = (
  scenario: Scenario,
  strategy: string | Strategy,
  options: RunOptions = {},
) =>
  new Simulation(
    new Network(scenario),
    typeof strategy === 'string' ? findStrategy(strategy) : strategy,
    options,
    { ...options },
  );

/** Has something done at a moment of a run. */
export const at = ({ clock }: Pick<Simulation, 'clock'>, time: number, due: () => void) =>
  clock.schedule(time, { due }, 0, undefined);
