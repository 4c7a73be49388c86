import type { Dir } from '../../graph/direction.ts';
import type { Section } from '../../router/labelled.ts';
import type { Simulation } from '../../engine/simulation.ts';

export interface RouteView {
  destination: number;
  /** By the protocol's own measure. */
  distance: string | undefined;
  /** Empty if there is no route. Under pinned paths, the first hops of the router's own demands. */
  nextHops: { dir: Dir; share: number }[];
  inLoop: boolean;
}

export interface RouterView {
  node: number;
  up: boolean;
  routes: RouteView[];
  /** The protocol's own state. */
  sections: Section[];
}

export function inspectRouter(simulation: Simulation, node: number): RouterView {
  const { network, forwarding } = simulation;
  const router = simulation.control.routers[node];
  if (!router) return { node, up: false, routes: [], sections: [] };
  const dirs = Array.from(network.dirsFrom(node));
  const firstHops = forwarding.pinsPaths ? firstHopWeights(simulation, node) : undefined;
  const routes: RouteView[] = [];
  for (let destination = 0; destination < network.nodeCount; destination++) {
    if (destination === node || (firstHops && !firstHops.has(destination))) continue;
    const shares = forwarding.detourShares[destination] ?? forwarding.shares[destination];
    const weights = firstHops?.get(destination) ?? dirs.map((dir) => shares[dir]);
    const total = weights.reduce((sum, weight) => sum + weight, 0);
    routes.push({
      destination,
      distance: router.distanceTo?.(destination),
      nextHops: dirs.flatMap((dir, port) =>
        weights[port] > 0 ? [{ dir, share: weights[port] / total }] : [],
      ),
      inLoop:
        forwarding.looping.has(destination) &&
        forwarding.routersInLoops(destination).includes(node),
    });
  }
  return { node, up: true, routes, sections: router.inspect() };
}

/** By destination, then port. */
function firstHopWeights(
  { network, forwarding, state }: Simulation,
  node: number,
): Map<number, number[]> {
  const weights = new Map<number, number[]>();
  network.demandFrom.forEach((origin, demand) => {
    if (origin !== node) return;
    const destination = network.demandTo[demand];
    const byPort = weights.get(destination) ?? Array.from(network.dirsFrom(node), () => 0);
    for (const { dirs, weight } of forwarding.pinned[demand].paths) {
      byPort[network.portOf[dirs[0]]] += weight * state.demands.admittedBps[demand];
    }
    weights.set(destination, byPort);
  });
  return weights;
}
