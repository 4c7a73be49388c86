// Whole runs, from their inputs.
import type { RunResult } from '../engine/result.ts';
import { Simulation, type Observer } from '../engine/simulation.ts';
import { Network } from '../graph/network.ts';
import { findStrategy } from '../protocols/strategies.ts';
import { RunRecorder, timedResultOf, type Recording, type RunInputs } from './recording.ts';

const PROGRESS_STEPS = 200;

export function simulationOf(
  inputs: RunInputs,
  observer: Observer = {},
  network = new Network(inputs.scenario),
): Simulation {
  const { strategy, settings, actions } = inputs;
  const options = { ...settings, actions };
  return new Simulation(network, findStrategy(strategy), options, observer);
}

export function advanceWithProgress(
  simulation: Simulation,
  until: number,
  onProgress: (fraction: number) => void,
): void {
  const from = simulation.now;
  for (let step = 1; step < PROGRESS_STEPS; step++) {
    simulation.advanceTo(from + ((until - from) * step) / PROGRESS_STEPS);
    onProgress(step / PROGRESS_STEPS);
  }
  simulation.advanceTo(until);
}

export function simulateRun(inputs: RunInputs, onProgress: (fraction: number) => void): RunResult {
  const simulation = simulationOf(inputs);
  advanceWithProgress(simulation, inputs.settings.duration, onProgress);
  return simulation.result();
}

/** To the end, or as far as `until`. */
export function recordRun(
  { until, ...inputs }: RunInputs & { until?: number },
  onProgress: (fraction: number) => void,
): Required<Recording> {
  const recorder = new RunRecorder();
  const simulation = simulationOf(inputs, recorder);
  advanceWithProgress(simulation, until ?? inputs.settings.duration, onProgress);
  return { ...recorder.recording, standing: timedResultOf(simulation) };
}
