import type { RouterContext } from '../../src-main/router/protocol.ts';
import type { Scenario } from '../../src-main/model/scenario.ts';
import { at, type RunOptions } from '../support/simulate.ts';
import { withFixedRoutes } from './packet/fixed-routes.ts';

/**
 * A fluid run whose routers do only what the test tells them to. Each begins with routes out of its
 * last port to the routers listed after it, so a chain of links carries traffic toward its far end.
 */
export function puppets(scenario: Scenario, options: RunOptions = {}) {
  const contexts: RouterContext<unknown>[] = [];
  const heard: [at: number, message: unknown][] = [];
  const simulation = withFixedRoutes(
    scenario,
    { traffic: 'fluid', ...options },
    (context) => {
      contexts[context.node] = context;
      const weights = context.ports.map((port) => Number(port === context.ports.at(-1)));
      for (let to = context.node + 1; to < context.nodeCount; to++) context.setRoute(to, weights);
    },
    (now, message) => heard.push([now, message]),
  );
  const { network } = simulation;
  const router = (id: string) => contexts[network.node(id)];
  /** At a time, has a router split a destination's traffic evenly over some neighbours. */
  const route = (time: number, id: string, destination: string, ...neighbors: string[]) =>
    at(simulation, time, () => {
      const chosen = neighbors.map((neighbor) => network.node(neighbor));
      const weights = router(id).ports.map(({ neighbor }) => Number(chosen.includes(neighbor)));
      router(id).setRoute(network.node(destination), weights);
    });
  return { simulation, router, route, heard };
}
