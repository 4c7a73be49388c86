import { routesOf } from '../../src-main/analysis/routes.ts';
import type { Simulation } from '../../src-main/engine/simulation.ts';
import { parseScenario } from '../../src-main/model/validate.ts';
import { sketch } from '../support/cases.ts';

/** A version 2 scenario from the shorthand of `sketch`, with some routers' configurations. */
export function configured(links: any[], demands: any[] = [], configs: any = {}, rest = {}) {
  const plain = sketch(links, [], { version: 2 });
  return parseScenario({
    ...plain,
    duration: 60,
    nodes: plain.nodes.map((node) =>
      node.id in configs ? { ...node, config: configs[node.id] } : node,
    ),
    demands: demands.map(([from, to, rate]) => ({ from, to, rate })),
    ...rest,
  });
}

export const commit = (node: string, config: any) => ({
  type: 'configure' as const,
  changes: [{ node, config }],
});

/** Such as "ospf eth0,eth1". */
export function routeOf(simulation: Simulation, router: string, prefix: string) {
  const route = routesOf(simulation)[router][prefix];
  return route && `${route.protocol} ${route.via.join(',')}`;
}
