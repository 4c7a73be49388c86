// Every router's routes in use, at a moment or once routing has settled.
import type { Simulation } from '../engine/simulation.ts';
import { routingTableOf } from './inspect/routing-table.ts';
import type { RunInputs } from './recording.ts';
import { simulationOf } from './simulate.ts';

/** Routing is given this long past the scenario's end to settle, and looked at this often. */
const MAX_EXTRA_SECONDS = 1800;
const LOOK_EVERY_SECONDS = 10;

interface RouteInUse {
  protocol: string;
  metric: number | null;
  /** The outgoing interfaces, or only "discard". */
  via: string[];
}

/** By router's id, then prefix. */
export type Routes = Record<string, Record<string, RouteInUse>>;

export function routesOf(simulation: Simulation): Routes {
  const tableOf = (node: number): [string, RouteInUse][] =>
    routingTableOf(simulation, node)
      .filter(({ selected }) => selected)
      .map(({ prefix, protocol, metric, nextHops }) => {
        const via =
          nextHops.length > 0 ? [...new Set(nextHops.map((hop) => hop.interface))] : ['discard'];
        return [prefix, { protocol, metric, via }];
      });
  const { nodes } = simulation.network.scenario;
  return Object.fromEntries(nodes.map(({ id }, node) => [id, Object.fromEntries(tableOf(node))]));
}

/** The run at a moment, which may be past its end. */
export function simulateTo(inputs: RunInputs, at: number): Simulation {
  const duration = Math.max(at, inputs.settings.duration);
  const simulation = simulationOf({ ...inputs, settings: { ...inputs.settings, duration } });
  simulation.advanceTo(at);
  return simulation;
}

/** The run at its end, or as soon after as routing has settled from its last event. */
export function simulateUntilSettled(inputs: RunInputs): {
  simulation: Simulation;
  settled: boolean;
} {
  const { scenario, settings } = inputs;
  const simulation = simulationOf({
    ...inputs,
    scenario: { ...scenario, events: scenario.events.filter(({ at }) => at <= settings.duration) },
    settings: { ...settings, duration: settings.duration + MAX_EXTRA_SECONDS },
  });
  const settled = (): boolean => {
    const last = simulation.incidents.list().at(-1);
    return (
      !last || (last.convergenceTime !== null && simulation.now >= last.at + LOOK_EVERY_SECONDS)
    );
  };
  simulation.advanceTo(settings.duration);
  while (!settled() && !simulation.finished)
    simulation.advanceTo(simulation.now + LOOK_EVERY_SECONDS);
  return { simulation, settled: settled() };
}
