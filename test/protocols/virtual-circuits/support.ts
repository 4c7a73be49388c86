import type { Simulation } from '../../../src-main/engine/simulation.ts';
import { OptimumSolver } from '../../../src-main/optimum/solver.ts';
import { Bundle } from '../../../src-main/protocols/virtual-circuits/bundle.ts';
import type { Chance } from '../../../src-main/protocols/virtual-circuits/chance.ts';
import type { CircuitRouter } from '../../../src-main/protocols/virtual-circuits/router.ts';

export const BOTH = ['vc-shortest-path', 'gradient-projection'];

export const routerOf = (simulation: Simulation, id: string) =>
  simulation.control.routers[simulation.network.node(id)] as CircuitRouter;

export const bundlesOf = (simulation: Simulation, id: string) => [
  ...routerOf(simulation, id).origin.bundles.values(),
];

/** Runs on to a time, and gives the load then on each link that is up, from its first end. */
export function loadsAt(simulation: Simulation, time: number): Record<string, number> {
  simulation.advanceTo(time);
  const { links } = simulation.result().final;
  return Object.fromEntries(Object.entries(links).map(([id, [bps]]) => [id, bps]));
}

export const optimalCost = ({ network, state }: Simulation) =>
  new OptimumSolver(network).solve(state).cost;

/** A bundle with these paths, the first of them the shortest. */
export function bundleOf(paths: Bundle['paths'], chance?: Chance) {
  const bundle = new Bundle(0, 1, 100, chance);
  bundle.paths = paths;
  return bundle;
}

export const mean = (values: number[]) => values.reduce((a, b) => a + b) / values.length;

export function variance(values: number[]) {
  const centre = mean(values);
  return mean(values.map((value) => (value - centre) ** 2));
}
