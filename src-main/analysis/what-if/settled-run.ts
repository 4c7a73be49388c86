// On a configured network no formula says where routing ends, so the real protocols are run until they rest.
import { handoverOf } from '../../engine/forwarding/handover.ts';
import type { Simulation } from '../../engine/simulation.ts';
import { copyGraph, sharedBy } from '../../engine/snapshots/copy.ts';
import type { Handover } from '../../graph/handover.ts';
import { stateAt, type NetworkState } from '../../graph/network-state.ts';
import { Network } from '../../graph/network.ts';
import { whatIfStrategyOf } from '../../graph/what-if-strategy.ts';
import type { Action } from '../../model/events.ts';
import { resolveInputs } from '../run-inputs.ts';
import { simulationOf } from '../simulate.ts';
import { eventsHeldAt } from './held-events.ts';
import { outcomeOf, type Delivery, type Outcome } from './outcome.ts';

/** Routes count as settled when none has changed for longer than these timers usually run. */
const QUIET_SECONDS = 60;
const USUAL_HOLD_SECONDS = 180;
/** Routing that is still moving this many quiet periods after a change is taken never to settle. */
const MAX_QUIET_PERIODS = 4;
const LOOK_EVERY_SECONDS = 5;

/** How long nothing must move: a BGP session that has lost its neighbour ends only with its hold time. */
export function quietSeconds({ network, config }: NetworkState): number {
  let seconds = QUIET_SECONDS;
  for (let node = 0; node < network.nodeCount; node++) {
    const { holdTime = USUAL_HOLD_SECONDS, neighbors = {} } = config.of(node).bgp ?? {};
    for (const neighbor of Object.values(neighbors)) {
      seconds = Math.max(seconds, (neighbor.holdTime ?? holdTime) + LOOK_EVERY_SECONDS);
    }
  }
  return seconds;
}

/** A run that is held as the network stands at some moment, once its routing has come to rest. */
export class SettledRun {
  readonly simulation: Simulation;
  /** False if routing kept moving. The figures are then those of the last moment. */
  readonly settled: boolean;
  readonly handover: Handover;

  static at(network: Network, at: number): SettledRun {
    const scenario = { ...network.scenario, events: eventsHeldAt(network, at) };
    // Room for two settlings: of the network, and then of a failure in it.
    const duration = at + 2 * (MAX_QUIET_PERIODS + 1) * quietSeconds(stateAt(network, at));
    const inputs = resolveInputs(scenario, {
      strategy: whatIfStrategyOf(network),
      settings: { duration },
    });
    const simulation = simulationOf(inputs, {}, new Network(scenario));
    simulation.advanceTo(at);
    return new SettledRun(simulation);
  }

  private constructor(simulation: Simulation) {
    this.simulation = simulation;
    this.settled = settle(simulation);
    this.handover = handoverOf(simulation.state, simulation.forwarding);
  }

  get state(): NetworkState {
    return this.simulation.state;
  }

  get loadBps(): Float64Array {
    return this.simulation.traffic.sample.loadBps;
  }

  get outcome(): Outcome & Delivery {
    const { offered, delivered, lost, meanDelay } = this.simulation.traffic.sample.rates;
    const outcome = outcomeOf(this.state, this.loadBps, this.handover.unroutableBps);
    return { ...outcome, offered, delivered, lost, meanDelay, settled: this.settled };
  }

  /** Where a copy of it comes to rest after these have befallen it. */
  after(actions: readonly Action[]): SettledRun {
    if (actions.length === 0) return this;
    const copy = copyGraph(this.simulation, { shared: sharedBy(this.simulation) });
    for (const action of actions) copy.act(action);
    return new SettledRun(copy);
  }
}

function settle(simulation: Simulation): boolean {
  const { forwarding, control, traffic } = simulation;
  const quiet = quietSeconds(simulation.state);
  const deadline = simulation.now + MAX_QUIET_PERIODS * quiet;
  let movedAt = simulation.now;
  // Traffic that goes into a dead link may be waiting for a slower timer.
  const isStill = (): boolean => simulation.now - movedAt >= quiet;
  while (
    !(isStill() && traffic.sample.rates.lost.deadLink === 0) &&
    simulation.now < deadline &&
    !simulation.finished
  ) {
    const { changes } = forwarding;
    simulation.advanceTo(simulation.now + LOOK_EVERY_SECONDS);
    if (forwarding.changes !== changes || control.busy) movedAt = simulation.now;
  }
  traffic.takeSample();
  return isStill();
}
