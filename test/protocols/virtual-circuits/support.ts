import type { Simulation } from '../../../src-main/engine/simulation.ts';
import { OptimumSolver } from '../../../src-main/optimum/solver.ts';
import { CircuitGroup } from '../../../src-main/protocols/virtual-circuits/circuit-group.ts';
import type { CountSampler } from '../../../src-main/protocols/virtual-circuits/count-sampler.ts';
import type { CircuitRouter } from '../../../src-main/protocols/virtual-circuits/router.ts';

export const BOTH = ['vc-shortest-path', 'gradient-projection'];

export const routerOf = (simulation: Simulation, id: string) =>
  simulation.control.routers[simulation.network.node(id)] as CircuitRouter;

export const groupsOf = (simulation: Simulation, id: string) => [
  ...routerOf(simulation, id).origin.groups.values(),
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
export function groupOf(paths: CircuitGroup['paths'], sampler?: CountSampler) {
  const group = new CircuitGroup(0, 1, 100, sampler);
  group.paths = paths;
  return group;
}

export const mean = (values: number[]) => values.reduce((a, b) => a + b) / values.length;

export function variance(values: number[]) {
  const centre = mean(values);
  return mean(values.map((value) => (value - centre) ** 2));
}
