import type { NetworkState } from '../graph/network-state.ts';
import { some } from './phrases.ts';

/** What a reader of the figures for this moment could not guess, in sentences. */
export function assumptionsOf(state: NetworkState): string[] {
  const { network, config } = state;
  const flapping = [...network.scenario.links.keys()]
    .filter((link) => state.flapping(link))
    .map((link) => `${network.linkName(link)} ${state.linkUp(link) ? 'up' : 'down'}`);
  const ramping = state.demands.nextChangeAt() < Infinity;
  const routersWhere = (holds: (node: number) => unknown): string[] =>
    network.scenario.nodes.flatMap((_, node) => (holds(node) ? network.nodeName(node) : []));
  const singlePath = routersWhere((node) => !state.ecmp[node]);
  const where = singlePath.length < network.nodeCount ? ` on ${some(singlePath)}` : '';
  const withStatics = routersWhere((node) => !config.asBuilt(node) && config.of(node).staticRoutes);
  return [
    ...(singlePath.length > 0
      ? [`Equal-cost multipath is off${where}, as the scenario sets it.`]
      : []),
    ...(withStatics.length > 0
      ? [`The static routes of ${some(withStatics)} are left out. A run in Operate follows them.`]
      : []),
    ...(ramping ? ['Traffic that is on a ramp is held at this moment’s rate.'] : []),
    ...(flapping.length > 0
      ? [`Flapping is held as it is at this moment: ${some(flapping)}.`]
      : []),
  ];
}
