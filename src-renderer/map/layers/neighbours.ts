import { neighbouringRouters } from '../../../src-main/graph/neighbours.ts';
import type { Network } from '../../../src-main/graph/network.ts';
import type { MapCondition } from '../types.ts';

/** Such as "AS 64500 · transit", as far as the router has either. */
export function networkOf(network: Network, { config }: MapCondition, node: number): string {
  const as = config.asBuilt(node) ? undefined : config.of(node).bgp?.as;
  return [as && `AS ${as}`, network.scenario.nodes[node].role].filter(Boolean).join(' · ');
}

/** The same by router, for those that stand for neighbouring networks. */
export function neighboursOf(network: Network, condition: MapCondition): Map<number, string> {
  const outside = neighbouringRouters(network.scenario);
  return new Map(outside.map((node) => [node, networkOf(network, condition, node)]));
}
