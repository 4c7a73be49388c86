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
  /** The outgoing interfaces in the order of their names, or only "discard". */
  via: string[];
}

/** By router's id, then prefix. */
export type Routes = Record<string, Record<string, RouteInUse>>;

export function routesOf(simulation: Simulation): Routes {
  const tableOf = (node: number): [string, RouteInUse][] =>
    routingTableOf(simulation, node)
      .filter(({ selected }) => selected)
      .map(({ prefix, protocol, metric, nextHops }) => {
        const interfaces = [...new Set(nextHops.map((hop) => hop.interface))].sort();
        const via = interfaces.length > 0 ? interfaces : ['discard'];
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

/** The run at its end, or as soon after as routing has settled or is seen never to. */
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
  const oscillates = (): boolean => simulation.incidents.oscillating().length > 0;
  simulation.advanceTo(settings.duration);
  while (!oscillates() && !hasSettled(simulation) && !simulation.finished) {
    simulation.advanceTo(simulation.now + LOOK_EVERY_SECONDS);
  }
  return { simulation, settled: !oscillates() && hasSettled(simulation) };
}

/** Quiet is not enough while a hold timer may yet run out, or a session be tried again. */
function hasSettled({ incidents, control, network, now }: Simulation): boolean {
  const last = incidents.list().at(-1);
  if (!last) return !network.domains.configured || !control.busy;
  if (last.convergenceTime === null || now < last.at + LOOK_EVERY_SECONDS) return false;
  const quietSeconds = now - last.at - last.convergenceTime;
  return network.scenario.nodes.every((_, node) =>
    control
      .runningOn(node)
      .every(({ longestWaitSeconds = 0 }) => quietSeconds >= longestWaitSeconds),
  );
}
