// Takes one strategy through one storm on a drawn network, and the calm after it.
import type { Simulation } from '../../../src-main/engine/simulation.ts';
import type { ParameterValues } from '../../../src-main/model/parameters.ts';
import type { Strategy } from '../../../src-main/router/protocol.ts';
import {
  deliveryFault,
  drainFault,
  findLoop,
  loadFault,
  loopFault,
  pinnedPathFault,
  type Fault,
} from './checkers.ts';
import { planCommits } from './commits.ts';
import { stormFault, StormRun, WATCH_SECONDS } from './storm-run.ts';
import { planStorm, STORM_SECONDS, stormNetwork, type Blow } from './storm.ts';

/** Every route must be back this long after the storm, and stay so while it is watched. */
const RECOVERY_SECONDS = 40;

export interface StormOptions {
  parameters?: ParameterValues;
  recoverySeconds?: number;
  /** Whether a loop at any instant is a fault. By default it is for the minimum-delay family. */
  loopFree?: boolean;
  /** Also inspects all along, and checks that a replay with no one looking has the same digest. */
  inspect?: boolean;
  /** Also commits settings on single routers and interfaces, and changes to one end of a link. */
  commits?: boolean;
  /** More to do during the storm. */
  blows?: Blow[];
}

/** Throws at the first fault, naming the strategy, the seed and the time. */
export function runStorm(strategy: Strategy, seed: number, options: StormOptions = {}) {
  const { parameters, inspect, loopFree = strategy.family === 'Minimum delay' } = options;
  const name = `${strategy.id}, storm ${seed}`;
  const scenario = stormNetwork(seed);
  const duration = STORM_SECONDS + (options.recoverySeconds ?? RECOVERY_SECONDS) + WATCH_SECONDS;
  const afterEvent = watchRoutes(name, loopFree);
  const run = new StormRun(name, scenario, strategy, {
    seed,
    parameters,
    duration,
    inspect,
    afterEvent,
  });
  const { simulation } = run;
  run.check('start', deliveryFault(simulation));
  run.strike([
    ...planStorm(seed, scenario),
    ...(options.blows ?? []),
    ...(options.commits ? planCommits(seed, scenario, strategy) : []),
  ]);

  let recoverySeconds = 0;
  for (let at = STORM_SECONDS; at <= duration; at++) {
    simulation.advanceTo(at);
    const fault = deliveryFault(simulation);
    if (at >= duration - WATCH_SECONDS) run.check('recovery', fault);
    if (fault) recoverySeconds = at + 1 - STORM_SECONDS;
  }
  run.check('drain', drainFault(simulation));
  run.check('load', loadFault(simulation));
  if (inspect && run.replay().run().digest !== simulation.result().digest) {
    run.check('replay', 'with no one looking, the digest differs');
  }
  return run.finish(recoverySeconds);
}

/** To be called after every event. It checks the destinations whose routes that has changed. */
function watchRoutes(name: string, loopFree: boolean) {
  let touched: Set<number> | undefined;
  return (simulation: Simulation) => {
    const { forwarding, network, now } = simulation;
    const check = (checker: string, fault: Fault) => {
      if (fault) throw stormFault(name, now, checker, fault);
    };
    if (!touched) {
      touched = new Set(network.scenario.nodes.keys());
      forwarding.listen({ routeChanged: ({ addressClass }) => touched?.add(addressClass) });
    }
    for (const destination of touched) {
      check('path', pinnedPathFault(simulation, destination));
      const loops = findLoop(simulation, destination) !== undefined;
      if (loops && loopFree) check('loop', loopFault(simulation, destination));
      if (loops !== forwarding.looping.has(destination)) {
        check('engine', `its record of loops is wrong for router ${destination}`);
      }
    }
    touched.clear();
  };
}
