// What the tests of `distance-vector` and `balanced` share.
import { expect } from 'vitest';
import type { Simulation } from '../../src-main/engine/simulation.ts';
import { Random } from '../../src-main/model/random.ts';
import { UNREACHABLE } from '../../src-main/protocols/distance-vector/distance.ts';
import type { VectorRouter } from '../../src-main/protocols/distance-vector/vector-router.ts';

/** By node: the true distance, by breadth-first search. */
export function hopsTo({ network, state }: Simulation, destination: number) {
  const hops = new Array<number>(network.nodeCount).fill(UNREACHABLE);
  hops[destination] = 0;
  const reached = [destination];
  for (const node of reached) {
    for (const dir of network.dirsFrom(node)) {
      if (!state.linkUp(dir >> 1) || hops[network.head[dir]] < UNREACHABLE) continue;
      hops[network.head[dir]] = hops[node] + 1;
      reached.push(network.head[dir]);
    }
  }
  return hops;
}

export function expectTrueDistances(simulation: Simulation) {
  (simulation.control.routers as VectorRouter<any>[]).forEach((router, node) => {
    if (router) expect([...router.distance]).toEqual(hopsTo(simulation, node));
  });
}

/** Fills every router's distances, its copies of its neighbours' and its routes with noise. */
export function corrupt<Router extends VectorRouter<any>>(
  simulation: Simulation,
  seed: number,
  more: (router: Router, random: Random) => void,
) {
  const random = new Random(seed, 'corruption');
  const noise = () =>
    random.next() < 0.1 ? UNREACHABLE : random.below(simulation.network.nodeCount);
  for (const router of simulation.control.routers as Router[]) {
    const { context, distance, heard } = router;
    const coins = () => context.ports.map(() => random.below(2));
    for (const vector of [distance, ...heard]) vector.set(vector.map(noise));
    distance.forEach((_, to) =>
      context.setRoute(to, coins(), { weights: coins(), spends: coins() }),
    );
    more(router, random);
  }
}
