// `node --expose-gc cut-run.ts NETWORK STRATEGY SECONDS`: one run of a REPETITA network whose
// busiest link is cut, in a process of its own so that its peak memory is its own. Prints JSON.
import { simulate } from '../support/simulate.ts';
import { withBusiestLinkCut } from './cut-scenario.ts';
import { measure, peakMegabytes } from './measure.ts';

export interface CutRun {
  cpuSeconds: number;
  peakMegabytes: number;
  /** What is still held after a garbage collection at the end, with the run alive. */
  workingMegabytes: number;
  convergenceTime: number | null;
}

const [name, strategy, seconds] = process.argv.slice(2);
const scenario = withBusiestLinkCut(name);

const { result: simulation, cpuSeconds } = await measure(() => {
  const simulation = simulate(scenario, strategy, { duration: Number(seconds) });
  simulation.run();
  return simulation;
});
// The first collection only schedules the release of array buffers.
gc!();
gc!();
const { heapUsed, arrayBuffers } = process.memoryUsage();
const figures: CutRun = {
  cpuSeconds,
  peakMegabytes: peakMegabytes(),
  workingMegabytes: (heapUsed + arrayBuffers) / 2 ** 20,
  convergenceTime: simulation.result().incidents[0].convergenceTime,
};
console.log(JSON.stringify(figures));
