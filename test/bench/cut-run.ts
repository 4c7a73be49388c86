// `node --expose-gc cut-run.ts NETWORK STRATEGY SECONDS`: one run of a REPETITA network whose
// busiest link is cut, in a process of its own so that its peak memory is its own. Prints JSON.
import { ecmpLoads } from '../../src-main/graph/ecmp.ts';
import { stateAt } from '../../src-main/graph/network-state.ts';
import { Network } from '../../src-main/graph/network.ts';
import { loadRepetita } from '../support/repetita.ts';
import { simulate } from '../support/simulate.ts';
import { measure, peakMegabytes } from './measure.ts';

const CUT_AT = 60;

export interface CutRun {
  cpuSeconds: number;
  peakMegabytes: number;
  /** What is still held after a garbage collection at the end, with the run alive. */
  workingMegabytes: number;
  convergenceTime: number | null;
}

const [name, strategy, seconds] = process.argv.slice(2);
const scenario = loadRepetita(name);
const loadBps = ecmpLoads(stateAt(new Network(scenario), 0));
const busiest = scenario.links[loadBps.indexOf(Math.max(...loadBps)) >> 1];
scenario.events = [{ at: CUT_AT, type: 'link-down', link: busiest.id }];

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
